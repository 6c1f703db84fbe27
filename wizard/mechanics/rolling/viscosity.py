"""Kinematic viscosity in mm²/s against temperature in °C, and the viscosity that a bearing needs."""

from math import log

import numpy as np

from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.rolling.factors import constants

ISO_GRADES: tuple[int, ...] = tuple(constants("viscosity")["iso_grades"])

# Walther's double logarithm needs more than 0.3 mm²/s, and overflows for a frozen oil.
_THINNEST, _THICKEST = 0.31, 1e12
_SLOWEST = 1e-3  # r/min; keeps the reference viscosity of a standing bearing finite


def _walther(nu: Values) -> Array:
    return np.log(np.log(np.minimum(np.maximum(nu, _THINNEST), _THICKEST) + 0.7))


def _from_walther(w: Array) -> Array:
    return np.exp(np.exp(np.minimum(w, log(log(_THICKEST))))) - 0.7


def _span(T: Values) -> Array:
    """0 at 40 °C and 1 at 100 °C, on Walther's scale of log absolute temperature."""
    return np.log(np.maximum(T + 273.15, 1.0) / 313.15) / log(373.15 / 313.15)


_MINERAL_40 = _walther(np.array(constants("viscosity")["mineral_oil"]["nu40"]))
_MINERAL_FALL = _MINERAL_40 - _walther(np.array(constants("viscosity")["mineral_oil"]["nu100"]))


class Oil:
    """An oil's viscosity at any temperature: Walther's line, log log(ν + 0.7) against log T.

    It runs through the viscosities at 40 and 100 °C, and needs over 0.3 mm²/s. Where nu100 is None or NaN,
    the oil is a mineral oil of viscosity index 95, as in SKF 6000.
    """

    def __init__(self, nu40: Values, nu100: Values | None = None) -> None:
        self._at_40 = _walther(nu40)
        self._fall = np.interp(self._at_40, _MINERAL_40, _MINERAL_FALL)
        if nu100 is not None:
            self._fall = np.where(np.isnan(nu100), self._fall, self._at_40 - _walther(nu100))

    def at(self, T: Values) -> Array:
        return _from_walther(self._at_40 - self._fall * _span(T))


def viscosity_at(nu40: Values, T: Values, nu100: Values | None = None) -> Array:
    """The viscosity in mm²/s at T °C, along the line of `Oil`."""
    return Oil(nu40, nu100).at(T)


def viscosity_at_40(nu: Values, T: Values) -> Array:
    """The viscosity at 40 °C of the mineral oil that has the viscosity nu at T."""
    at_T, span = _walther(nu), _span(T)
    at_40 = at_T
    for _ in range(16):  # the slope barely depends on the grade, so each pass gains about a digit
        at_40 = at_T + span * np.interp(at_40, _MINERAL_40, _MINERAL_FALL)
    return _from_walther(at_40)


def reference_viscosity(n: Values, dm: Values) -> Array:
    """ν1, the viscosity in mm²/s that just gives a full film, so that κ = ν/ν1.

    ISO 281:2007 eq. 28 under 1000 r/min, and eq. 29 from there; dm in mm. 4500/√(3600 × 25) is:

    >>> round(reference_viscosity(3600, 25).item(), 1)
    15.0
    """
    n = np.maximum(n, _SLOWEST)
    return np.where(n < 1000, 45000 * n**-0.83, 4500 / np.sqrt(n)) / np.sqrt(dm)
