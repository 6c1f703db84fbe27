"""Read a table by a schema: its columns in base units, what each header was taken for, and its bad rows."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError, quoted
from wizard.tables.columns import Column, understand
from wizard.tables.corrections import AS_IT_IS, Corrections
from wizard.tables.doubts import doubt_columns, doubt_figures, doubt_rows
from wizard.tables.layout import TableLayout, header_score, lay_out, runs_across
from wizard.tables.numbers import FigureColumn
from wizard.tables.rows import (
    HEADER_WITHIN,
    MAX_ROWS,
    Cell,
    Row,
    SheetRows,
    Unsaved,
    cell_name,
    cell_text,
    name_lines,
    too_many,
    typed_with_unit,
)
from wizard.tables.schema import Schema
from wizard.tables.sheets import read_sheet
from wizard.tables.understood import Understood

_DITTO = frozenset({"〃", "同上", "ditto", "Ditto", "dto.", "″"})
_STATISTIC = re.compile(r"(?i)(?:m(?:in|ax)(?:imum)?|mean|average|avg|mittel(?:wert)?|平均|最[大小])[.:値]?")


class Fault(NamedTuple):
    field: str  # "" where the whole row is at fault
    cause: str

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}" if self.field else self.cause


@dataclass
class Table:
    path: Path
    sheet: SheetRows
    header_line: int
    columns: list[Column]  # all of them, in the file's order
    rows: list[Row]  # less headings, notes and totals
    passed_over: list[int]  # their lines
    problems: list[str]  # of the whole table; with any from the header, no cell is read
    warnings: list[str]
    cautions: list[str] = field(default_factory=list)  # those warnings that bear on every row's result
    values: dict[str, NDArray[np.float64]] = field(default_factory=dict)  # by field; NaN where there is none
    unitless: dict[str, NDArray[np.bool_]] = field(default_factory=dict)  # the cells whose unit is assumed
    faults: dict[int, list[Fault]] = field(default_factory=dict)  # by row, counted from 0

    @property
    def read(self) -> dict[str, Column]:
        """The columns that are read, by field."""
        return {column.field: column for column in self.columns if column.field}

    @property
    def understood(self) -> Understood:
        place = (self.path, self.sheet.title, self.sheet.others, self.header_line)
        return Understood(*place, self.columns, self.passed_over, self.warnings)

    def cells(self, key: str) -> list[Cell]:
        """A field's cells as written, with ditto marks resolved and any unit that another column gives."""
        column = self.read[key]
        cells = self._cells_at(column.index)
        if column.units_at is None:
            return cells
        return list(map(typed_with_unit, cells, map(cell_text, self._cells_at(column.units_at))))

    def _cells_at(self, at: int) -> list[Cell]:
        cells = [row.cells[at] if at < len(row.cells) else "" for row in self.rows]
        if not _DITTO.isdisjoint(cells):
            for row in range(1, len(cells)):
                cells[row] = cells[row - 1] if cells[row] in _DITTO else cells[row]
        return cells

    def texts(self, key: str) -> list[str]:
        """A field's cells as text; empty ones where it has no column."""
        if key not in self.read:
            return [""] * len(self.rows)
        return list(map(cell_text, self.cells(key)))

    def by_field(self) -> dict[str, list[Any]]:
        """Each column that is read: figures in base units, and anything else as text."""
        return {
            key: self.values[key].tolist() if key in self.values else self.texts(key) for key in self.read
        }

    def revise(self, key: str, **changes: str) -> None:
        """Change what is said of a field's column."""
        column = self.read[key]
        self.columns[column.index] = replace(column, **changes)  # type: ignore[arg-type]

    def error(self, text: str, row: int | None = None) -> InputError:
        """An error that names the line of a row, counted from 0, or else the header's."""
        line = self.header_line if row is None else self.rows[row].line
        return InputError(f"{self.path}, line {line}: {text}")

    def require_no_problem(self) -> None:
        if self.problems:
            raise InputError("\n".join(str(self.error(text)) for text in self.problems))


def read_table(path: Path, schema: Schema, corrections: Corrections = AS_IT_IS) -> Table:
    """Read a file by a schema. Raises InputError only where it, or a correction, cannot be read at all."""
    sheet, layout = _laid_out(path, schema, corrections)
    if len(layout.rows) > MAX_ROWS:
        raise too_many(str(path), "rows")
    columns, problems = understand(layout, schema, corrections.columns, str(path))
    more, warnings = doubt_columns(columns, layout, schema)
    if runs_across(sheet, schema) and not corrections.columns:
        raise InputError(
            f"{path}: the headers run down the first column. Transpose the table, so that they are in a row."
        )
    rows, passed_over = _without_asides(layout.rows, columns, sheet, schema)
    table = Table(
        path, sheet._replace(rows=[]), layout.line, columns, rows, passed_over, problems + more, warnings
    )
    if not table.problems:
        _check_rows(table)
        _read_figures(table, schema, corrections.decimal)
        doubt_rows(table, schema)
        if not schema.makers:  # whose ratings are held against generic ones instead
            doubt_figures(table, schema)
    return table


