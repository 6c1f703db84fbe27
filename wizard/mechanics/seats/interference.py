"""Ring tolerances, and the interference that they give with a seat. All in µm; negative is clearance."""

from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.resources import knowledge_toml
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.seats.iso286 import Limits, limits, no_coarser_than
from wizard.mechanics.seats.tables import BY_TYPE, banded, constants
from wizard.model.bearing_table import BearingTable


class Range(NamedTuple):
    least: Array
    most: Array

    @property
    def mean(self) -> Array:
        return (self.least + self.most) / 2

    @property
    def width(self) -> Array:
        return self.most - self.least


class Interference(NamedTuple):
    theoretical: Range
    probable: Range  # 99 % of assemblies


def ring_tolerance(b: BearingTable, surface: Literal["bore", "outside"], classes: NDArray[Any]) -> Array:
    """How far a ring's mean diameter may lie below nominal (SKF 6000, Tolerances); NaN past the tables."""
    size = b.d if surface == "bore" else b.D
    tolerance = np.full(len(b), np.nan)
    in_class = {"Normal": np.full(len(b), True), "P6": classes == "P6", "P5": classes == "P5"}
    for name, members in BY_TYPE.groups(b, "rings"):
        table = knowledge_toml("seats/rings.toml")[name][surface]
        for tolerance_class, chosen in in_class.items():
            if tolerance_class in table:
                rows = members[chosen[members]]
                tolerance[rows] = banded(table["up_to"], table[tolerance_class], size[rows])
    return tolerance


def on_shaft(shaft: Limits, bore_tolerance: Array) -> Interference:
    """The interference of an inner ring, from the shaft's limits and the bore's tolerance."""
    return _scattered(Range(shaft.lower, shaft.upper + bore_tolerance), shaft, bore_tolerance)


def in_housing(housing: Limits, outside_tolerance: Array) -> Interference:
    """The interference of an outer ring, from the housing's limits and the ring's tolerance."""
    return _scattered(Range(-housing.upper - outside_tolerance, -housing.lower), housing, outside_tolerance)


def _scattered(theoretical: Range, seat: Limits, ring: Array) -> Interference:
    """The two tolerances add as a root sum of squares, which reproduces SKF's tables 7 and 8."""
    half = np.hypot(seat.upper - seat.lower, ring) / 2
    return Interference(theoretical, Range(theoretical.mean - half, theoretical.mean + half))


def inner_ring_ratio(b: BearingTable) -> Array:
    """The bore over the inner ring's mean outside diameter: ce = d / (k·(D − d) + d) (SKF 6000)."""
    return b.d / (BY_TYPE.numbers(b, "hollow_k")[0] * (b.D - b.d) + b.d)


def hollow_shaft_factor(ci: Values, ce: Values) -> Values:
    """How much more interference a hollow shaft needs to grip as a solid one does (NTN, table 17.4.1).

    ΔH/ΔV = (1 − ci²·ce²) / (1 − ci²), where ci, under 1, is the shaft's bore over its diameter.
    """
    return (1 - (ci * ce) ** 2) / (1 - ci**2)


def nearest_class(
    solid_class: NDArray[Any], solid: Array, needed: Array, d: Array, bore_tolerance: Array, grade: float
) -> NDArray[Any]:
    """The shaft class whose mean interference is nearest to `needed`; the solid shaft's wins a tie."""
    best, miss = solid_class, np.abs(needed - solid)
    for name in constants("hollow_shaft")["classes"]:
        name = no_coarser_than(name, grade)
        mean = on_shaft(limits(name, d), bore_tolerance).theoretical.mean
        nearer = np.abs(needed - mean) < miss
        best, miss = np.where(nearer, name, best), np.where(nearer, np.abs(needed - mean), miss)
    return best
