"""A company's rules act on the other kinds of case as they do on a rolling bearing."""

from pathlib import Path

import pytest

import wizard
from wizard.catalogue.linear_store import linear_parts
from wizard.model.files.examples import find_example

GUIDES = Path(__file__).parent / "linear" / "data" / "guides.csv"


@pytest.fixture
def company(write, monkeypatch):
    def rule(kind, body):
        text = (
            f'format = 1\nkind = "{kind}"\n[[rule]]\nid = "our.rule"\nreason = "Ours."\nsource = "Us"\n{body}'
        )
        monkeypatch.setenv("BEARING_WIZARD_RULES", str(write(text, "company.toml")))

    return rule


def guides():
    case = wizard.parse_case({"kind": "linear", "load": "2 kN", "required_distance": 100})
    return wizard.select(case, catalogue=linear_parts([GUIDES]))


def test_a_refused_linear_part_gives_way_to_the_next(company):
    # C0 is 20, 40, 50 and 45 kN, so s0 is 10, 20, 25 and 22.5.
    assert guides().candidates[0].designation == "TEST 15"
    company("linear", 'when = { s0 = { under = 21 } }\nlevel = "reject"')
    result = guides()
    assert result.passed and [part.designation for part in result.candidates] == ["TEST 20R", "TEST 30"]


def test_where_every_linear_part_is_refused_the_rule_is_given(company):
    company("linear", 'when = { s0 = { under = 26 } }\nlevel = "reject"')
    result = guides()
    assert not result.passed and result.checks[0].text.endswith("strong enough. Ours.")


@pytest.mark.parametrize(("key", "diametral_um"), [("radial_clearance", 80), ("diametral_clearance", 40)])
def test_a_rule_may_conclude_a_journals_clearance(company, key, diametral_um):
    company("journal", f'then = {{ {key} = "40 um" }}')
    case = wizard.parse_case({"kind": "journal", "radial_load": "3 kN", "speed": 1500, "bore": 50})
    assert wizard.select(case).diametral_clearance_um == pytest.approx(diametral_um)


def warned(run):
    return [
        (warning["kind"], warning["message"]) for warning in run("rules", "check", "--json").json["warnings"]
    ]


def example(name):
    return wizard.load_case(find_example(name).path)


@pytest.mark.parametrize(
    ("kind", "name", "key", "fact", "test"),
    [
        ("shaft", "gearbox_shaft", "arrangement", "arranged", '"adjusted"'),
        # 18.5 kW at 480 r/min is 368 N·m.
        ("shaft", "gearbox_shaft", "torque", "highest_torque", "{ over = 367, under = 369 }"),
        ("pad", "thrust_pads", "pads", "pad_count", "{ over = 1 }"),
        ("pad", "thrust_pads", "pad_width", "width_of_pad", "{ over = 1 }"),
    ],
)
def test_a_rule_on_a_designed_value_is_sent_to_the_fact_that_fires(company, run, kind, name, key, fact, test):
    company(kind, f'when = {{ {key} = {test} }}\nlevel = "warning"')
    ((found, message),) = warned(run)
    assert found == "given_not_computed" and f"Test {fact}" in message
    company(kind, f'when = {{ {fact} = {test} }}\nlevel = "warning"')
    assert "our.rule" in wizard.select(example(name), top=1).model_dump_json()


@pytest.mark.parametrize(
    ("kind", "body", "expected"),
    [
        ("rolling", "then = { reliability = 0.95 }", "out_of_range"),
        ("rolling", 'then = { closure = "contact_seal" }', "no_effect"),
        ("journal", 'applies_to = { type = "needle_roller" }\nlevel = "reject"', "no_effect"),
    ],
)
def test_a_valid_rule_that_misleads_is_warned_of(company, run, kind, body, expected):
    company(kind, body)
    assert [found for found, _ in warned(run)] == [expected]


def test_a_narrowed_default_is_warned_of_and_named_where_it_is_missed(write, monkeypatch, run):
    rule = 'id = "assume.reliability"\nwhen = { machine = "pump" }\nthen = { reliability = 95 }'
    text = f'format = 1\n[[rule]]\n{rule}\nreason = "Ours."\nsource = "Us"'
    monkeypatch.setenv("BEARING_WIZARD_RULES", str(write(text, "company.toml")))
    assert [found for found, _ in warned(run)] == ["no_default"]
    with pytest.raises(wizard.InputError, match=r"company.toml: .*'assume.reliability' \(reliability\)"):
        wizard.select(wizard.parse_case({"radial_load": 2000, "speed": 1450}))


def test_an_oil_is_still_chosen_without_the_rule_on_its_film(write, monkeypatch):
    monkeypatch.setenv(
        "BEARING_WIZARD_RULES", str(write('format = 1\ndisable = ["oil.kappa"]', "company.toml"))
    )
    assert wizard.select(example("pump")).candidates[0].lubrication == "oil_bath"


def test_a_rule_is_shown_with_its_units(company, run):
    company("rolling", 'when = { running_temperature = { over = "140 °F" } }\nlevel = "warning"')
    assert "running_temperature > 60 °C" in run("rules", "show", "our.rule").out


OUR_FIT = '[[rule]]\nid = "ours"\nthen = { shaft_fit = "k6" }\nreason = "Ours."\nsource = "Us"\n'


@pytest.mark.parametrize(
    ("row", "more", "gap"),
    [
        ("fit.shaft.ball.normal.k5", "", "d > 17 and ≤ 100"),
        ("fit.shaft.cylindrical.normal.k6", "", "d ≤ 30"),  # a ladder's first row
        ("fit.housing.stationary", "", "no housing_fit"),
        ("fit.shaft.ball.normal.k5", OUR_FIT + 'when = { fit_family = "tapered" }', "no shaft_fit"),
        ("fit.shaft.ball.normal.k5", OUR_FIT + 'when = { fit_family = "ball" }', ""),
        ("fit.shaft.cylindrical.normal.m5", "", ""),  # the row before takes over
        ("fit.shaft.ball.severe.k4", "", ""),  # the table for normal loads does
    ],
)
def test_disabling_a_row_is_warned_of_where_nothing_steps_in(run, write, monkeypatch, row, more, gap):
    text = f'format = 1\ndisable = ["{row}"]\n{more}'
    monkeypatch.setenv("BEARING_WIZARD_RULES", str(write(text, "company.toml")))
    assert [(found, gap in message) for found, message in warned(run)] == (
        [("no_default", True)] if gap else []
    )
