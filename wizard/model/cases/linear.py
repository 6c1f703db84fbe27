"""A linear guide: the load on one carriage, or a table on several."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import HARDNESS, TRAVEL_SPEED
from wizard.basics.fields import Quantity
from wizard.model.cases.answers import AnyCase, KeyedError
from wizard.model.cases.rolling import Flag, Life, Load, Multiplier, Shock, Size, Word, number, one_of
from wizard.model.linear_part import LinearRatings

TABLE_LOADS = ("table_load", "side_load", "travel_load")
UNEVEN = "two rails take an even number of them, or three."
_LAYOUT = ("offset_along", "offset_across", "offset_height")

Offset = Annotated[float | None, Quantity(units.LENGTH, 0, 100_000, "Give its size, without a sign.")]
Reduction = Annotated[float | None, number(0.01, 1)]


class Draft(LinearRatings, AnyCase):
    load: Load = None
    peak_load: Load = None
    table_load: Load = None
    side_load: Load = None
    travel_load: Load = None
    offset_along: Offset = None
    offset_across: Offset = None
    offset_height: Offset = None
    carriages: Annotated[float | None, number(1, 40)] = None
    rails: Annotated[float | None, number(1, 2)] = None
    carriage_spacing: Size = None
    rail_spacing: Size = None
    max_height: Size = None

    speed: Annotated[float | None, Quantity(TRAVEL_SPEED, 1e-6, 20, "A bare number is in m/s.")] = None
    stroke: Annotated[float | None, Quantity(units.LENGTH, 0.1, 100_000)] = None
    stroke_rate: Annotated[float | None, Quantity(units.RATE, 1e-3, 1e4)] = None
    shock: Shock = None
    stiffness: Annotated[Word, one_of("normal", "high")] = None
    preload: Annotated[Word, one_of("none", "light", "medium")] = None
    preload_force: Load = None
    temperature: Annotated[
        float | None, Quantity(units.TEMPERATURE, -40, 200, "The temperature factor ends there.")
    ] = None
    hardness: Annotated[
        float | None, Quantity(HARDNESS, 45.6, 70, "A softer raceway has no rating: use a plain bush.")
    ] = None
    touching: Annotated[float | None, number(1, 5)] = None
    between_rows: Flag = None

    load_factor: Multiplier = None
    hardness_factor: Reduction = None
    temperature_factor: Reduction = None
    contact_factor: Reduction = None
    ball_row_factor: Annotated[float | None, number(0.5, 1.5)] = None

    required_distance: Annotated[float | None, Quantity(units.DISTANCE, 0.1, 1e9)] = None
    required_life: Life = None
    static_safety: Annotated[float | None, number(1, 50)] = None

    def _require_agreement(self) -> None:
        super()._require_agreement()
        for key in ("carriages", "rails", "touching"):
            if (getattr(self, key) or 0) % 1:
                raise KeyedError(key, "give a whole number.")
        if self.carriages and self.rails and self.carriages % self.rails and self.carriages != 3:
            raise KeyedError("carriages", UNEVEN)
        for key in TABLE_LOADS:
            self._require_one("the load", "load", key)
        self._require_order("load", "peak_load")
        self._require_order("touching", "carriages")
        self._require_one("the life", "required_distance", "required_life")

    @property
    def names_its_bearing(self) -> bool:
        return bool(self.designation or self.dynamic_rating)

    @property
    def has_table(self) -> bool:
        return any(getattr(self, key) for key in TABLE_LOADS)


class Case(Draft):
    def _require_completeness(self) -> None:
        if not (self.load or self.has_table):
            raise KeyedError("load", 'a load is needed: give load (per carriage) or table_load, like "2 kN".')
        if self.load and (offset := next((key for key in _LAYOUT if getattr(self, key)), None)):
            raise KeyedError(
                offset, "an offset goes with table_load. `load` is already that of one carriage."
            )
        self._require_partner("stroke_rate", "stroke")
        self._require_partner("static_rating", "dynamic_rating")
        if self.required_life and not (self.speed or self.stroke_rate):
            raise KeyedError(
                "required_life", "hours need a speed, or a stroke and stroke_rate. Or give required_distance."
            )
