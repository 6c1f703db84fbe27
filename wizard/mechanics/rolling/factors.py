"""Read the constants of knowledge/factors and spread them over a table of bearings."""

from collections.abc import Callable, Mapping, Sequence
from functools import wraps
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml
from wizard.mechanics.arrays import Array, Names, Values
from wizard.model.bearing_table import BearingTable

T = TypeVar("T")


def constants(name: str) -> dict[str, Any]:
    return knowledge_toml(f"factors/{name}.toml")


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
