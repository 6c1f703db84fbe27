"""The shaft's formulas, against statics, beam tables and Hertz theory worked out here."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.kinds.shaft.shaft_cases import checked, direct, force, item, loads_on, shaft
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing
from wizard.kinds.shaft.job import prepare
from wizard.mechanics.shaft.beam import PointLoad, support_loads, support_slopes
from wizard.mechanics.shaft.pair import system_life, thrust_on_adjusted
from wizard.mechanics.shaft.stiffness import axial_displacement, preload_left
from wizard.model.bearing_table import BearingTable

places, sizes, angles = st.floats(-500, 1500), st.floats(1, 1e5), st.floats(0, 360)
ends = st.sampled_from("ab")
gears = st.fixed_dictionaries(
    {
        "type": st.just("helical_gear"),
        "at": places,
        "diameter": st.floats(20, 500),
        "helix_angle": st.floats(0, 40),
        "direction": angles,
        "role": st.sampled_from(["driving", "driven"]),
        "thrust_towards": ends,
    }
)
forces = st.builds(force, places, sizes, direction=angles)


def in_space(load, torque):
    """Where a load acts and its force: x runs from A to B and z up, so that from A, y is to the left."""
    angle = math.radians(load["direction"])
    outward, along = np.array([0, -math.sin(angle), -math.cos(angle)]), np.array([1.0, 0, 0])
    if load["type"] == "force":
        return load["at"] * along, load["force"] * outward
    Ft, helix = 2000 * torque / load["diameter"], math.radians(load["helix_angle"])
    motion = np.cross(along, outward)  # clockwise from A is a positive turn about x
    tooth = (1 if load["role"] == "driven" else -1) * Ft * motion
    tooth -= Ft * math.tan(math.radians(20)) / math.cos(helix) * outward
    tooth += (1 if load["thrust_towards"] == "b" else -1) * Ft * math.tan(helix) * along
    return load["at"] * along + load["diameter"] / 2 * outward, tooth


@given(st.lists(gears | forces, min_size=1, max_size=5), st.floats(50, 1000))
def test_reactions_balance_the_loads_in_three_dimensions(loads, span):
    job = prepare(shaft(speed=1000, torque=100, rotation="clockwise", span=span, load=loads))
    acting = [in_space(load, 100) for load in loads]
    total, moment = sum(F for _, F in acting), sum(np.cross(r, F) for r, F in acting)
    at_b = np.array([-moment[2], moment[1]]) / span
    at_a = -total[1:] - at_b
    assert job.radial_loads()[0] == pytest.approx([np.hypot(*at_a), np.hypot(*at_b)], rel=1e-6, abs=1e-3)
    assert job.states[0].thrust == pytest.approx(total[0], abs=1e-3)


@given(st.lists(gears | forces, min_size=1, max_size=4))
def test_unknown_directions_never_lower_a_load(loads):
    vague = [{k: v for k, v in x.items() if k not in ("direction", "role", "thrust_towards")} for x in loads]
    known, unknown = (
        prepare(shaft(speed=1000, torque=100, rotation="clockwise", span=400, load=each))
        for each in (loads, vague)
    )
    assert (unknown.radial_loads() >= known.radial_loads() - 1e-3).all()
    assert unknown["thrust"] >= known["thrust"] - 1e-3


@given(sizes, sizes, st.floats(-1e5, 1e5))
def test_an_adjusted_pair_balances_axially(Sa, Sb, K):
    on_a, on_b = thrust_on_adjusted(Sa, Sb, K), thrust_on_adjusted(Sb, Sa, -K)
    assert on_a - on_b == pytest.approx(K, abs=1e-6)
    assert min(on_a - Sa, on_b - Sb) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("load", "slopes"),
    [
        (PointLoad(150, 1000), (1000 * 300**2 / 16, -1000 * 300**2 / 16)),
        (PointLoad(400, 1000), (-1000 * 100 * 300 / 6, 1000 * 100 * 300 / 3)),
        (PointLoad(-100, 1000), (-1000 * 100 * 300 / 3, 1000 * 100 * 300 / 6)),
        (PointLoad(150, couple=1e5), (-1e5 * 300 / 24, -1e5 * 300 / 24)),
    ],
)
def test_slopes_match_the_beam_tables(load, slopes):
    assert support_slopes(load, 300) == pytest.approx(slopes)
    assert sum(support_loads(load, 0, 300)) == pytest.approx(load.force)


def test_the_slope_is_the_misalignment():
    result = checked("6208", speed=500, span=800, shaft_diameter=40, load=[force(400, 4000)])
    slope = math.degrees(4000 * 800**2 / (16 * 208_000 * math.pi * 40**4 / 64))
    check = next(check for check in result.a.checks if check.name == "misalignment")
    assert (check.required, check.status) == (pytest.approx(slope), "fail")


def test_belts_weights_unbalance_and_moments():
    def on_b(load, **more):
        return checked("6210", speed=1500, span=200, load=[load], **more).supports["b"].Fr_N

    assert on_b({"type": "v_belt", "at": 300, "diameter": 200}, torque=50) == pytest.approx(2 * 500 * 1.5)
    assert on_b({"type": "weight", "at": 100, "mass": "100 lb"}) == pytest.approx(444.82 / 2, rel=1e-4)
    unbalance = {"type": "unbalance", "at": 200, "mass": 10, "eccentricity": 1}
    assert on_b(unbalance) == pytest.approx(0.01 * (50 * math.pi) ** 2)
    assert on_b({"type": "moment", "moment": "40 Nm"}) == pytest.approx(200)


def test_weight_on_a_vertical_shaft_is_thrust():
    loads = [{"type": "weight", "at": 100, "mass": 100}, force(100, 600)]
    result = checked("6210", speed=500, span=200, shaft_orientation="vertical", locating="a", load=loads)
    assert loads_on(result) == pytest.approx([300, 980.665, 300, 0])


@pytest.mark.parametrize(
    ("layout", "outward", "carrier"), [("back_to_back", 1, "b"), ("face_to_face", -1, "a")]
)
def test_pressure_centres_and_which_bearing_takes_the_thrust(layout, outward, carrier):
    bearing = find_bearing("7208 B", builtin_catalogue()).bearing
    shift = outward * (bearing.dm / 2 * math.tan(math.radians(40)))
    loads = [force(-80, 1000, axial_force=9000, thrust_towards="a")]
    result = checked("7208 B", speed=500, span=150, layout=layout, load=loads)
    assert result.supports["a"].Fr_N == pytest.approx(1000 * (230 + shift) / (150 + 2 * shift), rel=2e-3)
    assert (result.thrust_N, result.thrust_towards) == (9000, "a")
    assert result.supports[carrier].Fa_N > 9000 > result.supports["ab"[carrier == "a"]].Fa_N


def test_an_unloaded_adjusted_bearing_gets_the_induced_thrust():
    result = checked("7208 B", direct(2000, 0))
    assert result.supports["b"].Fa_N == pytest.approx(0.5 * 2000 / 0.57)
    assert pytest.approx(1000, rel=1e-3) == result.b.P_N


def test_thrust_of_unknown_direction_is_put_on_each_bearing():
    result = checked("7208 B", direct(1140, 1140), axial_load=3000)
    assert loads_on(result) == pytest.approx([1140, 4000, 1140, 4000])
    assert "axial_towards" in [assumption.key for assumption in result.assumptions]


def test_system_life():
    def of(lives, slopes):
        return system_life([np.array([life]) for life in lives], [np.array([e]) for e in slopes])[0]

    assert of([1000.0] * 4, [10 / 9] * 4) == pytest.approx(287, rel=2e-3)
    assert of([1000.0, math.inf], [10 / 9, 9 / 8]) == pytest.approx(1000)
    mixed = of([1000.0, 3000.0], [10 / 9, 9 / 8])
    assert (mixed / 1000) ** (10 / 9) + (mixed / 3000) ** (9 / 8) == pytest.approx(1)


def hertz_approach(Q, Rx, Ry):
    """Of one steel contact, by Hamrock and Brewe's fits to the elliptic integrals."""
    shape, R, E = Ry / Rx, 1 / (1 / Rx + 1 / Ry), 208_000 / (1 - 0.3**2)
    k, second, first = 1.0339 * shape**0.636, 1.0003 + 0.5968 / shape, 1.5277 + 0.6023 * math.log(shape)
    return first * (9 / (2 * second * R) * (Q / (math.pi * k * E)) ** 2) ** (1 / 3)


