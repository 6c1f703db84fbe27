"""How the field was narrowed: the type chart with its verdicts, then the ranking."""

from collections.abc import Sequence

from wizard.basics.numerals import figure
from wizard.kinds.rolling.why.comparison import margin_text, size_text, why_it_lost
from wizard.model.results.common import Note
from wizard.model.results.rolling import Candidate, Selection, TypeVerdict
from wizard.report.document import (
    Block,
    Column,
    Heading,
    Row,
    Section,
    SideBySide,
    Table,
    Text,
    Tone,
    paragraph,
    row,
)
from wizard.report.references import References
from wizard.report.rolling.figures import life_against_friction

_VERDICTS: dict[str, tuple[str, Tone]] = {
    "suitable": ("Suitable", "good"),
    "caution": ("Caution", "caution"),
    "no_size": ("No size", "bad"),
    "rejected": ("Rejected", "bad"),
}
_CRITERIA = {
    "radial": "Rad.",
    "axial": "Ax.",
    "moment": "Mom.",
    "static_misalignment": "Align",
    "speed": "Spd",
    "stiffness": "Stiff",
    "low_friction": "Fric.",
    "displacement": "Float",
}
_CHART_SOURCE = (
    "SKF Rolling bearings PUB 17000/1 (2018), pp. 72-73; "
    "SKF General Catalogue 6000 (2007), Selection of bearing type"
)


def types_section(result: Selection, references: References) -> Section:
    key = Text(
        "From the type chart, for each type's usual design: radial load, axial load, moment, static "
        "misalignment, speed, stiffness, low friction and axial displacement within the bearing. "
        "+++ excellent, ++ good, + fair, − poor, −− unsuitable. "
        "“No size” means that no rule excludes the type, but none of its sizes passes.",
        cites=references.cite(_CHART_SOURCE),
    )
    columns = [
        Column("Type", 3.7),
        *(Column(heading, 0.9, "center") for heading in _CRITERIA.values()),
        Column("Verdict", 1.8),
        Column("Why", 10),
    ]
    verdicts = sorted(result.types, key=lambda verdict: list(_VERDICTS).index(verdict.status))
    rows = [_type_row(verdict, references) for verdict in verdicts]
    return Section("Types considered", [paragraph(key, small=True), Table(columns, rows, small=True)])


def _type_row(verdict: TypeVerdict, references: References) -> Row:
    word, tone = _VERDICTS[verdict.status]
    return row(
        verdict.name,
        *(verdict.chart.get(criterion, "").replace("-", "−") for criterion in _CRITERIA),
        Text(word, strong=True, tone=tone),
        Text(verdict.reason, cites=references.cite(verdict.source, verdict.rule)),
    )


def ranking_section(result: Selection, references: References) -> Section:
    on_life = bool(result.candidates[0].required_life_h)
    figures = ["C, kN", "Life, h", "Friction, N·mm"] if on_life else ["C0, kN", "s0", "Friction, N·mm"]
    criteria = {"life": "Life" if on_life else "Safety", "friction": "Friction", "size": "Size"}
    points = [f"{name}, out of {figure(result.weights[key])}" for key, name in criteria.items()]
    columns = [
        Column("No.", 0.45),
        Column("Bearing", 3),
        Column("d × D × B, mm", 1.9),
        *(Column(heading, 1.2, "right") for heading in figures),
        *(Column(heading, 1.02, "right") for heading in (*points, "Penalty", "Score")),
    ]
    rows = [_ranking_row(place, candidate) for place, candidate in enumerate(result.candidates, 1)]
    counts = (
        f"Of {result.considered} catalogue bearings within the space and of a type that the rules allow, "
        f"{result.passing} pass every check."
    )
    blocks: list[Block] = [paragraph(f"{counts} {result.ranking_method}"), Table(columns, rows, small=True)]
    blocks += _penalties(result.candidates, references)
    if len(result.candidates) > 1:
        first, second = result.candidates[:2]
        why: list[Block] = [Heading("Why the runner-up lost"), paragraph(why_it_lost(first, second))]
        plot = life_against_friction(result.candidates)
        blocks += [SideBySide([why, [plot]])] if plot else why
    return Section("Ranking", blocks)


def _penalties(candidates: Sequence[Candidate], references: References) -> list[Block]:
    places: dict[Note, list[str]] = {}
    for place, candidate in enumerate(candidates, 1):
        for note in candidate.notes:
            if note.points:
                places.setdefault(note, []).append(str(place))
    rows = [
        row(
            ", ".join(numbers),
            _points(-note.points),
            Text(note.text, cites=references.cite(note.source, note.rule)),
        )
        for note, numbers in places.items()
    ]
    columns = [Column("Against no.", 1.2), Column("Points", 0.7), Column("Penalty", 9)]
    return [Table(columns, rows, small=True)] if rows else []


def _points(points: float) -> str:
    return f"{round(points, 1) + 0.0:.1f}".replace("-", "−")


def _ranking_row(place: int, bearing: Candidate) -> Row:
    score = bearing.score
    points = (score.life, score.friction, score.size, -score.penalty, score.total) if score else ()
    return row(
        str(place),
        Text(bearing.designation, strong=place == 1, note=bearing.type_name),
        size_text(bearing),
        figure((bearing.C_N if bearing.required_life_h else bearing.C0_N) / 1000),
        margin_text(bearing),
        figure(bearing.friction_Nmm),
        *([_points(value) for value in points] or [""] * 5),
    )
