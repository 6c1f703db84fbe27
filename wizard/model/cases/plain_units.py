"""The quantities of plain bearings. Bare numbers are in mPa·s, MPa, m/s and L/min; a film is in mm."""

from typing import Annotated, Self

from pydantic import model_validator

from wizard.basics import oils, units
from wizard.basics.errors import InputError
from wizard.basics.fields import OilGrade, Quantity
from wizard.basics.statements import quantity
from wizard.basics.units import Dimension, spelt
from wizard.model.cases.answers import AnyCase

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
        ("ft/min fpm sfm", 0.00508),
        ("ft/s fps", 0.3048),
        ("in/s ips", 0.0254),
    ),
    coarse=frozenset({"ft/min", "fpm"}),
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


class _Thin(Quantity):
    def show(self, value: float) -> str:
        return quantity(value * 1e3, "µm", digits=6)


_BARE_MM = 'A bare number is in mm: write it like "30 um".'
Film = Annotated[float | None, _Thin(units.LENGTH, 0.0005, 0.5, _BARE_MM)]
Gap = Annotated[float | None, _Thin(units.LENGTH, 0.001, 5, _BARE_MM)]
Size = Annotated[float | None, Quantity(units.LENGTH, 1, 5000)]
Force = Annotated[float | None, Quantity(units.FORCE, 0.1, 1e8, "Give its size, without a sign.")]
Pressure = Annotated[float | None, Quantity(PRESSURE, 0.01, 500)]
ClearanceRatio = Annotated[
    float | None,
    Quantity(RATIO, 0.0002, 0.02, "It is the radial clearance over the radius, usually near 0.001."),
]


class Whole(Quantity):
    def read(self, value: object) -> float:
        count = super().read(value)
        if not count.is_integer():
            raise InputError(f"{self.show(count)} is not a whole number.")
        return count


Pads = Annotated[float | None, Whole(units.NUMBER, 1, 100)]


class OilFilmCase(AnyCase):
    """What the cases with an oil film share: the oil, by its viscosity in the film or by its grade."""

    dynamic_viscosity: Annotated[
        float | None,
        Quantity(DYNAMIC_VISCOSITY, 0.5, 10_000, 'A bare number is in mPa·s: write it like "0.01 Pa s".'),
    ] = None
    viscosity_40: Annotated[float | None, OilGrade(units.VISCOSITY_AT_40, 2, 1500)] = None
    inlet_temperature: Annotated[float | None, Quantity(units.TEMPERATURE, -20, 150)] = None
    min_film: Film = None

    @model_validator(mode="after")
    def _has_one_viscosity(self) -> Self:
        self._require_one("the oil's viscosity", "dynamic_viscosity", "viscosity_40")
        return self
