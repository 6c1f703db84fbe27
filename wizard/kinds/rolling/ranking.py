"""Score the bearings that pass on life, friction and size, and pick the short list."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.numerals import figure
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.narrowing import asked_types
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.search import type_index
from wizard.mechanics.arrays import Array, Values
from wizard.model.bearing_table import BearingTable
from wizard.model.results.rolling import FieldPoint, Score

_FIELD_POINTS = 100
_SAME_PART = ("type", "design", "seal", "tapered_bore", "d", "D", "B")
_DOUBLINGS = 4  # this many doublings away from the best cost a criterion's whole weight


@dataclass(frozen=True)
class Ranking:
    order: NDArray[np.intp]  # the rows that pass, best first
    points: dict[str, Array]  # by criterion
    penalty: Array

    def score(self, row: int) -> Score:
        return score_of(self.points, self.penalty, row)


def score_of(points: dict[str, Array], penalty: Array, row: int) -> Score:
    parts = points | {"penalty": penalty, "total": sum(points.values()) - penalty}
    return Score(**{name: round(column.item(row), 2) for name, column in parts.items()})


def weights(job: RollingJob) -> dict[str, float]:
    given = {name: job[f"{name}_weight"] for name in ("life", "friction", "size")}
    return {name: 100 * weight / sum(given.values()) for name, weight in given.items()}


def ranking_method(job: RollingJob) -> str:
    margin = "life" if job["sizing"] == "life" else "static safety (in place of life)"
    return (
        "Only bearings that pass every check are ranked. The best on each criterion gets its full weight, "
        f"and each halving of {margin}, or doubling of friction or of size (D²·B), costs a quarter of it. "
        f"A margin over {figure(job['life_cap'])} times the requirement earns nothing. Friction includes an "
        "estimate for rubbing seals in the housing. The rules' penalty points are then taken off."
    )


def doublings_of(job: RollingJob, used: Values, friction: Values, size: Values) -> dict[str, Array]:
    """Each criterion's cost as a logarithm to base 2, so that the order of two never depends on a third."""
    costs = {"life": np.maximum(used, 1 / job["life_cap"]), "friction": friction, "size": size}
    return {name: np.log2(np.clip(cost, 1e-30, 1e30)) for name, cost in costs.items()}


def points_of(job: RollingJob, doublings: dict[str, Array], best: dict[str, float]) -> dict[str, Array]:
    return {name: w * (1 - (doublings[name] - best[name]) / _DOUBLINGS) for name, w in weights(job).items()}


def rank(field: Assessment) -> Ranking:
    job, b, running, rows = field.job, field.bearings, field.running, np.flatnonzero(field.passed)
    used = field.limits["life" if job["sizing"] == "life" else "static_safety"].utilisation()
    doublings = doublings_of(job, used, running.friction.total + running.housing_seal_moment, b.D**2 * b.B)
    points = points_of(job, doublings, {name: d[rows].min(initial=100) for name, d in doublings.items()})
    total = np.round(sum(points.values()) - field.penalty, 6)
    return Ranking(rows[np.lexsort((b.d[rows], b.B[rows], b.D[rows], -total[rows]))], points, field.penalty)


def short_list(assessment: Assessment, ranking: Ranking, top: int) -> list[int]:
    """The best of each type. Where the case names its types, or only one passes, other sizes follow.

    Imported offers that compete with a listed bearing follow too, as far as `top` allows.
    """
    b, order = assessment.bearings, ranking.order
    chosen = _first_of_each(b.lookup(type_index)[order], top)
    if asked_types(assessment.job.case) or len(chosen) == 1 < top:
        others = [
            place for place in _first_of_each(b.basic_designation[order], 2 * top) if place not in chosen
        ]
        chosen = sorted(chosen[:top] + others[: max(top - len(chosen), 0)])
    return order[_with_competing_offers(b.take(order), chosen, top)].tolist()


def _with_competing_offers(ranked: BearingTable, chosen: list[int], top: int) -> list[int]:
    """Other imported rows of the same type, size and closure. They displace only a type's further sizes."""
    imported = ranked.rating_source == "imported"
    if not imported.any():
        return chosen
    leaders = [chosen[place] for place in _first_of_each(ranked.type[chosen], top)]
    listed = dict.fromkeys(leaders)
    for place in chosen:
        alike = [getattr(ranked, name) == getattr(ranked, name)[place] for name in _SAME_PART]
        listed |= dict.fromkeys([place, *np.flatnonzero(imported & np.all(alike, axis=0)).tolist()])
    return sorted(list(listed)[:top])


def field_points(assessment: Assessment, ranking: Ranking) -> list[FieldPoint]:
    b, order = assessment.bearings, ranking.order
    rows = order[_first_of_each(b.basic_designation[order], _FIELD_POINTS)]
    life, friction = assessment.endurance.life[rows], assessment.running.friction.total[rows]
    no_worse = (life[:, None] >= life) & (friction[:, None] <= friction)
    on_front = ~np.atleast_1d((no_worse & ~no_worse.T).any(axis=0))
    columns = (column.tolist() for column in (b.designation[rows], b.type[rows], life, friction, on_front))
    return [
        FieldPoint(designation=name, type=bearing_type, life_h=hours, friction_Nmm=moment, on_front=front)
        for name, bearing_type, hours, moment, front in zip(*columns, strict=True)
    ]


def _first_of_each(names: NDArray[Any], most: int) -> list[int]:
    places: dict[str, int] = {}
    for place, name in enumerate(names.tolist()):
        places.setdefault(name, place)
        if len(places) == most:
            break
    return list(places.values())
