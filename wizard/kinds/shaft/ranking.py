"""The pairs that pass in every arrangement, in one order, and the short list drawn from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wizard.basics.numerals import figure
from wizard.kinds.rolling.ranking import score_of
from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.pairing import Pairs, exact_pairs
from wizard.kinds.shaft.plan import Plan
from wizard.kinds.shaft.search import Search, first_few, search
from wizard.kinds.shaft.specify.pair import pair_fields
from wizard.mechanics.arrays import Flags
from wizard.model.bearing_table import BearingTable
from wizard.model.results.shaft import Pair


@dataclass(frozen=True, eq=False)
class Entry:
    pairs: Pairs
    row: int

    def column(self, name: str) -> tuple[str, ...]:
        return tuple(getattr(table, name)[self.row] for table in self.pairs.loads.tables.values())

    @property
    def designation(self) -> str:
        return " + ".join(self.column("designation"))

    @property
    def tables(self) -> dict[str, BearingTable]:
        return {end: table.take([self.row]) for end, table in self.pairs.loads.tables.items()}


@dataclass(frozen=True)
class Ranking:
    searches: list[Search]

    @classmethod
    def of(
        cls, plans: Sequence[Plan], catalogue: BearingTable, only: Mapping[str, Flags] | None = None
    ) -> "Ranking":
        return cls([search(plan, catalogue, only) for plan in plans])

    @cached_property
    def found(self) -> list[Pairs]:
        return [one.pairs for one in self.searches if one.pairs is not None and one.found]

    @cached_property
    def passing(self) -> list[Entry]:
        """The pairs that pass, best first."""
        entries = [Entry(pairs, int(row)) for pairs in self.found for row in np.flatnonzero(pairs.passed)]
        return sorted(entries, key=lambda entry: -entry.pairs.merit[entry.row])

    @property
    def first_choice(self) -> str:
        return self.passing[0].designation if self.passing else ""

    def short_list(self, top: int) -> list[Entry]:
        """The best of each arrangement, the winner's types with equal ends, then each mix of types."""
        passing = self.passing
        sizes = [entry.column("basic_designation") for entry in passing]
        arrangements = first_few((entry.pairs.plan.arrangement for entry in passing), 1)
        types = [entry.column("type") for entry in passing]
        twins = [place for place, (a, b, *_) in enumerate(sizes) if a == b and types[place] == types[0]][:1]
        sorts = first_few(types, 1)
        others = first_few(sizes, 1) if len(sorts) == 1 else []
        chosen = list(dict.fromkeys([*arrangements, *twins, *sorts, *others]))[:top]
        return [passing[place] for place in sorted(chosen)]

    def written(self, listed: Sequence[Entry]) -> list[Pair]:
        """Write pairs out, scored against this ranking's best even if another search found them."""
        best = {
            name: min((pairs.doublings[name][pairs.passed].min() for pairs in self.found), default=0.0)
            for name in ("life", "friction", "size")
        }
        written = {}
        for pairs in {id(entry.pairs): entry.pairs for entry in listed}.values():
            entries = [entry for entry in listed if entry.pairs is pairs]
            rows = [entry.row for entry in entries]
            tables = {end: table.take(rows) for end, table in pairs.loads.tables.items()}
            traced, points = exact_pairs(pairs.plan, tables, traced=True), pairs.points(best)
            for place, entry in enumerate(entries):
                score = score_of(points, pairs.penalty, entry.row)
                written[entry] = Pair(**pair_fields(traced, place), score=score)
        return [written[entry] for entry in listed]


def ranking_method(job: ShaftJob) -> str:
    margin = "system life" if job.shared["sizing"] == "life" else "static safety (in place of life)"
    return (
        "The best bearings for each end are paired, and only pairs that pass every check are ranked. The "
        f"best on each criterion gets its full weight, and each halving of {margin}, or doubling of total "
        "friction or of total size (D²·B), costs a quarter of it. A margin over "
        f"{figure(job.shared['life_cap'])} times that of two bearings which just meet the requirement earns "
        "nothing. The mean of the bearings' penalty points, and the pair's own, are then taken off."
    )
