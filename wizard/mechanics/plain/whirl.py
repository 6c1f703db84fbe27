"""The speed at which a rigid rotor starts to whirl in a round journal bearing: an estimate.

The film is that of short-bearing theory, with no pressure in its diverging half, linearised about the running
position. The rotor's weight is taken to be the bearing's load. A flexible rotor whirls sooner.
"""

import math

from wizard.mechanics.shaft.drive import GRAVITY


def whirl_number(e: float) -> float:
    """Where whirl starts, as ω·√(c/g), at the eccentricity e. Infinite above about 0.76: no speed whirls."""
    root = math.sqrt(1 - e * e)
    # k·c/W and b·c·ω/W, along (r) and across (t) the line of centres, each less the common factor.
    k_rr, k_tt = 8 * (1 + e * e) / root**2, 4.0
    k_rt, k_tr = math.pi * root / e, -math.pi * (1 + 2 * e * e) / (e * root)
    c_rr, c_tt, c_rt = -2 * k_tr, 2 * k_rt, -8.0
    common = 1 / math.hypot(math.pi * root, 4 * e)

    stiffness = (k_rr * c_tt + k_tt * c_rr - (k_rt + k_tr) * c_rt) / (c_rr + c_tt)
    frequency_squared = ((stiffness - k_rr) * (stiffness - k_tt) - k_rt * k_tr) / (c_rr * c_tt - c_rt**2)
    return math.sqrt(common * stiffness / frequency_squared) if frequency_squared > 0 else math.inf


def whirl_speed(e: float, c: float) -> float:
    """The speed in r/min at which whirl starts, for the radial clearance c in metres."""
    return whirl_number(e) * math.sqrt(GRAVITY / c) * 30 / math.pi
