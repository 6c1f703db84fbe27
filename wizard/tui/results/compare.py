"""Up to three bearings side by side. Any designation can be added."""

from collections.abc import Sequence
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.events import Mount, Resize
from textual.widgets import Input, Static

from wizard.kinds.registry import check
from wizard.model.results.rolling import Candidate
from wizard.tui.desk import Desk, UnitsChanged
from wizard.tui.dialogs.simple import Dialog
from wizard.tui.lane import Lane
from wizard.tui.pages.comparison import comparison_page
from wizard.tui.results.solved import SolvedRolling
from wizard.tui.widgets.line_input import LineInput

MOST_COMPARED = 3


class Comparison(Dialog):
    IS_LARGE = True
    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "scroll(1)", priority=True),
        Binding("up", "scroll(-1)", priority=True),
        Binding("pagedown", "scroll(15)", priority=True),
        Binding("pageup", "scroll(-15)", priority=True),
    ]

    def __init__(self, desk: Desk, solved: SolvedRolling, bearings: Sequence[Candidate]) -> None:
        super().__init__("Side by side", keys="↑↓ scroll · Esc closes")
        self._desk, self._solved, self._bearings, self._lane = desk, solved, list(bearings), Lane(self)

    def compose_body(self) -> ComposeResult:
        yield VerticalScroll(Static(id="comparison"), can_focus=False)
        yield Static(classes="fault")
        prompt = "Type a designation and Enter to put it in the last column"
        yield LineInput(placeholder=prompt, compact=True, max_length=60)

    @on(Mount)
    @on(Resize)
    @on(UnitsChanged)
    def _show(self) -> None:
        page = comparison_page(self._bearings, self.page_width, self.app.size.height, self._desk.units)
        self.query_one("#comparison", Static).update(page)
        self.query_one(".fault").display = False

    def on_input_submitted(self, event: Input.Submitted) -> None:
        case, catalogue = self._solved.case, self._solved.catalogue
        if name := event.value.strip():
            self._lane.run(lambda: check(case, name, catalogue=catalogue), self._add, self.refuse)

    def _add(self, bearing: Candidate) -> None:
        self._bearings = [*self._bearings[: MOST_COMPARED - 1], bearing]
        self.query_one(Input).clear()
        self._show()

    def action_scroll(self, lines: int) -> None:
        self.query_one(VerticalScroll).scroll_relative(y=lines, immediate=True)
