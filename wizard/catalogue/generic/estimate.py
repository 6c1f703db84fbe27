"""Fill in what a bearing's data leave out, from the generic model."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.catalogue.generic import geometry as generic
from wizard.catalogue.generic.parameters import Parameters, fitted_parameters
from wizard.catalogue.generic.series import set_speed_share
from wizard.mechanics.arrays import Array
from wizard.mechanics.rolling import ratings
from wizard.model.bearing import is_ball
from wizard.model.bearing_table import BearingTable

LOAD_FACTORS = ("e", "Y", "Y2", "Y1", "Y0")  # the best witness of the contact angle first
FIELDS = (
    *("B", "C", "C0", "Cu", "contact_angle", "f0", "e", "Y", "Y0", "Y1", "Y2", "kr", "A"),
    *("reference_speed", "limiting_speed", "mass", "pressure_centre", "chamfer"),
    *("shaft_abutment", "housing_abutment", "elements", "element_diameter", "element_length"),
)


def complete(table: BearingTable) -> BearingTable:
    """Fill each NaN field that applies, and add its name to `estimated`. Given figures are kept.

    A bearing of unknown series is treated as one of its type's nearest series. A row without
    0 < d < D, or with a width that is not positive, is left as it is.
    """
    return table.replaced(**completed_columns(table))


def completed_columns(table: BearingTable, parameters: Parameters | None = None) -> dict[str, NDArray[Any]]:
    """The columns that `complete` changes."""
    columns = {name: getattr(table, name).copy() for name in (*FIELDS, "rows")}
    for rows, part in _groups(table):
        for name, values in _estimates(part, parameters or fitted_parameters()).items():
            columns[name][rows] = values
    filled = np.zeros(len(table), dtype=np.int64)
    for bit, name in enumerate(FIELDS):
        filled |= (np.isnan(getattr(table, name)) & ~np.isnan(columns[name])).astype(np.int64) << bit
    keys = list(zip(table.estimated.tolist(), filled.tolist(), strict=True))
    names = {key: _names(*key) for key in set(keys)}
    return columns | {"estimated": np.array([names[key] for key in keys], dtype=object)}


def _names(already: str, filled: int) -> str:
    new = [name for bit, name in enumerate(FIELDS) if filled >> bit & 1]
    return " ".join(dict.fromkeys([*already.split(), *new]))


def _groups(table: BearingTable) -> Iterator[tuple[NDArray[np.intp], BearingTable]]:
    numbers: dict[tuple[str, str], int] = {}
    of_variant = [numbers.setdefault((each.type, each.design), len(numbers)) for each in table.variants]
    number = np.array(of_variant, dtype=int)[table.variant_index]
    sound = (table.d > 0) & (table.d < table.D) & np.isfinite(table.D) & ~(table.B <= 0) & ~np.isinf(table.B)
    for wanted in range(len(numbers)):
        if len(rows := np.flatnonzero(sound & (number == wanted))):
            yield rows, table.take(rows)


def _estimates(given: BearingTable, parameters: Parameters) -> dict[str, Array]:
    """Bearings of one type and design, with their gaps filled."""
    group = generic.group_of(given)
    spec, count, p = group.construction, group.count, group.values(parameters)
    ball = is_ball(spec.type)
    result: dict[str, Array] = {}

    def fill(name: str, estimate: Array) -> Array:
        known = getattr(given, name)
        result[name] = np.where(np.isnan(known), estimate, known)
        return result[name]

    fill("B", np.round(count * group.B, 2))
    angle, factors = _angle_and_factors(given, group, generic.contact_angle(group, p))
    fill("contact_angle", np.round(angle, 2))
    for name, values in factors.items():
        fill(name, np.round(values, 2))

    inside = generic.geometry(group, p, angle)
    C, C0 = generic.ratings(group, p, inside)
    fill("C", significant(C * ratings.set_rating_factor(count, ball), 3))
    set_C0 = fill("C0", significant(C0 * count, 3))
    fill("Cu", significant(p["Cu_factor"] * ratings.fatigue_limit(set_C0, given.dm, ball), 3))
    if spec.form == "radial_ball":
        fill("f0", np.round(ratings.static_factor(spec.form, inside.gamma), 1))
    result["rows"] = np.maximum(given.rows, spec.rows * count)
    fill("elements", np.round(inside.elements))
    fill("element_diameter", significant(np.asarray(inside.diameter), 3))
    fill("element_length", significant(np.asarray(inside.length), 3))

    fill("kr", p["kr"])
    fill("A", significant(count * generic.minimum_axial_factor(group, p, C0, angle), 3))
    slowing = set_speed_share(count)
    usable_C0 = np.where(set_C0 > 0, set_C0 / count, C0)
    limit = fill("limiting_speed", significant(slowing * generic.limiting_speed(group, p, angle), 2))
    thermal = slowing * generic.reference_speed(group, usable_C0)
    cap = spec.reference_cap * limit
    fill("reference_speed", significant(np.where(cap < thermal, cap, thermal), 2))

    fill("mass", significant(count * generic.mass(group, p), 3))
    if count == 1:
        fill("pressure_centre", np.round(generic.pressure_centre(group, angle), 1))
    shaft, housing = generic.abutments(group, fill("chamfer", generic.chamfer(group)))
    fill("shaft_abutment", np.round(shaft, 1))
    fill("housing_abutment", np.round(housing, 1))
    return result


def _angle_and_factors(
    given: BearingTable, group: generic.Group, usual: Array
) -> tuple[Array, dict[str, Array]]:
    """The contact angle, and the load factors that the type has. Given factors outrank a given angle."""
    spec = group.construction
    stated = np.where((given.contact_angle > 0) & (given.contact_angle < 90), given.contact_angle, np.nan)
    if not spec.factors:
        return usual, {}
    family = "angular" if spec.factors == "four_point" else spec.factors
    opposed = (
        spec.rows == 2 or spec.factors == "four_point" or (group.count == 2 and given.design[0] != "tandem")
    )
    implied = np.full(len(given), np.nan)
    for name in reversed(LOAD_FACTORS):
        value = getattr(given, name) / (2 if opposed and name == "Y0" else 1)
        if (usable := value > 0).any():
            implied[usable] = ratings.angle_from_factor(family, name, value[usable])
    angle = np.where(np.isnan(stated), np.where(np.isnan(implied), usual, implied), stated)
    factors = ratings.load_factors(family, np.where(np.isnan(implied), angle, implied))
    if opposed:
        return angle, {name: factors[name] for name in ("e", "Y1", "Y2")} | {"Y0": 2 * factors["Y0"]}
    return angle, {name: factors[name] for name in ("e", "Y", "Y0")}


def significant(values: Array, digits: int) -> Array:
    """Rounded as a catalogue prints it, so that an estimate does not look exact."""
    shift = digits - 1 - np.floor(np.log10(np.where(values > 0, values, 1.0)))
    # Whole powers of ten are exact where their reciprocals are not.
    power = np.rint(np.exp(np.abs(shift) * np.log(10)))
    return np.where(shift > 0, np.rint(values * power) / power, np.rint(values / power) * power)
