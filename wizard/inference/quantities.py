"""Read a number that a rule writes with its unit, such as "175 °F", into the unit of its fact."""

from dataclasses import replace
from functools import cache, lru_cache

from wizard.basics import units
from wizard.basics.numerals import normalise
from wizard.basics.units import Dimension, parse_quantity, unit_key


@lru_cache(maxsize=1024)
def read_quantity(text: str, unit: str) -> float:
    return parse_quantity(text, _dimension(unit))


@cache
def _dimension(unit: str) -> Dimension:
    """A fact may be in a multiple, such as µm. One in a unit that is not known takes that unit alone."""
    from wizard.model.cases import plain_units as plain

    usual = (
        *(units.NUMBER, units.FORCE, units.LENGTH, units.SPEED, units.ANGLE, units.DURATION, units.DISTANCE),
        *(units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE, units.RATE, units.VISCOSITY, units.MOMENT),
        *(units.PERCENT, plain.DYNAMIC_VISCOSITY, plain.FLOW, plain.PRESSURE, plain.PRESSURE_SPEED),
        plain.SLIDING_SPEED,
    )
    if own := next((dimension for dimension in usual if dimension.unit == unit), None):
        return own
    from wizard.model.cases.shaft_tables import MASS, POWER

    for whole in (MASS, POWER, units.LENGTH, units.FORCE, plain.PRESSURE):
        if size := whole.factors.get(unit_key(normalise(unit), whole)):
            factors = {spelling: factor / size for spelling, factor in whole.factors.items()}
            return replace(whole, unit=unit, factors=factors, coarse=whole.coarse - {""})
    return Dimension(f"quantity in {unit}", unit, unit, {unit_key(normalise(unit), units.NUMBER): 1})
