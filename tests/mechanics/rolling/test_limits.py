"""Expected values are the catalogue's formulas and tables, worked separately in kN."""

from math import inf

import pytest
from pytest import approx

from wizard.mechanics.rolling import limits
from wizard.mechanics.rolling.speed_corrections import speed_correction


@pytest.mark.parametrize(
    ("type", "conditions", "s0"),
    [
        ("deep_groove_ball", (True, "normal", "normal"), 1),
        ("tapered_roller", (True, "normal", "high"), 3.5),
        ("spherical_roller", (True, "shock", "unimportant"), 2.5),
        ("thrust_ball", (False, "smooth", "high"), 0.4),
        ("spherical_roller_thrust", (False, "smooth", "normal"), 4),
    ],
)
def test_required_static_safety(one, type, conditions, s0):
    assert limits.required_static_safety(one(type), *conditions) == s0


@pytest.mark.parametrize(
    ("type", "fields", "oil", "kN", "axial"),
    [
        ("deep_groove_ball", {"kr": 0.025}, False, 0.025 * 16 * 0.49, False),
        ("deep_groove_ball", {}, False, 0.35, False),
        ("angular_contact_ball", {"A": 0.012}, False, 0.048, True),
        ("angular_contact_ball_pair", {"kr": 0.095}, False, 0.095 * 16 * 0.49, False),
        ("cylindrical_roller", {"kr": 0.15, "reference_speed": 8000}, True, 0.15 * 7 * 0.49, False),
        ("tapered_roller", {"premium": True}, True, 0.017 * 35, False),
        ("spherical_roller", {"reference_speed": 2500}, False, 0.23, False),
        ("spherical_roller", {"reference_speed": 2500}, True, 0.069 * (1 + 2 * 0.5**0.5), False),
        ("cylindrical_roller_thrust", {"A": 0.05}, True, 0.0115 + 0.2, True),
        ("spherical_roller_thrust", {"A": 0.1, "series": "292"}, True, 1.8 + 0.4, True),
    ],
)
def test_minimum_load(one, type, fields, oil, kN, axial):
    result = limits.minimum_load(one(type, **fields), 1000, 2000, 32, oil)
    assert (result.required[0], result.axial[0]) == (approx(1000 * kN), axial)


NJ = {"design": "NJ", "series": "NJ 2", "C0": 70e3}


@pytest.mark.parametrize(
    ("type", "fields", "Fr", "n", "kN"),
    [
        ("deep_groove_ball", {"series": "62"}, 0, 1000, 11.5),
        ("deep_groove_ball", {"series": "60"}, 0, 1000, 5.75),
        ("deep_groove_ball", {"series": "62", "d": 12}, 0, 1000, 5.75),
        ("cylindrical_roller", {}, 5000, 1000, 0),
        ("toroidal_roller", {}, 5000, 1000, 0),
        ("cylindrical_roller", NJ, 2000, 0, 1),
        ("cylindrical_roller", NJ, 10e3, 100, 0.0045 * 90**1.5),
        ("cylindrical_roller", NJ, 10e3, 3000, 1.5 * 70e4 / (3000 * 140) - 1.5),
        ("cylindrical_roller", NJ, 30e3, 3000, 0),
        ("tapered_roller", {}, 0, 1000, inf),
    ],
)
def test_permissible_axial_load(one, type, fields, Fr, n, kN):
    assert limits.permissible_axial_load(one(type, **fields), Fr, n, True) == approx(1000 * kN)


@pytest.mark.parametrize(
    ("type", "N"), [("thrust_ball", 0), ("spherical_roller_thrust", 550), ("needle_roller", inf)]
)
def test_permissible_radial_load(one, type, N):
    assert limits.permissible_radial_load(one(type), 1000) == approx(N)


@pytest.mark.parametrize(
    ("type", "fields", "P0", "degrees"),
    [
        ("cylindrical_roller", {"series": "NU 22"}, 0, 3 / 60),
        ("self_aligning_ball", {"series": "23"}, 0, 3),
        ("self_aligning_ball", {"series": "23", "seal": "contact_seal"}, 0, 1.5),
        ("spherical_roller", {"series": "222 E"}, 0, 2),
        ("spherical_roller", {"series": "222", "d": 260, "D": 480}, 0, 1.5),
        ("spherical_roller_thrust", {"series": "294"}, 1000, 3),
        ("spherical_roller_thrust", {"series": "294"}, 2000, 1.5),
        ("spherical_roller_thrust", {"series": "294"}, 8000, 0.3),
        ("thrust_ball", {}, 0, 0),
    ],
)
def test_permissible_misalignment(one, type, fields, P0, degrees):
    b = one(type, **fields)
    assert limits.permissible_misalignment(b, P0) == approx(degrees)
    assert limits.misalignment_basis(b)[0].startswith("SKF")


def test_speed_corrections(one):
    # NTN's grease example reads 0.96 from its own chart at C/P = 10.8.
    assert speed_correction(one(C=21600), 2000, 2000, 0).factor == approx(0.96, rel=0.025)
    assert speed_correction(one(), 1000, 1000, 1000).factor == approx(0.908)
    assert speed_correction(one("angular_contact_ball"), 1000, 1000, 2000).f2 == approx(0.97)
    assert not speed_correction(one(), 1000, 0, 1000).in_range
    assert not speed_correction(one(), 10e3, 10e3, 0).in_range
