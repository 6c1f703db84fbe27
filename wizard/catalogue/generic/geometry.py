"""The generic model: internal geometry from boundary dimensions, and what follows from it.

Everything here is an estimate for one single bearing; estimate.py makes pairs and keeps given figures.
Lengths are in mm and angles in degrees. `p` holds the parameters of knowledge/catalogue/parameters.csv,
which are fitted to SKF, Rolling bearings, PUB 17000/1 (2018).
"""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.catalogue.generic.parameters import NAMES, Parameters, values_for
from wizard.catalogue.generic.series import Construction, construction, nearest_series, series_of, set_size
from wizard.mechanics.arrays import Array
from wizard.mechanics.rolling import reference_speed as thermal
from wizard.mechanics.rolling.ratings import FACTORS, Geometry, load_ratings
from wizard.model.bearing import is_ball, is_thrust, listed_as, single_type
from wizard.model.bearing_table import BearingTable

_STEEL_DENSITY = 7.85e-6  # kg/mm³
_MINIATURE_UNDER = 26.0  # mm outside diameter; smaller rings leave less of the section to the elements
_FULLEST = 0.98  # share of the pitch circle that touching elements take up
Values = dict[str, Array]  # each parameter's value for each bearing


@dataclass(frozen=True)
class Group:
    """Single bearings of one type and design, each assigned to a series that the model knows."""

    construction: Construction
    count: int  # bearings in the set
    no_inner_ring: bool
    series: list[str]
    series_index: NDArray[np.intp]
    seal: NDArray[Any]
    d: Array
    D: Array
    B: Array
    # Bore and width of the bearing that has the same rolling elements and nothing more.
    core_d: Array
    core_B: Array

    @cached_property
    def section(self) -> Array:
        return (self.D - self.core_d) / 2

    @cached_property
    def slenderness(self) -> Array:
        """Mean diameter over section height, against a typical 5. Trends stop where the plans do."""
        return np.clip((self.D + self.core_d) / 2 / self.section, 1.5, 25) / 5

    def values(self, parameters: Parameters) -> Values:
        table = np.array(
            [
                [values_for(parameters, self.construction.type, name, sealed) for name in self.series]
                for sealed in (False, True)
            ]
        )
        sealed = (self.seal == "contact_seal").astype(np.intp)
        return dict(zip(NAMES, table[sealed, self.series_index].T, strict=True))


def group_of(table: BearingTable) -> Group:
    """The single bearings of a table that holds one type and design, each given its nearest series."""
    bearing_type, design = single_type(table.type[0]), table.design[0]
    count = set_size(table.type[0])
    d, D, B = table.d, table.D, table.B / count
    known = series_of(bearing_type)
    numbers = {name: number for number, name in enumerate(known)}
    index = np.array([numbers.get(name, -1) for name in table.series.tolist()])
    if (strange := index < 0).any():
        nearest = nearest_series(bearing_type, design, d[strange], D[strange], B[strange])
        index[strange] = [numbers[name] for name in nearest]
    used = np.flatnonzero(np.bincount(index))
    names, index = [list(known)[number] for number in used], np.searchsorted(used, index)
    core_d, core_B = d.copy(), B.copy()
    for number, name in enumerate(names):
        series, rows = known[name], index == number
        if (no_width := rows & np.isnan(B)).any():
            B[no_width] = core_B[no_width] = np.exp(series.proportions(d[no_width])[1])
        core_d[rows], core_B[rows] = series.core(d[rows], D[rows], B[rows])
    no_inner_ring = design in ("drawn_cup", "machined_no_inner_ring")
    spec = construction(bearing_type, design)
    return Group(spec, count, no_inner_ring, names, index, table.seal, d, D, B, core_d, core_B)


def contact_angle(group: Group, p: Values) -> Array:
    """The contact angle: the type's usual one, else that of the series' plan, else from width over D."""
    if not np.isnan(group.construction.angle):
        return np.full(len(group.d), group.construction.angle)
    tan = p["slope"] * np.clip(group.core_B / group.D, 0.1, 0.6)
    for number, name in enumerate(group.series):
        plan, rows = series_of(group.construction.type)[name].plan, group.series_index == number
        if not np.isnan(plan["e"][0]):
            tan[rows] = np.interp(group.d[rows], plan["d"], plan["e"]) / 1.5
    return np.degrees(np.arctan(tan))


def geometry(group: Group, p: Values, angle: Array) -> Geometry:
    """The size and number of the rolling elements: a constant of the series times the type's trends.

    The trends hold for section heights of 1.5 to 200 mm, and are level beyond.
    """
    spec, section, slender = group.construction, group.section, group.slenderness
    size = np.clip(section, 1.5, 200) / 20
    # A thrust roller lies across the section, so the bearing's height sets its diameter.
    across, along = (group.core_B, section) if spec.form == "thrust_roller" else (section, group.core_B)
    diameter = p["diameter"] * across * size ** p["diameter_size"] * slender ** p["diameter_slender"]
    miniature = np.clip(group.D / _MINIATURE_UNDER, 0.4, 1) ** p["diameter_small"]
    diameter = np.minimum(diameter * miniature, np.minimum(across, group.D / 4))
    if is_ball(spec.type):
        diameter, length = np.minimum(diameter, 0.85 * along / spec.rows**0.7), np.full_like(size, np.nan)
    else:
        aspect = np.clip(along / spec.rows / across, 0.5, 10)
        length = along / spec.rows * np.minimum(p["length"] * aspect ** p["length_aspect"], 0.95)
    pitch = (group.core_d + group.D) / 2
    if group.no_inner_ring:
        pitch = group.d + diameter
    fill = (
        p["fill"] * size ** (p["fill_size"] + p["fill_curve"] * np.log(size)) * slender ** p["fill_slender"]
    )
    if spec.factors == "angular":
        fill = fill * (np.cos(np.radians(angle)) / np.cos(np.radians(spec.angle))) ** p["fill_angle"]
    elements = np.minimum(fill, _FULLEST) * np.pi / np.arcsin(np.minimum(diameter / pitch, 1))
    return Geometry(spec.rows * spec.contacts, elements, diameter, length, pitch, angle)


