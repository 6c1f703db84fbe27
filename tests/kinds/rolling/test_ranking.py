import pytest

import wizard
from wizard.catalogue.store import active_catalogue

MOTOR = {"radial_load": 900, "speed": 1450, "bore": 30}


def select(top=5, **case):
    return wizard.select(wizard.parse_case(MOTOR | case), top=top)


def test_the_list_holds_the_best_of_each_type_in_order():
    candidates = select().candidates
    totals = [candidate.score.total for candidate in candidates]
    assert len({candidate.type for candidate in candidates}) == 5
    assert totals == sorted(totals, reverse=True)


def test_one_type_lists_other_sizes_and_not_variants():
    candidates = select(types=["deep_groove_ball"], top=3).candidates
    assert len({(c.D_mm, c.B_mm) for c in candidates}) == 3


def test_life_beyond_the_cap_earns_nothing():
    long_lived = [c for c in select(top=10).candidates if c.life_h > 2 * 20_000]
    assert len(long_lived) > 2
    assert {candidate.score.life for candidate in long_lived} == {30}


def test_the_weights_move_the_choice():
    def first(priority):
        return select(radial_load=1200, priority=priority).candidates[0]

    assert first("compact").D_mm < first("life").D_mm
    assert first("compact").life_h < first("life").life_h
    assert select(life_weight=1, friction_weight=1, size_weight=2).weights == {
        "life": 25,
        "friction": 25,
        "size": 50,
    }


def test_under_10_rpm_static_safety_decides():
    first = select(radial_load=9000, speed=2).candidates[0]
    assert "life" not in [check.name for check in first.checks]
    assert first.required_C_N is None
    assert first.s0 >= 1


def test_at_standstill_there_is_no_life():
    first = select(speed=0).candidates[0]
    assert (first.L10h, first.Lnmh, first.power_W) == (None, None, 0)


@pytest.mark.parametrize(("basis", "field"), [("basic", "L10h"), ("modified", "Lnmh")])
def test_life_basis(basis, field):
    result = wizard.check(wizard.parse_case(MOTOR | {"life_basis": basis}), "6206")
    assert result.life_h == getattr(result, field)


def test_by_default_the_lower_life_counts():
    for eC in (0.01, 0.8):
        result = wizard.check(wizard.parse_case(MOTOR | {"contamination_factor": eC}), "6206")
        assert result.life_h == min(result.L10h, result.Lnmh)


def test_assumptions_are_listed_and_answers_are_not():
    assumed = {assumption.key: assumption.value for assumption in select(shock="light").assumptions}
    assert (assumed["required_life"], assumed["load_factor"]) == (20_000, 1.35)
    assert "shock" not in assumed


def test_an_odd_shaft_is_pointed_to_the_next_bores():
    result = select(bore="1 1/2 in", types=["deep_groove_ball"])
    assert not result.candidates
    assert [s.changes for s in result.suggestions][:2] == [{"bore": 40}, {"bore": 35}]


def test_too_little_room_is_told_how_much_more():
    result = select(radial_load=1400, max_outside_diameter=50, types=["deep_groove_ball"])
    assert {"max_outside_diameter": 62} in [suggestion.changes for suggestion in result.suggestions]


def test_no_equilibrium_fails_and_says_so():
    case = {"radial_load": "150 kN", "speed": 3000, "lubrication": "grease", "cooling": "poor"}
    result = wizard.check(wizard.parse_case(case), "22320")
    assert any("No equilibrium" in check.text for check in result.checks if not check.passed)


def test_the_clearance_class_reaches_the_load_factors():
    def P(designation):
        return wizard.check(wizard.parse_case({"axial_load": 1000, "speed": 500}), designation).P_N

    assert P("6208/C4") < P("6208/C3") < P("6208/C2")


def test_a_rating_typed_without_its_unit_is_caught():
    bearing = {"type": "deep_groove_ball", "bore": 45, "outside_diameter": 100, "dynamic_rating": 55.3}
    with pytest.raises(wizard.InputError, match=r"dynamic_rating.*kN"):
        wizard.check(wizard.parse_case({"radial_load": 1000, "speed": 100, "bearing": bearing}))


def test_a_cold_start_that_no_grease_stands_is_no_dead_end():
    result = select(radial_load=1500, speed=60, bore=30, ambient_temperature=-35, food_contact=True)
    assert {"ambient_temperature": -20} in [suggestion.changes for suggestion in result.suggestions]


def test_slowing_past_the_life_check_is_never_suggested():
    result = select(radial_load=20_000, speed=11, types=["deep_groove_ball"])
    assert result.suggestions
    assert all(suggestion.changes.get("speed", 11) >= 10 for suggestion in result.suggestions)


def test_a_lone_taper_is_also_rated_with_an_equal_partner():
    bearing = {
        "type": "tapered_roller",
        "bore": 50,
        "outside_diameter": 90,
        "dynamic_rating": 80_000,
        "y": 1.4,
        "e": 0.43,
    }
    case = {"radial_load": 8000, "axial_load": 2800, "speed": 1500, "life_basis": "basic", "bearing": bearing}
    checks = {check.name: check.provided for check in wizard.check(wizard.parse_case(case)).checks}
    P = 0.4 * 8000 + 1.4 * (2800 + 0.5 * 8000 / 1.4)
    assert checks["life_with_partner"] == pytest.approx((80_000 / P) ** (10 / 3) * 1e6 / 90_000)


def test_heavy_shock_is_counted_once():
    # SKF's table asks s0 = 3 of rollers under pronounced shock, on the load without a factor.
    result = wizard.check(
        wizard.parse_case({"radial_load": 10_000, "speed": 100, "shock": "heavy"}), "NU 210"
    )
    assert result.required_C0_N == 30_000


def offers(tmp_path, *more_rows, top=5, only=True):
    rows = [
        "Designation,d (mm),D (mm),B (mm),Cr (kN),C0r (kN),Price",
        "22216 EK,80,140,33,243,270,190",
        "22216-E1-XL-K,80,140,33,250,270,175",
        "22216EAKE4,80,140,33,232,275,150",
        *more_rows,
    ]
    (tmp_path / "offer.csv").write_text("\n".join(rows), encoding="utf-8")
    case = wizard.parse_case({"radial_load": "12 kN", "speed": 980, "bore": 80, "mounting": "sleeve"})
    catalogue = active_catalogue([tmp_path / "offer.csv"], only=only)
    return wizard.select(case, top=top, catalogue=catalogue).candidates


@pytest.mark.parametrize("only", [True, False])
def test_competing_offers_of_one_size_are_all_listed(tmp_path, only):
    assert sorted(c.price for c in offers(tmp_path, only=only) if c.price) == [150, 175, 190]


def test_offers_keep_to_top_and_displace_no_other_type(tmp_path):
    listed = offers(tmp_path, "C 2216 K,80,140,33,220,250,260", top=2)
    assert sorted(c.type for c in listed) == ["spherical_roller", "toroidal_roller"]
