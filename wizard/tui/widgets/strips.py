"""The lines that frame a screen: its title, its tabs and its keys."""

from collections.abc import Sequence
from dataclasses import dataclass

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.content import Content
from textual.events import Click
from textual.message import Message
from textual.screen import Screen
from textual.style import Style
from textual.widget import Widget
from textual.widgets import Footer, Static
from textual.widgets._footer import FooterKey

from wizard.tui.pages.text import printable

LEAST_SIZE = (80, 24)
_LAST = {key: place for place, key in enumerate(("ctrl+p", "ctrl+q", "f1", "f2", "f3"), 1)}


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


class TabStrip(Static):
    ALLOW_SELECT = False

    @dataclass
    class Chosen(Message):
        index: int

    def show(self, labels: Sequence[str], current: int) -> None:
        """Show the labels, with the current one bracketed as well as coloured."""
        self.update(
            Content("").join(
                Content.styled(
                    f"[{label}]" if index == current else f" {label} ",
                    "bold $block-cursor-foreground on $block-cursor-background" if index == current else "",
                ).stylize(Style.from_meta({"tab": index}))
                for index, label in enumerate(labels)
            ),
            layout=False,
        )

    def on_click(self, event: Click) -> None:
        if (index := event.style.meta.get("tab")) is not None:
            self.post_message(self.Chosen(index))


class KeyBar(Footer):
    """Shows as many whole keys as there is room for, so a screen lists its main keys first."""

    _shown: list[tuple[str, bool]] | None = None
    _composed_width = 0

    def compose(self) -> ComposeResult:
        self._composed_width = self.app.size.width
        room = self._composed_width - self.styles.padding.width + self.compact  # no gap after the last
        keys = [key for key in super().compose() if isinstance(key, FooterKey)]
        for key in sorted(keys, key=lambda key: _LAST.get(key.key, 0)):
            room -= cell_len(key.key_display + key.description) + (2 if self.compact else 3)
            if room >= 0:
                yield key

    def on_resize(self) -> None:
        if self.app.size.width != self._composed_width:
            self.refresh(recompose=True)

    def bindings_changed(self, screen: Screen[object]) -> None:
        # Textual's footer rebuilds itself at each move of the focus, which makes the arrow keys lag.
        keys = [
            (key, active.enabled) for key, active in screen.active_bindings.items() if active.binding.show
        ]
        if sorted(keys) != self._shown and screen.app.app_focus:
            self._shown = sorted(keys)
            super().bindings_changed(screen)
