"""The line at the top of each screen."""

from collections.abc import Sequence

from textual.content import Content
from textual.widget import Widget

from wizard.tui.pages.text import printable

LEAST_SIZE = (80, 24)


class TitleBar(Widget):
    _heading = ""
    _states: Sequence[str] = ()

    def show(self, heading: str, states: Sequence[str]) -> None:
        """`states` are a few words each, such as "unsaved", and stand at the right."""
        self._heading, self._states = heading, states
        self.refresh()

    def render(self) -> Content:
        width = self.size.width
        is_small = self.app.size.width < LEAST_SIZE[0] or self.app.size.height < LEAST_SIZE[1]
        states = ["needs {}×{}".format(*LEAST_SIZE) if is_small else "", *self._states]
        right = Content(printable(" · ".join(filter(None, states)))).truncate(width // 2, ellipsis=True)
        left = Content.assemble(
            ("◎ Bearing Wizard", "bold $accent"), "  ", (printable(self._heading), "bold")
        )
        room = max(1, width - right.cell_length - 1)
        return left.truncate(room, ellipsis=True, pad=True) + " " + right.stylize("$text-muted")
