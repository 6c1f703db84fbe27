"""What the course's screens share: a sheet that scrolls, under a line that says where the learner is."""

from typing import ClassVar, TypeVar

from rich.console import RenderableType
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.widgets import Static

from wizard.tui.learn.pages import Sheet
from wizard.tui.screens.base import WizardScreen

_Result = TypeVar("_Result")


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
        self.call_after_refresh(sheet.scroll_end if to_end else sheet.scroll_home, animate=False)
