"""One bearing, and the names of the types and their designs."""

from dataclasses import dataclass
from math import nan
from typing import Literal, NamedTuple, get_args

BearingType = Literal[
    "deep_groove_ball",
    "deep_groove_ball_double_row",
    "angular_contact_ball",
    "angular_contact_ball_pair",
    "angular_contact_ball_double_row",
    "four_point_contact_ball",
    "self_aligning_ball",
    "insert_ball",
    "cylindrical_roller",
    "cylindrical_roller_full_complement",
    "needle_roller",
    "tapered_roller",
    "tapered_roller_pair",
    "spherical_roller",
    "toroidal_roller",
    "thrust_ball",
    "cylindrical_roller_thrust",
    "needle_roller_thrust",
    "spherical_roller_thrust",
]
Seal = Literal["open", "shield", "low_friction_seal", "contact_seal"]
TYPES: tuple[str, ...] = get_args(BearingType)
SEALS: tuple[str, ...] = get_args(Seal)

# Designs that behave differently within a type, the usual one first. Other types have the design "".
DESIGNS: dict[str, tuple[str, ...]] = {
    "angular_contact_ball_pair": ("back_to_back", "face_to_face", "tandem"),
    "tapered_roller_pair": ("back_to_back", "face_to_face", "tandem"),
    "cylindrical_roller": ("NU", "N", "NJ", "NUP"),
    "cylindrical_roller_full_complement": ("single_row", "double_row"),
    "needle_roller": ("machined", "machined_no_inner_ring", "drawn_cup"),
    "thrust_ball": ("single_direction", "double_direction"),
}


def is_ball(bearing_type: str) -> bool:
    return "ball" in bearing_type


def is_thrust(bearing_type: str) -> bool:
    return "thrust" in bearing_type


class Variant(NamedTuple):
    """What factor tables are keyed on. Bearings of one variant differ only in size."""

    type: str
    series: str
    design: str
    seal: str

    @property
    def series_digits(self) -> str:
        """'22' for the series 'NU 22'; '222' for '222 E'."""
        return "".join(c for c in self.series if c.isdigit())


@dataclass(frozen=True, slots=True, kw_only=True)
class Bearing:
    """Units: mm, N, r/min, kg, degrees. NaN marks a figure that is unknown or does not apply.

    A pair is one bearing: its width, ratings, mass and factors are those of the set.
    """

    designation: str  # with the suffixes of its seal, angle and pairing, but no clearance
    basic_designation: str  # shared by all variants of one size: "6205", "NU 208"
    type: str
    series: str  # as makers head their tables: "62", "NU 22", "222", "NA 49", "HK"
    design: str = ""
    seal: str = "open"
    tapered_bore: bool = False
    d: float
    D: float
    B: float  # T of a tapered bearing, H of a thrust bearing
    C: float
    C0: float
    Cu: float = nan
    contact_angle: float = nan
    f0: float = nan
    e: float = nan  # e to Y2 where they vary with size: self-aligning, tapered, spherical
    Y: float = nan
    Y0: float = nan
    Y1: float = nan
    Y2: float = nan
    kr: float = nan  # minimum radial load factor, for loads in kN
    A: float = nan  # minimum axial load factor, for loads in kN
    reference_speed: float = nan
    limiting_speed: float = nan
    mass: float = nan
    pressure_centre: float = nan  # from the back face
    chamfer: float = nan  # smallest ring chamfer, so the largest seat fillet
    shaft_abutment: float = nan  # smallest shoulder diameter
    housing_abutment: float = nan  # largest shoulder diameter
    rows: float = 1.0
    elements: float = nan  # per row
    element_diameter: float = nan
    element_length: float = nan
    premium: bool = False
    rating_source: str = "generic"  # or "published", or "imported" (also a case's own [bearing])
    origin: str = ""  # the table that a published or imported row comes from
    estimated: str = ""  # space-separated names of the fields filled from the generic model
    price: float = nan
    stock: float = nan

    @property
    def dm(self) -> float:
        return (self.d + self.D) / 2

    @property
    def variant(self) -> Variant:
        return Variant(self.type, self.series, self.design, self.seal)
