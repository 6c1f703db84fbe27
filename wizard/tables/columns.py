"""Give each column of a table its field and unit, from its header, its cells and the user's corrections."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.numerals import normalise
from wizard.tables.corrections import IGNORE
from wizard.tables.headers import Match, fits, matches, names_in, squeezed, unit_in
from wizard.tables.layout import ColumnHeading, TableLayout
from wizard.tables.rows import cell_text, is_empty
from wizard.tables.schema import Field, Schema, wordings
from wizard.tables.units import bare, is_unit, not_a_unit, scale_of

_SAMPLE = 200
_UNIT_NOTES = {"": "", "above": "from the heading above", "below": "from the row of units"}
_UNIT_IN_A_TITLE = re.compile(r"(?:\bin |[:(\[] ?|単位 ?)([^\s,;:()\[\]]+?)\.?(?=$|[\s,;)\]])")


@dataclass(frozen=True)
class Column:
    index: int  # from 0
    header: str
    field: str = ""  # "" where the column is not read
    unit: str = ""
    note: str = ""  # how the unit was found, or why the column is not read
    chosen: bool = False  # by the user
    vague: bool = False  # its header could mean something else
    below: str = ""  # its unit, where that is not part of `header`
    whole_header: str = ""  # every row of it
    repeated: bool = False  # another column has the same header
    decimal_mark: str = ""  # of its cells, where it is known
    units_at: int | None = None  # the column that gives each row's unit

    @property
    def key(self) -> str:
        """Names this column in a correction, even where headers repeat or are empty."""
        return f"#{self.index + 1}"

    @property
    def title(self) -> str:
        if self.header and self.repeated:
            return f"{quoted(self.header)} (column {self.key})"
        return quoted(self.header) if self.header else f"column {self.key}"

    def correction(self, choice: str) -> str:
        """What the user would write to have it read so."""
        is_safe = not self.repeated and re.fullmatch(r"[^\"'`$!\\=#]{1,50}", self.header)
        return f'--column "{self.header if is_safe and self.header.isprintable() else self.key}={choice}"'

    def unread(self, note: str = "") -> "Column":
        return replace(self, field="", unit="", note=note)


def first_cells(layout: TableLayout, at: int) -> list[str]:
    """A sample of a column's cells that are not empty."""
    filled = (row for row in layout.rows if at < len(row.cells) and row.cells[at] != "")
    cells = (row.cells[at] for row in filled if not (row.is_aside or is_empty(row.cells[at])))
    return list(map(cell_text, islice(cells, _SAMPLE)))


def are_figures(cells: Sequence[str]) -> bool:
    return any(
        re.fullmatch(r"""[-+−'<>~≈]? ?[.,]?\d[\d.,/:' ]*(?:[eE][-+]?\d+)?\D{0,10}1?|=.+""", c) for c in cells
    )


def understand(
    layout: TableLayout, schema: Schema, corrections: Sequence[tuple[str, str]], name: str
) -> tuple[list[Column], list[str]]:
    """The columns, and the problems that keep the table from being read."""
    written = "".join(text for heading in layout.headings for text in heading.texts)
    one_case = schema.makers and written in (written.upper(), written.lower())
    options = [_options(layout, at, schema, one_case) for at in range(len(layout.headings))]
    _bore_before_outside(layout, options, schema)
    found = [each[0] if each else None for each in options]
    columns = [_column(at, *pair) for at, pair in enumerate(zip(layout.headings, found, strict=True))]
    headers = [column.header for column in columns]
    columns = [replace(column, repeated=headers.count(column.header) > 1) for column in columns]
    for header, choice in corrections:
        at = _find_column(header, columns, layout, name)
        columns[at] = _corrected(columns[at], layout.headings[at], choice, schema)
    # In a stock list, 'Unit' is what the part is sold by.
    of_units = [c for c in columns if not (c.field or c.chosen or schema.makers) and _holds_units(c, layout)]
    columns = [_with_unit(column, of_units, layout, schema) for column in columns]
    problems = _one_column_each(columns, found, layout, schema, name)
    return columns, problems + [text for column in columns if (text := _wrong_unit(column, schema))]


