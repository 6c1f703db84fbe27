"""The pages behind the highlighted choice, with their tabs."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static

from wizard.basics.display import Units
from wizard.model.results.common import Rationale
from wizard.tui.lane import Lane
from wizard.tui.results.page_sets import ASSUMED, Pages, Room
from wizard.tui.widgets.strips import TabStrip

_SHORT_LABELS = {"Specification": "Spec", "Calculation": "Calc"}
_Outcome = TypeVar("_Outcome")


class Pager(Vertical):
    class Drawn(Message):
        """A page is in view, perhaps another than before."""

    def __init__(self, *over_the_tabs: Widget) -> None:
        super().__init__()
        self.page = ""
        self.names: list[str] = []
        self.sheet = VerticalScroll(id="pages")
        self._over_the_tabs = over_the_tabs
        self._tabs, self._text = TabStrip(), Static(id="page")
        self._shown: tuple[Rationale, Callable[[Room], Pages], Units] | None = None
        self._found: dict[str, Any] = {}  # the outcomes of slow jobs on this result
        self._awaited = ""
        self._lane = Lane(self)

    def compose(self) -> ComposeResult:
        yield from (*self._over_the_tabs, self._tabs)
        with self.sheet:
            yield self._text

    def show(self, result: Rationale, pages_in: Callable[[Room], Pages], units: Units) -> None:
        if self._shown and result is not self._shown[0]:
            self._found, self._awaited = {}, ""
            self._lane.cancel()
        self._shown = result, pages_in, units
        self._draw()

    def open(self, index: int) -> None:
        if 0 <= index < len(self.names):
            self.page = self.names[index]
            self._draw()
            self.sheet.scroll_home(immediate=True)

    def turn(self, by: int) -> None:
        self.open((self.names.index(self.page) + by) % len(self.names))

    def scroll_pages(self, by: int) -> None:
        self.sheet.scroll_relative(y=by * max(1, self.sheet.size.height - 1), immediate=True)

    def on_resize(self) -> None:
        self._draw()

    def on_tab_strip_chosen(self, event: TabStrip.Chosen) -> None:
        self.open(event.index)

    def _draw(self) -> None:
        if self._shown is None:
            return
        result, pages_in, units = self._shown
        width, height = self.size if self.size.width else self.app.size
        pages = pages_in(Room(width, height - 1 - len(self._over_the_tabs), units, self._on_demand))
        self.names = list(pages)
        if self.page not in pages:
            self.page = self.names[0]
        self.post_message(self.Drawn())
        assumed = f"{ASSUMED} ({len(result.assumptions)})"
        labels = [assumed if name == ASSUMED else name for name in pages]
        if sum(len(label) + 2 for label in labels) > width:
            labels = [_SHORT_LABELS.get(label, label) for label in labels]
        self._tabs.show(labels, self.names.index(self.page))
        if self.display:
            self._text.update(pages[self.page]())

    def _on_demand(self, name: str, job: Callable[[], _Outcome]) -> _Outcome | str:
        if name in self._found:
            return self._found[name]
        if name != self._awaited:
            self._awaited = name
            self._lane.run(job, partial(self._keep, name), lambda message: self._keep(name, f"✗ {message}"))
        return "Working…"

    def _keep(self, name: str, outcome: object) -> None:
        self._found[name], self._awaited = outcome, ""
        self._draw()
