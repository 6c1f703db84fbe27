"""What the user should know of a [bearing] table: what was converted, what looks wrong, what was not used."""

from collections.abc import Iterator
from math import isclose, isnan

from wizard.basics.fields import Remark
from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.catalogue.designations.decode import try_decode
from wizard.catalogue.designations.marks import named_angle
from wizard.kinds.rolling.named.given_bearing import ANGLE_FIELDS, FIELDS, generic_twin, is_tapered
from wizard.mechanics.rolling.loads import load_factors
from wizard.mechanics.rolling.ratings import rating_from_c90
from wizard.model.bearing import Bearing, single_type
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import GivenBearing
from wizard.model.type_names import type_name

# These limits are our own judgement. The first is half way, by ratio, between a C and a C90.
_OTHER_BASIS = rating_from_c90(1) ** 0.5
_UNUSUAL = 2.5  # times the generic rating, or as much below it
_SAME_FACTOR = 0.05  # makers round their factors
_SAME_SIZE = 0.06  # mm, so that a size converted from inches is the same


def remarks_on_given(given: GivenBearing, bearing: Bearing, listed: Bearing | None = None) -> list[Remark]:
    """What to say of a [bearing] table. `bearing` is what is rated, made from the row `listed`."""
    is_sized = listed is not None or bool(given.bore and given.outside_diameter)
    return [
        *_about_ratings(given, bearing, is_sized=is_sized),
        *_unused_factors(given, bearing),
        *(_against_the_listed(given, listed) if listed else _against_the_designation(given)),
    ]


def _about_ratings(given: GivenBearing, bearing: Bearing, *, is_sized: bool) -> Iterator[Remark]:
    if not (given.dynamic_rating or given.c90 or given.static_rating):
        return
    twin, C = generic_twin(bearing), with_unit(bearing.C, "N")
    if given.c90:
        yield Remark(
            f"C90 = {with_unit(given.c90, 'N')} is for 90 million revolutions. The ISO rating for "
            f"one million, which gives the same life, is C = {figure(bearing.C / given.c90, 4)} × C90 = {C}.",
            level="advice",
        )
    # C over what the size implies, and over what C0 implies.
    ratios = [bearing.C / twin.C] if is_sized else []
    ratios += [bearing.C / bearing.C0 * twin.C0 / twin.C] if given.static_rating else []
    tapered = is_tapered(bearing.type) and bool(ratios)
    if tapered and given.dynamic_rating and max(ratios) < 1 / _OTHER_BASIS:
        usual = with_unit(bearing.C / ratios[0], "N", 2)
        converted = with_unit(rating_from_c90(bearing.C), "N")
        yield Remark(
            f"The dynamic_rating of {C} is far below the {usual} or so that such a bearing has. It looks "
            "like a C90, Timken's rating for 90 million revolutions. If so, give it as c90: "
            f"C is then {converted}, and the basic life 90 times as long.",
            "The dynamic_rating looks like a C90: if so, give it as c90, for 90 times the basic life.",
        )
    elif tapered and given.c90 and min(ratios) > _OTHER_BASIS:
        yield Remark(
            "The c90 is far above what such a bearing has, and looks like the rating for one million "
            "revolutions, C1. If so, give it as dynamic_rating: the basic life is then 90 times shorter.",
            "The c90 looks like a C1: if so, give it as dynamic_rating, for 1/90 of the basic life.",
        )
    elif is_sized:
        for name, is_given in (("C", given.dynamic_rating or given.c90), ("C0", given.static_rating)):
            value, generic = getattr(bearing, name), getattr(twin, name)
            if is_given and not 1 / _UNUSUAL < value / generic < _UNUSUAL:
                shown, usual = with_unit(value, "N"), with_unit(generic, "N", 2)
                text = f"{name} = {shown} is unusual for this size, which has about {usual}."
                yield Remark(f"{text} It is used as given: check the figure and its unit.", text)


def _unused_factors(given: GivenBearing, bearing: Bearing) -> Iterator[Remark]:
    factors = load_factors(BearingTable.of([bearing]))
    used = {"e": factors.e, "Y": factors.Y, "Y2": factors.Y, "Y0": factors.Y0, "Y1": factors.Y1}
    own = [key for key, name in FIELDS.items() if name in (*used, "f0") and not isnan(getattr(bearing, name))]
    takes = f"takes only {', '.join(own)}" if own else "takes no maker's factors"
    for key, name in FIELDS.items():
        value = getattr(given, key)
        if value is None or name not in ("f0", *ANGLE_FIELDS):
            continue
        if getattr(bearing, name) != value:
            cause = f"the {type_name(bearing.type).lower()} type {takes}, and the rest follow from ISO 281"
            yield _not_used(f"{key} = {value:g}", cause)
        elif name in used and not isclose(used[name][0], value, rel_tol=_SAME_FACTOR):
            cause = f"ISO 281 gives this type's factors from its contact angle of {bearing.contact_angle:g}°"
            yield _not_used(f"{key} = {value:g}", cause)
    if given.k_factor and not is_tapered(bearing.type):
        yield _not_used(f"k_factor = {given.k_factor:g}", "only a tapered roller bearing has it")
    elif given.k_factor and any(getattr(given, key) for key, name in FIELDS.items() if name in ANGLE_FIELDS):
        yield Remark(
            "The k_factor is not needed: the ISO factors or the angle beside it are used.", level="advice"
        )


def _against_the_listed(given: GivenBearing, listed: Bearing) -> Iterator[Remark]:
    for key in ("seal", "design", "series"):
        value, own = getattr(given, key), getattr(listed, key)
        if value and _plain(value) not in (_plain(own), listed.variant.series_digits):
            has = f"has the {key} {own.replace('_', ' ')}" if own else f"has no such {key}"
            yield _not_used(f'{key} = "{value}"', f"{listed.designation} {has}")
    if given.contact_angle and (angle := named_angle(listed)) and abs(given.contact_angle - angle) > 1:
        taken = f"The contact angle is taken as {given.contact_angle:g}°"
        text = f"{taken}, although {listed.designation} has {angle:g}°."
        yield Remark(text, text)
    for key in ("bore", "outside_diameter", "width"):
        value, own = getattr(given, key), getattr(listed, FIELDS[key])
        if value and abs(value - own) > _SAME_SIZE:
            text = f"The {key} is taken as {value:g} mm, although {listed.designation} has {own:g} mm."
            yield Remark(
                f"{text} The figures that you did not give are still those of {listed.designation}.", text
            )


def _against_the_designation(given: GivenBearing) -> Iterator[Remark]:
    """Where the designation contradicts the table's own type and size, which are what is rated."""
    if not (own := try_decode(given.designation or "")):
        return
    same_type = single_type(own.type) == single_type(given.type or "")
    said = {"type": own.type} if not same_type else {"design": own.design, "seal": own.seal}
    for key, value in said.items():
        if value not in ("", "open") and getattr(given, key) not in (None, value):
            text = f"The {key} is taken as {getattr(given, key)}, although {own.text} means {value}."
            yield Remark(text, text)


def _not_used(answer: str, cause: str) -> Remark:
    return Remark(f"The bearing's {answer} is not used: {cause}.", f"The bearing's {answer} is not used.")


def _plain(text: str) -> str:
    return text.replace(" ", "").upper()
