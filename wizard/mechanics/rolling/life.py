"""Rating life by ISO 281:2007. Loads in N, speeds in r/min. With no load or no speed, life is infinite."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from wizard.basics.errors import InputError
from wizard.mechanics.arrays import Array, Flags, Switch, Values, ratio
from wizard.mechanics.rolling.factors import choose, constants, each
from wizard.model.bearing import TRAITS, Variant, is_ball, is_thrust
from wizard.model.bearing_table import BearingTable


@dataclass(frozen=True, slots=True)
class LifeModification:
    a_iso: Array
    x: Array  # as it enters the formula: scale·eC·Cu/P, at most 5
    kappa_used: Array
    applies: Flags  # False where the film is too thin for the method; a_iso is then its floor, 0.1
    scale: Array  # for thrust and premium-class bearings
    ep_credit: Flags  # where EP additives raised the factor


def life_exponent(b: BearingTable) -> Array:
    """p of the life formula: 3 for balls and 10/3 for rollers (ISO 281:2007)."""
    return np.where(b.of_type(is_ball), 3.0, 10 / 3)


def basic_life(C: Values, P: Values, p: Values) -> Array:
    """The life that 90 % of bearings reach, L10 = (C/P)^p, in millions of revolutions.

    ISO 281:2007, for P ≤ 0.5·C; the rule review.beyond_iso281 warns past that. SKF's first example:

    >>> round(basic_life(55_300, 10_000, 3).item())
    169
    """
    with np.errstate(over="ignore"):
        return ratio(C, P) ** p


def hours(Lmrev: Values, n: Values) -> Array:
    """A life in millions of revolutions as hours at a steady speed: L10h = 10⁶·L10/(60·n), ISO 281:2007.

    >>> round(hours(169, 3000).item(), -1)  # SKF's first example
    940.0
    """
    with np.errstate(over="ignore"):
        return ratio(Lmrev, n) * (1e6 / 60)


def required_rating(P: Values, n: Values, hours: Values, p: Values) -> Array:
    """The C in N that gives a basic life of so many hours: `basic_life` solved for C, with the same range.

    >>> round(required_rating(2000, 1600, 10_000, 3).item())  # JTEKT's example 5
    19730
    """
    return P * np.power(60e-6 * n * hours, 1 / p)


def reliability_factor(percent: float, edition: str = "2007") -> float:
    """a1, which scales L10 to a higher reliability. It is read between rows along the Weibull curve.

    ISO 281:2007 table 12, for 90 to 99.95 %; the 1990 edition, as in SKF 6000, to 99 %. Others are refused.
    """
    table = choose(constants("life")["reliability"], edition, "edition of ISO 281")
    least, most = table["percent"][0], table["percent"][-1]
    if not least <= percent <= most:
        raise InputError(
            f"reliability: ISO 281:{edition} covers {least:g} % to {most:g} %, not {percent:g} %."
        )
    weibull = -(np.log(100 / np.array([percent, *table["percent"]])) ** (2 / 3))
    return float(np.interp(weibull[0], weibull[1:], table["a1"]))


def life_modification(
    b: BearingTable, P: Values, kappa: Values, eC: Values, ep_additives: Switch = False
) -> LifeModification:
    """a_ISO, which scales the life for the oil film, contamination and the fatigue load limit.

    ISO 281:2007 eq. 31-42, for κ from 0.1. Over 4, κ counts as 4, and a_ISO is at most 50. SKF 2018 allows
    the credit for EP additives only under 80 °C: that is for the caller to judge.
    """
    table, ep = constants("life")["modification"], constants("life")["ep_additives"]
    kappa, ball = each(b, kappa), b.of_type(is_ball)
    premium, divisor = b.lookup(_scales).reshape(-1, 2).T
    scale = np.where(b.premium, premium, 1.0) / divisor
    x = np.minimum(ratio(scale * eC * b.Cu, P), table["greatest_x"])
    applies = kappa >= table["least_kappa"]
    used = np.minimum(np.maximum(kappa, table["least_kappa"]), table["greatest_kappa"])
    a_iso = np.where(applies, _a_iso(ball, x, used), 0.1)

    credit = applies & ep_additives & (kappa < ep["kappa"]) & (eC >= ep["least_contamination_factor"])
    if credit.any():
        with_ep = np.minimum(_a_iso(ball, x, each(b, ep["kappa"])), ep["greatest_factor"])
        credit &= with_ep > a_iso
        a_iso, used = np.where(credit, with_ep, a_iso), np.where(credit, ep["kappa"], used)
    return LifeModification(a_iso, x, used, applies, scale, credit)


def combined_life(time_shares: ArrayLike, lives: ArrayLike) -> Array:
    """Life in hours over a duty cycle, 1/Σ(U/L) (SKF 6000). The first axis runs over the steps."""
    shares, step_lives = _by_step(time_shares, lives)
    return ratio(shares.sum(axis=0), ratio(shares, step_lives).sum(axis=0))


def mean_load(loads: ArrayLike, revolutions: ArrayLike, p: Values) -> Array:
    """The steady load that does the same damage. The first axis runs over the steps."""
    turns, step_loads = _by_step(revolutions, loads)
    if step_loads.ndim == 1 and np.ndim(p):
        turns, step_loads = turns[:, None], step_loads[:, None]
    return ratio((turns * step_loads**p).sum(axis=0), turns.sum(axis=0)) ** (1 / p)


def _by_step(weights: ArrayLike, values: ArrayLike) -> tuple[Array, Array]:
    first, second = np.broadcast_arrays(np.asarray(weights, float).T, np.asarray(values, float).T)
    return first.T, second.T


def _scales(variant: Variant) -> tuple[float, float]:
    form = f"{'thrust' if is_thrust(variant.type) else 'radial'}_{TRAITS[variant.type].element}"
    scale = constants("life")["modification"]["scale"][form]
    return scale["premium"], scale["divisor"]


def _a_iso(ball: Flags, x: Array, kappa: Array) -> Array:
    table = constants("life")["modification"]
    a_iso = np.empty(len(x))
    for rows, k in ((ball.nonzero()[0], table["ball"]), (np.logical_not(ball).nonzero()[0], table["roller"])):
        if not len(rows):
            continue
        band = np.searchsorted(table["band_starts"], kappa[rows], side="right")
        film = k["constant"] - np.take(k["film"], band) / kappa[rows] ** np.take(table["m"], band)
        bracket = 1 - np.maximum(film, 0) ** k["film_exponent"] * x[rows] ** k["load_exponent"]
        # The factor passes its cap well before the bracket falls to this floor.
        a_iso[rows] = 0.1 * np.maximum(bracket, 0.1) ** -k["exponent"]
    return np.minimum(a_iso, table["greatest_factor"])