def test_ball_displacement_agrees_with_hertz():
    bearing = find_bearing("7208 B", builtin_catalogue()).bearing
    Dw, angle = bearing.element_diameter, math.radians(40)
    Q, gamma = 300 / (bearing.elements * math.sin(angle)), Dw * math.cos(angle) / bearing.dm
    both = sum(hertz_approach(Q, Dw / 2 * (1 + s * gamma), Dw * 0.525 / 0.05) for s in (-1, 1))
    assert axial_displacement(BearingTable.of([bearing]), 300)[0] == pytest.approx(
        both / math.sin(angle), rel=0.03
    )


def test_preload_stiffens_the_pair_and_costs_life():
    case = direct(500, 500) | {"axial_load": 1000, "axial_towards": "a", "span": 100}
    loose, tight = (checked("7208 B", case, preload=preload) for preload in (0, 2000))
    assert item(loose, "lift_off_preload_N").value == pytest.approx(500)
    assert [tight.supports[end].Fa_N for end in "ab"] == pytest.approx([2500, 1500])
    assert tight.a.L10h < loose.a.L10h
    assert tight.deflection[2].displacement_um < loose.deflection[2].displacement_um / 3
    # A point contact's displacement grows as the load to the power 2/3.
    assert loose.deflection[4].displacement_um / loose.deflection[2].displacement_um == pytest.approx(
        2 ** (2 / 3), rel=0.03
    )


