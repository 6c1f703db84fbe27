"""The sections of a rolling bearing's report, in their order."""

from collections.abc import Iterator

from wizard.basics.statements import say
from wizard.kinds.rolling.why.comparison import size_text
from wizard.model.cases.rolling import Case
from wizard.model.results.common import Firing, at_level
from wizard.model.results.rolling import Candidate, CheckResult, Selection
from wizard.report import sections as parts
from wizard.report.document import Banner, Document, Section, in_pairs, paragraph
from wizard.report.references import References
from wizard.report.rolling import choice, decision
from wizard.report.rolling.figures import friction_by_source, life_against_load
from wizard.report.rolling.sketch import seat_sketch

_CARD_TOPICS = ("Lubrication", "Maintenance", "Mounting")


def rolling_report(case: Case, result: Selection | CheckResult) -> Document:
    candidates: list[Candidate] = result.candidates if isinstance(result, Selection) else [result]
    references = References(
        [*_rivals_penalties(candidates), *result.case_trace, *(f for c in candidates[:1] for f in c.trace)]
    )
    if isinstance(result, Selection) and not candidates:
        opening = decision.nothing_fits(result, references)
        types = choice.types_section(result.types, references)
        sections = [types, parts.inputs_section(result, references, new_page=False)]
    else:
        opening = decision.first_page(candidates[0], result, references)
        sections = [parts.inputs_section(result, references)]
        if isinstance(result, Selection):
            sections += [
                choice.types_section(result.types, references),
                choice.ranking_section(result, references),
            ]
        sections += bearing_sections(candidates[0], result.title, references)
    subtitle = "Bearing selection report" if isinstance(result, Selection) else "Bearing check report"
    return parts.assemble(case, result, subtitle, opening, sections, references)


def _rivals_penalties(candidates: list[Candidate]) -> Iterator[Firing]:
    """The rules against the rivals, worst placed first so that each keeps the best bearing's values."""
    for rival in reversed(candidates[1:]):
        penalties = {note.rule for note in rival.notes if note.points}
        yield from (firing for firing in rival.trace if firing.rule in penalties)


def bearing_sections(bearing: Candidate, title: str, references: References) -> list[Section]:
    """One bearing's checks, calculation, specification and maintenance card.

    A bearing that fails gets no drawing or card, only the specification that its figures rest on.
    """
    on_card = [item for item in bearing.specification if bearing.passed and item.topic in _CARD_TOPICS]
    others = [item for item in bearing.specification if item not in on_card]
    charts = [[chart] for chart in (life_against_load(bearing), friction_by_source(bearing)) if chart]
    checks = parts.checks_table(bearing.checks, references)
    calculation = [*parts.calculation_table(bearing.calculation, references), *in_pairs(charts)]
    specification = [
        seat_sketch(bearing)
        if bearing.passed
        else paragraph("The failed check rests on this specification."),
        *parts.specification_table(others, references),
        *parts.advice_notice(at_level("advice", bearing.notes), references),
    ]
    if card := parts.specification_table(on_card, references):
        about = say("{}, {}.", bearing.type_name, size_text(bearing))
        card.insert(0, Banner(title or "Bearing", bearing.ordering_designation, [about], "plain"))
    return [
        Section("Checks", checks, keep_together=True),
        Section("Calculation", calculation),
        Section("Specification", specification),
        # A page that can go to the workshop on its own.
        Section("Maintenance card", card, keep_together=True),
    ]
