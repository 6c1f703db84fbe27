"""A result's curve on linear axes, sized for half the width of a page."""

import math
from collections.abc import Sequence

from wizard.basics.numerals import figure
from wizard.model.results.design import Curve
from wizard.report.document import Column, Figure, Table, row
from wizard.report.svg import ACCENT, GRID, INK, MUTED, Canvas

_WIDTH, _HEIGHT = 400, 210
_LEFT, _RIGHT, _TOP, _BOTTOM = 72, 380, 10, 170
_MOST_INTERVALS = 6
_TABLE_ROWS = 12


def curve_plot(curve: Curve) -> Figure:
    at_x, at_y = curve.point or (curve.x[0], 0)
    x_ticks, y_ticks = linear_ticks([at_x, *curve.x]), linear_ticks([0, at_y, *curve.y])
    canvas = Canvas(_WIDTH, _HEIGHT)
    for tick in x_ticks:
        x = _between(tick, x_ticks, _LEFT, _RIGHT)
        canvas.line((x, _TOP), (x, _BOTTOM), stroke=GRID)
        canvas.text((x, _BOTTOM + 12), figure(tick, 4), "middle", fill=MUTED)
    for tick in y_ticks:
        y = _between(tick, y_ticks, _BOTTOM, _TOP)
        canvas.line((_LEFT, y), (_RIGHT, y), stroke=GRID)
        canvas.text((_LEFT - 5, y), figure(tick, 4), "end", fill=MUTED)
    canvas.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 30), curve.x_label, "middle")
    canvas.text((8, (_TOP + _BOTTOM) / 2), curve.y_label, "middle", upright=True)
    points = list(zip(curve.x, curve.y, strict=True))
    placed = ((_between(x, x_ticks, _LEFT, _RIGHT), _between(y, y_ticks, _BOTTOM, _TOP)) for x, y in points)
    canvas.line(*placed, stroke=ACCENT, stroke_width=1.8)
    if curve.point:
        centre = _between(at_x, x_ticks, _LEFT, _RIGHT), _between(at_y, y_ticks, _BOTTOM, _TOP)
        canvas.circle(centre, 4, INK)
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


def _between(value: float, ticks: Sequence[float], start: float, end: float) -> float:
    return start + (end - start) * (value - ticks[0]) / (ticks[-1] - ticks[0])


def _sampled(curve: Curve) -> Table:
    """Some of the points, always with the ends and the peak."""
    count = len(curve.x)
    kept = {*range(0, count, math.ceil(count / _TABLE_ROWS)), count - 1, curve.y.index(max(curve.y))}
    columns = [Column(curve.x_label, align="right"), Column(curve.y_label, align="right")]
    return Table(columns, [row(figure(curve.x[n]), figure(curve.y[n])) for n in sorted(kept)])
