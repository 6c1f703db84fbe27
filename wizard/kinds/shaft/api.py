"""The kind of case for a shaft on two supports. What only answers "why?" is imported when it is asked."""

from typing import TYPE_CHECKING

from wizard.catalogue.store import active_catalogue
from wizard.kinds.shaft.job import prepare
from wizard.kinds.shaft.solve import check, select
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.shaft import Case
from wizard.reasoning.kind import Kind

if TYPE_CHECKING:
    from wizard.model.results.explanation import Explanation, Sensitivity


def _explain(case: Case, subject: str, catalogue: BearingTable | None, bearing: str | None) -> "Explanation":
    from wizard.kinds.shaft.why.explain import explain

    return explain(case, subject, catalogue, bearing)


def _sensitivity(case: Case, catalogue: BearingTable | None) -> "Sensitivity":
    from wizard.kinds.shaft.why.sensitivity import sensitivity

    return sensitivity(case, catalogue)


KIND = Kind(
    prepare=prepare,
    catalogue=active_catalogue,
    select=select,
    check=check,
    explain=_explain,
    sensitivity=_sensitivity,
)
