"""The tables within a shaft case: its loads, its bearings and its duty steps."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.dimensions import MASS, POWER, TORQUE
from wizard.basics.fields import Choices, Quantity, Text
from wizard.model.bearing import TYPES
from wizard.model.cases.answers import Answers, KeyedError
from wizard.model.cases.rolling import (
    Factor,
    Flag,
    GivenBearing,
    Load,
    Multiplier,
    Size,
    Speed,
    Temperature,
    Word,
    one_of,
)

Power = Annotated[float | None, Quantity(POWER, 0, 1e5)]
Torque = Annotated[float | None, Quantity(TORQUE, 0, 1e8, "Give its size, without a sign.")]
End = Annotated[Word, one_of("a", "b")]

GEARS = ("spur_gear", "helical_gear")
BELTS = ("v_belt", "toothed_belt", "flat_belt", "chain")
_DRIVE = ("power_share", "direction", "mass")
# For each type of load: the keys that it needs, and those that it may also have.
LOAD_KEYS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "spur_gear": (("at", "diameter"), (*_DRIVE, "role", "pressure_angle")),
    "helical_gear": (
        ("at", "diameter", "helix_angle"),
        (*_DRIVE, "role", "pressure_angle", "thrust_towards"),
    ),
    **dict.fromkeys(BELTS, (("at", "diameter"), (*_DRIVE, "belt_factor"))),
    "weight": (("at", "mass"), ()),
    "unbalance": (("at", "mass", "eccentricity"), ()),
    "force": (("at",), ("force", "axial_force", "direction", "thrust_towards")),
    "moment": (("moment",), ("at", "direction")),
}


class ShaftLoad(Answers):
    """One [[load]]. Directions are seen from A: 0° is down, 90° right, 180° up."""

    type: Annotated[Word, one_of(*LOAD_KEYS, wording="load")] = None
    name: Annotated[Word, Text(40)] = None
    at: Annotated[float | None, Quantity(units.LENGTH, -50_000, 100_000)] = None
    diameter: Annotated[float | None, Quantity(units.LENGTH, 1, 20_000)] = None
    helix_angle: Annotated[float | None, Quantity(units.ANGLE, 0, 50)] = None
    pressure_angle: Annotated[float | None, Quantity(units.ANGLE, 10, 35)] = None
    belt_factor: Multiplier = None
    power_share: Annotated[float | None, Quantity(units.PERCENT, 0, 100)] = None
    role: Annotated[Word, one_of("driving", "driven", wording="role")] = None
    mass: Annotated[float | None, Quantity(MASS, 0, 1e7)] = None
    eccentricity: Annotated[float | None, Quantity(units.LENGTH, 0, 5000)] = None
    force: Load = None
    axial_force: Load = None
    moment: Annotated[float | None, Quantity(units.MOMENT, 0, 1e9)] = None
    direction: Annotated[float | None, Quantity(units.ANGLE, -360, 360)] = None
    thrust_towards: End = None

    def _require_agreement(self) -> None:
        if self.type:
            allowed = ("type", "name", *LOAD_KEYS[self.type][0], *LOAD_KEYS[self.type][1])
            for key, value in self:
                if value is not None and key not in allowed:
                    raise KeyedError(key, f"a load of type {self.type} takes only: {', '.join(allowed[1:])}.")

    @property
    def missing(self) -> str | None:
        """The first key that it still needs."""
        if self.type is None:
            return "type"
        if self.type == "force" and self.force is None and self.axial_force is None:
            return "force"
        return next((key for key in LOAD_KEYS[self.type][0] if getattr(self, key) is None), None)

    @property
    def transmits_torque(self) -> bool:
        return self.type in (*GEARS, *BELTS)


_RATED = ("dynamic_rating", "c90", "static_rating", "outside_diameter")
_LIMITS = ("radial_load", "min_bore", "max_bore", "max_outside_diameter", "max_width", "types")
_NARROWS_A_SELECTION = ("type", "design", "series", "seal", "bore")


class ShaftBearing(GivenBearing):
    """[bearing_a] or [bearing_b]: a bearing to check, or limits on the one to select."""

    radial_load: Load = None
    min_bore: Size = None
    max_bore: Size = None
    max_outside_diameter: Size = None
    max_width: Size = None
    types: Annotated[tuple[str, ...] | None, Choices(TYPES, wording="type")] = None

    def _require_agreement(self) -> None:
        self._require_sound_figures()
        self._require_order("min_bore", "max_bore")
        self._require_order("min_bore", "bore")
        self._require_order("bore", "max_bore")
        self._require_one("the type", "type", "types")

    @property
    def is_named(self) -> bool:
        return bool(self.designation or (self.type and any(getattr(self, key) for key in _RATED)))

    @property
    def stray_figure(self) -> str | None:
        """A maker's figure in a table that does not say which bearing it belongs to."""
        figures = (key for key, value in self if value is not None)
        stray = (key for key in figures if key not in (*_LIMITS, *_NARROWS_A_SELECTION))
        return None if self.is_named else next(stray, None)

    def described(self) -> GivenBearing:
        return GivenBearing(**self.model_dump(exclude=set(_LIMITS)))


class ShaftStep(Answers):
    """One [[duty]] step. What it leaves out is as in the case."""

    name: Annotated[Word, Text(40)] = None
    time_share: Annotated[float | None, Quantity(units.SHARE, 0, 1e9)] = None
    power: Power = None
    torque: Torque = None
    speed: Speed = None
    reverse: Flag = None
    radial_load_a: Load = None
    radial_load_b: Load = None
    axial_load: Load = None
    temperature: Temperature = None
    kappa: Factor = None

    def _require_agreement(self) -> None:
        self._require_one("the torque", "power", "torque")
