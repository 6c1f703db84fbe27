"""Limits on load and misalignment. Loads in N; the makers' formulas are written for kN."""

from dataclasses import dataclass
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.resources import knowledge_toml
from wizard.mechanics.arrays import Array, Flags, Switch, Values, filled, ratio
from wizard.mechanics.rolling.factors import choose, constants, each
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing import TRAITS, Variant, is_ball
from wizard.model.bearing_table import BearingTable

_MINIMUM = VariantTable("factors/minimum_load.csv")
_LOAD_LIMITS = VariantTable("factors/load_limits.csv")
_MISALIGNMENT = VariantTable("factors/misalignment.csv")


@dataclass(frozen=True, slots=True)
class MinimumLoad:
    required: Array
    axial: Flags  # whether it is the axial load that must reach it, or the radial
    estimated: Flags  # where a missing kr, A or speed rating left only the general rule


def required_static_safety(
    b: BearingTable, rotating: bool, operation: str = "normal", quiet: str = "normal"
) -> Array:
    """The least s0 to ask for (SKF 6000, table 10). Quiet running does not matter at standstill."""
    table = constants("static_safety")
    guide = choose(table["rotating" if rotating else "stationary"], operation, "kind of operation")
    ball, roller = choose(guide, quiet, "need for quiet running") if rotating else guide
    return np.maximum(np.where(b.of_type(is_ball), ball, roller), b.lookup(_least_static_safety))


def minimum_load(b: BearingTable, Fr: Values, n: Values, nu: Values, oil: Switch) -> MinimumLoad:
    """The load in N that keeps the elements rolling, by each type's formula in SKF 2018.

    n is in r/min, and nu in mm²/s at the coldest running condition. Without its kr or A, a bearing takes SKF
    6000's 0.01·C for balls or 0.02·C for rollers.
    """
    axial, of_C, premium_of_C, of_C0, oil_of_C0, of_Fr, fallback_of_C = _MINIMUM.numbers(
        b, "axial", "of_C", "premium_of_C", "of_C0", "oil_of_C0", "of_Fr", "fallback_of_C"
    )
    n, nu = each(b, n), each(b, nu)
    speed_ratio = n / filled(b.reference_speed, b.limiting_speed)
    size = 1000 * b.kr * (b.dm / 100) ** 2
    required = np.where(b.premium, premium_of_C, of_C) * b.C + of_C0 * b.C0
    for method, rows in _MINIMUM.groups(b, "method"):
        if method == "viscous":
            required[rows] += size[rows] * np.cbrt(nu[rows] * n[rows] / 1000) ** 2
        elif method == "centrifugal":
            required[rows] += 1000 * b.A[rows] * (n[rows] / 1000) ** 2
        elif method == "cylindrical":
            required[rows] += size[rows] * (6 + 4 * speed_ratio[rows])
        elif method == "oil_speed":
            rows = rows[np.full(len(b), oil, dtype=bool)[rows] & ~np.isnan(speed_ratio[rows])]
            rise = 1 + 2 * np.sqrt(np.maximum(speed_ratio[rows] - 0.3, 0))
            required[rows] = oil_of_C0[rows] * b.C0[rows] * rise
    return MinimumLoad(filled(required, fallback_of_C * b.C) + of_Fr * Fr, axial > 0, np.isnan(required))


def skids_by_viscosity(b: BearingTable) -> Flags:
    """Whether the minimum load grows as the viscosity to the power 2/3."""
    return (_MINIMUM.words(b, "method") == "viscous") & ~np.isnan(b.kr)


def most_preload(b: BearingTable, P: Values) -> Array:
    """The most load to be had against skidding: the present one, or a share of C (our judgement)."""
    return np.maximum(P, knowledge_toml("seats/constants.toml")["skidding"]["most_preload_of_C"] * b.C)


def permissible_axial_load(b: BearingTable, Fr: Values, n: Values, oil: Switch) -> Array:
    """The most steady thrust in N (SKF 2018): 0 if none, infinite where only life and s0 limit it."""
    of_C0, small_of_C0, small_bore, of_C, of_Fr = _LOAD_LIMITS.numbers(
        b, "of_C0", "small_of_C0", "small_bore", "of_C", "of_Fr"
    )
    limit = np.fmin(np.where(b.d <= small_bore, small_of_C0, of_C0) * b.C0, of_C * b.C)
    if not np.isnan(of_Fr).all():
        limit = np.fmin(limit, np.minimum(of_Fr * Fr, _flange_limit(b, Fr, n, oil)))
    return filled(limit, inf)


def permissible_radial_load(b: BearingTable, Fa: Values) -> Array:
    """The most radial load in N beside a thrust bearing's Fa (SKF 2018); infinite for a radial bearing."""
    (of_Fa,) = _LOAD_LIMITS.numbers(b, "radial_of_Fa")
    return filled(of_Fa * Fa, inf)


def permissible_misalignment(b: BearingTable, P0: Values) -> Array:
    """The most fixed misalignment of the outer ring, in degrees: SKF 2018, or our judgement."""
    minutes, large_bore, large, loaded, heavy = _MISALIGNMENT.numbers(
        b, "minutes", "large_bore", "large", "loaded", "heavy"
    )
    minutes = np.where(b.d >= large_bore, large, minutes)
    share = P0 / b.C0
    return filled(np.where(share > 0.3, heavy, np.where(share >= 0.05, loaded, minutes)), minutes) / 60


def misalignment_basis(b: BearingTable) -> NDArray[Any]:
    """Where each bearing's permissible misalignment comes from, in words."""
    borrowed = b.lookup(_MISALIGNMENT.borrows)
    return np.where(borrowed, "our judgement: as the nearest type", _MISALIGNMENT.words(b, "basis"))


def _least_static_safety(variant: Variant) -> float:
    least = constants("static_safety")["least"]
    of_type = least.get(variant.type, least.get(TRAITS[variant.type].like, 0))
    return float(max(of_type, least.get(variant.design, 0)))


def _flange_limit(b: BearingTable, Fr: Values, n: Values, oil: Switch) -> Array:
    """The lower of what the flanges' strength and their cooling allow; NaN without locating flanges."""
    flange, exponent, k1_oil, k2_oil, k1_grease, k2_grease = _LOAD_LIMITS.numbers(
        b, "flange", "flange_exponent", "k1_oil", "k2_oil", "k1_grease", "k2_grease"
    )
    k1, k2 = np.where(oil, k1_oil, k1_grease), np.where(oil, k2_oil, k2_grease)
    C0_kN, girth = b.C0 / 1000, b.d + b.D
    capacity = np.where(np.pi * b.B * girth <= 50_000, C0_kN, 7.5 * np.cbrt(C0_kN) ** 2)
    by_heat = ratio(1e7 * k1 * capacity / girth, n) - k2 * Fr
    return np.maximum(np.minimum(by_heat, 1000 * flange * b.D**exponent), 0)
