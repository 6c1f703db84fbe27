"""A result, with what it was worked out from."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from wizard.model.bearing_table import BearingTable
from wizard.model.cases import rolling, shaft
from wizard.model.cases.answers import AnyCase
from wizard.model.results.common import Rationale, Suggestion
from wizard.model.results.design import DesignResult
from wizard.model.results.rolling import CheckResult, Selection
from wizard.model.results.shaft import ShaftCheck, ShaftSelection

_Case = TypeVar("_Case", bound=AnyCase, covariant=True)
_Catalogue = TypeVar("_Catalogue", covariant=True)
_Result = TypeVar("_Result", bound=Rationale, covariant=True)


@dataclass(frozen=True)
class Solved(Generic[_Case, _Catalogue, _Result]):
    """Pages and explanations read the case from here, since the answers may have moved on."""

    case: _Case
    catalogue: _Catalogue
    result: _Result

    @property
    def is_ranked(self) -> bool:
        return isinstance(self.result, Selection | ShaftSelection)

    @property
    def suggestions(self) -> list[Suggestion]:
        result = self.result
        return result.suggestions if isinstance(result, Selection | ShaftSelection | DesignResult) else []


AnySolved = Solved[AnyCase, object, Rationale]
SolvedRolling = Solved[rolling.Case, BearingTable, Selection | CheckResult]
SolvedShaft = Solved[shaft.Case, BearingTable, ShaftSelection | ShaftCheck]
SolvedDesign = Solved[AnyCase, object, DesignResult]
