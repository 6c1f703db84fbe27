"""Two bearings acting together. N, mm, K, hours and degrees."""

from collections.abc import Sequence

import numpy as np

from wizard.mechanics.arrays import Array, Values, ratio

_NEWTON_STEPS = 6


def thrust_on_adjusted(own: Values, partner: Values, external: Values, preloaded: Values = 0) -> Array:
    """The axial load on one bearing of an adjusted pair (the textbook, eq. 5.7 to 5.9).

    `own` and `partner` are the induced thrusts. `external` is positive where it presses on this bearing.
    `preloaded` is what the preload and the external thrust alone would leave on it.
    """
    return np.maximum(np.maximum(own, partner + external), preloaded)


def preload_against_lift_off(thrust: Values, loaded_stiffness: Values, relieved_stiffness: Values) -> Array:
    """The preload that keeps both bearings in contact, as linear springs: F0 = Ka·cB/(cA + cB) (SKF 6000)."""
    return np.asarray(thrust * relieved_stiffness / (loaded_stiffness + relieved_stiffness))


def apex_distance(mean_diameter: Values, contact_angle: Values) -> Array:
    """From a bearing to where the cone of its raceway meets the axis."""
    return np.asarray(mean_diameter / 2 / np.tan(np.radians(contact_angle)))


def end_play_lost(strain: float, span: float, apex_distances: Values, *, back_to_back: bool) -> Array:
    """The end play lost as shaft and inner rings grow by `strain`. Back-to-back, length gives play back."""
    return np.asarray(strain * (apex_distances + (-span if back_to_back else span)))


def system_life(lives: Sequence[Array], slopes: Sequence[Array]) -> Array:
    """The life that all the bearings reach together, at the reliability of each one's own.

    It solves Σ (L/Li)^ei = 1, which is L = (Σ Li^−e)^(−1/e) where the Weibull slopes e are equal (the
    textbook, eq. 5.4). Two like ball bearings reach 2^−0.9 of the life of one:

    >>> round(system_life([np.array([1000.0])] * 2, [np.array([10 / 9])] * 2).item())
    536
    """
    each, e = np.array(lives), np.array(slopes)
    shortest = each.min(axis=0)
    finite = np.isfinite(shortest) & (shortest > 0)
    shares = np.where(finite, ratio(np.where(finite, shortest, 1), each), 1)
    x = np.ones(len(shortest))
    for _ in range(_NEWTON_STEPS):
        terms = (x * shares) ** e
        x -= x * (terms.sum(axis=0) - 1) / (e * terms).sum(axis=0)
    return x * shortest
