"""Every constant of the speed tables, against the sources' formulas worked in plain arithmetic."""

from math import inf, log, pi

import numpy as np
import pytest
from pytest import approx

from wizard.mechanics.rolling import grease
from wizard.mechanics.rolling.loads import equivalent_load, static_load
from wizard.mechanics.rolling.speed_corrections import dmn_limit, speed_correction
from wizard.mechanics.rolling.thermal import thermal_speed
from wizard.mechanics.rolling.viscosity import viscosity_at_40

# The columns of the textbook's table 5.13. A ring counts as a bath, oil-air as mist.
METHODS = [["grease"], ["oil_bath", "oil_ring"], ["oil_circulation"], ["oil_mist", "oil_air"], ["oil_jet"]]


@pytest.mark.parametrize(
    ("type", "fields", "limits"),
    [
        ("deep_groove_ball", {"D": 200}, [55, 65, 80, 105, 150]),
        ("deep_groove_ball", {"D": 200.5}, [50, 60, 70, 95, 140]),
        ("angular_contact_ball", {"contact_angle": 15}, [73, 90, 100, 110, 150]),
        ("angular_contact_ball", {"contact_angle": 15.1}, [45, 60, 80, 90, 120]),
        ("angular_contact_ball", {"contact_angle": 30}, [45, 60, 80, 90, 120]),
        ("angular_contact_ball", {"contact_angle": 30.1}, [40, 55, 70, 70, 70]),
        ("angular_contact_ball_double_row", {}, [33, 43, 43, 43, 43]),
        ("cylindrical_roller", {}, [53, 65, 85, 85, 130]),
        ("tapered_roller", {}, [28, 38, 50, 50, 75]),
        ("thrust_ball", {}, [10, 15, 20, 20, 20]),
        ("spherical_roller", {}, [inf] * 5),
    ],
)
def test_dmn_limits(one, type, fields, limits):
    b = one(type, **fields)
    for methods, limit in zip(METHODS, limits, strict=True):
        assert [dmn_limit(b, method)[0] for method in methods] == [1e4 * limit] * len(methods)


@pytest.mark.parametrize("load_ratio", [4.99, 5, 8, 11.99, 12])
def test_the_correction_for_load(one, load_ratio):
    result = speed_correction(one(C=1000 * load_ratio), 1000, 1000, 0)
    assert result.f1 == approx(-4.8e-3 * load_ratio**2 + 0.122 * load_ratio + 0.221 if load_ratio < 12 else 1)
    assert result.in_range[0] == (load_ratio >= 5)


@pytest.mark.parametrize(
    ("type", "start", "f2"),
    [
        ("deep_groove_ball", 0.3, lambda ratio: -6.84e-2 * log(ratio) + 0.908),
        ("angular_contact_ball", 0.6, lambda ratio: -0.02 * ratio + 1.01),
    ],
)
def test_the_correction_for_combined_load(one, type, start, f2):
    ratios = np.array([start, start + 0.001, 2, 2.001])
    result = speed_correction(one(type).take([0] * 4), 1000, 1000, 1000 * ratios)
    assert result.f2 == approx([1, f2(start + 0.001), f2(2), f2(2)])
    assert result.in_range.tolist() == [True, True, True, False]


