"""Why an arrangement or a type is not among the listed pairs."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from wizard.basics.errors import quoted
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.rating.limits import space_limits
from wizard.kinds.rolling.search import nearest_miss
from wizard.kinds.rolling.select import with_nearest_miss
from wizard.kinds.rolling.specify.checks import checks_of
from wizard.kinds.shaft.job import ShaftJob, constants
from wizard.kinds.shaft.search import Search
from wizard.model.cases.shaft import ARRANGEMENTS
from wizard.model.results.common import in_sentence
from wizard.model.results.rolling import TypeVerdict
from wizard.model.results.shaft import END_NAMES, ArrangementVerdict

_BEST_FIRST = ("suitable", "caution", "no_size", "rejected")


def type_verdicts(searches: Sequence[Search]) -> list[TypeVerdict]:
    """Each type at the place that suits it best."""
    fields = (field for search in searches for field in search.fields.values())
    by_place = [[with_nearest_miss(verdict, field) for verdict in field.types.verdicts()] for field in fields]
    return [min(places, key=lambda v: _BEST_FIRST.index(v.status)) for places in zip(*by_place, strict=True)]


def arrangement_verdicts(job: ShaftJob, searches: Sequence[Search]) -> Iterator[ArrangementVerdict]:
    tried = {search.plan.arrangement: search for search in searches}
    for name in ARRANGEMENTS:
        status: Any = "suitable" if name in tried else "rejected"
        rule = job.consultation.winners[f"try_{name}"]
        why = {"reason": rule.reason, "rule": rule.id, "source": rule.source}
        if name in tried and not tried[name].found:
            status, why = "no_pair", {"reason": why_no_pair(tried[name]), "rule": "", "source": "The checks"}
        elif job["arrangement"] and (name in tried) != (job[f"try_{name}"] == "yes"):
            reason = "The case calls for it." if name in tried else "The case calls for another arrangement."
            why = {"reason": reason, "rule": "case.arrangement", "source": "The case"}
        yield ArrangementVerdict(arrangement=name, name=constants("arrangements")[name], status=status, **why)


def why_no_pair(search: Search) -> str:
    pairs = search.pairs
    if pairs is None:
        empty = [end for end, field in search.fields.items() if not field.passed.any()]
        return " ".join(
            f"{END_NAMES[end]}: {_why_no_bearing(search.fields[end], search.plan.job.case.end(end).series)}"
            for end in empty
        )
    for end, one in pairs.ends.items():
        if not one.passed[row := int(pairs.rows[end][0])]:
            return f"{END_NAMES[end]}: {_failure(one, row)}"
    return next(rule.reason for rule, rows in pairs.memory.notes if rule.level == "reject" and rows[0])


def _why_no_bearing(field: Assessment, series: str | None) -> str:
    if not len(field.bearings):
        if series:
            return f"no bearing of series {quoted(series)} is listed that suits this place."
        if not space_limits(field.job.case, field.bearings):
            return "none of the types that the case allows can do its job in this arrangement."
        return "no bearing of a suitable type fits the space."
    return f"none passes. The nearest, {_failure(field, nearest_miss(field, np.arange(len(field.bearings))))}"


def _failure(field: Assessment, row: int) -> str:
    failed = next(check for check in checks_of(field, row) if not check.passed)
    return (
        f"{field.bearings.designation[row]} fails on {in_sentence(failed.label)}: {failed.text.rstrip('.')}."
    )
