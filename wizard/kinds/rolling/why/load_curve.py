"""One bearing's life as all its loads are scaled together."""

from typing import NamedTuple

import numpy as np

from wizard.kinds.rolling.check import assess_named
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.named.part import named_part
from wizard.kinds.rolling.search import assess_rows
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case
from wizard.model.results.rolling import Candidate, CheckResult

MULTIPLES = (0.5, 0.6, 0.75, 0.85, 1.0, 1.25, 1.5, 1.75, 2.0)


class LoadPoint(NamedTuple):
    multiple: float
    life_h: float  # the one that is held against the required life
    passes: bool  # every check, not life alone


def life_against_load(case: Case, bearing: Candidate, catalogue: BearingTable) -> list[LoadPoint]:
    """Life at multiples of the load. Each is assessed afresh, since a_ISO and the heat follow it."""
    load_factor = prepare(case)["load_factor"]
    rows = np.flatnonzero(
        (catalogue.designation == bearing.designation) & np.isclose(catalogue.C, bearing.C_N)
    )
    points = []
    for multiple in MULTIPLES:
        # The load factor reaches every load, those of a duty cycle too.
        scaled = case.model_copy(update={"load_factor": multiple * load_factor})
        if isinstance(bearing, CheckResult):
            assessment = assess_named(scaled, named_part(case, None, catalogue))
        else:
            assessment = assess_rows(prepare(scaled), catalogue.take(rows[:1]))
        life = assessment.endurance.life.item()
        if 0 < life < np.inf:
            points.append(LoadPoint(multiple, life, bool(assessment.passed.item())))
    return points
