"""The sections of a design's report, in their order."""

from collections.abc import Sequence

from wizard.model.cases.answers import AnyCase
from wizard.model.results.common import failures_of
from wizard.model.results.design import DesignResult, ResultTable
from wizard.report.design.plots import curve_plot
from wizard.report.document import (
    Banner,
    Block,
    Column,
    Document,
    Notice,
    Section,
    SideBySide,
    Table,
    Text,
    paragraph,
    row,
)
from wizard.report.references import References
from wizard.report.sections import (
    assemble,
    calculation_table,
    caveats_line,
    checks_table,
    inputs_section,
    margins_chart,
    notes_notice,
    specification_table,
)


def design_report(case: AnyCase, result: DesignResult, subtitle: str) -> Document:
    references = References([*result.case_trace, *result.trace])
    opening = _opening(result, references)
    for firing in result.cited:
        references.cite(firing.source, firing.rule)
    advice = [note for note in result.notes if note.level != "warning"]
    specification = [specification_table(result.specification, references)] if result.specification else []
    sections = [
        Section("Specification", specification),
        *(Section(table.title, _table(table)) for table in result.tables),
        Section(
            "Advice",
            notes_notice("Before you order or build", advice, "plain", references),
            keep_together=True,
        ),
        inputs_section(result, references, new_page=False),
        Section(
            "Checks", [checks_table(result.checks, references)] * bool(result.checks), keep_together=True
        ),
        Section(
            "Calculation", [calculation_table(result.calculation, references)] * bool(result.calculation)
        ),
    ]
    return assemble(case, result, subtitle, opening, sections, references)


def _opening(result: DesignResult, references: References) -> list[Block]:
    failed = [check for check in result.checks if check.status == "fail"]
    missed = [check for check in result.checks if check.status == "warn"]
    warnings = [note for note in (*result.warnings, *result.notes) if note.level == "warning"]
    caveats = caveats_line([*result.notes, *result.warnings])
    if failed:
        banner = Banner(
            "Does not pass", result.headline, [f"It fails on {failures_of(failed)}.", *caveats], "bad"
        )
    elif missed or warnings or caveats:
        banner = Banner("Result", result.headline, [*caveats, "Read the warnings below."], "caution")
    else:
        banner = Banner("Result", result.headline, ["It passes every check."] * bool(result.checks), "good")
    blocks: list[Block] = [
        banner,
        *notes_notice("Failed checks", [], "bad", references, failed),
        *notes_notice("Warnings", warnings, "caution", references, missed),
    ]
    if changes := [Text(f"{s.text} {s.designation}".strip()) for s in result.suggestions]:
        blocks.append(Notice("Each of these changes has been run, and passes", changes, "plain"))
    figures: list[Sequence[Block]] = [[curve_plot(curve)] for curve in result.curves]
    figures.insert(0, margins_chart(result.checks))
    return blocks + _in_pairs([stack for stack in figures if stack])


def _in_pairs(stacks: Sequence[Sequence[Block]]) -> list[Block]:
    return [SideBySide([*stacks[start : start + 2], []][:2]) for start in range(0, len(stacks), 2)]


def _table(table: ResultTable) -> list[Block]:
    columns = [
        Column(header, _width(header, [cells[place] for cells in table.rows]))
        for place, header in enumerate(table.headers)
    ]
    body = Table(columns, [row(*cells) for cells in table.rows], head=any(table.headers), small=True)
    return [body, *([paragraph(table.note, small=True)] if table.note else [])]


def _width(header: str, cells: Sequence[str]) -> float:
    """In characters. A heading may wrap, and so may a long cell."""
    return 3 + min(max(map(len, ["", *header.split(), *cells])), 45)
