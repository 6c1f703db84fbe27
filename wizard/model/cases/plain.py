"""The keys that the plain bearings share. Bare numbers are in mPa·s, MPa, m/s and L/min; a film is in mm."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import DYNAMIC_VISCOSITY, PRESSURE, RATIO
from wizard.basics.errors import InputError
from wizard.basics.fields import OilGrade, Quantity
from wizard.basics.statements import quantity
from wizard.model.cases.answers import AnyCase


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

    def _require_agreement(self) -> None:
        self._require_one("the oil's viscosity", "dynamic_viscosity", "viscosity_40")
