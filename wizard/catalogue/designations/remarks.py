"""What is said beside a bearing that was found: how its designation was read, and what is doubtful."""

from wizard.basics.errors import quoted
from wizard.basics.units import with_unit
from wizard.catalogue.designations.basic import systems
from wizard.catalogue.designations.decode import Decoded, try_decode
from wizard.catalogue.designations.marks import named_angle
from wizard.catalogue.designations.wording import stated_sizes, type_words
from wizard.model.bearing import Bearing, family
from wizard.model.type_names import type_name

_WIDTH_ROUNDING = 0.3  # mm: a stock list writes 16 for 16.25


def reading_remarks(wanted: Decoded) -> list[str]:
    """What was assumed in reading the designation, and how to write the other meaning."""
    remarks = []
    if wanted.other_reading:
        remarks.append(
            f"{wanted.text} is read as {wanted.basic.written} closed on both sides. "
            f"For {wanted.other_reading} closed on one side, put a hyphen after the number."
        )
    if wanted.angle and "angle" not in wanted.sets:
        remarks.append(
            f"With no angle letter, {wanted.basic.written} is a {wanted.angle:g}° bearing, as Japanese "
            f"makers write it. For 40°, write {wanted.basic.written} B."
        )
    return remarks


def suffix_remarks(wanted: Decoded, *, exact: bool) -> list[str]:
    """What the suffixes call for. With `exact`, a row of this very name allows for unknown ones."""
    remarks = []
    if wanted.one_side:
        remarks.append(
            "It is closed on one side only: the other side needs a seal of its own and a supply of lubricant."
        )
    if wanted.unknown and not exact:
        unknown = ", ".join(map(quoted, wanted.unknown))
        remarks.append(f"Not known, and rated as if absent: {unknown}. Ask the maker what it changes.")
    return remarks


def caveats_of(wanted: Decoded, bearing: Bearing, listed: Bearing) -> list[str]:
    """One sentence for each thing that makes the rating doubtful. `listed` gave `bearing` its figures."""
    own = try_decode(listed.designation) if listed.rating_source == "imported" else None
    # A maker's own row has the figures of its special design, unless the table gave no ratings.
    settled = own.doubts if own and "C" not in listed.estimated.split() else ()
    doubts = [name for name in wanted.doubts if name not in settled or name in systems()["never_settled"]]
    if {"pair", "preload"} <= wanted.sets.keys():
        doubts.append("preload")
    caveats = [text for name in dict.fromkeys(doubts) if (text := systems()["caveats"].get(name))]
    if own and own.special and not wanted.special and not own.angle:
        caveats.append(f"It is rated with the figures of {listed.designation}, which is a special design.")
    elif own and (design := _designs(own) - _designs(wanted)):
        marks = ", ".join(sorted(design))
        caveats.append(f"It is rated as {listed.designation}, whose {marks} design may carry more.")
    return caveats + _other_readings(wanted, bearing, listed) + _against_the_words(wanted, bearing)


def _designs(decoded: Decoded) -> set[str]:
    """The first letter of each mark of an internal design: E, EC and ETN9 are all reinforced."""
    return {part.text[0] for part in decoded.parts if part.group == "design"}


def _other_readings(wanted: Decoded, bearing: Bearing, listed: Bearing) -> list[str]:
    caveats = []
    if wanted.other_reading:
        caveats.append(f"{wanted.text} is read as {wanted.basic.written}, not as {wanted.other_reading}.")
    if wanted.angle and "angle" not in wanted.sets and listed.rating_source != "imported":
        caveats.append(f"With no angle letter, it is rated as a {wanted.angle:g}° bearing.")
    if (bore := wanted.odd_bore) and bore.other_mm > 0 and bearing.d != listed.d:
        caveats.append(
            f"The {bore.text} is read as a bore of {bore.mm:g} mm; "
            f"for {bore.other_mm:g} mm, write /{bore.other_mm:g}."
        )
    return caveats


def _against_the_words(wanted: Decoded, bearing: Bearing) -> list[str]:
    """Where the words round the designation say something else than it does."""
    caveats = [
        f"The text says {word.lower()}, but {wanted.basic.written} is rated as the ISO number's type: "
        f"{type_name(bearing.type).lower()}."
        for word, named in type_words(wanted.asides).items()
        if family(bearing.type) != named
    ]
    sizes = stated_sizes(wanted.asides)
    if sizes and min(abs(size - bearing.B) for size in sizes) > _WIDTH_ROUNDING:
        caveats.append(f"The text gives another width than the {bearing.B:g} mm that is rated.")
    if any(part.group == "sleeve" for part in wanted.asides) and not bearing.tapered_bore:
        caveats.append("A sleeve needs a tapered bore (K), but the designation has none.")
    return caveats


def imported_relative(bearing: Bearing, same_size: list[Bearing]) -> list[str]:
    """A remark on the user's own rating, where their table has the size in another variant."""
    relatives = [
        other
        for other in same_size
        if other.rating_source == "imported"
        and "C" not in other.estimated.split()
        and (other.type, named_angle(other)) == (bearing.type, named_angle(bearing))
    ]
    if bearing.rating_source == "imported" or not relatives:
        return []
    other = relatives[0]
    return [
        f"These are {bearing.rating_source} ratings: the table {quoted(other.origin)} has this size "
        f"as {other.designation}, with C = {with_unit(other.C, 'N')}."
    ]