# Schaeffler HR 1, pp. 57-59: f0, and f1 with its power of P0/C0. "other" rows are our estimates.
@pytest.mark.parametrize(
    ("type", "series", "f0", "f1", "power"),
    [
        ("deep_groove_ball", "618", 1.7, 0.0005, 0.5),
        ("deep_groove_ball", "160 60 619", 1.7, 0.0007, 0.5),
        ("deep_groove_ball", "62 other", 2, 0.0009, 0.5),
        ("deep_groove_ball", "63 64", 2.3, 0.0009, 0.5),
        ("deep_groove_ball_double_row", "other", 6, 0.0009, 0.5),
        ("angular_contact_ball", "70 72 other", 2, 0.001, 0.33),
        ("angular_contact_ball", "73", 3, 0.001, 0.33),
        ("angular_contact_ball_pair", "73", 2 * 3, 0.001, 0.33),
        ("angular_contact_ball_double_row", "32 other", 3.5, 0.001, 0.33),
        ("angular_contact_ball_double_row", "33", 6, 0.001, 0.33),
        ("four_point_contact_ball", "QJ", 4, 0.001, 0.33),
        ("self_aligning_ball", "12 other", 1.5, 0.0003, 0.4),
        ("self_aligning_ball", "13", 2, 0.0003, 0.4),
        ("self_aligning_ball", "22", 2.5, 0.0003, 0.4),
        ("self_aligning_ball", "23", 3, 0.0003, 0.4),
        ("cylindrical_roller", "10", 2, 0.0002, 0),
        ("cylindrical_roller", "2", 2, 0.0003, 0),
        ("cylindrical_roller", "3", 2, 0.00035, 0),
        ("cylindrical_roller", "4", 2, 0.0004, 0),
        ("cylindrical_roller", "22 other", 3, 0.0004, 0),
        ("cylindrical_roller", "23", 4, 0.0004, 0),
        ("cylindrical_roller_full_complement", "18 29 30", 7, 0.00055, 0),  # ours
        ("cylindrical_roller_full_complement", "other", 12, 0.00055, 0),
        ("needle_roller", "48", 5, 0.0005, 0),
        ("needle_roller", "49", 5.5, 0.0005, 0),
        ("needle_roller", "69", 10, 0.0005, 0),
        ("needle_roller", "other", 8, 0.0005, 0),
        ("tapered_roller", "302 303 313", 3, 0.0004, 0),
        ("tapered_roller", "320 322 323 329 other", 4.5, 0.0004, 0),
        ("tapered_roller", "330 331 332", 6, 0.0004, 0),
        ("spherical_roller", "213", 3.5, 0.0005, 0.33),
        ("spherical_roller", "222", 4, 0.0005, 0.33),
        ("spherical_roller", "223 other", 4.5, 0.0008, 0.33),
        ("spherical_roller", "230 239", 4.5, 0.00075, 0.5),
        ("spherical_roller", "231", 5.5, 0.0012, 0.5),
        ("spherical_roller", "240", 6.5, 0.0012, 0.5),
        ("spherical_roller", "232", 6, 0.0016, 0.5),
        ("spherical_roller", "241", 7, 0.0022, 0.5),
        ("thrust_ball", "511", 1.5, 0.0012, 0.33),
        ("cylindrical_roller_thrust", "811 812", 3, 0.0015, 0),
        ("cylindrical_roller_thrust", "other", 4, 0.0015, 0),
        ("needle_roller_thrust", "other", 5, 0.0015, 0),
        ("spherical_roller_thrust", "292", 2.5, 0.00023, 0),
        ("spherical_roller_thrust", "293", 3, 0.0003, 0),
        ("spherical_roller_thrust", "294 other", 3.3, 0.00033, 0),
    ],
)
def test_the_thermal_speed_makes_the_heat_of_the_reference_speed(one, type, series, f0, f1, power):
    def heat(n, nu, P0, P):
        return n * (1e-7 * f0 * (nu * n) ** (2 / 3) * 70**3 + f1 * (P0 / 23e3) ** power * P * 70)

    # ISO 15312's reference load and viscosity.
    loads, share, nu = ((0, 4000), 0.02, 24) if "thrust" in type else ((4000, 0), 0.05, 12)
    for name in series.split():
        b = one(type, name, reference_speed=5000, e=0.4)
        (n,) = thermal_speed(b, *loads, 40, "oil_bath", nu100=40)
        made = heat(n, 40, static_load(b, *loads).P0[0], equivalent_load(b, *loads).P[0])
        assert made == approx(heat(5000, nu, share * 23e3, share * 23e3))


