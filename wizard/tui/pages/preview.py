"""What was understood of a table that is being imported."""

import re
from typing import Any, NamedTuple

from rich.console import RenderableType

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.catalogue.importing.preview import Preview
from wizard.tables.corrections import IGNORE
from wizard.tables.schema import Field, Schema
from wizard.tui.pages.text import grid, plain

_MOST_BAD_ROWS = 200


class ColumnLine(NamedTuple):
    header: str
    field: str
    unit: str
    first: str  # the first good row's value, as it will be used
    note: str


def column_lines(preview: Preview[Any]) -> list[ColumnLine]:
    return [
        ColumnLine(
            column.header or f"(column {column.key})",
            _label(preview.schema.by_key.get(column.field)),
            column.unit,
            _first_value(preview, column.field),
            column.note,
        )
        for column in preview.understood.columns
    ]


def _label(field: Field | None) -> str:
    return field.label.partition(",")[0] if field else "– ignored"


def column_choices(schema: Schema) -> dict[str, str]:
    """Each correction that a column can be given, and its label."""
    choices = {IGNORE: "Ignore this column"}
    for field in schema.fields:
        units = {f"{field.key}:{unit}": f"{_label(field)} ({unit})" for unit in field.units}
        choices |= units or {field.key: _label(field)}
    return choices


def _first_value(preview: Preview[Any], key: str) -> str:
    value = preview.first.get(key, "")
    if isinstance(value, str):
        return value if key == "designation" else value.replace("_", " ")
    units = preview.schema.by_key[key].units
    return "" if value != value else with_unit(value, units[0], 6) if units else figure(value, 8)


def findings(preview: Preview[Any]) -> RenderableType:
    faults = [*preview.problems, *(f"L{str(row)[1:]}" for row in preview.bad_rows[:_MOST_BAD_ROWS])]
    if len(preview.bad_rows) > _MOST_BAD_ROWS:
        faults.append(f"And {len(preview.bad_rows) - _MOST_BAD_ROWS} more bad rows.")
    rows = [(plain("✗", "red"), _for_the_wizard(text, preview.schema)) for text in faults]
    rows += [(plain("!", "yellow"), _for_the_wizard(text, preview.schema)) for text in preview.warnings]
    return grid(rows or [(plain("✓", "green"), "No faults were found.")], 1)


def _for_the_wizard(message: str, schema: Schema) -> str:
    """Reword a message that names the command's options, where this screen has keys."""

    def setting(match: re.Match[str]) -> str:
        key, _, unit = match[1].partition(":")
        if key == "FIELD":
            return "Enter on the column"
        choice = column_choices(schema).get(match[1]) or _label(schema.by_key.get(key))
        return f"Enter on the column, then '{choice}'" + (" and its unit" if unit == "UNIT" else "")

    message = re.sub(r'--column "[^"]*=([^"=]*)"', setting, message)
    return message[:1].upper() + message[1:].replace("--decimal", "the key d").replace("--sheet", "the key s")
