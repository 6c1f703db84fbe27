"""A result's curve on linear axes, sized for half the width of a page."""

import math
from collections.abc import Sequence

from wizard.basics.numerals import figure
from wizard.model.results.design import Curve
from wizard.report.charts import draw_axes
from wizard.report.document import Column, Figure, Table, row
from wizard.report.svg import ACCENT, INK

_MOST_INTERVALS = 6
_TABLE_ROWS = 12


def curve_plot(curve: Curve) -> Figure:
    at_x, at_y = curve.point or (curve.x[0], 0)
    x_ticks, y_ticks = linear_ticks([at_x, *curve.x]), linear_ticks([0, at_y, *curve.y])
    canvas, place = draw_axes((curve.x_label, curve.y_label), x_ticks, y_ticks, lambda tick: figure(tick, 4))
    canvas.line(*map(place, curve.x, curve.y), stroke=ACCENT, stroke_width=1.8)
    if curve.point:
        canvas.circle(place(at_x, at_y), 4, INK)
    return Figure(canvas.svg(curve.title), curve.title, _sampled(curve))


def linear_ticks(values: Sequence[float]) -> list[float]:
    """A few round numbers that span the values."""
    low, high = min(values), max(values)
    if (low, high) == (0, 360):
        return [0, 90, 180, 270, 360]
    span = high - low or abs(high) or 1
    decade = 10.0 ** math.floor(math.log10(span / _MOST_INTERVALS))
    step = next(decade * n for n in (1, 2, 5, 10, 20) if span / (decade * n) <= _MOST_INTERVALS)
    first = math.floor(low / step + 1e-9)
    last = max(math.ceil(high / step - 1e-9), first + 1)
    return [step * n for n in range(first, last + 1)]


def _sampled(curve: Curve) -> Table:
    """Some of the points, always with the ends and the peak."""
    count = len(curve.x)
    kept = {*range(0, count, math.ceil(count / _TABLE_ROWS)), count - 1, curve.y.index(max(curve.y))}
    columns = [Column(curve.x_label, align="right"), Column(curve.y_label, align="right")]
    return Table(columns, [row(figure(curve.x[n]), figure(curve.y[n])) for n in sorted(kept)])
