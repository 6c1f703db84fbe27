from math import exp, pi

import numpy as np
import pytest
from pytest import approx

import wizard
from wizard.mechanics.rolling import grease


def test_skf_2018_chart_reading(one):
    result = grease.relubrication_interval(one(C=8000), 1000, 1000, 0, 330e3 / 70, 75)
    assert result.speed_factor == approx(330e3)
    assert result.hours == approx(1700, rel=0.1)


def test_adjustments_to_the_interval(one):
    def hours(b, temperature=70, n=200e3 / 70, **more):
        return grease.relubrication_interval(b, 1000, 1000, 0, n, temperature, **more).hours[0]

    b = one()
    assert [hours(b, T) for T in (0, 55, 70, 85)] == approx([20e3, 20e3, 10e3, 5e3], rel=0.01)
    assert hours(b, vertical=True) == approx(hours(b) / 2)
    assert hours(b, n=200e3 / 90, outer_ring_rotates=True) == approx(hours(b))
    assert hours(b, 40, n=10) == 30e3
    assert hours(one(d=300.5, D=499.5), n=500) == approx(hours(one(d=300, D=500), n=500) / 2)
    assert hours(one("cylindrical_roller_full_complement"), 40, n=50e3 / 70) == approx(hours(b) / 10)


def test_grease_life_of_a_capped_bearing(one):
    b = one(C=20e3, seal="shield").take([0] * 6)
    at_85 = 68200 * exp(-4.38e-6 * 140e3) / 2
    lives = grease.grease_life(b, np.array([1000, 1500, 2000, 2250, 2500, 5000]), 2000, 85)
    assert lives == approx(at_85 * np.array([1, 0.85, 0.7, 0.6, 0.5, 0.2]))
    assert grease.grease_life(b, 1000, 2000, 100, performance_factor=2, vertical=True) == approx(at_85 / 2)
    assert grease.grease_life(b, 1000, 10, 20) == approx(100e3)


def test_quantities(one):
    b = one(mass=0.46)
    assert (grease.replenishment_g(b)[0], grease.replenishment_g(b, True)[0]) == approx((9, 3.6))
    fill = grease.initial_fill(b)
    assert (fill.least_cm3[0], fill.most_cm3[0]) == approx((0.3 * 61 * 0.46, 0.4 * 61 * 0.46))


def test_the_envelope_estimate_of_free_space_is_near_ntn_s(one):
    for unlisted in (one("self_aligning_ball", mass=0.46), one()):
        assert grease.free_space_cm3(unlisted) == approx(61 * 0.46, rel=0.1)


@pytest.mark.parametrize(
    ("type", "fields", "K"),
    [
        ("angular_contact_ball", {}, 33),
        *(("cylindrical_roller", {"design": design}, K) for design, K in (("NU", 33), ("NJ", 33), ("N", 35))),
        ("tapered_roller", {}, 46),
        *(("spherical_roller", {"series": series}, 33) for series in ("222", "223", "241")),
    ],
)
def test_free_space_by_ntn_s_table_11_4(one, type, fields, K):
    assert grease.free_space_cm3(one(type, mass=0.5, **fields)) == approx(K * 0.5)


def test_free_space_of_other_types_is_the_envelope_less_the_steel(one):
    envelope = pi / 4 * (9**2 - 5**2) * 2
    spaces = [grease.free_space_cm3(one("thrust_ball", mass=kg))[0] for kg in (0.5, 0.1, 0.9, np.nan)]
    assert spaces == approx([envelope - 500 / 7.85, 0.45 * envelope, 0.15 * envelope, 0.3 * envelope])


def test_the_first_filling_is_also_given_in_grams():
    for size in range(10, 19):
        result = wizard.check(wizard.parse_case({"radial_load": 5000, "speed": 500}), f"63{size}")
        line = next(line for line in result.specification if line.key == "initial_fill_cm3")
        assert "({:g} to {:g} g)".format(*(float(f"{0.9 * cm3:.2g}") for cm3 in line.value)) in line.text
