"""Browse the catalogue: filter it, and find what fits a measured size."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.units import LENGTH, parse_quantity
from wizard.catalogue.designations.basic import compact, read_basic
from wizard.model.bearing import SEALS, TYPES
from wizard.model.bearing_table import BearingTable

SOURCES = ("generic", "published", "imported")
MEASURING_TOLERANCE = 0.5  # mm: callipers on a worn bearing
_SAME = 0.005  # mm


@dataclass(frozen=True, kw_only=True)
class Filters:
    """Sizes in mm. An empty or missing filter lets every row through."""

    types: Sequence[str] = ()
    series: Sequence[str] = ()
    seals: Sequence[str] = ()
    sources: Sequence[str] = ()
    text: str = ""  # part of the designation, in any case or spacing
    bore: float | None = None
    min_bore: float | None = None
    max_bore: float | None = None
    outside_diameter: float | None = None
    max_outside_diameter: float | None = None
    width: float | None = None
    max_width: float | None = None
    in_stock: bool = False


def filtered(table: BearingTable, filters: Filters) -> BearingTable:
    """The rows that pass, by type and then by size."""
    keep = np.ones(len(table), dtype=bool)
    for column, words, valid, what in (
        (table.type, filters.types, TYPES, "a bearing type"),
        (table.seal, filters.seals, SEALS, "a seal"),
        (table.rating_source, filters.sources, SOURCES, "a source of ratings"),
    ):
        if words:
            keep &= np.isin(column, [_chosen(word, valid, what) for word in words])
    if filters.series:
        wanted = {_series_key(name) for name in filters.series}
        in_series = np.array([compact(variant.series) in wanted for variant in table.variants], dtype=bool)
        keep &= in_series[table.variant_index]
    if text := compact(filters.text):
        keep &= np.array([text in compact(name) for name in table.designation.tolist()], dtype=bool)
    for column, exact, most in (
        (table.d, filters.bore, filters.max_bore),
        (table.D, filters.outside_diameter, filters.max_outside_diameter),
        (table.B, filters.width, filters.max_width),
    ):
        if exact is not None:
            keep &= np.abs(column - exact) <= _SAME
        if most is not None:
            keep &= column <= most + _SAME
    if filters.min_bore is not None:
        keep &= table.d >= filters.min_bore - _SAME
    if filters.in_stock:
        keep &= table.stock > 0
    part = table.take(keep)
    type_order = np.array([TYPES.index(variant.type) for variant in part.variants], dtype=int)
    return part.take(np.lexsort((part.B, part.D, part.d, type_order[part.variant_index])))


def fitting(
    table: BearingTable,
    d: float | None,
    D: float | None,
    B: float | None,
    tolerance: float = MEASURING_TOLERANCE,
) -> BearingTable:
    """The bearings within `tolerance` mm of each size that is given, the closest first."""
    if tolerance < 0:
        raise InputError("The tolerance cannot be below zero.")
    if d is not None and D is not None and d >= D:
        raise InputError(
            f"The bore ({d:g} mm) must be less than the outside diameter ({D:g} mm): the order is d × D × B."
        )
    misses = [
        np.abs(column - size)
        for column, size in ((table.d, d), (table.D, D), (table.B, B))
        if size is not None
    ]
    if not misses:
        raise InputError("Give at least one of the bore, the outside diameter and the width.")
    rows = np.flatnonzero(np.max(misses, axis=0) <= tolerance + _SAME)
    return table.take(rows[np.argsort(np.sum(misses, axis=0)[rows].round(3), kind="stable")])


def parse_size(text: str) -> tuple[float | None, float | None, float | None]:
    """d, D and B from '25x52x15', '25 × 52', '?x52x15' or '1 x 2 x 1/2 in'. A last unit serves all three."""
    parts = [part.strip() for part in re.split(r"[xX×*]", text)]
    if not 2 <= len(parts) <= 3:
        raise InputError(
            f"{quoted(text)} is not a size. Write d x D x B, as in 25x52x15, with ? for one that is unknown."
        )
    unit = re.search(r'[A-Za-z"]*$', parts[-1])
    last = unit[0] if unit else ""
    sizes = [
        None
        if part in ("", "?")
        else parse_quantity(f"{part} {last}" if part[-1].isdigit() else part, LENGTH)
        for part in (*parts, "")
    ]
    return sizes[0], sizes[1], sizes[2]


def _series_key(name: str) -> str:
    """69 is series 619."""
    basic = read_basic(f"{compact(name)}04")
    return compact(basic.series if basic else name)


def _chosen(word: str, valid: Sequence[str], what: str) -> str:
    key = re.sub(r"[ -]+", "_", word.strip().lower())
    if key not in valid:
        raise InputError(
            f"{quoted(word)} is not {what}.{did_you_mean(key, valid) or ' Use ' + ', '.join(valid) + '.'}"
        )
    return key
