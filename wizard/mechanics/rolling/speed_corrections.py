"""The textbook's corrections to a catalogue's permissible speed, and its dm·n limits (section 5.2.6)."""

from dataclasses import dataclass
from functools import cache, partial
from math import inf

import numpy as np

from wizard.mechanics.arrays import Array, Flags, Names, Rows, Values, filled, ratio
from wizard.mechanics.rolling.factors import by_name, constants, each, per_table
from wizard.model.bearing import Variant, listed_as
from wizard.model.bearing_table import BearingTable


@dataclass(frozen=True, slots=True)
class SpeedCorrection:
    """Permissible speed = factor × that of a table which assumes C/P ≥ 12 and little axial load."""

    factor: Array
    f1: Array  # for load
    f2: Array  # for combined load
    in_range: Flags  # False under C/P = 5, where f1 is extrapolated, or over Fa/Fr = 2, where f2 is held


def speed_correction(b: BearingTable, P: Values, Fr: Values, Fa: Values) -> SpeedCorrection:
    """How far load and thrust lower a catalogue's permissible speed, for C/P from 5 and Fa/Fr up to 2."""
    table = constants("speed_corrections")
    load_ratio, (least, most) = ratio(b.C, P), table["load"]["range"]
    f1 = np.where(
        load_ratio >= most, 1, np.polyval(table["load"]["polynomial"], np.minimum(load_ratio, most))
    )
    f2, in_range = np.ones(len(b)), load_ratio >= least
    axial_ratio = each(b, ratio(Fa, Fr))
    listed = b.lookup(_combined_load_rows).reshape(-1, len(table["combined_load"]))
    for index, row in enumerate(table["combined_load"]):
        low, high = row["range"]
        rows = np.logical_and(listed[:, index], axial_ratio > low)
        held = np.minimum(axial_ratio[rows], high)
        f2[rows] = row["constant"] + row["linear"] * held + row["logarithmic"] * np.log(held)
        in_range[rows] &= axial_ratio[rows] <= high
    return SpeedCorrection(f1 * f2, f1, f2, in_range)


def dmn_limit(b: BearingTable, lubrication: Names) -> Array:
    """The usual limit of dm·n in mm/min; infinite for a type that table 5.13 does not list."""
    table = constants("speed_corrections")
    column = by_name(table["columns"], lubrication, "lubrication method").astype(np.intp)
    return _dmn_limits()[_dmn_row(b), column]


@cache
def _dmn_limits() -> Array:
    """A short row's last limit stands for the methods after it. The last row is for unlisted types."""
    rows = [row["limits"] for row in constants("speed_corrections")["dmn"]] + [[inf]]
    return 1e4 * np.array([np.take(row, range(max(map(len, rows))), mode="clip") for row in rows])


@per_table
def _dmn_row(b: BearingTable) -> Rows:
    rows = constants("speed_corrections")["dmn"]
    listed = b.lookup(_dmn_rows).reshape(-1, len(rows))
    first, angle = np.full(len(b), len(rows)), filled(b.contact_angle, inf)
    for index, row in reversed(list(enumerate(rows))):
        within = (row.get("largest_D", inf) >= b.D) & (angle <= row.get("largest_angle", inf))
        first[np.logical_and(listed[:, index], within)] = index
    return first


def _rows_naming(table: str, variant: Variant) -> tuple[bool, ...]:
    """Which rows of a table are for this type. One that the textbook leaves out must be `unlisted`."""
    tables = constants("speed_corrections")
    named = [row["types"] for row in tables[table]]
    key = listed_as(
        variant.type, set(tables["unlisted"][table]).union(*named), "factors/speed_corrections.toml"
    )
    return tuple(key in types for types in named)


_combined_load_rows = partial(_rows_naming, "combined_load")
_dmn_rows = partial(_rows_naming, "dmn")
