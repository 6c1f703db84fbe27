"""Real shafts, each with the answer that is usual for it. The expectations are model-labelled."""

import pytest

import wizard
from tests.kinds.shaft.shaft_cases import MACHINES, checked, item, selected, shaft, wheel


@pytest.mark.parametrize(
    ("name", "arrangement", "layout", "types"),
    [
        ("gearbox", "adjusted", "face_to_face", ["tapered_roller"] * 2),
        ("motor", "locating_non_locating", None, ["deep_groove_ball"] * 2),
        ("fan", "locating_non_locating", None, ["self_aligning_ball"] * 2),
        ("pulley", "locating_non_locating", None, ["spherical_roller"] * 2),
        ("pump", "locating_non_locating", None, ["angular_contact_ball_pair", "cylindrical_roller"]),
        ("turbine", "separate_thrust", None, ["deep_groove_ball"] * 2 + ["spherical_roller_thrust"]),
        ("hub", "adjusted", "back_to_back", ["tapered_roller"] * 2),
        ("vertical pump", "separate_thrust", None, ["deep_groove_ball"] * 2 + ["spherical_roller_thrust"]),
        ("large motor", "locating_non_locating", None, ["deep_groove_ball", "cylindrical_roller"]),
        ("worm", "locating_non_locating", None, ["deep_groove_ball", "tapered_roller_pair"]),
        ("dryer", "locating_non_locating", None, ["spherical_roller", "toroidal_roller"]),
        ("spindle", "adjusted", "back_to_back", ["angular_contact_ball"] * 2),
        ("jackshaft", "locating_non_locating", None, ["self_aligning_ball"] * 2),
        ("screen", "locating_non_locating", None, ["spherical_roller"] * 2),
    ],
)
def test_the_usual_pair_comes_first_and_a_check_repeats_it(name, arrangement, layout, types):
    result = selected(name)
    best = result.candidates[0]
    assert (best.arrangement, best.layout) == (arrangement, layout)
    assert [bearing.type for bearing in best.bearings.values()] == types
    assert result.met
    assert all(pair.passed for pair in result.candidates)
    again = checked(best.designation, MACHINES[name])
    assert (again.designation, again.passed) == (best.designation, True)
    assert again.system_L10h == pytest.approx(best.system_L10h)


def test_a_motor_gets_a_spring_on_its_sliding_ring():
    best = selected("motor").candidates[0]
    assert 5 * 40 <= best.preload_N <= 10 * 40
    assert item(best, "growth_taken").value == "sliding_ring"
    assert item(best.b if best.locating == "a" else best.a, "axial_location").value == "outer_slides"


@pytest.mark.parametrize("name", ["fan", "pulley", "jackshaft", "screen"])
def test_bolt_on_housings_get_one_bearing_at_both_ends(name):
    best = selected(name).candidates[0]
    assert best.a.designation == best.b.designation


@pytest.mark.parametrize("name", ["gearbox", "worm"])
def test_a_gearbox_has_one_oil(name):
    best = selected(name).candidates[0]
    assert best.a.lubricant == best.b.lubricant
    assert item(best.a, "lubricant").rule == "shaft.assume.gear_oil"


def test_a_screen_grips_its_outer_rings_and_slides_on_the_shaft():
    best = selected("screen").candidates[0]
    assert (best.b.housing_fit[0], best.b.shaft_fit[0], best.b.clearance) == ("P", "g", "C4")


def test_a_spindle_is_preloaded_by_position():
    best = selected("spindle").candidates[0]
    assert best.preload_N >= item(best, "lift_off_preload_N").value > 0


def test_with_no_bore_given_the_seat_still_carries_the_drive():
    """2400 N·m of bending and the torque take 67 mm at 100 N/mm²."""
    case = shaft(torque=2000, speed=20, span=300, required_life=500, load=[wheel("chain", 420, 300)])
    assert wizard.select(case, top=1).candidates[0].b.d_mm >= 67
