"""Real jobs, and what is usual for them. The expectations are model-labelled."""

from functools import cache

import pytest

from tests.kinds.plain.plain_cases import POCKET, SLEEVE, SLIDER, answered, bush, floated, journal, ring
from wizard.inference.loading import rule_base

JOBS = {
    "lever": bush("6 kN", 13, shock="light", bore=25),
    "oven": bush("2 kN", 10, bore=30, temperature=300),
    "sluice gate": bush("50 kN", 1, bore=80, moisture="immersed"),
    "digger pin": bush("150 kN", 2, bore=80, shock="heavy", maintenance="regular"),
    "small fan": bush(20, 2800, bore=8),
    "food line": bush(300, 60, oil_free=True, moisture="spray"),
    "turbine": journal("15 kN", 3000, machine="steam_turbine", bore=125),
    "large turbine": journal("100 kN", 3000, machine="steam_turbine", bore=300, length=450),
    "engine": journal("10 kN", 4000, machine="petrol_engine_main", bore=55, length=22),
    "ring-oiled motor": journal("6 kN", 1480, machine="motor_or_pump", bore=100, feed="ring"),
    "vertical pump": ring("30 kN", 1480, 110),
    "telescope": floated("3000 kN", pads=6),
}
# These reach the rules that the jobs above do not.
ODD_JOBS = [
    bush(3000, 100, bore=20, length=50, material="polyamide", moisture="spray", temperature=30),
    bush(
        100,
        10,
        bore=20,
        length=8,
        material="oiled_cast_iron",
        maintenance="none",
        moisture="immersed",
        oil_free=True,
    ),
    bush(100, 10, bore=20, material="lined_ptfe", moisture="spray", shock="heavy", temperature=-30),
    bush(2000, 100, bore=20, material="brass_mos2", temperature=390, moisture="spray"),
    bush(2000, 60, bore=20),
    SLEEVE | {"hole_diameter": 40},
    SLEEVE
    | {"groove_width": 100, "length": 200, "speed": 6500, "clearance_ratio": None, "dynamic_viscosity": 3},
    SLEEVE | {"ambient_temperature": 20, "length": 450},
    journal("5 kN", 400, length_ratio=1, viscosity_40=100),
    journal(1200, 3000, bore=20, length=4, viscosity_40=68, machine="petrol_engine_piston_pin"),
    journal("28 kN", 5000, bore=50, length=25, viscosity_40=150, machine="petrol_engine_crankpin"),
    journal("200 kN", 100, bore=150, length=150, viscosity_40=220, machine="rolling_mill"),
    journal("30 kN", 1500, bore=140, length=140, viscosity_40=46, machine="gearbox", feed="groove"),
    JOBS["engine"] | {"radial_load": "5 kN"},
    journal("20 kN", 900, bore=100, machine="gearbox"),
    SLIDER,
    SLIDER | {"pads": 2, "inclination": 8, "sliding_speed": 100, "dynamic_viscosity": 30},
    SLIDER | {"sliding_speed": 100, "film_thickness": "200 um"},
    ring("20 kN", 300, 50),
    ring("900 kN", 300, 450),
    POCKET | {"load_coefficient": 0.6, "capillary_diameter": 0.3, "sliding_speed": 20},
    floated("10 kN", peak_axial_load="25 kN"),
    floated("10 kN", peak_axial_load="25 kN", pad_diameter=400),
    floated("1 kN", pad_diameter=100, supply_pressure=5),
]


@cache
def job(name):
    return answered(JOBS[name])


@pytest.mark.parametrize("name", JOBS)
def test_each_job_has_a_bearing(name):
    assert job(name).passed


@pytest.mark.parametrize(
    ("name", "material"),
    [
        ("lever", "lined_ptfe"),
        ("oven", "brass_graphite"),
        ("sluice gate", "brass_ptfe"),
        ("digger pin", "brass_ptfe"),
    ],
)
def test_the_usual_bush_heads_the_ranking(name, material):
    assert job(name).material == job(name).materials[0].material == material
    assert len(job(name).materials) == 17


def test_a_fan_is_pointed_to_sintered_bronze():
    assert "bush.review.sintered" in {note.rule for note in job("small fan").notes}


def test_a_turbine_gets_a_short_cool_bearing_on_turbine_oil():
    turbine = job("turbine")
    assert turbine.length_mm <= turbine.bore_mm and turbine.viscosity_40_mm2s in (32, 46)
    assert turbine.temperature_rise_K < 30 and all(check.status == "pass" for check in turbine.checks)


def test_a_lightly_loaded_fast_journal_is_warned_of_whirl():
    assert [check.name for check in job("large turbine").checks if check.status == "warn"] == ["whirl"]


def test_a_ring_oiled_motor_stays_cool_before_it_gains_margin():
    motor = job("ring-oiled motor")
    assert motor.film_temperature_C < 85 and 32 <= motor.viscosity_40_mm2s <= 68


def test_a_ring_oiled_motor_is_designed_short_and_its_check_agrees():
    motor = journal("12 kN", 1490, machine="motor_or_pump", bore=110, feed="ring")
    designed = answered(motor)
    assert designed.passed and 85 <= designed.length_mm <= 110
    # 12 kN on 110 × 110 mm at 8.58 m/s is a pV of 8.5, where the handbook has 3.
    assert {check.name: check.status for check in designed.checks}["pv"] == "warn"
    assert any("handbook" in note.caveat for note in designed.notes)
    assert answered(motor, length=designed.length_mm, viscosity_40=designed.viscosity_40_mm2s).passed


def test_a_ring_too_fast_to_carry_oil_is_still_held_to_the_handbook():
    result = answered(journal("12 kN", 2980, machine="motor_or_pump", bore=110, feed="ring"))
    assert not result.passed and result.headline.startswith("No size that was tried passes")


def test_a_motor_that_fails_only_the_handbook_is_told_so():
    motor = answered(journal("25 kN", 990, machine="motor_or_pump", bore=140, length=140, feed="ring"))
    assert not motor.passed and {"machine": None} in [one.changes for one in motor.suggestions]


def test_a_bush_that_makes_much_heat_says_so_in_its_headline():
    assert "heat" in answered(bush(400, 1400, bore=20)).headline and "heat" not in job("food line").headline


def test_an_engine_is_not_lined_with_white_metal():
    assert job("engine").lining == answered(JOBS["engine"], radial_load="5 kN").lining == "copper_lead"


def test_thrust_pads_can_be_split_and_can_start_under_load():
    assert job("vertical pump").pads % 2 == 0 and job("vertical pump").mean_pressure_MPa <= 2


def test_large_hydrostatic_pads_get_a_film_that_they_can_hold():
    assert not [note for note in job("telescope").notes if note.level == "warning"]


@pytest.mark.parametrize("kind", ["bush", "journal", "pad", "hydrostatic"])
def test_every_rule_fires(kind):
    results = [job(name) for name in JOBS if JOBS[name]["kind"] == kind]
    results += [answered(answers) for answers in ODD_JOBS if answers["kind"] == kind]
    fired = {firing.rule for result in results for firing in (*result.case_trace, *result.trace)}
    # tests/kinds holds the others.
    rules = {rule for rule in rule_base(kind=kind).rules if rule.split(".")[1] not in ("unused", "left_open")}
    assert sorted(rules - fired) == []
