"""Parts of a report that any kind of result can use."""

from collections.abc import Iterable, Sequence

from wizard.basics.numerals import percent_used
from wizard.model.cases.answers import AnyCase
from wizard.model.files.casefile import case_text
from wizard.model.results.common import (
    CalculationLine,
    Check,
    Note,
    Rationale,
    SpecItem,
    caveats_of,
    under_topics,
)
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
    report_date,
    row,
)
from wizard.report.references import References

# The word and tone for the status of a check, a type or an arrangement.
STATUSES: dict[str, tuple[str, Tone]] = {
    "pass": ("Pass", "good"),
    "warn": ("Warning", "caution"),
    "fail": ("FAIL", "bad"),
    "suitable": ("Suitable", "good"),
    "caution": ("Caution", "caution"),
    "no_size": ("No size", "bad"),
    "no_pair": ("No pair", "bad"),
    "rejected": ("Rejected", "bad"),
    "not_used": ("Not used", "plain"),
}


def status_cell(status: str) -> Text:
    word, tone = STATUSES[status]
    return Text(word, strong=True, tone=tone)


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


def _notice(
    title: str, tone: Tone, references: References, checks: Iterable[Check], notes: Iterable[Note]
) -> list[Block]:
    items = [references.cited(f"{check.label}: " + check.text, check) for check in checks]
    items += [references.cited(note.text, note) for note in notes]
    return [Notice(title, list(dict.fromkeys(items)), tone)] if items else []


def trouble_notices(checks: Sequence[Check], warnings: Iterable[Note], references: References) -> list[Block]:
    """A box of the failed checks, and one of the warnings. An empty box is left out."""
    failed, missed = ([check for check in checks if check.status == status] for status in ("fail", "warn"))
    return [
        *_notice("Failed checks", "bad", references, failed, []),
        *_notice("Warnings", "caution", references, missed, warnings),
    ]


def advice_notice(notes: Iterable[Note], references: References, title: str = "Advice") -> list[Block]:
    return _notice(title, "plain", references, [], notes)


def margins_chart(checks: Sequence[Check]) -> list[Block]:
    """A bar for each check that has a margin, and a line for those that only pass or fail."""
    bars, others = [], []
    for check in checks:
        word, tone = STATUSES[check.status]
        if check.utilisation is None:
            others.append(f"{check.label}: {word}.")
        else:
            used = f"{percent_used(check.utilisation)}  {word}"
            bars.append(Bar(check.label, check.utilisation, used, tone))
    chart = [bar_chart("Share of each limit that is used.", ("Check", "Used"), bars, limit=1)] if bars else []
    return [*chart, *([paragraph(" ".join(others), small=True)] if others else [])]


def inputs_section(result: Rationale, references: References, *, new_page: bool = True) -> Section:
    given = [
        row(entry.label, entry.text + (f" (entered as {entry.typed})" if entry.typed else ""))
        for entry in result.inputs
        if entry.key != "title"
    ]
    table = Table([Column("Input"), Column("Value", 1.3)], given, head=False)
    blocks: list[Block] = [Heading("Given"), folded(table, 2)]
    if assumed := [row(a.label, a.text, references.cited(a.reason, a)) for a in result.assumptions]:
        columns = [Column("Input", 1.6), Column("Assumed", 1.6), Column("Why", 6.5)]
        blocks += [Heading("Not given, so assumed"), Table(columns, assumed, small=True)]
    return Section("Inputs and assumptions", blocks, new_page=new_page)


def checks_table(checks: Sequence[Check], references: References) -> list[Block]:
    rows = [
        row(check.label, status_cell(check.status), references.cited(check.text, check)) for check in checks
    ]
    columns = [Column("Check", 2.2), Column("Verdict", 0.8), Column("Figures", 7.3)]
    return [Table(columns, rows, small=True)] if rows else []


def calculation_table(lines: Sequence[CalculationLine], references: References) -> list[Block]:
    rows = []
    for topic, line in under_topics(lines):
        working = line.formula, Text(line.values, note=line.note), Text(line.result, strong=True)
        rows.append(row(references.cited(line.label, line), *working, group=topic))
    columns = [Column("Quantity", 2.5), Column("Formula", 2.9), Column("Values", 4), Column("Result", 1.3)]
    return [Table(columns, rows, small=True)] if rows else []


def item_cell(item: SpecItem, references: References) -> Text:
    return references.cited(item.qualified, item, item.reason)


def specification_table(items: Sequence[SpecItem], references: References) -> list[Block]:
    rows = [row(item.label, item_cell(item, references), group=topic) for topic, item in under_topics(items)]
    return [Table([Column("Item"), Column("Specification, and why", 3.8)], rows, head=False)] if rows else []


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
