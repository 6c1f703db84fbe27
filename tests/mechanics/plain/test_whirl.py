"""The whirl threshold, against the eigenvalues of a rotor on a film that is integrated numerically."""

import math

import numpy as np
import pytest

from tests.kinds.plain.plain_cases import answered, journal
from wizard.mechanics.plain.whirl import whirl_number

ANGLES = (np.arange(20000) + 0.5) * 2 * np.pi / 20000
NORMALS = np.array([np.cos(ANGLES), np.sin(ANGLES)])


def film_force(state):
    """Short-bearing theory in fixed axes, with lengths over the clearance and time times ω."""
    (x, y), velocity = state[:2], state[2:]
    gap = 1 - state[:2] @ NORMALS
    wedge = x * NORMALS[1] - y * NORMALS[0]
    pressure = np.maximum(-(wedge - 2 * velocity @ NORMALS) / gap**3, 0)
    return -(NORMALS * pressure).mean(axis=1)


def growth_rate(e, number):
    rest = np.array([e, 0, 0, 0.0])
    mass = number**2 * np.hypot(*film_force(rest))
    slopes = (
        np.array([film_force(rest + step) - film_force(rest - step) for step in 1e-5 * np.eye(4)]).T / 2e-5
    )
    return np.linalg.eigvals(np.vstack([np.eye(4)[2:], slopes / mass])).real.max()


@pytest.mark.parametrize("e", [0.05, 0.3, 0.5, 0.7])
def test_the_rotor_turns_unstable_at_the_threshold(e):
    assert growth_rate(e, 0.98 * whirl_number(e)) < 0 < growth_rate(e, 1.02 * whirl_number(e))


def test_a_heavily_loaded_journal_never_whirls():
    assert whirl_number(0.8) == math.inf and growth_rate(0.8, 30) < 0


def whirl_warnings(speed):
    result = answered(journal("3 kN", speed, bore=80, length=40, clearance_ratio=0.002, viscosity_40=32))
    return [check for check in result.checks if check.name == "whirl_speed" and check.status == "warn"]


def test_a_light_rotor_at_turbine_speed_is_warned():
    # ω·√(c/g) is 3.6 at 12 000 r/min, and 0.9 at 3000.
    assert whirl_warnings(12000) and not whirl_warnings(3000)
