"""Design by trial: work each option on its own sheet, and keep the first that does the job."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar

from pydantic import ValidationError

from wizard.basics.errors import InputError
from wizard.inference.consultation import plain_engine
from wizard.model.cases.answers import AnyCase
from wizard.model.results.common import Check, Suggestion
from wizard.model.results.design import DesignResult
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job

_Option = TypeVar("_Option")
_Result = TypeVar("_Result", bound=DesignResult)
_MOST_SUGGESTIONS = 3
_STEP = 1.05

Change = tuple[str, Mapping[str, Any]]  # in words, and as case keys; None clears a key


def first_that_suits(
    job: Job,
    options: Iterable[_Option],
    judge: Callable[[DesignSheet, _Option], object],
    aims: Sequence[str] = (),
) -> _Option:
    """`aims` names checks that only warn, but that a design should meet, the most important first.

    Where no option meets them all, the nearest miss is taken.
    """
    misses = []
    for option in options:
        sheet = DesignSheet(job, plain_engine)
        judge(sheet, option)
        checks = sheet.all_checks()
        failed = [_excess(check) for check in checks if not check.passed]
        short = {check.name: _excess(check) for check in checks if check.status == "warn"}
        # Misses within a step of each other tie, so that a trifling gain does not buy a larger bearing.
        steps = [math.ceil(math.log(short[aim], _STEP)) if aim in short else 0 for aim in aims]
        if not (failed or any(steps)):
            return option
        misses.append(((sum(failed), steps), option))
    return min(misses, key=lambda miss: miss[0])[1]


def _excess(check: Check) -> float:
    """How many times over its limit a missed check is."""
    ratio = check.utilisation or abs((check.provided or 1) / (check.required or 1))
    return min(max(ratio, 1 + 1e-9), 1e9)


def with_suggestions(
    case: AnyCase, solve: Callable[[Any], _Result], changes: Callable[[_Result], Iterable[Change]]
) -> _Result:
    """The case's result. If it fails, each change is run, and those that pass are suggested."""
    result = solve(case)
    if result.passed:
        return result
    given, found = case.given(), []
    for text, change in changes(result):
        if not (change := {key: value for key, value in change.items() if given.get(key) != value}):
            continue
        try:
            other = solve(type(case).model_validate(given | change))
        except (ValidationError, InputError):
            continue  # the change does not go with the rest of the case
        if other.passed:
            found.append(Suggestion(text=text, changes=change, designation=other.headline))
        if len(found) == _MOST_SUGGESTIONS:
            break
    return result.model_copy(update={"suggestions": found})
