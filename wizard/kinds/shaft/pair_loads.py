"""The loads on the bearings of many pairs at once: pressure centres, induced thrust and preload."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wizard.kinds.rolling.duty import Step
from wizard.kinds.rolling.rating.loads import Forces
from wizard.kinds.shaft.job import axial_ability, constants
from wizard.kinds.shaft.loading import ENDS
from wizard.kinds.shaft.plan import Plan
from wizard.mechanics.arrays import Array, Values, filled
from wizard.mechanics.rolling.factors import each
from wizard.mechanics.rolling.loads import equivalent_load
from wizard.mechanics.shaft.pair import preload_against_lift_off
from wizard.mechanics.shaft.stiffness import axial_stiffness
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable

_LEAST_SPAN_SHARE = 0.02  # keeps the arithmetic finite for a pair that a rule then refuses


def is_angled(variant: Variant) -> bool:
    return axial_ability(variant) == "angled"


def support_points(plan: Plan, tables: dict[str, BearingTable]) -> tuple[Array, Array]:
    """Where the radial loads act: at the pressure centres of an adjusted pair, and otherwise mid-bearing."""
    outward = {"back_to_back": 1, "face_to_face": -1}.get(plan.layout or "", 0) if plan.job.case.span else 0
    a, b = (outward * np.nan_to_num(tables[end].pressure_centre - tables[end].B / 2) for end in ENDS)
    return -a, plan.job.span + b


@dataclass(frozen=True)
class PairLoads:
    """The loads on many pairs, by step and pair, without the load factor. Row i of each table is a pair."""

    plan: Plan
    tables: dict[str, BearingTable]
    preload_method: np.ndarray | str = "none"

    @cached_property
    def radial(self) -> dict[str, Array]:
        at_a, at_b = support_points(self.plan, self.tables)
        at_b = np.maximum(at_b, at_a + _LEAST_SPAN_SHARE * self.plan.job.span)
        least = np.full(len(at_a), float(constants("screening")["least_load"]))
        by_step = [
            [np.maximum(on_end, least) for on_end in s.radial(at_a, at_b)] for s in self.plan.job.states
        ]
        loads = dict(zip(ENDS, np.array(by_step).swapaxes(0, 1), strict=True))
        return loads | {"thrust": np.zeros_like(loads["a"])}

    @cached_property
    def Y(self) -> dict[str, Array]:
        """The axial factor over e; infinite for a bearing that induces no thrust."""
        found = {}
        for end in ENDS:
            b = self.tables[end]
            found[end] = each(b, np.inf)
            if self.plan.layout:
                # At 15° Y depends on the thrust, which is then about 0.4 of the radial load.
                Y = equivalent_load(b, 0, 0.4 * self.radial[end].max(axis=0)).Y
                found[end] = np.where(b.lookup(is_angled), Y, np.inf)
        return found

    @cached_property
    def induced(self) -> dict[str, Array]:
        return {end: self.plan.job["induced_load_factor"] * self.radial[end] / self.Y[end] for end in ENDS}

    @cached_property
    def stiffness(self) -> dict[str, Array]:
        """Each bearing's axial stiffness under the same thrust, for sharing a load between them."""
        thrust = np.maximum(self.plan.job["thrust"], self._light_preload)
        a, b = (axial_stiffness(self.tables[end], thrust) for end in ENDS)
        known = np.isfinite(a + b)
        return {"a": np.where(known, a, 1.0), "b": np.where(known, b, 1.0)}

    @cached_property
    def lift_off_preload(self) -> Array:
        """The least preload that keeps the relieved bearing in contact in every step."""
        c, plan = self.stiffness, self.plan
        thrusts = {end: plan.most_thrust_onto(end) for end in ENDS}
        return np.maximum(
            preload_against_lift_off(thrusts["a"], c["a"], c["b"]),
            preload_against_lift_off(thrusts["b"], c["b"], c["a"]),
        )

    @cached_property
    def seating_force(self) -> Array:
        """The least spring force that holds an adjusted pair together against its induced thrust."""
        plan = self.plan
        return np.max(
            [
                self.induced[end][number] - max(plan.thrust_onto(end, state) - 2 * state.open_thrust, 0)
                for end in ENDS
                for number, state in enumerate(plan.job.states)
            ],
            axis=0,
        )

    @property
    def _light_preload(self) -> Array:
        return constants("preload")["least_share_of_C0"] * np.minimum(
            self.tables["a"].C0, self.tables["b"].C0
        )

    @cached_property
    def preload(self) -> Array:
        method, given = np.asarray(self.preload_method), self.plan.job.case.preload
        sliding = self.tables[self.plan.held_and_other[1]]
        spring = np.mean(constants("spring")["newtons_per_mm"]) * sliding.d
        if self.plan.sprung:
            spring = np.maximum(self.seating_force, self._light_preload)
        force = np.where(method == "spring", given or spring, 0)
        if (method == "position").any():
            by_position = given or np.maximum(self.lift_off_preload, self._light_preload)
            force = np.where(method == "position", by_position, force)
        return each(sliding, force)

    @cached_property
    def axial(self) -> dict[str, Array]:
        plan, found = self.plan, {}
        for end, table in self.tables.items():
            by_step = []
            for number, state in enumerate(plan.job.states):
                preloaded: Values = self.preload
                if plan.sprung:
                    preloaded = self.preload + max(plan.thrust_onto(end, state), 0)
                elif plan.layout and self.preload.any():
                    share = self.stiffness[end] / (self.stiffness["a"] + self.stiffness["b"])
                    preloaded = np.where(
                        self.preload > 0, self.preload + share * plan.thrust_onto(end, state), 0
                    )
                induced: dict[str, Values] = {name: self.induced[name][number] for name in ENDS}
                by_step.append(each(table, plan.axial_load(end, state, induced, preloaded)))
            found[end] = np.array(by_step)
        if "thrust" in found:
            found["thrust"] = np.maximum(found["thrust"], constants("screening")["least_load"])
        return found

    def forces(self, end: str) -> Forces:
        """The radial and axial load on one end in a step, for its rolling assessment."""
        job, Fr, Fa = self.plan.job, self.radial[end], filled(self.axial[end], 0.0)
        case = self.plan.places[end].job.case
        weights = np.array([state.share * state.speed for state in job.states])
        weights = weights if weights.any() else np.array([state.share for state in job.states])

        def of_step(step: Step) -> tuple[Values, Values]:
            if step.number is not None:
                return Fr[step.number], Fa[step.number]
            is_peak = step.n == 0 and (step.Fr == case.peak_radial_load or step.Fa == case.peak_axial_load)
            if is_peak and job.case.peak_factor:
                return job.case.peak_factor * Fr.max(axis=0), job.case.peak_factor * Fa.max(axis=0)
            if len(weights) == 1:
                return Fr[0], Fa[0]
            return np.cbrt(np.average(Fr**3, 0, weights)), np.cbrt(np.average(Fa**3, 0, weights))

        return of_step
