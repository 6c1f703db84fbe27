"""The loads that each bearing sees."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from wizard.kinds.rolling.chart import chart, chart_key
from wizard.kinds.rolling.duty import Step
from wizard.kinds.rolling.job import RollingJob
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.rolling.factors import each
from wizard.mechanics.rolling.loads import (
    EquivalentLoad,
    StaticLoad,
    equivalent_load,
    load_factors,
    static_load,
)
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable

# A step's radial and axial load on each bearing, without the load factor, where they depend on the bearing.
Forces = Callable[[Step], tuple[Values, Values]]


@dataclass(frozen=True)
class StepLoads:
    """One step's loads on each bearing, with the load factor. `Fr` includes what a moment adds."""

    step: Step
    Fr: Array
    Fa: Array
    factor: float

    def equivalent(self, b: BearingTable, clearance_row: Values = 0) -> EquivalentLoad:
        """P, with e and Y read before the load factor is applied: the textbook's order, and cautious."""
        nominal = equivalent_load(b, self.Fr / self.factor, self.Fa / self.factor, clearance_row)
        return replace(nominal, P=self.factor * nominal.P)


@dataclass(frozen=True)
class Loading(StepLoads):
    """All the loads of a job. Its own are the design point's, the only step unless there is a duty cycle."""

    moment_span: Array  # NaN for a bearing that takes no moment
    steps: list[StepLoads]  # for the life
    extremes: list[StepLoads]  # for the limits on load
    peaks: list[StepLoads]
    static: StaticLoad  # of the worst extreme or peak, whose loads follow
    static_Fr: Array
    static_Fa: Array
    includes_partner: bool  # whether thrust induced by the other bearing is in the loads


def load_bearings(job: RollingJob, b: BearingTable, forces: Forces | None = None) -> Loading:
    """The loads on each bearing: at the design point, at each step, and at the worst for static safety."""
    case, fw, span = job.case, job["load_factor"], _moment_span(b)
    # A moment is a couple on the two rows; both are rated as the more heavily loaded one.
    from_moment = np.nan_to_num(2000 * fw * (job["moment_load"] or 0) / span)

    def on_bearings(step: Step, factor: float = fw) -> StepLoads:
        Fr, Fa = forces(step) if forces else (step.Fr, step.Fa)
        return StepLoads(step, factor * Fr + from_moment, each(b, factor * Fa), factor)

    design = on_bearings(Step(job["radial_load"], job["axial_load"], job.n))
    steps = extremes = [design]
    if job.duty:
        steps, extremes = (
            [on_bearings(step) for step in part] for part in (job.duty.steps, job.duty.extremes)
        )
    elif case.rotating_load or case.min_radial_load is not None:
        extremes = [on_bearings(replace(design.step, Fr=(case.radial_load or 0) + (case.rotating_load or 0)))]
    peaks = []
    if case.peak_radial_load or case.peak_axial_load:
        # A peak is a real load, so it takes no load factor.
        Fr = case.peak_radial_load or max(loads.step.Fr for loads in extremes)
        Fa = case.peak_axial_load or max(loads.step.Fa for loads in extremes)
        peaks = [on_bearings(Step(Fr, Fa, 0), 1.0)]
    Fr0, Fa0 = _worst_static(b, [*extremes, *peaks])
    static = static_load(b, Fr0, Fa0)
    return Loading(
        design.step, design.Fr, design.Fa, fw, span, steps, extremes, peaks, static, Fr0, Fa0, bool(forces)
    )


def _worst_static(b: BearingTable, candidates: list[StepLoads]) -> tuple[Array, Array]:
    if len(candidates) == 1:
        return candidates[0].Fr, candidates[0].Fa
    worst = np.argmax([static_load(b, c.Fr, c.Fa).P0 for c in candidates], axis=0), np.arange(len(b))
    return np.array([c.Fr for c in candidates])[worst], np.array([c.Fa for c in candidates])[worst]


def _row_spread(variant: Variant) -> float:
    """Whether the contact lines widen (1) or narrow (−1) the span between two rows."""
    key = chart_key(variant)
    if chart()[key]["moment"] in ("-", "--"):
        return np.nan
    return -1.0 if key[1] == "face_to_face" else 1.0


def _moment_span(bearings: BearingTable) -> Array:
    angle = np.radians(np.nan_to_num(load_factors(bearings).angle))
    span = np.abs(bearings.dm * np.tan(angle) + bearings.lookup(_row_spread) * bearings.B / 2)
    return np.maximum(span, 0.01 * bearings.B)
