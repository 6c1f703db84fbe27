"""Rating life of linear bearings: the textbook, eq. 5.48 to 5.55. Loads in N, distances in km."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from wizard.basics.resources import knowledge_toml


def constants() -> dict[str, Any]:
    return knowledge_toml("linear/factors.toml")


def life_exponent(element: str) -> float:
    top, bottom = constants()["life_exponent"][element]
    return top / bottom


def weibull_slope(element: str) -> float:
    top, bottom = constants()["weibull_slope"][element]
    return top / bottom


def factor(name: str, value: float) -> float:
    """A factor of tables 5.25 to 5.28, interpolated, and constant past the table's ends."""
    table = constants()[name]
    return float(np.interp(value, table["at"], table["factor"]))


def rating_life(C: float, F: float, element: str, rating_distance: float) -> float:
    """The travel that 90 % reach: L10 = (C/F)^p × the rating distance, by eq. 5.48, for F up to C/2.

    C and F include their factors. No load gives no limit.
    """
    return rating_distance * (C / F) ** life_exponent(element) if F > 1e-9 * C else np.inf


def converted_rating(C: float, element: str, from_km: float, to_km: float) -> float:
    """A rating restated for another distance, such as C50 = 2^(1/p)·C100 (eq. 5.52)."""
    return C * (from_km / to_km) ** (1 / life_exponent(element))


def system_load(loads: Sequence[float], element: str) -> float:
    """The load under which one carriage lasts as long as the whole set: (Σ F^(p·m))^(1/(p·m)).

    It is L = (Σ Lk^−m)^(−1/m), written in loads so that it also gives the rating needed.
    """
    power = life_exponent(element) * weibull_slope(element)
    return sum(load**power for load in loads) ** (1 / power)
