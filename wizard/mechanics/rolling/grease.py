"""How long grease lasts, how fast it may run and how much to use. Every time in hours is an estimate."""

from dataclasses import dataclass
from math import log

import numpy as np

from wizard.mechanics.arrays import Array, Flags, Switch, Values, filled, ratio
from wizard.mechanics.rolling.factors import constants, each
from wizard.mechanics.rolling.loads import load_factors
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing_table import BearingTable

_TYPES = VariantTable("factors/grease_types.csv")


@dataclass(frozen=True, slots=True)
class Relubrication:
    """hours = base_hours × the five factors, at most 30 000. It is the time that 99 % of bearings reach."""

    hours: Array
    base_hours: Array  # at 70 °C and C/P ≥ 15
    load_factor: Array
    temperature_factor: Array
    vertical_factor: Array
    size_factor: Array
    type_factor: Array
    bf: Array
    speed_factor: Array  # n·dm·bf, with D for dm when the outer ring rotates
    in_range: Flags  # False over `grease_speed_limit` or under C/P = 4


@dataclass(frozen=True, slots=True)
class InitialFill:
    least_cm3: Array
    most_cm3: Array


def relubrication_interval(
    b: BearingTable,
    P: Values,
    Fr: Values,
    Fa: Values,
    n: Values,
    temperature: Values,
    vertical: Switch = False,
    outer_ring_rotates: Switch = False,
) -> Relubrication:
    """The hours between regreasings of an open bearing, for a good lithium grease in clean surroundings.

    An estimate of SKF's chart, good to ±50 %, adjusted as in SKF 6000 and SKF 2018. N, r/min and °C. It holds
    from C/P = 4 and up to `grease_speed_limit`.
    """
    chart, adjust = constants("grease")["relubrication"], constants("grease")["adjustments"]
    load_ratio = ratio(b.C, P)
    bf, ndm_limit = _speed_terms(b, load_ratio, Fr, Fa)
    ndm = n * np.where(outer_ring_rotates, b.D, b.dm)
    base = chart["hours"] * np.exp(-log(10) * chart["decay"] * (ndm * bf - chart["at_speed_factor"]))
    base = np.minimum(base, chart["longest"])

    ratios, factors = chart["load_ratio"], chart["load_factor"]
    # Past the chart's heaviest load, the factor goes on falling in proportion to C/P.
    load = np.interp(load_ratio, [0, *ratios], [0, *factors])
    divisor, cool_gain = _TYPES.numbers(b, "divisor", "cool_gain")
    heat = np.minimum(_temperature_factor(temperature), cool_gain)
    upright = each(b, np.where(vertical, adjust["vertical"], 1))
    size = np.where(b.d > adjust["large_bore"], adjust["large"], 1.0)
    return Relubrication(
        hours=np.minimum(base * load * heat * upright * size / divisor, chart["longest"]),
        base_hours=base,
        load_factor=load,
        temperature_factor=heat,
        vertical_factor=upright,
        size_factor=size,
        type_factor=1 / divisor,
        bf=bf,
        speed_factor=ndm * bf,
        in_range=(ndm <= ndm_limit) & (load_ratio >= ratios[0]),
    )


def grease_speed_limit(
    b: BearingTable, P: Values, Fr: Values, Fa: Values, outer_ring_rotates: Switch = False
) -> Array:
    """The highest speed in r/min for a bearing regreased with ordinary grease (SKF 2018, p. 113)."""
    return _speed_terms(b, ratio(b.C, P), Fr, Fa)[1] / np.where(outer_ring_rotates, b.D, b.dm)


def grease_life(
    b: BearingTable,
    P: Values,
    n: Values,
    temperature: Values,
    performance_factor: Values = 1,
    vertical: Switch = False,
    outer_ring_rotates: Switch = False,
) -> Array:
    """L10 in hours of the grease in a capped bearing, from loads in N, r/min and °C.

    Our fit to three readings at 90 °C of the chart for ball bearings in SKF 2018; at most 100 000 h. Our
    judgement: other types take the bf, divisor and gain from running cool of their relubrication.
    """
    chart, adjust = constants("grease")["capped"], constants("grease")["adjustments"]
    bf, divisor, cool_gain = _TYPES.numbers(b, "bf", "divisor", "cool_gain")
    ndm = n * np.where(outer_ring_rotates, b.D, b.dm)
    heat = np.minimum(_temperature_factor(temperature), cool_gain)
    base = chart["hours"] * np.exp(-chart["decay"] * ndm * bf) * performance_factor * heat
    share, heaviest = P / b.C, chart["load_share"][-1]
    load = (
        np.interp(share, chart["load_share"], chart["load_factor"]) * heaviest / np.maximum(share, heaviest)
    )
    return np.minimum(base, chart["longest"]) * load * np.where(vertical, adjust["vertical"], 1) / divisor


def replenishment_g(b: BearingTable, through_centre: Switch = False) -> Array:
    """Grams at each regreasing: 0.005·D·B from the side, 0.002·D·B through the centre (SKF 6000)."""
    table = constants("grease")["replenishment"]
    return np.where(through_centre, table["through_centre"], table["from_side"]) * b.D * b.B


def free_space_cm3(b: BearingTable) -> Array:
    """The room for grease in a bearing: NTN's V = K·mass (table 11.4), or our estimate from the envelope."""
    table = constants("grease")["free_space"]
    envelope = np.pi / 4000 * (b.D**2 - b.d**2) * b.B
    share = np.clip(1 - b.mass / table["steel_kg_per_cm3"] / envelope, *table["shares"])
    return filled(
        _TYPES.numbers(b, "space_K")[0] * b.mass, filled(share, table["share_without_mass"]) * envelope
    )


def initial_fill(b: BearingTable) -> InitialFill:
    """The first filling, 30 to 40 % of the free space (NTN, 11.3.2). Use less to run fast or cool."""
    table, space = constants("grease")["fill"], free_space_cm3(b)
    return InitialFill(table["bearing"][0] * space, table["bearing"][1] * space)


def _temperature_factor(temperature: Values) -> Array:
    adjust = constants("grease")["adjustments"]
    return np.exp2((adjust["temperature"] - temperature) / adjust["halving_rise"])


def _speed_terms(b: BearingTable, load_ratio: Array, Fr: Values, Fa: Values) -> tuple[Array, Array]:
    """bf, and the limit of n·dm read between the table's columns."""
    table = constants("grease")
    terms = _TYPES.numbers(b, "bf", "at_4", "at_8", "at_15")
    if (large := b.dm > table["adjustments"]["large_dm"]).any():
        terms = np.where(
            large, np.fmin(terms, _TYPES.numbers(b, "bf", "large_4", "large_8", "large_15")), terms
        )
    Fr, Fa = each(b, Fr), each(b, Fa)
    for threshold, rows in _TYPES.groups(b, "axial_from"):
        if threshold:
            rows = rows[
                Fa[rows] > Fr[rows] * (load_factors(b).e[rows] if threshold == "e" else float(threshold))
            ]
            terms[:, rows] = _TYPES.numbers(b, "axial_bf", "axial_4", "axial_8", "axial_15")[:, rows]
    bf, heavy, normal, light = terms
    column = np.interp(load_ratio, table["relubrication"]["load_ratio"], [0, 1, 2])
    limit = np.where(column < 1, heavy + column * (normal - heavy), normal + (column - 1) * (light - normal))
    return bf, 1000 * limit
