"""Bar charts and plots, sized for half the width of a page."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from wizard.basics.numerals import figure
from wizard.model.results.design import Curve
from wizard.report.document import Column, Figure, Table, Tone, row
from wizard.report.svg import ACCENT, GRID, INK, MUTED, TONES, Canvas, Point, shortened, text_width

_WIDTH = 400
_BAR_PITCH = 20
_PLOT_HEIGHT = 210
_LEFT, _RIGHT, _TOP, _BOTTOM = 78, 380, 10, 170
_MOST_TICKS = 7
_MOST_INTERVALS = _MOST_TICKS - 1
_TABLE_ROWS = 12
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    text: str
    tone: Tone = "plain"


@dataclass(frozen=True)
class Mark:
    x: float
    y: float
    label: str
    filled: bool = False


def bar_chart(
    caption: str, headings: tuple[str, str], bars: Sequence[Bar], limit: float | None = None
) -> Figure:
    """A chart of labelled bars. One beyond 1.5 times the limit is cut short, but keeps its figure."""
    canvas = Canvas(_WIDTH, _BAR_PITCH * len(bars) + (16 if limit else 2))
    left = min(max(text_width(bar.label) for bar in bars), 170) + 8
    right = _WIDTH - max(text_width(bar.text) for bar in bars) - 12
    longest = max(bar.value for bar in bars)
    full = min(max(longest, limit), 1.5 * limit) if limit else longest or 1
    for place, bar in enumerate(bars):
        y = _BAR_PITCH * (place + 0.5)
        end = left + (right - left) * min(max(bar.value, 0) / full, 1)
        canvas.text((left - 6, y), shortened(bar.label, 170), "end")
        canvas.rectangle((left, y - 6), (right, y + 6), GRID, fill_opacity=0.5)
        canvas.rectangle((left, y - 6), (end, y + 6), TONES[bar.tone])
        canvas.text((_WIDTH - 1, y), bar.text, "end")
    if limit:
        x, foot = left + (right - left) * limit / full, _BAR_PITCH * len(bars)
        canvas.line((x, 0), (x, foot), stroke_width=1.5)
        canvas.text((x, foot + 8), "limit", "middle", fill=MUTED)
    data = Table(
        [Column(headings[0]), Column(headings[1], align="right")], [row(b.label, b.text) for b in bars]
    )
    return Figure(canvas.svg(caption), caption, data)


def log_plot(
    caption: str,
    axes: tuple[str, str],
    marks: Sequence[Mark],
    *,
    curve: Sequence[Point] = (),
    level: tuple[float, str] | None = None,
    data: Table | None = None,
) -> Figure:
    """A log-log plot of values above zero. `level` is a labelled horizontal line."""
    points = [*((mark.x, mark.y) for mark in marks), *curve]
    x_ticks = log_ticks([x for x, _ in points])
    y_ticks = log_ticks([y for _, y in points] + ([level[0]] if level else []))

    canvas, place = _draw_axes(axes, x_ticks, y_ticks, _tick_text, math.log)
    taken = [(x - 5, y, 10.0) for x, y in (place(mark.x, mark.y) for mark in marks)]
    if level:
        _, y = place(x_ticks[0], level[0])
        canvas.line((_LEFT, y), (_RIGHT, y), stroke=INK, stroke_dasharray="5 3")
        width = text_width(level[1])
        spots = [(x, y + dy) for dy in (9, -9) for x in (_LEFT + 4, _RIGHT - width)]
        canvas.text(_free_spot(spots, width, taken), level[1], fill=MUTED)
    if curve:
        canvas.line(*(place(*point) for point in curve), stroke=ACCENT, stroke_width=1.8)
        taken += [(x - 8, y, 16.0) for x, y in (place(*point) for point in curve)]
    for mark in reversed(marks):
        canvas.circle(
            place(mark.x, mark.y), 4, ACCENT if mark.filled else "white", stroke=ACCENT, stroke_width=1.5
        )
    for mark in marks:
        (x, y), width = place(mark.x, mark.y), text_width(mark.label)
        spots = [(start, y + dy) for dy in (-5, 7, -13, 14) for start in (x + 7, x - 7 - width)]
        canvas.text(_free_spot(spots, width, taken), mark.label, bold=mark.filled)
    return Figure(canvas.svg(caption), caption, data)


def log_ticks(values: Sequence[float]) -> list[float]:
    """A few round numbers, the first below every value and the last above."""
    low, high = min(values) / 1.05, max(values) * 1.05
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    for steps in ((1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3)):
        ticks = [step * 10.0**decade for decade in decades for step in steps]
        first, last = max(t for t in ticks if t <= low), min(t for t in ticks if t >= high)
        if len(ticks := [t for t in ticks if first <= t <= last]) <= _MOST_TICKS:
            return ticks
    stride = math.ceil((len(decades) - 1) / _MOST_INTERVALS)
    return [10.0**decade for decade in range(decades[0], decades[-1] + stride, stride)]


def curve_plot(curve: Curve) -> Figure:
    """A result's curve, on linear axes."""
    at_x, at_y = curve.point or (curve.x[0], 0)
    x_ticks, y_ticks = _linear_ticks([at_x, *curve.x]), _linear_ticks([0, at_y, *curve.y])
    canvas, place = _draw_axes((curve.x_label, curve.y_label), x_ticks, y_ticks, lambda tick: figure(tick, 4))
    canvas.line(*map(place, curve.x, curve.y), stroke=ACCENT, stroke_width=1.8)
    if curve.point:
        canvas.circle(place(at_x, at_y), 4, INK)
    return Figure(canvas.svg(curve.title), curve.title, _sampled(curve))


