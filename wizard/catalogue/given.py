"""A user's table as they gave it, and the same table with its gaps filled."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.catalogue.designations.basic import size_name
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.generic.estimate import completed_columns
from wizard.model.bearing import Variant, single_type
from wizard.model.bearing_table import BearingTable

WORDS = ("designation", "basic_designation", "type", "series", "design", "seal", "clearance")
FLAGS = ("tapered_bore", "one_side", "standard")
FIGURES = (
    *("d", "D", "B", "C", "C0", "Cu", "contact_angle", "f0", "e", "Y", "Y0", "Y1", "Y2", "kr", "A"),
    *("reference_speed", "limiting_speed", "mass", "pressure_centre", "chamfer"),
    *("shaft_abutment", "housing_abutment", "price", "stock"),
)
KEPT = (*WORDS, *FLAGS, *FIGURES)
_OF_A_BEARING = frozenset(KEPT) - {"clearance", "one_side", "standard"}

Columns = dict[str, NDArray[Any]]
VariantKey = tuple[str, str, str, str, bool, float]


@dataclass(frozen=True, eq=False)
class GivenTable:
    name: str
    columns: Columns  # each of KEPT; NaN where the user gave nothing

    def __len__(self) -> int:
        return len(self.columns["d"])

    @cached_property
    def bearings(self) -> BearingTable:
        table = bare_table(self.columns, rating_source="imported", origin=self.name)
        table = _with_builtin_ratings(table)
        columns = completed_columns(table)
        # Closed on one side, it has the closure's speed limit but needs protecting like an open one.
        columns["seal"] = np.where(self.columns["one_side"], "open", table.seal)
        names = table.basic_designation.tolist()
        columns["basic_designation"] = np.array(list(map(_printed_names().get, names, names)), dtype=object)
        return table.replaced(**columns)


def bare_table(columns: Columns, **more: Any) -> BearingTable:
    """The columns that describe a bearing, as a table with no gap filled."""
    return BearingTable({name: v for name, v in columns.items() if name in _OF_A_BEARING} | more)


def _names_its_angle(variant: Variant) -> bool:
    return single_type(variant.type) == "angular_contact_ball"


def variant_keys(table: BearingTable) -> list[VariantKey]:
    """A key for each row, equal for the same bearing whatever its maker, cage or spelling."""
    angle = np.where(table.lookup(_names_its_angle), np.rint(table.contact_angle), 0.0)
    parts = (table.basic_designation, table.type, table.design, table.seal, table.tapered_bore, angle)
    return list(zip(*(part.tolist() for part in parts), strict=True))


@cache
def builtin_rows() -> dict[VariantKey, int]:
    return {key: row for row, key in enumerate(variant_keys(builtin_catalogue()))}


@cache
def _printed_names() -> dict[str, str]:
    """61905 -> 6905, where the built-in catalogue has that spelling."""
    table = builtin_catalogue()
    return {
        size_name(name): name for name in set(table.basic_designation[table.rating_source == "published"])
    }


def builtin_twins(table: BearingTable, *, any_variant: bool = False) -> NDArray[np.intp]:
    """Each row's place in the built-in catalogue, or -1.

    With `any_variant`, a row that is not listed gets one of the same size, which has the same d and D.
    """
    rows, printed = builtin_rows(), _printed_names()
    sizes = {key[:2]: row for key, row in reversed(rows.items())} if any_variant else {}
    keys = [(printed.get(key[0], key[0]), *key[1:]) for key in variant_keys(table)]
    return np.array([rows.get(key, sizes.get(key[:2], -1)) for key in keys], dtype=np.intp)


def _with_builtin_ratings(table: BearingTable) -> BearingTable:
    """A list with no ratings takes the built-in bearing's, published or generic, marked as estimates."""
    rows = np.flatnonzero(np.isnan(table.C) & np.isnan(table.C0))
    if not len(rows):
        return table
    twins = builtin_twins(table.take(rows))
    rows, twin = rows[twins >= 0], builtin_catalogue().take(twins[twins >= 0])
    same = (twin.d == table.d[rows]) & (table.D[rows] == twin.D) & (table.B[rows] == twin.B)
    rows, twin = rows[same], twin.take(same)
    columns = {name: getattr(table, name).copy() for name in ("C", "C0", "limiting_speed", "estimated")}
    no_speed = np.isnan(table.limiting_speed[rows])
    columns["C"][rows], columns["C0"][rows] = twin.C, twin.C0
    columns["limiting_speed"][rows[no_speed]] = twin.limiting_speed[no_speed]
    columns["estimated"][rows] = np.where(no_speed, "C C0 limiting_speed", "C C0")
    return table.replaced(**columns)
