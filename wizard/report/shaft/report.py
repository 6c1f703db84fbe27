"""The sections of a shaft's report, in their order."""

from collections.abc import Iterator
from dataclasses import replace

from wizard.basics.numerals import figure
from wizard.model.cases.shaft import Case
from wizard.model.results.rolling import Candidate
from wizard.model.results.shaft import END_NAMES, Pair, ShaftCheck, ShaftSelection
from wizard.report.document import (
    Block,
    Column,
    Document,
    Heading,
    Section,
    Table,
    Text,
    Tone,
    paragraph,
    row,
)
from wizard.report.references import References
from wizard.report.rolling import choice
from wizard.report.rolling import report as one_bearing
from wizard.report.sections import (
    assemble,
    calculation_table,
    checks_table,
    inputs_section,
    notes_notice,
    specification_table,
)
from wizard.report.shaft.decision import first_page
from wizard.report.shaft.references import ShaftReferences

_VERDICTS: dict[str, tuple[str, Tone]] = {
    "suitable": ("Suitable", "good"),
    "no_pair": ("No pair", "bad"),
    "rejected": ("Not used", "plain"),
}


def shaft_report(case: Case, result: ShaftSelection | ShaftCheck) -> Document:
    pairs: list[Pair] = result.candidates if isinstance(result, ShaftSelection) else [result]
    best = pairs[0] if pairs else None
    references = ShaftReferences([*(f for pair in pairs[::-1] for f in pair.trace), *result.case_trace])
    opening = first_page(case, result, best, references)
    sections = [inputs_section(result, references)]
    if isinstance(result, ShaftSelection):
        sections += [_choice(result, references), choice.types_section(result, references)]  # type: ignore[arg-type]
    if best:
        sections += [
            _arrangement(best, references),
            Section("Loads and system life", [calculation_table(best.calculation, references)]),
        ]
        for end, bearing in best.bearings.items():
            sections += _bearing(END_NAMES[end], bearing, result.title, references)
    subtitle = (
        "Shaft bearing selection report"
        if isinstance(result, ShaftSelection)
        else "Shaft bearing check report"
    )
    return assemble(case, result, subtitle, opening, sections, references)


def _choice(result: ShaftSelection, references: References) -> Section:
    rows = [
        row(
            verdict.name,
            Text(_VERDICTS[verdict.status][0], strong=True, tone=_VERDICTS[verdict.status][1]),
            Text(verdict.reason, cites=references.cite(verdict.source, verdict.rule)),
        )
        for verdict in result.arrangements
    ]
    blocks: list[Block] = [
        Table([Column("Arrangement", 2.6), Column("Verdict"), Column("Why", 6.5)], rows, small=True)
    ]
    if result.candidates:
        blocks += [Heading("Ranking"), paragraph(result.ranking_method, small=True), _ranking(result)]
        blocks += choice._penalties(result.candidates, references)  # type: ignore[arg-type]
    return Section("Arrangements and pairs considered", blocks)


def _ranking(result: ShaftSelection) -> Table:
    points = [f"{name.capitalize()}, out of {figure(weight)}" for name, weight in result.weights.items()]
    columns = [
        Column("No.", 0.45),
        Column("A + B", 3.6),
        *(Column(heading, 1.2, "right") for heading in ("System life, h", "Friction, N·mm")),
        *(Column(heading, 1.02, "right") for heading in (*points, "Penalty", "Score")),
    ]
    rows = []
    for place, pair in enumerate(result.candidates, 1):
        score = pair.score
        assert score is not None
        rows.append(
            row(
                str(place),
                Text(pair.designation, strong=place == 1, note=pair.arrangement_name),
                figure(pair.system_life_h) if pair.system_life_h else "n/a",
                figure(pair.friction_Nmm),
                *map(choice._points, (score.life, score.friction, score.size, -score.penalty, score.total)),
            )
        )
    return Table(columns, rows, small=True)


def _arrangement(pair: Pair, references: References) -> Section:
    blocks: list[Block] = [specification_table(pair.specification, references)]
    if pair.deflection:
        rows = [
            row("Thrust, N", *(figure(point.thrust_N) for point in pair.deflection)),
            row("Displacement, µm", *(figure(point.displacement_um, 2) for point in pair.deflection)),
            row("Stiffness, N/µm", *(figure(point.stiffness_N_per_um, 2) for point in pair.deflection)),
        ]
        columns = [Column("Quantity", 2), *(Column("", 1, "right") for _ in pair.deflection)]
        blocks += [
            Heading("Axial displacement against thrust (estimate)"),
            Table(columns, rows, head=False, small=True),
        ]
    if pair.checks:
        blocks.append(checks_table(pair.checks, references))
    blocks += notes_notice(
        "Advice", [note for note in pair.notes if note.level == "advice"], "plain", references
    )
    return Section("Arrangement", blocks)


def _bearing(name: str, bearing: Candidate, title: str, references: ShaftReferences) -> Iterator[Section]:
    with references.about(name, bearing.trace):
        sections = [
            Section("Checks", [checks_table(bearing.checks, references)], keep_together=True),
            one_bearing._calculation(bearing, references),
            one_bearing._specification(bearing, references),
            one_bearing._maintenance_card(bearing, f"{title}: {name}" if title else name, references),
        ]
    return (replace(section, title=f"{name}: {section.title.lower()}") for section in sections)