def test_without_a_reference_speed_the_heat_is_that_of_iso_15312(one):
    # 0.016 W/mm² over both seats, at 70 °C in air of 20 °C. Grease of 150 mm²/s counts as the oil.
    b = one(series="62")
    (n,) = thermal_speed(b, 1150, 0, viscosity_at_40(12, 70), "oil_bath")
    moment = 1e-7 * 2 * (12 * n) ** (2 / 3) * 70**3 + 0.0009 * 0.05**0.5 * 1150 * 70
    assert pi * n / 30_000 * moment == approx(0.016 * pi * 20 * 140, rel=1e-4)
    assert thermal_speed(b, 1150, 0, 150, "grease") == approx(n, rel=1e-4)


# SKF PUB 17000/1 (2018), p. 113, and SKF 6000, Lubrication, table 1.
# Each has bf, and n·dm in thousands at C/P of 15, 8 and 4.
LARGE = {"d": 641, "D": 960}


@pytest.mark.parametrize(
    ("type", "fields", "Fa", "bf", "limits"),
    [
        ("deep_groove_ball", {}, 0, 1, [500, 400, 300]),
        ("deep_groove_ball", {"series": "160"}, 0, 1, [500, 400, 300]),
        ("angular_contact_ball", {}, 0, 1, [500, 400, 300]),
        ("self_aligning_ball", {}, 0, 1, [500, 400, 300]),
        ("cylindrical_roller", {"design": "NU"}, 0, 1.5, [450, 300, 150]),
        ("cylindrical_roller", {"design": "N"}, 0, 1.5, [450, 300, 150]),
        ("cylindrical_roller", {"design": "NJ"}, 0, 2, [300, 200, 100]),
        ("cylindrical_roller", {"design": "NJ"}, 1, 4, [200, 120, 60]),
        ("cylindrical_roller_full_complement", {}, 0, 4, [20, 20, 20]),
        ("needle_roller", {}, 0, 3, [350, 200, 100]),
        ("tapered_roller", {}, 0, 2, [350, 300, 200]),
        ("spherical_roller", {"series": "222"}, 300, 2, [350, 200, 100]),
        ("spherical_roller", {"series": "223"}, 300, 2, [250, 150, 80]),
        ("spherical_roller", {"series": "241"}, 300, 2, [150, 80, 50]),
        ("spherical_roller", {"series": "239", "d": 640, "D": 960}, 0, 2, [350, 200, 100]),
        ("spherical_roller", {"series": "239"} | LARGE, 0, 2, [230, 130, 65]),
        ("spherical_roller", {"series": "230"} | LARGE, 0, 2, [170, 100, 50]),
        ("spherical_roller", {"series": "241"} | LARGE, 0, 2, [100, 50, 30]),
        *(("spherical_roller", {"series": s}, 301, 6, [150, 50, 30]) for s in ("222", "223", "241")),
        ("toroidal_roller", {}, 0, 2, [350, 200, 100]),
        ("thrust_ball", {}, 0, 2, [200, 150, 100]),
        ("cylindrical_roller_thrust", {}, 0, 10, [100, 60, 30]),
        ("spherical_roller_thrust", {}, 0, 4, [200, 120, 60]),
    ],
)
def test_speed_limits_and_intervals_for_grease(one, type, fields, Fa, bf, limits):
    b = one(type, C=120e3, e=0.3, **fields).take([0] * 5)
    P, (light, normal, heavy) = 120e3 / np.array([15, 11.5, 8, 6, 4]), limits
    between = [light, (light + normal) / 2, normal, (normal + heavy) / 2, heavy]
    assert grease.grease_speed_limit(b, P, 1000, Fa) * b.dm / 1000 == approx(between)

    # Our curve fit gives 20 000 h at n·dm·bf = 100 000, and a tenth of that a third of a million further on.
    cool = grease.relubrication_interval(b, P, 1000, Fa, (1e5 + 1e6 / 3) / bf / b.dm, 20)
    no_cage, gains_nothing = "full" in type, "full" in type or "roller_thrust" in type
    hours = 2000 * (0.1 if no_cage else 1) * (1 if gains_nothing else 2) * (0.5 if b.d[0] > 300 else 1)
    assert cool.hours[::2] == approx([hours, 0.5 * hours, 0.2 * hours])
