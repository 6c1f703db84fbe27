"""The side panel of a shaft: its drawing, which follows the loads as they are typed."""

from textual.content import Content
from textual.widget import Widget

from wizard.model.cases.shaft import Draft
from wizard.tui.faults import fault_message
from wizard.tui.pages.text import printable

_LAST_LINES = 3  # the reactions and the thrust, which stay in view when there are many loads


class ShaftPanel(Widget):
    DEFAULT_CSS = """
    ShaftPanel {
        width: 36;
        height: 100%;
        border: round $panel-lighten-2;
        border-title-color: $accent;
    }
    .-wide ShaftPanel { width: 45%; padding: 1 1 0 1; }
    """
    BORDER_TITLE = "The shaft"

    _draft: Draft | None = None

    def show(self, draft: Draft) -> None:
        if draft is not self._draft:
            self._draft = draft
            self.refresh()

    def render(self) -> Content:
        from wizard.kinds.shaft.drawing import shaft_drawing

        if self._draft is None:
            return Content("")
        width, height = self.size
        try:
            lines = shaft_drawing(self._draft, width)
        except Exception as error:
            return Content(printable(f"Not drawn. {fault_message(error)}"))
        if len(lines) > height > 2 * _LAST_LINES:
            lines = [*lines[: height - _LAST_LINES - 1], "…", *lines[-_LAST_LINES:]]
        return Content("\n".join(map(printable, lines)))
