"""Derive a variant that is not listed from a listed bearing of the same size, or its equivalent."""

from dataclasses import replace
from math import nan
from typing import Any, NamedTuple

from wizard.basics.errors import InputError, quoted
from wizard.basics.resources import knowledge_csv
from wizard.catalogue.designations.basic import basic_designation, compact, our_suffixes, read_basic, systems
from wizard.catalogue.designations.decode import Decoded, try_decode, without
from wizard.catalogue.designations.marks import named_angle
from wizard.catalogue.generic.estimate import complete
from wizard.catalogue.generic.plans import plan_width
from wizard.catalogue.generic.series import set_size
from wizard.mechanics.rolling.ratings import set_rating_factor
from wizard.model.bearing import Bearing, is_ball
from wizard.model.bearing_table import BearingTable
from wizard.model.type_names import type_name

_SAME_ANGLE = 0.6  # degrees: a table rounds the angle, or gives only e
_STEEP_FROM = 25  # degrees
_LEAST_WIDTH_SHARE = 0.6  # of the standard width: the balls must still fit


class Equivalent(NamedTuple):
    wanted: Decoded  # the same part, as the other series names it
    width: float  # NaN where it is the other series' own


def equivalent_of(wanted: Decoded) -> Equivalent | None:
    """The same part in a series that is listed: 31305 for 30305 D, or UC 208 for YAR 208."""
    bore = wanted.basic.bore
    holds = {"": True, "steep": wanted.angle > _STEEP_FROM, "closed": wanted.seal != "open"}
    for row in knowledge_csv("designations/equivalents.csv"):
        low, _, high = (row["bores"] or "0-inf").partition("-")
        if (
            row["series"] != wanted.basic.series
            or not holds[row["when"]]
            or not float(low) <= bore <= float(high)
        ):
            continue
        if basic := read_basic(compact(basic_designation(row["like"], bore))):
            # The steep angle is the other series' standard one.
            implied = ("angle", "special") if row["when"] == "steep" else ()
            sets = {name: value for name, value in wanted.sets.items() if name not in implied}
            doubts = (*wanted.doubts, *row["doubt"].split())
            plan, _, column = row["width"].partition(" ")
            width = plan_width(plan, column, bore) if plan else nan
            return Equivalent(wanted._replace(basic=basic, sets=sets, doubts=doubts), width)
    return None


def renamed(bearing: Bearing, designation: str, **changes: Any) -> Bearing:
    """The bearing as another part, which does not share its price and stock."""
    return replace(bearing, designation=designation, price=nan, stock=nan, **changes)


def angle_gap(wanted: Decoded, bearing: Bearing) -> float:
    """How far the bearing's contact angle is from the one asked for; 0 where it will do."""
    if wanted.angle:
        gap = abs(bearing.contact_angle - wanted.angle)
        return 0.0 if gap <= _SAME_ANGLE or named_angle(bearing) == wanted.angle else gap
    # A bare 3208 is any maker's usual design, but a bare 32310 is never the steep one.
    own = try_decode(bearing.designation)
    return named_angle(bearing) if own and own.special else 0.0


def variant_name(wanted: Decoded, listed: Bearing) -> str:
    """The designation of the variant that is wanted, in the built-in catalogue's style."""
    suffixes = our_suffixes()
    own = try_decode(listed.designation)
    basic = own.basic.written if own and listed.rating_source == "generic" else listed.basic_designation
    written = {
        suffix.part.group: suffix.part.text for suffix in wanted.suffixes if " " not in suffix.part.text
    }
    closure = f"-{written['closure']}" if "closure" in written else suffixes["seal"][wanted.seal]
    if listed.type in systems()["always_sealed"]:
        closure = ""
    taper = suffixes["tapered_bore_by_series"].get(wanted.basic.series, " K") if wanted.tapered_bore else ""
    usual = suffixes["angle"] if wanted.basic.type == "angular_contact_ball" else {}
    angle = usual.get(f"{wanted.angle:g}", f" {written['angle']}" if "angle" in written else "")
    return basic + angle + taper + closure + suffixes["pair"].get(wanted.design, "")


