"""The built-in catalogue: generic bearings, and the textbook's published ones in their places."""

from functools import cache
from math import nan

import numpy as np

from wizard.basics.precomputed import precomputed
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.catalogue.designations.basic import our_suffixes
from wizard.catalogue.generic.estimate import completed_columns, significant
from wizard.catalogue.generic.listing import listing
from wizard.catalogue.generic.parameters import Parameters
from wizard.catalogue.generic.series import set_size, set_speed_share
from wizard.mechanics.rolling.ratings import FACTORS, set_rating_factor
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable

_SPEED_COLUMN = {"open": "oil", "shield": "grease", "low_friction_seal": "grease", "contact_seal": "contact"}
_CHANGED = ("designation", "basic_designation", "C", "C0", "f0", "limiting_speed", "rating_source", "origin")


@cache
def builtin_catalogue() -> BearingTable:
    """The built-in bearings. Each closure, contact angle, pairing and bore form has a row of its own."""
    return BearingTable(
        precomputed("catalogue", lambda: _rated(with_published_rows(listing()), None).columns())
    )


def generic_catalogue(parameters: Parameters | None = None) -> BearingTable:
    """The same rows in the same order, all with generic ratings: what the calibration measures."""
    return _rated(listing(), parameters)


def _rated(table: BearingTable, parameters: Parameters | None) -> BearingTable:
    columns = completed_columns(table, parameters)
    # A generic row's source already says that its figures are estimates; only a doubtful width needs naming.
    doubtful = np.where(table.lookup(_has_spacers), "B", "").astype(object)
    columns["estimated"] = np.where(table.rating_source == "generic", doubtful, columns["estimated"])
    return table.replaced(**columns)


def _has_spacers(variant: Variant) -> bool:
    return variant.design in knowledge_toml(FACTORS)["pairs"]["with_spacers"].get(variant.type, ())


def with_published_rows(table: BearingTable) -> BearingTable:
    """The listing, with the textbook's name, ratings and speed in every variant of a published size."""
    published = {
        (row["series"], float(row["d"]), float(row["angle"] or 0)): row
        for row in knowledge_csv("catalogue/published.csv")
    }
    columns = {name: getattr(table, name).copy() for name in _CHANGED}
    angles = np.nan_to_num(table.contact_angle)
    sizes = zip(table.series.tolist(), table.d.tolist(), angles.tolist(), strict=True)
    for at, size in enumerate(sizes):
        if size in published:
            variant = (table.designation[at], table.basic_designation[at], table.type[at], table.seal[at])
            for name, value in zip(_CHANGED, _figures(published[size], *variant), strict=True):
                columns[name][at] = value
    return table.replaced(**columns | {"C": significant(columns["C"], 3)})


def _figures(
    row: dict[str, str], designation: str, basic: str, bearing_type: str, seal: str
) -> tuple[object, ...]:
    """A value for each of the changed fields."""
    count = set_size(bearing_type)
    suffix = designation.removeprefix(basic + our_suffixes()["angle"].get(row["angle"], ""))
    origin = f"Machine design textbook, ch. 5, table {row['table']} (NSK)"
    return (
        row["name"] + suffix,
        row["name"].split()[0],
        float(row["C"]) * set_rating_factor(count, ball=True),
        float(row["C0"]) * count,
        float(row["f0"] or nan),
        float(row[_SPEED_COLUMN[seal]] or nan) * set_speed_share(count),
        "published",
        origin + (", combined as a pair by ISO 281" if count > 1 else ""),
    )
