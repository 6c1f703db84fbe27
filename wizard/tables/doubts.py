"""What is doubtful in a table: unread columns that the answer may depend on, and suspect rows and figures."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import TYPE_CHECKING

import numpy as np

from wizard.basics import units
from wizard.tables.columns import Column, are_figures, first_cells
from wizard.tables.corrections import IGNORE
from wizard.tables.headers import HeaderCell, is_unlike, matches, splits, unit_in, words_of
from wizard.tables.layout import TableLayout
from wizard.tables.looks import DESIGNATION, is_the_users_own, looks_of, plain
from wizard.tables.rows import cell_text, name_lines
from wizard.tables.schema import Field, Schema, wordings
from wizard.tables.units import scale_of

if TYPE_CHECKING:
    from wizard.tables.reading import Table

_LIKELY, _SURE = 0.8, 0.85  # likeness of a misspelt word to the right one
# Our own judgement of a column of loads with no unit that may be in kN.
_TOO_LIGHT = 0.01  # of a neighbouring load
_LIGHT = 100  # N
_SHORT = 100  # h, of a life with no unit that may be in years


def doubt_columns(columns: list[Column], layout: TableLayout, schema: Schema) -> tuple[list[str], list[str]]:
    """The problems, which stop the run, and the warnings, of the columns that are left unread."""
    read = {column.field: column for column in columns if column.field}
    wanting = [field for field in schema.fields if _lacks_a_column(field, read, layout)]
    problems, warnings = [], []
    for column, heading in zip(columns, layout.headings, strict=True):
        if column.field or column.note or is_the_users_own(column, heading, schema):
            continue
        cells, ignore = first_cells(layout, column.index), column.correction(IGNORE)
        look = looks_of(column, heading, cells, schema) or _unheaded(column, columns, cells, schema)
        meant = _misspelt(column, cells, schema, read)
        if meant and (meant.look or not schema.makers):
            problems.append(
                f"unknown column {column.title}. Did you mean '{meant.key}'? "
                f"Use {column.correction(meant.key)}, or {ignore} if it is your own."
            )
        elif look:
            about = wordings()["looks"][look]
            looks = f"{column.title} looks like {about['name']}, but is not read"
            if _is_spare(column, look, wanting, schema):
                warnings.append(f"{looks}: it is not needed.")
            else:
                advice = _advice(column, [field for field in wanting if field.look == look])
                (warnings if about.get("optional") else problems).append(f"{looks}. {advice}")
        elif not schema.makers and (within := _named_within(plain(column.whole_header), cells, schema, read)):
            problems.append(
                f"unknown column {column.title}. If it is {within.key}, use "
                f"{column.correction(within.key)}; if it is your own, {ignore}."
            )
    return problems, warnings


def _lacks_a_column(field: Field, read: dict[str, Column], layout: TableLayout) -> bool:
    """Whether a field is still wanted. Designations that do not decode may be the wrong column."""
    if (column := read.get(field.key)) is None:
        return not _stands_in(field, read)
    if column.chosen or field.look != DESIGNATION or field.suits is None:
        return False
    return not field.suits(first_cells(layout, column.index))


def _is_spare(column: Column, look: str, wanting: list[Field], schema: Schema) -> bool:
    """Whether leaving it unread can change no result."""
    lacking = [field in wanting for field in schema.fields if field.look == look]
    spare = wordings()["looks"][look].get("spare")
    if spare and re.search(spare, plain(column.whole_header)) and lacking[:1] == [False]:
        return True
    if look == "time":
        return not all(lacking)
    return schema.makers and (not any(lacking) or (_is_unused(column) and not lacking[0]))


def _is_unused(column: Column) -> bool:
    return re.search(wordings()["unused"], plain(column.whole_header)) is not None


def _stands_in(field: Field, read: dict[str, Column]) -> bool:
    """Whether another field that is read gives the same thing."""
    return any(field.key in keys and read.keys() & set(keys) for keys in wordings()["alternatives"])


def _advice(column: Column, wanting: list[Field]) -> str:
    """What to do with a doubted column. No figure's field is guessed, as a wrong one would do harm."""
    ignore = column.correction(IGNORE)
    likely = [field for field in wanting if not is_unlike(column.whole_header, field)]
    if not likely or _is_unused(column):
        return f"If it does not count, leave it out with {ignore}."
    if likely[0].look == DESIGNATION:
        reading = f"If it names the bearing, read it with {column.correction(likely[0].key)}"
    else:
        labels = {field.key: field.label[0].lower() + field.label[1:] for field in likely}
        choices = [
            key if text == key.replace("_", " ") else f"{key} ({text})" for key, text in labels.items()
        ]
        reading = f"If it is {' or '.join(choices)}, say so with {column.correction('FIELD')}"
    return f"{reading}. Otherwise leave it out with {ignore}."


def _unheaded(column: Column, columns: list[Column], cells: Sequence[str], schema: Schema) -> str:
    """The look of figures under no header: that of their left neighbour, once merged across both."""
    left = schema.by_key.get(columns[column.index - 1].field) if column.index else None
    shares = not column.header and left is not None and left.has_units and are_figures(cells)
    return left.look if left and shares else ""


def _suits(field: Field, cells: Sequence[str]) -> bool:
    if field.suits:
        return bool(cells) and field.suits(cells)
    return field.dimension is not None and are_figures(cells)


def _misspelt(column: Column, cells: Sequence[str], schema: Schema, read: dict[str, Column]) -> Field | None:
    """The field whose name differs by a slip in one word, and not by a word: max is no slip for min."""
    best, meant = 0.0, None
    for written in {tuple(words_of(name.casefold())) for name, _ in splits(column.header) if name}:
        for field in schema.fields:
            if field.key in read or "." in field.key or is_unlike(column.header, field):
                continue
            for name in (field.key, *field.names):
                words = re.split("[_ ]", name.casefold())
                slips = [pair for pair in zip(written, words, strict=False) if pair[0] != pair[1]]
                if len(words) != len(written) or len(slips) != 1 or min(map(len, slips[0])) < 4:
                    continue
                likeness = SequenceMatcher(None, *slips[0]).ratio()
                sure = likeness >= _SURE and name == field.key and field.key not in field.vague
                plural = slips[0][0].rstrip("s") == slips[0][1].rstrip("s")
                if likeness > best and (
                    (sure and not plural) or (likeness >= _LIKELY and _suits(field, cells))
                ):
                    best, meant = likeness, field
    return meant


def _named_within(text: str, cells: Sequence[str], schema: Schema, read: dict[str, Column]) -> Field | None:
    """The field whose key stands among other words, as in 'Shock level', where the cells suit it too."""
    words = set(text.split())
    found = [
        field
        for field in schema.fields
        if field.key not in read and set(field.key.split("_")) <= words and _suits(field, cells)
        if not is_unlike(text, field)
    ]
    return max(found, key=lambda field: len(field.key), default=None)


def doubt_rows(table: "Table", schema: Schema) -> None:
    """Warn of hidden rows, and stop at a second table that would be read by the first one's header."""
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
    """Question figures with no unit: a load of 4.5 is hardly in N, least of all beside one in kN."""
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
