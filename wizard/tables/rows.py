"""A table's rows and cells, and the limits on them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from wizard.basics.errors import InputError

MAX_BYTES = 20_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 200
MAX_UNPACKED_BYTES = 100_000_000  # of an xlsx file
HEADER_WITHIN = 50  # rows that are not empty

_TOTAL = re.compile(
    r"(?i)# |```|(?:(?:sub|grand )?totals?|sum|(?:zwischen|gesamt)?summe|gesamt|[合小総]?計):?$"
)
_NOTHING = frozenset(
    {"", "-", "--", "–", "—", "―", "ー", "‐", "－", "n/a", "na", "n.a.", "nan", "null", "none"}
)

Cell = str | float  # a number only where a workbook stores one


class Percent(float):
    """A workbook's number that is shown as a percentage: 0.95 for 95 %."""


class Unsaved(str):
    """A workbook's formula, such as =C2*1.6, whose value was never saved."""


class Row(NamedTuple):
    line: int  # as an editor or a spreadsheet numbers it
    cells: Sequence[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def first(self) -> Cell:
        """The first cell that is not empty."""
        return self.cells[0] or next(cell for cell in self.cells if cell != "")

    @property
    def is_one_cell(self) -> bool:
        return len(self.cells) - self.cells.count("") == 1

    @property
    def is_aside(self) -> bool:
        """A total or a comment, which would do harm if it were read as data."""
        first = self.first
        return isinstance(first, str) and _TOTAL.match(first) is not None


class SheetRows(NamedTuple):
    """The rows of a text file, or of one sheet of a workbook. A cell merged down is in each of its rows."""

    rows: list[Row]
    spans: dict[int, dict[int, int]]  # line -> first column -> last column, of cells merged across
    separator: str = ""  # "" in a workbook
    title: str = ""
    others: tuple[str, ...] = ()  # the workbook's other sheets
    hidden: frozenset[int] = frozenset()  # lines


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return f"{100 * cell:.12g}%" if isinstance(cell, Percent) else f"{cell:.15g}"


def typed_with_unit(cell: Cell, unit: str) -> Cell:
    """A bare figure, as if its unit had been typed after it."""
    if not isinstance(cell, str):
        cell = re.sub(r"\.\d{3}$", r"\g<0>0", f"{cell:.15g}")  # a stored 2.125 has no thousands mark
    return f"{cell} {unit}".strip() if cell[-1:].isdigit() else cell


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.lower() in _NOTHING


def cell_name(column: int, line: int) -> str:
    """D2, as a spreadsheet names it. Columns count from 0."""
    letters = ""
    while column >= 0:
        letters, column = chr(65 + column % 26) + letters, column // 26 - 1
    return f"{letters}{line}"


def name_lines(lines: Sequence[int]) -> str:
    more = f" and {len(lines) - 5} more" if len(lines) > 5 else ""
    return f"{'Lines' if len(lines) > 1 else 'Line'} {', '.join(map(str, lines[:5]))}{more}"


def too_many(name: str, what: Literal["rows", "columns"]) -> InputError:
    limit = MAX_ROWS if what == "rows" else MAX_COLUMNS
    return InputError(f"{name}: more than the limit of {limit} {what}. Split the table.")


def tidy_rows(records: Iterable[tuple[int, Iterable[Cell]]], name: str) -> Iterator[Row]:
    """Trim each cell, drop the empty cells that end a row, and drop empty rows."""
    for line, record in records:
        cells = [cell.strip() if type(cell) is str else cell for cell in record]
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise too_many(f"{name}, line {line}", "columns")
        if cells:
            yield Row(line, cells)
