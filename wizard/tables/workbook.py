"""The sheets of an xlsx workbook, as rows: merged cells, formulas and number formats as they are seen."""

import datetime
import html
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import Any

from wizard.basics.errors import InputError
from wizard.tables.rows import (
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    Cell,
    Percent,
    Row,
    Unsaved,
    tidy_rows,
    too_many,
    typed_with_unit,
)
from wizard.tables.units import bare, is_unit

_LAST_ROW = 1_048_576  # of any spreadsheet
_MAX_PARTS = 2000
_MERGE = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_HIDDEN = re.compile(rb"""row (?=[^<>]*\bhidden=["'](?:1|true))[^<>]*?\br=["'](\d{1,7})""")
# The formats that `_as_shown` minds: built-in percentages and exponents, or the like of the user's own.
_TELLING_FORMAT = re.compile(r"""numFmtId=["'](?:9|10|11|48)["']|formatCode=["'](?:00|[^>]*(?:%|E\+))""")
_LABEL = re.compile(r'"([^"]*)"|\\(.)')
_FORMULA = re.compile(
    rb"<(?:\w+:)?c\b([^<>]*+)>\s*+<(?:\w+:)?f\b[^<>]*+>(?:([^<]*+)</(?:\w+:)?f>)?"
    rb"\s*+(?:<(?:\w+:)?(v|is)\b[^<>]*+>([^<]*+))?"
)
_PLACE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,7})""")


class Worksheet:
    """One sheet's rows. The XML is searched for merged cells and unsaved formulas: openpyxl omits them."""

    def __init__(self, sheet: Any, archive: zipfile.ZipFile, name: str) -> None:
        self._sheet, self._archive, self._name = sheet, archive, name
        self.spans: dict[int, dict[int, int]] = {}  # as in `SheetRows`, for the rows read so far

    def rows(self) -> Iterator[Row]:
        self._sheet.reset_dimensions()  # some programs state them wrongly
        records = zip(
            range(1, _LAST_ROW + 1), self._sheet.iter_rows(values_only=not self._has_formats), strict=False
        )
        cells = ((line, self._cells(line, record)) for line, record in records if record)
        return self._merged(tidy_rows(cells, self._name))

    def _cells(self, line: int, record: tuple[Any, ...]) -> list[Cell]:
        cells = list(map(_formatted_cell if self._has_formats else _cell, record))
        for at, formula in self._unsaved.get(line, {}).items():
            cells[at] = formula
        return cells

    @cached_property
    def _has_formats(self) -> bool:
        """Whether any number format changes what a cell means. Values alone are quicker to read."""
        styles = self._part("styles.xml")
        codes = re.findall('formatCode="([^"]*)"', styles)
        return bool(_TELLING_FORMAT.search(styles)) or any(_format(html.unescape(code))[1] for code in codes)

    @property
    def hidden(self) -> frozenset[int]:
        """The lines that are hidden or filtered out."""
        is_any = b'hidden="1"' in self._xml or b'hidden="true"' in self._xml
        return frozenset(map(int, _HIDDEN.findall(self._xml) if is_any else ()))

    def _part(self, name: str) -> str:
        parts = (self._archive.read(part) for part in self._archive.namelist() if part.endswith(name))
        return b"".join(parts).decode("utf-8", "replace")

    @cached_property
    def _xml(self) -> bytes:
        return self._archive.read(self._sheet._worksheet_path)

    @cached_property
    def _unsaved(self) -> dict[int, dict[int, Unsaved]]:
        formulas = _FORMULA.findall(self._xml) if b"<f" in self._xml or b":f" in self._xml else []
        # Some libraries save 0 for every formula, and ask the spreadsheet to work them out on opening.
        stand_ins = all(value in (b"", b"0") for *_, value in formulas) and self._asks_to_calculate
        found: dict[int, dict[int, Unsaved]] = {}
        for attributes, formula, holder, value in formulas:
            is_text = holder == b"is" or (holder and b'"str"' in attributes)
            if (value.strip() or is_text) and not (stand_ins and value):
                continue
            if not (place := _PLACE.search(attributes)):
                raise InputError(
                    f"{self._name}: a formula has no saved value. Open the workbook and save it."
                )
            text = "=" + html.unescape(formula.decode("utf-8", "replace"))
            found.setdefault(int(place[2]), {})[_column(place[1])] = Unsaved(text)
        return found

    @property
    def _asks_to_calculate(self) -> bool:
        return re.search('fullCalcOnLoad="(?:1|true)"', self._part("workbook.xml")) is not None

    def _merged(self, rows: Iterator[Row]) -> Iterator[Row]:
        starting: dict[int, list[tuple[int, int, int]]] = {}
        for left, top, right, bottom in _MERGE.findall(self._xml):
            last = min(_column(right), MAX_COLUMNS - 1)
            starting.setdefault(int(top), []).append((_column(left), last, int(bottom)))
        running: dict[int, tuple[int, int, Cell]] = {}  # first column -> last column, last line, value
        for row in rows:
            for first, last, bottom in starting.get(row.line, ()):
                if row.cell(first) != "":
                    running[first] = (last, bottom, row.cell(first))
            if running := {first: merge for first, merge in running.items() if merge[1] >= row.line}:
                cells = [*row.cells, *[""] * (max(running) + 1 - len(row.cells))]
                for first, (last, _, value) in running.items():
                    cells[first] = value
                    if last > first:
                        self.spans.setdefault(row.line, {})[first] = last
                row = Row(row.line, cells)
            yield row


