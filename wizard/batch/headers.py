"""The fields of a plant list: every key of a rolling case, and of its bearing."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from wizard.basics.errors import InputError
from wizard.basics.fields import Choice, Quantity, Reader, Text, readers_of
from wizard.catalogue.importing.columns import are_designations, require_iso_rating
from wizard.model.cases.kinds import kinds
from wizard.model.cases.rolling import READERS, GivenBearing
from wizard.model.files.columns import case_field
from wizard.tables.reading import Table
from wizard.tables.schema import Field, Schema

# A key of the [bearing] table is headed `bearing.KEY`; these need no prefix.
BEARING_KEYS = ("designation", "dynamic_rating", "c90", "static_rating", "fatigue_limit")
COLUMN_READERS: dict[str, Reader] = (
    READERS
    | {"kind": Choice(kinds())}
    | {key if key in BEARING_KEYS else f"bearing.{key}": r for key, r in readers_of(GivenBearing).items()}
)
_LOADS = {"radial_load", "axial_load", "moment_load", "rotating_load", "duty_file"}
_SPEEDS = {"speed", "oscillation_rate", "duty_file"}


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


def require_a_job(table: Table) -> None:
    """Raises InputError, naming every reason why the columns do not describe one bearing's job a row."""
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
