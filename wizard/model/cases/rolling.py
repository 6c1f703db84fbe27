"""The case: one job for one bearing. None means "don't know"; the rules then assume a value and say so."""

from typing import Annotated

from wizard.basics import units
from wizard.basics.fields import (
    Choice,
    Choices,
    ColumnMeanings,
    OilGrade,
    Quantity,
    RunningViscosity,
    Text,
    YesNo,
    readers_of,
)
from wizard.basics.machines import machines
from wizard.model.bearing import DESIGNS, SEALS, TYPES
from wizard.model.cases.answers import Answers, AnyCase, KeyedError

LUBRICATION_METHODS = ("grease", "oil_bath", "oil_ring", "oil_circulation", "oil_jet", "oil_air", "oil_mist")
CLEARANCE_CLASSES = ("C2", "CN", "C3", "C4", "C5")
CLEANLINESS_LEVELS = ("extreme", "high", "normal", "slight", "typical", "severe", "very_severe")
MACHINES = tuple(machines())
GREASES = (
    *("general", "high_speed", "heavy_duty", "heavy_duty_cold", "high_viscosity", "solid_additive"),
    *("very_high_viscosity", "high_temperature", "extreme_temperature", "low_temperature"),
    *("food", "food_hot"),
)
THICKENERS = (
    "lithium",
    "lithium_complex",
    "calcium",
    "calcium_complex",
    "aluminium_complex",
    "sodium",
    "polyurea",
    "ptfe",
)


def one_of(*values: str, wording: str = "") -> Choice:
    return Choice(values, wording)


def number(least: float, most: float) -> Quantity:
    return Quantity(units.NUMBER, least, most)


Load = Annotated[float | None, Quantity(units.FORCE, 0, 1e9, "Give its size, without a sign.")]
Rating = Annotated[float | None, Quantity(units.FORCE, 0.1, 1e9)]
Size = Annotated[float | None, Quantity(units.LENGTH, 0.5, 10_000)]
Temperature = Annotated[float | None, Quantity(units.TEMPERATURE, -80, 400)]
Viscosity = Annotated[float | None, OilGrade(units.VISCOSITY_AT_40, 2, 100_000)]
Factor = Annotated[float | None, number(0.01, 100)]
Weight = Annotated[float | None, number(0, 100)]
Flag = Annotated[bool | None, YesNo()]
Word = str | None
Speed = Annotated[float | None, Quantity(units.SPEED, 0, 1e6)]
Life = Annotated[float | None, Quantity(units.DURATION, 0.1, 1e7)]
Multiplier = Annotated[float | None, number(1, 10)]
Shock = Annotated[Word, one_of("none", "light", "heavy", wording="shock")]


class GivenBearing(Answers):
    """The case's own [bearing]. Figures left out are estimated from the generic model."""

    type: Annotated[Word, Choice(TYPES, wording="type")] = None
    designation: Annotated[Word, Text(60)] = None
    series: Annotated[Word, Text(20)] = None
    design: Annotated[
        Word, Choice(tuple(dict.fromkeys(d for ds in DESIGNS.values() for d in ds)), wording="layout")
    ] = None
    seal: Annotated[Word, Choice(SEALS, wording="seal")] = None
    bore: Size = None
    outside_diameter: Size = None
    width: Size = None
    dynamic_rating: Rating = None
    c90: Rating = None
    static_rating: Rating = None
    fatigue_limit: Rating = None
    contact_angle: Annotated[float | None, Quantity(units.ANGLE, 0, 90)] = None
    reference_speed: Annotated[float | None, Quantity(units.SPEED, 1, 1e6)] = None
    limiting_speed: Annotated[float | None, Quantity(units.SPEED, 1, 1e6)] = None
    f0: Factor = None
    e: Factor = None
    y: Factor = None
    y0: Factor = None
    y1: Factor = None
    y2: Factor = None
    k_factor: Annotated[float | None, number(0.2, 10)] = None
    premium: Flag = None

    def _require_agreement(self) -> None:
        if self.type is None and self.designation is None:
            raise KeyedError("type", "missing. Give the bearing's type, or its designation.")
        self._require_sound_figures()

    def _require_sound_figures(self) -> None:
        if self.type and self.design and self.design not in DESIGNS.get(self.type, ()):
            designs = ", ".join(DESIGNS.get(self.type, ())) or "none"
            raise KeyedError("design", f"the designs of {self.type} are: {designs}.")
        self._require_order("bore", "outside_diameter", may_equal=False)
        self._require_order("fatigue_limit", "static_rating", may_equal=False)
        self._require_one("the dynamic rating", "dynamic_rating", "c90")


