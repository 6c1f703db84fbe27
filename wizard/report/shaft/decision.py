"""The first page of a shaft's report: the pair, what to beware of, and the sketch."""

from wizard.basics.numerals import figure
from wizard.basics.statements import joined, quantity, say
from wizard.basics.units import with_unit
from wizard.kinds.rolling.why.comparison import size_text
from wizard.kinds.shaft.drawing import load_text
from wizard.model.cases.shaft import Case
from wizard.model.results.common import at_level
from wizard.model.results.shaft import END_NAMES, Pair, ShaftRationale, ShaftSelection
from wizard.report.document import Banner, Block, Column, Heading, Table, Text, in_pairs, paragraph, row
from wizard.report.references import References
from wizard.report.rolling.decision import at_least, reading_note, verdict_banner
from wizard.report.sections import margins_chart, trouble_notices
from wizard.report.shaft.sketch import shaft_sketch


def first_page(case: Case, result: ShaftRationale, pair: Pair | None, references: References) -> list[Block]:
    drawn: list[Block] = [
        shaft_sketch(result.span_mm, result.loads, pair, vertical=case.shaft_orientation == "vertical")
    ]
    if result.loads:
        listed = joined("; ", (f"{number} " + load_text(load) for number, load in enumerate(result.loads, 1)))
        drawn.append(paragraph(listed + ". The loads are the largest, without the load factor.", small=True))
    if pair is None:
        assert isinstance(result, ShaftSelection)
        return [*_nothing_fits(result, references), *drawn]
    notes = [*pair.all_notes, *result.warnings]
    troubles = trouble_notices(pair.all_checks, at_level("warning", notes), references)
    selected = isinstance(result, ShaftSelection)
    banner = verdict_banner(pair, [pair.summary], notes, selected=selected, warned=bool(troubles))
    margins: list[list[Block]] = [
        [Heading(f"{END_NAMES[end]}: margins"), *margins_chart(bearing.checks)]
        for end, bearing in pair.bearings.items()
    ]
    return [banner, *troubles, *drawn, _side_by_side(pair), *in_pairs(margins), reading_note(result)]


def _side_by_side(pair: Pair) -> Table:
    lines = {
        "Order as" if pair.passed else "Bearing checked": lambda c: Text(
            c.ordering_designation, strong=True, note=say("{}, {}", c.type_name, size_text(c))
        ),
        "Ratings used": lambda c: say(
            "C {}, C0 {} ({})", quantity(c.C_N, "N"), quantity(c.C0_N, "N"), c.rating_source
        ),
        "A purchased part needs": lambda c: Text(
            say("C {}, C0 {}", at_least(c.required_C_N), at_least(c.required_C0_N)), strong=True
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
        *trouble_notices([], result.warnings, references),
    ]
    if result.suggestions:
        rows = [row(suggestion.text, suggestion.designation) for suggestion in result.suggestions]
        blocks += [
            Heading("What would help"),
            Table([Column("Change, each one run", 2), Column("Then passes")], rows),
        ]
    return blocks
