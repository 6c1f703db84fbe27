"""The plots, drawn by plotext. Each series has a mark of its own, so none rests on its colour."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from types import ModuleType
from typing import TYPE_CHECKING

from rich.console import Console, ConsoleOptions, RenderableType
from rich.text import Text

from wizard.basics.display import Units
from wizard.basics.numerals import figure
from wizard.model.results.design import Curve
from wizard.model.results.rolling import Candidate, Selection
from wizard.tui.pages.text import MUTED, TWO_COLUMNS_FROM, plain, section, side_by_side, spaced

if TYPE_CHECKING:
    from wizard.kinds.rolling.why.load_curve import LoadPoint

Point = tuple[float, float]
_LEAST_SPAN = 0.3  # decades
_LINE = "braille"
_PLOT_HEIGHTS = (12, 22)
_NOT_BY_LIFE = "Not drawn: static safety sizes this bearing, not life."


def _blank_plot(width: int, height: int) -> ModuleType:
    """An empty plot. plotext has one figure, so build this one before asking for the next."""
    import plotext

    plotext.clear_figure()
    plotext.theme("clear")
    # Otherwise it keeps within the terminal's size as plotext first saw it.
    plotext.limit_size(False, False)
    plotext.plotsize(width, height)
    return plotext


def _drawn(plot: ModuleType, x_title: str) -> Iterator[Text]:
    yield Text.from_ansi(plot.build().rstrip("\n"), no_wrap=True, overflow="crop")
    yield Text(x_title, MUTED, justify="center")


@dataclass(frozen=True)
class Series:
    points: Sequence[Point]
    mark: str
    colour: str
    name: str = ""


@dataclass(frozen=True)
class LogPlot:
    """A log-log plot. Plotext's own log axes corrupt on a redraw, so the logarithms and ticks are ours."""

    series: Sequence[Series]
    height: int
    x_title: str
    required: float | None = None
    x_ticks: dict[float, str] = field(default_factory=dict)

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[RenderableType]:
        points = [point for series in self.series for point in series.points]
        x_range = _range([x for x, _ in points])
        y_range = _range([y for _, y in points] + ([self.required] if self.required else []))
        plot = _blank_plot(options.max_width, self.height - 2)
        plot.xlim(*x_range)
        plot.ylim(*y_range)
        x_ticks = self.x_ticks or _ticks(*x_range, most=options.max_width // 10)
        for set_ticks, ticks in ((plot.xticks, x_ticks), (plot.yticks, _ticks(*y_range, self.height // 2))):
            set_ticks([math.log10(value) for value in ticks], list(ticks.values()))
        if self.required:
            plot.plot(list(x_range), [math.log10(self.required)] * 2, marker="╌", color="orange")
        for series in self.series:
            if series.points:
                xs, ys = ([math.log10(value) for value in axis] for axis in zip(*series.points, strict=True))
                draw = plot.plot if series.mark == _LINE else plot.scatter
                draw(xs, ys, marker=series.mark, color="gray" if series.colour == MUTED else series.colour)
        yield from _drawn(plot, self.x_title)
        yield self._legend()

    def _legend(self) -> Text:
        keys = [(s.mark, s.colour, s.name) for s in self.series if s.name and s.points]
        keys += [("╌", "yellow", "required")] if self.required else []
        return Text("  ").join(plain(mark, colour) + plain(f" {name}") for mark, colour, name in keys)


def _range(values: Sequence[float]) -> tuple[float, float]:
    low, high = math.log10(min(values)), math.log10(max(values))
    margin = max(0.04 * (high - low), (_LEAST_SPAN - (high - low)) / 2)
    return low - margin, high + margin


def _ticks(low: float, high: float, most: int) -> dict[float, str]:
    """The finest set of round values between these logarithms that has room."""
    for steps in ((1, 1.5, 2, 3, 4, 5, 7), (1, 2, 5), (1, 3), (1,)):
        values = [step * 10.0**decade for decade in range(math.floor(low), math.ceil(high)) for step in steps]
        values = [value for value in values if low <= math.log10(value) <= high]
        if len(values) <= most:
            break
    every = max(1, math.ceil(len(values) / max(most, 2)))
    return {value: _short(value) for value in values[::every]}


def _short(value: float) -> str:
    if value >= 1e9:
        return f"{value:.0e}".replace("e+0", "e").replace("e+", "e")
    return f"{value / 1e6:g}M" if value >= 1e6 else f"{value / 1e3:g}k" if value >= 1e4 else figure(value)


def life_against_friction(result: Selection, chosen: Candidate, height: int, units: Units) -> RenderableType:
    def place(friction: float, life: float | None) -> list[Point]:
        return [(units.value(friction, "N·mm"), life)] if life and life > 0 and friction > 0 else []

    heading = "Life in hours against friction: up and left is better"
    front, others = (
        sorted(p for b in result.field if b.on_front == on for p in place(b.friction_Nmm, b.life_h))
        for on in (True, False)
    )
    if not front:
        return section(heading, plain(_NOT_BY_LIFE, MUTED))
    series = [
        Series(front if len(front) > 1 else [], _LINE, "cyan"),
        Series(others, "∘", MUTED, "passes"),
        Series(front, "◆", "cyan", "Pareto front"),
        *(
            Series(place(b.friction_Nmm, b.life_h), str(rank), "green" if b is chosen else "default")
            for rank, b in sorted(enumerate(result.candidates, 1), key=lambda e: (e[1] is chosen, -e[0]))
        ),
    ]
    title = f"Friction moment, {units.name('N·mm')}. Numbers are ranks."
    return section(heading, LogPlot(series, height - 1, title, chosen.required_life_h))


def life_against_load(bearing: Candidate, curve: "Sequence[LoadPoint] | str", height: int) -> RenderableType:
    """The plot of life as all the loads vary. `curve` is a message while there are no points."""
    heading = f"Life in hours against load: {bearing.designation}"
    if bearing.life_h is None or not curve:
        return section(heading, plain(_NOT_BY_LIFE, MUTED))
    if isinstance(curve, str):
        return section(heading, plain(curve + "\n" * (height - 2), MUTED))
    series = [
        Series([point[:2] for point in curve], _LINE, "cyan"),
        Series([point[:2] for point in curve if not point.passes], "✗", "red", "fails a check"),
        Series([point[:2] for point in curve if point.multiple == 1], "●", "default", "your load"),
    ]
    ticks = {multiple: f"{multiple:.0%}" for multiple in (0.5, 0.75, 1.0, 1.5, 2.0)}
    title = "All loads, as a share of yours"
    return section(heading, LogPlot(series, height - 1, title, bearing.required_life_h, ticks))


def curve_plot(curve: Curve, room: int) -> RenderableType:
    least, most = _PLOT_HEIGHTS
    return section(curve.title, _LinearPlot(curve, max(least, min(most, room)) - 1))


def plots_page(curves: Sequence[Curve], width: int, height: int) -> RenderableType:
    plots = [curve_plot(curve, height - 1) for curve in curves if curve.x]
    if width < TWO_COLUMNS_FROM:
        return spaced(plots)
    return spaced(side_by_side(*plots[at : at + 2]) for at in range(0, len(plots), 2))


@dataclass(frozen=True)
class _LinearPlot:
    curve: Curve
    height: int

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[RenderableType]:
        curve, plot = self.curve, _blank_plot(options.max_width, self.height - 2)
        for set_ticks, values, most in (
            (plot.xticks, curve.x, options.max_width // 10),
            (plot.yticks, curve.y, self.height // 2),
        ):
            if ticks := _round_values(min(values), max(values), most):
                set_ticks(ticks, [figure(tick, 6) for tick in ticks])
        plot.plot(curve.x, curve.y, marker=_LINE, color="cyan")
        yield plain(curve.y_label, MUTED)
        yield from _drawn(plot, curve.x_label)


def _round_values(low: float, high: float, most: int) -> list[float]:
    if high <= low:
        return []
    rough = (high - low) / max(most, 2)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