class DutyStep(Answers):
    """One step of a duty cycle. What it leaves out is the case's own."""

    name: Annotated[Word, Text(40)] = None
    time_share: Annotated[float | None, Quantity(units.SHARE, 0, 1e9)] = None
    radial_load: Load = None
    axial_load: Load = None
    speed: Annotated[float | None, Quantity(units.SPEED, 0, 1e6, "Give its size, without a sign.")] = None
    temperature: Temperature = None
    kappa: Factor = None

    def _require_completeness(self) -> None:
        if self.time_share is None:
            raise KeyedError("time_share", 'missing. Give the step\'s share of the time, like "25 %".')


class Draft(AnyCase):
    """A case that may still lack its load and speed, as it does part way through the wizard."""

    machine: Annotated[Word, Choice(MACHINES, wording="machine")] = None
    types: Annotated[tuple[str, ...] | None, Choices(TYPES, wording="type")] = None
    priority: Annotated[Word, one_of("balanced", "life", "friction", "compact", wording="priority")] = None
    life_weight: Weight = None
    friction_weight: Weight = None
    size_weight: Weight = None

    radial_load: Load = None
    axial_load: Load = None
    axial_direction: Annotated[Word, one_of("one", "both", wording="axial_direction")] = None
    min_radial_load: Load = None
    rotating_load: Load = None
    peak_radial_load: Load = None
    peak_axial_load: Load = None
    moment_load: Annotated[float | None, Quantity(units.MOMENT, 0, 1e9)] = None
    shock: Shock = None
    load_factor: Multiplier = None
    rotating: Annotated[Word, one_of("inner_ring", "outer_ring", wording="rotating")] = None
    load_direction: Annotated[
        Word, one_of("fixed", "rotating", "indeterminate", wording="load_direction")
    ] = None
    position: Annotated[Word, one_of("locating", "non_locating", "either", wording="position")] = None

    speed: Speed = None
    oscillation_amplitude: Annotated[float | None, Quantity(units.ANGLE, 0.1, 3600)] = None
    oscillation_rate: Annotated[float | None, Quantity(units.RATE, 1e-3, 1e5)] = None
    precision: Annotated[Word, one_of("normal", "high")] = None
    quiet_running: Annotated[Word, one_of("unimportant", "normal", "high")] = None
    stiffness: Annotated[Word, one_of("normal", "high")] = None

    misalignment: Annotated[float | None, Quantity(units.ANGLE, 0, 45)] = None
    misalignment_kind: Annotated[Word, one_of("static", "dynamic")] = None
    axial_displacement: Annotated[float | None, Quantity(units.LENGTH, 0, 1000)] = None

    bore: Size = None
    min_bore: Size = None
    max_bore: Size = None
    max_outside_diameter: Size = None
    max_width: Size = None
    shaft_orientation: Annotated[Word, one_of("horizontal", "vertical")] = None
    shaft_bore_ratio: Annotated[float | None, number(0, 0.95)] = None
    housing: Annotated[Word, one_of("solid", "split", "thin_walled", "light_alloy", wording="housing")] = None
    mounting: Annotated[Word, one_of("any", "separable", "sleeve", wording="mounting")] = None

    temperature: Temperature = None
    ambient_temperature: Temperature = None
    cooling: Annotated[Word, one_of("poor", "normal", "forced_air", wording="cooling")] = None
    heat_through_shaft: Flag = None
    surroundings: Annotated[Word, one_of("clean", "dusty", "dirty", wording="surroundings")] = None
    moisture: Annotated[Word, one_of("dry", "humid", "spray", "immersed", wording="moisture")] = None
    medium: Annotated[Word, one_of("none", "corrosive", "ammonia", "fuels", "solvents", wording="medium")] = (
        None
    )
    food_contact: Flag = None
    electric_current: Flag = None
    maintenance: Annotated[Word, one_of("regular", "none", wording="maintenance")] = None

    required_life: Life = None
    required_revolutions: Annotated[float | None, Quantity(units.COUNT, 1, 1e13)] = None
    required_cycles: Annotated[float | None, Quantity(units.COUNT, 1, 1e13)] = None
    required_distance: Annotated[float | None, Quantity(units.DISTANCE, 0.1, 1e9)] = None
    wheel_diameter: Size = None
    reliability: Annotated[
        float | None, Quantity(units.PERCENT, 90, 99.95, "ISO 281 gives no factor outside it.")
    ] = None
    reliability_table: Annotated[Word, one_of("2007", "1990")] = None
    life_basis: Annotated[Word, one_of("lower", "basic", "modified", wording="life_basis")] = None
    static_safety: Annotated[float | None, number(0.1, 50)] = None

    seal: Annotated[Word, Choice(SEALS, wording="seal")] = None
    lubrication: Annotated[Word, Choice(LUBRICATION_METHODS, wording="lubrication")] = None
    grease: Annotated[Word, Choice(GREASES, wording="grease")] = None
    viscosity: Annotated[float | None, RunningViscosity(units.VISCOSITY, 0.5, 100_000)] = None
    viscosity_40: Viscosity = None
    kappa: Factor = None
    ep_additives: Flag = None
    oil_level: Annotated[float | None, Quantity(units.LENGTH, 0, 10_000)] = None
    existing_grease: Annotated[Word, Choice(THICKENERS, wording="existing_grease")] = None
    grease_ageing: Annotated[Word, one_of("skf", "ntn")] = None
    cleanliness: Annotated[Word, Choice(CLEANLINESS_LEVELS, wording="cleanliness")] = None
    oil_cleanliness: Annotated[Word, Text(12, r"((-|\d\d?)/)?\d\d?/\d\d?", "-/15/12 or 18/16/13")] = None
    contamination_factor: Annotated[float | None, number(0, 1)] = None
    clearance: Annotated[Word, Choice(CLEARANCE_CLASSES, wording="clearance")] = None
    tolerance_class: Annotated[Word, one_of("Normal", "P6", "P5", wording="tolerance_class")] = None
    ring_temperature_difference: Annotated[
        float | None, Quantity(units.TEMPERATURE_DIFFERENCE, -100, 200)
    ] = None

    duty_file: Annotated[Word, Text(1000)] = None
    duty_columns: Annotated[tuple[str, ...] | None, ColumnMeanings()] = None
    duty_decimal: Annotated[Word, one_of(".", ",", wording="decimal")] = None
    duty: tuple[DutyStep, ...] | None = None
    bearing: GivenBearing | None = None

    def _require_agreement(self) -> None:
        self._require_order("min_bore", "max_bore")
        self._require_order("min_bore", "bore")
        self._require_order("bore", "max_bore")
        self._require_order("bore", "max_outside_diameter", may_equal=False)
        self._require_order("min_bore", "max_outside_diameter", may_equal=False)
        if self.grease and self.lubrication not in (None, "grease"):
            raise KeyedError("grease", f"the lubrication is {self.lubrication}. Leave one of the two out.")
        self._require_one("the oil film", "viscosity", "viscosity_40", "kappa")
        self._require_one(
            "the life", "required_life", "required_revolutions", "required_cycles", "required_distance"
        )
        self._require_one("the speed", "speed", "oscillation_rate")
        self._require_order("min_radial_load", "radial_load")
        self._require_order("radial_load", "peak_radial_load")
        self._require_order("axial_load", "peak_axial_load")
        if self.duty or self.duty_file:
            self._require_one("the varying load", "duty", "duty_file", "min_radial_load", "rotating_load")
        for key in ("duty_columns", "duty_decimal"):
            if getattr(self, key) and not self.duty_file:
                raise KeyedError(key, "it says how to read a duty_file, and the case names none.")
        if self.reliability_table == "1990" and (self.reliability or 0) > 99:
            raise KeyedError("reliability_table", "the 1990 table ends at 99 % reliability.")
        if self.life_weight == self.friction_weight == self.size_weight == 0:
            raise KeyedError("size_weight", "at least one of the three weights must be above zero.")

    @property
    def names_its_bearing(self) -> bool:
        """Whether it describes one part. A type and series alone only narrow a selection."""
        if not (table := self.bearing):
            return False
        sized = table.outside_diameter or (table.series and table.bore)
        return bool(table.designation or table.dynamic_rating or table.c90 or table.static_rating or sized)


class Case(Draft):
    """A complete case: it has a load and a speed."""

    def _require_completeness(self) -> None:
        self._require_partner("min_radial_load", "radial_load")
        self._require_partner("oscillation_amplitude", "oscillation_rate")
        self._require_partner("oscillation_rate", "oscillation_amplitude")
        self._require_partner("required_cycles", "oscillation_rate")
        self._require_partner("required_distance", "wheel_diameter")
        if self.duty_file:
            return
        steps = self.duty or (DutyStep(time_share=1),)
        loads = (self.radial_load, self.axial_load, self.moment_load, self.rotating_load)
        if not (any(loads) or any(step.radial_load or step.axial_load for step in steps)):
            raise KeyedError("radial_load", 'a load is needed: give radial_load or axial_load, like "2 kN".')
        if self.speed is None and self.oscillation_rate is None and any(step.speed is None for step in steps):
            raise KeyedError("speed", 'a speed is needed, like "1450 rpm" (0 if the bearing stands still).')


READERS = readers_of(Draft)
