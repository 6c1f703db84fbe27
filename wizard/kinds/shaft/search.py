"""The best pairs for an arrangement: a field for each place, short lists, then pairs worked out in full."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from wizard.kinds.rolling.narrowing import rows_of_series
from wizard.kinds.rolling.ranking import rank
from wizard.kinds.rolling.rating.assessment import Assessment, assess
from wizard.kinds.rolling.search import wanted_rows
from wizard.kinds.shaft.pair_loads import PairLoads
from wizard.kinds.shaft.pairing import Pairs, exact_pairs, rough_pairs
from wizard.kinds.shaft.plan import Place, Plan
from wizard.mechanics.arrays import Flags, Rows
from wizard.model.bearing_table import BearingTable

_TYPES_AT_EACH_PLACE = {2: 6, 3: 3}  # by the number of places
_SIZES_OF_EACH_TYPE = {2: 6, 3: 3}
_BORES_OF_LEADING_TYPES = {2: 12, 3: 4}
_LEADING_TYPES = 3
_PAIRS_OF_EACH_SORT = 12
_PAIRS_IN_FULL = 150


@dataclass(frozen=True)
class Search:
    plan: Plan
    fields: dict[str, Assessment]
    considered: int
    pairs: Pairs | None  # None where a place has no bearing that passes

    @property
    def found(self) -> bool:
        return self.pairs is not None and bool(self.pairs.passed.any())


def search(plan: Plan, catalogue: BearingTable, only: Mapping[str, Flags] | None = None) -> Search:
    """Find an arrangement's best pairs. `only` keeps a place to some rows, and leaves the scores."""
    fields = {
        end: _field(plan, place, catalogue.take(only[end]) if only and end in only else catalogue)
        for end, place in plan.places.items()
    }
    orders = {end: _order(plan, end, field) for end, field in fields.items()}
    if not all(len(order) for order in orders.values()):
        return Search(plan, fields, 0, None)
    lists = _short_lists(fields, orders)
    grid = np.meshgrid(*lists.values(), indexing="ij")
    rough = rough_pairs(plan, fields, {end: rows.ravel() for end, rows in zip(lists, grid, strict=True)})
    order = np.argsort(np.where(rough.passed, -rough.merit, 1e6 - rough.merit), kind="stable")
    sorts = zip(
        *(types[order].tolist() for types in rough.of_each(lambda one: one.bearings.type)), strict=True
    )
    most = _PAIRS_IN_FULL if _one_sort(lists, fields) else _PAIRS_OF_EACH_SORT
    best = order[first_few(sorts, most)][:_PAIRS_IN_FULL]
    if not plan.layout and not (rough.memory["preload_method"][best] == "spring").any():
        # No bearing's load depends on its partner, so the figures of the fields stand.
        rows = {end: rows[best] for end, rows in rough.rows.items()}
        return Search(plan, fields, len(rough), rough_pairs(plan, fields, rows))
    tables = {end: table.take(best) for end, table in rough.loads.tables.items()}
    return Search(plan, fields, len(rough), exact_pairs(plan, tables, traced=False))


def _one_sort(lists: dict[str, Rows], fields: dict[str, Assessment]) -> bool:
    return all(len(set(fields[end].bearings.type[rows])) == 1 for end, rows in lists.items())


def first_few(keys: Iterable[Hashable], most: int) -> list[int]:
    """The places of the first `most` of each key."""
    seen: dict[Hashable, int] = {}
    places = []
    for place, key in enumerate(keys):
        if (count := seen.get(key, 0)) < most:
            seen[key] = count + 1
            places.append(place)
    return places


def _field(plan: Plan, place: Place, catalogue: BearingTable) -> Assessment:
    """Assess one place's bearings, each opposite its mirror image unless the case names the partner."""
    named, table = plan.job.named, plan.job.case.end(place.end)
    if place.end in named:
        bearings = BearingTable.of([named[place.end].bearing])
    else:
        wanted = wanted_rows(place.types, catalogue)
        if table.design:
            wanted &= catalogue.design == table.design
        if table.series:
            wanted &= rows_of_series(catalogue, table.series)
        bearings = catalogue.take(wanted)
    tables = {
        end: BearingTable.of([named[end].bearing]).take(np.zeros(len(bearings), int))
        if end in named
        else bearings
        for end in plan.places
    }
    method = "spring" if plan.sprung else "position" if plan.layout and plan.job.case.preload else "none"
    forces = PairLoads(plan, tables, method).forces(place.end)
    return assess(place.job, place.types, bearings, traced=False, forces=forces)


def _order(plan: Plan, end: str, field: Assessment) -> Rows:
    """A place's rows, best first. A named bearing is judged only beside its real partner."""
    return np.arange(1) if end in plan.job.named else rank(field).order


def _short_lists(fields: dict[str, Assessment], orders: dict[str, Rows]) -> dict[str, Rows]:
    """The best sizes of each place's best types, and those that match another place's bearing or bore.

    The leading types also bring their best on other bores, since the shaft may need a thicker seat.
    """
    count, leaders, eligible = len(fields), {}, {}
    for end, order in orders.items():
        b = fields[end].bearings
        best_types = list(dict.fromkeys(b.type[order].tolist()))[: _TYPES_AT_EACH_PLACE[count]]
        eligible[end] = order = order[np.isin(b.type[order], best_types)]
        sizes = _first_rows(b, order, 1, "type", "d", "D")
        leading = _first_rows(b, sizes[np.isin(b.type[sizes], best_types[:_LEADING_TYPES])], 1, "type", "d")
        leaders[end] = np.concatenate(
            [
                _first_rows(b, sizes, _SIZES_OF_EACH_TYPE[count], "type"),
                _first_rows(b, leading, _BORES_OF_LEADING_TYPES[count], "type"),
            ]
        )
    names = {name for end, rows in leaders.items() for name in fields[end].bearings.designation[rows]}
    bores = [d for end, rows in leaders.items() for d in fields[end].bearings.d[rows[:6]]]
    lists = {}
    for end, order in eligible.items():
        b = fields[end].bearings
        twins = order[[name in names for name in b.designation[order].tolist()]]
        on_bore = _first_rows(
            b, order[np.isin(b.d[order], [*bores, b.d[order].min()])], 1, "type", "d", "seal"
        )
        lists[end] = order[np.isin(order, np.concatenate([leaders[end], twins, on_bore]))]
    return lists


def _first_rows(b: BearingTable, rows: Rows, most: int, *columns: str) -> Rows:
    """The first `most` of each set of rows that are alike in these columns."""
    return rows[first_few(zip(*(getattr(b, name)[rows].tolist() for name in columns), strict=True), most)]
