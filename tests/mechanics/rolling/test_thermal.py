from math import pi

import numpy as np
import pytest
from pytest import approx

import wizard
from wizard.mechanics.rolling.friction import friction
from wizard.mechanics.rolling.thermal import cooling_oil_flow, heat_balance, thermal_speed
from wizard.mechanics.rolling.viscosity import viscosity_at, viscosity_at_40


@pytest.fixture
def ball_6210(one):
    return one(series="62", C0=23.2e3, reference_speed=15000)


def test_skf_speed_example_1(ball_6210):
    assert thermal_speed(ball_6210, 0.24 * 23.2e3, 0, 68, "oil_bath") == approx(8030, rel=0.25)


def test_skf_speed_example_2(one):
    b = one("spherical_roller", "222 E", 110, 200, 53, C0=640e3, reference_speed=3000)
    assert thermal_speed(b, 0.15 * 640e3, 0, 220, "grease") == approx(1520, rel=0.25)


def test_reference_conditions_give_the_reference_speed(every_variant):
    b = every_variant.replaced(reference_speed=2e5 / every_variant.dm)
    thrust = np.array(["thrust" in type for type in b.type])
    loads = np.where(thrust, 0, 0.05 * b.C0), np.where(thrust, 0.02 * b.C0, 0)
    oil = viscosity_at_40(np.where(thrust, 24, 12), 70)
    assert thermal_speed(b, *loads, oil, "oil_bath") == approx(b.reference_speed, rel=1e-4)
    assert thermal_speed(b, *loads, 150, "grease") == approx(b.reference_speed, rel=1e-4)


def test_load_thick_oil_a_deep_bath_and_warm_air_each_lower_the_speed(ball_6210):
    usual = {"Fr": 1000, "Fa": 0, "nu40": 32, "lubrication": "oil_bath"}
    for change in ({"Fr": 3000}, {"Fa": 2000}, {"nu40": 220}, {"oil_level": 30}, {"ambient": 40}):
        assert 0 < thermal_speed(ball_6210, **usual | change) < thermal_speed(ball_6210, **usual)
    assert thermal_speed(ball_6210, **usual, ambient=80) == 0


def test_at_equilibrium_the_friction_heat_is_shed(every_variant):
    b = every_variant
    running = 0.05 * b.C, 0.01 * b.C, 5e4 / b.dm
    result = heat_balance(b, *running, 68, "oil_bath", 30)
    power = friction(b, *running, viscosity_at(68, result.temperature), "oil_bath").power_W
    assert result.settles.all()
    assert result.temperature == approx(30 + power / result.cooling_W_per_K, abs=0.05)


def test_cooling_is_that_of_iso_15312(one):
    def per_kelvin(b):
        return heat_balance(b, 0, 0, 0, 68, "grease", 20, cooling=2).cooling_W_per_K

    assert per_kelvin(one()) == approx(2 * 0.016 * pi * 20 * 140 / 50)
    assert per_kelvin(one("thrust_ball")) == approx(2 * 0.02 * pi / 2 * (90**2 - 50**2) / 50)


def test_a_standing_bearing_stays_cool_and_an_overloaded_one_runs_away(ball_6210):
    result = heat_balance(ball_6210.take([0, 0]), 20e3, 0, np.array([0, 15000]), 68, "grease", 25)
    assert (result.temperature.tolist(), result.settles.tolist()) == ([25, 250], [True, False])


def test_a_stiff_grease_does_not_run_cooler(ball_6210):
    result = heat_balance(
        ball_6210.take([0] * 4), 1000, 0, 9000, np.array([32, 100, 460, 1500]), "grease", 20
    )
    assert (np.diff(result.temperature) > -1e-6).all()
    assert result.starved[-1]


def test_a_temperature_does_not_depend_on_the_other_rows(every_variant):
    together = heat_balance(every_variant, 3000, 500, 1500, 100, "grease", 20).temperature
    for row in range(0, len(every_variant), 23):
        alone = heat_balance(every_variant.take([row]), 3000, 500, 1500, 100, "grease", 20).temperature
        assert alone == approx(together[row], abs=1e-9)


def test_oil_flow():
    assert cooling_oil_flow(286, 10) == approx(1)
    # NTN's table 11.10 gives the flow for rises of 10, 15, 20 and 25 K as multiples of that for 15 K.
    assert cooling_oil_flow(100, np.array([10, 15, 20, 25])) / cooling_oil_flow(100, 15) == approx(
        [1.5, 1, 0.75, 0.6]
    )
    assert cooling_oil_flow(-50, 15) == 0


def oil_flow(**more):
    """NTN's example, through the public interface."""
    case = {"radial_load": 9500, "speed": 1800, "temperature": 70, "lubrication": "oil_circulation"}
    result = wizard.check(wizard.parse_case(case | more), "30220")
    return result, next(line for line in result.specification if line.key == "oil_flow_l_min")


@pytest.mark.parametrize(
    ("more", "rise", "cooling"),
    [({}, 30, 1), ({"ambient_temperature": 55}, 15, 1), ({"cooling": "poor"}, 30, 0.6)],
)
def test_oil_carries_the_heat_that_the_housing_does_not(more, rise, cooling):
    result, line = oil_flow(**more)
    # ISO 15312: 0.016 W/mm² over both seats at 50 K. DIN 732: a litre a minute takes 28.6 W/K.
    housing = cooling * 0.016 * pi * result.B_mm * (100 + 180) * rise / 50
    assert line.value == approx((result.power_W - housing) / (28.6 * 15))


def test_the_margin_is_ntn_s_and_is_put_on_once():
    lines = [oil_flow(ambient_temperature=air)[1] for air in (40, 44, 48)]
    assert all(f"provide {1.5 * line.value:.2f} to {2 * line.value:.2f}" in line.text for line in lines)


def test_no_cooling_oil_is_asked_for_where_the_housing_sheds_it_all():
    line = oil_flow(ambient_temperature=10)[1]
    assert line.value == 0
    assert line.text.startswith("None is needed for cooling")


def test_a_heated_shaft_leaves_all_the_friction_heat_to_the_oil():
    result, line = oil_flow(heat_through_shaft=True)
    assert line.value == approx(result.power_W / (28.6 * 15))
