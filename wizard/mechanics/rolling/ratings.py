"""Load ratings and load factors from a bearing's internal geometry (ISO 281:2007, ISO 76).

Lengths are in mm, angles in degrees and ratings in N.
"""

from typing import NamedTuple

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.mechanics.arrays import Array, Values

FACTORS = "catalogue/factors.toml"
_LARGE_BALL = 25.4


class Geometry(NamedTuple):
    rows: Values  # that carry load together
    elements: Values  # per row
    diameter: Values  # of one element
    length: Values  # of a roller's contact
    pitch: Values  # diameter of the circle through the elements' centres
    angle: Values

    @property
    def cos(self) -> Array:
        return np.cos(np.radians(self.angle))

    @property
    def gamma(self) -> Array:
        """Dw·cos α / dm, for which ISO 281, but not ISO 76, uses Dw / dm at 90°."""
        return self.diameter * np.where(np.equal(self.angle, 90), 1.0, self.cos) / self.pitch


def static_factor(form: str, gamma: Values) -> Array:
    """f0, which sets a radial ball bearing's C0 (ISO 76). It is held past γ = 0.4, the table's end."""
    table = knowledge_toml(FACTORS)["static_factor"]
    return np.asarray(np.interp(gamma, table["gamma"], table[form]))


def radial_ball_fc(gamma: Array) -> Array:
    """fc, the part of a radial ball bearing's C that its proportions γ set (ISO 281:2007)."""
    rings = (1 + (1.04 * ((1 - gamma) / (1 + gamma)) ** 1.72) ** (10 / 3)) ** -0.3
    return 145.3 * gamma**0.3 * (1 - gamma) ** 1.39 / (1 + gamma) ** (1 / 3) * rings


def radial_roller_fc(gamma: Array) -> Array:
    """fc of a radial roller bearing (ISO 281:2007)."""
    rings = (1 + (1.04 * ((1 - gamma) / (1 + gamma)) ** (143 / 108)) ** 4.5) ** (-2 / 9)
    return 172.5 * gamma ** (2 / 9) * (1 - gamma) ** (29 / 27) / (1 + gamma) ** 0.25 * rings


def thrust_ball_fc(gamma: Array) -> Array:
    """fc of a thrust ball bearing: a power law through the standard's values at 90°."""
    return 146.2 * gamma**0.3


def thrust_roller_fc(gamma: Array, angle: Values) -> Array:
    """fc of a thrust roller bearing: our fits to the standard at 90° and, for lesser angles, at 50°."""
    return np.where(
        np.equal(angle, 90), 293.2 * gamma ** (2 / 9), 2.045 * gamma**-0.008 * radial_roller_fc(gamma)
    )


def _ball_term(g: Geometry) -> Array:
    size = np.where(g.diameter > _LARGE_BALL, 3.647 * g.diameter**1.4, g.diameter**1.8)
    return g.elements ** (2 / 3) * size


def _radial_ball(g: Geometry) -> tuple[Array, Array]:
    C = radial_ball_fc(g.gamma) * (g.rows * g.cos) ** 0.7 * _ball_term(g)
    return C, static_factor("radial_ball", g.gamma) * g.rows * g.elements * g.diameter**2 * g.cos


def _self_aligning_ball(g: Geometry) -> tuple[Array, Array]:
    table = knowledge_toml(FACTORS)["self_aligning_fc"]
    C = np.interp(g.gamma, table["gamma"], table["fc"]) * (g.rows * g.cos) ** 0.7 * _ball_term(g)
    return C, static_factor("self_aligning_ball", g.gamma) * g.rows * g.elements * g.diameter**2 * g.cos


def _thrust_ball(g: Geometry) -> tuple[Array, Array]:
    C = thrust_ball_fc(g.gamma) * _ball_term(g)
    return C, knowledge_toml(FACTORS)["static_factor"]["thrust_ball"] * g.elements * g.diameter**2


def _radial_roller(g: Geometry) -> tuple[Array, Array]:
    line = g.rows * g.length * g.cos
    C = radial_roller_fc(g.gamma) * line ** (7 / 9) * g.elements**0.75 * g.diameter ** (29 / 27)
    return C, 44 * (1 - g.gamma) * line * g.elements * g.diameter


