"""The bearing that a case describes in its [bearing] table."""

from dataclasses import replace
from math import nan

import numpy as np

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml
from wizard.basics.units import with_unit
from wizard.catalogue.designations.basic import systems
from wizard.catalogue.designations.decode import try_decode
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.generic.estimate import complete
from wizard.mechanics.rolling.ratings import FACTORS, e_from_k_factor, rating_from_c90
from wizard.model.bearing import DESIGNS, PAIRS, Bearing, is_ball, single_type
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case, GivenBearing
from wizard.model.type_names import type_name

FIELDS = {
    "bore": "d",
    "outside_diameter": "D",
    "width": "B",
    "dynamic_rating": "C",
    "static_rating": "C0",
    "fatigue_limit": "Cu",
    "contact_angle": "contact_angle",
    "reference_speed": "reference_speed",
    "limiting_speed": "limiting_speed",
    "f0": "f0",
    "e": "e",
    "y": "Y",
    "y0": "Y0",
    "y1": "Y1",
    "y2": "Y2",
}
ANGLE_FIELDS = ("contact_angle", "e", "Y", "Y0", "Y1", "Y2")  # any one of them gives the others
_ORIGIN = "the case's [bearing] table"
_PLAUSIBLE = 50  # a rating further than this factor from the generic one is a slip of the unit


def given_figures(given: GivenBearing, bearing_type: str) -> dict[str, float]:
    """The table's figures under Bearing's names, with Timken's C90 and K as ISO's C and e."""
    figures = {name: value for key, name in FIELDS.items() if (value := getattr(given, key)) is not None}
    if given.c90:
        figures["C"] = rating_from_c90(given.c90, ball=is_ball(bearing_type))
    if given.k_factor and is_tapered(bearing_type) and not figures.keys() & set(ANGLE_FIELDS):
        figures["e"] = round(e_from_k_factor(given.k_factor), 3)
    return figures


def is_tapered(bearing_type: str) -> bool:
    return single_type(bearing_type) == "tapered_roller"


def generic_twin(bearing: Bearing) -> Bearing:
    """The same type and size, with the generic model's ratings and factors."""
    blank = dict.fromkeys(("C", "C0", "f0", *ANGLE_FIELDS), nan)
    if single_type(bearing.type) == "angular_contact_ball":
        del blank["contact_angle"]
    return complete(BearingTable.of([bearing]).replaced(**blank)).row(0)


def _usable(figures: dict[str, float], bearing: Bearing) -> dict[str, float]:
    """The figures that this type has: a spherical roller bearing has no Y, but Y1 and Y2."""
    twin = generic_twin(replace(bearing, contact_angle=nan))
    lacking = {name for name in ("f0", *ANGLE_FIELDS) if np.isnan(getattr(twin, name))}
    if "e" in lacking:
        lacking.add("contact_angle")
    elif figures.get("contact_angle", 1) < 1:
        raise InputError("bearing.contact_angle: this type has an inclined contact. Give 1° or more.")
    return {name: value for name, value in figures.items() if name not in lacking}


def designation_of(given: GivenBearing) -> str:
    """The table's designation, with the suffixes of a `seal` or a pair's `design` that stands beside it."""
    name, suffixes = given.designation or "", knowledge_toml(FACTORS)["suffixes"]
    if not (own := try_decode(name)):
        return name
    added = ""
    if given.seal and own.seal == "open" and not own.one_side and own.type in systems()["derivable"]["seal"]:
        added = suffixes["seal"][given.seal]
        if given.seal == "contact_seal":
            added = suffixes["contact_seal_by_series"].get(own.basic.series, added)
    if given.design in DESIGNS.get(PAIRS.get(own.type, ""), ()):
        added += suffixes["pair"][given.design]
    return own.text + added if added else name


