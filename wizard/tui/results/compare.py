"""Up to three bearings side by side. Any designation can be added."""

from collections.abc import Sequence
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.events import Mount, Resize
from textual.widgets import Input, Static

from wizard.basics.display import Units
from wizard.kinds.registry import check
from wizard.model.results.rolling import Candidate
from wizard.tui.dialogs.simple import Dialog, UnitsChanged
from wizard.tui.lane import Lane
from wizard.tui.pages.comparison import comparison_page
from wizard.tui.pages.text import printable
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

    def __init__(self, solved: SolvedRolling, bearings: Sequence[Candidate], units: Units) -> None:
        super().__init__("Side by side", keys="↑↓ scroll · Esc closes")
        self._solved, self._bearings, self._units, self._lane = solved, list(bearings), units, Lane(self)

    def compose_body(self) -> ComposeResult:
        yield VerticalScroll(Static(id="comparison"), can_focus=False)
        yield Static(id="fault", classes="fault", markup=False)
        prompt = "Type a designation and Enter to put it in the last column"
        yield LineInput(placeholder=prompt, compact=True, max_length=60)

    def on_units_changed(self, event: UnitsChanged) -> None:
        self._units = event.units
        self._show()

    @on(Mount)
    @on(Resize)
    def _show(self) -> None:
        page = comparison_page(self._bearings, self.page_width, self.app.size.height, self._units)
        self.query_one("#comparison", Static).update(page)
        self.query_one("#fault").display = False

    def on_input_submitted(self, event: Input.Submitted) -> None:
        case, catalogue = self._solved.case, self._solved.catalogue
        if name := event.value.strip():
            self._lane.run(lambda: check(case, name, catalogue=catalogue), self._add, self._refuse)

    def _add(self, bearing: Candidate) -> None:
        self._bearings = [*self._bearings[: MOST_COMPARED - 1], bearing]
        self.query_one(Input).clear()
        self._show()

    def _refuse(self, message: str) -> None:
        fault = self.query_one("#fault", Static)
        fault.update(printable(f"✗ {message}"))
        fault.display = True

    def action_scroll(self, lines: int) -> None:
        self.query_one(VerticalScroll).scroll_relative(y=lines, immediate=True)
