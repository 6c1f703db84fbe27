"""The units in which an exercise may ask for its answer."""

from dataclasses import replace

from wizard.basics import units
from wizard.basics.units import Dimension
from wizard.model.cases import plain_units as plain


def _in(dimension: Dimension, unit: str, size: float) -> Dimension:
    """The same dimension, with a bare number read in `unit`."""
    factors = {spelling: factor / size for spelling, factor in dimension.factors.items()}
    return replace(dimension, unit=unit, factors=factors, coarse=dimension.coarse - {""})


_POWER = Dimension("power", "W", "W or kW", {"w": 1, "kw": 1e3, "hp": 745.7})
_DIMENSIONS = (
    *(units.FORCE, units.LENGTH, units.SPEED, units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE, units.ANGLE),
    *(units.DISTANCE, units.VISCOSITY, units.MOMENT, units.PERCENT, units.NUMBER),
    replace(units.DURATION, refusals={}),
    _in(units.FORCE, "kN", 1e3),
    _in(units.LENGTH, "µm", 1e-3),
    _in(units.MOMENT, "N·mm", 1e-3),
    _in(units.COUNT, "million revolutions", 1e6),
    *(_POWER, _in(_POWER, "kW", 1e3)),
    Dimension("mass", "g", "g or kg", {"g": 1, "kg": 1e3, "oz": 28.3495}),
    *(plain.PRESSURE, plain.SLIDING_SPEED, plain.PRESSURE_SPEED, plain.DYNAMIC_VISCOSITY, plain.FLOW),
    Dimension("stiffness", "N/µm", "N/µm or kN/mm", {"n/μm": 1, "n/um": 1, "kn/mm": 1, "n/mm": 1e-3}),
    Dimension("speed factor", "mm/min", "mm/min", {"mm/min": 1, "mmr/min": 1, "mmrpm": 1, "m/min": 1e3}),
)
ANSWER_UNITS = {dimension.unit: dimension for dimension in _DIMENSIONS}