def with_given_figures(listed: Bearing, given: GivenBearing) -> Bearing:
    """A catalogue bearing with the maker's figures that the case adds."""
    if given.type and given.type != listed.type:
        raise InputError(f"bearing.type: {listed.designation} is a {listed.type} bearing, not {given.type}.")
    figures = given_figures(given, listed.type)
    if not figures and given.premium is None:
        return listed
    figures = _usable(figures, listed)
    # What follows from a given figure is worked out again.
    stale = {"Cu": nan} if "C0" in figures else {}
    if figures.keys() & set(ANGLE_FIELDS):
        stale |= dict.fromkeys(ANGLE_FIELDS, nan)
    estimated = listed.estimated.split()
    if "C" in figures:
        if listed.rating_source == "generic":
            estimated = [name for name in FIELDS.values() if name not in ("d", "D", "B")]
        listed = replace(listed, rating_source="imported", origin=_ORIGIN)
    listed = replace(
        listed,
        estimated=" ".join(n for n in estimated if n not in figures and not np.isnan(getattr(listed, n))),
        premium=listed.premium if given.premium is None else given.premium,
    )
    return _completed(replace(listed, **(stale | figures)), given, is_sized=True)  # type: ignore[arg-type]


def described_bearing(case: Case, given: GivenBearing) -> tuple[Bearing, list[str]]:
    """The bearing, and remarks on what had to be assumed."""
    assert given.type is not None
    figures, remarks = given_figures(given, given.type), []
    if case.bore:
        figures.setdefault("d", case.bore)
    if not figures.keys() & {"d", "D", "C", "C0"}:
        raise InputError("bearing: give its bore and outside_diameter, or at least one load rating.")
    if not {"d", "D"} <= figures.keys():
        sizes = _sizes_of_nearest(given, figures)
        figures = sizes | figures
        shown = " × ".join(f"{figures[name]:g}" for name in "dDB")
        remarks.append(
            f"The bearing's size was not given in full, so {shown} mm is assumed from the nearest standard "
            "one. "
            "Basic life does not depend on it; modified life, friction and fits do."
        )
    design = given.design or _usual_design(given)
    bearing = Bearing(
        designation=given.designation or f"{type_name(given.type)} {figures['d']:g}×{figures['D']:g}",
        basic_designation=given.designation or "",
        type=given.type,
        series=given.series or "",
        design=design,
        seal=given.seal or case.seal or "open",
        premium=bool(given.premium),
        rating_source="imported" if "C" in figures else "generic",
        origin=_ORIGIN,
        d=figures["d"],
        D=figures["D"],
        B=figures.get("B", nan),
        C=nan,
        C0=nan,
    )
    _require_sizes_in_order(bearing)
    bearing = replace(bearing, **_usable(figures, bearing))  # type: ignore[arg-type]
    return _completed(bearing, given, is_sized=bool(given.bore and given.outside_diameter)), remarks


def _usual_design(given: GivenBearing) -> str:
    designs = DESIGNS.get(given.type or "", ("",))
    prefix = (given.series or "").upper().rstrip("0123456789 ")
    return prefix if prefix in designs else designs[0]


def _sizes_of_nearest(given: GivenBearing, figures: dict[str, float]) -> dict[str, float]:
    catalogue = builtin_catalogue()
    alike = catalogue.take(catalogue.type == given.type)
    distance = np.where(
        [s.replace(" ", "") == (given.series or "").replace(" ", "") for s in alike.series], 0, 0.05
    )
    for name in figures.keys() & {"d", "D", "B", "C", "C0"}:
        distance += (10 if name in "dD" else 1) * np.log(getattr(alike, name) / figures[name]) ** 2
    nearest = alike.row(int(distance.argmin()))
    # The proportions are kept where one diameter is given and is not a standard one.
    scale = next((figures[name] / getattr(nearest, name) for name in "dD" if name in figures), 1.0)
    return {name: round(scale * getattr(nearest, name), 1) for name in "dDB"}


def _require_sizes_in_order(bearing: Bearing) -> None:
    if not bearing.d < bearing.D:
        raise InputError("bearing.outside_diameter: it must be larger than the bore.")


def _completed(bearing: Bearing, given: GivenBearing, *, is_sized: bool) -> Bearing:
    _require_sizes_in_order(bearing)
    generic = generic_twin(bearing)
    for key, name in (("dynamic_rating", "C"), ("c90", "C"), ("static_rating", "C0")):
        value, ratio = getattr(given, key), getattr(bearing, name) / getattr(generic, name)
        if value and is_sized and not 1 / _PLAUSIBLE < ratio < _PLAUSIBLE:
            raise InputError(
                f"bearing.{key}: {with_unit(value, 'N')} cannot be right for this size, which has about "
                f"{with_unit(value / ratio, 'N', 2)}. A bare number is in newtons: "
                'write the unit, like "55.3 kN".'
            )
    return complete(BearingTable.of([bearing])).row(0)
