"""A plane inclined pad. The film falls from h0·(1 + α) to h0 over the length b; the width is a.

Equation numbers are those of the machine design textbook, ch. 5, which treats an infinitely wide pad.
A pad of finite width is solved numerically.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from wizard.mechanics.arrays import Array
from wizard.mechanics.plain.reynolds import Field, chart_nodes, smooth_chart, solve

GRID = (48, 14)  # cells along the pad, and across half of its width
LEAST_INCLINATION, MOST_INCLINATION = 0.05, 20.0
_CHART_NODES = 12


@dataclass(frozen=True)
class Wedge:
    """The dimensionless state of the film. Pressures are over 6ηUb/h0², and places over b."""

    inclination: float
    load: float  # the mean pressure
    peak: float
    peak_at: float
    centre: float  # of pressure: where a pivot belongs
    inflow: float  # Q/(U·h0·a)

    @property
    def friction(self) -> float:
        """The force on the runner over ηUab/h0: eq. 5.38, which holds for any width."""
        return 3 * self.inclination * self.load + math.log1p(self.inclination) / self.inclination


def _wide(alpha: float) -> Wedge:
    """Eq. 5.31 to 5.34; the centre is the first moment of eq. 5.32."""
    log, inlet = math.log1p(alpha), 1 + alpha
    load = (log / alpha - 2 / (2 + alpha)) / alpha
    moment = (inlet * (3 + alpha) * log - 3 * alpha - 2.5 * alpha**2) / (alpha**3 * (2 + alpha))
    place = inlet / (2 + alpha)
    return Wedge(alpha, load, alpha / (4 * inlet * (2 + alpha)), place, moment / load, place)


def _field(alphas: Array, aspect: float, grid: tuple[int, int]) -> Field:
    a = alphas[:, None]
    # The film thins by the same factor in each cell, and the cells are finer at both ends.
    steps = (1 - np.cos(np.linspace(0, np.pi, grid[0] + 1))) / 2
    x = (1 + a - (1 + a) ** (1 - steps)) / a
    return solve(x, lambda x: 1 + a * (1 - x), 2 / aspect, grid[1], grid[0])


def wedges_at(alphas: Array, aspect: float, grid: tuple[int, int] = GRID) -> list[Wedge]:
    """The film at each inclination. `aspect` is width over length: 0.2 to 10, or infinite."""
    if math.isinf(aspect):
        return [_wide(alpha) for alpha in alphas.tolist()]
    field = _field(alphas, aspect, grid)
    load, (place, peak) = field.integral(), field.peak()
    columns = (alphas, load, peak, place, field.integral(field.x) / load, field.inflow / 2)
    return [Wedge(*row) for row in np.array(columns).T.tolist()]


@lru_cache(maxsize=256)
def _chart(aspect: float) -> Array:
    """The logarithms of a wedge's fields, against ln α."""
    logs = chart_nodes(math.log(LEAST_INCLINATION), math.log(MOST_INCLINATION), _CHART_NODES)
    return smooth_chart(np.log([list(vars(w).values()) for w in wedges_at(np.exp(logs), aspect)]).T, 1200)


def wedge_at(alpha: float, aspect: float) -> Wedge:
    """The film at one inclination α, from 0.05 to 20. The rules warn over a Reynolds number of 600."""
    chart = _chart(round(aspect, 6))
    return Wedge(alpha, *(math.exp(np.interp(math.log(alpha), chart[0], row)) for row in chart[1:]))


def best_inclination(aspect: float) -> float:
    """The α that carries most on a given thinnest film."""
    chart = _chart(round(aspect, 6))
    return round(math.exp(chart[0, chart[1].argmax()]), 2)


def inclination_of_taper(load: float, aspect: float) -> float:
    """The α of a fixed taper t, where `load` is p·t²/(6ηUb) = W·α². It is held at the range's ends."""
    chart = _chart(round(aspect, 6))
    return math.exp(np.interp(math.log(load), chart[1] + 2 * chart[0], chart[0]))


def pressure_profile(alpha: float, aspect: float) -> tuple[Array, Array]:
    """The curve to plot: places along the middle of the pad, and the pressure there."""
    if math.isinf(aspect):
        x = np.linspace(0, 1, 61)
        return x, alpha * x * (1 - x) / ((2 + alpha) * (1 + alpha - alpha * x) ** 2)
    field = _field(np.array([alpha]), aspect, GRID)
    return field.x[0], field.pressure[0, :, 0]
