"""Browse the catalogue, and find what fits a measured d × D × B."""

from itertools import islice
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, VerticalGroup
from textual.content import Content
from textual.widgets import Input, Static

from wizard.basics.errors import within
from wizard.basics.units import LENGTH, parse_quantity
from wizard.catalogue import query
from wizard.catalogue.records import bearing_record
from wizard.model.bearing import TYPES
from wizard.model.results.rolling import BearingRecord
from wizard.model.type_names import type_name
from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import Picker
from wizard.tui.pages.bearing import bearing_data
from wizard.tui.pages.text import printable
from wizard.tui.screens.base import WizardScreen
from wizard.tui.widgets.columns import catalogue_columns
from wizard.tui.widgets.fitted_table import FittedTable
from wizard.tui.widgets.line_input import LineInput

_MOST_ROWS = 300
_SIZES = {"bore": "Bore d", "outside": "Outside D", "width": "Width B", "tolerance": "Within ±"}


class BrowseScreen(WizardScreen[None]):
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "app.pop_screen", "Back"),
        Binding("enter", "app.focus_next", "Next field", priority=True),
        Binding("ctrl+t", "choose_type", "Type"),
        Binding("down", "list('cursor_down')", "Bearing", key_display="↑↓"),
        Binding("up", "list('cursor_up')", show=False),
        Binding("pagedown", "list('page_down')", show=False),
        Binding("pageup", "list('page_up')", show=False),
    ]

    def __init__(self, desk: Desk, *, measuring: bool = False) -> None:
        super().__init__(desk, "Identify a measured bearing" if measuring else "Catalogue")
        self._measuring, self._type = measuring, ""
        self._found: list[BearingRecord] = []
        self._table = FittedTable[BearingRecord]()

    def compose_body(self) -> ComposeResult:
        with HorizontalGroup(id="filters"):
            yield VerticalGroup(
                Static("Designation"), LineInput(placeholder="e.g. 620", id="text", compact=True)
            )
            for name, label in _SIZES.items():
                hint = f"{query.MEASURING_TOLERANCE:g} mm" if name == "tolerance" else "mm or in"
                yield VerticalGroup(Static(label), LineInput(placeholder=hint, id=name, compact=True))
        yield Static("Reading the catalogue…", id="status")
        yield self._table
        yield Static(id="details")

    def on_mount(self) -> None:
        self._table.can_focus = False
        self.set_focus(self.query_one("#bore" if self._measuring else "#text"))
        self._search()

    @on(Input.Changed)
    def _search(self) -> None:
        typed = {field.id or "": field.value.strip() for field in self.query(Input)}
        filters = query.Filters(text=typed["text"], types=[self._type] if self._type else [])

        def find() -> tuple[int, list[BearingRecord]]:
            d, D, B, within = (_length(label, typed[name]) for name, label in _SIZES.items())
            found = query.filtered(self.desk.sources.catalogue(), filters)
            if (d, D, B) != (None, None, None):
                found = query.fitting(found, d, D, B, query.MEASURING_TOLERANCE if within is None else within)
            return len(found), [bearing_record(bearing) for bearing in islice(found, _MOST_ROWS)]

        self.lane.run(find, self._show_found, self._show_fault)

    def _show_found(self, found: tuple[int, list[BearingRecord]]) -> None:
        count, bearings = found
        status = f"{type_name(self._type) if self._type else 'All types'}: {count or 'none'} found."
        if count > len(bearings):
            status += f" The first {len(bearings)} are shown; narrow the search."
        elif not count:
            status += " Clear a field, or allow a wider tolerance."
        self._show(Content.styled(status, "$accent"), bearings)

    def _show_fault(self, message: str) -> None:
        self._show(Content.styled(printable(f"✗ {message}"), "$error"), [])

    def _show(self, status: Content, bearings: list[BearingRecord]) -> None:
        self._found = bearings
        self.query_one("#status", Static).update(status)
        self.on_units_changed()

    def on_units_changed(self) -> None:
        self._table.show(self._found, catalogue_columns(self.desk.units), row=0)
        self.on_data_table_row_highlighted()

    def on_data_table_row_highlighted(self) -> None:
        details, row = self.query_one("#details", Static), self._table.cursor_row
        bearing = self._found[row] if 0 <= row < len(self._found) else None
        details.border_title = Content(printable(f"{bearing.designation} ") if bearing else "")
        details.update(bearing_data(bearing, self.desk.units) if bearing else "")

    async def action_list(self, action: str) -> None:
        await self._table.run_action(action)

    def action_choose_type(self) -> None:
        def chosen(name: str) -> None:
            self._type = name
            self._search()

        choices = {"": "All types"} | {name: type_name(name) for name in TYPES}
        self.app.push_screen(Picker("Bearing type", choices, self._type, chosen))


def _length(label: str, text: str) -> float | None:
    with within(label):
        return parse_quantity(text, LENGTH) if text not in ("", "?") else None
