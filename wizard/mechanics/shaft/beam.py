"""A plain beam on two simple supports. N and mm.

A vector across the shaft is a complex number: seen from A, 1 points down and 1j to the right.
"""

import math
from typing import Any, NamedTuple

from wizard.mechanics.arrays import Values


class PointLoad(NamedTuple):
    at: float
    force: complex = 0
    couple: complex = 0  # N·mm; it points the way that it pushes end B
    thrust: float = 0  # towards B


def support_loads(load: PointLoad, at_a: Values, at_b: Values) -> tuple[Any, Any]:
    """What the shaft puts on each support, by statics. The reactions are equal and opposite."""
    on_b = (load.force * (load.at - at_a) + load.couple) / (at_b - at_a)
    return load.force - on_b, on_b


def support_slopes(load: PointLoad, span: float) -> tuple[complex, complex]:
    """E·I times the slope at each support, by Euler-Bernoulli bending.

    An overhung load bends the span only by its moment about the nearer support.
    """
    x, L = min(max(load.at, 0), span), span
    couple = load.couple + load.force * (load.at - x)
    at_a = load.force * x * (L - x) * (2 * L - x) + couple * (2 * L**2 - 6 * L * x + 3 * x**2)
    at_b = -load.force * x * (L**2 - x**2) - couple * (L**2 - 3 * x**2)
    return at_a / (6 * L), at_b / (6 * L)


def seat_moments(load: PointLoad, span: float) -> tuple[complex, complex]:
    """The bending moment in the shaft at each support, which only an overhung load makes."""
    at_a, at_b = (load.couple + load.force * (load.at - seat) for seat in (0, span))
    return at_a if load.at < 0 else 0, at_b if load.at > span else 0


def equivalent_stress(moment: Values, torque: Values, diameter: Values, bore_ratio: float = 0) -> Values:
    """A round shaft's nominal stress in N/mm², by von Mises, from bending and torsion in N·mm."""
    return (moment**2 + 0.75 * torque**2) ** 0.5 * diameter / 2 / second_moment(diameter, bore_ratio)


def second_moment(diameter: Values, bore_ratio: float = 0) -> Values:
    """I of a round shaft in mm⁴, solid or hollow."""
    return math.pi / 64 * diameter**4 * (1 - bore_ratio**4)
