"""Hertz contact of a steel ball in its grooves. N and mm."""

import math
from functools import cache

import numpy as np

from wizard.basics.resources import knowledge_toml

_ANGLES = (np.arange(64) + 0.5) * math.pi / 128  # midpoints over a quarter turn
_HALVINGS = 40


def _elliptic_integrals(ellipticity: float) -> tuple[float, float]:
    """Complete, of the first and the second kind."""
    root = np.sqrt(1 - (1 - ellipticity**-2) * np.sin(_ANGLES) ** 2)
    return math.pi / 2 * float(np.mean(1 / root)), math.pi / 2 * float(np.mean(root))


@cache
def ball_compliance(groove_radius: float) -> float:
    """How soft a ball is: its two contacts close by this times (Q²/Dw)^(1/3), by Hertz's theory.

    The groove's radius is given over Dw, and must pass 0.5. The raceways are taken as straight along the
    track: the inner one's curvature offsets the outer one's.
    """
    along, across = 0.5, groove_radius / (2 * groove_radius - 1)
    low, high = 1.0, 50.0
    for _ in range(_HALVINGS):
        k = (low + high) / 2
        first, second = _elliptic_integrals(k)
        low, high = (k, high) if (k**2 * second - first) / (first - second) < across / along else (low, k)
    steel = knowledge_toml("seats/constants.toml")["steel"]
    modulus = steel["modulus"] / (1 - steel["poisson"] ** 2)
    return 2 * first * (4.5 * (1 / along + 1 / across) / second / (math.pi * k * modulus) ** 2) ** (1 / 3)
