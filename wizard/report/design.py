"""The sections of a design's report, in their order."""

from wizard.basics.statements import joined
from wizard.model.cases.answers import AnyCase
from wizard.model.results.common import at_level
from wizard.model.results.design import DesignResult, ResultTable
from wizard.report import sections as parts
from wizard.report.charts import curve_plot
from wizard.report.document import (
    Banner,
    Block,
    Column,
    Document,
    Notice,
    Section,
    Table,
    Text,
    in_pairs,
    paragraph,
    row,
)
from wizard.report.references import References


def design_report(case: AnyCase, result: DesignResult, subtitle: str) -> Document:
    references = References([*result.case_trace, *result.trace])
    opening = _opening(result, references)
    for firing in result.cited:
        references.cite(firing.source, firing.rule)
    advice = [note for note in result.notes if note.level != "warning"]
    sections = [
        Section("Specification", parts.specification_table(result.specification, references)),
        *(Section(table.title, _table(table)) for table in result.tables),
        Section(
            "Advice", parts.advice_notice(advice, references, "Before you order or build"), keep_together=True
        ),
        parts.inputs_section(result, references, new_page=False),
        Section("Checks", parts.checks_table(result.checks, references), keep_together=True),
        Section("Calculation", parts.calculation_table(result.calculation, references)),
    ]
    return parts.assemble(case, result, subtitle, opening, sections, references)


def _opening(result: DesignResult, references: References) -> list[Block]:
    warnings = at_level("warning", [*result.warnings, *result.notes])
    troubles = parts.trouble_notices(result.checks, warnings, references)
    headline, caveats = result.headline, parts.caveats_line([*result.notes, *result.warnings])
    if result.failures:
        banner = Banner("Does not pass", headline, [f"It fails on {result.failures}.", *caveats], "bad")
    elif troubles or caveats:
        banner = Banner("Result", headline, [*caveats, "Read the warnings below."], "caution")
    else:
        banner = Banner("Result", headline, ["It passes every check."] if result.checks else [], "good")
    blocks = [banner, *troubles]
    if changes := [Text(joined(" ", [s.text, s.designation])) for s in result.suggestions]:
        blocks.append(Notice("Each of these changes has been run, and passes", changes, "plain"))
    margins, plots = parts.margins_chart(result.checks), [[curve_plot(curve)] for curve in result.curves]
    return blocks + in_pairs([margins, *plots] if margins else plots)


def _table(table: ResultTable) -> list[Block]:
    columns = []
    for place, header in enumerate(table.headers):
        # A heading may wrap, and so may a long cell.
        longest = max(map(len, ["", *header.split(), *(cells[place] for cells in table.rows)]))
        columns.append(Column(header, 3 + min(longest, 45)))
    body = Table(columns, [row(*cells) for cells in table.rows], head=any(table.headers), small=True)
    return [body, paragraph(table.note, small=True)] if table.note else [body]
