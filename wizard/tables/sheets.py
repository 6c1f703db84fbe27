"""A file's rows, as people save them: CSV, TSV or xlsx, with any common separator."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from wizard.basics.errors import InputError, quoted
from wizard.basics.files import decode, read_bytes
from wizard.tables.rows import (
    HEADER_WITHIN,
    MAX_BYTES,
    MAX_COLUMNS,
    MAX_ROWS,
    Row,
    SheetRows,
    tidy_rows,
    too_many,
)

_MAX_LINE_LENGTH = 100_000
_SEPARATORS = "\t;|,"
_END = "\x00end"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password",
    b"%PDF": "a PDF file",
    b"\x1f\x8b": "a compressed file",
}

Score = Callable[[list[Row]], int]  # how many known headers the best of these rows has


def read_sheet(
    path: Path, score: Score, title: str | None = None, *, most_rows: int | None = None
) -> SheetRows:
    """A file's rows. The sheet, unless it is named, and the separator are those that score best."""
    name = str(path)
    data = read_bytes(path, MAX_BYTES)
    for mark, what in _OTHER_FORMATS.items():
        if data.startswith(mark):
            raise InputError(f"{name}: this is {what}. Save it as .xlsx or CSV.")
    if data.startswith(b"PK\x03\x04"):
        sheet = _from_workbook(data, name, score, title, most_rows)
    elif title:
        raise InputError(f"{name}: this is a text file, so it has no sheet {quoted(title)}.")
    else:
        sheet = _from_text(decode(data, name), name, score, most_rows)
    if not sheet.rows:
        raise InputError(f"{name}: the table is empty.")
    return sheet


def _from_workbook(
    data: bytes, name: str, score: Score, title: str | None, most_rows: int | None
) -> SheetRows:
    from wizard.tables.workbook import open_sheets

    with open_sheets(data, name) as sheets:
        starts = {each: list(islice(sheet.rows(), HEADER_WITHIN)) for each, sheet in sheets.items()}
        if title is None:
            title = max(starts, key=lambda each: (score(starts[each]), bool(starts[each])))
        elif title not in sheets:
            raise InputError(f"{name}: no sheet {quoted(title)}. It has {', '.join(map(quoted, sheets))}.")
        others = tuple(each for each in sheets if each != title and starts[each])
        sheet = sheets[title]
        return SheetRows(list(islice(sheet.rows(), most_rows)), sheet.spans, "", title, others, sheet.hidden)


def _from_text(text: str, name: str, score: Score, most_rows: int | None) -> SheetRows:
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"{name}, line {line}: a zero byte, so the file is damaged or is not a text table.")
    if text.count("\n") > 11 * MAX_ROWS:  # a spreadsheet may save a million empty rows
        raise too_many(name, "rows")
    for line, content in enumerate(text.split("\n"), 1):
        if len(content) > _MAX_LINE_LENGTH:
            raise InputError(f"{name}, line {line}: longer than the limit of {_MAX_LINE_LENGTH} characters.")
    if declared := re.match(r'"?sep=(.)"?[,;\t ]*(?=\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _find_separator(text[:50_000], score)
    if (
        text.count("\n") > MAX_ROWS + HEADER_WITHIN
        and len(re.findall(r"\n[ ,;\t|]*+.", text)) > MAX_ROWS + HEADER_WITHIN
    ):
        raise too_many(name, "rows")
    return SheetRows(list(islice(tidy_rows(_records(text, separator, name), name), most_rows)), {}, separator)


def _find_separator(start: str, score: Score) -> str:
    def evidence(separator: str) -> tuple[int, int]:
        lines = csv.reader(io.StringIO(start), delimiter=separator, skipinitialspace=True)
        rows = [Row(0, cells[:MAX_COLUMNS]) for cells in islice(filter(any, lines), HEADER_WITHIN)]
        splits = sum(len(row.cells) - 1 for row in rows)
        return (score(rows) if splits else 0), splits

    return max(_SEPARATORS, key=evidence)


def _records(text: str, separator: str, name: str) -> Iterator[tuple[int, Iterable[str]]]:
    # A quote that is never closed swallows the end mark, which gives it away.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f'{name}, line {line}: a cell is too long, or its quote (") is never closed.'
        ) from None
    raise InputError(f'{name}, line {line}: a quote (") is opened and never closed.')
