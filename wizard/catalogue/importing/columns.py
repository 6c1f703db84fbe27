"""The fields of a table of rolling bearings, and what every table's designations and ratings must be."""

import re
from collections.abc import Sequence

from wizard.basics import units
from wizard.basics.errors import InputError, quoted
from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.decode import try_decode
from wizard.tables.reading import Table
from wizard.tables.schema import Schema, described
from wizard.tables.units import MASS

_DIMENSIONS = {
    "length": units.LENGTH,
    "force": units.FORCE,
    "speed": units.SPEED,
    "mass": MASS,
    "angle": units.ANGLE,
    "number": units.NUMBER,
}
_MONTH = "(?:jan|feb|mar|mär|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)"
_SPOILT = re.compile(
    r"(?P<number>\d(?:[.,]\d+)?E\+\d+)"
    r"|(?:\d{4}([-/.])(?:0[1-9]|1[0-2])\2[0-3]\d|[0-3]?\d([-/.])[0-3]?\d\3\d{4})(?: [\d:]+)?"  # not 6203-5/8
    rf"|\d\d?[-. ]+{_MONTH}(?:[-. ]+\d{{2,4}})?|{_MONTH}[-. ]\d{{2,4}}",
    re.IGNORECASE,
)


def are_designations(cells: Sequence[str]) -> bool:
    """Whether half of them or more decode. A decimal is a figure, though 625.5 starts like a bearing."""
    named = sum(
        not re.fullmatch(r"\d+[.,]\d*[1-9]\d*", cell) and try_decode(cell) is not None for cell in cells
    )
    return bool(cells) and 2 * named >= len(cells)


def _are_k_factors(cells: Sequence[str]) -> bool:
    return bool(cells) and all(re.fullmatch(r"[0-3][.,]\d{1,3}|[1-3]", cell) for cell in cells)


ROLLING_TABLE = Schema(
    tuple(
        described(
            key,
            about,
            dimension=_DIMENSIONS.get(about.get("quantity")),
            suits={"designation": are_designations, "K": _are_k_factors}.get(key),
        )
        for key, about in knowledge_toml("import/columns.toml").items()
    ),
    makers=True,
)


def require_unspoilt(designation: str) -> None:
    """Refuse what a spreadsheet makes of 6205E3 or 6205-2."""
    if not (spoilt := _SPOILT.fullmatch(designation)):
        return
    became = "a number" if spoilt["number"] else "a date"
    raise InputError(
        f"the spreadsheet has made the designation {became}, {quoted(designation)}. "
        "Format the column as text, and type it again."
    )


def require_iso_rating(table: Table, rating: str, c90: str) -> None:
    """Add a problem where a C90 is read as C, even by a correction: it gives a ninetieth of the life."""
    column = table.read.get(rating)
    if column and re.search(r"(?i)c\W*90\b|\b90 ?(?:mi|m\b|x|×)", column.whole_header.replace("_", " ")):
        table.problems.append(
            f"{column.title} is a rating for 90 million revolutions, and {rating} is for one million. "
            f"Have it converted, with {column.correction(c90)}."
        )
