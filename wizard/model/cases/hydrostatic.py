"""Circular hydrostatic thrust pads, each with a central pocket that is fed through its own capillary."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import FLOW, PRESSURE, SLIDING_SPEED
from wizard.basics.fields import Quantity
from wizard.model.cases.answers import KeyedError
from wizard.model.cases.plain import Film, Force, OilFilmCase, Pads, Size
from wizard.model.cases.rolling import number


class Draft(OilFilmCase):
    axial_load: Force = None
    peak_axial_load: Force = None
    pads: Pads = None
    sliding_speed: Annotated[float | None, Quantity(SLIDING_SPEED, 0, 100)] = None
    supply_pressure: Annotated[float | None, Quantity(PRESSURE, 0.05, 70)] = None
    max_flow: Annotated[float | None, Quantity(FLOW, 0.001, 10_000)] = None
    pump_efficiency: Annotated[float | None, Quantity(units.PERCENT, 10, 100)] = None
    film_thickness: Film = None
    pad_diameter: Size = None
    pocket_ratio: Annotated[float | None, number(0.2, 0.95)] = None
    pressure_ratio: Annotated[float | None, number(0.1, 0.9)] = None
    load_coefficient: Annotated[float | None, number(0.05, 0.85)] = None
    capillary_diameter: Annotated[float | None, Quantity(units.LENGTH, 0.1, 10)] = None
    capillary_length: Annotated[float | None, Quantity(units.LENGTH, 0.5, 20_000)] = None

    def _require_agreement(self) -> None:
        super()._require_agreement()
        self._require_one("the film", "film_thickness", "capillary_length")
        self._require_one("the pocket's pressure", "pressure_ratio", "load_coefficient")
        self._require_order("axial_load", "peak_axial_load")
        for key in ("pressure_ratio", "load_coefficient"):
            if self.pad_diameter and self.supply_pressure and getattr(self, key):
                raise KeyedError(key, "pad_diameter and supply_pressure already decide it. Leave it out.")

    @property
    def names_its_bearing(self) -> bool:
        return self.capillary_length is not None


class Case(Draft):
    def _require_completeness(self) -> None:
        if self.axial_load is None:
            raise KeyedError("axial_load", 'a load is needed, like "50 kN".')
        for key in ("capillary_diameter", "pad_diameter", "supply_pressure"):
            if self.capillary_length and getattr(self, key) is None:
                raise KeyedError(key, "missing. The film that a given capillary makes depends on it.")
