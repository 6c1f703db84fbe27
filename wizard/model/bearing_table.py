"""Many bearings as columns, so that each formula takes a whole catalogue in one call."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import MISSING, fields
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wizard.model.bearing import Bearing, Variant

_FIELDS = {field.name: field for field in fields(Bearing)}


class BearingTable:
    """A list of bearings. Each field of `Bearing`, and `dm`, is an attribute holding one read-only array."""

    def __init__(self, columns: Mapping[str, ArrayLike]) -> None:
        """A column may be one value for all rows; one left out takes `Bearing`'s default."""
        if unknown := columns.keys() - _FIELDS.keys():
            raise TypeError(f"Not fields of a bearing: {sorted(unknown)}")
        count = len(np.asarray(columns["d"]))
        self._columns: dict[str, NDArray[Any]] = {}
        for name, field in _FIELDS.items():
            given = columns[name] if field.default is MISSING else columns.get(name, field.default)
            dtype: Any = object if field.type is str else field.type
            self._columns[name] = np.broadcast_to(np.asarray(given, dtype=dtype), count)
        self._columns["dm"] = (self.d + self.D) / 2
        codes: dict[tuple[str, ...], int] = {}
        keys = zip(self.type, self.series, self.design, self.seal, strict=True)
        self._columns["variant_index"] = np.array([codes.setdefault(k, len(codes)) for k in keys], dtype=int)
        self.variants = [Variant(*key) for key in codes]
        self._lookups: dict[Callable[..., Any], NDArray[Any]] = {}
        self._parent: tuple[BearingTable, NDArray[np.intp]] | None = None
        self._count = count

    @classmethod
    def of(cls, bearings: Sequence[Bearing]) -> "BearingTable":
        return cls({name: [getattr(bearing, name) for bearing in bearings] for name in _FIELDS})

    @classmethod
    def joined(cls, tables: Sequence["BearingTable"]) -> "BearingTable":
        return cls({name: np.concatenate([getattr(table, name) for table in tables]) for name in _FIELDS})

    def __getattr__(self, name: str) -> NDArray[Any]:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._columns:
            if self._parent is None:
                raise AttributeError(name)
            parent, rows = self._parent
            self._columns[name] = getattr(parent, name)[rows]
        return self._columns[name]

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Bearing]:
        for values in zip(*(getattr(self, name).tolist() for name in _FIELDS), strict=True):
            yield Bearing(**dict(zip(_FIELDS, values, strict=True)))

    def row(self, index: int) -> Bearing:
        return Bearing(**{name: getattr(self, name).item(index) for name in _FIELDS})

    def take(self, rows: ArrayLike) -> "BearingTable":
        """The rows of a mask or a list of indices. Columns are copied only when they are read."""
        chosen = np.asarray(rows)
        indices = np.flatnonzero(chosen) if chosen.dtype == bool else chosen.astype(np.intp)
        part = object.__new__(BearingTable)
        part._columns, part._parent, part._count = {}, (self, indices), len(indices)
        part.variants, part._lookups = self.variants, self._lookups
        return part

    def columns(self) -> dict[str, ArrayLike]:
        return {name: getattr(self, name) for name in _FIELDS}

    def replaced(self, **columns: ArrayLike) -> "BearingTable":
        return BearingTable(self.columns() | columns)

    def lookup(self, by_variant: Callable[[Variant], Any]) -> NDArray[Any]:
        """`by_variant` of each row: a number, a word, or a tuple of numbers (which gives a 2-D array).

        It runs once per variant and is remembered, so pass a module-level function, never a lambda.
        """
        return self.per_variant(by_variant).take(self.variant_index, axis=0)

    def of_type(self, test: Callable[[str], bool]) -> NDArray[np.bool_]:
        """Which rows are of a type that passes a test, such as `is_ball`. Never pass a lambda."""
        if test not in self._lookups:
            self._lookups[test] = np.array([test(variant.type) for variant in self.variants], dtype=bool)
        return self._lookups[test].take(self.variant_index)

    def per_variant(self, by_variant: Callable[[Variant], Any]) -> NDArray[Any]:
        """As `lookup`, with one entry for each of `variants`, which `variant_index` points into."""
        if by_variant not in self._lookups:
            self._lookups[by_variant] = np.array([by_variant(variant) for variant in self.variants])
        return self._lookups[by_variant]