def _options(layout: TableLayout, at: int, schema: Schema, one_case: bool) -> list[Match]:
    heading = layout.headings[at]
    if schema.own and re.match(schema.own, " ".join(heading.texts)):
        return []

    def holds(match: Match) -> bool:
        field, name = schema.by_key[match.name.key], match.name
        if name.other_case and field.strict and not one_case:
            return False
        if not match.fits:  # C (mm) is a width, and Grease (g) no speed
            refused = field.dimension is not None and match.unit.lower() in field.dimension.refusals
            is_other = schema.makers and is_unit(match.unit) and not refused
            foreign = name.needs_unit or is_other or not field.has_units
            return not foreign and are_figures(first_cells(layout, at))
        if name.needs_unit and not (match.unit or unit_in(heading.unit_to_the_left, field)):
            return False
        if name.vague or name.needs_unit:
            return field.suits is None or field.suits(first_cells(layout, at))
        return True

    # A vague name that the cells bear out is surer than one that nothing tests.
    held = filter(holds, matches(heading.parts, schema))
    return sorted(held, key=lambda m: m.name.vague and schema.by_key[m.name.key].suits is None)


def _bore_before_outside(layout: TableLayout, options: list[list[Match]], schema: Schema) -> None:
    """Tell d from D in a header row put into one case: the bore comes first, and is checked later."""
    both = [at for at, each in enumerate(options) if len(each) == 2 and _symbols(each, schema) == {"d", "D"}]
    if len(both) == 2 and layout.headings[both[0]].texts == layout.headings[both[1]].texts:
        for at, symbol in zip(both, "dD", strict=True):
            options[at] = [match for match in options[at] if symbol in _symbols([match], schema)]


def _symbols(found: list[Match], schema: Schema) -> set[str]:
    return {symbol for match in found for symbol in schema.by_key[match.name.key].symbols} & {"d", "D"}


def _column(at: int, heading: ColumnHeading, match: Match | None) -> Column:
    texts = heading.texts
    whole = heading.prefix + " ".join(texts)
    if match is None:
        below = texts[-1] if texts[1:] and is_unit(texts[-1]) else ""
        return Column(at, whole.removesuffix(below).strip(), below=below, whole_header=whole)
    header = heading.prefix + " ".join(heading.parts[part].text for part in match.used)
    below = match.unit if match.unit_from == "below" else ""
    note = _UNIT_NOTES[match.unit_from]
    return Column(at, header, match.name.key, match.unit, note, False, match.name.vague, below, whole)


def columns_headed(header: str, columns: list[Column], layout: TableLayout) -> list[Column]:
    """The columns that a correction means: by place or header, as written or in any case and spacing."""
    if placed := [column for column in columns if column.key == header]:
        return placed
    spellings: list[list[Sequence[str]]] = [
        [(c.header, c.whole_header) for c in columns],
        [heading.texts for heading in layout.headings],
    ]
    for same in (str, lambda text: normalise(text).casefold(), lambda text: squeezed(text).casefold()):
        for texts in spellings:
            if found := [c for c in columns if same(header) in filter(None, map(same, texts[c.index]))]:
                return found
    return []


def _find_column(header: str, columns: list[Column], layout: TableLayout, name: str) -> int:
    found = columns_headed(header, columns, layout)
    if len(found) > 1:
        keys = " or ".join(column.key for column in found)
        raise InputError(
            f"{name}: several columns are headed {quoted(header)}. Name one by its place: {keys}."
        )
    if not found:
        headers = ", ".join(column.title for column in columns[:40])
        raise InputError(f"{name}: no column is headed {quoted(header)}. The headers are {headers}.")
    return found[0].index


def field_named(text: str, schema: Schema) -> Field | None:
    """The field that a correction names, by its key or by any header of it."""
    names = sorted(names_in(text, schema))
    return schema.by_key.get(text) or (schema.by_key[names[0].key] if names else None)


def _corrected(column: Column, heading: ColumnHeading, choice: str, schema: Schema) -> Column:
    name, _, unit = (part.strip() for part in choice.partition(":"))
    if name.lower() in ("", IGNORE):
        return replace(column.unread("as you asked"), chosen=True)
    if not (field := field_named(name, schema)):
        keys = [key for key in schema.by_key if "." not in key]
        listed = f"The fields are {', '.join(keys)} and" if len(keys) < 40 else "Give a case key, or"
        raise InputError(f"{quoted(name)} is not a field.{did_you_mean(name, keys)} {listed} {IGNORE}.")
    if unit and not (field.loose or (field.has_units and fits(unit, field))):
        choices = ", ".join(field.units) or "no unit"
        raise InputError(f"{quoted(unit)} is not a unit of {field.key}, which takes {choices}.")
    # A lone letter that is the whole header is a symbol: N for a speed, T for a load.
    texts = [part.text for part in reversed(heading.parts) if len(heading.parts) > 1 or len(part.text) > 1]
    stated = next(filter(None, (unit_in(text, field) for text in texts)), "")
    # A unit that is not understood must not give way to an assumed one.
    strange = re.search(r"[(\[]([^()\[\]]+)[)\]]$", normalise(column.header))
    stated = stated or column.below or (strange[1] if strange and is_unit(strange[1]) else "")
    note = "as you asked" if unit else ""
    unit = (unit or stated) if field.has_units else ""
    return replace(column, field=field.key, unit=unit, note=note, chosen=True, vague=False)


