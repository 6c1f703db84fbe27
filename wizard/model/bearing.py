"""One bearing, and the types that knowledge/types.toml lists."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from math import nan
from typing import NamedTuple

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml


class BearingType(NamedTuple):
    """An entry of knowledge/types.toml, which explains each field."""

    name: str
    about: str
    element: str
    family: str
    sketch: str = ""
    thrust: bool = False
    pair_of: str = ""
    designs: Sequence[str] = ()
    like: str = ""


TRAITS = {key: BearingType(**entry) for key, entry in knowledge_toml("types.toml").items()}
TYPES = tuple(TRAITS)
DESIGNS = {key: tuple(entry.designs) for key, entry in TRAITS.items() if entry.designs}  # others have ""
SINGLES = {key: entry.pair_of for key, entry in TRAITS.items() if entry.pair_of}
PAIRS = {single: pair for pair, single in SINGLES.items()}
SEALS = ("open", "shield", "low_friction_seal", "contact_seal")


def is_ball(bearing_type: str) -> bool:
    return TRAITS[bearing_type].element == "ball"


def is_thrust(bearing_type: str) -> bool:
    return TRAITS[bearing_type].thrust


def is_pair(bearing_type: str) -> bool:
    return bearing_type in SINGLES


def family(bearing_type: str) -> str:
    return TRAITS[bearing_type].family


def single_type(bearing_type: str) -> str:
    """The type itself, or for a pair the type of its two bearings."""
    return SINGLES.get(bearing_type, bearing_type)


def goes_by(bearing_type: str, stated: str) -> bool:
    """Whether a list may fairly call the type `stated`: it is that, or that is its family's plain type."""
    return stated in (bearing_type, next(key for key in TYPES if family(key) == family(bearing_type)))


def listed_as(bearing_type: str, listed: Container[str], file: str) -> str:
    """The type whose rows to read in a table that names `listed`: itself, or else the one that it is like."""
    for key in (bearing_type, TRAITS[bearing_type].like):
        if key and key in listed:
            return key
    raise InputError(f"knowledge/{file} has no row for the bearing type {bearing_type!r}.")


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
    """One bearing as a catalogue gives it, in mm, N, r/min, kg and degrees. NaN is unknown or not applicable.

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
