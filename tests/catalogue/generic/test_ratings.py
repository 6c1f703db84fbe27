"""The ISO 281, ISO 76 and ISO 15312 formulas, against published values and independent calculation."""

import numpy as np
import pytest

from wizard.mechanics.rolling import ratings, reference_speed
from wizard.mechanics.rolling.ratings import Geometry, load_ratings


def test_6205_from_its_balls_has_the_textbooks_ratings():
    inside = Geometry(rows=1, elements=9, diameter=7.938, length=0, pitch=39.04, angle=0)
    assert load_ratings("radial_ball", inside, bm=1.3) == pytest.approx((14_000, 7_850), rel=0.01)
    assert ratings.static_factor("radial_ball", inside.gamma) == pytest.approx(13.9, abs=0.05)


@pytest.mark.parametrize(
    ("fc", "gamma", "published"),
    [
        (ratings.radial_ball_fc, [0.05, 0.1, 0.2], [46.7, 55.5, 59.9]),
        (ratings.radial_roller_fc, [0.1, 0.2], [84.2, 88.7]),
        (ratings.thrust_ball_fc, [0.01, 0.05, 0.1], [36.7, 59.5, 73.3]),
        (lambda gamma: ratings.thrust_roller_fc(gamma, 90), [0.04, 0.1, 0.18], [143.4, 175.7, 200.3]),
        (lambda gamma: ratings.thrust_roller_fc(gamma, 50), [0.04, 0.1, 0.18], [148.3, 175.5, 184.1]),
    ],
)
def test_fc_gives_the_standards_table(fc, gamma, published):
    assert fc(np.array(gamma)) == pytest.approx(published, rel=0.01)


def ball_load_at_stress(rolling_curvature, cross_curvature, stress):
    """Load on a steel ball of diameter 1 for a peak Hertz stress, given the two curvature sums."""
    phi = (np.arange(2000) + 0.5) * np.pi / 4000
    low, high = 1.0001, 50.0
    for _ in range(50):
        k = (low + high) / 2
        root = np.sqrt(1 - (1 - 1 / k**2) * np.sin(phi) ** 2)
        K, E = np.mean(1 / root) * np.pi / 2, np.mean(root) * np.pi / 2
        low, high = (k, high) if (k**2 * E - K) / (K - E) < rolling_curvature / cross_curvature else (low, k)
    modulus = 207_000 / (1 - 0.3**2)
    b_per_cube_root_load = (6 * E / (np.pi * k * modulus * (rolling_curvature + cross_curvature))) ** (1 / 3)
    return (2 * np.pi * k * b_per_cube_root_load**2 * stress / 3) ** 3


@pytest.mark.parametrize("gamma", [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35])
def test_static_factors_follow_from_hertz_theory(gamma):
    """ISO 76: 4200 MPa, or 4600 if self-aligning; a radial bearing's heaviest ball takes 5 Fr / Z."""
    inner = ball_load_at_stress(2 / (1 - gamma), 2 - 1 / 0.52, 4200)
    outer = ball_load_at_stress(2 / (1 + gamma), 2 - 1 / 0.53, 4200)
    sphere = ball_load_at_stress(2 / (1 + gamma), 2 / (1 + gamma), 4600)
    assert ratings.static_factor("radial_ball", gamma) == pytest.approx(min(inner, outer) / 5, rel=0.02)
    assert ratings.static_factor("self_aligning_ball", gamma) == pytest.approx(sphere / 5, rel=0.03)


def test_thrust_ball_static_factor_follows_from_hertz_theory():
    # At 90° the track has no curvature along its length, whatever the pitch diameter.
    inside = Geometry(rows=1, elements=20, diameter=7.0, length=0, pitch=50.0, angle=90)
    per_ball = ball_load_at_stress(2, 2 - 1 / 0.54, 4200) * 7.0**2
    assert load_ratings("thrust_ball", inside, bm=1.3)[1] == pytest.approx(20 * per_ball, rel=0.01)


def test_large_balls_join_the_small_ball_formula():
    below, above = (
        load_ratings("radial_ball", Geometry(1, 10, Dw, 0, 150, 0), 1.3)[0] for Dw in (25.39, 25.41)
    )
    assert above == pytest.approx(below, rel=0.003)
    doubled = load_ratings("radial_ball", Geometry(1, 10, 50.82, 0, 300, 0), 1.3)[0]
    assert doubled / above == pytest.approx(2**1.4)


def test_roller_ratings_by_hand():
    # 16 rollers 10 × 12 on 100 mm, so γ = 0.1: 12^(7/9) = 6.908, 16^0.75 = 8, 10^(29/27) = 11.86.
    rollers = 6.908 * 8 * 11.86
    radial = load_ratings("radial_roller", Geometry(1, 16, 10, 12, 100, 0), bm=1.1)
    assert radial == pytest.approx((1.1 * 84.2 * rollers, 44 * 0.9 * 1920), rel=0.003)
    thrust = load_ratings("thrust_roller", Geometry(1, 16, 10, 12, 100, 90), bm=1.0)
    assert thrust == pytest.approx((175.7 * rollers, 220 * 1920), rel=0.003)


@pytest.mark.parametrize(
    ("dm", "ball", "expected"), [(50, True, 1000), (400, True, 500), (50, False, 2683), (1000, False, 1345)]
)
def test_fatigue_limit(dm, ball, expected):
    assert ratings.fatigue_limit(22_000, dm, ball) == pytest.approx(expected, rel=0.001)


def test_reference_speed_balances_the_heat():
    area, dm, C0 = np.array([3600.0, 200_000.0]), np.array([38.5, 400.0]), np.array([7850.0, 3e6])
    n = reference_speed.reference_speed(reference_speed.RADIAL, area, dm, C0, 2.0, 0.0003)
    torque_Nm = (1e-7 * 2.0 * (12 * n) ** (2 / 3) * dm**3 + 0.0003 * 0.05 * C0 * dm) / 1000
    assert torque_Nm * 2 * np.pi * n / 60 == pytest.approx(
        [0.016 * 3600, 0.016 * 4**-0.34 * 200_000], rel=1e-6
    )
