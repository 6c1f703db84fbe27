"""Figures worked by hand, the usual mix-ups, and bad input."""

import math

import pytest

import wizard
from tests.kinds.plain.plain_cases import (
    POCKET,
    SLEEVE,
    SLIDER,
    answered,
    bush,
    floated,
    journal,
    ring,
    saved,
)
from wizard.mechanics.plain import oil
from wizard.model.files.examples import find_example


@pytest.mark.parametrize("typed", ["10 cP", "0.01 Pa·s", "0.01 Pa s", "10 mPa.s", "0.1 P", 10])
def test_spellings_of_one_dynamic_viscosity(typed):
    assert answered(SLEEVE, dynamic_viscosity=typed).viscosity_mPas == pytest.approx(10)


def test_an_oil_has_its_grade_at_40_degrees_times_its_density():
    result = answered(POCKET, viscosity_40="VG 46", inlet_temperature=40)
    assert result.viscosity_mPas == pytest.approx(46 * 0.89, rel=1e-4)


@pytest.mark.parametrize("clearance", [{"radial_clearance": "100 um"}, {"diametral_clearance": "0.2 mm"}])
def test_radial_and_diametral_clearance_are_told_apart(clearance):
    result = answered(SLEEVE | clearance, clearance_ratio=None)
    found = (result.clearance_ratio, result.radial_clearance_um, result.diametral_clearance_um)
    assert found == pytest.approx((0.001, 100, 200))


def test_the_length_ratio_is_over_the_diameter():
    assert answered(SLEEVE, length=None, length_ratio=0.5).length_mm == 100


def test_a_groove_leaves_two_lands_and_feeds_both():
    grooved = answered(SLEEVE, length=220, groove_width=20, feed_pressure="2 bar")
    one_land = answered(SLEEVE, length=100, radial_load=9600)
    assert (grooved.eccentricity, grooved.power_W) == pytest.approx(
        (one_land.eccentricity, 2 * one_land.power_W)
    )
    # Each land is an annular gap, which passes π·D·C³·Δp/(12·η·L)·(1 + 1.5·ε²).
    each = math.pi * 0.2 * 1e-4**3 * 2e5 / (12 * 0.01 * 0.1) * (1 + 1.5 * grooved.eccentricity**2)
    assert grooved.feed_flow_L_min == pytest.approx(2 * each * 6e4)


def test_viscosity_and_temperature_settle_together():
    result = answered(SLEEVE, dynamic_viscosity=None, viscosity_40=68, inlet_temperature=40)
    flow = (result.feed_flow_L_min + result.side_flow_L_min) / 6e4
    assert result.film_temperature_C == pytest.approx(40 + result.power_W / (890 * 2100 * flow) / 2)
    assert result.viscosity_mPas == pytest.approx(
        1e3 * oil.dynamic_viscosity(68, result.film_temperature_C), rel=1e-3
    )


def test_an_overloaded_journal_fails_and_gives_no_film(run):
    outcome = run("check", saved(SLEEVE, speed=5), "--json")
    assert (outcome.status, outcome.json["eccentricity"], outcome.json["power_W"]) == (1, None, None)


def test_a_larger_journal_is_suggested_only_if_it_is_larger():
    result = answered(journal("60 kN", 500, bore=40, length=40))
    larger = next(each for each in result.suggestions if "min_bore" in each.changes)
    assert larger.changes["min_bore"] > 40
    assert answered(journal("60 kN", 500) | larger.changes).passed


def test_a_swinging_bush():
    result = answered(bush("6 kN", None, oscillation_amplitude=30, oscillation_rate=40, bore=25, length=20))
    # A cycle travels 120° of a 25 mm shaft.
    speed = 120 / 360 * math.pi * 0.025 * 40 / 60
    assert (result.pressure_MPa, result.sliding_speed_m_s) == pytest.approx((12, speed))
    assert result.pv_MPa_m_s == pytest.approx(12 * speed)


@pytest.mark.parametrize(
    ("load", "speed", "temperature", "failed"),
    [
        (4100, 1, 20, "pressure"),
        (10, 340, 20, "sliding_speed"),
        (1300, 320, 20, "pv"),
        (10, 1, 85, "temperature"),
        (10, 1, -45, "cold"),
    ],
)
def test_each_limit_of_polyamide_binds_alone(load, speed, temperature, failed):
    result = answered(bush(load, speed, temperature=temperature, material="polyamide", bore=20, length=20))
    assert [check.name for check in result.checks if not check.passed] == [failed]


def test_a_makers_limits_replace_the_tables():
    limits = {"max_pressure": 14, "max_sliding_speed": 6, "max_pv": 1.75, "max_temperature": 100}
    assert answered(bush(20, 8000, bore=8, length=8) | limits).passed
    assert not answered(bush(20, 8000, bore=8, length=8)).passed


def test_hydrostatic_stiffness_is_the_slope_of_load_against_film():
    built = {
        "pad_diameter": 112,
        "supply_pressure": 2,
        "capillary_diameter": 0.6,
        "capillary_length": 30,
        "pads": 3,
    }
    light, middle, heavy = (answered(floated(load) | built) for load in (20_990, 21_000, 21_010))
    assert middle.stiffness_N_um == pytest.approx(20 / (light.film_um - heavy.film_um), rel=1e-4)
    assert answered(floated(1.01 * middle.landing_load_N) | built).film_um is None


def test_hydrostatic_flow_is_the_capillarys():
    result = answered(POCKET, dynamic_viscosity=30, pump_efficiency=50)
    drop = 2e6 - 1e6 * result.pocket_pressure_MPa
    flow = math.pi * 0.6e-3**4 * drop / (128 * 0.03 * result.capillary_length_mm / 1e3)
    assert (result.flow_L_min, result.pump_power_W) == pytest.approx((flow * 6e4, 2 * 2e6 * flow))


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        (SLEEVE | {"dynamic_viscosity": "10 cSt"}, "that is a kinematic viscosity"),
        (journal(1000, 1000, viscosity_40="46 mPa·s"), "viscosity_40"),
        (SLEEVE | {"viscosity_40": 46}, "viscosity"),
        (SLEEVE | {"radial_clearance": "50 um"}, "clearance"),
        (journal(1000, 1000, bore=50, radial_clearance=25), "A bare number is in mm"),
        (SLEEVE | {"speed": 0}, "needs a turning shaft"),
        (SLEEVE | {"feed": "ring", "feed_pressure": 0.2}, "no effect"),
        (SLIDER | {"film_thickness": 30}, "A bare number is in mm"),
        (ring(1000, 1000, 20, pads=100, pad_width=50), "do not fit"),
        (POCKET | {"load_coefficient": 0.8}, "must be under 0.715"),
        (bush(100, 10, max_pv=1), "all four limits"),
    ],
)
def test_bad_input_names_its_cause(run, answers, cause):
    outcome = run("check", saved(answers))
    assert outcome.status == 2 and cause in outcome.err


@pytest.mark.parametrize("name", ["lever_bush", "turbine_journal", "thrust_pads", "hydrostatic_table"])
def test_each_example_passes_and_is_plotted_in_its_report(run, tmp_path, name):
    path = find_example(name).path
    result = wizard.select(wizard.load_case(path))
    assert result.passed and run("report", path, "-o", "report.html").status == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert result.headline in page and result.curves[0].x_label in page
