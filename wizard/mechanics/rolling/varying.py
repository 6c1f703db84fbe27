"""Loads and motions that vary, reduced to steady ones (SKF 6000, Selection of bearing size). N and r/min."""

from math import pi

import numpy as np

from wizard.mechanics.arrays import Array

_ANGLES = (np.arange(180) + 0.5) * pi / 180
_STEEPEST_EXPONENT = 10 / 3  # of rollers; it is slightly cautious for balls


def mean_of_ramp(least: float, most: float) -> float:
    """The mean of a load that rises and falls steadily at one speed: Fm = (Fmin + 2·Fmax)/3."""
    return (least + 2 * most) / 3


def mean_with_rotating_load(steady: float, rotating: float) -> float:
    """The mean of a steady and a rotating load: their resultant's cubic mean, for SKF's chart of fm."""
    resultant = np.sqrt(np.maximum(steady**2 + rotating**2 + 2 * steady * rotating * np.cos(_ANGLES), 0))
    return float(np.mean(resultant**3) ** (1 / 3))


def speed_of_oscillation(amplitude: float, cycles_per_minute: float) -> float:
    """The speed that sweeps as far as an oscillation of ± `amplitude` degrees (table 2)."""
    return cycles_per_minute * amplitude / 90


def revolutions_in(kilometres: float, wheel_diameter: float) -> float:
    """How often a wheel turns over a distance (table 2). Its diameter is in mm."""
    return 1e6 * kilometres / (pi * wheel_diameter)


def power_mean(loads: Array, weights: Array) -> float:
    """One load that stands for a group of steps, weighted by their revolutions, whatever the bearing."""
    total = weights.sum()
    return (
        float(((weights @ loads**_STEEPEST_EXPONENT) / total) ** (1 / _STEEPEST_EXPONENT)) if total else 0.0
    )


def like_steps(share: Array, Fr: Array, Fa: Array, n: Array, T: Array, most: int) -> list[np.ndarray]:
    """Sort a long cycle's rows into at most `most` groups, splitting first where most fatigue is at stake."""
    load = np.hypot(Fr, Fa)
    damage = share * n * (load / (load.max() or 1)) ** _STEEPEST_EXPONENT
    floor = 1e-3 * (load.max() or 1)
    # Each feature is scaled by roughly how strongly life follows it.
    features = np.stack([3 * np.log(Fr + floor), 3 * np.log(Fa + 0.3 * Fr + floor), np.log(n + 0.1), T / 15])
    weight = damage / (damage.sum() or 1) + 0.02 * share / (share.sum() or 1) + 1e-15

    def described(rows: np.ndarray) -> tuple[float, np.ndarray, np.ndarray]:
        values, weights = np.nan_to_num(features[:, rows]), weight[rows]
        mean = values @ weights / weights.sum()
        spread = (values - mean[:, None]) ** 2 @ weights
        widest = spread.argmax()
        low = values[widest] <= mean[widest]
        return (spread[widest] if 0 < low.sum() < len(rows) else 0.0), rows, low

    groups = [described(rows) for rows in (np.flatnonzero(n > 0), np.flatnonzero(n == 0)) if len(rows)]
    while len(groups) < most:
        groups.sort(key=lambda group: group[0])
        if groups[-1][0] == 0:
            break
        _, rows, low = groups.pop()
        groups += [described(rows[low]), described(rows[~low])]
    return sorted((rows for _, rows, _ in groups), key=lambda rows: -load[rows].mean())