def ratings(group: Group, p: Values, inside: Geometry) -> tuple[Array, Array]:
    """C and C0 in N by ISO 281 and ISO 76, times the type's factors, which hold the safety margin."""
    C, C0 = load_ratings(group.construction.form, inside, group.construction.bm)
    return p["C_factor"] * C, p["C0_factor"] * C0


def mass(group: Group, p: Values) -> Array:
    """The mass in kg, as a fitted share of a solid steel ring's."""
    return p["mass"] * _STEEL_DENSITY * np.pi / 4 * (group.D**2 - group.d**2) * group.B


def minimum_axial_factor(group: Group, p: Values, C0: Array, angle: Array) -> Array:
    """The minimum axial load factor A, from C0 in N, by our own fit.

    It resists the elements' centrifugal force, and so grows as C0² and as tan² of the angle.
    """
    A = p["A"] * 1e-6 * (C0 / 1000) ** 2
    if group.construction.factors == "angular":
        return A * (np.tan(np.radians(angle)) / np.tan(np.radians(group.construction.angle))) ** 2
    return A


def limiting_speed(group: Group, p: Values, angle: Array) -> Array:
    """The limiting speed in r/min, from a fitted n·dm for the series and closure.

    The type's trend over size holds for dm of 5 to 700 mm, and is level beyond.
    """
    factors = knowledge_toml(FACTORS)
    n_dm = p["speed_open"].copy()
    for seal, share in factors["seal_speed"].items():
        if seal not in ("source", "open") and (rows := group.seal == seal).any():
            fitted = p["speed_contact" if seal == "contact_seal" else "speed_shield"][rows]
            n_dm[rows] = np.where(np.isnan(fitted), share * n_dm[rows], fitted)
    if group.construction.type == "angular_contact_ball":
        by_angle = np.interp(angle, factors["speed_by_angle"]["angle"], factors["speed_by_angle"]["factor"])
        n_dm *= np.where(group.seal == "open", by_angle, 1.0)
    dm = (group.core_d + group.D) / 2
    size = np.clip(dm, 5, 700) / 100
    trend = (
        size ** (p["speed_size"] + p["speed_curve"] * np.log(size)) * group.slenderness ** p["speed_slender"]
    )
    return 1000 * n_dm * trend / dm


def reference_speed(group: Group, C0: Array) -> Array:
    """The thermal reference speed in r/min by ISO 15312, from C0 in N. NaN with contact seals."""
    bearing_type = group.construction.type
    f0, f1, exponent = np.array([_friction(bearing_type, name) for name in group.series])[
        group.series_index
    ].T
    d, D = group.core_d if is_thrust(bearing_type) else group.d, group.D
    if not is_thrust(bearing_type):
        conditions, area = thermal.RADIAL, thermal.radial_seat_area(d, D, group.B)
    elif group.construction.angle == 90:
        conditions, area = thermal.THRUST, thermal.thrust_seat_area(d, D)
    else:
        conditions, area = thermal.THRUST, thermal.spherical_thrust_seat_area(d, D)
    speed = thermal.reference_speed(
        conditions, area, (d + D) / 2, C0, f0, f1 * conditions.load_share**exponent
    )
    return np.where(group.seal == "contact_seal", np.nan, speed)


@cache
def _friction(bearing_type: str, series: str) -> tuple[float, float, float]:
    names = {series, series_of(bearing_type)[series].row["twin"] or series, ""}
    rows = knowledge_csv(file := "catalogue/reference_speed.csv")
    key = listed_as(bearing_type, {row["type"] for row in rows}, file)
    row = next(row for row in rows if row["type"] == key and names.intersection(row["series"].split("|")))
    return float(row["f0"]), float(row["f1"]), float(row["exponent"])


def chamfer(group: Group) -> Array:
    """The usual chamfer for the section height, by our own estimate."""
    table = knowledge_toml(FACTORS)["shoulder"]
    band = np.searchsorted(table["from_section"], group.section, side="right") - 1
    return np.array(table["chamfer"])[band]


def abutments(group: Group, chamfer: Array) -> tuple[Array, Array]:
    """The smallest shaft shoulder and the largest housing shoulder, by our own estimate.

    With no inner ring there is no shaft shoulder.
    """
    spec = group.construction
    if is_thrust(spec.type):
        span = group.D - group.core_d
        # The shaft washer of a double direction bearing is clamped inside its ball tracks.
        shaft = np.where(group.core_d > group.d + 1e-6, group.core_d, group.d + spec.shaft * span)
        return shaft, group.core_d + spec.housing * span
    table = knowledge_toml(FACTORS)["shoulder"]
    height = np.interp(chamfer, table["chamfer"], table["height"])
    height = np.minimum(height, table["largest_share_of_section"] * (group.D - group.d) / 2)
    return group.d + (np.nan if group.no_inner_ring else 2) * height, group.D - 2 * height


def pressure_centre(group: Group, angle: Array) -> Array:
    """How far from the side face the load line meets the axis, by our own estimate. NaN in most types."""
    share = knowledge_toml(FACTORS)["pressure_centre"].get(group.construction.type, np.nan)
    return share * group.B + (group.d + group.D) / 4 * np.tan(np.radians(angle))
