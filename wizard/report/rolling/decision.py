"""The first page: what to buy, or why there is nothing to buy."""

from collections import Counter

from wizard.basics.statements import joined, quantity, say
from wizard.kinds.rolling.why.comparison import margin_name, size_text
from wizard.model.results.common import Note, Rationale, at_level, in_sentence
from wizard.model.results.rolling import Candidate, Selection
from wizard.model.results.shaft import Pair
from wizard.report.document import Banner, Block, Column, Heading, SideBySide, Table, Text, paragraph, row
from wizard.report.references import References
from wizard.report.sections import caveats_line, item_cell, margins_chart, trouble_notices

_SUMMARY_KEYS = (
    "shaft_fit",
    "housing_fit",
    "clearance",
    "axial_clearance_needed_um",
    "seal",
    "external_seal",
    "lubrication",
    "lubricant",
    "corrosion_protection",
    "insulation",
)
_DUTY_KEYS = ("radial_load", "axial_load", "moment_load", "speed")


def first_page(bearing: Candidate, result: Rationale, references: References) -> list[Block]:
    warnings = [*result.warnings, *at_level("warning", bearing.notes)]
    troubles = trouble_notices(bearing.checks, warnings, references)
    about = say("{}, {} (bore × outside diameter × width).", bearing.type_name, size_text(bearing))
    lines, notes = [about, _duty(result)], [*bearing.notes, *result.warnings]
    ratings: list[Block] = [Heading("Ratings and performance"), *_ratings(bearing), _performance(bearing)]
    blocks = [
        verdict_banner(bearing, lines, notes, selected=isinstance(result, Selection), warned=bool(troubles)),
        *troubles,
        SideBySide([ratings, [Heading("Margins"), *margins_chart(bearing.checks)]]),
    ]
    if bearing.passed:
        blocks += [Heading("Specification in brief"), _summary(bearing, references)]
    if isinstance(result, Selection):
        blocks += [Heading("Why this bearing"), paragraph(_standing(result))]
    return [*blocks, reading_note(result)]


def _summary(bearing: Candidate, references: References) -> Table:
    """The main items, and any material or tolerance that a rule raised above its default."""
    raised = {firing.rule for firing in bearing.trace if firing.because}
    rows = [
        row(item.topic if item.key == "lubrication" else item.label, item_cell(item, references))
        for item in bearing.specification
        if item.key in _SUMMARY_KEYS or (item.topic == "Materials" and item.rule in raised)
    ]
    return Table([Column("Item"), Column("Specification, and why", 4.5)], rows, head=False)


def _standing(result: Selection) -> str:
    first, *others = result.candidates
    if result.passing == 1:
        return f"Of {result.considered} catalogue bearings considered, it alone passes every check."
    text = (
        f"It ranks first of the {result.passing} bearings that pass, "
        f"on {margin_name(first)}, friction, size and penalties."
    )
    if others and (second := others[0]).score and first.score:
        text += (
            f" It scores {first.score.total:.1f}; the runner-up, {second.designation} "
            f"({second.type_name.lower()}), scores {second.score.total:.1f}."
        )
    return text


def verdict_banner(
    choice: Candidate | Pair, lines: list[str], notes: list[Note], *, selected: bool, warned: bool
) -> Banner:
    """The conclusion on a bearing or a pair, above the lines that describe it."""
    if isinstance(choice, Pair):
        name, chosen, fails = choice.designation, "Selected bearings", f"They fail on {choice.failures}."
        unfit = "Do not order them for this case. The rest of this report shows how they were checked."
    else:
        name, chosen = choice.ordering_designation, "Selected bearing"
        fails = f"It fails on {choice.failures}."
        unfit = "Do not order it for this case. The rest of this report shows how it was checked."
    if not choice.passed:
        return Banner("Not suitable", name, [*lines, fails, *caveats_line(notes), unfit], "bad")
    label = (chosen if selected else "Suitable") + (", subject to the warnings below" if warned else "")
    return Banner(label, name, [*lines, *caveats_line(notes)], "plain" if warned else "good")


def _duty(result: Rationale) -> str:
    duty = (f"{in_sentence(entry.label)} " + entry.text for entry in result.inputs if entry.key in _DUTY_KEYS)
    return say("Duty: {}.", joined(", ", duty))


def reading_note(result: Rationale) -> Block:
    count = len(result.assumptions)
    assumed = (
        f"Inputs not given, so assumed: {count}. Check them under “Inputs and assumptions”. " if count else ""
    )
    return paragraph(f"{assumed}Brackets cite the rules (R) and sources at the end.", small=True)


def _ratings(bearing: Candidate) -> list[Block]:
    rows = [
        row(label, Text(at_least(needed), strong=True), quantity(used, "N"))
        for label, needed, used in (
            ("Dynamic, C", bearing.required_C_N, bearing.C_N),
            ("Static, C0", bearing.required_C0_N, bearing.C0_N),
        )
    ]
    columns = [
        Column("Load rating"),
        Column("A purchased part needs", 1.5, "right"),
        Column("Used here", 0.9, "right"),
    ]
    if bearing.rating_source == "generic":
        origin = "generic estimates, not a maker's. Check those of the part you buy"
    else:
        origin = f"{bearing.rating_source}: {bearing.origin or 'source not stated'}"
    provisos = (i.reason for i in bearing.specification if i.key in ("ratings_N", "required_ratings_N"))
    note = " ".join([f"The ratings used here are {origin}.", *filter(None, provisos)])
    return [Table(columns, rows), paragraph(note, small=True)]


def at_least(rating: float | None) -> str:
    return "≥ " + quantity(rating, "N", limit="least") if rating else "n/a"


def _performance(bearing: Candidate) -> Table:
    lives = (
        ("Required life", bearing.required_life_h, "h"),
        ("Life that counts", bearing.life_h, "h"),
        ("Basic life, L10h", bearing.L10h, "h"),
        ("Modified life, Lnmh", bearing.Lnmh, "h"),
    )
    figures = (
        *(lives if bearing.required_life_h else ()),
        ("Static safety, s0", bearing.s0, ""),
        ("Viscosity ratio, κ", bearing.kappa, ""),
        ("Friction", bearing.friction_Nmm, "N·mm"),
        ("Power loss", bearing.power_W, "W"),
        ("Bearing temperature", bearing.temperature_C, "°C"),
    )
    rows = [row(label, quantity(value, unit)) for label, value, unit in figures if value is not None]
    return Table([Column("Figure"), Column("Value", align="right")], rows, head=False)


def nothing_fits(result: Selection, references: References) -> list[Block]:
    count = Counter(verdict.status for verdict in result.types)
    tally = f"Types ruled out: {count['rejected']}. Types with no size that passes: {count['no_size']}."
    blocks: list[Block] = [
        Banner("No selection", "No bearing fits this case", [_duty(result), tally], "bad"),
        *trouble_notices([], result.warnings, references),
        Heading("What would help"),
    ]
    if changes := [row(s.text, Text(s.designation, strong=True)) for s in result.suggestions]:
        blocks += [
            paragraph("Each change was run on its own, and lets a bearing pass."),
            Table([Column("Change", 3), Column("Bearing")], changes),
        ]
    else:
        blocks.append(paragraph("No single change was found that lets a bearing pass."))
    return [*blocks, reading_note(result)]
