"""Which kind of bearing suits a job: rolling, plain, fluid film, gas or magnetic."""

from typing import Annotated

from wizard.model.cases.answers import AnyCase, KeyedError
from wizard.model.cases.rolling import Flag, Life, Load, Size, Speed, Temperature, Word, one_of

Importance = Annotated[Word, one_of("none", "normal", "high", "essential")]


class Draft(AnyCase):
    radial_load: Load = None
    axial_load: Load = None
    speed: Speed = None
    bore: Size = None
    motion: Annotated[Word, one_of("continuous", "start_stop", "oscillating", wording="motion")] = None
    temperature: Temperature = None
    required_life: Life = None
    liquid_allowed: Flag = None
    supply_allowed: Flag = None

    need_accuracy: Importance = None
    need_load_capacity: Importance = None
    need_stiffness: Importance = None
    need_damping: Importance = None
    need_cool_running: Importance = None
    need_cleanliness: Importance = None
    need_low_power: Importance = None
    need_easy_making: Importance = None
    need_low_upkeep: Importance = None
    need_long_life: Importance = None
    need_low_price: Importance = None


class Case(Draft):
    def _require_completeness(self) -> None:
        if not (self.radial_load or self.axial_load):
            raise KeyedError("radial_load", 'a load is needed: give radial_load or axial_load, like "2 kN".')
        if self.speed is None:
            raise KeyedError(
                "speed", 'a speed is needed, like "1450 rpm" (the mean, if it swings to and fro).'
            )
        if self.bore is None:
            raise KeyedError("bore", 'a shaft diameter is needed, even a rough one, like "40 mm".')