def _linear_ticks(values: Sequence[float]) -> list[float]:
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


def _draw_axes(
    titles: tuple[str, str],
    x_ticks: list[float],
    y_ticks: list[float],
    label: Callable[[float], str],
    scale: Callable[[float], float] = float,
) -> tuple[Canvas, Callable[[float, float], Point]]:
    """An empty plot, and the function that places a point on it."""

    def along(value: float, ticks: list[float], start: float, end: float) -> float:
        return start + (end - start) * (scale(value) - scale(ticks[0])) / (scale(ticks[-1]) - scale(ticks[0]))

    def place(x: float, y: float) -> Point:
        return along(x, x_ticks, _LEFT, _RIGHT), along(y, y_ticks, _BOTTOM, _TOP)

    canvas = Canvas(_WIDTH, _PLOT_HEIGHT)
    for tick in x_ticks:
        x, _ = place(tick, y_ticks[0])
        canvas.line((x, _TOP), (x, _BOTTOM), stroke=GRID)
        canvas.text((x, _BOTTOM + 12), label(tick), "middle", fill=MUTED)
    for tick in y_ticks:
        _, y = place(x_ticks[0], tick)
        canvas.line((_LEFT, y), (_RIGHT, y), stroke=GRID)
        canvas.text((_LEFT - 5, y), label(tick), "end", fill=MUTED)
    canvas.text(((_LEFT + _RIGHT) / 2, _BOTTOM + 30), titles[0], "middle")
    canvas.text((8, (_TOP + _BOTTOM) / 2), titles[1], "middle", upright=True)
    return canvas, place


def _tick_text(tick: float) -> str:
    if 1e-3 <= tick < 1e7:
        return figure(tick)
    digits, power = f"{tick:.1e}".split("e")
    factor = "" if digits == "1.0" else f"{float(digits):g}×"
    return f"{factor}10{str(int(power)).translate(_SUPERSCRIPTS)}"


def _free_spot(spots: list[Point], width: float, taken: list[tuple[float, float, float]]) -> Point:
    """The first spot where a label covers least, which is then added to `taken` as x, y, width."""

    def clashes(spot: Point) -> int:
        x, y = spot
        outside = x < _LEFT or x + width > _WIDTH or not _TOP - 4 < y < _BOTTOM
        covered = sum(abs(y - y0) < 11 and x < x0 + w and x0 < x + width for x0, y0, w in taken)
        return covered + 9 if outside else covered

    best = min(spots, key=clashes)
    taken.append((*best, width))
    return best
