"""Design or check hydrostatic pads."""

from functools import partial
from typing import Any

from wizard.kinds.plain.hydrostatic.design import changes_to_try, prepare, solve
from wizard.kinds.plain.hydrostatic.result import HydrostaticResult
from wizard.model.cases.hydrostatic import Case
from wizard.reasoning.job import no_catalogue as catalogue
from wizard.reasoning.job import refuse_designation
from wizard.reasoning.trials import with_suggestions

__all__ = ["catalogue", "check", "prepare", "select"]


def select(case: Case, *, top: int = 5, catalogue: Any = None) -> HydrostaticResult:
    """Design what the case leaves open, and rate the whole."""
    return with_suggestions(case, solve, changes_to_try)


def check(case: Case, designation: str | None = None, *, catalogue: Any = None) -> HydrostaticResult:
    """As `select`, and the result says what had to be designed because the case leaves it open."""
    refuse_designation(case, designation)
    return with_suggestions(case, partial(solve, checking=True), changes_to_try)
