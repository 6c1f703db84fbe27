"""Equivalent dynamic and static loads by ISO 281 and ISO 76. Loads in N."""

from dataclasses import dataclass
from math import nan

import numpy as np

from wizard.mechanics.arrays import Array, Rows, Values, filled, ratio
from wizard.mechanics.rolling.factors import constants, each, per_table
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing import Variant
from wizard.model.bearing_table import BearingTable

_LARGEST_STEP = 0.04  # an NJ's; a larger one means that a maker's e and Y disagree, and Y is kept
_METHODS = VariantTable("factors/load_methods.csv")


@dataclass(frozen=True, slots=True)
class EquivalentLoad:
    """P = X·Fr + Y·Fa. The last two are NaN where the bearing's formula does not use them."""

    P: Array
    X: Array
    Y: Array
    e: Array
    relative_axial_load: Array  # f0·Fa/C0, times the number of opposed rows at 15°


@dataclass(frozen=True, slots=True)
class StaticLoad:
    """P0 = X0·Fr + Y0·Fa."""

    P0: Array
    X0: Array
    Y0: Array


@dataclass(frozen=True, slots=True)
class LoadFactors:
    """Factors that do not vary with load. Up to e, P = Fr + Y1·Fa; over it, P = X·Fr + Y·Fa."""

    e: Array
    X: Array
    Y: Array
    Y1: Array
    X0: Array
    Y0: Array
    angle: Array
    groups: dict[str, Rows]


def equivalent_load(b: BearingTable, Fr: Values, Fa: Values, clearance_row: Values = 0) -> EquivalentLoad:
    """The steady load that gives the same life as Fr and Fa together: P = X·Fr + Y·Fa, in N.

    ISO 281:2007 table 3; SKF 2018. Factors that follow f0·Fa/C0 are held at the table's ends. A load that a
    type cannot take (axial on an NU) adds nothing. `clearance_row` places a deep groove bearing's operating
    clearance among the table's rows, which are interpolated: 0 is normal, 1 is C3 and 2 is C4.
    """
    Fr, Fa = each(b, Fr), each(b, Fa)
    fixed, tables = load_factors(b), constants("load_factors")
    e, X, Y, Y1 = fixed.e.copy(), fixed.X.copy(), fixed.Y.copy(), fixed.Y1.copy()
    relative = each(b, nan)
    any_relative = filled(b.f0, tables["usual_f0"]) * (Fa / b.C0)

    if (rows := fixed.groups.get("deep_groove")) is not None:
        relative[rows] = any_relative[rows]
        e[rows], X[rows], Y[rows] = _deep_groove(relative[rows], each(b, clearance_row)[rows])

    shallow, first_steep = tables["angular"]["shallow"], tables["angular"]["steep"]["angle"][0]
    for method, opposed_rows, columns in (
        ("angular_single", 1, {"e": e, "Y": Y}),
        ("angular_double", 2, {"e": e, "Y1": Y1, "Y2": Y}),
    ):
        if (rows := fixed.groups.get(method)) is None:
            continue
        rows = rows[fixed.angle[rows] < first_steep]
        relative[rows] = opposed_rows * any_relative[rows]
        weight = np.interp(fixed.angle[rows], [shallow["angle"], first_steep], [1, 0])
        for name, factor in columns.items():
            at_shallow = np.interp(relative[rows], shallow["relative_axial_load"], shallow[name])
            factor[rows] += weight * (at_shallow - factor[rows])

    # Rounded factors leave a step at Fa/Fr = e, across which more load must not lower P. Just over e, P is
    # therefore no lower than the formula up to e gives, and no higher than its value at Fr = Fa/e.
    over = X * Fr + Y * Fa
    below = (Fa <= e * Fr) | (~np.isnan(e) & (over < Fr + Y1 * Fa))
    smoothing = np.where(np.isnan(e), 1, np.clip(ratio((1 / e + Y1) * Fa, over), 1 - _LARGEST_STEP, 1))
    X, Y = np.where(below, 1.0, smoothing * X), np.where(below, Y1, smoothing * Y)
    return EquivalentLoad(X * Fr + Y * Fa, X, Y, e, relative)


def depends_on_clearance(variant: Variant) -> bool:
    """Whether the bearing's X and Y are read from the deep groove table, which has a row for each class."""
    return _METHODS.row(variant)["method"] == "deep_groove"


def static_load(b: BearingTable, Fr: Values, Fa: Values) -> StaticLoad:
    """The load to hold against C0: P0 = X0·Fr + Y0·Fa in N, and at least Fr for a radial bearing (ISO 76)."""
    fixed = load_factors(b)
    radial_governs = (fixed.X0 > 0) & (fixed.X0 * Fr + fixed.Y0 * Fa < Fr)
    X0, Y0 = np.where(radial_governs, 1.0, fixed.X0), np.where(radial_governs, 0.0, fixed.Y0)
    return StaticLoad(X0 * Fr + Y0 * Fa, X0, Y0)


@per_table
def load_factors(b: BearingTable) -> LoadFactors:
    """Each bearing's e, X and Y: its maker's where given, or else those of its type and contact angle."""
    usual_angle, e, X, Y, X0, Y0 = _METHODS.numbers(b, "angle", "e", "X", "Y", "X0", "Y0")
    Y1 = np.zeros(len(b))
    angle = np.where(b.contact_angle > 0, b.contact_angle, usual_angle)
    groups = dict(_METHODS.groups(b, "method"))
    tables = constants("load_factors")
    angular, steep = tables["angular"], tables["angular"]["steep"]
    for method, rows in groups.items():
        if method in ("angular_single", "angular_double"):
            double, alpha = method == "angular_double", angle[rows]
            e[rows] = np.interp(alpha, steep["angle"], steep["e"])
            X[rows] = np.interp(alpha, angular["angle"], angular["X2" if double else "X"])
            Y[rows] = np.interp(alpha, steep["angle"], steep["Y2" if double else "Y"])
            Y0[rows] = np.interp(alpha, angular["angle"], angular["Y0"]) * (2 if double else 1)
            if double:
                Y1[rows] = np.interp(alpha, steep["angle"], steep["Y1"])
        elif multiples := tables["cotangent"].get(method):
            e[rows] = filled(b.e[rows], 1.5 * np.tan(np.radians(angle[rows])))
            for name, multiple in multiples.items():
                factor = {"Y": Y, "Y2": Y, "Y1": Y1, "Y0": Y0}[name]
                factor[rows] = filled(getattr(b, name)[rows], multiple * 1.5 / e[rows])
    return LoadFactors(e, X, Y, Y1, X0, Y0, angle, groups)


def _deep_groove(relative: Array, clearance_row: Array) -> tuple[Array, Array, Array]:
    table = constants("load_factors")["deep_groove"]
    e, X, Y = np.zeros((3, len(relative)))
    for index, row in enumerate(table["rows"]):
        if (weight := np.maximum(1 - np.abs(clearance_row - index), 0)).any():
            e += weight * np.interp(relative, table["relative_axial_load"], row["e"])
            X += weight * row["X"]
            Y += weight * np.interp(relative, table["relative_axial_load"], row["Y"])
    return e, X, Y
