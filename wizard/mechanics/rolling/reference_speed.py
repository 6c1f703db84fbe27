"""Thermal reference speed by the ISO 15312 heat balance, as Schaeffler HR 1 (p. 62) states it.

It is the speed at which a bearing in an oil bath settles at 70 °C in 20 °C surroundings, under a
reference load. Lengths are in mm, loads in N and speeds in r/min.
"""

from typing import NamedTuple

import numpy as np

from wizard.mechanics.arrays import Array, Values


class Conditions(NamedTuple):
    load_share: float  # of C0
    viscosity: float  # mm²/s
    heat_flow: float  # W/mm², up to the large area
    large_area_exponent: float


RADIAL = Conditions(0.05, 12.0, 0.016, -0.34)
THRUST = Conditions(0.02, 24.0, 0.020, -0.16)
_LARGE_AREA = 50_000.0
_NEWTON_STEPS = 6


def radial_seat_area(d: Values, D: Values, B: Values) -> Values:
    """The area in mm² that sheds a radial bearing's heat: its bore and its outside."""
    return np.pi * B * (D + d)


def thrust_seat_area(d: Values, D: Values) -> Values:
    """The area in mm² that sheds a thrust bearing's heat: its two faces."""
    return np.pi / 2 * (D**2 - d**2)


def spherical_thrust_seat_area(d: Values, D: Values) -> Values:
    """The area in mm² of the washers' faces. Their inner diameters d1 and D1 are our estimates."""
    d1, D1 = d + 0.75 * (D - d), d + 0.4 * (D - d)
    return np.pi / 4 * (D**2 + d1**2 - D1**2 - d**2)


def reference_heat(conditions: Conditions, area: Values) -> Array:
    """The watts that the seats shed at the reference temperatures. Over 50 000 mm², each mm² sheds less."""
    return conditions.heat_flow * np.maximum(area / _LARGE_AREA, 1.0) ** conditions.large_area_exponent * area


def reference_speed(
    conditions: Conditions, area: Values, dm: Values, C0: Values, f0: Values, f1: Values
) -> Array:
    """The reference speed: the n that solves (π·n/30000)·[1e-7·f0·(ν·n)^(2/3)·dm³ + f1·P1·dm] = q·area."""
    heat = reference_heat(conditions, area)
    viscous = np.pi / 30_000 * 1e-7 * f0 * conditions.viscosity ** (2 / 3) * dm**3
    loaded = np.pi / 30_000 * f1 * conditions.load_share * C0 * dm
    # Either loss alone gives too high a speed, from which Newton's method descends without overshoot.
    n = np.minimum((heat / viscous) ** 0.6, heat / loaded)
    for _ in range(_NEWTON_STEPS):
        drag = viscous * n ** (2 / 3)
        n = n - ((drag + loaded) * n - heat) / (5 / 3 * drag + loaded)
    return n