def survey(path: Path, schema: Schema, sheet: str | None = None) -> tuple[list[Column], TableLayout]:
    """The columns as their headers and first rows show them, without reading a long table to its end."""
    _, layout = _laid_out(path, schema, Corrections(sheet=sheet), 2 * HEADER_WITHIN)
    return understand(layout, schema, (), str(path))[0], layout


def _laid_out(
    path: Path, schema: Schema, corrections: Corrections, most_rows: int | None = None
) -> tuple[SheetRows, TableLayout]:
    named = {header for header, _ in corrections.columns}
    sheet = read_sheet(
        path, lambda rows: header_score(rows, schema, named), corrections.sheet, most_rows=most_rows
    )
    return sheet, lay_out(sheet, schema, named)


def _without_asides(
    rows: list[Row], columns: list[Column], sheet: SheetRows, schema: Schema
) -> tuple[list[Row], list[int]]:
    read = [(column.index, schema.by_key[column.field]) for column in columns if column.field]

    def is_heading(row: Row) -> bool:
        """Words alone in their row, unless they are a bearing's number, a figure or a position's tag."""
        text = row.first
        if not isinstance(text, str) or isinstance(text, Unsaved) or len(read) < 2:
            return False
        field = next((field for at, field in read if row.cell(at) != ""), None)
        if field and field.look == "designation" and field.suits and field.suits([text]):
            return False
        if field and field.dimension and re.match(r"[+-]?[.,]?\d[\d., ]*\S*$", text):
            return schema.makers
        return schema.makers or row.line in sheet.spans or not re.fullmatch(r"\S*\d\S*", text)

    # A logger ends with 'Max' in place of a time. Under 'Step', that would be a step's name.
    figures = [at for at, field in read if field.dimension]
    summaries = {
        row.line
        for row in rows[-6:]
        if _STATISTIC.fullmatch(cell_text(row.first)) and row.cells.index(row.first) in figures
    }
    kept, lines = [], []
    for row in rows:
        if row.is_aside or row.line in summaries or (row.is_one_cell and is_heading(row)):
            lines.append(row.line)
        else:
            kept.append(row)
    return kept, lines


def _check_rows(table: Table) -> None:
    width = len(table.columns)
    hint = " A decimal comma or a thousands mark needs quotes here." if table.sheet.separator == "," else ""
    for number, row in enumerate(table.rows):
        if len(row.cells) > width:
            cause = f"more cells ({len(row.cells)}) than the header has ({width}).{hint}"
            table.faults[number] = [Fault("", cause)]
    if table.sheet.separator:
        return
    for key, column in table.read.items():
        for number, cell in enumerate(table.cells(key)):
            if isinstance(cell, Unsaved):
                formula = "a formula" if cell == "=" else f"a formula, {quoted(cell, 30)},"
                cause = (
                    f"cell {cell_name(column.index, table.rows[number].line)} holds {formula} "
                    "with no saved value. Open the workbook in a spreadsheet and save it."
                )
                table.faults.setdefault(number, []).append(Fault(key, cause))


def _read_figures(table: Table, schema: Schema, decimal: str | None) -> None:
    figures = {
        key: FigureColumn(table.cells(key), schema.by_key[key], column.unit)
        for key, column in table.read.items()
        if schema.by_key[key].dimension
    }
    in_file = set[str]().union(*(column.marks for column in figures.values()))
    for key, cells in figures.items():
        column, about = table.read[key], schema.by_key[key]
        found = cells.figures(decimal, in_file, table.sheet.separator)
        table.values[key] = found.values
        unit, note = column.unit, column.note
        if about.has_units and not unit:
            table.unitless[key] = found.unitless
            assert about.dimension is not None
            if found.unitless.any():
                unit, note = about.dimension.unit, "assumed" if about.dimension.unit else ""
            elif not np.isnan(found.values).all():
                note = f"in the unit that each {'cell' if column.units_at is None else 'row'} gives"
        note = "; ".join(filter(None, (note, found.note)))
        table.revise(key, unit=unit, note=note, decimal_mark=found.decimal_mark)
        words = []
        for number, cause in found.faults.items():
            earlier = table.faults.get(number, [])
            text = cell_text(table.rows[number].cell(column.index))
            if schema.makers and text.upper() == "#N/A":  # a figure that a look-up did not find
                continue
            # "On request" is a fair thing to find under a price; a doubtful number is not.
            if about.loose and not re.search(r"\d", text):
                words.append(table.rows[number].line)
            elif not any(fault.field in ("", key) for fault in earlier):
                table.faults[number] = [*earlier, Fault(key, cause)]
        if words:
            table.warnings.append(
                f"{name_lines(words)}: {column.title} is not a number, so it is left empty."
            )
