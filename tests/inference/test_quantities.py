"""Numbers in rules may carry their units."""

import pytest

import wizard
from wizard.inference.loading import rule_base
from wizard.inference.rules import Fact
from wizard.inference.syntax import parse_conditions
from wizard.model.cases.kinds import kinds


@pytest.mark.parametrize(
    ("unit", "written", "expected"),
    [
        ("°C", "80 °C", 80),
        ("°C", "176 °F", 80),
        ("°C", "353.15 K", 80),
        ("K", "18 °F", 10),
        ("K", "10 °C", 10),
        ("N", "2 kN", 2000),
        ("mm", "1,5 mm", 1.5),
        ("mm", "1 1/2 in", 38.1),
        ("mm", "40", 40),
        ("mm", 40, 40),
        ("r/min", "50 Hz", 3000),
        ("h", "2 years", 17_520),
        ("°", "30'", 0.5),
        ("m/s", "120 m/min", 2),
        ("N/mm²", "20 bar", 2),
        ("µm", "0.025 mm", 25),
        ("µm", "25", 25),
        ("W", "2 kW", 2000),
        ("kg", "500 g", 0.5),
        ("mm/min", "300 000 mm/min", 300_000),
        ("", "0,5", 0.5),
    ],
)
def test_a_bound_is_read_into_its_facts_unit(unit, written, expected):
    (band,) = parse_conditions({"x": {"over": written}}, {"x": Fact("x", "number", "case", unit=unit)})
    assert band.low == pytest.approx(expected, rel=1e-9)


def overlay(tmp_path, *lines):
    path = tmp_path / "ours.toml"
    text = ["format = 1", "[[rule]]", 'id = "x"', 'reason = "r"', 'source = "s"', *lines]
    path.write_text("\n".join(text), encoding="utf-8")
    return rule_base(path).rules["x"]


def test_a_concluded_number_and_a_companys_own_fact_take_units(tmp_path):
    declared = ["[facts.gap]", 'stage = "case"', 'unit = "in"']
    rule = overlay(tmp_path, 'then = { required_life = "2 years", gap = "50.8 mm" }', *declared)
    assert rule.then == {"required_life": 17_520, "gap": 2}


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ('speed = { over = "2 kN" }', "speed needs a number: 'kN' in '2 kN' is not a unit of speed"),
        ('d = { over = "1,500 mm" }', "d needs a number: '1,500' is ambiguous: write 1500 or 1.5"),
        ('load_ratio = "5 mm"', "load_ratio needs a number: 'mm' in '5 mm' is not a unit of plain number"),
        ('speed_factor = "5 m/s"', "speed_factor needs a number: .* use mm/min"),
        ('d = { over = "2 in", under = "50 mm" }', "no value of d meets the condition"),
        ('machine = { group = "weeled" }', "no group of machines is called 'weeled'. Did you mean 'wheeled'"),
    ],
)
def test_faults_name_the_file_rule_fact_and_cause(tmp_path, condition, message):
    with pytest.raises(wizard.InputError, match=rf"ours\.toml: rule 'x': {message}"):
        overlay(tmp_path, f"when = {{ {condition} }}", 'level = "advice"')


@pytest.mark.parametrize("kind", kinds())
def test_every_unit_of_a_fact_can_be_written(kind):
    facts = rule_base(kind=kind).facts
    for fact in (fact for fact in facts.values() if fact.unit):
        assert parse_conditions({fact.name: f"3 {fact.unit}"}, facts)[0].low == 3, fact.name
