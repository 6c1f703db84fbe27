"""The built-in catalogue: generic bearings, and the textbook's published ones in their places."""

from functools import cache

import numpy as np

from wizard.basics.precomputed import precomputed
from wizard.basics.resources import knowledge_toml
from wizard.catalogue.generic.estimate import completed_columns
from wizard.catalogue.generic.listing import listing
from wizard.catalogue.generic.parameters import Parameters
from wizard.catalogue.generic.published import with_published_rows
from wizard.mechanics.rolling.ratings import FACTORS
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable


@cache
def builtin_catalogue() -> BearingTable:
    """Each closure, contact angle, pairing and bore form of a size is a row of its own."""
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
