from pathlib import Path

import pytest

from wizard.model.files.examples import list_examples

BEARING = {"designation", "type", "series", "d_mm", "D_mm", "B_mm", "C_N", "C0_N", "rating_source"}
CHECKED = BEARING | {"P_N", "L10h", "kappa", "a_iso", "Lnmh", "s0", "friction_Nmm", "power_W", "required_C_N"}
CHECKED |= {"shaft_fit", "housing_fit", "clearance", "seal", "lubrication", "checks"}


def case_file(*lines):
    Path("case.toml").write_text("\n".join(["speed = 1450", "bore = 25", *lines]), encoding="utf-8")
    return "case.toml"


@pytest.mark.parametrize("name", [example.name for example in list_examples()])
def test_each_example_can_be_saved_and_run(run, name):
    Path("mine.toml").write_text(run("example", "show", name).out, encoding="ascii")
    command = "check" if "[bearing]" in Path("mine.toml").read_text(encoding="ascii") else "select"
    outcome = run(command, "mine.toml", "--details")
    assert (outcome.status, outcome.err) == (0, "")
    assert name in [row["name"] for row in run("example", "list", "--json").json]


def test_select_json(run):
    result = run("select", case_file("radial_load = 800"), "--top", 2, "--json").json
    assert len(result["candidates"]) == 2
    assert result["candidates"][0].keys() >= CHECKED
    assert result["rejected_types"][0].keys() >= {"type", "reason", "rule"}
    assert result["assumptions"]
    assert result["suggestions"] == []


def test_nothing_fits_is_status_1_with_a_result(run):
    outcome = run("select", case_file('radial_load = "12 kN"'), "--json")
    assert (outcome.status, outcome.json["candidates"]) == (1, [])
    assert outcome.json["suggestions"]
    assert "No bearing passes" in run("select", "case.toml").out


def test_check_status(run):
    good = run("check", case_file("radial_load = 800"), "6205", "2RS", "--json")
    assert (good.status, good.json["seal"]) == (0, "contact_seal")
    assert good.json.keys() >= CHECKED
    bad = run("check", case_file("radial_load = 5000"), "6205")
    assert bad.status == 1
    assert "FAILS on life" in bad.out


def test_a_title_is_never_markup(run):
    assert (
        "[bold]x[/] :smile:"
        in run("select", case_file("radial_load = 800", 'title = "[bold]x[/] :smile:"')).out
    )


def test_report(run):
    assert run("report", case_file("radial_load = 800"), "-o", "out.md").status == 0
    assert "Deep groove ball" in Path("out.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["select", "missing.toml"], "missing.toml: no such file"),
        (["select", "."], "folder"),
        (["selct"], "Did you mean 'select'"),
        (["check", "case.toml"], "No bearing to check"),
        (["check", "case.toml", "banana"], "banana"),
        (["report", "case.toml", "-o", "nowhere/out.md"], "does not exist"),
        (["select", "case.toml", "--top", "0"], "--top"),
        (["example", "show", "pmup"], "Did you mean 'pump'"),
        (["rules", "show", "type.axial.non"], "Did you mean 'type.axial.none'"),
    ],
)
def test_bad_input_is_status_2_with_a_message(run, arguments, message):
    case_file("radial_load = 800")
    outcome = run(*arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_rules(run):
    rules = run("rules", "list", "--json").json
    assert all(rule["id"] and rule["reason"] and rule["source"] for rule in rules)
    assert run("rules", "show", "type.axial.none", "--json").json["conditions"] == ["axial_load > 0"]
    assert run("rules", "check").status == 0


def test_version_names_the_engine(run, monkeypatch):
    monkeypatch.setenv("BEARING_WIZARD_ENGINE", "plain")
    assert "plain evaluator" in run("--version").out


def test_explain_and_sensitivity(run):
    case_file("radial_load = 800")
    assert run("explain", "case.toml", "thrust", "ball", "--json").json["verdict"] == "rejected"
    assert "no radial load" in run("explain", "case.toml", "thrust_ball").out
    assert "Worth finding out" in run("sensitivity", "case.toml").out
