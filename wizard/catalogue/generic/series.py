"""What the generic model knows of each type and series, and the nearest series to a strange bearing."""

from dataclasses import dataclass
from functools import cache, cached_property
from math import nan
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.catalogue.generic.plans import plan_sizes, series_rows
from wizard.mechanics.arrays import Array
from wizard.mechanics.rolling.ratings import FACTORS
from wizard.model.bearing import SINGLES, listed_as

# Within an ISO series, section height and width grow about as this power of the bore.
_GROWTH = 0.7


class Construction(NamedTuple):
    """What the generic model takes as given for a type: a row of knowledge/catalogue/types.csv."""

    type: str
    form: str
    bm: float
    rows: float
    angle: float
    factors: str
    shaft: float
    housing: float
    contacts: float
    reference_cap: float


@dataclass(frozen=True)
class Series:
    row: dict[str, str]  # its first row in series.csv

    @property
    def name(self) -> str:
        return self.row["series"]

    @cached_property
    def plan(self) -> dict[str, Array]:
        """Columns d, D, B and e of the whole plan."""
        _, d, D, B, _, e = np.array(plan_sizes(self.row)).T
        return {"d": d, "D": D, "B": B, "e": e}

    @cached_property
    def twin(self) -> "Series | None":
        """The series whose rolling elements this one shares."""
        name = self.row["twin"]
        return next((found[name] for found in _all_series().values() if name in found), None)

    def core(self, d: Array, D: Array, B: Array) -> tuple[Array, Array]:
        """Bore and width of the twin series' bearing of the same outside diameter, or else its own."""
        if self.twin is None or all(self.twin.row[key] == self.row[key] for key in ("plan", "width", "bore")):
            return d, B
        plan, span = self.twin.plan, D - d
        # Only an inner ring that was left out can make the twin's section the greater.
        most = np.minimum(1.8 * span, 0.9 * D) if self.row["bore"] == "Fw" else span
        core_span = np.clip(np.interp(D, plan["D"], plan["D"] - plan["d"]), 0.5 * span, most)
        return D - core_span, np.clip(np.interp(D, plan["D"], plan["B"]), 0.3 * B, B)

    def proportions(self, d: Array) -> tuple[Array, Array]:
        """Logarithms of D − d and of the width that the series has, or would have, at these bores."""
        bores, x = np.log(self.plan["d"]), np.log(d)
        beyond = _GROWTH * (x - np.clip(x, bores[0], bores[-1]))
        section, width = np.log(self.plan["D"] - self.plan["d"]), np.log(self.plan["B"])
        return np.interp(x, bores, section) + beyond, np.interp(x, bores, width) + beyond


def set_size(bearing_type: str) -> int:
    """How many bearings one of this type is: two for a pair."""
    return 2 if bearing_type in SINGLES else 1


def set_speed_share(count: int) -> float:
    """The speeds of a set over those of one bearing. Our own judgement, following makers' practice."""
    return knowledge_toml(FACTORS)["pairs"]["speed_factor"] if count > 1 else 1.0


@cache
def construction(bearing_type: str, design: str) -> Construction:
    rows = {r["design"]: r for r in knowledge_csv("catalogue/types.csv") if r["type"] == bearing_type}
    if not (row := rows.get(design, rows.get(""))):
        raise InputError(f"knowledge/catalogue/types.csv has no row for the bearing type {bearing_type!r}.")
    fields: dict[str, Any] = {
        name: row[name] if name in ("type", "form", "factors") else float(row[name] or nan)
        for name in Construction._fields
    }
    return Construction(**fields)


@cache
def _all_series() -> dict[str, dict[str, Series]]:
    found: dict[str, dict[str, Series]] = {}
    for row in series_rows():
        found.setdefault(row["type"], {}).setdefault(row["series"], Series(row))
    return found


def series_of(bearing_type: str) -> dict[str, Series]:
    return _all_series()[listed_as(bearing_type, _all_series(), "catalogue/series.csv")]


def nearest_series(bearing_type: str, design: str, d: Array, D: Array, B: Array) -> NDArray[Any]:
    """Names of the type's series whose proportions at each bore are nearest. A NaN width is ignored."""
    every = list(series_of(bearing_type).values())
    designs = [series.row["design"] for series in every]
    wanted = design if design in designs else designs[0]
    candidates = [series for series in every if series.row["design"] == wanted]
    if any(series.twin is None for series in candidates):
        candidates = [series for series in candidates if series.twin is None]
    misfits = []
    for series in candidates:
        section, width = series.proportions(d)
        misfits.append((np.log(D - d) - section) ** 2 + np.nan_to_num(np.log(B) - width) ** 2)
    return np.array([series.name for series in candidates], dtype=object)[np.argmin(misfits, axis=0)]
