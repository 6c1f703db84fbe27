"""How the field was narrowed: the type chart with its verdicts, then the ranking."""

from collections.abc import Callable, Sequence

from wizard.basics.statements import quantity
from wizard.kinds.rolling.why.comparison import margin_text, size_text, why_it_lost
from wizard.model.results.rolling import Candidate, Selection, TypeVerdict
from wizard.report.document import Block, Column, Heading, Section, SideBySide, Table, Text, paragraph, row
from wizard.report.ranking import figure_column, heading, ranking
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
    rows = []
    for v in sorted(types, key=lambda verdict: list(STATUSES).index(verdict.status)):
        marks = (v.chart.get(criterion, "").replace("-", "−") for criterion in _CRITERIA)
        rows.append(row(v.name, *marks, status_cell(v.status), references.cited(v.reason, v)))
    return Section("Types considered", [paragraph(key, small=True), Table(columns, rows, small=True)])


def ranking_section(result: Selection, references: References) -> Section:
    first, *others = result.candidates
    on_life = bool(first.required_life_h)
    names = ("life" if on_life else "safety", "friction", "size")
    weights = dict(zip(names, result.weights.values(), strict=True))
    figures: dict[Column, Callable[[Candidate], str]] = {
        Column(heading("d × D × B", "mm"), 1.9): lambda b: size_text(b, bare=True),
        figure_column(heading("C" if on_life else "C0", "kN")): _rating,
        figure_column("Life, h" if on_life else "s0"): margin_text,
    }
    counts = (
        f"Of {result.considered} catalogue bearings within the space and of a type that the rules allow, "
        f"{result.passing} pass every check. {result.ranking_method}"
    )
    table = ranking(result.candidates, Column("Bearing", 3), figures, weights, references)
    blocks = [paragraph(counts), *table]
    if others:
        why: list[Block] = [Heading("Why the runner-up lost"), paragraph(why_it_lost(first, others[0]))]
        plot = life_against_friction(result.candidates)
        blocks += [SideBySide([why, [plot]])] if plot else why
    return Section("Ranking", blocks)


def _rating(bearing: Candidate) -> str:
    return quantity((bearing.C_N if bearing.required_life_h else bearing.C0_N) / 1000, "kN", bare=True)
