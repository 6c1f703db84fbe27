"""The catalogue rows that are in the running for a job, assessed."""

import numpy as np

from wizard.catalogue.lookup import fixed_clearances
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.narrowing import asked_types, narrowed_rows
from wizard.kinds.rolling.rating.assessment import Assessment, assess
from wizard.kinds.rolling.rating.limits import space_limits
from wizard.kinds.rolling.type_screen import TypeScreen, screen
from wizard.mechanics.arrays import Flags
from wizard.model.bearing import TYPES, Variant
from wizard.model.bearing_table import BearingTable


def type_index(variant: Variant) -> int:
    return TYPES.index(variant.type)


def assess_field(job: RollingJob, catalogue: BearingTable) -> Assessment:
    """Assess the field: the rows that are left, before any formula runs, by the space and the type rules."""
    types = screen(job)
    return assess(types.job, types, catalogue.take(wanted_rows(types, catalogue)), traced=False)


def assess_rows(job: RollingJob, bearings: BearingTable, *, traced: bool = False) -> Assessment:
    """Just these bearings, whatever the type rules and the space say of them."""
    types = screen(job)
    return assess(types.job, types, bearings, traced=traced)


def wanted_rows(types: TypeScreen, catalogue: BearingTable) -> Flags:
    case = types.job.case
    wanted = narrowed_rows(case, catalogue) & ~types.rejects(catalogue)
    for limit in space_limits(case, catalogue):
        wanted &= ~limit.missed
    if asked := asked_types(case):
        wanted &= np.array([name in asked for name in TYPES])[catalogue.lookup(type_index)]
    if case.seal:
        wanted &= catalogue.seal == case.seal
    if case.clearance:
        stocked = fixed_clearances(catalogue)
        wanted &= (stocked == "") | (stocked == case.clearance)
    return wanted


def nearest_miss(field: Assessment, rows: np.ndarray) -> int:
    """The row that comes nearest to passing: fewest faults first, then the smallest overshoot."""
    faults, overshoot = np.zeros((2, len(field.bearings)))
    for limit in field.limits.values():
        if limit.binding:
            faults += limit.missed
            overshoot = np.fmax(overshoot, np.where(limit.missed, limit.utilisation(), 0))
    for rule, raised in field.memory.notes:
        if rule.level == "reject":
            faults += 2 * raised
    return int(rows[np.lexsort((field.penalty[rows], overshoot[rows].round(2), faults[rows]))[0]])
