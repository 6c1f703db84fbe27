"""Parts of a report that any kind of result can use."""

import math
from collections.abc import Iterator, Sequence
from typing import TypeVar

from wizard.model.cases.answers import AnyCase
from wizard.model.files.casefile import case_text
from wizard.model.results.common import CalculationLine, Check, Note, Rationale, SpecItem, caveats_of
from wizard.report.charts import Bar, bar_chart
from wizard.report.document import (
    Block,
    Column,
    Document,
    Heading,
    Notice,
    Section,
    Table,
    Text,
    Tone,
    folded,
    paragraph,
    row,
)
from wizard.report.provenance import report_date
from wizard.report.references import References

_Line = TypeVar("_Line", SpecItem, CalculationLine)
_STATUS: dict[str, tuple[str, Tone]] = {
    "pass": ("Pass", "good"),
    "warn": ("Warning", "caution"),
    "fail": ("FAIL", "bad"),
}


def assemble(
    case: AnyCase,
    result: Rationale,
    subtitle: str,
    opening: Sequence[Block],
    sections: Sequence[Section],
    references: References,
) -> Document:
    """Close a report with its references and sign-off. Empty sections are left out."""
    return Document(
        title=result.title or "Untitled case",
        subtitle=subtitle,
        date=report_date(),
        footer=f"Bearing Wizard {result.version}, knowledge {result.fingerprint}",
        opening=opening,
        sections=[s for s in (*sections, references.section(), _sign_off(result)) if s.blocks],
        case=case_text(case.answers()),
    )


def caveats_line(notes: Sequence[Note]) -> list[str]:
    """For a banner: what qualifies the verdict, or nothing."""
    return [" ".join(caveats)] if (caveats := caveats_of(notes)) else []


def notes_notice(
    title: str, notes: Sequence[Note], tone: Tone, references: References, checks: Sequence[Check] = ()
) -> list[Block]:
    """A box of checks and notes, or nothing when there are none."""
    items = [Text(f"{check.label}: {check.text}", cites=references.cite(check.source)) for check in checks]
    items += [Text(note.text, cites=references.cite(note.source, note.rule)) for note in notes]
    return [Notice(title, list(dict.fromkeys(items)), tone)] if items else []


def margins_chart(checks: Sequence[Check]) -> list[Block]:
    """A bar for each check that has a margin, and a line for those that only pass or fail."""
    bars, others = [], []
    for check in checks:
        word, tone = _STATUS[check.status]
        if check.utilisation is None:
            others.append(f"{check.label}: {word}.")
        else:
            bars.append(Bar(check.label, check.utilisation, f"{_percent(check.utilisation)}  {word}", tone))
    chart = [bar_chart("Share of each limit that is used.", ("Check", "Used"), bars, limit=1)] if bars else []
    return [*chart, *([paragraph(" ".join(others), small=True)] if others else [])]


def _percent(share: float) -> str:
    """Rounded up, so that a near miss does not read as 100 %."""
    return "> 999 %" if share > 9.99 else f"{math.ceil(100 * share - 1e-9)} %"


def inputs_section(result: Rationale, references: References, *, new_page: bool = True) -> Section:
    given = [
        row(entry.label, entry.text + (f" (entered as {entry.typed})" if entry.typed else ""))
        for entry in result.inputs
        if entry.key != "title"
    ]
    table = Table([Column("Input"), Column("Value", 1.3)], given, head=False)
    blocks: list[Block] = [Heading("Given"), folded(table, 2)]
    if assumed := [
        row(a.label, a.text, Text(a.reason, cites=references.cite(a.source, a.rule)))
        for a in result.assumptions
    ]:
        columns = [Column("Input", 1.6), Column("Assumed", 1.6), Column("Why", 6.5)]
        blocks += [Heading("Not given, so assumed"), Table(columns, assumed, small=True)]
    return Section("Inputs and assumptions", blocks, new_page=new_page)


def checks_table(checks: Sequence[Check], references: References) -> Table:
    rows = [
        row(
            check.label,
            Text(_STATUS[check.status][0], strong=True, tone=_STATUS[check.status][1]),
            Text(check.text, cites=references.cite(check.source)),
        )
        for check in checks
    ]
    return Table([Column("Check", 2.2), Column("Verdict", 0.8), Column("Figures", 7.3)], rows, small=True)


def calculation_table(steps: Sequence[CalculationLine], references: References) -> Table:
    rows = [
        row(
            Text(step.label, cites=references.cite(step.source)),
            step.formula,
            Text(step.values, note=step.note),
            Text(step.result, strong=True),
            group=topic,
        )
        for topic, step in _by_topic(steps)
    ]
    columns = [Column("Quantity", 2.5), Column("Formula", 2.9), Column("Values", 4), Column("Result", 1.3)]
    return Table(columns, rows, small=True)


def _item_text(item: SpecItem) -> str:
    """An estimate says so beside the number."""
    if not item.estimate or "estimate" in item.text.lower():
        return item.text
    return f"{item.text[:-1]}; estimate)" if item.text.endswith(")") else f"{item.text} (estimate)"


def item_cell(item: SpecItem, references: References) -> Text:
    return Text(_item_text(item), cites=references.cite(item.source, item.rule), note=item.reason)


def specification_table(items: Sequence[SpecItem], references: References) -> Table:
    rows = [row(item.label, item_cell(item, references), group=topic) for topic, item in _by_topic(items)]
    return Table([Column("Item"), Column("Specification, and why", 3.8)], rows, head=False)


def _by_topic(lines: Sequence[_Line]) -> Iterator[tuple[str, _Line]]:
    """The lines gathered by topic; each topic's name comes with its first line only."""
    for topic in dict.fromkeys(line.topic for line in lines):
        for place, line in enumerate(line for line in lines if line.topic == topic):
            yield "" if place else topic, line


def _sign_off(result: Rationale) -> Section:
    overlays = ", ".join(result.rule_overlays)
    made = (
        f"Made by Bearing Wizard {result.version} from the rules and knowledge "
        f"with fingerprint {result.fingerprint}"
        + (f", including the rule overlays {overlays}." if overlays else ", with no rule overlays.")
        + " It is a calculation from the inputs and assumptions above, for an engineer to review."
    )
    rows = [row(role, "", "", "") for role in ("Prepared", "Checked", "Approved")]
    columns = [Column("Role"), Column("Name", 2), Column("Signature", 2), Column("Date")]
    return Section("Sign-off", [paragraph(made), Table(columns, rows, form=True)], keep_together=True)
