"""Axial displacement of one row under thrust alone, from Hertz contact. N, mm and degrees.

It counts the rolling contacts only: rings, seats, shaft and housing are taken as rigid.
"""

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.shaft.hertz import ball_compliance
from wizard.model.bearing import is_ball
from wizard.model.bearing_table import BearingTable

_HALVINGS = 30
_SMALL_STEP = 1.02
_SHARES = np.linspace(0, 1, 100) ** 2  # of a load, close together where the curve bends most


def axial_displacement(b: BearingTable, Fa: Values) -> Array:
    """How far thrust moves a row from first contact, by Hertz for balls and Palmgren for rollers.

    It is NaN for rollers with no contact angle, and for balls in a spherical raceway.
    """
    table = knowledge_toml("shaft/constants.toml")["contact"]
    angle = np.radians(np.nan_to_num(b.contact_angle))
    sine = np.where(angle > 0, np.sin(angle), np.nan)
    Q = Fa / (b.elements * sine)
    rollers = table["line"] * Q**0.9 / b.element_length**0.8 / sine
    flat_balls = ball_compliance(table["thrust_groove_radius"]) * np.cbrt(Q**2 / b.element_diameter)
    balls = np.where(b.contact_angle > 89, flat_balls, _in_grooves(b, Fa, angle, table["groove_radius"]))
    return np.where(b.of_type(is_ball), np.where(b.type == "self_aligning_ball", np.nan, balls), rollers)


def _in_grooves(b: BearingTable, Fa: Values, free_angle: Array, groove_radius: float) -> Array:
    """The balls ride up their grooves, so the contact angle grows until they carry the thrust."""
    centres = (2 * groove_radius - 1) * b.element_diameter
    spring = b.elements * np.sqrt(b.element_diameter) / ball_compliance(groove_radius) ** 1.5
    offset = centres * np.cos(free_angle)
    low, high = free_angle, np.full(len(b), np.pi / 2)
    for _ in range(_HALVINGS):
        angle = (low + high) / 2
        short = spring * np.sin(angle) * np.maximum(offset / np.cos(angle) - centres, 0) ** 1.5 < Fa
        low, high = np.where(short, angle, low), np.where(short, high, angle)
    return centres * (np.cos(free_angle) * np.tan(high) - np.sin(free_angle))


def axial_stiffness(b: BearingTable, Fa: Values) -> Array:
    """The axial stiffness in N/mm at a load: the slope of load against `axial_displacement`."""
    more, less = Fa * _SMALL_STEP, Fa / _SMALL_STEP
    return (more - less) / (axial_displacement(b, more) - axial_displacement(b, less))


def preload_left(loaded: BearingTable, relieved: BearingTable, preload: float, thrusts: Array) -> Array:
    """What each thrust leaves of the preload on the relieved bearing of a pair set by position.

    The two displacements keep their sum until it lifts off. The first row of each table is used.
    """
    rows = np.zeros(len(_SHARES), dtype=np.intp)
    left, raised = preload * _SHARES[::-1], preload + thrusts.max() * _SHARES
    given_back = axial_displacement(relieved.take(rows), left)
    taken_up = axial_displacement(loaded.take(rows), raised)
    on_loaded = np.interp(given_back[0] - given_back, taken_up - taken_up[0], raised)
    return np.interp(thrusts, on_loaded - left, left)
