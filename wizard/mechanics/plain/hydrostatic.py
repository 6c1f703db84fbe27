"""A circular pad with a central pocket, fed through a capillary: the textbook, eq. 5.42 to 5.47. SI units.

It holds for parallel rigid faces, one viscosity and laminar flow. `pocket` is the pocket's radius over the
pad's, and `ratio` the pocket's pressure over the supply's; both lie between 0 and 1.
"""

import math


def area_factor(pocket: float) -> float:
    """The share of pad area times pocket pressure that the pad carries: eq. 5.47."""
    return (1 - pocket**2) / (-2 * math.log(pocket))


def capillary_length(film: float, bore: float, pocket: float, ratio: float) -> float:
    """The capillary that gives this film: eq. 5.45. In laminar flow the viscosity cancels."""
    return -3 * bore**4 * math.log(pocket) * (1 - ratio) / (64 * film**3 * ratio)


def film_thickness(length: float, bore: float, pocket: float, ratio: float) -> float:
    """The film that a capillary gives: eq. 5.45. It is zero once the pocket needs all the supply pressure."""
    return math.cbrt(capillary_length(1, bore, pocket, ratio) / length) if ratio < 1 else 0.0


def flow(film: float, pocket: float, pocket_pressure: float, eta: float) -> float:
    """The oil that leaves over the land: eq. 5.44."""
    return math.pi * film**3 * pocket_pressure / (-6 * eta * math.log(pocket))


def stiffness(load: float, film: float, ratio: float) -> float:
    """The film's stiffness at constant supply pressure: -dw/dh of eq. 5.45 and 5.47."""
    return 3 * load * (1 - ratio) / film


def land_friction(eta: float, speed: float, radius: float, pocket: float, film: float) -> float:
    """The force to slide the pad: eq. 5.12 over the land. The deep pocket adds little."""
    return eta * speed * math.pi * radius**2 * (1 - pocket**2) / film


def capillary_reynolds(flow: float, bore: float, nu: float) -> float:
    """The capillary's Reynolds number, which the rules hold to 2000 for laminar flow. nu is in m²/s."""
    return 4 * flow / (math.pi * bore * nu)


def entry_loss_share(reynolds: float, bore: float, length: float, velocity_heads: float) -> float:
    """The pressure lost at a capillary's ends, over the viscous loss that eq. 5.44 counts."""
    return velocity_heads * reynolds * bore / (64 * length)
