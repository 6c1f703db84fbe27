"""Read a list of positions: each row becomes the answers of one case."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from wizard.basics.errors import InputError
from wizard.batch.headers import BEARING_KEYS, COLUMN_READERS, PLANT_LIST, require_a_job
from wizard.catalogue.importing.columns import require_unspoilt
from wizard.tables.corrections import AS_IT_IS, Corrections
from wizard.tables.reading import Table, read_table
from wizard.tables.rows import is_empty

_NO_RADIAL_LOAD = "The radial load is blank, and was taken as none. Give it, or write 0 if that is so."


class Position(NamedTuple):
    answers: dict[str, Any]
    fault: str = ""  # why the row cannot be read
    warnings: tuple[str, ...] = ()


def positions_of(table: Table) -> Iterator[Position]:
    """One for each row of a plant list."""
    columns = table.by_field()
    for key in table.values:
        # A grade of oil is passed on as written, so that the result can say how it was taken.
        dimension = PLANT_LIST.by_key[key].dimension
        for number, cell in enumerate(table.cells(key)):
            if dimension and isinstance(cell, str) and dimension.other_form(cell) is not None:
                columns[key][number] = cell
    for number in range(len(table.rows)):
        faults = list(map(str, table.faults.get(number, ())))
        yield _position(table, {key: cells[number] for key, cells in columns.items()}, faults)


def _position(table: Table, cells: dict[str, float | str], faults: list[str]) -> Position:
    answers: dict[str, Any] = {}
    for key, cell in cells.items():
        if (value := _answer(key, cell, table.path)) is not None:
            in_bearing = key in BEARING_KEYS or "." in key
            (answers.setdefault("bearing", {}) if in_bearing else answers)[key.rpartition(".")[2]] = value
    try:
        require_unspoilt(str(cells.get("designation", "")))
    except InputError as error:
        faults.append(f"designation: {error}")
    gap = "radial_load" in cells and not answers.keys() & {"radial_load", "duty_file"}
    return Position(answers, " ".join(faults), (*table.cautions, *([_NO_RADIAL_LOAD] if gap else [])))


def _answer(key: str, cell: float | str, list_path: Path) -> float | str | None:
    if not isinstance(cell, str):
        return None if math.isnan(cell) else cell
    # "none" is an answer to shock and to maintenance.
    if is_empty(cell) and cell.lower() not in getattr(COLUMN_READERS[key], "values", ()):
        return None
    return str(list_path.absolute().parent / cell) if key == "duty_file" else cell


def read_plant_list(path: Path, corrections: Corrections = AS_IT_IS) -> Table:
    table = read_table(path, PLANT_LIST, corrections)
    require_a_job(table)
    if not table.rows:
        raise InputError(f"{path}: there are no positions under the header.")
    return table
