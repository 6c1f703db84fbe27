"""A table that fits its columns to the width."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from rich.cells import cell_len
from rich.text import Text
from textual.widgets import DataTable

from wizard.tui.pages.text import printable

_PADDING = 2
_LEAST_WIDTH = 12
_Row = TypeVar("_Row", contravariant=True)


@dataclass(frozen=True)
class Column(Generic[_Row]):
    title: str
    text: Callable[[_Row], str]
    is_number: bool = False
    shrinks: bool = False
    spare: int = 0  # where room is short, the column with the highest is left out first
    style: str = ""


class FittedTable(DataTable[Text], Generic[_Row]):
    """One line for each item, in as many columns as fit. A column that is empty throughout is left out."""

    def __init__(self, *, numbered: bool = False, id: str | None = None) -> None:
        super().__init__(cursor_type="row", id=id)
        self._numbered = numbered
        self._items: Sequence[_Row] = ()
        self._all_columns: Sequence[Column[_Row]] = ()
        self._filled_width = 0

    def show(self, items: Sequence[_Row], columns: Sequence[Column[_Row]], row: int | None = None) -> None:
        """The cursor goes to `row` or, without one, stays where it is."""
        self._items, self._all_columns = items, columns
        row = self.cursor_row if row is None else row
        self._fill()
        self.move_cursor(row=row)

    def on_resize(self) -> None:
        if self.size.width != self._filled_width:
            self.show(self._items, self._all_columns)

    def _fill(self) -> None:
        self._filled_width = self.size.width
        room = (self.size.width or self.app.size.width) - 1
        cells = {
            column: [printable(column.text(item)) for item in self._items] for column in self._all_columns
        }
        if self._numbered:
            cells = {Column("#", str): [str(n + 1) for n in range(len(self._items))]} | cells
        widths = {c: max(map(cell_len, [c.title, *texts])) for c, texts in cells.items() if any(texts)}

        def excess() -> int:
            return sum(widths.values()) + _PADDING * len(widths) - room

        for column in sorted((c for c in widths if c.spare), key=lambda c: -c.spare):
            if excess() > 0:
                del widths[column]
        for column in reversed([column for column in widths if column.shrinks]):
            widths[column] = min(widths[column], max(_LEAST_WIDTH, widths[column] - excess()))
        self.clear(columns=True)
        for column, width in widths.items():
            self.add_column(_cell(column.title, column, width, ""), width=width)
        for row in range(len(self._items)):
            self.add_row(*(_cell(cells[c][row], c, width, c.style) for c, width in widths.items()))


def _cell(text: str, column: Column[_Row], width: int, style: str) -> Text:
    cell = Text(text, style, justify="right" if column.is_number else "left", no_wrap=True)
    cell.truncate(width, overflow="ellipsis")
    return cell
