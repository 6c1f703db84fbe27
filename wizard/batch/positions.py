"""Read a list of positions: each row becomes the answers of one case."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from wizard import tables
from wizard.basics.errors import InputError
from wizard.batch.headers import BEARING_KEYS, COLUMN_READERS, PLANT_LIST, require_a_job
from wizard.catalogue.importing.columns import require_unspoilt
from wizard.tables.columns import Column
from wizard.tables.corrections import AS_IT_IS, Corrections
from wizard.tables.reading import Table
from wizard.tables.rows import Row, is_empty

_NO_RADIAL_LOAD = "The radial load is blank, and was taken as none. Give it, or write 0 if that is so."


class Position(NamedTuple):
    answers: dict[str, Any]
    fault: str = ""  # why the row cannot be read
    warnings: tuple[str, ...] = ()


class AsWritten(NamedTuple):
    """The list as it is written back: one row of headers, and the rows, after any row of units."""

    headers: list[str]
    rows: list[Row]
    separator: str


@dataclass(frozen=True)
class PositionList:
    read: Table

    @property
    def rows(self) -> list[Row]:
        return self.read.rows

    @property
    def table(self) -> AsWritten:
        units = [column.below for column in self.read.columns]
        rows = [Row(self.read.header_line + 1, units)] * any(units) + self.rows
        return AsWritten([column.header for column in self.read.columns], rows, self.read.sheet.separator)

    @property
    def quantities(self) -> dict[str, Column]:
        return {key: column for key, column in self.read.read.items() if key in self.read.values}

    def positions(self) -> Iterator[Position]:
        table = self.read
        columns = {
            key: table.values[key].tolist() if key in table.values else table.texts(key) for key in table.read
        }
        for key in table.values:
            # A grade of oil is passed on as written, so that the result can say how it was taken.
            dimension = PLANT_LIST.by_key[key].dimension
            for number, cell in enumerate(table.cells(key)):
                if dimension and isinstance(cell, str) and dimension.other_form(cell) is not None:
                    columns[key][number] = cell
        for number in range(len(table.rows)):
            faults = [": ".join(filter(None, fault)) for fault in table.faults.get(number, ())]
            yield self._position({key: cells[number] for key, cells in columns.items()}, faults)

    def _position(self, cells: dict[str, float | str], faults: list[str]) -> Position:
        answers: dict[str, Any] = {}
        for key, cell in cells.items():
            if (value := self._answer(key, cell)) is not None:
                in_bearing = key in BEARING_KEYS or "." in key
                (answers.setdefault("bearing", {}) if in_bearing else answers)[key.rpartition(".")[2]] = value
        try:
            require_unspoilt(str(cells.get("designation", "")))
        except InputError as error:
            faults.append(f"designation: {error}")
        gap = "radial_load" in cells and not answers.keys() & {"radial_load", "duty_file"}
        return Position(answers, " ".join(faults), (*self.read.cautions, *[_NO_RADIAL_LOAD] * gap))

    def _answer(self, key: str, cell: float | str) -> float | str | None:
        if not isinstance(cell, str):
            return None if math.isnan(cell) else cell
        # "none" is an answer to shock and to maintenance.
        if is_empty(cell) and cell.lower() not in getattr(COLUMN_READERS[key], "values", ()):
            return None
        return str(self.read.path.absolute().parent / cell) if key == "duty_file" else cell


def read_positions(path: Path, corrections: Corrections = AS_IT_IS) -> PositionList:
    table = tables.read(path, PLANT_LIST, corrections)
    require_a_job(table)
    if not table.rows:
        raise InputError(f"{path}: there are no positions under the header.")
    return PositionList(table)
