"""What a shaft's result rests on: inputs, assumptions, loads, and the rules that the case fired."""

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import Any

from wizard.basics.fields import readers_of
from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.loading import defaults_of, load_name
from wizard.kinds.shaft.plan import Plan
from wizard.model.cases.answers import Answers
from wizard.model.cases.kinds import readers
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.shaft import BEARING_TABLES, ShaftLoad
from wizard.model.results.common import Assumption, Input
from wizard.model.results.shaft import END_NAMES, AppliedLoad
from wizard.reasoning.notes import note_of, note_on
from wizard.reasoning.rationale import made_by

KIND = "shaft"
# Assumptions that hold only in some arrangements.
_ONLY_IN = {
    "layout": ("adjusted",),
    "induced_load_factor": ("adjusted",),
    "locating": ("locating_non_locating",),
}


def rationale_fields(job: ShaftJob, plans: Sequence[Plan]) -> dict[str, Any]:
    """The fields of `ShaftRationale`. `plans` are those of the listed pairs, best first."""
    screens = [place.types.consultation for place in plans[0].places.values()]
    warnings = [r for c in (job.consultation, *screens) for r in c.fired if r.level and not r.applies_to]
    own = [
        firing for c in (job.shared.consultation, job.consultation, *screens[::-1]) for firing in c.trace()
    ]
    assumptions = [*_assumptions(job, {plan.arrangement for plan in plans}), *_load_assumptions(job)]
    listed = {assumption.rule for assumption in assumptions}
    trace = {
        f.rule: f for f in own if not f.rule.removeprefix("shaft.").startswith("assume.") or f.rule in listed
    }
    return {
        "title": job.case.title or "",
        "inputs": list(_inputs(job)),
        "assumptions": assumptions,
        "warnings": [*map(note_on, job.case.remarks), *map(note_of, dict.fromkeys(warnings))],
        "case_trace": list(trace.values()),
        **made_by(job.rules),
        "span_mm": job.case.span,
        "loads": applied_loads(job),
    }


def _inputs(job: ShaftJob) -> Iterator[Input]:
    case = job.case
    for key, value in case:
        if value is not None and key in readers(KIND) and key != "title":
            text, typed = answer_text(key, value, KIND), case.as_typed(key)
            converted = isinstance(value, float) and typed.replace(" ", "") != text.replace(" ", "")
            yield Input(key=key, label=label_of(key, KIND), text=text, typed=typed if converted else "")
    for number, load in enumerate(case.load or (), 1):
        yield _table_input(f"load.{number}", load_name(load), load, "" if load.name else "type")
    for name, label in zip(BEARING_TABLES, END_NAMES.values(), strict=True):
        if table := getattr(case, name):
            yield _table_input(name, label, table)
    for number, step in enumerate(case.duty or (), 1):
        yield _table_input(f"duty.{number}", step.name or f"Step {number}", step)


def _table_input(key: str, label: str, table: Answers, unsaid: str = "") -> Input:
    shown = (
        f"{name.replace('_', ' ')} {readers_of(type(table))[name].show(value)}"
        for name, value in table
        if value is not None and name not in ("name", unsaid)
    )
    return Input(key=key, label=label, text=", ".join(shown), typed="")


def _assumptions(job: ShaftJob, arrangements: set[str]) -> Iterator[Assumption]:
    for key in readers(KIND):
        rule = job.consultation.winners.get(key)
        if rule and rule.topic != "Ranking" and arrangements & set(_ONLY_IN.get(key, arrangements)):
            why = {"reason": rule.reason, "rule": rule.id, "source": rule.source}
            text = answer_text(key, job[key], KIND)
            yield Assumption(key=key, label=label_of(key, KIND), value=job[key], text=text, **why)


def _load_assumptions(job: ShaftJob) -> Iterator[Assumption]:
    for number, load in enumerate(job.case.load or (), 1):
        for entry in defaults_of(load):
            yield Assumption(
                key=f"load.{number}.{entry['key']}",
                label=f"{load_name(load)}: {entry['key'].replace('_', ' ')}",
                value=entry["value"],
                text=readers_of(ShaftLoad)[entry["key"]].show(entry["value"]),
                reason=entry["reason"],
                rule="",
                source=entry["source"],
            )
    if any(state.open_thrust for state in job.states) and job["axial_direction"] != "both":
        yield Assumption(
            key="axial_towards",
            label="Thrust towards",
            value=None,
            text="Whichever is worse",
            reason="Thrusts of unknown direction are added up, and put on any bearing that could carry them.",
            rule="",
            source="Our own judgement",
        )


def applied_loads(job: ShaftJob) -> list[AppliedLoad]:
    """Each complete load, in the step where it is largest."""
    found = []
    for number, load in enumerate(job.case.load or (), 1):
        steps = [actions for state in job.states if (actions := state.only(number).actions)]
        if not steps:
            continue
        # A gear's or pulley's own weight is an action of its own, and is left out of its arrow.
        across = max((actions[0] for actions in steps), key=lambda action: abs(action.ways[0].force))
        thrusts = [way.thrust for actions in steps for action in actions for way in action.ways if way.thrust]
        towards = {"b" if thrust > 0 else "a" for thrust in thrusts}
        force = across.ways[0].force
        aimed = across.aimed and force and len({way.force for way in across.ways}) == 1
        found.append(
            AppliedLoad(
                name=load_name(load),
                type=load.type or "",
                at_mm=load.at,
                radial_N=abs(force),
                axial_N=max(map(abs, thrusts), default=0),
                moment_Nm=load.moment or 0,
                direction_deg=round(math.degrees(cmath.phase(force)), 6) % 360 if aimed else None,
                thrust_towards=towards.pop() if len(towards) == 1 else "",
            )
        )
    return found
