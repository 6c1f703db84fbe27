"""What a result rests on: the inputs, the assumptions and the rules that the case alone fired."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from wizard.basics.fields import readers_of
from wizard.basics.statements import joined, say
from wizard.inference.consultation import Consultation, engine_name
from wizard.model.cases.answers import Answers, AnyCase
from wizard.model.cases.kinds import readers
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.results.common import Assumption, Firing, Input, Note
from wizard.reasoning.job import Job
from wizard.reasoning.notes import note_on
from wizard.version import __version__


def rationale_of(
    job: Job,
    warnings: Iterable[Note],
    trace: Iterable[Firing],
    tables: Iterable[Input] = (),
    assumptions: list[Assumption] | None = None,
) -> dict[str, Any]:
    """The fields of `Rationale`. `tables` are the inputs from the tables within the case."""
    return {
        "title": job.case.title or "",
        "inputs": [*_inputs_of(job.case), *tables],
        "assumptions": list(assumptions_of(job)) if assumptions is None else assumptions,
        "warnings": [*map(note_on, job.case.remarks), *warnings],
        "case_trace": list(trace),
        "engine": engine_name(),
        "version": __version__,
        "fingerprint": job.rules.fingerprint,
        "rule_overlays": list(job.rules.overlays),
    }


def telling_trace(job: Job, consultations: Iterable[Consultation]) -> list[Firing]:
    """The rules that fired, less the defaults that the user's own answers replaced."""
    return [
        firing
        for consultation in consultations
        for firing in consultation.trace()
        if not (firing.lost_to == "case" and job.rules.rules[firing.rule].topic == "Assumptions")
    ]


def _inputs_of(case: AnyCase) -> Iterator[Input]:
    kind = case.kind_name
    for key, value in case:
        if value is not None and key in readers(kind) and key not in ("title", "kind"):
            text = Path(value).name if key == "duty_file" else answer_text(key, value, kind)
            typed = case.as_typed(key)
            converted = isinstance(value, float) and typed.replace(" ", "") != text.replace(" ", "")
            yield Input(key=key, label=label_of(key, kind), text=text, typed=typed if converted else "")


def table_input(key: str, label: str, table: Answers, unsaid: str = "") -> Input:
    """A table of the case on one line. Its name, and the key `unsaid`, are already in the label."""
    shown = (
        say("{} {}", name.replace("_", " "), readers_of(type(table))[name].show(value))
        for name, value in table
        if value is not None and name not in ("name", unsaid)
    )
    return Input(key=key, label=label, text=joined(", ", shown), typed="")


def duty_inputs(steps: Sequence[Any] | None) -> Iterator[Input]:
    for number, step in enumerate(steps or (), 1):
        yield table_input(f"duty.{number}", step.name or f"Step {number}", step)


def assumptions_of(job: Job) -> Iterator[Assumption]:
    """Each case key that a rule filled in, but for the weights, which are shown with the ranking."""
    kind = job.rules.kind
    for key in readers(kind):
        if (rule := job.consultation.winners.get(key)) and rule.topic != "Ranking":
            why = {"reason": rule.reason, "rule": rule.id, "source": rule.source}
            text = answer_text(key, job[key], kind)
            yield Assumption(key=key, label=label_of(key, kind), value=job[key], text=text, **why)
