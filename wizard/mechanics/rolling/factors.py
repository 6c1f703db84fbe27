"""Read the tables of knowledge/factors and spread them over a table of bearings."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, wraps
from math import nan
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.mechanics.arrays import Array, Names, Rows, Values
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable

T = TypeVar("T")


def constants(name: str) -> dict[str, Any]:
    return knowledge_toml(f"factors/{name}.toml")


class KindTable:
    """A CSV table keyed on type, series, design and seal. The first row that matches a bearing is its row."""

    def __init__(self, name: str) -> None:
        self._file = f"factors/{name}.csv"

    def numbers(self, b: BearingTable, *columns: str) -> Array:
        """One array per column, with NaN for a blank cell."""
        return _numbers(self._file, columns).take(self.rows(b), axis=1)

    def numbers_at(self, rows: Rows, *columns: str) -> Array:
        """As `numbers`, for a part of what `rows` returned."""
        return _numbers(self._file, columns).take(rows, axis=1)

    def words(self, b: BearingTable, column: str) -> NDArray[Any]:
        words, codes = _words(self._file, column)
        return np.array(words, dtype=object)[codes[self.rows(b)]]

    def groups(self, b: BearingTable, column: str) -> Iterator[tuple[str, Rows]]:
        """Each word of a column that occurs among the bearings, with the bearings that have it."""
        words, codes = _words(self._file, column)
        present = codes[self.rows(b)]
        for code in np.bincount(present).nonzero()[0]:
            yield words[code], (present == code).nonzero()[0]

    def row(self, variant: Variant) -> dict[str, str]:
        return knowledge_csv(self._file)[self._row(variant)]

    def rows(self, b: BearingTable) -> Rows:
        return b.lookup(self._row).astype(np.intp, copy=False)

    def _row(self, variant: Variant) -> int:
        return _first_match(self._file, variant)


@cache
def _keys(file: str) -> list[list[frozenset[str]]]:
    return [
        [frozenset(row.get(key, "").split("|")) - {""} for key in Variant._fields]
        for row in knowledge_csv(file)
    ]


@cache
def _first_match(file: str, variant: Variant) -> int:
    spellings = {variant.series, variant.series_digits, re.split("[^A-Z]", variant.series)[0]}
    for index, (types, series, designs, seals) in enumerate(_keys(file)):
        if (
            (not types or variant.type in types)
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


def per_table(compute: Callable[[BearingTable], T]) -> Callable[[BearingTable], T]:
    """Remember what depends only on the bearings for as long as their table lives. The result is shared."""
    known: WeakKeyDictionary[BearingTable, T] = WeakKeyDictionary()

    @wraps(compute)
    def remembered(b: BearingTable) -> T:
        if b not in known:
            known[b] = compute(b)
        return known[b]

    return remembered


def choose(options: Mapping[str, T], name: str, what: str) -> T:
    if name not in options:
        raise InputError(f"Unknown {what} {name!r}. Use one of: {', '.join(filter(None, options))}.")
    return options[name]


def by_name(options: Mapping[str, float | Sequence[float]], names: Names, what: str) -> Array:
    """The option of each name. Options of several numbers give one array per number."""
    positions = {name: index for index, name in enumerate(options)}
    values = np.array(list(options.values()), dtype=float).T
    if isinstance(names, str):
        return values[..., choose(positions, names, what)]
    words = np.asarray(names)
    codes = np.full(len(words), -1)
    # A column holds few different words, so each is sought in turn.
    while len(unread := np.flatnonzero(codes < 0)):
        word = words.item(unread[0])
        codes[words == word] = choose(positions, word, what)
    return values.take(codes, axis=-1)


def each(b: BearingTable, values: Values) -> Array:
    return np.full(len(b), values, dtype=float)
