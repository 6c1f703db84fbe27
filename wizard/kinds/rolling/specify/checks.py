"""One bearing's checks and notes, in words."""

import math
import re

import numpy as np

from wizard.basics.numerals import figure
from wizard.inference.memory import WorkingMemory
from wizard.inference.rules import Rule
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.rating.limits import Limit
from wizard.model.results.common import Check, Note
from wizard.reasoning.checks import exceeds, limit_check, refusals
from wizard.reasoning.notes import note_of

_FACT = re.compile(r"\{(\w+)\}")
_LEVEL_ORDER = ("warning", "penalty", "advice")


def rules_raised(assessment: Assessment, row: int) -> list[Rule]:
    variant = assessment.bearings.variants[assessment.bearings.variant_index[row]]
    own = (rule for rule, rows in assessment.memory.notes if rows[row])
    return [*assessment.types.rules_for(variant), *own]


def checks_of(assessment: Assessment, row: int) -> list[Check]:
    checks = (_check(limit, assessment, row) for limit in assessment.limits.values())
    return refusals(rules_raised(assessment, row)) + [check for check in checks if check]


def notes_of(assessment: Assessment, row: int) -> list[Note]:
    raised = [rule for rule in rules_raised(assessment, row) if rule.level != "reject"]
    raised.sort(key=lambda rule: (_LEVEL_ORDER.index(rule.level), -rule.points))
    return [_with_figures(note_of(rule), assessment.memory, row) for rule in raised]


def _with_figures(note: Note, memory: WorkingMemory, row: int) -> Note:
    """Fill in the facts that a note's caveat names in braces."""

    def shown(name: re.Match[str]) -> str:
        value = memory.value(name[1], row)
        return figure(value, 2) if isinstance(value, float) else name[0]

    return note.model_copy(update={"caveat": _FACT.sub(shown, note.caveat)}) if "{" in note.caveat else note


def _check(limit: Limit, assessment: Assessment, row: int) -> Check | None:
    least, most = (s.item(row) if isinstance(s, np.ndarray) else s for s in (limit.least, limit.most))
    if math.isnan(least) or math.isnan(most):
        return None
    if limit.name != "bore":
        return limit_check(limit.name, least, most)
    # The limit is on the difference, but the check shows the two diameters.
    d, bore = assessment.bearings.d.item(row), assessment.job["bore"]
    status = "fail" if exceeds(least, most) else "pass"
    return limit_check("bore", bore, d).model_copy(update={"status": status, "utilisation": None})
