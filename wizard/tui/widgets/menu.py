"""A list of things to do, on the opening screen."""

from collections.abc import Callable
from dataclasses import dataclass

from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from wizard.tui.pages.text import printable


@dataclass(frozen=True)
class MenuEntry:
    label: str
    about: str = ""
    act: Callable[[], object] | None = None  # without one, it is a heading
    key: str = ""
    aside: str = ""

    @property
    def line(self) -> Content:
        key, aside = self.key and f"{self.key}  ", self.aside and f"  {printable(self.aside)}"
        return Content.assemble((key, "bold"), printable(self.label), (aside, "$text-muted"))


class Menu(OptionList):
    def __init__(self, heading: str, id: str) -> None:
        super().__init__(id=id)
        self.border_title = heading
        self.entries: list[MenuEntry] = []

    def show(self, entries: list[MenuEntry]) -> None:
        first = next((place for place, entry in enumerate(entries) if entry.act), 0)
        place = (self.highlighted or first) if len(entries) == len(self.entries) else first
        self.entries = entries
        self.set_options(Option(entry.line, disabled=entry.act is None) for entry in entries)
        self.highlighted = place

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        if event.option_index == 1:  # or a heading over it could never be scrolled to
            self.scroll_home(immediate=True)
