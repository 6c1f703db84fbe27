"""What the rows themselves show to be doubtful, once they are read."""

from typing import TYPE_CHECKING

import numpy as np

from wizard.basics import units
from wizard.tables.columns import Column
from wizard.tables.headers import HeaderCell, matches, unit_in
from wizard.tables.rows import cell_text, name_lines
from wizard.tables.schema import Schema
from wizard.tables.units import scale_of

if TYPE_CHECKING:
    from wizard.tables.reading import Table

# Our own judgement of a column of loads with no unit that may be in kN.
_TOO_LIGHT = 0.01  # of a neighbouring load
_LIGHT = 100  # N
_SHORT = 100  # h, of a life with no unit that may be in years


def doubt_rows(table: "Table", schema: Schema) -> None:
    """Hidden rows, and a second table that would be read by the header of the first."""
    if table.sheet.hidden and (lines := [row.line for row in table.rows if row.line in table.sheet.hidden]):
        table.warnings.append(f"{name_lines(lines)}: hidden in the sheet, and read like the other rows.")
    read = table.read
    for number, faults in sorted(table.faults.items())[:100]:
        row, columns = table.rows[number], [read[fault.field] for fault in faults if fault.field]
        if columns[1:] and any(_heads_another(cell_text(row.cell(c.index)), c, schema) for c in columns):
            table.problems.append(
                f"a second table, with other columns or units, starts on line {row.line}. "
                "Give each table a file or a sheet of its own."
            )
            return


def _heads_another(text: str, column: Column, schema: Schema) -> bool:
    field = schema.by_key[column.field]
    if not field.dimension or text[:1].isdigit():
        return False
    named = [match.name.key for match in matches((HeaderCell(text),), schema)]
    if unit := unit_in(text, field):
        if scale_of(unit, field.dimension) != scale_of(column.unit, field.dimension):
            return True
        if unit == text:  # N alone is no speed
            return False
    return bool(named) and field.key not in named


def doubt_figures(table: "Table", schema: Schema) -> None:
    """A load of 4.5 with no unit is hardly in N, least of all beside a load in kN."""
    forces = {key: v for key, v in table.values.items() if schema.by_key[key].dimension is units.FORCE}
    largest = {key: np.nanmax(np.abs(values), initial=0) for key, values in forces.items()}
    bare = [
        key for key in forces if key in table.unitless and (table.unitless[key] | np.isnan(forces[key])).all()
    ]
    stated = max((size for key, size in largest.items() if key not in bare), default=0)
    for key in filter(largest.get, bare):
        column = table.read[key]
        remedy = f"Give its unit in the header, or with {column.correction(f'{key}:UNIT')}."
        if largest[key] < _TOO_LIGHT * stated:
            table.problems.append(
                f"{column.title} has no unit, and in N its figures would be tiny beside the other loads. "
                + remedy
            )
        elif max(largest.values()) < _LIGHT:
            table.cautions.append(
                f"{column.title} has no unit and is read in N, but its figures are small enough to be kN. "
                + remedy
            )
    for key, is_bare in table.unitless.items():
        if schema.by_key[key].look == "life" and (table.values[key][is_bare] < _SHORT).any():
            table.cautions.append(
                f"{table.read[key].title} has no unit and is read in hours. If it is in years, say so."
            )
    table.warnings += table.cautions
