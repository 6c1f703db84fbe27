"""Write the list back with the outcomes beside it, as CSV, xlsx or JSON lines."""

import codecs
import csv
import io
import json
import os
import re
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from wizard.basics.errors import InputError
from wizard.basics.files import write_atomically
from wizard.basics.numerals import normalise
from wizard.basics.statements import rounded_up
from wizard.batch.outcome import FIELDS, Outcome
from wizard.tables.reading import Table
from wizard.tables.rows import Percent, cell_text

_NUMBER = re.compile(r"[+-]?[\d.,]*")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def require_writable(output: Path, inputs: Sequence[Path]) -> None:
    """Refuse an output that cannot be written, before any work is lost to a slip in its name."""
    if output.suffix.lower() not in _WRITERS:
        raise InputError(f"{output}: end the name with .csv, .xlsx or .jsonl.")
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise InputError(f"{output}: this is one of the files being read. Choose another name.")
    if not output.parent.is_dir():
        raise InputError(f"{output}: cannot be written: its folder does not exist.")
    if not os.access(output.parent, os.W_OK):
        raise InputError(f"{output}: cannot be written: its folder is read-only.")
    if output.exists():
        try:
            output.open("ab").close()
        except OSError as error:
            raise InputError(f"{output}: cannot be written: {error.strerror}. Is it open?") from None


def write_outcomes(output: Path, table: Table, outcomes: Sequence[Outcome]) -> None:
    write_atomically(output, _WRITERS[output.suffix.lower()](table, outcomes))


def partial_path(output: Path) -> Path:
    """A name beside the output that is not in use."""
    names = (output.with_name(f"{output.stem}.partial{n if n > 1 else ''}{output.suffix}") for n in count(1))
    return next(path for path in names if not path.exists())


def _own_headers(table: Table) -> list[str]:
    """The list's headers, one for each cell of the widest row, so that a row with too many loses none."""
    headers = [column.header for column in table.columns]
    return headers + [""] * (max(len(row.cells) for row in table.rows) - len(headers))


def _grid(table: Table, outcomes: Sequence[Outcome]) -> Iterator[list[Any]]:
    headers = _own_headers(table)
    taken = {header.lower() for header in headers}
    choices = ([f"result{n if n > 1 else ''}_{name}" for name in FIELDS] for n in count(1))
    yield headers + next(ours for ours in choices if taken.isdisjoint(map(str.lower, ours)))
    if any(units := [column.below for column in table.columns]):
        yield units
    for row, outcome in zip(table.rows, outcomes, strict=False):
        yield [*map(row.cell, range(len(headers))), *(_shown(name, outcome[name]) for name in FIELDS)]


def _shown(name: str, value: Any) -> Any:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {text}" for key, text in value.items())
    if isinstance(value, list):
        return " | ".join(value)
    if isinstance(value, float):
        return float(f"{rounded_up(value) if name.startswith('required_C') else value:.6g}")
    return "" if value is None else value


def _csv(table: Table, outcomes: Sequence[Outcome]) -> bytes:
    """CSV with the list's own separator and decimal mark, so that it opens in the same spreadsheet."""
    separator = table.sheet.separator or ","
    marks = {column.decimal_mark for column in table.columns if column.field in table.values}
    mark = "," if separator != "," and ("," in marks or (separator == ";" and "." not in marks)) else "."
    data = io.BytesIO()
    writer = csv.writer(codecs.getwriter("utf-8-sig")(data, "replace"), delimiter=separator)
    for row in _grid(table, outcomes):
        writer.writerow(_inert(c) if isinstance(c, str) else cell_text(c).replace(".", mark) for c in row)
    return data.getvalue()


def _inert(text: str) -> str:
    """Text that a spreadsheet will not run: an apostrophe goes before what starts like a formula."""
    return (
        f"'{text}" if normalise(text[:20]).startswith(tuple("=+-@")) and not _NUMBER.fullmatch(text) else text
    )


def _xlsx(table: Table, outcomes: Sequence[Outcome]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    sheet.freeze_panes = "A2"

    def cell(value: Any) -> Any:
        if type(value) is float or value == "":
            return value if value != "" else None
        made = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", value) if isinstance(value, str) else float(value))
        if isinstance(value, Percent):
            made.number_format = "0.0#%"
        else:
            made.data_type = "s"  # and so never a formula
        return made

    grid = _grid(table, outcomes)
    headers = next(grid)
    for number, header in enumerate(headers, 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(header) + 3, 12), 40)
    header_rows = 2 if any(column.below for column in table.columns) else 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{len(table.rows) + header_rows}"
    titles = [cell(header) for header in headers]
    for title in filter(None, titles):
        title.font = Font(bold=True)
    sheet.append(titles)
    for row in grid:
        sheet.append([cell(value) for value in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _jsonl(table: Table, outcomes: Sequence[Outcome]) -> bytes:
    names: list[str] = []
    for number, header in enumerate(_own_headers(table), 1):
        name = header
        while not name or name in names:
            name = f"{name} #{number}".strip()
        names.append(name)
    data = io.BytesIO()
    for row, outcome in zip(table.rows, outcomes, strict=False):
        given = {name: cell_text(row.cell(at)) for at, name in enumerate(names)}
        data.write(
            json.dumps({"line": row.line, **outcome, "input": given}, allow_nan=False).encode() + b"\n"
        )
    return data.getvalue()


_WRITERS = {".csv": _csv, ".xlsx": _xlsx, ".jsonl": _jsonl}
