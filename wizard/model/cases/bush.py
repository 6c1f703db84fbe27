"""A dry or oil-impregnated bush, which rubs on its shaft."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import PRESSURE_SPEED, SLIDING_SPEED
from wizard.basics.fields import Quantity
from wizard.model.cases.answers import AnyCase, KeyedError
from wizard.model.cases.plain import ClearanceRatio, Force, Pressure, Size
from wizard.model.cases.rolling import Flag, Multiplier, Shock, Temperature, Word, number, one_of

MATERIALS = (
    *("polyolefin", "polyamide", "acetal", "polyester", "pps", "ptfe"),
    *("brass_graphite", "brass_mos2", "brass_ptfe", "bronze_mos2", "iron_graphite"),
    *("oiled_cast_iron", "sintered_layer", "oiled_phenolic", "oiled_acetal", "lined_acetal", "lined_ptfe"),
)
OWN_LIMITS = ("max_pressure", "max_sliding_speed", "max_pv", "max_temperature")


class Draft(AnyCase):
    radial_load: Force = None
    speed: Annotated[float | None, Quantity(units.SPEED, 0, 100_000)] = None
    oscillation_amplitude: Annotated[float | None, Quantity(units.ANGLE, 0.1, 720)] = None
    oscillation_rate: Annotated[float | None, Quantity(units.RATE, 0.001, 10_000)] = None
    shock: Shock = None
    load_factor: Multiplier = None
    bore: Size = None
    min_bore: Size = None
    length: Size = None
    max_length: Size = None
    clearance_ratio: ClearanceRatio = None
    temperature: Temperature = None
    moisture: Annotated[Word, one_of("dry", "humid", "spray", "immersed", wording="moisture")] = None
    maintenance: Annotated[Word, one_of("regular", "none", wording="maintenance")] = None
    oil_free: Flag = None
    material: Annotated[Word, one_of(*MATERIALS, wording="material")] = None
    max_pressure: Pressure = None
    max_sliding_speed: Annotated[float | None, Quantity(SLIDING_SPEED, 0.001, 50)] = None
    max_pv: Annotated[float | None, Quantity(PRESSURE_SPEED, 0.001, 100)] = None
    max_temperature: Temperature = None
    design_factor: Multiplier = None
    friction_coefficient: Annotated[float | None, number(0.005, 1)] = None

    def _require_agreement(self) -> None:
        self._require_one("the motion", "speed", "oscillation_amplitude")
        self._require_one("the motion", "speed", "oscillation_rate")
        self._require_order("min_bore", "bore")
        self._require_order("length", "max_length")

    @property
    def own_limits(self) -> dict[str, float]:
        """A maker's limits, which replace those of the table."""
        return {key: value for key in OWN_LIMITS if (value := getattr(self, key)) is not None}

    @property
    def names_its_bearing(self) -> bool:
        return bool(self.bore and self.length and (self.material or self.own_limits))


class Case(Draft):
    def _require_completeness(self) -> None:
        if self.radial_load is None:
            raise KeyedError("radial_load", 'a load is needed, like "2 kN".')
        if self.oscillation_amplitude and not self.oscillation_rate:
            raise KeyedError("oscillation_rate", 'a swing needs its cycles per minute, like "20 /min".')
        if self.oscillation_rate and not self.oscillation_amplitude:
            raise KeyedError("oscillation_amplitude", 'half of the swing is needed, like "30 deg".')
        if self.speed is None and not self.oscillation_amplitude:
            raise KeyedError("speed", 'a speed is needed, like "60 rpm", or an oscillation.')
        if self.own_limits and not self.material:
            for key in OWN_LIMITS:
                if key not in self.own_limits:
                    raise KeyedError(
                        key, "missing. Give all four limits of your material, or name a material."
                    )
