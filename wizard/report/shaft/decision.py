"""The first page of a shaft's report: the pair, what to beware of, and the sketch."""

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.kinds.rolling.why.comparison import size_text
from wizard.kinds.shaft.drawing import load_text
from wizard.model.cases.shaft import Case
from wizard.model.results.common import Note
from wizard.model.results.shaft import END_NAMES, Pair, ShaftRationale, ShaftSelection
from wizard.report.document import Banner, Block, Column, Heading, SideBySide, Table, Text, paragraph, row
from wizard.report.references import References
from wizard.report.rolling.decision import _at_least, _reading_note
from wizard.report.sections import caveats_line, margins_chart, notes_notice
from wizard.report.shaft.sketch import shaft_sketch


def first_page(case: Case, result: ShaftRationale, pair: Pair | None, references: References) -> list[Block]:
    drawn: list[Block] = [
        shaft_sketch(result.span_mm, result.loads, pair, vertical=case.shaft_orientation == "vertical")
    ]
    if result.loads:
        listed = "; ".join(f"{number} {load_text(load)}" for number, load in enumerate(result.loads, 1))
        drawn.append(paragraph(f"{listed}. The loads are the largest, without the load factor.", small=True))
    if pair is None:
        assert isinstance(result, ShaftSelection)
        return [*_nothing_fits(result, references), *drawn]
    checks, notes = pair.all_checks, [*pair.all_notes, *result.warnings]
    warnings = [note for note in notes if note.level == "warning"]
    missed = [check for check in checks if check.status == "warn"]
    return [
        _banner(pair, notes, selected=isinstance(result, ShaftSelection), warned=bool(warnings or missed)),
        *notes_notice("Failed checks", [], "bad", references, [c for c in checks if c.status == "fail"]),
        *notes_notice("Warnings", warnings, "caution", references, missed),
        *drawn,
        _side_by_side(pair),
        *_margins(pair),
        _reading_note(result),
    ]


def _margins(pair: Pair) -> list[Block]:
    stacks: list[list[Block]] = [
        [Heading(f"{END_NAMES[end]}: margins"), *margins_chart(bearing.checks)]
        for end, bearing in pair.bearings.items()
    ]
    return [SideBySide(stacks[:2]), *([SideBySide([stacks[2], []])] if pair.thrust else [])]


def _banner(pair: Pair, notes: list[Note], *, selected: bool, warned: bool) -> Banner:
    life = f" Basic system life (L10h) {with_unit(pair.system_L10h, 'h')}." if pair.system_L10h else ""
    lines = [f"{pair.arrangement_name}.{life} Friction loss {figure(pair.power_W)} W.", *caveats_line(notes)]
    if not pair.passed:
        lines.insert(1, f"They fail on {pair.failures}.")
        lines.append("Do not order them for this case. The rest of this report shows how they were checked.")
        return Banner("Not suitable", pair.designation, lines, "bad")
    label = ("Selected bearings" if selected else "Suitable") + ", subject to the warnings below" * warned
    return Banner(label, pair.designation, lines, "plain" if warned else "good")


def _side_by_side(pair: Pair) -> Table:
    lines = {
        "Order as" if pair.passed else "Bearing checked": lambda c: Text(
            c.ordering_designation, strong=True, note=f"{c.type_name}, {size_text(c)} mm"
        ),
        "Ratings used": lambda c: (
            f"C {with_unit(c.C_N, 'N')}, C0 {with_unit(c.C0_N, 'N')} ({c.rating_source})"
        ),
        "A purchased part needs": lambda c: Text(
            f"C {_at_least(c.required_C_N)}, C0 {_at_least(c.required_C0_N)}", strong=True
        ),
        "Life, and required": lambda c: (
            f"{with_unit(c.life_h, 'h')}; {with_unit(c.required_life_h, 'h')}"
            if c.life_h and c.required_life_h
            else "n/a"
        ),
        "Static safety s0": lambda c: figure(c.s0) if c.s0 else "n/a",
        "Shaft and housing fits": lambda c: f"{c.shaft_fit or 'see below'}; {c.housing_fit or 'see below'}",
        "Lubricant": lambda c: c.lubricant,
    }
    rows = [row(label, *map(cell, pair.bearings.values())) for label, cell in lines.items()]
    rows.insert(1, row("Job", *(support.text for support in pair.supports.values())))
    return Table(
        [Column("Item", 1.1), *(Column(END_NAMES[end], 2) for end in pair.supports)], rows, small=True
    )


def _nothing_fits(result: ShaftSelection, references: References) -> list[Block]:
    reasons = [
        f"{verdict.name}. {verdict.reason}" for verdict in result.arrangements if verdict.status == "no_pair"
    ]
    blocks: list[Block] = [
        Banner("No selection", "No pair of bearings passes every check", reasons, "bad"),
        *notes_notice("Warnings", result.warnings, "caution", references),
    ]
    if result.suggestions:
        rows = [row(suggestion.text, suggestion.designation) for suggestion in result.suggestions]
        blocks += [
            Heading("What would help"),
            Table([Column("Change, each one run", 2), Column("Then passes")], rows),
        ]
    return blocks
