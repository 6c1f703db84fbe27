"""The result for a shaft: its bearings, each as for a single check, and what concerns them together."""

from collections.abc import Callable
from typing import Literal

from pydantic import computed_field

from wizard.basics.numerals import figure
from wizard.model.results.common import (
    Check,
    Figure,
    Findings,
    Note,
    Rationale,
    Record,
    Suggestion,
    caveats_of,
    failures_of,
    in_sentence,
    verdict_text,
)
from wizard.model.results.rolling import Candidate, Score, TypeVerdict


class AppliedLoad(Record):
    """One [[load]] at its largest, without the load factor."""

    name: str
    type: str
    at_mm: Figure
    radial_N: float
    axial_N: float
    moment_Nm: float
    direction_deg: Figure  # of the radial force; null where it is not known, or turns
    thrust_towards: str  # "a", "b", or "" where it is not known or reverses


class Support(Record):
    """What one bearing does, and the most that it carries, without the load factor."""

    role: str
    text: str
    Fr_N: float
    Fa_N: float
    slope_deg: Figure
    slope_is_estimate: bool  # of a shaft as thick as the larger bore; then it is in no check


class Deflection(Record):
    """A point of the estimated curve of the shaft's axial displacement."""

    thrust_N: float
    displacement_um: float
    stiffness_N_per_um: float


class _Figures(Record):
    """A base of its own, so that the JSON gives the figures before the long lists of `Findings`."""

    designation: str
    arrangement: str
    arrangement_name: str
    layout: str | None
    locating: str | None
    passed: bool
    a: Candidate
    b: Candidate
    thrust: Candidate | None
    supports: dict[str, Support]  # "a", "b" and, if there is one, "thrust"
    system_L10h: Figure
    system_life_h: Figure  # from the lives that are held against the required life
    friction_Nmm: float
    power_W: float
    thrust_N: float  # the largest from outside, of all the loads together
    thrust_towards: str  # the way that it pushes the shaft; "" where that is not known or reverses
    thermal_growth_mm: Figure
    preload_N: float
    deflection: list[Deflection]
    score: Score | None = None


class Pair(Findings, _Figures):
    """A shaft's bearings. `checks` to `trace` concern the arrangement; `passed` covers the bearings too."""

    @property
    def bearings(self) -> dict[str, Candidate]:
        return {end: getattr(self, end) for end in self.supports}

    @property
    def summary(self) -> str:
        life = f" Basic system life (L10h) {figure(self.system_L10h)} h." if self.system_L10h else ""
        return f"{self.arrangement_name}.{life} Friction loss {figure(self.power_W)} W."

    @property
    def all_checks(self) -> list[Check]:
        """The arrangement's, then each bearing's with its name."""
        return self._checks(lambda end, label: f"{end}, {in_sentence(label)}")

    @property
    def all_notes(self) -> list[Note]:
        """The arrangement's, then the bearings'. What holds for several bearings is said once."""
        ends: dict[str, list[str]] = {}
        notes: dict[str, Note] = {}
        for end, bearing in self.bearings.items():
            for note in bearing.notes:
                ends.setdefault(note.text, []).append(END_NAMES[end])
                notes.setdefault(note.text, note)
        named = ((f"{', '.join(ends[text])}: ", note) for text, note in notes.items())
        return self.notes + [
            note.model_copy(update={"text": whose + note.text, "caveat": note.caveat and whose + note.caveat})
            for whose, note in named
        ]

    @property
    def failures(self) -> str:
        """The failed checks in a phrase, the bearings' among them."""
        return failures_of(self._checks())

    def _checks(self, named: Callable[[str, str], str] = "{1} ({0})".format) -> list[Check]:
        return self.checks + [
            check.model_copy(update={"label": named(END_NAMES[end], check.label)})
            for end, bearing in self.bearings.items()
            for check in bearing.checks
        ]


class ArrangementVerdict(Record):
    """How an arrangement fares. `no_pair` suits, but no pair of catalogue bearings passes."""

    arrangement: str
    name: str
    status: Literal["suitable", "rejected", "no_pair"]
    reason: str
    rule: str
    source: str


class ShaftRationale(Rationale):
    span_mm: Figure
    loads: list[AppliedLoad]


class ShaftCheck(ShaftRationale, Pair):
    """The case's own bearings, checked."""

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> str:
        return verdict_text(self.designation, [*self.all_notes, *self.warnings], self._checks())


class ShaftSelection(ShaftRationale):
    candidates: list[Pair]
    arrangements: list[ArrangementVerdict]
    types: list[TypeVerdict]  # each type at the place on the shaft that suits it best
    rejected_types: list[TypeVerdict]
    weights: dict[str, float]
    ranking_method: str
    considered: int  # pairs formed from each end's short list
    passing: int  # of the best of those, which were worked out in full
    suggestions: list[Suggestion]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> str:
        if not self.candidates:
            return " ".join(["No pair of bearings passes every check.", *caveats_of(self.warnings)])
        first = self.candidates[0]
        return verdict_text(first.designation, [*first.all_notes, *self.warnings])


END_NAMES = {"a": "Bearing A", "b": "Bearing B", "thrust": "Thrust bearing"}
