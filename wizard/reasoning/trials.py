"""Design by trial: work each option on its own sheet, and keep the first that does the job."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from wizard.inference.consultation import plain_engine
from wizard.model.results.common import Check
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job

_Option = TypeVar("_Option")
_STEP = 1.05


def first_that_suits(
    job: Job,
    options: Iterable[_Option],
    judge: Callable[[DesignSheet, _Option], object],
    aims: Sequence[str] = (),
) -> _Option:
    """The first option that passes, and meets the `aims`: checks that only warn, the weightiest first.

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
