from math import radians, tan

import numpy as np
import pytest
from pytest import approx

from wizard.mechanics.rolling.life import basic_life, hours, life_exponent, mean_load, required_rating
from wizard.mechanics.rolling.loads import equivalent_load, static_load
from wizard.model.bearing_table import BearingTable

PUBLISHED = 0.015


def life_hours(b, P, n):
    return hours(basic_life(b.C, P, life_exponent(b)), n)


def test_nsk_example_3(one):
    b = one(C=29100, C0=17900, f0=14)
    load = equivalent_load(b, 2500, 1000)
    assert (load.Y[0], load.P[0]) == approx((1.67, 3070), rel=PUBLISHED)
    assert life_hours(b, load.P, 900) == approx(15800, rel=PUBLISHED)


def test_jtekt_example_5(one):
    load = equivalent_load(one(C0=9300, f0=12.8), 2000, 300)
    assert (load.e[0], load.P[0]) == approx((0.23, 2000), rel=PUBLISHED)
    assert required_rating(load.P, 1600, 10000, 3) == approx(19730, rel=PUBLISHED)


def test_ntn_example_5(one):
    b = one("spherical_roller", e=0.17, Y2=5.81)
    steps = [(5, 10, 2, 1200), (10, 12, 4, 1000), (60, 20, 6, 800), (15, 25, 7, 600), (10, 30, 10, 400)]
    loads = [equivalent_load(b, Fr * 1e3, Fa * 1e3).P for _, Fr, Fa, _ in steps]
    assert mean_load(loads, [share * n for share, *_, n in steps], 10 / 3) == approx(50e3, rel=PUBLISHED)


def test_skf_2018_process_pump(one):
    b = one("angular_contact_ball_pair", C=168.5e3, contact_angle=40)
    P = equivalent_load(b, 1450, 11500).P
    assert (P[0], life_hours(b, P, 3000)[0]) == approx((11520, 17400), rel=PUBLISHED)


@pytest.mark.parametrize(("C0_over_Fa", "e", "Y"), [(5, 0.35, 1.26), (15, 0.27, 1.64), (50, 0.20, 2.13)])
def test_a_missing_f0_agrees_with_the_isc_table(one, C0_over_Fa, e, Y):
    load = equivalent_load(one(C0=10e3), 0, 10e3 / C0_over_Fa)
    assert (load.e[0], load.Y[0]) == approx((e, Y), rel=0.05)


def test_factors_are_interpolated_between_the_clearance_rows(one):
    b = one(C0=14e3, f0=14).take([0] * 5)
    load = equivalent_load(b, 1000, 1380, np.array([0, 0.5, 1, 1.25, 2]))
    assert load.e == approx([0.30, 0.35, 0.40, 0.4175, 0.47])
    factors = [(0.56, 1.45), (0.51, 1.395), (0.46, 1.34), (0.455, 1.3025), (0.44, 1.19)]
    assert load.P.tolist() == approx([1000 * X + 1380 * Y for X, Y in factors])


def test_more_radial_load_does_not_lower_P_across_e(one):
    """An NJ's P steps from 1.04·Fr to Fr at Fa/Fr = 0.2."""
    b = one("cylindrical_roller", design="NJ", series="NJ 2").take([0] * 5)
    P = equivalent_load(b, np.array([4700, 4800, 4999, 5000, 5100]), 1000).P
    assert P.tolist() == approx([0.92 * 4700 + 600, 5000, 5000, 5000, 5100])


COT_10 = 1 / tan(radians(10))


@pytest.mark.parametrize(
    ("type", "fields", "e", "Y1", "X", "Y"),
    [
        ("angular_contact_ball", {"contact_angle": 40}, 1.14, 0, 0.35, 0.57),
        ("angular_contact_ball_pair", {"contact_angle": 25, "design": "tandem"}, 0.68, 0, 0.41, 0.87),
        ("angular_contact_ball_pair", {"contact_angle": 25}, 0.68, 0.92, 0.67, 1.41),
        ("angular_contact_ball_double_row", {}, 0.8, 0.78, 0.63, 1.24),
        ("four_point_contact_ball", {}, 0.95, 0.66, 0.6, 1.07),
        ("self_aligning_ball", {"contact_angle": 10}, 1.5 / COT_10, 0.42 * COT_10, 0.65, 0.65 * COT_10),
        ("tapered_roller", {"e": 0.38, "Y": 1.6}, 0.38, 0, 0.4, 1.6),
        ("tapered_roller_pair", {"e": 0.4, "Y1": 1.7, "Y2": 2.5}, 0.4, 1.7, 0.67, 2.5),
        ("spherical_roller", {"contact_angle": 10}, 1.5 / COT_10, 0.45 * COT_10, 0.67, 0.67 * COT_10),
        ("cylindrical_roller", {"design": "NJ", "series": "NJ 3"}, 0.2, 0, 0.92, 0.6),
        ("cylindrical_roller", {"design": "NUP", "series": "NUP 22"}, 0.3, 0, 0.92, 0.4),
        ("cylindrical_roller_full_complement", {"series": "NCF 30"}, 0.3, 0, 0.92, 0.4),
    ],
)
def test_under_at_and_over_e(one, type, fields, e, Y1, X, Y):
    b = one(type, **fields).take([0, 0, 0])
    own_e = equivalent_load(b, 1024, 0).e
    assert own_e == approx(e)
    load = equivalent_load(b, 1024, 1024 * own_e * [0.9, 1, 1.1])
    assert (load.X.tolist(), load.Y.tolist()) == (approx([1, 1, X]), approx([Y1, Y1, Y]))


def test_15_degree_bearings_follow_the_relative_axial_load(one):
    single = equivalent_load(one("angular_contact_ball", contact_angle=15, f0=15, C0=15e3), 0, 714)
    assert (single.e[0], single.X[0], single.Y[0]) == approx((0.43, 0.44, 1.30))
    pair = equivalent_load(one("angular_contact_ball_pair", contact_angle=15, f0=15, C0=30e3), 0, 714)
    assert (pair.e[0], pair.X[0], pair.Y[0]) == approx((0.43, 0.72, 2.11))


@pytest.mark.parametrize(
    ("type", "series", "Fr", "Fa", "P0"),
    [
        ("deep_groove_ball", "62", 1000, 500, 1000),
        ("deep_groove_ball", "62", 1000, 2000, 1600),
        ("angular_contact_ball", "72", 1000, 5000, 1800),
        ("angular_contact_ball_pair", "72", 1000, 1000, 1520),
        ("four_point_contact_ball", "QJ 2", 1000, 1000, 1580),
        ("cylindrical_roller", "NU 2", 1000, 300, 1000),
        ("thrust_ball", "511", 0, 1000, 1000),
        ("spherical_roller_thrust", "293", 100, 1000, 1270),
    ],
)
def test_static_load(one, type, series, Fr, Fa, P0):
    assert static_load(one(type, series), Fr, Fa).P0[0] == approx(P0)


def test_thrust_bearings(one):
    b = BearingTable.joined([one("thrust_ball"), one("spherical_roller_thrust", "293")])
    assert equivalent_load(b, np.array([0, 100]), 1000).P.tolist() == approx([1000, 1120])
