"""The fitted parameters of the generic model. knowledge/catalogue/parameters.csv explains each."""

from functools import cache
from math import nan

from wizard.basics.resources import knowledge_csv
from wizard.catalogue.generic.series import series_of
from wizard.model.bearing import listed_as

_CONSTANTS = ("diameter", "fill", "length", "slope", "mass", "kr", "A")
_SPEEDS = ("speed_open", "speed_shield", "speed_contact")
_TRENDS = (
    *("diameter_size", "diameter_slender", "diameter_small"),
    *("fill_size", "fill_slender", "fill_curve", "fill_angle", "length_aspect"),
    *("speed_size", "speed_curve", "speed_slender"),
)
NAMES = (*_CONSTANTS, *_SPEEDS, *_TRENDS, "C_factor", "C0_factor", "Cu_factor")

# By type, then by series; the series "" holds what the whole type shares.
Parameters = dict[str, dict[str, dict[str, float]]]


@cache
def fitted_parameters() -> Parameters:
    parameters: Parameters = {}
    for row in knowledge_csv("catalogue/parameters.csv"):
        given = {name: float(row[name]) for name in NAMES if row[name]}
        parameters.setdefault(row["type"], {})[row["series"]] = given
    return parameters


def lineage(bearing_type: str, series: str, sealed: bool) -> list[str]:
    """The rows in which a series' parameters are looked for, in order."""
    twin = series_of(bearing_type)[series].row["twin"]
    names = [series, twin] if twin in series_of(bearing_type) else [series]
    return [key for name in names for key in ([f"{name} sealed", name] if sealed else [name])] + [""]


def values_for(parameters: Parameters, bearing_type: str, series: str, sealed: bool) -> list[float]:
    """One value for each of NAMES; NaN where the type has no such parameter."""
    rows = parameters[listed_as(bearing_type, parameters, "catalogue/parameters.csv")]
    merged: dict[str, float] = {}
    for key in reversed(lineage(bearing_type, series, sealed)):
        merged |= rows.get(key, {})
    return [merged.get(name, nan) for name in NAMES]
