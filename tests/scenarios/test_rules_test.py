"""`rules test`, on a company's rules and scenarios.

The figures are worked by hand for a 6205 with C = 14 kN and C0 = 7.85 kN, under 3 kN at 100 r/min:
s0 = 7.85/3 = 2.617, and L10h = (14/3)³ × 10⁶/6000 = 16 938 h.
"""

import re
from pathlib import Path

import pytest

import wizard

RULES = """format = 1
topic = "Company"
disable = ["review.generic"]
[[rule]]
id = "company.s0"
when = { s0 = { under = 3 } }
level = "reject"
reason = "We want a static safety of 3."
source = "Standard 12"
[[rule]]
id = "company.no_needles"
applies_to = { type = "needle_roller" }
level = "reject"
reason = "We do not stock needle bearings."
source = "Standard 12"
"""
PART = 'designation = "6205", dynamic_rating = "14 kN", static_rating = "7.85 kN"'
CHECK = f'case = {{ radial_load = "3 kN", speed = 100, required_life = 100, bearing = {{ {PART} }} }}'
SELECTION = 'case = { radial_load = "2 kN", speed = 1450 }'
HOPELESS = 'case = { radial_load = "900 kN", speed = 30000, bore = 10 }'
SHAFT = f"""case.kind = "shaft"
case.speed = 100
case.required_life = 100
case.bearing_a = {{ {PART}, radial_load = 3000 }}
case.bearing_b = {{ {PART}, radial_load = 1000 }}"""
BUSH = 'case = { kind = "bush", radial_load = 1000, speed = 10, bore = 20, length = 25, material = "acetal" }'
WHICH = 'case = { kind = "which", radial_load = 1000, speed = 1000, bore = 30, supply_allowed = false }'


@pytest.fixture
def rules_test(run, write, user_folder):
    (user_folder / "rules").mkdir(parents=True)
    (user_folder / "rules" / "ours.toml").write_text(RULES, encoding="utf-8")

    def rules_test(*lines, flags=("--json",)):
        text = "\n".join(["[[scenario]]", 'name = "ours"', *lines])
        return run("rules", "test", write(text, "checks.toml"), *flags)

    return rules_test


@pytest.mark.parametrize(
    ("case", "holds", "fails"),
    [
        (CHECK, "passes = false", "passes = true"),
        (CHECK, 'fails_on = "company.s0"', 'fails_on = ["company.s0", "life"]'),
        (CHECK, 'fails_on = ["company"]', 'fails_on = ["life"]'),
        (CHECK, 'fires = ["company.s0"]', 'notes = ["review.generic"]'),
        (CHECK, 'does_not_fire = ["review.generic"]', 'not_notes = ["company.s0"]'),
        (CHECK, "expect.s0 = { over = 2.61, under = 2.62 }", "expect.s0 = { from = 3 }"),
        (
            CHECK,
            'expect.L10h = { about = 17000, within = "1 %" }',
            "expect.L10h = { about = 17e3, within = 60 }",
        ),
        (CHECK, 'expect.basic_life = { over = "1.9 years" }', 'expect.basic_life = { over = "2 years" }'),
        (CHECK, 'expect.P_N = "3 kN"', "expect.P_N = 3001"),
        (CHECK, 'expect.clearance = ["C2", "CN"]', 'expect.clearance = { not = ["C2", "CN"] }'),
        (CHECK, "expect.shaft_limits_um = [11, 2]", "expect.shaft_limits_um = [2, 11]"),  # k5, at 25 mm
        (CHECK, 'expect.shock = "none"', 'expect.shock = "heavy"'),
        (CHECK, "expect.price = { known = false }", "expect.prise = { known = false }"),
        (SELECTION, 'first = "deep_groove_ball"', 'first = ["needle_roller"]'),
        (SELECTION, 'refused = ["needle_roller"]', 'refused = ["deep_groove_ball"]'),
        (SELECTION, "expect.s0 = { from = 3 }", 'refused = ["nedle_roller"]'),
        (HOPELESS, "passes = false", "expect.s0 = { from = 3 }"),
        (SHAFT, "expect.b.s0 = 7.85", "expect.a.s0 = 7.85"),
        (SHAFT, 'fails_on = "company.s0"', "expect.thrust.s0 = { known = false }"),
        (BUSH, 'expect.pressure_MPa = "2 MPa"', 'first = "ptfe"'),
        (WHICH, 'refused = "hydrostatic"', 'refused = "rolling"'),
    ],
    ids=lambda text: text[:30],
)
def test_each_expectation_can_hold_and_can_fail(rules_test, case, holds, fails):
    outcome = rules_test(case, holds, "[[scenario]]", 'name = "wrong"', case, fails)
    assert [len(each["failures"]) for each in outcome.json["scenarios"]] == [0, 1]
    assert (outcome.status, outcome.json["held"], outcome.json["failed"]) == (1, 1, 1)


