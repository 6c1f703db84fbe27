"""One bearing's checks and notes, in words."""

import math
import re

import numpy as np

from wizard.basics.fields import as_key
from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.units import with_unit
from wizard.inference.memory import WorkingMemory
from wizard.inference.rules import Rule
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.rating.limits import Limit
from wizard.model.results.common import Check, Note
from wizard.reasoning.notes import note_of

_FACT = re.compile(r"\{(\w+)\}")
_LEVEL_ORDER = ("warning", "penalty", "advice")


def rules_raised(assessment: Assessment, row: int) -> list[Rule]:
    kind = assessment.bearings.variants[assessment.bearings.variant_index[row]]
    return [*assessment.types.rules_for(kind), *(rule for rule, rows in assessment.memory.notes if rows[row])]


def checks_of(assessment: Assessment, row: int) -> list[Check]:
    refusals = [
        Check(name=as_key(rule.topic), label=rule.topic, status="fail", text=rule.reason, source=rule.source)
        for rule in rules_raised(assessment, row)
        if rule.level == "reject"
    ]
    checks = (_check(limit, assessment, row) for limit in assessment.limits.values())
    return refusals + [check for check in checks if check]


def notes_of(assessment: Assessment, row: int) -> list[Note]:
    raised = [rule for rule in rules_raised(assessment, row) if rule.level != "reject"]
    raised.sort(key=lambda rule: (_LEVEL_ORDER.index(rule.level), -rule.points))
    return [_with_figures(note_of(rule), assessment.memory, row) for rule in raised]


def _with_figures(note: Note, memory: WorkingMemory, row: int) -> Note:
    """A caveat may name a number of the bearing's, in braces."""

    def shown(name: re.Match[str]) -> str:
        value = memory.value(name[1], row)
        return figure(value, 2) if isinstance(value, float) else name[0]

    return note.model_copy(update={"caveat": _FACT.sub(shown, note.caveat)}) if "{" in note.caveat else note


def _check(limit: Limit, assessment: Assessment, row: int) -> Check | None:
    least, most = (s.item(row) if isinstance(s, np.ndarray) else s for s in (limit.least, limit.most))
    if math.isnan(least) or math.isnan(most):
        return None
    entry = knowledge_toml("checks.toml")[limit.name]
    unit, one = entry["unit"], Limit(limit.name, least, most)
    provided, required = (least, most) if entry.get("provided") == "least" else (most, least)
    utilisation = None if unit == "°C" else float(one.utilisation())
    # Enough figures that a near miss does not read as a tie.
    digits = 6 if unit == "mm" else next((n for n in (3, 4, 5) if f"{least:.{n}g}" != f"{most:.{n}g}"), 3)
    figures = {"least": least, "most": most}
    if limit.name == "bore":
        provided, required, utilisation = assessment.bearings.d[row], assessment.job["bore"], None
        figures = {"d": provided, "bore": required}
    text = entry["text"].format(**{name: with_unit(value, unit, digits) for name, value in figures.items()})
    return Check(
        name=limit.name,
        label=entry["label"],
        status=("fail" if limit.binding else "warn") if one.missed else "pass",
        provided=provided,
        required=required,
        unit=unit,
        utilisation=utilisation,
        text=entry["unbounded"] if math.isinf(least) else text,
        source=entry["source"],
    )