@contextmanager
def open_sheets(data: bytes, name: str) -> Iterator[dict[str, Worksheet]]:
    """Each visible sheet, by its title. Formulas give their saved values."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            _check_archive(archive, name)
            from openpyxl import load_workbook

            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            if not visible:
                raise InputError(f"{name}: the workbook has no visible sheet.")
            yield {sheet.title: Worksheet(sheet, archive, name) for sheet in visible}
            book.close()
    except InputError:
        raise
    except Exception as error:  # zipfile, zlib, the XML parser and openpyxl share no base class
        raise InputError(
            f"{name}: a damaged workbook, or not .xlsx. Save it again as .xlsx or CSV."
        ) from error


def _check_archive(archive: zipfile.ZipFile, name: str) -> None:
    parts = archive.infolist()
    # zipfile never gives more than a part's stated size.
    if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{name}: unpacks to more than the limit of {MAX_UNPACKED_BYTES / 1e6:g} MB "
            f"or {_MAX_PARTS} parts. Save the sheet as CSV."
        )
    for part in parts:
        if part.filename.endswith((".xml", ".rels")):
            xml = archive.read(part)
            if b"<!DOCTYPE" in xml:
                raise InputError(f"{name}: declares XML entities, which no spreadsheet does. Save it again.")
            if xml.count(b"</c></row>") > MAX_ROWS + 100:
                raise too_many(name, "rows")


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _formatted_cell(cell: Any) -> Cell:
    value = _cell(cell.value)
    return value if isinstance(value, str) else _as_shown(value, *_format(cell.number_format))


def _cell(value: Any) -> Cell:
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime.datetime) and value < datetime.datetime(1900, 3, 1):
        value -= datetime.datetime(1899, 12, 31)  # 24 hours or more, in the format h:mm
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(abs(value.total_seconds()), 60)
        sign = "-" if value.total_seconds() < 0 else ""
        return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
    return str(value).removesuffix(" 00:00:00")


@lru_cache(maxsize=256)
def _format(number_format: str | None) -> tuple[str, str]:
    """The format less its labels, and the unit that they show. A per cent sign in quotes is only a label."""
    code = (number_format or "").partition(";")[0]
    label = bare("".join(map("".join, _LABEL.findall(code))))
    return _LABEL.sub("", code).strip(), label if label not in "%°" and is_unit(label) else ""


def _as_shown(value: float, number_format: str, unit: str) -> Cell:
    if "%" in number_format:
        return Percent(value)
    if unit:  # each comma that ends the format divides by a thousand
        return typed_with_unit(value / 1000 ** (len(number_format) - len(number_format.rstrip(","))), unit)
    if value.is_integer() and value >= 0:
        if not number_format.strip("0") and len(number_format) > len(f"{value:.0f}"):
            return f"{value:.0f}".zfill(len(number_format))  # a part number, 000123
        if "E+" in number_format:  # what a spreadsheet makes of 6205E3
            return re.sub(r"\.?0*E", "E", f"{value:.14E}")
    return value
