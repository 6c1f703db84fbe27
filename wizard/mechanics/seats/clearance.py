"""Radial internal clearance before mounting and in service, and the axial clearance that follows. In µm."""

from functools import cache
from math import nan

import numpy as np

from wizard.basics.resources import knowledge_csv
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.seats.interference import Range
from wizard.mechanics.seats.tables import BY_TYPE, banded, column, constants
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import CLEARANCE_CLASSES

_COLUMNS = ("over", "up_to", *(f"{name}_{end}" for end in ("min", "max") for name in CLEARANCE_CLASSES))


@cache
def _tables() -> dict[str, Array]:
    rows: dict[str, list[list[float]]] = {}
    for row in knowledge_csv("seats/clearance.csv"):
        rows.setdefault(row["table"], []).append([float(row[name] or nan) for name in _COLUMNS])
    return {name: np.array(table).T for name, table in rows.items()}


def _table_numbers(variant: Variant) -> tuple[int, ...]:
    """For a cylindrical and for a tapered bore; -1 where there is no table."""
    names, name = list(_tables()), BY_TYPE.row(variant)["clearance"]
    return tuple(names.index(key) if key in names else -1 for key in (name, f"{name}_tapered"))


def initial_clearance(b: BearingTable) -> Range:
    """The clearance before mounting (SKF 2018, after ISO 5753-1); NaN for a bore or type that has no table.

    There is one row for each of CLEARANCE_CLASSES, and one column for each bearing.
    """
    cylindrical, tapered = b.lookup(_table_numbers).reshape(-1, 2).T
    numbers = np.where(b.tapered_bore, tapered, cylindrical)
    found = np.full((2 * len(CLEARANCE_CLASSES), len(b)), nan)
    for number, table in enumerate(_tables().values()):
        rows = np.flatnonzero((numbers == number) & (b.d > table[0, 0]) & (b.d <= table[1, -1]))
        found[:, rows] = table[2:, np.searchsorted(table[1], b.d[rows])]
    return Range(*np.split(found, 2))


def borrows_clearance(variant: Variant) -> bool:
    """Whether the clearance table is another type's, and so an estimate."""
    return bool(BY_TYPE.row(variant)["borrowed"]) or BY_TYPE.borrows(variant)


def drive_up_data(name: str, d: Values) -> Range:
    """How far to drive up a tapered bore on a solid steel shaft, by SKF's drive-up card; NaN past its bores.

    `name` is "reduction", of the clearance, or "12" or "30" for the travel in mm on that taper.
    """
    up_to = column("drive_up", "up_to")
    return Range(*(banded(up_to, column("drive_up", f"{name}_{end}"), d) for end in ("min", "max")))


def thermal_loss(difference: Values, dm: Values) -> Values:
    """The clearance lost to an inner ring ΔT kelvin warmer than the outer: Δr = 0.012·ΔT·dm (SKF 2018)."""
    return 1e3 * constants("steel")["expansion"] * difference * dm


def operating_range(initial: Range, inner_loss: Range, outer_loss: Range, thermal: Values) -> Range:
    """The clearance in service (SKF 2018, p. 184). Our judgement: scatters add as a root sum of squares."""
    mean = initial.mean - inner_loss.mean - outer_loss.mean - thermal
    half = np.sqrt(initial.width**2 + inner_loss.width**2 + outer_loss.width**2) / 2
    return Range(mean - half, mean + half)


def preload_share(operating: Range) -> Array:
    """How much of a range of clearance is preload: the share that lies below zero."""
    return np.clip(-operating.least / operating.width, 0, 1)


def row_between(operating: Array, rows: Array) -> Array:
    """Where a clearance lies among the rising clearances of a table's rows: 0.5 is between the first two.

    It goes no further than the first and the last row that are known.
    """
    gaps = np.diff(rows, axis=0)
    return np.nansum(np.clip((operating - rows[:-1]) / np.where(gaps > 0, gaps, nan), 0, 1), axis=0)


def axial_play_in_grooves(radial: Values, ball_diameter: Values) -> Values:
    """A deep groove bearing's end play, by geometry: Δa = √(4·m·Δr − Δr²), for groove centres m apart."""
    m = 1e3 * constants("clearance")["groove_offset"] * ball_diameter
    radial = np.clip(radial, 0, 2 * m)
    return np.sqrt(4 * m * radial - radial**2)


def axial_play_at_angle(radial: Values, contact_angle: Values) -> Values:
    """The end play of two opposed rows, by geometry: Δa = Δr / tan α, with α in degrees."""
    return radial / np.tan(np.radians(contact_angle))
