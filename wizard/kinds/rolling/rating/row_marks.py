"""What each bearing's own designation says of it, as facts that no rule overrides."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from wizard.catalogue.designations.marks import marks_of
from wizard.catalogue.lookup import fixed_clearances
from wizard.kinds.rolling.job import RollingJob
from wizard.model.bearing_table import BearingTable

MARKED_FACTS = ("insulation", "corrosion_protection", "cage", "cage_guidance", "rubber", "stabilisation")
# The rules must know which of these the part already has, so as not to ask that it be ordered.
_OWN = ("insulation", "corrosion_protection", "rubber")
_SIZE = re.compile(r"\d{3,}")
_marks_by_shape: dict[tuple[str, str], Mapping[str, str]] = {}


def marked_facts(job: RollingJob, b: BearingTable) -> dict[str, Any]:
    """The facts that imported rows' suffixes state. A named part's are already among the job's facts."""
    facts: dict[str, Any] = {f"marked_{fact}": job[fact] is not None for fact in _OWN}
    facts["marked_cage"] = job["cage"] or ""
    if job["named"]:
        return facts
    if (stocked := fixed_clearances(b)).any():
        facts["clearance"] = np.where(stocked != "", stocked, job["clearance"] or "")
    rows = np.flatnonzero(b.rating_source == "imported")
    names = zip(rows.tolist(), b.type[rows].tolist(), b.designation[rows].tolist(), strict=True)
    marked = [(row, marks) for row, bearing_type, name in names if (marks := _marks(bearing_type, name))]
    for fact in {fact for _, marks in marked for fact in marks if fact in MARKED_FACTS}:
        column = np.full(len(b), "", dtype=object)
        for row, marks in marked:
            column[row] = marks.get(fact, "")
        facts[fact] = column
        if fact in (*_OWN, "cage"):
            facts[f"marked_{fact}"] = column if fact == "cage" else column != ""
    return facts


@lru_cache(maxsize=100_000)
def _marks(bearing_type: str, designation: str) -> Mapping[str, str]:
    """A designation's marks, read once for each series, whose sizes carry the same suffixes."""
    shape = bearing_type, _SIZE.sub("#", designation, count=1)
    if shape not in _marks_by_shape:
        _marks_by_shape[shape] = marks_of(designation)
    return _marks_by_shape[shape]
