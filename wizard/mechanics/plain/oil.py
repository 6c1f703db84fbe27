"""The oil in a film: its dynamic viscosity, the heat that it carries, and where its temperature settles."""

from collections.abc import Callable
from functools import lru_cache

from wizard.basics.resources import knowledge_toml
from wizard.mechanics.rolling.viscosity import Oil, viscosity_at_40

_OIL = knowledge_toml("plain/constants.toml")["oil"]
DENSITY: float = _OIL["density"]
SPECIFIC_HEAT: float = _OIL["specific_heat"]
HOTTEST: float = _OIL["hottest"]
_HALVINGS = 18  # to a thousandth of a kelvin

_oil = lru_cache(maxsize=32)(Oil)


def dynamic_viscosity(nu40: float, temperature: float) -> float:
    """The viscosity in Pa·s at a temperature, of a mineral oil of nu40 mm²/s at 40 °C."""
    return float(_oil(nu40).at(temperature)) * 1e-6 * DENSITY


def grade_for(eta: float, temperature: float) -> float:
    """The mm²/s at 40 °C of the mineral oil that has eta Pa·s at this temperature."""
    return float(viscosity_at_40(eta / DENSITY * 1e6, min(temperature, HOTTEST)))


def temperature_rise(power: float, flow: float) -> float:
    """The kelvin by which oil warms if it takes all the heat: the textbook, eq. 5.41."""
    return power / (DENSITY * SPECIFIC_HEAT * flow)


def settled_viscosity(nu40: float, coolest: float, film_temperature: Callable[[float], float]) -> float:
    """The viscosity whose own friction heats the oil to just that viscosity. The search stops at HOTTEST."""
    low, high = coolest, HOTTEST
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if film_temperature(dynamic_viscosity(nu40, middle)) > middle:
            low = middle
        else:
            high = middle
    return dynamic_viscosity(nu40, (low + high) / 2)
