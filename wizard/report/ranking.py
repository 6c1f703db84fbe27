"""What the rankings of bearings and of pairs share: their friction, their points and their penalties."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say
from wizard.model.results.common import Findings, Note
from wizard.model.results.rolling import Candidate, Score
from wizard.model.results.shaft import Pair
from wizard.report.document import Block, Column, Table, Text, row
from wizard.report.references import References

_Choice = TypeVar("_Choice", bound=Candidate | Pair)


def heading(name: str, unit: str) -> str:
    return say("{}, {}", name, quantity((), unit))


def ranking(
    choices: Sequence[_Choice],
    names: Column,
    own: Mapping[Column, Callable[[_Choice], str]],
    weights: dict[str, float],
    references: References,
) -> list[Block]:
    """A table of the choices, with their `own` figures and their points, and one of the penalties."""
    points = [f"{name.capitalize()}, out of {figure(weight)}" for name, weight in weights.items()]
    columns = [Column("No.", 0.45), names, *own, figure_column(heading("Friction", "N·mm"))]
    columns += [Column(name, 1.02, "right") for name in (*points, "Penalty", "Score")]
    rows = []
    for place, choice in enumerate(choices, 1):
        sort = choice.arrangement_name if isinstance(choice, Pair) else choice.type_name
        named = Text(choice.designation, strong=place == 1, note=sort)
        figures = *(cell(choice) for cell in own.values()), quantity(choice.friction_Nmm, "N·mm", bare=True)
        rows.append(row(str(place), named, *figures, *_score(choice.score)))
    return [Table(columns, rows, small=True), *_penalties(choices, references)]


def figure_column(name: str) -> Column:
    return Column(name, 1.2, "right")


def _score(score: Score | None) -> list[str]:
    if score is None:
        return [""] * 5
    return list(map(_points, (score.life, score.friction, score.size, -score.penalty, score.total)))


def _penalties(candidates: Sequence[Findings], references: References) -> list[Block]:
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
