"""The result of a plain or linear bearing case. Each kind adds its own figures as fields of a subclass."""

from pydantic import computed_field

from wizard.model.results.common import (
    Findings,
    Firing,
    Rationale,
    Record,
    Suggestion,
    Worded,
    verdict_text,
    with_caveats,
)


class ResultTable(Record):
    """A ranking or comparison, in words."""

    title: str
    headers: list[Worded]
    rows: list[list[Worded]]
    note: str = ""


class Curve(Record):
    title: str
    x_label: str  # with the unit
    y_label: str
    x: list[float]
    y: list[float]
    point: tuple[float, float] | None = None  # where this bearing works


class _Headed(Rationale):
    kind: str
    headline: Worded  # the answer in one line: "Journal 36 × 36 mm, white metal"


class DesignResult(Findings, _Headed):
    """The result of any kind of case but a rolling bearing or a shaft."""

    tables: list[ResultTable]
    curves: list[Curve]
    suggestions: list[Suggestion]

    @property
    def cited(self) -> list[Firing]:
        """The rules that only its tables speak of, which a report must still list."""
        return []

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Worded:
        notes = [*self.notes, *self.warnings]
        if self.checks:
            return verdict_text(self.headline, notes, self.checks)
        return with_caveats(self.headline, notes)