def test_a_failure_says_what_was_expected_what_was_found_and_which_rule_decided(rules_test):
    lines = rules_test(CHECK, "passes = true", 'expect.shaft_fit = "js5"', flags=()).out
    text = " ".join(lines.split())
    assert "scenario 'ours' fails. passes: expected true, but found false. Rule 'company.s0' decided" in text
    assert "shaft_fit: expected js5, but found k5. Rule 'fit.shaft." in text
    (failure,) = rules_test(SELECTION, 'first = "needle_roller"').json["scenarios"][0]["failures"]
    assert (failure["expected"], failure["rule"]) == ("needle_roller", "company.no_needles")


def test_scenarios_may_lie_among_the_rules_and_name_a_case_file(run, user_folder):
    case = wizard.parse_case({"radial_load": 1000, "speed": 1000})
    before = wizard.check(case, "6205")
    (user_folder / "rules").mkdir(parents=True)
    (user_folder / "fan.toml").write_text("radial_load = 1000\nspeed = 1000\n", encoding="utf-8")
    path = user_folder / "rules" / "checks.toml"
    scenario = (
        'format = 1\n[[scenario]]\nname = "fan"\ncase = "../fan.toml"\ndesignation = 6205\npasses = true'
    )
    path.write_text(scenario, encoding="utf-16")
    outcome = run("rules", "test", path)
    assert (outcome.status, outcome.out) == (0, "1 scenario run; 1 held, 0 failed.\n")
    assert wizard.check(case, "6205") == before
    assert run("rules", "check", "--json").json["overlays"] == []


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([CHECK], "it expects nothing"),
        ([CHECK, "expect = {}", "fires = []"], "it expects nothing"),
        (["passes = true"], "case is missing"),
        ([CHECK, "pases = true"], "Did you mean 'passes'"),
        ([CHECK, 'passes = "yes"'], "passes must be true or false"),
        ([CHECK, 'does_not_fire = "company.no_nedles"'], "Did you mean 'company.no_needles'"),
        ([CHECK, 'expect.type = { not = "nedle_roller" }'], "Did you mean 'needle_roller'"),
        ([CHECK, 'expect.clearance = { not = ["C2", "C33"] }'], "C33"),
        ([CHECK, "expect.s0 = { about = 3 }"], "write a tolerance like"),
        ([CHECK, "expect.s0 = { over = 1, undr = 3 }"], "Did you mean 'under'"),
        ([CHECK, "expect.s0 = { above = 1 }"], "unknown key 'above'"),
        ([CHECK, 'expect.life = { over = "3 kN" }'], "expect 'life'"),
        (["case = { radial_lod = 1, speed = 1 }", "passes = true"], "Did you mean 'radial_load'"),
        (['case = "missing.toml"', "passes = true"], "missing.toml"),
        ([SELECTION, 'designation = "6999999"', "passes = false"], "6999999"),
        ([SELECTION, "as_selected = true", "passes = true"], "as_selected needs one rolling bearing"),
        ([CHECK, "passes = true", "[[scenario]]", 'name = "ours"', CHECK, "passes = true"], "the same name"),
    ],
)
def test_a_bad_file_is_refused_with_the_place_and_cause(rules_test, lines, message):
    outcome = rules_test(*lines)
    assert (outcome.status, outcome.out) == (2, "")
    assert "checks.toml: scenario 'ours': " in outcome.err
    assert message in outcome.err


@pytest.mark.parametrize(
    "text", ["", "[scenario]\nname = 'x'", "format = 2\n[[scenario]]", RULES, "scenario = [1]"]
)
def test_a_file_with_no_scenario_is_refused(run, write, text):
    outcome = run("rules", "test", write(text, "checks.toml"))
    assert outcome.status == 2
    assert "checks.toml: " in outcome.err


def test_the_manuals_scenarios_hold_under_its_rules(run, write, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "rules.md").read_text(encoding="utf-8")
    for name, text in re.findall(r"(?s)```toml\n# (\S+)\n(.*?)```", page):
        write(text, name)
    monkeypatch.setenv("BEARING_WIZARD_RULES", "company.toml")
    assert run("rules", "test", "company-tests.toml").out == "2 scenarios run; 2 held, 0 failed.\n"
    assert run("rules", "check", "--json").json["warnings"] == []
