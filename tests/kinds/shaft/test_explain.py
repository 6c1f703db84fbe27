"""Why, why not and how sure, for a shaft."""

import json

import pytest
from click.testing import CliRunner

from tests.kinds.shaft.shaft_cases import GEARBOX, MOTOR, checked, direct, selected, shaft
from wizard.basics.errors import InputError
from wizard.cli.explain import explain as explain_command
from wizard.kinds.shaft.why.explain import explain
from wizard.kinds.shaft.why.sensitivity import sensitivity
from wizard.model.files.examples import find_example


@pytest.mark.parametrize(
    ("subject", "verdict", "rule"),
    [
        ("arrangement", "chosen", "shaft.try.adjusted.thrust"),
        ("locating_non_locating", "outranked", "shaft.pair.gearbox"),
        ("floating", "rejected", "shaft.try.floating"),
        ("needle_roller at A", "rejected", "type.axial.none"),
        ("6208 at A", "fails", "check.life"),
        ("layout", "", "shaft.assume.layout.between"),
        ("housing_fit at b", "", "fit.rotation.shaft_turns"),
    ],
)
def test_each_subject_gets_its_rule(subject, verdict, rule):
    about = explain(shaft(GEARBOX), subject)
    assert about.verdict == verdict
    assert rule in [link.rule for link in about.chain]


def test_a_pair_is_explained_as_it_was_selected_or_checked():
    first, second = (f"{p.a.designation} + {p.b.designation}" for p in selected("motor").candidates)
    assert [explain(shaft(MOTOR), pair).verdict for pair in (first, second)] == ["chosen", "outranked"]
    small = explain(shaft(MOTOR), "6808")
    assert (small.verdict, small.checks) == ("fails", checked("6808", MOTOR).all_checks)


def test_what_the_shaft_worked_out_is_not_called_the_users_answer():
    texts = [link.text for link in explain(shaft(GEARBOX), "needle_roller at A").chain]
    assert any(text.endswith("(from the shaft)") for text in texts)
    assert not any("your answer" in text for text in texts)


def test_an_unknown_subject_gets_a_hint():
    with pytest.raises(InputError, match="adjusted"):
        explain(shaft(direct(900, 900), types=["deep_groove_ball"]), "adjustd")


def test_the_command_takes_a_shaft():
    result = CliRunner().invoke(explain_command, [str(find_example("motor_shaft").path), "preload", "--json"])
    assert json.loads(result.output)["chain"][0]["rule"] == "shaft.preload.spring.motor"


def test_sensitivity_follows_the_life_formula():
    case = direct(2000, 2000) | {"bore": 40, "types": ["deep_groove_ball"], "life_basis": "basic"}
    result = sensitivity(shaft(case))
    ratios = {v.change: v.life_ratio for v in result.variations if v.key == "load_factor"}
    assert ratios == pytest.approx({"+25 %": 1.25**-3, "-20 %": 0.8**-3})
    assert any(text.startswith("Supports") and "fails" in text for text in result.worth_finding_out)
