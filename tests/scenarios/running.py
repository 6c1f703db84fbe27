"""Read the scenario files, and run a scenario about one bearing."""

import tomllib
from functools import cache
from pathlib import Path

import wizard
from wizard.kinds.rolling.check import specify


def read(name):
    scenarios = tomllib.loads(Path(__file__).with_name(name).read_text(encoding="utf-8"))["scenario"]
    by_name = {scenario["name"]: scenario for scenario in scenarios}
    assert len(by_name) == len(scenarios), "Two scenarios share a name, so one would never run."
    return by_name


APPLICATIONS, SPECIFICATIONS, SEATS = map(read, ("applications.toml", "specification.toml", "seats.toml"))
assert not SPECIFICATIONS.keys() & SEATS.keys()


@cache
def result_of(name):
    """The bearing as `check` rates it or, with `as_selected`, as a selection would specify that size."""
    scenario = (SPECIFICATIONS | SEATS)[name]
    case, designation = wizard.parse_case(scenario["case"]), scenario.get("designation")
    return (specify if scenario.get("as_selected") else wizard.check)(case, designation)
