"""Varying duty, against independent sums."""

import math
import random

import pytest
from pytest import approx

import wizard
from wizard.model.cases.rolling import MACHINES

BALL = {
    "type": "deep_groove_ball",
    "bore": 45,
    "outside_diameter": 100,
    "dynamic_rating": 50_000,
    "static_rating": 30_000,
}
CLEAN_CSV = "time_share,radial_load (kN),speed\n30,2.5,1000\n50,4,500\n20,9,0\n"


def check(bearing=BALL, **case):
    return wizard.check(wizard.parse_case(case | {"bearing": bearing}))


def spec(result, key):
    return next(item.value for item in result.specification if item.key == key)


def from_file(tmp_path, text, encoding="utf-8", **case):
    (tmp_path / "duty.csv").write_bytes(text.encode(encoding))
    return check(duty_file=str(tmp_path / "duty.csv"), **case)


def test_standstill_adds_time_and_a_static_load_but_no_fatigue(tmp_path):
    result = from_file(tmp_path, CLEAN_CSV)
    damage = [0.3 * 60_000 / (50 / 2.5) ** 3, 0.5 * 30_000 / (50 / 4) ** 3]
    assert result.L10h == approx(1e6 / sum(damage))
    assert [step.damage_share for step in result.duty] == approx([*(d / sum(damage) for d in damage), 0])
    assert result.s0 == approx(30 / 9)
    assert spec(result, "worst_step") == "Line 3"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "Crane 3\r\n\r\nTime [%];Fr [kN];n [1/min]\r\n30;2,5;1000\r\n;;\r\n50;4;500\r\n20;9;0\r\n",
            "cp1252",
        ),
        ("Share\tRadial load\tSpeed\n%\tkN\trpm\n30\t2.5\t1 000\n50\t4\t500\n20\t9\t0", "utf-16"),
        ("step,hours,Fr,rpm\na,3,2500,1000\nb,5,4000,500\nc,2,9000,0\nTotal,10,15500,1500\n", "utf-8"),
        ("note,hours,Fr,rpm\nlift,3,2.5 kN,1000\nhaul,5,4000,500\nrest,2,9000 N,0\n", "utf-8-sig"),
    ],
)
def test_a_file_as_people_save_it(tmp_path, text, encoding):
    assert from_file(tmp_path, text, encoding).L10h == approx(from_file(tmp_path, CLEAN_CSV).L10h)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Fr,speed\n5,100\nlots,100", "line 3: radial_load: 'lots' is not a number"),
        ("Fr,speed\n5,100\n5,-2e6", "line 3: speed: .*outside the range"),
        ("Fr,speed\n5,100\n5,", "line 3: speed is missing"),
        ("Fr,speed\n5,100\nn/a,100", "line 3: radial_load is blank"),
        ("Fr,speed\n5,5,100", "line 2: more cells"),
        ("Fr (mm),speed\n5,100", "line 1: .*not a unit of force"),
        ("Fr,axal_load,speed\n5,5,100", "Did you mean 'axial_load'"),
        ("Fr;speed\n1,500;100", "line 2: radial_load: .*1500 or 1.5"),
        ("a,b\n1,2", "no column is a load"),
    ],
)
def test_a_bad_file_is_named_by_line_and_cause(tmp_path, text, message):
    with pytest.raises(wizard.InputError, match=rf"duty\.csv.*{message}"):
        from_file(tmp_path, text)


def test_a_long_cycle_is_grouped_without_losing_life_or_peaks(tmp_path):
    draw = random.Random(5)
    rows = [
        (round(draw.lognormvariate(7.5, 0.5)), draw.choice([0, draw.randint(50, 3000)]))
        for _ in range(20_000)
    ]
    result = from_file(tmp_path, "Fr,speed\n" + "".join(f"{Fr},{n}\n" for Fr, n in rows))
    exact = 1e6 * len(rows) / sum(60 * n * (Fr / 50_000) ** 3 for Fr, n in rows)
    assert 0.99 * exact < result.L10h <= exact
    assert result.s0 == approx(30_000 / max(Fr for Fr, _ in rows))
    assert len(result.duty) <= 48


def test_the_file_is_found_beside_the_case(tmp_path):
    (tmp_path / "duty.csv").write_text(CLEAN_CSV, encoding="utf-8")
    (tmp_path / "case.toml").write_text('duty_file = "duty.csv"\nbore = 45', encoding="utf-8")
    assert len(wizard.select(wizard.load_case(tmp_path / "case.toml")).candidates[0].duty) == 3


def test_thrust_at_standstill_still_rules_out_a_bearing_that_takes_none():
    duty = [{"time_share": 0.9, "speed": 500}, {"time_share": 0.1, "speed": 0, "axial_load": 500}]
    result = wizard.select(wizard.parse_case({"radial_load": 5000, "duty": duty}))
    assert "needle_roller" in [verdict.type for verdict in result.rejected_types]


def test_a_ramp_and_an_unbalance():
    assert approx(2500) == check(radial_load=3000, min_radial_load=1500, speed=100).P_N
    equal = check(radial_load=2000, rotating_load=2000, speed=100)
    assert approx(4000 * (4 / (3 * math.pi)) ** (1 / 3)) == equal.P_N
    assert equal.s0 == approx(30_000 / 4000)
    assert {a.key: a.value for a in equal.assumptions}["load_direction"] == "indeterminate"


def test_life_in_cycles_kilometres_and_revolutions():
    # L10 is 1000 million revolutions; SKF's table 2 gives the conversions.
    swinging = check(radial_load=5000, oscillation_amplitude=30, oscillation_rate=60, life_basis="basic")
    assert spec(swinging, "life_cycles") == approx(1e9 * 180 / (2 * 30))
    wheel = check(
        radial_load=5000,
        speed=500,
        wheel_diameter="1 m",
        required_distance="3 million km",
        life_basis="basic",
    )
    assert spec(wheel, "life_km") == approx(1e9 * math.pi / 1000)
    assert wheel.required_C_N == approx(5000 * (3e3 / math.pi) ** (1 / 3))
    assert check(radial_load=5000, speed=500, required_revolutions="300 million").required_life_h == approx(
        10_000
    )


@pytest.mark.parametrize(
    ("machine", "least", "most", "factor"), [("pump", 40_000, 50_000, 1), ("crusher", 12_000, 25_000, 2)]
)
def test_the_kind_of_machine_suggests_life_and_load_factor(machine, least, most, factor):
    result = check(radial_load=1000, speed=500, machine=machine)
    assert least <= result.required_life_h <= most
    assert 1000 * factor == result.P_N


@pytest.mark.parametrize("machine", MACHINES)
def test_every_machine_has_its_own_life(machine):
    rules = {a.key: a.rule for a in check(radial_load=1000, speed=500, machine=machine).assumptions}
    assert rules["required_life"] == f"machine.life.{machine}"
