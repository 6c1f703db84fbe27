"""Check one bearing against a case."""

from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.named.part import NamedPart, named_part
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.search import assess_rows
from wizard.kinds.rolling.specify.candidate import candidate_fields
from wizard.kinds.rolling.specify.rationale import rationale_fields
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case
from wizard.model.results.rolling import CheckResult


def check(case: Case, designation: str | None = None, catalogue: BearingTable | None = None) -> CheckResult:
    """The bearing of that designation or, without one, the case's own [bearing], rated as it is."""
    part = named_part(case, designation, catalogue)
    assessment = assess_named(case, part)
    return CheckResult(**candidate_fields(assessment, 0, part), **rationale_fields(assessment.types))


def specify(
    case: Case, designation: str | None = None, *, catalogue: BearingTable | None = None
) -> CheckResult:
    """That size as a selection would order it: the rules choose whatever its designation does not mark."""
    part = named_part(case, designation, catalogue)
    job = prepare(case.model_copy(update={"bearing": None})).with_facts(**part.marks)
    assessment = assess_rows(job, BearingTable.of([part.bearing]), traced=True)
    return CheckResult(**candidate_fields(assessment, 0), **rationale_fields(assessment.types))


def assess_named(case: Case, part: NamedPart) -> Assessment:
    return assess_rows(part.job_for(case), BearingTable.of([part.bearing]), traced=True)
