"""The dimensions beyond a rolling bearing's own, and the dimension that any unit belongs to."""

from dataclasses import replace
from functools import cache, lru_cache

from wizard.basics import oils, units
from wizard.basics.numerals import normalise
from wizard.basics.units import Dimension, spelt, unit_key

_PSI = 0.00689475729
DYNAMIC_VISCOSITY = Dimension(
    "dynamic viscosity",
    "mPa·s",
    "mPa·s, cP or Pa·s",
    spelt(
        ("mpas mpasec cp cps centipoise centipoises mns/m2", 1),
        ("pas pasec pascalsecond pascalseconds ns/m2 nsec/m2 kg/ms kg/m/s kg/msec", 1e3),
        ("p poise poises", 100),
        ("μreyn μreyns ureyn ureyns microreyn microreyns", _PSI * 1e3),
        ("reyn reyns lbfs/in2 lbs/in2 psis", _PSI * 1e9),
    ),
    other_form=oils.refuse_grade,
    refusals=dict.fromkeys(
        (*units.VISCOSITY.factors, "sus", "ssu"),
        "that is a kinematic viscosity. Multiply mm²/s by the oil's density in g/cm³ to get mPa·s, "
        "or give the oil's grade as viscosity_40",
    ),
)
PRESSURE = Dimension(
    "pressure",
    "MPa",
    "MPa, bar or psi",
    spelt(
        ("mpa megapascal megapascals n/mm2", 1),
        ("kpa kn/m2", 1e-3),
        ("pa n/m2", 1e-6),
        ("bar bars barg", 0.1),
        ("psi psig lbf/in2 lb/in2", _PSI),
        ("ksi kpsi", 1e3 * _PSI),
        ("kgf/cm2 kg/cm2", 0.0980665),
        ("kgf/mm2", 9.80665),
    ),
    coarse=frozenset({"psi", "kpa", "pa"}),
)
SLIDING_SPEED = Dimension(
    "sliding speed",
    "m/s",
    "m/s, m/min or ft/min",
    spelt(
        ("m/s m/sec", 1),
        ("mm/s mm/sec", 1e-3),
        ("m/min", 1 / 60),
        ("mm/min", 1e-3 / 60),
        ("ft/min fpm sfm", 0.00508),
        ("ft/s fps", 0.3048),
        ("in/s in/sec ips", 0.0254),
        ("in/min ipm", 0.0254 / 60),
    ),
    coarse=frozenset({"ft/min", "fpm"}),
)
TRAVEL_SPEED = Dimension(
    "travel speed",
    "m/s",
    "m/s, m/min or mm/s",
    SLIDING_SPEED.factors,
    grouped=frozenset({"mm/min", "ft/min", "in/min"}),
)
PRESSURE_SPEED = Dimension(
    "pV value",
    "MPa·m/s",
    "MPa·m/s or psi·ft/min",
    {"mpam/s": 1, "n/mm2m/s": 1, "mpam/min": 1 / 60, "psift/min": _PSI * 0.00508, "psifpm": _PSI * 0.00508},
    coarse=frozenset({"psift/min", "psifpm"}),
)
FLOW = Dimension(
    "flow",
    "L/min",
    "L/min, cm³/min or m³/s",
    spelt(
        ("l/min lpm litres/min liters/min", 1),
        ("l/s", 60),
        ("l/h", 1 / 60),
        ("cm3/min cc/min ml/min", 1e-3),
        ("cm3/s cc/s ml/s", 0.06),
        ("m3/s", 6e4),
        ("in3/s", 0.06 * 2.54**3),
    ),
    refusals={"gpm": "a gallon may be US or imperial: use L/min"},
)
RATIO = Dimension("ratio", "", "a plain number, % or ‰", {"%": 0.01, "‰": 0.001})
HARDNESS = Dimension("hardness", "HRC", "HRC", {"hrc": 1})
POWER = Dimension(
    "power",
    "kW",
    "kW, W or hp",
    spelt(
        ("kw kilowatt kilowatts", 1),
        ("w watt watts", 1e-3),
        ("MW", 1e3),
        ("hp bhp horsepower", 0.745699872),
        ("ps cv", 0.73549875),
    ),
    coarse=frozenset({"w"}),
)
TORQUE = replace(units.MOMENT, name="torque")
MASS = Dimension(
    "mass",
    "kg",
    "kg, g, t or lb",
    spelt(
        ("kg kgs kilogram kilograms", 1),
        ("g gram grams", 1e-3),
        ("t tonne tonnes", 1e3),
        ("lb lbs lbm pound pounds", 0.45359237),
    ),
    coarse=frozenset({"g", "lb", "lbs", "lbm"}),
    refusals=dict.fromkeys(("n", "kn", "lbf", "kgf"), 'that is a force. Give it as a load of type "force"'),
)


# Each under its own unit. Where two share a unit, this is the one that the unit alone stands for.
BY_UNIT = {
    dimension.unit: dimension
    for dimension in (
        *(units.FORCE, units.LENGTH, units.SPEED, units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE),
        *(units.ANGLE, units.DISTANCE, units.VISCOSITY, units.MOMENT, units.PERCENT, units.NUMBER),
        *(units.DURATION, units.RATE, PRESSURE, SLIDING_SPEED, PRESSURE_SPEED, DYNAMIC_VISCOSITY, FLOW),
    )
}


def in_multiple(dimension: Dimension, unit: str, size: float) -> Dimension:
    """The same dimension, with a bare number read in `unit`, which is `size` of its own."""
    factors = {spelling: factor / size for spelling, factor in dimension.factors.items()}
    return replace(dimension, unit=unit, factors=factors, coarse=dimension.coarse - {""})


@cache
def dimension_in(unit: str) -> Dimension:
    """The dimension whose bare numbers are in this unit, such as µm. An unknown unit takes only itself."""
    if unit in BY_UNIT:
        return BY_UNIT[unit]
    for whole in (MASS, POWER, units.LENGTH, units.FORCE, PRESSURE):
        if size := whole.factors.get(unit_key(normalise(unit), whole)):
            return in_multiple(whole, unit, size)
    return Dimension(f"quantity in {unit}", unit, unit, {unit_key(normalise(unit), units.NUMBER): 1})


@lru_cache(maxsize=1024)
def read_quantity(text: str, unit: str) -> float:
    """A figure such as "175 °F", in that unit."""
    return units.parse_quantity(text, dimension_in(unit))
