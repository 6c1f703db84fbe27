"""The catalogue in use: the built-in bearings, the stored imports and any one-off tables."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from wizard.basics.errors import InputError
from wizard.basics.files import file_stamp
from wizard.catalogue.designations.decode import spelling_key
from wizard.catalogue.designations.ordering import clearance_class
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.given import GivenTable, builtin_rows, variant_keys
from wizard.catalogue.lookup import remember_clearances
from wizard.catalogue.stored import ROLLING_SHELF
from wizard.model.bearing_table import BearingTable
from wizard.tables.corrections import Corrections, TableFile

if TYPE_CHECKING:
    from wizard.catalogue.importing.preview import Preview


class _Version(NamedTuple):
    """A file as it is now, so that a change to it misses the cache."""

    path: Path
    stamp: tuple[int, ...]
    corrections: Corrections


def active_catalogue(
    files: "Sequence[Path | TableFile | GivenTable]" = (), *, only: Sequence[str] | bool = False
) -> BearingTable:
    """The rolling bearings to choose from. `files` are used once; a preview's `accepted()` may stand for one.

    `only=True` is those files alone or, with none, the stored tables alone. A list of names is those stored
    tables, with the files. Where tables share a designation, a file wins, and then the latest import.
    """
    stored = ROLLING_SHELF.chosen(only, beside_files=bool(files))
    if not stored and not files:
        if only:
            raise InputError(
                "No table is imported, so there is none to use alone. Import one, or give --catalogue FILE."
            )
        return builtin_catalogue()
    once = tuple(file if isinstance(file, GivenTable) else _version(file) for file in files)
    return _assembled(once, tuple(map(_version, stored)), bool(only))


def previewed(file: Path | TableFile) -> "Preview[GivenTable]":
    """The reading of a table that is used once. It is not read again until it changes."""
    return _previewed(_version(file))


def _version(file: Path | TableFile) -> _Version:
    path, corrections = file if isinstance(file, TableFile) else TableFile(Path(file))
    return _Version(path, file_stamp(path), corrections)


@lru_cache(maxsize=4)
def _assembled(
    once: tuple[_Version | GivenTable, ...], stored: tuple[_Version, ...], alone: bool
) -> BearingTable:
    tables = [file if isinstance(file, GivenTable) else _previewed(file).accepted() for file in once]
    tables += ROLLING_SHELF.latest_first(file.path for file in stored)
    parts, clearances = [], []
    names: set[str] = set()
    displaced = np.zeros(len(builtin_catalogue()), dtype=bool)
    for table in tables:
        new = np.ones(len(table), dtype=bool)
        if len(tables) > 1:
            keys = list(map(spelling_key, table.columns["designation"].tolist()))
            new = np.array([key not in names for key in keys], dtype=bool)
            names.update(keys)
        parts.append(table.bearings.take(new))
        clearances.append(table.columns["clearance"][new])
        if not alone:
            same = set(variant_keys(table.bearings.take(table.columns["standard"])))
            displaced[[row for key, row in builtin_rows().items() if key in same]] = True
    if not alone:
        displaced |= _named_alike(parts)
        parts.insert(0, builtin_catalogue().take(~displaced))
        clearances.insert(0, np.full(len(parts[0]), "", dtype=object))
    catalogue = BearingTable.joined(parts)
    named = np.concatenate(clearances).tolist()
    classes = {suffix: clearance_class(suffix) for suffix in set(named)}
    remember_clearances(catalogue, np.array([classes[suffix] for suffix in named], dtype=object))
    return catalogue


def _named_alike(parts: list[BearingTable]) -> np.ndarray:
    """Built-in rows whose very name an import has, even where it reads as another variant."""
    names = {name for part in parts for name in part.designation.tolist()}
    return np.array([name in names for name in builtin_catalogue().designation.tolist()], dtype=bool)


@lru_cache(maxsize=8)
def _previewed(file: _Version) -> "Preview[GivenTable]":
    from wizard.catalogue.importing.rolling import preview_table

    return preview_table(file.path, file.corrections)
