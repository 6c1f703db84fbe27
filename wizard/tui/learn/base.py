"""What the course's screens share: a sheet that scrolls, and the controls that take an answer."""

import math
from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import ClassVar, TypeVar

from rich.console import RenderableType
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.events import Key
from textual.widgets import OptionList, Static
from textual_plotext import PlotextPlot

from wizard.basics.numerals import figure
from wizard.training.drawing import plot_curve, plot_point
from wizard.training.lesson import Plot
from wizard.training.questions import Option
from wizard.tui.lane import after_next_frame
from wizard.tui.learn.pages import Sheet
from wizard.tui.pages.text import printable
from wizard.tui.screens.base import WizardScreen
from wizard.tui.widgets.line_input import LineInput

_Result = TypeVar("_Result")
_TICKS = 5


class CourseScreen(WizardScreen[_Result]):
    DEFAULT_CSS = """
    CourseScreen {
        & #where { height: 1; padding: 0 1; background: $surface; color: $text-muted; }
        & #sheet { height: 1fr; padding: 0 1; }
        & #sheet > Static { max-width: 100; }
        & Options { height: auto; max-height: 19; max-width: 100; background: $background; }
        & Options:focus { background-tint: transparent; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
    ]
    SHEET_TAKES_ARROWS = False

    def compose_body(self) -> ComposeResult:
        yield Static(id="where")
        with VerticalScroll(id="sheet", can_focus=self.SHEET_TAKES_ARROWS):
            yield Static(id="text")
            yield from self.compose_under_text()

    def compose_under_text(self) -> ComposeResult:
        raise NotImplementedError

    def write(self, selector: str, *parts: RenderableType) -> None:
        self.query_one(selector, Static).update(Sheet(*parts))

    def action_page(self, by: int) -> None:
        sheet = self.query_one("#sheet")
        sheet.scroll_relative(y=by * (sheet.size.height - 2), animate=False)

    def scroll_sheet(self, *, to_end: bool) -> None:
        sheet = self.query_one("#sheet")
        after_next_frame(sheet, partial(sheet.scroll_end if to_end else sheet.scroll_home, animate=False))


class LivePlot(PlotextPlot):
    def show(self, plot: Plot, x: float) -> str:
        """Draw the curve with its marker at x, and return the reading there."""
        # plotext's own log axis corrupts on redraw, so the heights are logarithms and the ticks are ours.
        height: Callable[[float], float] = math.log10 if plot.log else float
        xs, ys = plot_curve(plot)
        y, reading = plot_point(plot, x)
        heights = [*map(height, ys)]
        ticks, across = _spread(min(heights), max(heights)), _spread(xs[0], xs[-1])
        self.plt.clear_data()
        self.plt.plot(xs, heights, marker="braille")
        self.plt.scatter([x], [height(y)], marker="●", color="red")
        self.plt.yticks(ticks, [figure(10**tick if plot.log else tick, 2) for tick in ticks])
        self.plt.xticks(across, [figure(tick) for tick in across])
        self.plt.xlabel(
            printable(f"{plot.y_label}{' (log scale)' if plot.log else ''} against {plot.x_label}")
        )
        self.refresh()
        return reading


def _spread(least: float, most: float) -> list[float]:
    return [least + (most - least) * tick / (_TICKS - 1) for tick in range(_TICKS)]


class AnswerField(LineInput):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "submit", "Answer", key_display="Enter")]


class LessonList(OptionList):
    # On the list, as a screen's priority binding would overtake an arrow typed just before.
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "select", "Open", key_display="Enter")]


class Options(OptionList):
    """A digit moves to that option, and Enter gives it as the answer.

    None is chosen at first: Enter also turns the page, and one press too many must not be marked.
    """

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "select", "Answer", key_display="Enter")]

    def __init__(self) -> None:
        super().__init__(compact=True)
        self._is_numbered = False

    def action_select(self) -> None:
        if self.highlighted is None:
            digit = "a digit or " if self._is_numbered else ""
            self.notify(f"Choose with {digit}↑ ↓, then press Enter.", timeout=2)
        else:
            super().action_select()

    def show(self, options: Sequence[Option], wrong: Collection[str] = ()) -> None:
        kept = self.highlighted if wrong else None
        self._is_numbered = len(options) < 10
        self.clear_options()
        for place, option in enumerate(options, 1):
            mark = "✗" if str(place) in wrong else str(place) if self._is_numbered else " "
            self.add_option(Content(printable(f"{mark}  {option.label}")))
        self.highlighted = kept

    def on_key(self, event: Key) -> None:
        if self._is_numbered and event.key in map(str, range(1, self.option_count + 1)):
            event.stop()
            self.highlighted = int(event.key) - 1
