"""Up to three bearings side by side. Any designation can be added."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalGroup, VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Input, Static

from wizard.model.results.rolling import Candidate
from wizard.tui.lane import Lane
from wizard.tui.pages.comparison import comparison_page
from wizard.tui.pages.text import printable
from wizard.tui.results.solved import Solved
from wizard.tui.widgets.line_input import LineInput

if TYPE_CHECKING:
    from wizard.tui.app import WizardApp

MOST_COMPARED = 3


class CompareScreen(ModalScreen[None]):
    app: "WizardApp"
    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "dismiss", "Close"),
        Binding("down", "scroll(1)", priority=True),
        Binding("up", "scroll(-1)", priority=True),
        Binding("pagedown", "scroll(15)", priority=True),
        Binding("pageup", "scroll(-15)", priority=True),
    ]

    def __init__(self, solved: Solved, bearings: Sequence[Candidate]) -> None:
        super().__init__()
        self._solved, self._bearings, self._lane = solved, list(bearings), Lane(self)

    def compose(self) -> ComposeResult:
        with VerticalGroup(classes="dialog large") as dialog:
            dialog.border_title, dialog.border_subtitle = "Side by side", "↑↓ scroll · Esc closes"
            yield VerticalScroll(Static(id="comparison"), can_focus=False)
            yield Static(id="fault", classes="fault", markup=False)
            prompt = "Type a designation and Enter to put it in the last column"
            yield LineInput(placeholder=prompt, compact=True, max_length=60)

    def on_mount(self) -> None:
        self.show_units()

    def on_resize(self) -> None:
        self.show_units()

    def show_units(self) -> None:
        width, height = self.app.size
        page = comparison_page(self._bearings, min(width, 120) - 5, height, self.app.units)
        self.query_one("#comparison", Static).update(page)
        self.query_one("#fault").display = False

    def on_input_submitted(self, event: Input.Submitted) -> None:
        from wizard.kinds.rolling.check import check

        solved, name = self._solved, event.value.strip()
        if name:
            self._lane.run(
                lambda: check(solved.case, name, catalogue=solved.catalogue), self._add, self._refuse
            )

    def _add(self, bearing: Candidate) -> None:
        self._bearings = [*self._bearings[: MOST_COMPARED - 1], bearing]
        self.query_one(Input).clear()
        self.show_units()

    def _refuse(self, message: str) -> None:
        fault = self.query_one("#fault", Static)
        fault.update(printable(f"✗ {message}"))
        fault.display = True

    def action_scroll(self, lines: int) -> None:
        self.query_one(VerticalScroll).scroll_relative(y=lines, immediate=True)
