"""A [bearing] table that says what to choose from, such as a type and series, and describes no one part."""

import re
from typing import Any

import numpy as np

from wizard.basics.errors import InputError, quoted
from wizard.catalogue.query import Filters, filtered
from wizard.mechanics.arrays import Flags
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Draft, GivenBearing
from wizard.model.type_names import type_name

_COLUMNS = {"bore": "d", "outside_diameter": "D", "width": "B", "contact_angle": "contact_angle"}
NARROWING_KEYS = ("series", "design", "seal", *_COLUMNS)
_SIZE_MATCH = 0.011  # mm; so that 1.378 in is 35 mm
_ANGLE_MATCH = 0.5  # degrees


def is_a_part(table: GivenBearing) -> bool:
    """Whether the table gives a designation or a rating, and so describes one part to check."""
    return bool(table.designation or table.dynamic_rating or table.c90 or table.static_rating)


def narrowing_of(case: Draft) -> GivenBearing | None:
    return case.bearing if case.bearing and not is_a_part(case.bearing) else None


def narrowed_answers(case: Draft) -> dict[str, Any]:
    """The case keys that the table settles, for the rules to see."""
    table = narrowing_of(case)
    found = {key: getattr(table, key) for key in ("bore", "seal")} if table else {}
    return {key: value for key, value in found.items() if value and getattr(case, key) is None}


def asked_types(case: Draft) -> tuple[str, ...] | None:
    table = narrowing_of(case)
    return (table.type,) if table and table.type else case.types


def narrowed_rows(case: Draft, catalogue: BearingTable) -> Flags:
    """The rows that have the table's series, design, seal, sizes and contact angle."""
    wanted = np.ones(len(catalogue), dtype=bool)
    if not (table := narrowing_of(case)):
        return wanted
    _require_agreement(case, table)
    for key in ("design", "seal"):
        if word := getattr(table, key):
            wanted &= getattr(catalogue, key) == word
    for key, column in _COLUMNS.items():
        if value := getattr(table, key):
            within = _ANGLE_MATCH if key == "contact_angle" else _SIZE_MATCH
            wanted &= np.abs(getattr(catalogue, column) - value) <= within
    if table.series and table.type:
        wanted &= _series_of_type(catalogue, table.type, table.series)
    return wanted


def rows_of_series(catalogue: BearingTable, series: str) -> Flags:
    """The rows of a series. "6200" and "62xx" are series 62, and "22" takes in NU 22 and NJ 22."""
    variants = [catalogue.variants[index] for index in np.unique(catalogue.variant_index)]
    name = re.sub(r"(?i)series", "", series).strip()
    for spelling in (name, re.sub(r"(?i)(00|xx|\.\.)$", "", name)):
        found = {variant.series for variant in variants if spelling and variant.series_digits == spelling}
        if found := found | set(filtered(catalogue, Filters(series=[spelling])).series.tolist()):
            return np.isin(catalogue.series, list(found))
    return np.zeros(len(catalogue), dtype=bool)


def _series_of_type(catalogue: BearingTable, bearing_type: str, series: str) -> Flags:
    rows = catalogue.type == bearing_type
    alike = catalogue.take(rows)
    rows[rows] = rows_of_series(alike, series)
    if rows.any():
        return rows
    listed = ", ".join(sorted(set(alike.series.tolist()) - {""})) or "none"
    raise InputError(
        f"bearing.series: the catalogue in use has no {type_name(bearing_type).lower()} bearing of series "
        f"{quoted(series)}. Its series of that type are: {listed}."
    )


def _require_agreement(case: Draft, table: GivenBearing) -> None:
    if case.types and table.type not in case.types:
        raise InputError(f"bearing.type: {table.type} is not among the case's types. Leave one of them out.")
    if case.seal and table.seal not in (None, case.seal):
        raise InputError(f"bearing.seal: {table.seal} is not the case's seal, {case.seal}. Leave one out.")
    if case.bore and table.bore and abs(case.bore - table.bore) > _SIZE_MATCH:
        raise InputError(
            f"bearing.bore: {table.bore:g} mm is not the case's bore, {case.bore:g} mm. Leave one out."
        )
