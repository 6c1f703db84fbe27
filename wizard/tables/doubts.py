"""Columns that are left unread, but look as if the answer depends on them."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from wizard.tables.columns import Column, are_figures, first_cells
from wizard.tables.corrections import IGNORE
from wizard.tables.headers import is_unlike, splits, words_of
from wizard.tables.layout import Layout
from wizard.tables.looks import DESIGNATION, is_the_users_own, looks_of, plain
from wizard.tables.schema import Field, Schema, wordings

_LIKELY, _SURE = 0.8, 0.85  # likeness of a misspelt word to the right one


def doubts(columns: list[Column], layout: Layout, schema: Schema) -> tuple[list[str], list[str]]:
    """The problems, which stop the run, and the warnings."""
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


def _lacks_a_column(field: Field, read: dict[str, Column], layout: Layout) -> bool:
    """A column of designations that do not decode may be the wrong one."""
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
    """A correction is spelt out only for a bearing number. A wrong guess at a figure would do harm."""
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
    """Figures under no header may belong to the header on their left, once merged across both."""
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
