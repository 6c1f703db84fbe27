"""What an unread column looks like, by its unit, its header or its cells."""

import re
from collections.abc import Iterator, Sequence

from wizard.basics import units
from wizard.basics.numerals import normalise
from wizard.tables.columns import Column, are_figures
from wizard.tables.headers import matches, splits, words_of
from wizard.tables.layout import ColumnHeading
from wizard.tables.schema import Schema, wordings
from wizard.tables.units import MASS, is_unit, scale_of

DESIGNATION = "designation"
_ROUGH_FIGURE = re.compile(r"\D{0,8}\d[\d.,]*(?:\D{1,4}\d[\d.,]*)?\D{0,6}")  # 80-90, ca. 80
_UNIT_IN_A_CELL = re.compile(r"[-+]?[\d., ]*\d ?([^\d\s].{1,7}|N|%)")


def plain(header: str) -> str:
    """A header as the patterns of knowledge/import/words.toml take it."""
    return " ".join(words_of(normalise(header))).casefold()


def is_the_users_own(column: Column, heading: ColumnHeading, schema: Schema) -> bool:
    """Whether a column is a tag, a price, a vibration or the like; 'Load case 2 (kN)' is not."""
    if schema.own and re.match(schema.own, column.header):
        return True
    in_force = any(scale_of(unit, units.FORCE) for unit in _units(column, heading, ()))
    return not in_force and re.search(wordings()["own"], plain(column.whole_header)) is not None


def looks_of(column: Column, heading: ColumnHeading, cells: Sequence[str], schema: Schema) -> str:
    """One of the `looks` of words.toml, or ""."""
    if cells and DESIGNATION in schema.by_key and not schema.makers:
        for look, about in wordings()["looks"].items():
            if "in_a_list" in about and re.search(about["in_a_list"], plain(column.whole_header)):
                return look
    stated = [unit for unit in _units(column, heading, cells) if is_unit(unit) and unit != "A"]  # amperes
    if are_figures(cells) or any(map(_ROUGH_FIGURE.fullmatch, cells)):
        if look := _quantity(column.whole_header, stated, schema):
            return look
        # A heading further left may once have been merged over it.
        implied = [part.text for part in heading.parts if part.implied and not stated]
        if implied and (look := _quantity(implied[-1], _units_of(implied[-1]), schema)):
            return look
    has_unit = any(unit[1:] and column.whole_header.endswith((")", "]", unit)) for unit in stated)
    return DESIGNATION if not has_unit and _names_bearings(column, heading, cells, schema) else ""


def _quantity(header: str, stated: list[str], schema: Schema) -> str:
    text = plain(header)
    looks = {
        look: about
        for look, about in wordings()["looks"].items()
        if "units" in about and (about.get("always") or any(field.look == look for field in schema.fields))
        if "but" not in about or not re.search(about["but"], text)
    }
    is_mass = schema.makers or re.search(wordings()["mass"], text)  # kg and lb are units of force too
    telling = [unit for unit in stated if not (is_mass and (scale_of(unit, MASS) or unit == "t"))]
    telling = ["tf" if unit.lower() in units.FORCE.refusals else unit for unit in telling]  # any ton
    for look, about in looks.items():
        if any(scale_of(unit, getattr(units, name)) for unit in telling for name in about["units"]):
            return look
    if any(scale_of(unit, each) for unit in stated if unit[1:] for each in (units.LENGTH, units.MOMENT)):
        return ""
    for look, about in looks.items():
        if re.search(about["words"], text) or ("symbols" in about and re.search(about["symbols"], header)):
            return look
    return ""


def _names_bearings(column: Column, heading: ColumnHeading, cells: Sequence[str], schema: Schema) -> bool:
    worded = re.search(wordings()["looks"][DESIGNATION]["words"], plain(column.whole_header))
    if worded and any(re.search(r"\d\d", cell) for cell in cells):
        return True
    field = schema.by_key.get(DESIGNATION)
    if field is None or field.suits is None:
        return False
    # Under a header such as 'Model', one designation is enough.
    is_named = any(match.name.key == DESIGNATION for match in matches(heading.parts, schema))
    return field.suits(cells) or (is_named and any(field.suits([cell]) for cell in cells))


def _units_of(text: str) -> list[str]:
    return [unit for _, unit in splits(text) if unit[1:] and is_unit(unit)]


def _units(column: Column, heading: ColumnHeading, cells: Sequence[str]) -> Iterator[str]:
    """What may be a column's unit. A lone letter counts only in brackets, in a row of units, or as N."""
    for name, unit in splits(column.header):
        if re.search(r"[(\[][^)\] ]+$", name) and f"{name}/" in normalise(column.header):
            continue  # the end of another unit, as in (m3/h)
        if len(unit) > 1 or not unit.isalpha() or (name and (unit == "N" or column.header[-1] in ")]")):
            yield unit
    yield column.below
    for text in heading.texts[:-1]:
        yield from _units_of(text)
    for cell in cells[:20]:
        if found := _UNIT_IN_A_CELL.fullmatch(normalise(cell)):
            yield found[1]