def _thrust_roller(g: Geometry) -> tuple[Array, Array]:
    alpha = np.radians(g.angle)
    slope = np.where(np.equal(g.angle, 90), 1.0, g.cos ** (7 / 9) * np.tan(alpha))
    rollers = g.length ** (7 / 9) * g.elements**0.75 * g.diameter ** (29 / 27)
    C0 = 220 * (1 - g.diameter * g.cos / g.pitch) * g.elements * g.length * g.diameter * np.sin(alpha)
    return thrust_roller_fc(g.gamma, g.angle) * slope * rollers, C0


_FORMS = {
    "radial_ball": _radial_ball,
    "self_aligning_ball": _self_aligning_ball,
    "thrust_ball": _thrust_ball,
    "radial_roller": _radial_roller,
    "thrust_roller": _thrust_roller,
}


def load_ratings(form: str, geometry: Geometry, bm: Values) -> tuple[Array, Array]:
    """C and C0. `bm` is ISO 281's material factor.

    >>> C, C0 = load_ratings("radial_ball", Geometry(1, 9, 7.938, 0, 39.04, 0), bm=1.3)
    >>> round(C / 1000, 1).item(), round(C0 / 1000, 1).item()
    (14.0, 7.9)
    """
    C, C0 = _FORMS[form](geometry)
    return bm * C, C0


def set_rating_factor(count: int, ball: bool) -> float:
    """C of `count` like bearings side by side, over C of one. C0 simply adds."""
    return float(count ** (0.7 if ball else 7 / 9))


def rating_from_c90(C90: float, *, ball: bool = False) -> float:
    """ISO 281's C, for one million revolutions, from a rating for 90 million, such as Timken's C90.

    Both give the same life: C = C90·90^(1/p), where p is 10/3 for rollers and 3 for balls
    (Timken Engineering Manual, pp. 42-48).

    >>> round(rating_from_c90(1000))
    3857
    """
    return float(C90 * 90 ** (1 / 3 if ball else 3 / 10))


def e_from_k_factor(K: float) -> float:
    """ISO 281's e = 1.5·tan α of a tapered roller bearing, from Timken's K = 0.39/tan α.

    K is C90 over Ca90 (Timken, Super Precision Bearings for Machine Tool Applications, "Angularity").

    >>> round(e_from_k_factor(1.5), 2)
    0.39
    """
    return 1.5 * 0.39 / K


def fatigue_limit(C0: Values, dm: Values, ball: bool) -> Array:
    """Cu, the load in N under which a clean bearing does not fatigue (ISO 281:2007, eq. B.18 to B.21)."""
    divisor, exponent = (22.0, 0.5) if ball else (8.2, 0.3)
    return C0 / divisor * np.minimum(100 / dm, 1.0) ** exponent


def load_factors(family: str, angle: Array) -> dict[str, Array]:
    """e, Y and Y0 of one row, and Y1 and Y2 of two opposed rows, whose Y0 is twice as much.

    `family` is "roller", "self_aligning" or "angular". Under 20° an angular contact bearing has only Y0.
    """
    tables = knowledge_toml(FACTORS)
    if family == "angular":
        table = tables["angular_contact"]
        factors = {"Y0": np.interp(angle, table["angle"], table["Y0"])}
        for name in ("e", "Y", "Y1", "Y2"):
            factors[name] = np.interp(angle, table["angle"][1:], table[name][1:], left=np.nan)
        return factors
    tan = np.tan(np.radians(angle))
    return {"e": 1.5 * tan} | {name: k / tan for name, k in tables["cotangent_factors"][family].items()}


def angle_from_factor(family: str, name: str, value: Array) -> Array:
    """The contact angle that a maker's factor implies: the inverse of `load_factors`. NaN gives NaN."""
    tables = knowledge_toml(FACTORS)
    if family != "angular":
        tan = value / 1.5 if name == "e" else tables["cotangent_factors"][family][name] / value
        return np.degrees(np.arctan(tan))
    table = tables["angular_contact"]
    angles, factors = np.array(table["angle"], dtype=float), np.array(table[name])
    # 15° has a range of values, which starts just past those of 20°.
    if np.isnan(factors[0]):
        factors[0] = factors[1] + 0.05 * (factors[1] - factors[2])
    nearest = np.abs(value[:, None] - factors).argmin(axis=1)
    return np.where(np.isnan(value), np.nan, angles[nearest])
