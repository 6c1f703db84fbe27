"""Close a sheet: run the last rules, and gather what every `DesignResult` holds."""

from collections.abc import Iterator
from typing import Any, TypeVar

from wizard.basics.fields import readers_of
from wizard.inference.consultation import engine_name
from wizard.inference.rules import RuleBase
from wizard.model.cases.answers import Answers, AnyCase
from wizard.model.cases.kinds import readers
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.results.common import Assumption, Firing, Input
from wizard.model.results.design import DesignResult
from wizard.reasoning.checks import DesignSheet
from wizard.reasoning.notes import note_of, note_on
from wizard.version import __version__

_Result = TypeVar("_Result", bound=DesignResult)


def finish(sheet: DesignSheet, result_type: type[_Result], headline: str, **figures: Any) -> _Result:
    """`figures` are the subclass's own fields."""
    checks, raised, case = sheet.all_checks(), sheet.raised(), sheet.job.case
    noted = sorted((rule for rule in raised if rule.level != "reject"), key=lambda r: r.level != "warning")
    trace = list(_trace(sheet))
    common = {
        "title": case.title or "",
        "kind": case.kind_name,
        "headline": headline,
        "passed": all(check.passed for check in checks),
        "inputs": list(_inputs(case)),
        "assumptions": list(_assumptions(sheet)),
        "warnings": [
            *map(note_on, case.remarks),
            *(note_of(rule) for rule in noted if rule.stage == "types"),
        ],
        "notes": [note_of(rule) for rule in noted if rule.stage != "types"],
        "case_trace": [firing for firing in trace if firing.stage in ("case", "types")],
        "trace": [firing for firing in trace if firing.stage not in ("case", "types")],
        "checks": checks,
        "specification": sheet.items,
        "calculation": sheet.steps,
        "tables": sheet.tables,
        "curves": sheet.curves,
        "suggestions": sheet.suggestions,
        **made_by(sheet.job.rules),
    }
    return result_type(**common | figures)


def _trace(sheet: DesignSheet) -> Iterator[Firing]:
    """A default that the user's own answer replaced says nothing about the result."""
    for consultation in sheet.consultations.values():
        for firing in consultation.trace():
            if not (firing.lost_to == "case" and sheet.job.rules.rules[firing.rule].topic == "Assumptions"):
                yield firing


def _inputs(case: AnyCase) -> Iterator[Input]:
    kind = case.kind_name
    for key in case.given():
        value = getattr(case, key)
        if key not in readers(kind):
            yield from _table_inputs(key, value, label_of(key, kind))
        elif key != "title":
            text, typed = answer_text(key, value, kind), case.as_typed(key)
            converted = isinstance(value, float) and typed.replace(" ", "") != text.replace(" ", "")
            yield Input(key=key, label=label_of(key, kind), text=text, typed=typed if converted else "")


def _table_inputs(key: str, value: Any, label: str) -> Iterator[Input]:
    """One line for a [table] of the case, or for each of its [[tables]]."""
    if isinstance(value, tuple):
        for number, table in enumerate(value, 1):
            yield from _table_inputs(f"{key}.{number}", table, f"{label} {number}")
    elif isinstance(value, Answers):
        shown = (
            f"{name.replace('_', ' ')} {reader.show(getattr(value, name))}"
            for name, reader in readers_of(type(value)).items()
            if getattr(value, name) is not None
        )
        yield Input(key=key, label=label, text=", ".join(shown), typed="")


def _assumptions(sheet: DesignSheet) -> Iterator[Assumption]:
    kind, winners = sheet.job.case.kind_name, sheet.job.consultation.winners
    for key in readers(kind):
        if rule := winners.get(key):
            yield Assumption(
                key=key,
                label=label_of(key, kind),
                value=rule.then[key],
                text=answer_text(key, rule.then[key], kind),
                reason=rule.reason,
                rule=rule.id,
                source=rule.source,
            )


def made_by(rules: RuleBase) -> dict[str, Any]:
    """The fields that tell what made a result; the rules may change before its report is written."""
    return {
        "engine": engine_name(),
        "version": __version__,
        "fingerprint": rules.fingerprint,
        "rule_overlays": list(rules.overlays),
    }
