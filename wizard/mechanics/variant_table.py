"""Find each bearing's row in a table of knowledge/ that is keyed on type, series, design and seal."""

import re
from collections.abc import Iterator
from functools import cache
from math import nan
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_csv
from wizard.mechanics.arrays import Array, Rows
from wizard.model.bearing import TRAITS, Variant
from wizard.model.bearing_table import BearingTable


class VariantTable:
    """A CSV file in which the first row that matches a bearing is its row. To have none is an error."""

    def __init__(self, file: str) -> None:
        self.file = file

    def row(self, variant: Variant) -> dict[str, str]:
        return knowledge_csv(self.file)[self._index(variant)]

    def borrows(self, variant: Variant) -> bool:
        """Whether the row is that of the type which this one is `like`."""
        return _read_as(self.file, variant.type) != variant.type

    def numbers(self, b: BearingTable, *columns: str) -> Array:
        """One array per column, with NaN for a blank cell."""
        return _numbers(self.file, columns).take(self._rows(b), axis=1)

    def words(self, b: BearingTable, column: str) -> NDArray[Any]:
        words, codes = _words(self.file, column)
        return np.array(words, dtype=object)[codes[self._rows(b)]]

    def groups(self, b: BearingTable, column: str) -> Iterator[tuple[str, Rows]]:
        """Each word of a column that occurs among the bearings, with the bearings that have it."""
        words, codes = _words(self.file, column)
        present = codes[self._rows(b)]
        for code in np.bincount(present).nonzero()[0]:
            yield words[code], (present == code).nonzero()[0]

    def _rows(self, b: BearingTable) -> Rows:
        return b.lookup(self._index).astype(np.intp, copy=False)

    def _index(self, variant: Variant) -> int:
        return _first_match(self.file, variant)


@cache
def _keys(file: str) -> list[list[frozenset[str]]]:
    return [
        [frozenset(row.get(key, "").split("|")) - {""} for key in Variant._fields]
        for row in knowledge_csv(file)
    ]


@cache
def _read_as(file: str, bearing_type: str) -> str:
    named = any(bearing_type in types for types, *_ in _keys(file))
    return bearing_type if named else TRAITS[bearing_type].like or bearing_type


@cache
def _first_match(file: str, variant: Variant) -> int:
    bearing_type = _read_as(file, variant.type)
    spellings = {variant.series, variant.series_digits, re.split("[^A-Z]", variant.series)[0]}
    for index, (types, series, designs, seals) in enumerate(_keys(file)):
        if (
            (not types or bearing_type in types)
            and (not series or series & spellings)
            and (not designs or variant.design in designs)
            and (not seals or variant.seal in seals)
        ):
            return index
    raise InputError(f"knowledge/{file} has no row for the bearing type {variant.type!r}.")


@cache
def _numbers(file: str, columns: tuple[str, ...]) -> Array:
    return np.array([[float(row[column] or nan) for row in knowledge_csv(file)] for column in columns])


@cache
def _words(file: str, column: str) -> tuple[list[str], Rows]:
    cells = [row[column] for row in knowledge_csv(file)]
    words = list(dict.fromkeys(cells))
    return words, np.array([words.index(cell) for cell in cells])
