"""What a user says of a table that would otherwise be misread or refused."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from wizard.basics.errors import InputError, quoted

IGNORE = "ignore"


@dataclass(frozen=True)
class Corrections:
    # A header, or #3 for the third column; and "FIELD", "FIELD:UNIT" or "ignore". A later one wins.
    columns: tuple[tuple[str, str], ...] = ()
    sheet: str | None = None
    decimal: str | None = None  # "." or ","


AS_IT_IS = Corrections()


class TableFile(NamedTuple):
    path: Path
    corrections: Corrections = AS_IT_IS


def column_corrections(texts: Iterable[str]) -> tuple[tuple[str, str], ...]:
    """Each header with its choice, from texts as --column takes them."""
    pairs = []
    for text in texts:
        header, equals, choice = text.rpartition("=")
        if not (equals and header.strip()):
            raise InputError(
                f"--column {quoted(text)}: write HEADER=FIELD, HEADER=FIELD:UNIT or HEADER=ignore."
            )
        pairs.append((" ".join(header.split()), choice.strip()))
    return tuple(pairs)
