"""Find a sheet's header, which may take several rows, and give each column its stack of headings."""

import re
from collections.abc import Collection
from itertools import takewhile
from typing import NamedTuple

from wizard.tables.headers import HeaderCell, matches, says_nothing
from wizard.tables.rows import HEADER_WITHIN, Cell, Row, SheetRows, cell_text, is_empty
from wizard.tables.schema import Schema, wordings
from wizard.tables.units import is_unit

_MOST_ROWS = 3  # of a header, on each side of its main row
_MOST_PARTS = 5
_FIGURE = re.compile(r"""['="]*[+Øø⌀φ-]?[.,]?\d|.*\d{3}|=""")
_COUNTED = re.compile(r"(?i)[12] ?(?:blocks?|rows?|個)")  # a heading, though it starts with a figure
_OF_ALL_COLUMNS = re.compile(r"(?i)\W*(?:(?:units?|einheit(?:en)?) ?:|単位|alle? )")


class ColumnHeading(NamedTuple):
    parts: tuple[HeaderCell, ...]  # from the top
    unit_to_the_left: str = ""  # in the last row of the header, where this column's cell is empty
    prefix: str = ""  # that most of the table's headers share, and that `parts` are without

    @property
    def texts(self) -> list[str]:
        """As written in this column."""
        return [part.text for part in self.parts if not part.implied]


class TableLayout(NamedTuple):
    line: int  # of the header's main row
    headings: list[ColumnHeading]
    titles: list[str]  # the cells above the header, and any note on units under the table
    rows: list[Row]  # below it


def header_score(rows: list[Row], schema: Schema, named: Collection[str] = ()) -> int:
    return max((_known(row, schema, named) for row in rows), default=0)


def lay_out(sheet: SheetRows, schema: Schema, named: Collection[str] = ()) -> TableLayout:
    """Part a sheet into titles, header and rows. Headers that the user has `named` count as known."""
    rows = sheet.rows
    main = _main_row(rows[:HEADER_WITHIN], schema, named)

    def reading(top: int, bottom: int) -> list[tuple[str, str]]:
        found = (matches(h.parts, schema) for h in _headings(rows[top : bottom + 1], sheet))
        return [(m[0].name.key, m[0].unit) if m and m[0].fits else ("", "") for m in found]

    def worth(top: int, bottom: int) -> int:
        found = dict(reading(top, bottom))
        return len(found.keys() - {""}) + sum(map(bool, found.values()))

    top = bottom = main
    for at in range(main + 1, min(main + 1 + _MOST_ROWS, len(rows))):
        if _has_figures(rows[at], schema) or rows[at].cells == rows[main].cells:
            break
        texts = [cell_text(cell) for cell in rows[at].cells if not is_empty(cell)]
        has_unit = all(is_unit(text) or says_nothing(text) for text in texts) or any(
            text[1:] and is_unit(text) for text in texts
        )
        if has_unit or _known(rows[at], schema, named) > 1 or worth(top, at) > worth(top, bottom):
            bottom = at
    for at in range(main - 1, max(main - 1 - _MOST_ROWS, -1), -1):
        if _has_figures(rows[at], schema) or _is_title(rows[at], rows[main], sheet):
            break
        # Names alone would do for the columns that are read; an unread one needs its heading too.
        is_merged = rows[at].line in sheet.spans or "" in rows[at].cells or "" in rows[main].cells
        adjoins = is_merged and rows[at].line + 1 == rows[top].line
        if adjoins or reading(at, bottom) != reading(top, bottom):
            top = at
    header = rows[top : bottom + 1]
    repeated = [row.cells for row in header]  # a table printed in pages repeats its header
    below = [row for row in rows[bottom + 1 :] if row.cells not in repeated]
    headings = _without_prefix(_headings(header, sheet), schema)
    titles = [cell_text(cell) for row in rows[:top] for cell in row.cells if cell != ""]
    notes = (cell_text(row.first) for row in takewhile(lambda row: row.is_one_cell, reversed(below[-20:])))
    titles += [note for note in notes if re.match(wordings()["note_on_units"], note, re.IGNORECASE)]
    headings, below = _unmerged(headings, below, sheet)
    return TableLayout(rows[main].line, headings, titles, below)


def runs_across(sheet: SheetRows, schema: Schema) -> bool:
    """Whether the headers stand in the first column, and not in a row."""
    rows = sheet.rows[:HEADER_WITHIN]
    down = _known(Row(0, [row.first for row in rows if len(row.cells) > 1]), schema, ())
    return down > max(1, header_score(rows, schema))


def _field_of(cell: Cell, schema: Schema) -> str:
    """The field that the cell would name as a header, or ""."""
    if not isinstance(cell, str) or is_empty(cell) or cell[0].isdigit():
        return ""
    found = matches((HeaderCell(cell),), schema)
    return found[0].name.key if found else ""


def _known(row: Row, schema: Schema, named: Collection[str]) -> int:
    count = len({cell if cell in named else _field_of(cell, schema) for cell in row.cells} - {""})
    return 0 if count == 1 and _has_figures(row, schema) else count


def _has_figures(row: Row, schema: Schema) -> bool:
    return any(
        not isinstance(cell, str)
        or (_FIGURE.match(cell) and not (is_unit(cell) or _COUNTED.match(cell) or _field_of(cell, schema)))
        for cell in row.cells
    )


