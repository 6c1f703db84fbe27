"""What the rankings of bearings and of pairs share: the points, the penalties and the verdicts."""

from collections.abc import Iterable, Sequence

from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say
from wizard.model.results.common import Note
from wizard.model.results.rolling import Candidate, Score
from wizard.model.results.shaft import Pair
from wizard.report.document import Block, Column, Table, row
from wizard.report.references import References


def heading(name: str, unit: str) -> str:
    return say("{}, {}", name, quantity((), unit))


def figure_columns(headings: Iterable[str], weights: dict[str, float]) -> list[Column]:
    """A ranking's own figures, and then the points under each weight's name."""
    points = [f"{name.capitalize()}, out of {figure(weight)}" for name, weight in weights.items()]
    return [
        *(Column(name, 1.2, "right") for name in headings),
        *(Column(name, 1.02, "right") for name in (*points, "Penalty", "Score")),
    ]


def score_cells(score: Score | None) -> list[str]:
    if score is None:
        return [""] * 5
    return list(map(_points, (score.life, score.friction, score.size, -score.penalty, score.total)))


def penalties(candidates: Sequence[Candidate | Pair], references: References) -> list[Block]:
    places: dict[Note, list[str]] = {}
    for place, candidate in enumerate(candidates, 1):
        for note in candidate.notes:
            if note.points:
                places.setdefault(note, []).append(str(place))
    rows = [
        row(", ".join(numbers), _points(-note.points), references.cited(note.text, note))
        for note, numbers in places.items()
    ]
    columns = [Column("Against no.", 1.2), Column("Points", 0.7), Column("Penalty", 9)]
    return [Table(columns, rows, small=True)] if rows else []


def _points(points: float) -> str:
    return f"{round(points, 1) + 0.0:.1f}".replace("-", "−")
