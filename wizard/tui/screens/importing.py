"""Import a table, correcting what was understood of it, and choose which tables to select from."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from wizard.basics.errors import InputError
from wizard.basics.files import read_bytes
from wizard.catalogue.given import GivenTable
from wizard.catalogue.importing.preview import Preview
from wizard.catalogue.importing.rolling import preview_any
from wizard.catalogue.stored import ROLLING_SHELF
from wizard.tables.corrections import IGNORE, Corrections
from wizard.tables.rows import MAX_BYTES
from wizard.tui.desk import Desk
from wizard.tui.dialogs.files import TABLE_SUFFIXES, FileDialog
from wizard.tui.dialogs.simple import Confirm, Picker
from wizard.tui.pages.preview import ColumnLine, column_choices, column_lines, findings
from wizard.tui.pages.text import printable
from wizard.tui.screens.base import WizardScreen
from wizard.tui.widgets.fitted_table import Column, FittedTable

_DECIMAL_MARKS = {None: "Work it out from the cells", ".": "Point: 1.5", ",": "Comma: 1,5"}
_COLUMNS: tuple[Column[ColumnLine], ...] = (
    Column("In the file", lambda line: line.header, shrinks=True, style="bold"),
    Column("Read as", lambda line: line.field),
    Column("Unit", lambda line: line.unit),
    Column("First row", lambda line: line.first, shrinks=True),
    Column("Note", lambda line: line.note, shrinks=True),
)


def ask_for_table(desk: Desk, *, linear: bool = False, then: Callable[[], object] | None = None) -> None:
    """Ask for a file to import, and call `then` once it is in use. `linear` overrides its headers."""

    def screen_for(path: Path) -> "ImportScreen":
        read_bytes(path, MAX_BYTES)  # so that the dialog stays open for a file that cannot be read
        return ImportScreen(desk, path, linear, then)

    heading = "A table of linear bearings" if linear else "Import a table"
    hint = "It needs the columns designation, C (kN) and C0 (kN)." if linear else ""
    desk.app.push_screen(
        FileDialog(heading, "Read", TABLE_SUFFIXES, screen_for, desk.app.push_screen, hint=hint)
    )


def _with_column(corrections: Corrections, key: str, choice: str) -> Corrections:
    """Read the column as `choice`. A field has one column, so an earlier choice of it gives way."""
    name = choice.partition(":")[0]
    others = [(k, c) for k, c in corrections.columns if c == IGNORE or c.partition(":")[0] != name]
    return replace(corrections, columns=(*others, (key, choice)))


class ImportScreen(WizardScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "correct", "Correct", priority=True),
        Binding("escape", "app.pop_screen", "Cancel"),
        Binding("u", "use(False)", "Use once"),
        Binding("k", "use(True)", "Keep"),
        Binding("d", "decimal", "Decimals"),
        Binding("s", "sheet", "Sheet"),
    ]

    def __init__(self, desk: Desk, path: Path, linear: bool, then: Callable[[], object] | None) -> None:
        super().__init__(desk, f"Import {path.name}")
        self._path, self._corrections = path, Corrections()
        self._linear, self._then = linear, then
        self._preview: Preview[Any] | None = None  # None while the file is being read

    def compose_body(self) -> ComposeResult:
        yield Static(id="status")
        yield FittedTable()
        with VerticalScroll(id="findings") as panel:
            panel.border_title = "Findings "
            yield Static()

    def on_mount(self) -> None:
        self._read(self._corrections)

    def _read(self, corrections: Corrections) -> None:
        earlier, self._preview = self._preview, None
        self._say("Reading…", "$text-muted")

        def done(preview: Preview[Any]) -> None:
            self._corrections = corrections
            self._show(preview)

        def failed(message: str) -> None:
            self._preview = earlier
            self._refuse(message)

        self.lane.run(partial(preview_any, self._path, corrections, linear=self._linear), done, failed)

    def _say(self, text: str, style: str) -> None:
        self.query_one("#status", Static).update(Content.styled(printable(text), style))
        self.refresh_bindings()

    def _refuse(self, cause: str | InputError) -> None:
        self._say(f"✗ {cause}", "$error")

    def _show(self, preview: Preview[Any]) -> None:
        self._preview = preview
        good, bad = len(preview.given), len(preview.bad_rows)
        rows = "Good rows of linear bearings" if preview.kind == "linear" else "Good rows"
        if not good:
            self._say("✗ It cannot be used as it is read now. See the findings.", "bold $error")
        elif bad:
            self._say(f"! {rows}: {good}. Bad rows: {bad}. Check the columns and findings.", "bold $warning")
        else:
            self._say(f"✓ {rows}: {good}. Check the columns, then use it once or keep it.", "bold $success")
        self.query_one(FittedTable).show(column_lines(preview), _COLUMNS)
        self.query_one("#findings Static", Static).update(findings(preview))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        preview = self._preview
        if action == "sheet":
            return bool(preview and preview.understood.sheet)
        if action == "use":
            return True if preview and len(preview.given) else None
        return True if preview or action not in ("correct", "decimal") else None

    @on(FittedTable.RowSelected)
    def action_correct(self) -> None:
        if not (preview := self._preview) or not preview.understood.columns:
            return
        column = preview.understood.columns[self.query_one(FittedTable).cursor_row]
        current = ":".join(filter(None, (column.field, column.unit))) or IGNORE

        def chosen(choice: str) -> None:
            self._read(_with_column(self._corrections, column.key, choice))

        self.app.push_screen(
            Picker(f"Read {column.title} as", column_choices(preview.schema), current, chosen)
        )

    def action_decimal(self) -> None:
        def chosen(mark: str | None) -> None:
            self._read(replace(self._corrections, decimal=mark))

        self.app.push_screen(Picker("Decimal mark", _DECIMAL_MARKS, self._corrections.decimal, chosen))

    def action_sheet(self) -> None:
        from wizard.tables.workbook import open_sheets

        def names() -> dict[str, str]:
            with open_sheets(read_bytes(self._path, MAX_BYTES), str(self._path)) as sheets:
                return {name: name for name in sheets}

        def offer(sheets: dict[str, str]) -> None:
            current = self._preview.understood.sheet if self._preview else ""
            self.app.push_screen(Picker("Sheet", sheets, current, lambda s: self._read(Corrections(sheet=s))))

        self.lane.run(names, offer, self._refuse)

    def action_use(self, to_keep: bool) -> None:
        if not (preview := self._preview):
            return
        name, bad = preview.name, len(preview.bad_rows)
        try:
            replaces = to_keep and preview.shelf.path(name).exists()
        except InputError as error:
            self._refuse(error)
            return
        others = "any other linear tables" if preview.kind == "linear" else "the built-in catalogue"
        remarks = [
            f"Bad rows left out: {bad}.\n" if bad else "",
            f"This replaces the kept table '{name}'.\n" if replaces else "",
            f"Select from it together with {others}, or from this table only?",
        ]
        finish = partial(self._finish, preview, to_keep=to_keep)
        acts = {"Together": partial(finish, alone=False), "Only this": partial(finish, alone=True)}
        heading = "Keep the table" if to_keep else "Use the table once"
        self.app.push_screen(Confirm(heading, "".join(remarks), acts, is_risky=replaces))

    def _finish(self, preview: Preview[Any], *, to_keep: bool, alone: bool) -> None:
        try:
            table = preview.accepted(skip_bad_rows=True)
            if to_keep:
                preview.keep(preview.name, skip_bad_rows=True)
        except InputError as error:
            self._refuse(error)
            return
        name, sources = preview.name, self.desk.sources
        if preview.kind == "linear":
            sources.linear, sources.only_linear = {} if alone else sources.linear, alone
            sources.use_linear(name, table if alone or not to_keep else [])
        else:
            others = [other for other in sources.once if other.name != name]
            sources.once = others if to_keep else [table, *others]
            sources.only = alone and (name if to_keep else table)
        purpose = ", for linear cases" if preview.kind == "linear" else ""
        self.desk.tell(f"{'Kept' if to_keep else 'Using'} {name}{purpose}. Rows: {len(table)}.")
        self.dismiss()
        if self._then:
            self.app.call_later(self._then)


def choose_sources(desk: Desk) -> None:
    sources, kept = desk.sources, ROLLING_SHELF.tables()
    if not sources.once and not kept:
        desk.tell("There is only the built-in catalogue so far. Import a table to have a choice.")
        return
    choices: dict[GivenTable | str | bool, str] = {False: "The built-in catalogue and all your tables"}
    if len(sources.once or kept) > 1 or sources.only is True:
        choices[True] = "Only the tables used once" if sources.once else "Only the kept tables"
    choices |= {table: f"Only {table.name} (used once; rows: {len(table)})" for table in sources.once}
    choices |= {
        t.name: f"Only {t.name} ({'damaged' if t.problem else f'kept; rows: {t.rows}'})" for t in kept
    }

    def chosen(only: GivenTable | str | bool) -> None:
        sources.only = only

    desk.app.push_screen(Picker("Select from", choices, sources.only, chosen))
