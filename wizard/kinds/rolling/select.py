"""From a case to a ranked short list."""

import numpy as np

from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.narrowing import narrowing_of
from wizard.kinds.rolling.ranking import field_points, rank, ranking_method, short_list, weights
from wizard.kinds.rolling.rating.assessment import Assessment, assess
from wizard.kinds.rolling.search import assess_field, nearest_miss, type_index
from wizard.kinds.rolling.specify.candidate import candidate_fields
from wizard.kinds.rolling.specify.checks import checks_of
from wizard.kinds.rolling.specify.rationale import rationale_fields
from wizard.kinds.rolling.why.suggestions import suggest
from wizard.model.bearing import TYPES
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case
from wizard.model.results.common import in_sentence
from wizard.model.results.rolling import Candidate, Selection, TypeVerdict


def select(case: Case, top: int = 5, catalogue: BearingTable | None = None) -> Selection:
    """Rank the catalogue's bearings for a case, and specify the best few."""
    catalogue = active_catalogue() if catalogue is None else catalogue
    field = assess_field(prepare(case), catalogue)
    job, types, ranking = field.job, field.types, rank(field)
    rows = short_list(field, ranking, top)
    listed = assess(job, types, field.bearings.take(rows), traced=True)
    verdicts = [with_nearest_miss(verdict, field) for verdict in types.verdicts()]
    return Selection(
        candidates=[
            Candidate(**candidate_fields(listed, place), score=ranking.score(row))
            for place, row in enumerate(rows)
        ],
        types=verdicts,
        rejected_types=[verdict for verdict in verdicts if verdict.status in ("rejected", "no_size")],
        weights=weights(job),
        ranking_method=ranking_method(job),
        considered=len(field.bearings),
        field=field_points(field, ranking),
        passing=len(ranking.order),
        suggestions=[] if rows else suggest(case, catalogue),
        **rationale_fields(types),
    )


def with_nearest_miss(verdict: TypeVerdict, field: Assessment) -> TypeVerdict:
    """The verdict on a type; if the rules allow it but no size passes, with what the nearest misses."""
    rows = np.flatnonzero(field.bearings.lookup(type_index) == TYPES.index(verdict.type))
    if verdict.status == "rejected" or field.passed[rows].any():
        return verdict
    if not len(rows):
        case = field.job.case
        also = " and the closure asked for" if case.seal else ""
        also = " and the [bearing] table" if narrowing_of(case) else also
        reason = f"The catalogue has no size of it that fits the space{also}."
        miss = {"reason": reason, "rule": "check.space", "source": "The case"}
    else:
        row = nearest_miss(field, rows)
        failed = next(check for check in checks_of(field, row) if not check.passed)
        nearest = f"{field.bearings.designation[row]}, fails on {in_sentence(failed.label)}: {failed.text}"
        reason = f"No size passes. The nearest, {nearest.rstrip('.')}."
        miss = {"reason": reason, "rule": f"check.{failed.name}", "source": failed.source}
    return verdict.model_copy(update={"status": "no_size"} | miss)
