"""A thrust bearing of plane inclined pads, or one such slider."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import SLIDING_SPEED
from wizard.basics.fields import Quantity
from wizard.model.cases.answers import KeyedError
from wizard.model.cases.plain import Film, Force, Gap, OilFilmCase, Pads, Pressure, Size
from wizard.model.cases.rolling import number

NARROWEST, WIDEST = 0.2, 10.0  # width over length


class Draft(OilFilmCase):
    axial_load: Force = None
    film_thickness: Film = None
    speed: Annotated[float | None, Quantity(units.SPEED, 0.1, 500_000, "A film needs a moving runner.")] = (
        None
    )
    inner_diameter: Size = None
    sliding_speed: Annotated[float | None, Quantity(SLIDING_SPEED, 0.001, 200)] = None
    pads: Pads = None
    pad_length: Size = None
    pad_width: Size = None
    inclination: Annotated[float | None, number(0.1, 10)] = None
    taper: Gap = None
    max_pressure: Pressure = None
    max_temperature: Annotated[float | None, Quantity(units.TEMPERATURE, 30, 250)] = None

    def _require_agreement(self) -> None:
        super()._require_agreement()
        self._require_one("the operating point", "axial_load", "film_thickness")
        self._require_one("the speed", "speed", "sliding_speed")
        self._require_one("the slope", "inclination", "taper")
        if self.sliding_speed and self.inner_diameter:
            raise KeyedError("inner_diameter", "it goes with a speed in r/min, not with sliding_speed.")
        if self.pad_length and self.pad_width and not NARROWEST <= self.pad_width / self.pad_length <= WIDEST:
            raise KeyedError("pad_width", f"it must be {NARROWEST:g} to {WIDEST:g} times pad_length.")

    @property
    def names_its_bearing(self) -> bool:
        return self.pad_length is not None


class Case(Draft):
    def _require_completeness(self) -> None:
        if self.axial_load is None and self.film_thickness is None:
            raise KeyedError(
                "axial_load", 'a load is needed, like "20 kN", or a film_thickness to find it from.'
            )
        if self.speed is None and self.sliding_speed is None:
            raise KeyedError("speed", 'a speed is needed, like "1500 rpm", or a sliding_speed.')
        if self.speed and not self.inner_diameter:
            raise KeyedError(
                "inner_diameter", "a speed in r/min needs the inner diameter of the ring of pads."
            )
        if self.film_thickness and not self.pad_length:
            raise KeyedError("pad_length", "the load on a given film needs the pad's length.")
