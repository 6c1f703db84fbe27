"""A machine is one entry of rules/machines.toml, from which all the rest follows."""

import json
import shutil
import subprocess
import sys

import pytest

from wizard.basics.machines import machine_rules, machines
from wizard.basics.resources import PACKAGE, built_in_toml, data_folder
from wizard.model.cases.kinds import kinds

KEYS = {"label", "same", "taken_as", "life", "life_reason", "life_source", "shock", "groups", "rule"}
KILN_CAR = """
[machine.kiln_car]
label = "Tunnel kiln car"
same = ["kiln wagon"]
life = "2 years"
life_reason = "A figure for this test."
life_source = "This test"
shock = "light"
groups = ["separate_housings"]

[[machine.kiln_car.rule]]
id = "machine.kiln_car.dust"
then = { surroundings = "dusty" }
priority = 10
reason = "An answer for this test."
source = "This test"
"""
ASK = """
import json, wizard
from wizard.interview.questionnaire import questions_of
case = {"machine": "Kiln wagon", "speed": 100, "bore": 40}
one = wizard.check(wizard.parse_case(case | {"radial_load": 2000}), "6208")
loads = {"kind": "shaft", "span": 400, "load": [{"type": "force", "force": 2000, "at": 200}]}
both = wizard.select(wizard.parse_case(case | loads), top=1)
print(json.dumps({
    "choices": [questions_of(kind)["machine"].choices[-1] for kind in ("rolling", "shaft")],
    "assumed": [{a.key: a.value for a in result.assumptions} for result in (one, both)],
}))
"""


@pytest.mark.parametrize("name", machines())
def test_nothing_in_an_entry_is_passed_over(name):
    entry, file = machines()[name], built_in_toml(data_folder("rules") / "machines.toml")
    assert entry.keys() <= KEYS
    assert entry.get("shock", "light") in file["shock"]
    assert set(entry.get("groups", ())) <= file["groups"].keys()
    made = {rule["id"] for kind in kinds() for rule in machine_rules(kind)["rule"]}
    assert {f"machine.life.{name}", *(rule["id"] for rule in entry.get("rule", ()))} <= made


def test_a_machine_is_added_in_one_file(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "wizard")
    for folder in ("rules", "knowledge"):
        shutil.copytree(data_folder(folder), tmp_path / "wizard" / folder, dirs_exist_ok=True)
    with (tmp_path / "wizard" / "rules" / "machines.toml").open("a", encoding="utf-8") as file:
        file.write(KILN_CAR)
    ran = subprocess.run(
        [sys.executable, "-c", ASK], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert ran.returncode == 0, ran.stderr
    found = json.loads(ran.stdout)
    assert found["choices"] == [["kiln_car", "Tunnel kiln car"]] * 2
    for assumed in found["assumed"]:
        assert (assumed["required_life"], assumed["shock"], assumed["surroundings"]) == (
            17_520,
            "light",
            "dusty",
        )
    assert found["assumed"][1]["supports"] == "separate_housings"
