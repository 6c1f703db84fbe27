"""What a shaft's result rests on: inputs, assumptions, loads, and the rules that the case fired."""

import cmath
import math
from collections.abc import Iterator, Sequence
from typing import Any

from wizard.basics.fields import readers_of
from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.loading import defaults_of, load_name
from wizard.kinds.shaft.plan import Plan
from wizard.model.cases.shaft import BEARING_TABLES, Draft, ShaftLoad
from wizard.model.results.common import Assumption, Input
from wizard.model.results.shaft import END_NAMES, AppliedLoad
from wizard.reasoning.notes import note_of
from wizard.reasoning.rationale import assumptions_of, duty_inputs, rationale_of, table_input
from wizard.reasoning.sheet import OURS

# Assumptions that hold in only one arrangement.
_ONLY_IN = {"layout": "adjusted", "induced_load_factor": "adjusted", "locating": "locating_non_locating"}


def rationale_fields(job: ShaftJob, plans: Sequence[Plan]) -> dict[str, Any]:
    """The fields of `ShaftRationale`. `plans` are those of the listed pairs, best first."""
    screens = [place.types.consultation for place in plans[0].places.values()]
    warnings = [r for c in (job.consultation, *screens) for r in c.fired if r.level and not r.applies_to]
    own = [
        firing for c in (job.shared.consultation, job.consultation, *screens[::-1]) for firing in c.trace()
    ]
    arranged = {plan.arrangement for plan in plans}
    assumptions = [a for a in assumptions_of(job) if a.key not in _ONLY_IN or _ONLY_IN[a.key] in arranged]
    assumptions += _load_assumptions(job)
    listed = {assumption.rule for assumption in assumptions}
    trace = {
        f.rule: f for f in own if not f.rule.removeprefix("shaft.").startswith("assume.") or f.rule in listed
    }
    notes = map(note_of, dict.fromkeys(warnings))
    rationale = rationale_of(job, notes, trace.values(), _table_inputs(job.case), assumptions)
    return rationale | {"span_mm": job.case.span, "loads": applied_loads(job)}


def _table_inputs(case: Draft) -> Iterator[Input]:
    for number, load in enumerate(case.load or (), 1):
        yield table_input(f"load.{number}", load_name(load), load, "" if load.name else "type")
    for name, label in zip(BEARING_TABLES, END_NAMES.values(), strict=True):
        if table := getattr(case, name):
            yield table_input(name, label, table)
    yield from duty_inputs(case.duty)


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
            source=OURS,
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
