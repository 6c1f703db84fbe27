"""The machine design textbook's examples 5.4 to 5.7, from case file to JSON."""

import pytest

from tests.kinds.plain.plain_cases import POCKET, SLEEVE, SLIDER, answered, journal, saved
from wizard.mechanics.plain.journal import hole_flow
from wizard.mechanics.plain.oil import temperature_rise

USUAL = 0.015
TURBINE = SLEEVE | {"machine": "steam_turbine", "hole_diameter": "40 mm", "feed_pressure": "0.6 MPa"}


def test_5_4_sizes_an_engine_main_bearing(run):
    engine = journal("5000 N", "3000 rpm", machine="petrol_engine_main", dynamic_viscosity="8 mPa s")
    outcome = run("select", saved(engine, length_ratio=1, clearance_ratio=0.001, design_factor=3), "--json")
    assert (outcome.status, outcome.json["bore_mm"], outcome.json["length_mm"]) == (0, 36, 36)
    assert outcome.json["petroff_power_W"] == pytest.approx(57, rel=0.02)


def test_5_5_finds_the_peak_under_a_wide_pad(run):
    result = run("check", saved(SLIDER), "--json").json
    assert (result["peak_pressure_MPa"], result["peak_position_mm"]) == pytest.approx((0.56, 75), rel=USUAL)


def test_5_6_with_only_the_basic_keys(run):
    outcome = run("check", saved(SLEEVE), "--json")
    result = outcome.json
    assert outcome.status == 0
    assert (result["sommerfeld"], result["petroff_power_W"]) == pytest.approx((0.52, 3100), rel=USUAL)
    assert result["eccentricity"] == pytest.approx(0.27, rel=0.15)
    assert result["min_film_um"] == pytest.approx(100 * (1 - result["eccentricity"]))
    assert 62.6 < result["attitude_deg"] < 73.9  # the reference rows on either side
    assert 1 < result["power_W"] / 3100 < 1.1


def test_5_6_by_the_textbooks_own_film():
    result = answered(TURBINE, film_rupture="gumbel")
    assert result.allowed_load_N == pytest.approx(19_200, rel=USUAL)
    assert (result.eccentricity, result.attitude_deg) == pytest.approx((0.27, 79), rel=0.15)
    # Both go with the cube of a gap that the textbook takes from its chart.
    assert (result.feed_flow_L_min / 6e4, result.feed_only_rise_K) == pytest.approx((1.96e-5, 84.5), rel=0.03)


def test_5_6_flow_and_rise_from_the_textbooks_gap():
    flow = hole_flow(0.01, 0.6e6, 0.105e-3, 0.2)
    assert (flow, temperature_rise(3100, flow)) == pytest.approx((1.96e-5, 84.5), rel=USUAL)


def test_5_7_sizes_a_pad_and_its_capillary(run):
    result = run("select", saved(POCKET), "--json").json
    assert result["pad_radius_mm"] == pytest.approx(56, rel=USUAL)
    assert result["capillary_length_mm"] == pytest.approx(15, rel=0.04)


def test_5_7_checked_as_built_floats_on_its_film():
    built = {"pad_diameter": 112, "capillary_length": 15, "film_thickness": None, "load_coefficient": None}
    assert answered(POCKET | built).film_um == pytest.approx(40, rel=USUAL)
