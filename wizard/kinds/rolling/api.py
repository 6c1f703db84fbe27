"""The kind of case for one rolling bearing. What only answers "why?" is imported when it is asked."""

from typing import TYPE_CHECKING

from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.check import check
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.select import select
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case
from wizard.reasoning.kind import Kind

if TYPE_CHECKING:
    from wizard.model.results.explanation import Explanation, Sensitivity


def _explain(case: Case, subject: str, catalogue: BearingTable | None, bearing: str | None) -> "Explanation":
    from wizard.kinds.rolling.why.explain import explain

    return explain(case, subject, catalogue, bearing)


def _sensitivity(case: Case, catalogue: BearingTable | None) -> "Sensitivity":
    from wizard.kinds.rolling.why.sensitivity import sensitivity

    return sensitivity(case, catalogue)


KIND = Kind(
    prepare=prepare,
    catalogue=active_catalogue,
    select=select,
    check=check,
    explain=_explain,
    sensitivity=_sensitivity,
)
