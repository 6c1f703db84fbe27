"""A shaft's case with its gaps filled, and its loads worked out."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml
from wizard.inference.consultation import Consultation, consult
from wizard.inference.loading import rule_base
from wizard.inference.rules import Value
from wizard.kinds.rolling import job as rolling_job
from wizard.kinds.rolling.chart import chart, chart_key
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.named.part import NamedPart, named_part
from wizard.kinds.shaft.given_facts import given_facts
from wizard.kinds.shaft.loading import ENDS, State, is_typed_reaction, states_of, torque_share
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.shaft.beam import equivalent_stress, second_moment
from wizard.model.bearing import DESIGNS, Variant, is_thrust
from wizard.model.bearing_table import BearingTable
from wizard.model.cases import rolling
from wizard.model.cases.shaft import Draft
from wizard.model.cases.shaft_tables import GEARS
from wizard.reasoning.job import Job

# Keys that differ from one bearing to the other, so the shaft works them out.
PER_BEARING = (
    "radial_load",
    "axial_load",
    "axial_direction",
    "position",
    "axial_displacement",
    "misalignment",
)
_NOT_SHARED = (*PER_BEARING, "format", "kind", "duty", "bearing")
_NO_SPAN = 1.0  # any length will do where no load has a place on the shaft


def constants(name: str) -> Any:
    return knowledge_toml("shaft/constants.toml")[name]


def steel(name: str) -> float:
    return knowledge_toml("seats/constants.toml")["steel"][name]


@dataclass(frozen=True)
class ShaftJob(Job):
    """The job for a shaft. Its assumptions include the rolling ones that both ends share."""

    case: Draft
    shared: RollingJob
    states: list[State]
    named: dict[str, NamedPart]

    @property
    def span(self) -> float:
        return self.case.span or _NO_SPAN

    def radial_loads(self) -> Array:
        """The reactions by step and end, with the supports at the middles of the bearings."""
        return np.array([state.radial(0, self.span) for state in self.states])

    def slopes(self, diameter: Values) -> list[Array]:
        """The largest slope at each seat, in degrees, of a plain steel shaft."""
        rigidity = steel("modulus") * second_moment(diameter, self.case.shaft_bore_ratio or 0)
        bending = np.max([state.bending(self.span) for state in self.states], axis=0)
        return [np.degrees(at_end / rigidity) for at_end in bending]

    def seat_stresses(self, at_a: Array, at_b: Array) -> list[Array]:
        """The nominal stress, in MPa, in seats of these diameters.

        A seat carries the torque of the drives beyond it. The torque of a lone drive between the bearings
        must come in through a seat, taken to be the thicker one.
        """
        drives = [load for load in self.case.load or () if load.transmits_torque and load.at is not None]
        beyond = [[d for d in drives if (d.at or 0) < 0], [d for d in drives if (d.at or 0) > self.span]]
        shares: list[Values] = [min(sum(map(torque_share, outside)), 1) for outside in beyond]
        if len(drives) == 1 and not any(beyond):
            shares = [np.where(at_a >= at_b, 1.0, 0.0), np.where(at_b >= at_a, 1.0, 0.0)]
        moments = np.max([state.seat_moments(self.span) for state in self.states], axis=0)
        torque, hollow = 1000 * max(state.torque for state in self.states), self.case.shaft_bore_ratio or 0
        return [
            np.asarray(equivalent_stress(moment, share * torque, diameter, hollow))
            for moment, share, diameter in zip(moments, shares, (at_a, at_b), strict=True)
        ]

    @property
    def thrust_reverses(self) -> bool:
        signs = {math.copysign(1, state.thrust) for state in self.states if state.thrust}
        senses = {bool(state.step.reverse) for state in self.states if state.open_thrust}
        opposable = any(0 < abs(state.thrust) < state.open_thrust for state in self.states)
        return self["axial_direction"] == "both" or len(signs) > 1 or len(senses) > 1 or opposable


def shared_answers(case: Draft) -> dict[str, Any]:
    """What the case says that holds for each bearing alike."""
    keys = (key for key in rolling.Draft.model_fields if key not in _NOT_SHARED)
    return {key: value for key in keys if (value := getattr(case, key)) is not None}


def prepare(case: Draft, catalogue: BearingTable | None = None, *, strict: bool = False) -> ShaftJob:
    """Fill the gaps and work out the loads. Unless `strict`, an unknown bearing counts as not named."""
    rules, named = rule_base(kind="shaft"), _named(case, catalogue, strict)
    speeds = [speed for step in case.duty or () if (speed := step.speed) is not None]
    if case.speed is not None and (not case.duty or len(speeds) < len(case.duty)):
        speeds.append(case.speed)
    answers: dict[str, Any] = shared_answers(case) | {"speed": max(speeds, default=None)}
    shared = rolling_job.prepare(rolling.Draft.model_construct(**answers))
    assumed = {k: rule for k, rule in shared.consultation.winners.items() if k not in PER_BEARING}
    inherited = {k: shared[k] for k in (*assumed, "speed") if k != "load_direction" and k in rules.facts}
    given = {k: value for k, value in inherited.items() if value is not None}
    given |= {k: value for k in rules.facts if (value := getattr(case, k, None)) is not None}
    first = consult(rules.stages["case"], given | _case_facts(case, named) | given_facts(case, rules))
    job = ShaftJob(case, rules, first.facts, first, shared, states_of(case, first.facts), named)
    second = consult(rules.stages["types"], first.facts | _load_facts(job))
    whole = Consultation(
        second.facts, (*first.fired, *second.fired), {**assumed, **first.winners, **second.winners}
    )
    # An unbalance may have changed the direction of the load from the usual one.
    facts = {"load_direction": shared["load_direction"]} | whole.facts
    return ShaftJob(case, rules, facts, whole, shared, job.states, named)


def _named(case: Draft, catalogue: BearingTable | None, strict: bool) -> dict[str, NamedPart]:
    found = {}
    for end in (*ENDS, "thrust"):
        table = case.end(end)
        if not table.is_named:
            continue
        one = rolling.Case.model_construct(**shared_answers(case), bearing=table.described())
        try:
            found[end] = named_part(one, None, catalogue)
        except InputError as error:
            if strict:
                name, cause = "thrust_bearing" if end == "thrust" else f"bearing_{end}", str(error)
                keyed = cause.startswith(("bearing.", "bearing:"))
                raise InputError(name + (cause.removeprefix("bearing") if keyed else f": {cause}")) from None
    return found


def _allowed_variants(case: Draft, named: dict[str, NamedPart], end: str) -> list[Variant]:
    """The variants that the case allows at one end; empty where it leaves the type open."""
    if end in named:
        return [named[end].bearing.variant]
    table = case.end(end)
    types = [table.type] if table.type else table.types or case.types or ()
    return [
        Variant(t, "", d, "")
        for t in types
        for d in ([table.design] if table.design else DESIGNS.get(t, [""]))
    ]


def axial_ability(variant: Variant) -> str:
    """What a design can do along the shaft, read from the type chart."""
    row = chart()[chart_key(variant)]
    if row["axial_directions"] == "one":
        return "angled" if row["combined"] in ("++", "+++") else "one_flange"
    return "slides" if row["axial_directions"] == "none" else "holds_both_ways"


def _case_facts(case: Draft, named: dict[str, NamedPart]) -> dict[str, Value]:
    axial = {
        end: {axial_ability(v) for v in _allowed_variants(case, named, end) if not is_thrust(v.type)}
        for end in ENDS
    }
    sole = {f"kind_{end}": min(able) if len(able) == 1 else "open" for end, able in axial.items()}
    return {
        **sole,
        "may_locate": any(not abilities or "holds_both_ways" in abilities for abilities in axial.values()),
        "names_a_capped_bearing": any(part.bearing.seal != "open" for part in named.values()),
        "all_named": all(end in named for end in ENDS),
        "has_thrust_table": case.thrust_bearing is not None,
        "has_a_temperature": any(
            t is not None for t in (case.temperature, *(s.temperature for s in case.duty or ()))
        ),
        "has_loads": bool(case.load),
        "has_gears": any(load.type in GEARS for load in case.load or ()),
        "has_moment": any(load.type == "moment" for load in case.load or ()),
        "layout_given": case.layout is not None,
        "locating_given": case.locating is not None,
    }


def _load_facts(job: ShaftJob) -> dict[str, Value]:
    case, states = job.case, job.states
    radial, thrust = job.radial_loads().max(axis=0), max(state.most_thrust for state in states)
    direct = any(any(state.direct) for state in states)
    drives = [case.power, case.torque, *(state.torque for state in states)]
    facts: dict[str, Value] = {
        "lighter_end": "b" if radial[1] < radial[0] else "a",
        "highest_torque": float(max(state.torque for state in states)),
        "thrust": thrust,
        "thrust_reverses": job.thrust_reverses,
        "reactions_reversed": any(state.step.reverse for state in states)
        and any(map(is_typed_reaction, case.load or ())),
        "loads_twice": bool(case.load) and direct,
        "idle_power": any(drives) and not any(load.transmits_torque for load in case.load or ()),
    }
    if largest := max(radial.max(), thrust):
        rotating = np.max([state.only_rotating().radial(0, job.span) for state in states], axis=0)
        shares = (rotating / np.maximum(radial, 1e-9))[radial > 0].tolist() or [0.0]
        facts["thrust_ratio"] = float(thrust / radial.max()) if radial.max() else math.inf
        facts["least_load_share"] = float(radial.min() / largest)
        facts |= {"least_rotating_share": min(shares), "most_rotating_share": max(shares)}
    heaviest = max(states, key=lambda state: state.torque)
    across = [a for a in heaviest.actions if (a.ways[0].force or a.ways[0].couple) and not a.rotates]
    facts["unaimed_loads"] = float(sum(not action.is_known for action in across) if len(across) > 1 else 0)
    main = max((action.ways[0] for action in heaviest.actions), key=lambda way: abs(way.force), default=None)
    facts["overhung"] = bool(main and main.force and not 0 <= main.at <= job.span)
    if case.span:
        growth = steel("expansion") * case.span * abs(job["shaft_temperature_difference"] or 0)
        facts["thermal_growth"] = growth + (case.axial_displacement or 0)
    elif case.axial_displacement is not None:
        facts["thermal_growth"] = case.axial_displacement
    return facts
