"""Running temperature, permissible speed and cooling oil. Temperatures in °C, powers in W."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from wizard.mechanics.arrays import Array, Flags, Names, Values, filled, ratio
from wizard.mechanics.rolling import reference_speed as iso
from wizard.mechanics.rolling.factors import constants, each, per_table
from wizard.mechanics.rolling.friction import WATTS, FrictionModel, extra_moments
from wizard.mechanics.rolling.loads import equivalent_load, static_load
from wizard.mechanics.rolling.viscosity import Oil, viscosity_at
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing import is_pair, is_thrust
from wizard.model.bearing_table import BearingTable

# Trial points that bracket the first equilibrium, as shares of the way from ambient to the hottest.
_WARMING = np.array([0, 0.04, 0.1, 0.18, 0.3, 0.45, 0.62, 0.8, 1])[:, None]
_REFINEMENTS = 6
_NEWTON_STEPS = 5
_SPEED_FRICTION = VariantTable("factors/speed_friction.csv")


@dataclass(frozen=True, slots=True)
class HeatBalance:
    temperature: Array  # 250 °C where it does not settle
    settles: Flags
    cooling_W_per_K: Array
    viscosity: Array
    starved: Flags  # where the rolling term was held at its peak, so `friction` gives less heat than this


def heat_balance(
    b: BearingTable,
    Fr: Values,
    Fa: Values,
    n: Values,
    nu40: Values,
    lubrication: Names,
    ambient: Values,
    cooling: Values = 1.0,
    oil_level: Values = 0.0,
    nu100: Values | None = None,
) -> HeatBalance:
    """The running temperature: the first at which friction equals cooling as the bearing warms, up to 250 °C.

    Friction by SKF 6000; a cooling of 1 is ISO 15312's heat flow per kelvin. N, r/min and mm²/s. No heat
    comes in along the shaft. SKF's rolling friction falls away in oil too thick to refill the contacts. That
    would make a stiff grease run cooler than a thin one, so it is held at its peak (our judgement).
    """
    running = FrictionModel(b, Fr, Fa, lubrication, oil_level).at_speed(n)
    oil, peak = Oil(nu40, nu100), running.peak_viscosity()
    ambient, hottest = each(b, ambient), constants("thermal")["hottest"]
    per_kelvin = cooling * _reference_cooling(b)

    def surplus(T: Array) -> Array:
        nu = oil.at(T)
        return running.power_W(nu, np.minimum(nu, peak)) - per_kelvin * (T - ambient)

    temperature, found = _first_root(surplus, ambient + _WARMING * np.maximum(hottest - ambient, 0))
    nu = oil.at(temperature)
    return HeatBalance(temperature, found & (ambient < hottest), per_kelvin, nu, nu > peak)


def thermal_speed(
    b: BearingTable,
    Fr: Values,
    Fa: Values,
    nu40: Values,
    lubrication: Names,
    temperature: Values = 70,
    ambient: Values = 20,
    cooling: Values = 1.0,
    oil_level: Values = 0.0,
    nu100: Values | None = None,
) -> Array:
    """The speed in r/min that warms the bearing to `temperature`. The limiting speed still binds.

    DIN 732, as in Schaeffler HR 1; only a guide for contact seals and thrust ball bearings, which it omits. A
    bearing with a reference speed sheds the heat that it makes at that speed under reference conditions; any
    other sheds ISO 15312's. SKF's terms for seals, loaded flanges and a deep bath are added.
    """
    reference = constants("thermal")["reference"]
    f0, f1, exponent = _SPEED_FRICTION.numbers(b, "f0", "f1", "exponent")
    load_share, reference_nu, *_ = _conditions(b)
    # The reference grease runs as fast as the reference oil, and other greases in proportion.
    grease_as_oil = reference_nu / viscosity_at(reference["grease_nu40"], reference["temperature"])
    nu = viscosity_at(nu40, temperature, nu100)
    nu = nu * np.where(np.asarray(lubrication) == "grease", grease_as_oil, 1)
    viscous = 1e-7 * f0 * np.where(b.of_type(is_pair), 2, 1) * b.dm**3
    seal, flange, drag = extra_moments(b, Fa, lubrication, oil_level)

    n_r = b.reference_speed
    at_reference = (
        viscous * np.cbrt(reference_nu * n_r) ** 2 + f1 * load_share ** (1 + exponent) * b.C0 * b.dm
    )
    per_kelvin = filled(WATTS * n_r * (at_reference + seal) / _reference_rise(), _reference_cooling(b))
    shed = cooling * per_kelvin * np.maximum(temperature - ambient, 0)
    loaded = f1 * (static_load(b, Fr, Fa).P0 / b.C0) ** exponent * equivalent_load(b, Fr, Fa).P * b.dm
    return _speed_for(shed / WATTS, loaded + seal + flange, viscous * np.cbrt(nu) ** 2, drag)


def housing_heat_flow(b: BearingTable, rise: Values, cooling: Values = 1.0) -> Array:
    """The watts that the seats carry away from a bearing `rise` kelvin over the air, by ISO 15312."""
    return cooling * _reference_cooling(b) * np.maximum(rise, 0)


def cooling_oil_flow(power_W: Values, temperature_rise: Values) -> Array:
    """The flow in l/min that carries this heat away while it warms by so many kelvin, by DIN 732."""
    capacity = constants("thermal")["oil_flow"]["watts_per_litre_per_minute_kelvin"]
    return ratio(np.maximum(power_W, 0), capacity * temperature_rise)


def _speed_for(target: Array, steady: Array, viscous: Array, drag: Array) -> Array:
    """Solve n·(steady + viscous·n^(2/3) + drag·n²) = target."""
    # Each loss alone gives too high a speed, from which Newton's method descends without overshoot.
    n = np.minimum(ratio(target, steady), np.minimum((target / viscous) ** 0.6, np.cbrt(ratio(target, drag))))
    for _ in range(_NEWTON_STEPS):
        shearing, churning = viscous * np.cbrt(n) ** 2, drag * n * n
        excess = n * (steady + shearing + churning) - target
        n = n - ratio(excess, steady + 5 / 3 * shearing + 3 * churning)
    return n


def _conditions(b: BearingTable) -> iso.Conditions:
    return iso.Conditions(*np.where(b.of_type(is_thrust)[:, None], iso.THRUST, iso.RADIAL).T)


def _reference_rise() -> float:
    reference = constants("thermal")["reference"]
    return reference["temperature"] - reference["ambient"]


@per_table
def _reference_cooling(b: BearingTable) -> Array:
    """W/K through the seats."""
    area = np.where(b.of_type(is_thrust), iso.thrust_seat_area(b.d, b.D), iso.radial_seat_area(b.d, b.D, b.B))
    area = np.where(b.type == "spherical_roller_thrust", iso.spherical_thrust_seat_area(b.d, b.D), area)
    return iso.reference_heat(_conditions(b), area) / _reference_rise()


def _first_root(f: Callable[[Array], Array], trials: Array) -> tuple[Array, Flags]:
    """Where f first falls to zero along each column of trials; the last trial where it never does.

    Every bearing gets the same number of steps, so its result does not depend on the others.
    """
    values, columns = f(trials), np.arange(trials.shape[1])
    crossed = values <= 0
    after = crossed.argmax(axis=0)
    found = crossed[after, columns]
    before = np.maximum(after - 1, 0)
    old, f_old = trials[before, columns], values[before, columns]
    new, f_new = trials[after, columns], values[after, columns]

    def chord() -> Array:
        return new - (new - old) * f_new / np.where(f_new == f_old, np.inf, f_new - f_old)

    for _ in range(_REFINEMENTS):  # regula falsi; Pegasus weighting stops one end from sticking
        x = chord()
        f_x = f(x)
        same_side = (f_x > 0) == (f_new > 0)
        weight = np.abs(f_new) / (np.abs(f_new) + np.abs(f_x) + 1e-300)
        old, f_old = np.where(same_side, old, new), np.where(same_side, f_old * weight, f_new)
        new, f_new = x, f_x
    return np.where(found, chord(), trials[-1]), found
