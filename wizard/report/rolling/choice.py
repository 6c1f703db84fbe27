"""How the field was narrowed: the type chart with its verdicts, then the ranking."""

from collections.abc import Sequence

from wizard.basics.statements import quantity
from wizard.kinds.rolling.why.comparison import margin_text, size_text, why_it_lost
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
    paragraph,
    row,
)
from wizard.report.ranking import figure_columns, heading, penalties, score_cells
from wizard.report.references import References
from wizard.report.rolling.figures import life_against_friction
from wizard.report.sections import STATUSES, status_cell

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


def types_section(types: Sequence[TypeVerdict], references: References) -> Section:
    key = Text(
        "From the type chart, for each type's usual design: radial load, axial load, moment, static "
        "misalignment, speed, stiffness, low friction and axial displacement within the bearing. "
        "+++ excellent, ++ good, + fair, − poor, −− unsuitable. "
        "“No size” means that no rule excludes the type, but none of its sizes passes.",
        cites=references.cite(_CHART_SOURCE),
    )
    columns = [
        Column("Type", 3.7),
        *(Column(name, 0.9, "center") for name in _CRITERIA.values()),
        Column("Verdict", 1.8),
        Column("Why", 10),
    ]
    verdicts = sorted(types, key=lambda verdict: list(STATUSES).index(verdict.status))
    rows = [_type_row(verdict, references) for verdict in verdicts]
    return Section("Types considered", [paragraph(key, small=True), Table(columns, rows, small=True)])


def _type_row(verdict: TypeVerdict, references: References) -> Row:
    marks = (verdict.chart.get(criterion, "").replace("-", "−") for criterion in _CRITERIA)
    return row(verdict.name, *marks, status_cell(verdict.status), references.cited(verdict.reason, verdict))


def ranking_section(result: Selection, references: References) -> Section:
    on_life = bool(result.candidates[0].required_life_h)
    figures = [heading("C", "kN"), "Life, h"] if on_life else [heading("C0", "kN"), "s0"]
    weights = dict(
        zip(("life" if on_life else "safety", "friction", "size"), result.weights.values(), strict=True)
    )
    columns = [Column("No.", 0.45), Column("Bearing", 3), Column(heading("d × D × B", "mm"), 1.9)]
    columns += figure_columns([*figures, heading("Friction", "N·mm")], weights)
    rows = [_ranking_row(place, candidate) for place, candidate in enumerate(result.candidates, 1)]
    counts = (
        f"Of {result.considered} catalogue bearings within the space and of a type that the rules allow, "
        f"{result.passing} pass every check."
    )
    blocks: list[Block] = [paragraph(f"{counts} {result.ranking_method}"), Table(columns, rows, small=True)]
    blocks += penalties(result.candidates, references)
    if len(result.candidates) > 1:
        first, second = result.candidates[:2]
        why: list[Block] = [Heading("Why the runner-up lost"), paragraph(why_it_lost(first, second))]
        plot = life_against_friction(result.candidates)
        blocks += [SideBySide([why, [plot]])] if plot else why
    return Section("Ranking", blocks)


def _ranking_row(place: int, bearing: Candidate) -> Row:
    return row(
        str(place),
        Text(bearing.designation, strong=place == 1, note=bearing.type_name),
        size_text(bearing, bare=True),
        quantity((bearing.C_N if bearing.required_life_h else bearing.C0_N) / 1000, "kN", bare=True),
        margin_text(bearing),
        quantity(bearing.friction_Nmm, "N·mm", bare=True),
        *score_cells(bearing.score),
    )
