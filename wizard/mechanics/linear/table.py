"""Share a load among the carriages of a rigid table, all equally stiff. Forces in N, lengths in mm."""

from itertools import product
from typing import NamedTuple

import numpy as np


class Layout(NamedTuple):
    rails: int
    carriages: int  # as many on each rail; or three, with the odd one midway along the rail nearer the load
    length: float  # between the first carriage and the last
    width: float  # between the rails


class Carriage(NamedTuple):
    x: float  # along the travel, from the middle of the carriages
    y: float
    radial: float  # positive presses it onto the rail
    lateral: float


class Sharing(NamedTuple):
    carriages: list[Carriage]
    moments: tuple[float, float, float]  # roll, pitch and yaw that each carriage takes itself, N·m


def share(layout: Layout, force: tuple[float, float, float], at: tuple[float, float, float]) -> Sharing:
    """Each carriage's share of a force, by statics. The drive acts at the carriages' middle.

    `force` is along the travel, sideways and onto the rails. A moment is taken by couples between the
    carriages or, where there is no lever, by each carriage itself.
    """
    (along, side, down), (x, y, z) = force, at
    count, (xs, ys) = layout.carriages, _places(layout)
    across = ys - ys.mean()
    roll, pitch, yaw = down * (y - ys.mean()) + side * z, down * x + along * z, side * x - along * y

    def couple(moment: float, arms: np.ndarray) -> np.ndarray:
        return moment * arms / (arms @ arms) if arms.any() else arms

    def left(moment: float, arms: np.ndarray) -> float:
        return 0.0 if arms.any() else abs(moment) / count / 1000

    radial = down / count + couple(pitch, xs) + couple(roll, across)
    lateral = side / count + couple(yaw, xs)
    carriages = [Carriage(*row) for row in np.column_stack([xs, ys, radial, lateral]).round(9).tolist()]
    return Sharing(carriages, (left(roll, ys), left(pitch, xs), left(yaw, xs)))


def both_ways(
    layout: Layout, force: tuple[float, float, float], at: tuple[float, float, float]
) -> list[Sharing]:
    """The sharing for each direction of the forces along the travel and sideways."""
    along, side, down = force
    return [
        share(layout, (a, s, down), at) for a, s in dict.fromkeys(product((along, -along), (side, -side)))
    ]


def _places(layout: Layout) -> tuple[np.ndarray, np.ndarray]:
    if (layout.rails, layout.carriages) == (2, 3):
        return np.array([0, 0.5, -0.5]) * layout.length, np.array([0.5, -0.5, -0.5]) * layout.width
    per_rail = layout.carriages // layout.rails
    xs, ys = _spread(per_rail, layout.length), _spread(layout.rails, layout.width)
    return np.tile(xs, layout.rails), np.repeat(ys, per_rail)


def _spread(count: int, span: float) -> np.ndarray:
    return np.linspace(span / 2, -span / 2, count) if count > 1 else np.zeros(1)