def with_own_sizes(wanted: Decoded, bearing: Bearing, width: float) -> tuple[Bearing, list[str]]:
    """The bearing with the bore and width that the designation names, and a remark on a special bore."""
    width = float(wanted.sets.get("width", systems()["own_width"].get(wanted.basic.written, width)))
    if width > 0 and width != bearing.B:
        if not _LEAST_WIDTH_SHARE * bearing.B < width < 2 * bearing.D:
            raise InputError(
                f"{quoted(wanted.text)} names a width of {width:g} mm, which this size cannot have."
            )
        estimated = " ".join(name for name in bearing.estimated.split() if name != "B")
        name = without(wanted, "clearance", "tolerance", "stabilisation")
        bearing = renamed(bearing, name, B=width, estimated=estimated)
    if not (bore := wanted.odd_bore):
        return bearing, []
    remark = f"It has a special bore of {bore.mm:g} mm, and the ratings and speeds of {bearing.designation}."
    shoulder = round(bearing.shaft_abutment + max(bore.mm - bearing.d, 0), 1)
    return renamed(bearing, f"{bearing.designation}/{bore.mm:g}", d=bore.mm, shaft_abutment=shoulder), [
        remark
    ]


def derive(wanted: Decoded, listed: Bearing, *, known_width: bool) -> tuple[Bearing, str]:
    """The variant, and a sentence that says how it was made."""
    _refuse_what_is_not_made(wanted, listed)
    if not known_width:
        _refuse_unknown_width(wanted, listed)
    count, listed_count = set_size(wanted.type), set_size(listed.type)
    name = variant_name(wanted, listed)
    same_inside = not angle_gap(wanted, listed)
    if same_inside and (wanted.type, wanted.design, wanted.seal) == (listed.type, listed.design, listed.seal):
        remark = f"{name} is not listed. It takes the figures of {listed.designation}; check that it is made."
        return renamed(listed, name, tapered_bore=wanted.tapered_bore), remark
    bearing = Bearing(
        designation=name,
        basic_designation=listed.basic_designation,
        type=wanted.type,
        series=listed.series,
        design=wanted.design,
        seal=wanted.seal,
        tapered_bore=wanted.tapered_bore,
        d=listed.d,
        D=listed.D,
        B=listed.B * count / listed_count,
        C=nan,
        C0=nan,
        contact_angle=wanted.angle or (same_inside and named_angle(listed)) or nan,
        chamfer=listed.chamfer,
    )
    ratings = "its ratings and speeds are generic estimates"
    if same_inside and listed.rating_source != "generic":
        ball = is_ball(listed.type)
        scale = set_rating_factor(count, ball) / set_rating_factor(listed_count, ball)
        bearing = replace(
            bearing,
            C=float(f"{listed.C * scale:.4g}"),
            C0=listed.C0 * count / listed_count,
            e=nan if "e" in listed.estimated.split() else listed.e,
            f0=nan if "f0" in listed.estimated.split() else listed.f0,
            rating_source=listed.rating_source,
            origin=listed.origin,
            estimated=" ".join(field for field in listed.estimated.split() if field in ("C", "C0")),
        )
        ratings = "its ratings follow from that bearing's and its speeds are generic estimates"
    bearing = complete(BearingTable.of([bearing])).row(0)
    if bearing.rating_source == "generic":
        bearing = replace(bearing, estimated="")
    remark = (
        f"{name} is not listed. It is derived from {listed.designation}: {ratings}. Check that it is made"
    )
    if not known_width and (wanted.seal != listed.seal or count != listed_count):
        remark += f", and its width, which may not be {bearing.B:g} mm"
    return bearing, remark + "."


def _refuse_unknown_width(wanted: Decoded, listed: Bearing) -> None:
    largest = systems()["wider_when_closed"].get(wanted.basic.series, 0)
    narrow = listed.type == "deep_groove_ball" and listed.d <= largest
    if narrow and (wanted.seal == "open") != (listed.seal == "open"):
        raise InputError(
            f"{quoted(wanted.text)} is not in the catalogue. It has {listed.designation}, but in this series "
            "the open and the closed bearing may differ in width. Import a table that has it."
        )


def _refuse_what_is_not_made(wanted: Decoded, listed: Bearing) -> None:
    derivable = systems()["derivable"]
    changes = (
        ("seal", wanted.seal != listed.seal, "that closure"),
        ("tapered_bore", wanted.tapered_bore and not listed.tapered_bore, "a tapered bore"),
    )
    for feature, changed, words in changes:
        if changed and wanted.type not in derivable[feature]:
            raise InputError(
                f"{quoted(wanted.text)} is not in the catalogue, which has no model of a "
                f"{type_name(wanted.type).lower()} bearing with {words}. The nearest is {listed.designation}."
            )
