"""A full journal bearing: laminar, rigid, aligned and at one viscosity. c is always the radial clearance.

The film starts at the widest gap. It ruptures by the Reynolds condition, as in Raimondi and Boyd's charts,
or else at the narrowest gap (Gümbel), as in the machine design textbook, ch. 5, whose equations are cited.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from wizard.mechanics.arrays import Array
from wizard.mechanics.plain.reynolds import Field, chart_nodes, smooth_chart, solve

GRID = (72, 12)  # cells along the film, and across half of its width
LEAST_ECCENTRICITY, MOST_ECCENTRICITY = 0.005, 0.97
_CHART_NODES = 12


class Land(NamedTuple):
    length_ratio: float  # L/D
    gumbel: bool = False


@dataclass(frozen=True)
class Film:
    """The dimensionless state of the film."""

    sommerfeld: float  # (r/c)²·η·n/p
    eccentricity: float
    attitude: float  # degrees
    inflow: float  # Q/(r·c·n·L)
    side_share: float  # Qs/Q
    pressure_ratio: float  # p/pmax

    @property
    def friction(self) -> float:
        """(r/c)·f on the journal. The ruptured part shears as if full, which errs on the high side."""
        e = self.eccentricity
        shear = 2 * math.pi**2 * self.sommerfeld / math.sqrt(1 - e * e)
        return shear + e * math.sin(math.radians(self.attitude)) / 2


def _field(eccentricities: Array, land: Land, grid: tuple[int, int]) -> Field:
    e = eccentricities[:, None]
    # Even steps of Sommerfeld's angle crowd the nodes into the thin film. No film reaches 270° of it.
    half = np.linspace(0, (0.5 if land.gumbel else 0.75) * np.pi, grid[0] + 1)
    theta = 2 * np.arctan2(np.sqrt(1 + e) * np.sin(half), np.sqrt(1 - e) * np.cos(half))
    whole_to = grid[0] if land.gumbel else int(0.74 * grid[0])
    return solve(theta, lambda x: 1 + e * np.cos(x), 1 / land.length_ratio, grid[1], whole_to)


def films_at(eccentricities: Array, land: Land, grid: tuple[int, int] = GRID) -> list[Film]:
    """The film at each eccentricity, by our numerical solution of the Reynolds equation, eq. 5.39."""
    field = _field(eccentricities, land, grid)
    along, normal = field.integral(-np.cos(field.x)), field.integral(np.sin(field.x))
    load = np.hypot(along, normal)
    columns = (
        1 / (6 * np.pi * load),
        eccentricities,
        np.degrees(np.arctan2(normal, along)),
        np.pi * field.inflow,
        field.side_flow / field.inflow,
        load / 2 / field.peak()[1],
    )
    return [Film(*row) for row in np.array(columns).T.tolist()]


@lru_cache(maxsize=64)
def _chart(land: Land) -> Array:
    """Rows of -ln S, logit ε, attitude, inflow, ln side share and p/pmax; all are smooth in logit ε."""
    low, high = (math.log(e / (1 - e)) for e in (LEAST_ECCENTRICITY, MOST_ECCENTRICITY))
    logits = chart_nodes(low, high, _CHART_NODES)
    rows = [
        (-math.log(f.sommerfeld), logit, f.attitude, f.inflow, math.log(f.side_share), f.pressure_ratio)
        for logit, f in zip(logits, films_at(1 / (1 + np.exp(-logits)), land), strict=True)
    ]
    return smooth_chart(np.array(rows).T)


def least_sommerfeld(land: Land) -> float:
    """The lowest Sommerfeld number that has a film: that of the solver's greatest eccentricity, 0.97."""
    return math.exp(-_chart(land)[0, -1])


def film_for(sommerfeld: float, land: Land) -> Film | None:
    """The film that carries the load, or None where its eccentricity would pass 0.97.

    For L/D of 0.25 to 2, eccentricity to 0.9 and a Reynolds number to 1000; the rules warn beyond those.
    """
    chart, load = _chart(land), -math.log(sommerfeld)
    if load > chart[0, -1] + 1e-9:
        return None
    logit, attitude, inflow, side, ratio = (float(np.interp(load, chart[0], row)) for row in chart[1:])
    # Nearly centred, the equation is linear: eccentricity and side flow go with the load.
    scale = math.exp(min(load - chart[0, 0], 0))
    return Film(sommerfeld, scale / (1 + math.exp(-logit)), attitude, inflow, scale * math.exp(side), ratio)


def pressure_profile(film: Film, land: Land) -> tuple[Array, Array]:
    """The curve to plot: degrees from the widest gap, and the middle plane's pressure over the mean."""
    field = _field(np.array([max(film.eccentricity, LEAST_ECCENTRICITY)]), land, GRID)
    shape = field.pressure[0, :, 0] / field.peak()[1][0]
    return np.append(np.degrees(field.x[0]), 360), np.append(shape / film.pressure_ratio, 0)


def petroff_power(eta: float, n: float, bore: float, length: float, c: float) -> float:
    """The watts lost by a centred journal, from Petroff's eq. 5.14."""
    return 2 * math.pi * eta * (bore / 2) ** 3 * length * (2 * math.pi * n) ** 2 / c


def hole_flow(eta: float, feed_pressure: float, gap: float, hole_over_length: float) -> float:
    """The oil fed by a hole of 0.1 to 0.8 of the length (section 5.4.3). `gap` is the film there."""
    a = hole_over_length
    return 8 * gap**3 / eta * feed_pressure * (0.277 * a**3 - 0.253 * a**2 + 0.176 * a + 0.008)


def groove_flow(eta: float, feed_pressure: float, c: float, bore: float, land: float, e: float) -> float:
    """The oil fed from a groove all round the middle, out of both ends (section 5.4.3)."""
    return math.pi * c**3 * bore / (6 * eta * land) * (1 + 1.5 * e * e) * feed_pressure