def test_a_warm_shaft_tightens_face_to_face_and_may_loosen_back_to_back():
    case = direct(500, 500) | {"span": 200, "shaft_temperature_difference": 20}
    face, back = (checked("7208 B", case, layout=name) for name in ("face_to_face", "back_to_back"))
    assert face.thermal_growth_mm == pytest.approx(0.048)
    assert item(face, "cold_end_play_um").value == pytest.approx(0.24 * (200 + 60 / 0.8391), abs=5)
    assert item(back, "cold_end_play_um").value == 0


def test_a_motor_spring_loads_both_bearings():
    result = checked("6206", direct(800, 400), machine="small_motor", axial_load=100, axial_towards="a")
    assert item(result, "spring_range_N").value == [150, 300]
    assert loads_on(result) == pytest.approx([800, 325, 400, 225])


def test_a_spring_on_an_adjusted_pair_adds_to_the_thrust_and_its_ring_slides():
    case = direct(200, 50, 14000) | {
        "precision": "high",
        "axial_load": 150,
        "axial_towards": "a",
        "span": 150,
    }
    sprung, fixed = (checked("7205 C", case, preload=300, preload_by=by) for by in ("spring", "position"))
    assert [sprung.supports[end].Fa_N for end in "ab"] == pytest.approx([450, 300])
    assert "outer ring of B, which slides in its H6 housing" in item(sprung, "growth_taken").text
    assert sprung.deflection[2].stiffness_N_per_um < 0.7 * fixed.deflection[2].stiffness_N_per_um


def test_a_ball_pair_lifts_off_at_2_83_times_its_preload():
    """Twice the displacement takes 2^(3/2) times the load, where the contact angle hardly changes."""
    one = BearingTable.of([find_bearing("7208 B", builtin_catalogue()).bearing])
    left = preload_left(one, one, 200, np.array([0, 550, 580]))
    assert (left[0], left[2]) == pytest.approx((200, 0))
    assert 0 < left[1] < 2


def test_seat_stress_from_an_overhung_pulley():
    pulley = {"type": "v_belt", "at": 300, "diameter": 200}
    result = checked("6204", speed=500, span=200, torque=100, load=[pulley])
    stress = 32 * math.sqrt((2000 * 100) ** 2 + 0.75 * 100_000**2) / (math.pi * 20**3)
    step = next(step for step in result.calculation if step.label.startswith("Stress in the seats"))
    assert (round(stress, -1), step.result) == (280, "0 N/mm²; 280 N/mm²")


@pytest.mark.parametrize(
    ("more", "ring", "fit"),
    [({}, "outer ring of B", "H7"), ({"rotating": "outer_ring"}, "inner ring of B", "g6")],
)
def test_the_ring_that_takes_the_growth_is_loose(more, ring, fit):
    result = checked("6208", direct(2000, 2000) | more, span=400, locating="a")
    assert ring in item(result, "growth_taken").text
    assert fit in (result.b.shaft_fit, result.b.housing_fit)


def test_only_a_ring_that_need_not_slide_is_tight_under_a_wandering_load():
    case = direct(4000, 4000) | {"span": 400, "locating": "a", "load_direction": "indeterminate"}
    sliding, inside = checked("6208", case), checked("6208 + NU 208", case)
    assert [sliding.a.housing_fit, sliding.b.housing_fit, inside.b.housing_fit] == ["K7", "J7", "K7"]
