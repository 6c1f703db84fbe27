"""The clickable keys at the bottom of each screen."""

from rich.cells import cell_len
from textual.app import ComposeResult
from textual.screen import Screen
from textual.widgets import Footer
from textual.widgets._footer import FooterKey

_LAST = {key: place for place, key in enumerate(("ctrl+p", "ctrl+q", "f1", "f2", "f3"), 1)}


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
