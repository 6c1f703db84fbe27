"""What a result rests on: the inputs, the assumptions and the rules that the case alone fired."""

from pathlib import Path
from typing import Any

from wizard.basics.fields import readers_of
from wizard.kinds.rolling.job import Job
from wizard.kinds.rolling.type_screen import TypeScreen
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.rolling import READERS, DutyStep, GivenBearing
from wizard.model.results.common import Assumption, Input
from wizard.reasoning.notes import note_of, note_on
from wizard.reasoning.rationale import made_by

_ASSUMED = "Assumptions"


def rationale_fields(job: Job, types: TypeScreen) -> dict[str, Any]:
    """The fields of `Rationale`."""
    return {
        "title": job.case.title or "",
        "inputs": _inputs(job),
        "assumptions": _assumptions(job),
        "warnings": [
            *map(note_on, job.case.remarks),
            *(job.duty.notes if job.duty else ()),
            *(note_of(rule) for rule in types.consultation.fired if rule.level and not rule.applies_to),
        ],
        # A default that the user's own answer replaced says nothing about the result.
        "case_trace": [
            firing
            for firing in (*job.consultation.trace(), *types.consultation.trace())
            if not (firing.lost_to == "case" and job.rules.rules[firing.rule].topic == _ASSUMED)
        ],
        **made_by(job.rules),
    }


def _inputs(job: Job) -> list[Input]:
    inputs = []
    for key, value in job.case.given().items():
        if key in READERS and key not in ("title", "kind"):
            text = Path(value).name if key == "duty_file" else answer_text(key, value)
            typed = job.case.as_typed(key)
            converted = isinstance(value, float) and typed.replace(" ", "") != text.replace(" ", "")
            inputs.append(Input(key=key, label=label_of(key), text=text, typed=typed if converted else ""))
    for number, step in enumerate(job.case.given().get("duty", ()), 1):
        shown = (
            f"{key.replace('_', ' ')} {readers_of(DutyStep)[key].show(value)}"
            for key, value in step.items()
            if key != "name"
        )
        inputs.append(
            Input(
                key=f"duty.{number}",
                label=step.get("name", f"Step {number}"),
                text=", ".join(shown),
                typed="",
            )
        )
    for key, value in job.case.given().get("bearing", {}).items():
        text = readers_of(GivenBearing)[key].show(value)
        inputs.append(
            Input(key=f"bearing.{key}", label=f"Bearing: {key.replace('_', ' ')}", text=text, typed="")
        )
    return inputs


def _assumptions(job: Job) -> list[Assumption]:
    winners = job.consultation.winners
    return [
        Assumption(
            key=key,
            label=label_of(key),
            value=job[key],
            text=answer_text(key, job[key]),
            reason=winners[key].reason,
            rule=winners[key].id,
            source=winners[key].source,
        )
        for key in READERS
        if key in winners and winners[key].topic != "Ranking"
    ]
