"""Read a maker's table of linear guides or ball bushings."""

import math
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from wizard.basics.errors import InputError, quoted, within
from wizard.basics.fields import readers_of
from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.decode import spelling_key
from wizard.catalogue.importing.columns import require_unspoilt
from wizard.catalogue.importing.preview import BadRow, Preview, require_bearings
from wizard.catalogue.stored import LINEAR_SHELF, default_name
from wizard.model.linear_part import MOMENT_RATINGS, LinearPart
from wizard.tables.corrections import AS_IT_IS, Corrections
from wizard.tables.reading import Table, read_table, survey
from wizard.tables.rows import is_empty
from wizard.tables.schema import Schema, case_field

_KNOWLEDGE = knowledge_toml("linear/columns.toml")
_READERS = {key: reader for key, reader in readers_of(LinearPart).items() if key != "table"}
_RATINGS = ("dynamic_rating", "static_rating")


def _are_guides(cells: Sequence[str]) -> bool:
    """Under 'Type' there may instead be the maker's designations."""
    return any(word in cell.lower() for cell in cells for word in _KNOWLEDGE["words"]["guide"])


LINEAR_TABLE = Schema(
    tuple(
        case_field(key, reader, _KNOWLEDGE["fields"][key], suits=_are_guides if key == "guide" else None)
        for key, reader in _READERS.items()
    ),
    makers=True,
)


def looks_linear(path: Path, corrections: Corrections = AS_IT_IS) -> bool:
    """Whether a header, or a correction, names a field that only linear bearings have."""
    named = {choice.partition(":")[0] for _, choice in corrections.columns}
    columns, _ = survey(path, LINEAR_TABLE, corrections.sheet)
    return not named.union(column.field for column in columns).isdisjoint(_KNOWLEDGE["telling"])


def preview_linear(path: Path, corrections: Corrections = AS_IT_IS) -> Preview[list[LinearPart]]:
    table = read_table(path, LINEAR_TABLE, corrections)
    if missing := [key for key in _RATINGS if key not in table.read]:
        table.problems.append(
            f"no column gives {' or '.join(missing)}. A table of linear bearings needs a designation, "
            "'C (kN)' and 'C0 (kN)', or the same in N."
        )
    require_bearings(table)
    for key in (*_RATINGS, *MOMENT_RATINGS):  # makers use N and kN alike
        if key in table.unitless and table.unitless[key].any():
            table.revise(key, unit="", note="")
            column, units = table.read[key], ", ".join(LINEAR_TABLE.by_key[key].units)
            table.problems.append(
                f"{column.title} has no unit. Put it in the header, or give it with "
                f"{column.correction(f'{key}:UNIT')} ({units})."
            )
    parts, bad_rows = ([], []) if table.problems else _parts(table)
    table.warnings += [
        f"{lacking} of the parts give no {key}, so the case's is used or one is assumed."
        for key in ("rating_distance", "element")
        if (lacking := sum(getattr(part, key) is None for part in parts))
    ]
    first = parts[0].model_dump(exclude_none=True) if parts else {}
    return Preview(LINEAR_SHELF, LINEAR_TABLE, table.understood, table.problems, bad_rows, parts, first)


def _parts(table: Table) -> tuple[list[LinearPart], list[BadRow]]:
    columns = table.by_field()
    common: dict[str, Any] = {"table": default_name(table.path)}
    if distance := re.search(r"\bC[ _]?(50|100)(?!\d)", table.read["dynamic_rating"].header):
        common["rating_distance"] = float(distance[1])
    parts: dict[str, LinearPart] = {}
    bad_rows = []
    for number, row in enumerate(table.rows):
        try:
            for fault in table.faults.get(number, ()):
                raise InputError(str(fault))
            part = _part({key: cells[number] for key, cells in columns.items()}, common)
            if parts.setdefault(spelling_key(part.designation or ""), part) != part:
                raise InputError(f"{quoted(part.designation)} is listed twice, with different figures.")
        except InputError as error:
            bad_rows.append(BadRow(row.line, "", str(error)))
    return list(parts.values()), bad_rows


def _part(cells: dict[str, float | str], common: dict[str, Any]) -> LinearPart:
    values: dict[str, Any] = {}
    for key, cell in cells.items():
        if isinstance(cell, float):
            values |= {} if math.isnan(cell) else {key: cell}
        elif not is_empty(cell):
            cell = " ".join(unicodedata.normalize("NFKC", cell).split())
            words = _KNOWLEDGE["words"].get(key, {})
            meant = next((value for word, value in words.items() if word in cell.lower()), cell)
            with within(key):
                values[key] = _READERS[key].read(meant)
    if missing := [key for key in ("designation", *_RATINGS) if not values.get(key)]:
        raise InputError(f"{missing[0]} is missing.")
    require_unspoilt(values["designation"])
    values.setdefault("guide", "bushing" if "bore" in values else "rail")
    if values["guide"] == "bushing":
        values.setdefault("element", "ball")
    try:
        return LinearPart(**values | common)
    except ValidationError as error:
        cause = error.errors()[0]["ctx"]["error"]
        raise InputError(f"{getattr(cause, 'key', 'row')}: {cause}") from None
