"""Read a plant list, whose columns are the keys of a rolling case: each row becomes one case's answers."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from wizard.basics.errors import InputError
from wizard.basics.fields import Choice, Quantity, Reader, Text, readers_of
from wizard.catalogue.importing.columns import are_designations, require_iso_rating, require_unspoilt
from wizard.model.cases.kinds import kinds
from wizard.model.cases.rolling import READERS, GivenBearing
from wizard.tables.corrections import AS_IT_IS, Corrections
from wizard.tables.reading import Table, read_table
from wizard.tables.rows import is_empty
from wizard.tables.schema import Field, Schema, case_field

# A key of the [bearing] table is headed `bearing.KEY`; these need no prefix.
BEARING_KEYS = ("designation", "dynamic_rating", "c90", "static_rating", "fatigue_limit")
COLUMN_READERS: dict[str, Reader] = (
    READERS
    | {"kind": Choice(kinds())}
    | {key if key in BEARING_KEYS else f"bearing.{key}": r for key, r in readers_of(GivenBearing).items()}
)
_LOADS = {"radial_load", "axial_load", "moment_load", "rotating_load", "duty_file"}
_SPEEDS = {"speed", "oscillation_rate", "duty_file"}
_NO_RADIAL_LOAD = "The radial load is blank, and was taken as none. Give it, or write 0 if that is so."


class Position(NamedTuple):
    answers: dict[str, Any]
    fault: str = ""  # why the row cannot be read
    warnings: tuple[str, ...] = ()


def _field(key: str, reader: Reader) -> Field:
    more: dict[str, Any] = {}
    if key == "designation":
        more["suits"] = are_designations
    elif key in ("dynamic_rating", "static_rating"):
        more["suits"] = lambda cells: False  # nothing in them tells a 'Static load' from a rating
    elif not isinstance(reader, Quantity | Text):
        more["suits"] = partial(_are_answers, reader)
    if key in BEARING_KEYS:
        more["prefixed"] = f"bearing.{key}"
    return case_field(key, reader, **more)


def _are_answers(reader: Reader, cells: Sequence[str]) -> bool:
    """Whether any is an answer to the key. An empty column does no harm as one."""
    for cell in dict.fromkeys(cells):
        try:
            reader.read(cell)
        except InputError:
            continue
        return True
    return not cells


PLANT_LIST = Schema(tuple(_field(*each) for each in COLUMN_READERS.items()), own=r"result\d*_")


def _require_a_job(table: Table) -> None:
    """Raise InputError, naming every reason why the columns do not describe one bearing's job a row."""
    require_iso_rating(table, "dynamic_rating", "c90")
    numbered = [
        column.title
        for column in table.columns
        if column.field == "designation"
        or any(text.startswith(f"{column.title} looks like a bearing number") for text in table.problems)
    ]
    if len(numbered) > 1:
        table.problems.insert(
            0,
            f"{' and '.join(numbered)} each hold bearing numbers, but a row is one bearing position. "
            "Give each position a row of its own, with its own load.",
        )
    told = " ".join(table.problems)
    if not (table.read.keys() & _LOADS or "looks like a load" in told):
        table.problems.insert(
            0,
            "no column is a load, and a bearing's life cannot be found without one. "
            "Add a column such as 'Radial load (kN)'.",
        )
    elif not (table.read.keys() & _SPEEDS or "looks like a speed" in told):
        table.problems.append("no column is a speed. Head one 'Speed (rpm)'.")
    table.require_no_problem()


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
    _require_a_job(table)
    if not table.rows:
        raise InputError(f"{path}: there are no positions under the header.")
    return table
