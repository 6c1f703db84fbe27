"""The pages of a plain or linear bearing. A shaft shares their brief specification."""

import re
from collections.abc import Iterator

from rich import box
from rich.console import RenderableType
from rich.table import Table

from wizard.basics.display import Units
from wizard.model.results.common import Findings, by_topic
from wizard.model.results.design import DesignResult, ResultTable
from wizard.tui.pages.bars import margins
from wizard.tui.pages.candidate import with_notes
from wizard.tui.pages.curves import curve_plot
from wizard.tui.pages.text import MUTED, TWO_COLUMNS_FROM, facts, plain, section, side_by_side, spaced

_LABEL_WIDTH = 26
_FIGURE = re.compile(r"[<>≥≤+\-−]? ?\d[\d .]*\S{0,6}$")


def brief_specification(findings: Findings, units: Units) -> Iterator[RenderableType]:
    """Each topic's values, without their reasons."""
    width = min(_LABEL_WIDTH, max((len(item.label) + 1 for item in findings.specification), default=0))
    for topic, items in by_topic(findings.specification).items():
        yield section(topic, facts(((item.label, units.text(item.qualified)) for item in items), width))


def summary_page(result: DesignResult, width: int, height: int, units: Units) -> RenderableType:
    """A design's summary. A wide screen has the first plot, or else the checks, beside the figures."""
    body = list(brief_specification(result, units))
    if width >= TWO_COLUMNS_FROM and (result.curves or result.checks):
        beside = [curve_plot(curve, height // 2) for curve in result.curves[:1] if curve.x]
        body = [side_by_side(spaced(body), spaced([*beside, margins(result) if result.checks else None]))]
    tables = [_table(table, units) for table in result.tables]
    return with_notes([*body, *tables], result, result, units)


def _table(content: ResultTable, units: Units) -> RenderableType:
    table = Table(
        box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0), border_style=MUTED
    )
    for place, header in enumerate(content.headers):
        is_figures = all(_FIGURE.match(row[place]) for row in content.rows if place < len(row) and row[place])
        table.add_column(
            plain(units.text(header), MUTED), justify="right" if is_figures else "left", overflow="fold"
        )
    for row in content.rows:
        table.add_row(*(plain(units.text(cell)) for cell in row))
    return section(content.title, table, *([plain(content.note, MUTED)] if content.note else []))
