"""A full (360°) hydrodynamic journal bearing under a steady load."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import PRESSURE
from wizard.basics.fields import Quantity
from wizard.model.cases.answers import KeyedError
from wizard.model.cases.plain import ClearanceRatio, Force, Gap, OilFilmCase, Size
from wizard.model.cases.rolling import Multiplier, Word, number, one_of

MACHINES = (
    *("other", "motor_or_pump", "steam_turbine", "gearbox", "machine_tool", "rolling_mill", "rail_axle"),
    *("petrol_engine_main", "petrol_engine_crankpin", "petrol_engine_piston_pin"),
    *("compressor_main", "compressor_crankpin", "compressor_piston_pin"),
    *("line_shaft_light", "line_shaft_self_aligning", "line_shaft_heavy", "press_main", "press_crankpin"),
)
LININGS = ("tin_white_metal", "lead_white_metal", "copper_lead", "leaded_bronze", "aluminium", "three_layer")
SHORTEST, LONGEST = 0.1, 4.0  # length over bore


class Draft(OilFilmCase):
    radial_load: Force = None
    speed: Annotated[float | None, Quantity(units.SPEED, 0.1, 500_000, "A film needs a turning shaft.")] = (
        None
    )
    machine: Annotated[Word, one_of(*MACHINES, wording="journal_machine")] = None
    bore: Size = None
    min_bore: Size = None
    length: Size = None
    length_ratio: Annotated[float | None, number(SHORTEST, LONGEST)] = None
    clearance_ratio: ClearanceRatio = None
    radial_clearance: Gap = None
    diametral_clearance: Gap = None
    lining: Annotated[Word, one_of(*LININGS, wording="lining")] = None
    design_factor: Multiplier = None
    film_rupture: Annotated[Word, one_of("reynolds", "gumbel")] = None
    feed: Annotated[Word, one_of("hole", "groove", "ring", wording="feed")] = None
    feed_pressure: Annotated[float | None, Quantity(PRESSURE, 0.005, 3)] = None
    hole_diameter: Size = None
    groove_width: Size = None
    cooling_flow: Annotated[Word, one_of("feed_and_film", "feed_only")] = None
    ambient_temperature: Annotated[float | None, Quantity(units.TEMPERATURE, -20, 150)] = None
    max_temperature: Annotated[float | None, Quantity(units.TEMPERATURE, 30, 250)] = None

    def _require_agreement(self) -> None:
        super()._require_agreement()
        self._require_one("the clearance", "clearance_ratio", "radial_clearance", "diametral_clearance")
        self._require_one("the length", "length", "length_ratio")
        self._require_one("the way that the oil is fed", "hole_diameter", "groove_width")
        self._require_order("min_bore", "bore")
        self._require_feed_keys()
        if self.bore and self.length and not SHORTEST <= self.length / self.bore <= LONGEST:
            raise KeyedError("length", f"it must be {SHORTEST:g} to {LONGEST:g} times the bore.")
        if self.bore and self.given_clearance and not 0.0002 <= 2 * self.given_clearance / self.bore <= 0.02:
            key = "radial_clearance" if self.radial_clearance else "diametral_clearance"
            raise KeyedError(key, "the diametral clearance must be 0.0002 to 0.02 times the bore.")
        if length := self.length or (self.bore or 0) * (self.length_ratio or 0):
            if self.hole_diameter and not 0.1 <= round(self.hole_diameter / length, 9) <= 0.8:
                raise KeyedError("hole_diameter", "the flow formula holds for 0.1 to 0.8 times the length.")
            if self.groove_width and self.groove_width > length / 2:
                raise KeyedError("groove_width", "it may take up at most half of the length.")

    def _require_feed_keys(self) -> None:
        feeds = {"hole_diameter": ("hole",), "groove_width": ("groove",), "ambient_temperature": ("ring",)}
        feeds_with_pump = dict.fromkeys(
            ("feed_pressure", "cooling_flow", "inlet_temperature"), ("hole", "groove")
        )
        implied = "hole" if self.hole_diameter else "groove" if self.groove_width else None
        feed = self.feed or implied or (None if self.ambient_temperature is None else "ring")
        for key, suited in (feeds | feeds_with_pump).items():
            if getattr(self, key) is not None and feed not in (None, *suited):
                raise KeyedError(key, f"it has no effect where the feed is a {feed}. Leave it out.")

    @property
    def given_clearance(self) -> float | None:
        """The radial clearance in mm, where the case gives the clearance as a length."""
        return self.diametral_clearance / 2 if self.diametral_clearance else self.radial_clearance

    @property
    def names_its_bearing(self) -> bool:
        return bool(self.bore and (self.length or self.length_ratio))


class Case(Draft):
    def _require_completeness(self) -> None:
        if self.radial_load is None:
            raise KeyedError("radial_load", 'a load is needed, like "5 kN".')
        if self.speed is None:
            raise KeyedError("speed", 'a speed is needed, like "1500 rpm".')
        if self.given_clearance and not self.bore:
            raise KeyedError("bore", "a clearance in µm needs the bore. Without it, give clearance_ratio.")
        if self.length and self.min_bore and self.length < self.min_bore / 4 and not self.bore:
            raise KeyedError(
                "length", "it is under a quarter of min_bore. Give the bore to check so short a bearing."
            )
        if self.length and not self.bore and not 5 <= self.length <= 2000:
            raise KeyedError("bore", "a bore is designed only for a length of 5 to 2000 mm. Give it too.")
        if (self.hole_diameter or self.groove_width) and not (self.length or self.names_its_bearing):
            raise KeyedError("length", "the size of a hole or groove needs the bearing's length.")
