"""The sections of a rolling bearing's report, in their order."""

from collections.abc import Iterator

from wizard.kinds.rolling.why.comparison import size_text
from wizard.model.cases.rolling import Case
from wizard.model.results.common import Firing
from wizard.model.results.rolling import Candidate, CheckResult, Selection
from wizard.report.document import Banner, Block, Document, Section, SideBySide, paragraph
from wizard.report.references import References
from wizard.report.rolling import choice, decision
from wizard.report.rolling.figures import friction_by_source, life_against_load
from wizard.report.rolling.sketch import seat_sketch
from wizard.report.sections import (
    assemble,
    calculation_table,
    checks_table,
    inputs_section,
    notes_notice,
    specification_table,
)

_CARD_TOPICS = ("Lubrication", "Maintenance", "Mounting")


def rolling_report(case: Case, result: Selection | CheckResult) -> Document:
    candidates: list[Candidate] = result.candidates if isinstance(result, Selection) else [result]
    references = References(
        [*_rivals_penalties(candidates), *result.case_trace, *(f for c in candidates[:1] for f in c.trace)]
    )
    opening = decision.first_page(result, references)
    if isinstance(result, CheckResult):
        sections = [inputs_section(result, references)]
    elif candidates:
        sections = [
            inputs_section(result, references),
            choice.types_section(result, references),
            choice.ranking_section(result, references),
        ]
    else:
        sections = [
            choice.types_section(result, references),
            inputs_section(result, references, new_page=False),
        ]
    for bearing in candidates[:1]:
        sections += [
            Section("Checks", [checks_table(bearing.checks, references)], keep_together=True),
            _calculation(bearing, references),
            _specification(bearing, references),
            _maintenance_card(bearing, result.title, references),
        ]
    subtitle = "Bearing selection report" if isinstance(result, Selection) else "Bearing check report"
    return assemble(case, result, subtitle, opening, sections, references)


def _rivals_penalties(candidates: list[Candidate]) -> Iterator[Firing]:
    """Worst placed first, so that a rule is listed with the values of the best bearing that it met."""
    for rival in reversed(candidates[1:]):
        penalties = {note.rule for note in rival.notes if note.points}
        yield from (firing for firing in rival.trace if firing.rule in penalties)


def _calculation(bearing: Candidate, references: References) -> Section:
    blocks: list[Block] = [calculation_table(bearing.calculation, references)]
    if charts := [[chart] for chart in (life_against_load(bearing), friction_by_source(bearing)) if chart]:
        blocks.append(SideBySide([*charts, []][:2]))
    return Section("Calculation", blocks)


def _specification(bearing: Candidate, references: References) -> Section:
    """A bearing that fails gets no drawing or card, only the specification that its figures rest on."""
    items = [item for item in bearing.specification if not (bearing.passed and item.topic in _CARD_TOPICS)]
    advice = [note for note in bearing.notes if note.level == "advice"]
    blocks = [
        seat_sketch(bearing)
        if bearing.passed
        else paragraph("The failed check rests on this specification."),
        specification_table(items, references),
        *notes_notice("Advice", advice, "plain", references),
    ]
    return Section("Specification", blocks)


def _maintenance_card(bearing: Candidate, title: str, references: References) -> Section:
    """A page that can go to the workshop on its own."""
    items = [item for item in bearing.specification if item.topic in _CARD_TOPICS]
    blocks: list[Block] = []
    if items and bearing.passed:
        about = f"{bearing.type_name}, {size_text(bearing)} mm."
        blocks = [
            Banner(title or "Bearing", bearing.ordering_designation, [about], "plain"),
            specification_table(items, references),
        ]
    return Section("Maintenance card", blocks, keep_together=True)