def _holds_units(column: Column, layout: TableLayout) -> bool:
    is_headed_so = not column.header or re.search(wordings()["unit_column"], column.header, re.IGNORECASE)
    cells = first_cells(layout, column.index) if is_headed_so else []
    return bool(cells) and 2 * sum(map(is_unit, cells)) >= len(cells)


def _with_unit(column: Column, of_units: list[Column], layout: TableLayout, schema: Schema) -> Column:
    """Find a unit for a column that has none: in a column of units, its neighbour's, or a title's."""
    field = schema.by_key.get(column.field)
    if field is None or field.dimension is None or not field.has_units or column.unit:
        return column
    for other in sorted(of_units, key=lambda other: (other.index < column.index, other.index)):
        # Further off, a letter may be the plant's unit F.
        cells = first_cells(layout, other.index)
        if any(
            is_unit(c) and fits(c, field) and (c[1:] or c == "N" or other.index == column.index + 1)
            for c in cells
        ):
            return replace(column, units_at=other.index)
    if unit := unit_in(layout.headings[column.index].unit_to_the_left, field):
        return replace(column, unit=unit, note=_UNIT_NOTES["below"], below=unit)
    usual = {scale_of(unit, field.dimension) for unit in field.units} - {None}
    stated = {
        scale: bare(unit)
        for title in layout.titles
        for unit in _UNIT_IN_A_TITLE.findall(normalise(title))
        if (len(unit) > 1 or unit == "N") and (scale := scale_of(unit, field.dimension)) in usual
    }
    if len(stated) == 1:
        (unit,) = stated.values()
        return replace(column, unit=unit, note="from the title", below=unit)
    return column


def _one_column_each(
    columns: list[Column], found: list[Match | None], layout: TableLayout, schema: Schema, name: str
) -> list[str]:
    """Leaves each field in one column. Returns the problems where that takes a choice."""

    def likelihood(column: Column) -> tuple[object, ...]:
        match, suits = found[column.index], schema.by_key[column.field].suits
        if column.chosen or match is None:
            return (False,)
        unsuited = bool(suits and not suits(first_cells(layout, column.index)))
        return True, unsuited, not match.fits, match.name[:3]

    problems = []
    for field in schema.fields:
        rivals = [column for column in columns if column.field == field.key]
        if len(rivals) < 2:
            continue
        first, *others = sorted(rivals, key=likelihood)
        for rival in others:
            if rival.chosen:
                raise InputError(f"{name}: {first.title} and {rival.title} are both set to {field.key}.")
            # A vague header that loses is left to `doubts`: beside 'Limiting speed', what is 'Speed'?
            columns[rival.index] = rival.unread("" if rival.vague else f"{first.title} gives {field.key}")
            twins = (rival.header, rival.unit) == (first.header, first.unit)
            if not (first.chosen or field.any_one) and (twins or not (schema.makers or rival.vague)):
                columns[rival.index] = rival.unread(f"{first.title} gives {field.key}")
                clash = (
                    f"columns {first.key} and {rival.key} are both headed {quoted(first.header)}"
                    if twins
                    else f"{first.title} and {rival.title} both give {field.key}"
                )
                problems.append(
                    f"{clash}. Say what each is, or leave one out, as in {rival.correction(IGNORE)}."
                )
    return problems


def _wrong_unit(column: Column, schema: Schema) -> str:
    field = schema.by_key.get(column.field)
    if field is None or field.dimension is None or not column.unit or fits(column.unit, field):
        return ""
    return (
        f"{column.title}: {quoted(column.unit)} {not_a_unit(column.unit, field.dimension)}. "
        f"If the column is {field.key}, give its unit with {column.correction(f'{field.key}:UNIT')}; "
        f"if not, use {column.correction(IGNORE)}."
    )
