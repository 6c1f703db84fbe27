"""Run a case again with some answers changed, without writing anything out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.ranking import Ranking, rank
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.search import assess_field
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Draft


@dataclass(frozen=True)
class Trial:
    field: Assessment
    ranking: Ranking

    @property
    def order(self) -> NDArray[np.intp]:
        return self.ranking.order

    @property
    def first_choice(self) -> str:
        return self.field.bearings.designation[self.order[0]] if len(self.order) else ""

    def row_of(self, designation: str) -> int | None:
        rows = np.flatnonzero(self.field.bearings.designation == designation)
        return int(rows[0]) if len(rows) else None


def run_trial(case: Draft, changes: Mapping[str, Any], catalogue: BearingTable) -> Trial:
    """Rank the catalogue for a changed case. The changes are in base units, and are not validated."""
    field = assess_field(prepare(case.model_copy(update=changes)), catalogue)
    return Trial(field, rank(field))
