"""The Reynolds equation for a rectangular film whose thickness varies only along the sliding.

    d/dx(H³ dP/dx) + k² d/dz(H³ dP/dz) = dH/dx

z runs from 0 in the middle to 1 at the side, and P is zero on every edge. Finite volumes give a block
tridiagonal system. The film ruptures where P would be negative (the Reynolds condition), which an
active set finds. Many films are solved at once, along the first axis of every array.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from wizard.mechanics.arrays import Array


@dataclass(frozen=True)
class Field:
    x: Array  # films, along
    pressure: Array  # films, along, across
    across: Array  # the mean of the pressure across the width: films, along
    inflow: Array  # the mean of H - H³ dP/dx over the leading edge
    side_flow: Array  # out of both sides, on the same scale

    def integral(self, weight: Array | float = 1.0) -> Array:
        values = self.across * weight
        return ((values[:, 1:] + values[:, :-1]) / 2 * np.diff(self.x)).sum(axis=1)

    def peak(self) -> tuple[Array, Array]:
        """Place and size of the highest pressure, from a parabola through the three highest nodes."""
        middle = self.pressure[:, :, 0]
        around = middle.argmax(axis=1)[:, None] + np.array([-1, 0, 1])
        x0, x1, x2 = np.take_along_axis(self.x, around, 1).T
        p0, p1, p2 = np.take_along_axis(middle, around, 1).T
        rise = (p1 - p0) / (x1 - x0)
        bend = ((p2 - p1) / (x2 - x1) - rise) / (x2 - x0)
        place = (x0 + x1) / 2 - rise / (2 * bend)
        return place, p0 + (place - x0) * (rise + bend * (place - x1))


def solve(x: Array, film: Callable[[Array], Array], k: float, cells_across: int, whole_to: int) -> Field:
    """The pressure in each film. `film` gives H at any x; the first guess is whole up to `whole_to`."""
    z = np.sin(np.linspace(0, np.pi / 2, cells_across + 1))  # finest at the side, where P falls fastest
    dx, dz = np.diff(x), np.diff(z)
    widths = np.append(dz[0], dz[1:] + dz[:-1]) / 2
    H_face, H_node = film((x[:, 1:] + x[:, :-1]) / 2), film(x[:, 1:-1])
    along = H_face**3 / dx
    sideways = k**2 * H_node**3 * (dx[:, 1:] + dx[:, :-1]) / 2
    inward = np.append(0, 1 / dz[:-1])
    second = np.diag(inward + 1 / dz) - np.diag(inward[1:], 1) - np.diag(inward[1:], -1)
    blocks = sideways[..., None, None] * (second / widths[:, None])
    blocks += (along[:, 1:] + along[:, :-1])[..., None, None] * np.eye(cells_across)
    wedge = np.repeat(-np.diff(H_face)[..., None], cells_across, axis=2)

    P = np.pad(_with_rupture(blocks, along, wedge, whole_to), ((0, 0), (1, 1), (0, 1)))
    across = P[:, :, :-1] @ widths
    near, far = dz[-1], dz[-1] + dz[-2]
    fall = (P[:, 1:-1, -2] * far / near - P[:, 1:-1, -3] * near / far) / (far - near)
    return Field(x, P, across, H_face[:, 0] - along[:, 0] * across[:, 1], (sideways * fall).sum(axis=1))


def _with_rupture(blocks: Array, along: Array, wedge: Array, whole_to: int) -> Array:
    """A node leaves the film when its pressure is negative, and joins when more oil comes than goes."""
    whole = np.zeros(wedge.shape, dtype=bool)
    whole[:, :whole_to] = True
    P = np.zeros(wedge.shape)
    unsettled = np.arange(len(P))
    for _ in range(sum(wedge.shape[1:])):
        B, a, w, was = blocks[unsettled], along[unsettled], wedge[unsettled], whole[unsettled]
        P[unsettled] = found = _sweep(B, a, w, was)
        padded = np.pad(found, ((0, 0), (1, 1), (0, 0)))
        surplus = w - (B @ found[..., None])[..., 0]
        surplus += a[:, :-1, None] * padded[:, :-2] + a[:, 1:, None] * padded[:, 2:]
        whole[unsettled] = now = np.where(was, found >= 0, surplus > 1e-12)
        unsettled = unsettled[(now != was).any(axis=(1, 2))]
        if not unsettled.size:
            return P
    raise ArithmeticError("the film's rupture line did not settle")


def _sweep(blocks: Array, along: Array, wedge: Array, whole: Array) -> Array:
    """Block Thomas elimination, with P held at zero outside the film."""
    last = int(np.flatnonzero(whole.any(axis=(0, 2)))[-1]) + 1
    inverses = np.where(whole[..., None], blocks, np.eye(wedge.shape[2]))
    behind, ahead = np.where(whole, along[:, :-1, None], 0), np.where(whole, along[:, 1:, None], 0)
    P = np.where(whole, wedge, np.copysign(0, wedge))[..., None]
    for i in range(last):
        if i:
            inverses[:, i] -= behind[:, i, :, None] * inverses[:, i - 1] * ahead[:, i - 1, None, :]
            P[:, i] += behind[:, i, :, None] * P[:, i - 1]
        inverses[:, i] = np.linalg.inv(inverses[:, i])
        P[:, i] = inverses[:, i] @ P[:, i]
    for i in reversed(range(last - 1)):
        P[:, i] += inverses[:, i] @ (ahead[:, i, :, None] * P[:, i + 1])
    return P[..., 0]


def chart_nodes(low: float, high: float, count: int) -> Array:
    """Where to solve, so that `smooth_chart` can fill in between."""
    return low + (high - low) * (chebyshev.chebpts2(count) + 1) / 2


def smooth_chart(columns: Array, points: int = 600) -> Array:
    """Each row of values at the `chart_nodes`, at evenly spaced points over the same range."""
    count = columns.shape[1]
    fit = chebyshev.chebfit(chebyshev.chebpts2(count), columns.T, count - 1)
    return np.asarray(chebyshev.chebval(np.linspace(-1, 1, points), fit), dtype=float)