def _main_row(rows: list[Row], schema: Schema, named: Collection[str]) -> int:
    """The row with the most known headers. With none known, the first wide row."""
    counts = [_known(row, schema, named) for row in rows]
    if any(counts):
        return max(range(len(rows)), key=lambda at: (counts[at], len(rows[at].cells) > 1))
    widest = max(len(row.cells) for row in rows)
    return next(at for at, row in enumerate(rows) if len(row.cells) > widest / 2)


def _is_title(row: Row, main: Row, sheet: SheetRows) -> bool:
    """A line of its own over the table's first column, 'Plant:' and its value, or 'Units: kN'."""
    start = next(at for at, cell in enumerate(main.cells) if cell != "")
    if row.is_aside or cell_text(row.first).endswith((":", "：")):
        return True
    if row.is_one_cell and _OF_ALL_COLUMNS.match(cell_text(row.first)):
        return True
    span = sheet.spans.get(row.line, {}).get(start)
    return row.is_one_cell and row.cell(start) != "" and (span is None or span >= len(main.cells) - 1)


def _headings(header: list[Row], sheet: SheetRows) -> list[ColumnHeading]:
    grid = [[" ".join(cell_text(cell).split()) for cell in row.cells] for row in header]
    spans = [sheet.spans.get(row.line, {}) for row in header]
    width = max(*map(len, grid), *(last + 1 for span in spans for last in span.values()), 0)
    for texts, span in zip(grid, spans, strict=True):
        texts += [""] * (width - len(texts))
        for first, last in span.items():
            texts[first : last + 1] = [texts[first]] * (last + 1 - first)
    headings = []
    reaching = [""] * len(grid)  # in each row, the text that may reach this column from the left
    for at in range(width):
        parts: list[HeaderCell] = []
        new_group = False
        for level, texts in enumerate(grid):
            if texts[at] or new_group:
                is_merged = any(first <= at <= last for first, last in spans[level].items())
                reaching[level] = "" if is_merged else texts[at]
            new_group = new_group or bool(texts[at] and (not at or texts[at] != texts[at - 1]))
            lower = [row[at] for row in grid[level + 1 :] if row[at]]
            if (
                texts[at]
                and HeaderCell(texts[at]) not in parts
                and (len(grid) == 1 or not says_nothing(texts[at]))
            ):
                parts.append(HeaderCell(texts[at]))
            elif not texts[at] and reaching[level] and lower:
                parts.append(HeaderCell(reaching[level], implied=True))
        while parts and parts[-1].implied:
            parts.pop()
        left = next((text for text in reversed(grid[-1][: at + 1]) if text), "")
        shares_unit = len(grid) > 1 and not grid[-1][at] and is_unit(left)
        headings.append(ColumnHeading(tuple(parts[-_MOST_PARTS:]), left if shares_unit else ""))
    return headings


def _without_prefix(headings: list[ColumnHeading], schema: Schema) -> list[ColumnHeading]:
    """Take off a start that a program's export gives its headers: ACME:d, ACME:D, ACME:Designation."""
    texts = [heading.parts[0].text if heading.parts else "" for heading in headings]
    # In a job's table, 'Motor speed' and 'Motor temperature' are not the bearing's.
    end = "[:._/ -]" if schema.makers else "[:.]"
    starts = [found[0] for text in texts if (found := re.match(f".+?{end}", text))]
    start = max(starts, key=starts.count, default="")
    sharing = [text for text in texts if start and text.startswith(start)]
    if len(sharing) < max(3, len(texts) / 2):
        return headings
    ends = [found.end() for found in re.finditer(end, sharing[0])]
    prefix = sharing[0][: max(at for at in ends if all(t.startswith(sharing[0][:at]) for t in sharing))]
    gained = sum(bool(_field_of(t[len(prefix) :], schema)) - bool(_field_of(t, schema)) for t in sharing)
    if gained < 3:
        return headings
    return [
        ColumnHeading((HeaderCell(text[len(prefix) :]), *heading.parts[1:]), heading.unit_to_the_left, prefix)
        if text in sharing and text != prefix
        else heading
        for text, heading in zip(texts, headings, strict=True)
    ]


def _unmerged(
    headings: list[ColumnHeading], rows: list[Row], sheet: SheetRows
) -> tuple[list[ColumnHeading], list[Row]]:
    """Put a merged cell into each of its columns. A column that only widens its neighbour is none."""
    if not sheet.spans:
        return headings, rows
    padding = {
        at
        for at in range(1, len(headings))
        if headings[at].parts == headings[at - 1].parts and all(row.cell(at) == "" for row in rows)
    }

    def filled(row: Row) -> Row:
        cells = [*row.cells, *[""] * (len(headings) - len(row.cells))]
        for first, last in sheet.spans[row.line].items():
            for at in set(range(first, min(last + 1, len(headings)))) - padding:
                cells[at] = cells[first]
        return Row(row.line, cells)

    return (
        [ColumnHeading(()) if at in padding else heading for at, heading in enumerate(headings)],
        [filled(row) if row.line in sheet.spans and not row.is_one_cell else row for row in rows],
    )
