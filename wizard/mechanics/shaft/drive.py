"""The forces that gears, belts and masses put on a shaft. N, mm, N·m, kW, r/min, kg and degrees."""

import math
from typing import NamedTuple

GRAVITY = 9.80665


class ToothForces(NamedTuple):
    tangential: float
    radial: float
    axial: float


def torque_of(power: float, speed: float) -> float:
    """The torque that carries a power at a speed: T = P/ω."""
    return 30_000 * power / (math.pi * speed) if power else 0.0


def tangential_force(torque: float, diameter: float) -> float:
    """The force that carries a torque at a pitch circle, Ft = 2·T/d. It is also a belt's effective pull."""
    return 2000 * torque / diameter


def tooth_forces(torque: float, diameter: float, pressure_angle: float, helix_angle: float) -> ToothForces:
    """The forces on an involute gear on parallel shafts, from its normal pressure angle.

    Fr = Ft·tan αn/cos β and Fa = Ft·tan β. With tan 20° = 0.364, cos 15° = 0.966 and tan 15° = 0.268:

    >>> [round(force) for force in tooth_forces(100, 200, 20, 15)]
    [1000, 377, 268]
    """
    Ft, helix = tangential_force(torque, diameter), math.radians(helix_angle)
    return ToothForces(
        Ft, Ft * math.tan(math.radians(pressure_angle)) / math.cos(helix), Ft * math.tan(helix)
    )


def unbalance_force(mass: float, eccentricity: float, speed: float) -> float:
    """The rotating force of a mass off the axis: F = m·e·ω²."""
    return mass * eccentricity / 1000 * (math.pi * speed / 30) ** 2
