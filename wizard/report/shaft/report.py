"""The sections of a shaft's report, in their order."""

from dataclasses import replace

from wizard.basics.numerals import figure
from wizard.basics.statements import joined, quantity
from wizard.model.cases.shaft import Case
from wizard.model.results.common import at_level
from wizard.model.results.shaft import END_NAMES, Pair, ShaftCheck, ShaftSelection
from wizard.report import sections as parts
from wizard.report.document import Block, Column, Document, Heading, Section, Table, paragraph, row
from wizard.report.ranking import figure_column, heading, ranking
from wizard.report.references import References
from wizard.report.rolling.choice import types_section
from wizard.report.rolling.report import bearing_sections
from wizard.report.shaft.decision import first_page


def shaft_report(case: Case, result: ShaftSelection | ShaftCheck) -> Document:
    pairs: list[Pair] = result.candidates if isinstance(result, ShaftSelection) else [result]
    best = pairs[0] if pairs else None
    references = References([*(f for pair in pairs[::-1] for f in pair.trace), *result.case_trace])
    opening = first_page(case, result, best, references)
    sections = [parts.inputs_section(result, references)]
    if isinstance(result, ShaftSelection):
        sections += [_choice(result, references), types_section(result.types, references)]
    if best:
        sections += _shaft_sections(best, references)
        for end, bearing in best.bearings.items():
            name = END_NAMES[end]
            with references.about(name, bearing.trace):
                own = bearing_sections(bearing, joined(": ", [result.title, name]), references)
            sections += [replace(section, title=f"{name}: {section.title.lower()}") for section in own]
    subtitle = f"Shaft bearing {'selection' if isinstance(result, ShaftSelection) else 'check'} report"
    return parts.assemble(case, result, subtitle, opening, sections, references)


def _choice(result: ShaftSelection, references: References) -> Section:
    rows = []
    for v in result.arrangements:
        status = "not_used" if v.status == "rejected" else v.status
        rows.append(row(v.name, parts.status_cell(status), references.cited(v.reason, v)))
    columns = [Column("Arrangement", 2.6), Column("Verdict"), Column("Why", 6.5)]
    blocks: list[Block] = [Table(columns, rows, small=True)]
    if pairs := result.candidates:
        life = {figure_column("System life, h"): _system_life}
        blocks += [Heading("Ranking"), paragraph(result.ranking_method, small=True)]
        blocks += ranking(pairs, Column("A + B", 3.6), life, result.weights, references)
    return Section("Arrangements and pairs considered", blocks)


def _system_life(pair: Pair) -> str:
    return figure(pair.system_life_h) if pair.system_life_h else "n/a"


def _shaft_sections(pair: Pair, references: References) -> list[Section]:
    blocks = parts.specification_table(pair.specification, references)
    if points := pair.deflection:
        rows = [
            row(heading(name, unit), *(quantity(value, unit, digits, bare=True) for value in values))
            for name, unit, digits, values in (
                ("Thrust", "N", 3, [point.thrust_N for point in points]),
                ("Displacement", "µm", 2, [point.displacement_um for point in points]),
                ("Stiffness", "N/µm", 2, [point.stiffness_N_per_um for point in points]),
            )
        ]
        columns = [Column("Quantity", 2), *(Column("", 1, "right") for _ in points)]
        blocks.append(Heading("Axial displacement against thrust (estimate)"))
        blocks.append(Table(columns, rows, head=False, small=True))
    blocks += parts.checks_table(pair.checks, references)
    blocks += parts.advice_notice(at_level("advice", pair.notes), references)
    calculation = parts.calculation_table(pair.calculation, references)
    return [Section("Arrangement", blocks), Section("Loads and system life", calculation)]
