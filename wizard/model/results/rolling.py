"""The result for one rolling bearing: a check, or a selection with its candidates."""

from typing import Literal

from pydantic import computed_field

from wizard.model.results.common import (
    Figure,
    Findings,
    Rationale,
    Record,
    Suggestion,
    Worded,
    caveats_of,
    verdict_text,
)


class DutyShare(Record):
    """One step of a duty cycle. Its lives are as if the bearing ran at this step alone."""

    name: str
    time_share: float
    speed_rpm: float
    Fr_N: float
    Fa_N: float
    P_N: float
    L10h: Figure
    kappa: Figure
    a_iso: Figure
    Lnmh: Figure
    damage_share: float


class Score(Record):
    """Points for life, friction and size, out of their weights, less the rules' penalties."""

    life: float
    friction: float
    size: float
    penalty: float
    total: float


class BearingRecord(Record):
    designation: str
    type: str
    type_name: str
    series: str
    design: str
    d_mm: float
    D_mm: float
    B_mm: float
    C_N: float
    C0_N: float
    Cu_N: Figure
    reference_speed_rpm: Figure
    limiting_speed_rpm: Figure
    mass_kg: Figure
    seal: str
    rating_source: str
    origin: str
    estimated: list[str]
    price: Figure
    stock: Figure


class _Figures(BearingRecord):
    """A base of its own, so that the JSON gives the figures before the long lists of `Findings`."""

    ordering_designation: str
    passed: bool
    P_N: float
    P0_N: float
    L10: Figure  # million revolutions
    L10h: Figure
    a1: float
    kappa: Figure
    contamination_factor: Figure
    a_iso: Figure
    Lnmh: Figure
    life_h: Figure  # the one that is held against the required life
    required_life_h: Figure
    life_exponent: float
    s0: Figure
    friction_Nmm: float
    friction_by_source_Nmm: dict[str, float]  # rolling, sliding, seal, drag
    starting_torque_Nmm: float
    power_W: float
    temperature_C: float
    viscosity_mm2s: Figure
    required_C_N: Figure
    required_C0_N: float
    shaft_fit: str
    housing_fit: str
    clearance: str
    lubrication: str
    lubricant: Worded
    score: Score | None = None
    duty: list[DutyShare]


class Candidate(Findings, _Figures):
    """A bearing, as specified, in the case's job."""


class TypeVerdict(Record):
    """How a type fares. `rejected` is ruled out by a rule; `no_size` suits, but no size passes."""

    type: str
    name: str
    status: Literal["suitable", "caution", "rejected", "no_size"]
    reason: str
    rule: str
    source: str
    chart: dict[str, str]  # criterion -> mark, for the type's usual design


class FieldPoint(Record):
    """A size that passes, in its best variant, for a plot of life against friction."""

    designation: str
    type: str
    life_h: Figure
    friction_Nmm: float
    on_front: bool  # no other has both more life and less friction


class CheckResult(Rationale, Candidate):
    """One bearing checked against a case."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> str:
        return verdict_text(self.ordering_designation, [*self.notes, *self.warnings], self.checks)


class Selection(Rationale):
    candidates: list[Candidate]
    types: list[TypeVerdict]
    rejected_types: list[TypeVerdict]
    weights: dict[str, float]  # life, friction, size; they add up to 100
    ranking_method: str
    considered: int  # catalogue rows within the space, of types that the rules allow
    passing: int
    field: list[FieldPoint]  # the best hundred sizes
    suggestions: list[Suggestion]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> str:
        if not self.candidates:
            return " ".join(["No bearing passes every check.", *caveats_of(self.warnings)])
        first = self.candidates[0]
        return verdict_text(first.ordering_designation, [*first.notes, *self.warnings])
