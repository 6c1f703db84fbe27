"""A shaft on two supports. A is at 0 and B at `span`; on a vertical shaft A is the lower one."""

from typing import Annotated, ClassVar

from wizard.basics import units
from wizard.basics.fields import Quantity
from wizard.model.cases import rolling
from wizard.model.cases.answers import KeyedError
from wizard.model.cases.rolling import Flag, Load, Size, Word, number, one_of
from wizard.model.cases.shaft_tables import End, Power, ShaftBearing, ShaftLoad, ShaftStep, Torque

__all__ = ["ARRANGEMENTS", "Case", "Draft", "ShaftBearing", "ShaftLoad", "ShaftStep"]

ARRANGEMENTS = ("locating_non_locating", "adjusted", "floating", "separate_thrust")
MOST_LOADS = 50
MOST_STEPS = 24
BEARING_TABLES = ("bearing_a", "bearing_b", "thrust_bearing")

# Keys of a single bearing's case that a shaft works out, or takes in another form.
NOT_FOR_A_SHAFT = {
    "radial_load": "give it under [bearing_a] and [bearing_b], or describe the loads in [[load]] tables",
    "moment_load": 'give it as a [[load]] of type "moment"',
    "position": 'say which bearing locates the shaft with locating = "a" or "b"',
    "bearing": "name the bearings under [bearing_a] and [bearing_b]",
    "duty_file": "give the steps as [[duty]] tables",
    "peak_radial_load": "give peak_factor",
    "peak_axial_load": "give peak_factor",
    "min_radial_load": "give the steps as [[duty]] tables",
    "rotating_load": 'give it as a [[load]] of type "unbalance"',
    "oscillation_amplitude": "check each bearing of a shaft that rocks as a case of its own",
    "oscillation_rate": "check each bearing of a shaft that rocks as a case of its own",
    "required_cycles": "give required_life or required_revolutions",
}


class Draft(rolling.Draft):
    """A shaft that may still lack its loads and speed. Keys shared with one bearing apply to both."""

    keys_not_taken: ClassVar = NOT_FOR_A_SHAFT

    span: Annotated[float | None, Quantity(units.LENGTH, 2, 50_000)] = None
    power: Power = None
    torque: Torque = None
    rotation: Annotated[Word, one_of("clockwise", "anticlockwise", wording="rotation")] = None
    reversing: Flag = None
    peak_factor: Annotated[float | None, number(1, 50)] = None
    axial_towards: End = None
    shaft_diameter: Size = None
    supports: Annotated[Word, one_of("one_housing", "separate_housings")] = None
    shaft_temperature_difference: Annotated[
        float | None, Quantity(units.TEMPERATURE_DIFFERENCE, -300, 400)
    ] = None

    arrangement: Annotated[Word, one_of(*ARRANGEMENTS, wording="arrangement")] = None
    locating: End = None
    layout: Annotated[Word, one_of("back_to_back", "face_to_face", wording="layout")] = None
    induced_load_factor: Annotated[float | None, number(0.5, 0.6)] = None
    preload: Load = None
    preload_by: Annotated[Word, one_of("spring", "position")] = None

    load: tuple[ShaftLoad, ...] | None = None
    bearing_a: ShaftBearing | None = None
    bearing_b: ShaftBearing | None = None
    thrust_bearing: ShaftBearing | None = None
    duty: tuple[ShaftStep, ...] | None = None  # type: ignore[assignment]

    def _require_agreement(self) -> None:
        super()._require_agreement()
        for key, instead in self.keys_not_taken.items():
            if getattr(self, key, None) is not None:
                raise KeyedError(key, f"not a key of a shaft: {instead}.")
        self._require_one("the torque", "power", "torque")
        if len(self.load or ()) > MOST_LOADS:
            raise KeyedError("load", f"a shaft takes at most {MOST_LOADS} loads.")
        if len(self.duty or ()) > MOST_STEPS:
            raise KeyedError("duty", f"a shaft takes at most {MOST_STEPS} steps.")
        if self.thrust_bearing and self.thrust_bearing.radial_load is not None:
            raise KeyedError("thrust_bearing.radial_load", "the radial load goes to bearings A and B.")
        if self.thrust_bearing and self.arrangement not in (None, "separate_thrust"):
            raise KeyedError("arrangement", "with a [thrust_bearing], it can only be separate_thrust.")
        if self.layout and self.arrangement not in (None, "adjusted"):
            raise KeyedError("layout", "only an adjusted arrangement is back-to-back or face-to-face.")
        if self.preload_by and self.preload == 0:
            raise KeyedError("preload_by", "the preload is 0, so nothing applies it.")
        if self.locating and (self.layout or self.arrangement in ("adjusted", "floating")):
            raise KeyedError("locating", "in this arrangement each bearing locates the shaft one way.")

    def end(self, name: str) -> ShaftBearing:
        """The table for "a", "b" or "thrust"; an empty one where the case has none."""
        return getattr(self, "thrust_bearing" if name == "thrust" else f"bearing_{name}") or ShaftBearing()

    @property
    def names_its_bearing(self) -> bool:
        wants_thrust = self.thrust_bearing is not None or self.arrangement == "separate_thrust"
        return all(self.end(name).is_named for name in (("a", "b", "thrust") if wants_thrust else ("a", "b")))


class Case(Draft):
    """A complete shaft: it has a speed, and loads that can be worked out."""

    def _require_completeness(self) -> None:
        loads, steps = self.load or (), self.duty or (ShaftStep(time_share=1),)
        for place, load in enumerate(loads, 1):
            if load.missing:
                raise KeyedError(f"load.{place}.{load.missing}", "missing. This load needs it.")
        direct = [self.end("a").radial_load, self.end("b").radial_load, self.axial_load]
        direct += [step.radial_load_a or step.radial_load_b or step.axial_load for step in steps]
        if not loads and not any(direct):
            raise KeyedError(
                "load", "a load is needed: add a [[load]], or radial_load under [bearing_a] and [bearing_b]."
            )
        if loads and self.span is None:
            raise KeyedError("span", 'the distance between the bearings is needed, like "300 mm".')
        for place, step in enumerate(steps, 1):
            self._require_running_values(step, f"duty.{place}." if self.duty else "")
        if not any(step.time_share for step in steps):
            raise KeyedError("duty", "at least one step needs a time_share above zero.")
        self._require_partner("required_distance", "wheel_diameter")
        for name in BEARING_TABLES:
            if (table := getattr(self, name)) and table.stray_figure:
                raise KeyedError(
                    f"{name}.{table.stray_figure}",
                    "it belongs to one bearing: give its designation, or its type and dynamic_rating.",
                )

    def _require_running_values(self, step: ShaftStep, place: str) -> None:
        if step.time_share is None:
            raise KeyedError(f"{place}time_share", 'missing. Give its share of the time, like "40 %".')
        speed = self.speed if step.speed is None else step.speed
        if speed is None:
            raise KeyedError(f"{place}speed", 'a speed is needed, like "1450 rpm" (0 if it stands still).')
        if any(load.transmits_torque for load in self.load or ()):
            drive = self if step.power is None and step.torque is None else step
            if drive.power is None and drive.torque is None:
                raise KeyedError(
                    f"{place}power", 'a gear, belt or chain needs the power or torque, like "11 kW".'
                )
            if drive.power and not speed:
                raise KeyedError(f"{place}torque", "at standstill a power gives no torque: give the torque.")
