"""Put the textbook's published ratings in the place of generic ones."""

from math import nan

import numpy as np

from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.catalogue.generic.estimate import significant
from wizard.mechanics.rolling.ratings import FACTORS, set_rating_factor
from wizard.model.bearing import single_type
from wizard.model.bearing_table import BearingTable

_SPEED_COLUMN = {"open": "oil", "shield": "grease", "low_friction_seal": "grease", "contact_seal": "contact"}
_CHANGED = ("designation", "basic_designation", "C", "C0", "f0", "limiting_speed", "rating_source", "origin")


def with_published_rows(table: BearingTable) -> BearingTable:
    """Every variant of a published size takes its printed name, ratings and limiting speed."""
    published = {
        (row["series"], float(row["d"]), float(row["angle"] or 0)): row
        for row in knowledge_csv("catalogue/published.csv")
    }
    columns = {name: getattr(table, name).copy() for name in _CHANGED}
    sizes = zip(
        table.series.tolist(), table.d.tolist(), np.nan_to_num(table.contact_angle).tolist(), strict=True
    )
    found = {index: published[size] for index, size in enumerate(sizes) if size in published}
    part = table.take(list(found))
    variants = zip(
        found.values(), part.designation, part.basic_designation, part.type, part.seal, strict=True
    )
    for name, values in zip(
        _CHANGED, zip(*(_figures(*variant) for variant in variants), strict=True), strict=True
    ):
        columns[name][list(found)] = values
    return table.replaced(**columns | {"C": significant(columns["C"], 3)})


def _figures(
    row: dict[str, str], designation: str, basic: str, bearing_type: str, seal: str
) -> tuple[object, ...]:
    """A value for each of the changed fields."""
    factors = knowledge_toml(FACTORS)
    count = 1 if single_type(bearing_type) == bearing_type else 2
    suffix = designation.removeprefix(basic + factors["suffixes"]["angle"].get(row["angle"], ""))
    origin = f"Machine design textbook, ch. 5, table {row['table']} (NSK)"
    return (
        row["name"] + suffix,
        row["name"].split()[0],
        float(row["C"]) * set_rating_factor(count, ball=True),
        float(row["C0"]) * count,
        float(row["f0"] or nan),
        float(row[_SPEED_COLUMN[seal]] or nan) * (factors["pairs"]["speed_factor"] if count > 1 else 1),
        "published",
        origin + (", combined as a pair by ISO 281" if count > 1 else ""),
    )
