"""Every fact is described, and a rule can test each figure of a result."""

from pathlib import Path

import pytest

import wizard
from tests.inference.test_traps import REJECT, rules_text
from wizard.inference.loading import built_in_rules, rule_base
from wizard.model.cases.kinds import kinds

FACTS = built_in_rules().facts
CASE = {"radial_load": 3000, "axial_load": 900, "speed": 1500, "shock": "light", "reliability": 95}
SHAFT = {
    "kind": "shaft",
    "speed": 1500,
    "bearing_a": {"radial_load": 3000},
    "bearing_b": {"radial_load": 900},
}
EXAMPLES = Path(wizard.__file__).parents[1] / "knowledge" / "examples"


@pytest.fixture
def in_force(write, monkeypatch):
    def in_force(*bodies, head=""):
        monkeypatch.setenv("BEARING_WIZARD_RULES", str(write(rules_text(*bodies, head=head), "ours.toml")))

    return in_force


@pytest.mark.parametrize("kind", kinds())
def test_every_fact_is_described(run, kind):
    facts = run("rules", "facts", kind, "--json").json
    assert [fact["name"] for fact in facts if len(fact["about"].split()) < 3] == []
    assert {fact["origin"] for fact in facts} <= {"given", "computed", "concluded"}
    assert facts[0].keys() >= {"name", "kind", "stage", "about", "values", "concluded", "unit"}


def test_the_list_says_where_a_fact_comes_from_despite_a_bad_overlay(run, in_force):
    in_force(f"when.sped = 1\n{REJECT}")
    outcome = run("rules", "facts")
    rows = {line.split()[0]: line.split()[1:4] for line in outcome.out.splitlines() if line[0] != " "}
    assert rows["temperature"] == ["given", "case", "°C"]
    assert rows["running_temperature"] == ["computed", "running", "°C"]
    assert rows["shaft_fit"][:2] == ["concluded", "setup"]
    assert outcome.status == 0
    assert "Only the built-in facts" in outcome.err
    assert "ours.toml: rule 'r0': unknown fact 'sped'" in outcome.err


@pytest.mark.parametrize(
    "example",
    [
        None,
        "lever_bush",
        "turbine_journal",
        "thrust_pads",
        "hydrostatic_table",
        "linear_table",
        "motor_shaft",
    ],
)
def test_each_fact_with_a_field_is_that_figure_of_the_result(in_force, example):
    case = wizard.load_case(EXAMPLES / f"{example}.toml") if example else wizard.parse_case(CASE)

    def result():
        found = wizard.select(case) if example else wizard.check(case, "6208")
        return found.candidates[0] if case.kind_name == "shaft" else found

    facts = built_in_rules(case.kind_name).facts.values()
    figures = {f.name: getattr(result(), f.field) for f in facts if f.field and f.kind == "number"}
    tests = {
        name: "known = false" if value is None else f"from = {value * 0.9999}, up_to = {value * 1.0001}"
        for name, value in figures.items()
    }
    rules = [f'when.{name} = {{ {test} }}\nlevel = "advice"' for name, test in tests.items()]
    in_force(*rules, head=f'kind = "{case.kind_name}"')
    fired = {note.rule for note in result().notes}
    assert figures
    assert [name for number, name in enumerate(tests) if f"r{number}" not in fired] == []


@pytest.mark.parametrize(("fact", "least"), [("s0", 20), ("life", 200_000)])
def test_a_limit_on_a_result_holds_in_a_selection_a_check_and_at_each_end_of_a_shaft(in_force, fact, least):
    def figure(bearing):
        return getattr(bearing, FACTS[fact].field)

    case, shaft = wizard.parse_case(CASE), wizard.parse_case(SHAFT)
    first, pair = wizard.select(case).candidates[0], wizard.select(shaft, top=1).candidates[0]
    assert max(figure(first), min(figure(pair.a), figure(pair.b))) < least
    in_force(f"when.{fact}.under = {least}\n{REJECT}")
    assert not wizard.check(case, first.ordering_designation).passed
    pair = wizard.select(shaft, top=1).candidates[0]
    assert min(map(figure, [*wizard.select(case).candidates, pair.a, pair.b])) >= least


def test_a_rule_can_test_an_imported_price_and_stock(in_force, run, write):
    rows = ["designation,d,D,B,C (kN),C0 (kN),price,stock", "6208,40,80,18,32.5,19,12,0"]
    table = write("\n".join([*rows, "6308,40,90,23,42.3,24,20,4", "6408,40,110,27,63.7,36.5,90,4"]))
    in_force(f"when.stock.under = 1\n{REJECT}", f"when.price.over = 50\n{REJECT}")
    case = write("radial_load = 1500\nspeed = 1000\n", "case.toml")
    result = run("select", case, "--catalogue", table, "--only", "--json").json
    assert [candidate["designation"] for candidate in result["candidates"]] == ["6308"]


def test_a_fact_that_no_rule_tests_can_be_explained(run, write):
    case = write(
        'radial_load = 1000\nspeed = 100\n[bearing]\ndesignation = "6205"\nstatic_rating = 8000', "c.toml"
    )
    assert run("explain", case, "s0").out.startswith("s0: 8 (")


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("temperature_C", "running_temperature"),
        ("life_h", "life"),
        ("L10h", "basic_life"),
        ("lnmh", "modified_life"),
        ("power", "friction_power"),
        ("S0", "s0"),
        ("radial_load_kN", "radial_load"),
    ],
)
def test_a_field_of_the_result_points_to_its_fact(write, name, meant):
    with pytest.raises(wizard.InputError, match=f"Did you mean '{meant}'"):
        rule_base(write(rules_text(f"when.{name}.over = 1\n{REJECT}"), "ours.toml"))


def test_the_rules_that_conclude_a_fact_are_listed_strongest_first(run, in_force):
    in_force('then.clearance = "C4"\npriority = 65', 'then.clearance = "C3"')
    listed = run("rules", "list", "--concludes", "clearance", "--json").json
    everything = run("rules", "list", "--json").json
    concluding = [
        r for r in everything if any(c.startswith("clearance = ") for c in r["conclusion"].split(", "))
    ]
    assert listed == sorted(concluding, key=lambda rule: -rule["priority"])
    assert [rule["id"] for rule in listed if rule["id"] in ("r0", "r1")] == ["r1", "r0"]
    assert "No rule concludes s0" in run("rules", "list", "--concludes", "s0").out
    misspelt = run("rules", "list", "--concludes", "clearence")
    assert (misspelt.status, "Did you mean 'clearance'" in misspelt.err) == (2, True)
