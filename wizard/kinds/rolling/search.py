"""The catalogue rows that are in the running for a job, assessed."""

import numpy as np

from wizard.catalogue.lookup import fixed_clearances
from wizard.kinds.rolling.job import Job
from wizard.kinds.rolling.narrowing import asked_types, narrowed_rows
from wizard.kinds.rolling.rating.assessment import Assessment, assess
from wizard.kinds.rolling.rating.limits import space_limits
from wizard.kinds.rolling.type_screen import TypeScreen
from wizard.mechanics.arrays import Flags
from wizard.model.bearing import TYPES, Variant
from wizard.model.bearing_table import BearingTable


def type_index(variant: Variant) -> int:
    return TYPES.index(variant.type)


def assess_field(job: Job, types: TypeScreen, catalogue: BearingTable) -> Assessment:
    """Rows of a refused type or outside the space are left out before any formula runs."""
    return assess(
        job, types, catalogue.take(wanted_rows(job, catalogue) & ~types.rejects(catalogue)), traced=False
    )


def wanted_rows(job: Job, catalogue: BearingTable) -> Flags:
    case = job.case
    wanted = narrowed_rows(case, catalogue)
    for limit in space_limits(case, catalogue):
        wanted &= ~limit.missed
    if types := asked_types(case):
        wanted &= np.array([name in types for name in TYPES])[catalogue.lookup(type_index)]
    if case.seal:
        wanted &= catalogue.seal == case.seal
    if case.clearance:
        stocked = fixed_clearances(catalogue)
        wanted &= (stocked == "") | (stocked == case.clearance)
    return wanted


def nearest_miss(field: Assessment, rows: np.ndarray) -> int:
    """Fewest faults first, then the smallest overshoot."""
    faults, overshoot = np.zeros((2, len(field.bearings)))
    for limit in field.limits.values():
        if limit.binding:
            faults += limit.missed
            overshoot = np.fmax(overshoot, np.where(limit.missed, limit.utilisation(), 0))
    for rule, raised in field.memory.notes:
        if rule.level == "reject":
            faults += 2 * raised
    return int(rows[np.lexsort((field.penalty[rows], overshoot[rows].round(2), faults[rows]))[0]])
