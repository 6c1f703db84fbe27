import pytest
from pytest import approx

import wizard
from wizard.kinds.rolling.why.explain import explain
from wizard.kinds.rolling.why.sensitivity import sensitivity
from wizard.model.bearing import TYPES

ANSWERS = {"radial_load": 900, "axial_load": 150, "speed": 2900, "bore": 30, "temperature": 65}
MOTOR = wizard.parse_case(ANSWERS)


def test_a_rejected_type_is_traced_to_the_answer():
    result = explain(MOTOR, "Needle roller")
    assert (result.verdict, result.chain[0].rule) == ("rejected", "type.axial.none")
    assert "150 N (your answer)" in result.chain[1].text


def test_every_type_has_the_verdict_of_the_selection():
    selection = wizard.select(MOTOR, top=19)
    expected = {verdict.type: verdict.status for verdict in selection.rejected_types}
    expected |= {c.type: "outranked" for c in selection.candidates} | {selection.candidates[0].type: "chosen"}
    assert {name: explain(MOTOR, name).verdict for name in TYPES} == expected


def test_a_failed_check_says_by_how_much():
    # The textbook's 6006 has C = 13.2 kN: (13 200/900)³ million turns at 2900 r/min are 18 130 h.
    result = explain(MOTOR, "6006")
    assert result.verdict == "fails"
    assert f"{100 * (20_000 / 18_132 - 1):.1f} % more" in result.chain[0].text
    assert "misses by 5 mm" in explain(MOTOR, "6207").chain[0].text


def test_a_bearing_that_passes_says_what_it_lost_on():
    result = explain(MOTOR, "6306-2Z")
    assert result.verdict == "outranked"
    assert "on size (30 × 72 × 19 against 30 × 62 × 16 mm)" in result.chain[0].text


def test_a_conclusion_chains_down_to_figures_and_shows_what_it_overruled():
    chain = explain(wizard.parse_case(ANSWERS | {"temperature": 110}), "rubber", bearing="6206-2RS").chain
    assert chain[0].rule == "named.rubber"
    assert any(link.rule == "rubber.fkm" and "Overruled" in link.text for link in chain)
    chain = explain(wizard.parse_case(ANSWERS | {"temperature": 110, "seal": "contact_seal"}), "rubber").chain
    assert chain[0].rule == "rubber.fkm"
    assert any("running temperature: 110" in link.text for link in chain)
    assert any(link.rule == "rubber.nbr" and "Overruled" in link.text for link in chain)


def test_every_specification_line_and_question_can_be_explained():
    for item in wizard.select(MOTOR).candidates[0].specification:
        result = explain(MOTOR, item.key)
        assert result.about == "conclusion"
        assert item.text in result.headline
        assert not item.rule or item.rule in [link.rule for link in result.chain]
    assert all("?" in explain(MOTOR, key).headline for key in ("shock", "surroundings", "title"))


def test_an_unknown_subject_gets_the_nearest():
    with pytest.raises(wizard.InputError, match="Did you mean 'tapered_roller'"):
        explain(MOTOR, "taperd roller")


def test_sensitivity_follows_the_cube_law_and_finds_the_edge():
    case = wizard.parse_case({"radial_load": 900, "speed": 2900, "bore": 30, "temperature": 65})
    result, first = sensitivity(case), wizard.select(case).candidates[0]
    by_change = {(v.key, v.change): v for v in result.variations}
    assert result.designation == first.designation
    assert by_change["load_factor", "+25 %"].life_ratio == approx(1.25**-3)
    heavy = by_change["shock", "Heavy shock"]
    assert (heavy.assumed, heavy.still_passes, heavy.life_ratio) == (True, False, approx(1 / 8))
    in_hand = int(next(text for text in result.findings if "in hand" in text).split()[3])
    assert in_hand == approx(100 * (first.L10h / 20_000) ** (1 / 3) - 100, abs=2)
    assert any(text.startswith("Shock") for text in result.worth_finding_out)


def test_nothing_to_vary_when_nothing_fits():
    assert sensitivity(wizard.parse_case(ANSWERS | {"bore": 31})).variations == []
