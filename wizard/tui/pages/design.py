"""The pages of a plain or linear bearing. A shaft shares their brief specification and plots."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rich import box
from rich.console import Console, ConsoleOptions, RenderableType
from rich.table import Table
from rich.text import Text

from wizard.basics.display import Units
from wizard.basics.numerals import figure
from wizard.model.results.common import Findings, by_topic
from wizard.model.results.design import Curve, DesignResult, ResultTable
from wizard.tui.pages.bars import margins
from wizard.tui.pages.candidate import advice, warnings_of, warnings_section
from wizard.tui.pages.plotting import blank_plot
from wizard.tui.pages.text import MUTED, TWO_COLUMNS_FROM, facts, plain, section, side_by_side, spaced

_LABEL_WIDTH = 26
_PLOT_HEIGHTS = (12, 22)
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
        beside = [_plot(curve, height // 2) for curve in result.curves[:1] if curve.x]
        body = [side_by_side(spaced(body), spaced([*beside, margins(result) if result.checks else None]))]
    tables = [_table(table, units) for table in result.tables]
    return spaced([warnings_section(warnings_of(result, result), units), *body, *tables, advice(result)])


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


def _plot(curve: Curve, room: int) -> RenderableType:
    least, most = _PLOT_HEIGHTS
    return section(curve.title, _Plot(curve, max(least, min(most, room)) - 1))


def plots_page(curves: Sequence[Curve], width: int, height: int) -> RenderableType:
    plots = [_plot(curve, height - 1) for curve in curves if curve.x]
    if width < TWO_COLUMNS_FROM:
        return spaced(plots)
    return spaced(side_by_side(*plots[at : at + 2]) for at in range(0, len(plots), 2))


@dataclass(frozen=True)
class _Plot:
    curve: Curve
    height: int

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[RenderableType]:
        curve, plot = self.curve, blank_plot(options.max_width, self.height - 2)
        for set_ticks, values, most in (
            (plot.xticks, curve.x, options.max_width // 10),
            (plot.yticks, curve.y, self.height // 2),
        ):
            if ticks := _round_values(min(values), max(values), most):
                set_ticks(ticks, [figure(tick, 6) for tick in ticks])
        plot.plot(curve.x, curve.y, marker="braille", color="cyan")
        yield plain(curve.y_label, MUTED)
        yield Text.from_ansi(plot.build().rstrip("\n"), no_wrap=True, overflow="crop")
        yield Text(curve.x_label, MUTED, justify="center")


def _round_values(low: float, high: float, most: int) -> list[float]:
    if high <= low:
        return []
    rough = (high - low) / max(most, 2)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
