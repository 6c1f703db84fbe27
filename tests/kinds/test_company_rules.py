"""A company's rules act on the other kinds of case as they do on a rolling bearing."""

from pathlib import Path

import pytest

import wizard
from wizard.catalogue.linear_store import linear_parts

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
