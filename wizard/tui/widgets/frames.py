"""Work that has to wait until the screen is drawn."""

from collections.abc import Callable

from textual.dom import DOMNode


def after_next_frame(widget: DOMNode, work: Callable[[], object]) -> None:
    """Textual leaves such work with the screen on top, which would do it even once the widget is gone."""
    widget.call_after_refresh(lambda: work() if widget.is_running else None)
