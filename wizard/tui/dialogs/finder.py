"""A list that narrows as the user types: the command palette, the glossary and "why"."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from rich.console import RenderableType
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.events import Mount
from textual.widgets import Input, OptionList, Static

from wizard.tui.dialogs.simple import Dialog
from wizard.tui.pages.text import printable
from wizard.tui.widgets.line_input import LineInput

_LONGEST_QUERY = 60


@dataclass(frozen=True)
class Entry:
    label: str
    aside: str = ""  # shown after the label, and searched with it
    act: Callable[[], object] | None = None
    detail: RenderableType = ""


def matching(entries: Sequence[Entry], query: str) -> list[Entry]:
    """Those that hold every word. A label that starts with the query comes first, then one that holds it."""
    query = query.strip().casefold()
    found = [e for e in entries if all(word in f"{e.label} {e.aside}".casefold() for word in query.split())]
    return sorted(
        found, key=lambda e: (not e.label.casefold().startswith(query), query not in e.label.casefold())
    )


class Finder(Dialog):
    """Searches the entries, and does what the chosen one says. `for_typed` makes one of the typed text."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "move('cursor_down')", priority=True),
        Binding("up", "move('cursor_up')", priority=True),
        Binding("pagedown", "move('page_down')", priority=True),
        Binding("pageup", "move('page_up')", priority=True),
    ]

    def __init__(
        self,
        heading: str,
        prompt: str,
        entries: Sequence[Entry],
        *,
        closes: bool = False,
        for_typed: Callable[[str], Entry] | None = None,
    ) -> None:
        enter = "Enter · " if any(entry.act for entry in entries) else ""
        super().__init__(heading, keys=f"↑↓ choose · {enter}Esc closes")
        self.set_class(any(entry.detail for entry in entries), "with-detail")
        self._prompt, self._entries = prompt, entries
        self._closes, self._for_typed = closes, for_typed
        self._shown: list[Entry] = []
        self._query: str | None = None

    def compose_body(self) -> ComposeResult:
        yield LineInput(placeholder=self._prompt, compact=True, max_length=_LONGEST_QUERY)
        options = OptionList(compact=True)
        options.can_focus = False
        yield options
        yield VerticalScroll(Static(id="detail"), can_focus=False)

    @on(Mount)
    @on(Input.Changed)
    def _narrow(self) -> None:
        query = self.query_one(Input).value.strip()
        if query == self._query:
            return
        self._query, self._shown = query, matching(self._entries, query)
        if query and self._for_typed:
            # 6205 must not stand for a listed 6205-2Z.
            is_listed = any(query.casefold() == entry.label.casefold() for entry in self._shown)
            leads = not is_listed and query[0].isdigit()
            self._shown.insert(0 if leads else len(self._shown), self._for_typed(query))
        width = min(34, max((len(entry.label) for entry in self._entries), default=0))
        options = self.query_one(OptionList)
        options.set_options(
            Content.assemble(printable(e.label).ljust(width), "  ", (printable(e.aside), "italic"))
            for e in self._shown
        )
        options.highlighted = 0
        self._describe()

    def _highlighted(self) -> Entry | None:
        place = self.query_one(OptionList).highlighted
        return self._shown[place] if self._shown and place is not None else None

    @on(OptionList.OptionHighlighted)
    def _describe(self) -> None:
        entry = self._highlighted()
        self.query_one("#detail", Static).update(entry.detail if entry else "Nothing matches.")

    async def action_move(self, how: str) -> None:
        self._narrow()
        await self.query_one(OptionList).run_action(how)

    @on(Input.Submitted)
    @on(OptionList.OptionSelected)
    def _choose(self) -> None:
        self._narrow()
        entry = self._highlighted()
        if entry and entry.act and self.is_active:
            if self._closes:
                self.dismiss()
            self.app.call_later(entry.act)
