"""An arrangement as a set of places, each of which is a job for one rolling bearing."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from wizard.inference.consultation import Consultation, consult
from wizard.kinds.rolling.job import RollingJob, prepare
from wizard.kinds.rolling.type_screen import TypeScreen, by_chart_row, screen
from wizard.kinds.shaft.job import ShaftJob, constants, shared_answers
from wizard.kinds.shaft.loading import ENDS, State, partner_of
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.shaft.pair import thrust_on_adjusted
from wizard.model.cases import rolling
from wizard.model.cases.shaft import ARRANGEMENTS

_POSITIONS = {"locating": "locating", "adjusted": "locating", "thrust": "locating"}  # the rest may slide
_BORE_KEYS = ("bore", "min_bore", "max_bore")
_ASSUMED_FOR_BOTH = ("lubrication", "viscosity_40", "load_direction")


@dataclass(frozen=True)
class Place:
    end: str
    role: str
    job: RollingJob
    types: TypeScreen
    consultation: Consultation  # of the shaft's rules for this role


@dataclass(frozen=True)
class Plan:
    job: ShaftJob
    arrangement: str

    @property
    def layout(self) -> str | None:
        return self.job["layout"] if self.arrangement == "adjusted" else None

    @property
    def locating(self) -> str | None:
        return self.job["locating"] if self.arrangement == "locating_non_locating" else None

    @property
    def roles(self) -> dict[str, str]:
        if self.locating:
            return {end: "locating" if end == self.locating else "non_locating" for end in ENDS}
        if self.arrangement == "separate_thrust":
            return {"a": "radial", "b": "radial", "thrust": "thrust"}
        return dict.fromkeys(ENDS, self.arrangement)

    @property
    def held_and_other(self) -> tuple[str, str]:
        return ("b", "a") if self.locating == "b" else ("a", "b")

    @cached_property
    def sprung(self) -> str | None:
        """The bearing of an adjusted pair that a spring loads: the one that the thrust relieves."""
        if not self.layout or self.job["preload_by"] != "spring":
            return None
        return min(ENDS, key=lambda end: (self.most_thrust_onto(end), end != self.job["lighter_end"]))

    @property
    def _names_the_carrier(self) -> bool:
        return bool(self.job.case.axial_towards and not self.job.case.load)

    @property
    def thrust_towards(self) -> str:
        """The way that the shaft is pushed, where that is always the same."""
        states = self.job.states
        if self.job.thrust_reverses or not any(state.thrust for state in states):
            return ""
        turned = self.layout == "back_to_back" and self._names_the_carrier
        return "b" if any(state.thrust > 0 for state in states) != turned else "a"

    def most_thrust_onto(self, end: str) -> float:
        return max(0, *(self.thrust_onto(end, state) for state in self.job.states))

    def thrust_onto(self, end: str, state: State) -> float:
        """The most external thrust that presses on one of two opposed bearings; negative if it relieves it.

        Back-to-back, a push towards one bearing is carried by the other. A case with no [[load]] has no
        geometry, so there `axial_towards` names the bearing that carries it, whatever the layout.
        """
        crossed = self.layout == "back_to_back" and not self._names_the_carrier
        return (state.thrust if (end == "b") != crossed else -state.thrust) + state.open_thrust

    def axial_load(self, end: str, state: State, induced: dict[str, Values], preloaded: Values = 0) -> Values:
        role = self.roles[end]
        if role in ("adjusted", "floating"):
            partner = induced[partner_of(end)]
            return thrust_on_adjusted(induced[end], partner, self.thrust_onto(end, state), preloaded)
        return (state.most_thrust if role in ("locating", "thrust") else 0.0) + preloaded

    @cached_property
    def places(self) -> dict[str, Place]:
        return {end: self._place(end, role) for end, role in self.roles.items()}

    def _place(self, end: str, role: str) -> Place:
        shaft, named = self.job, end in self.job.named
        draft = self._draft(end, role)
        job = shaft.named[end].job_for(draft) if named else prepare(draft)
        types = screen(job.with_facts(must_slide="yes") if end == self.sprung else job)
        for_role = consult(shaft.rules.stages["types"], {**shaft.facts, "role": role, "named": named})
        answered = constants("lone_bearing")["rules"]
        kept = tuple(rule for rule in types.consultation.fired if rule.id not in answered)
        raised = tuple(rule for rule in for_role.fired if rule.applies_to)
        against = {
            key: [rule for rule in types.against[key] if rule.id not in answered] + rules
            for key, rules in by_chart_row(raised).items()
        }
        types = TypeScreen(types.job, replace(types.consultation, fired=kept), against)
        return Place(end, role, types.job, types, replace(for_role, fired=raised))

    def _draft(self, end: str, role: str) -> rolling.Draft:
        shaft, case = self.job, self.job.case
        answers = shared_answers(case) | {key: shaft[key] for key in _ASSUMED_FOR_BOTH}
        answers |= self._own_limits(end, answers) | self._loads(end)
        answers["position"] = _POSITIONS.get(role, "non_locating")
        answers["misalignment"] = min(self.misalignment(end), 45)
        if answers["position"] == "non_locating":
            answers["axial_displacement"] = min(shaft["thermal_growth"] or 0, 1000) or None
        if role in ("locating", "thrust") and shaft.thrust_reverses:
            answers["axial_direction"] = "both"
        # Each answer has been read once already; a computed load may lie beyond what a user may type.
        return rolling.Draft.model_construct(**answers)

    def misalignment(self, end: str) -> float:
        shaft = self.job
        slopes = shaft.slopes(shaft.case.shaft_diameter) if shaft.case.shaft_diameter else [0.0, 0.0]
        slope = float(slopes[ENDS.index(shaft["locating"] if end == "thrust" else end)])
        if end == "thrust" and slope < constants("screening")["negligible_slope"]:
            slope = 0
        return (shaft["misalignment"] or 0) + slope

    def _own_limits(self, end: str, shared: dict[str, Any]) -> dict[str, Any]:
        table = self.job.case.end(end)
        limits = table.model_dump(
            include={*_BORE_KEYS, "max_outside_diameter", "max_width", "types"}, exclude_none=True
        )
        if limits.keys() & set(_BORE_KEYS):
            limits = dict.fromkeys(_BORE_KEYS) | limits
        if table.is_named or (end == "thrust" and "types" not in limits):
            limits["types"] = None
        if table.type and not table.is_named:
            limits["types"] = (table.type,)
        return limits | {"seal": table.seal or (None if end == "thrust" else shared.get("seal"))}

    def _loads(self, end: str) -> dict[str, Any]:
        """The loads that the type rules see. Each bearing's own follow from `PairLoads`."""
        case, states = self.job.case, self.job.states
        Fr, Fa = self._nominal_loads(end)
        loads: dict[str, Any] = {
            "radial_load": float(Fr[0]),
            "axial_load": float(Fa[0]),
            "speed": states[0].speed,
        }
        if case.duty or len(states) > 1:
            steps = [
                rolling.DutyStep.model_construct(
                    **state.step.model_dump(include={"temperature", "kappa"}),
                    name=state.name,
                    time_share=state.share,
                    speed=state.speed,
                    radial_load=float(radial),
                    axial_load=float(axial),
                )
                for state, radial, axial in zip(states, Fr, Fa, strict=True)
            ]
            loads = {"duty": tuple(steps)}
        if case.peak_factor:
            loads["peak_radial_load"] = case.peak_factor * float(Fr.max()) or None
            loads["peak_axial_load"] = case.peak_factor * float(Fa.max()) or None
        return loads

    def _nominal_loads(self, end: str) -> tuple[Array, Array]:
        screening, radial = constants("screening"), self.job.radial_loads()
        factor = self.job["induced_load_factor"] / screening["usual_Y"] if self.layout else 0
        axial = np.array(
            [
                self.axial_load(end, state, dict(zip(ENDS, factor * on_ends, strict=True)))
                for state, on_ends in zip(self.job.states, radial, strict=True)
            ]
        )
        if end == "thrust":
            return np.zeros(len(axial)), np.maximum(axial, screening["least_load"])
        return np.maximum(radial[:, ENDS.index(end)], screening["least_load"]), axial


def plans_for(job: ShaftJob) -> list[Plan]:
    """The case's own arrangement, or each that the rules allow."""
    if job["arrangement"]:
        return [Plan(job, job["arrangement"])]
    return [Plan(job, name) for name in ARRANGEMENTS if job[f"try_{name}"] == "yes"]
