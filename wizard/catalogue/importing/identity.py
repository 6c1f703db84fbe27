"""Say what bearing a table's row is, from its designation and any columns of words."""

import re
import unicodedata
from functools import cache, lru_cache
from math import nan
from typing import NamedTuple

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.basic import our_suffixes
from wizard.catalogue.designations.decode import MAX_LENGTH, Decoded, try_decode
from wizard.catalogue.designations.ordering import has_radial_clearance
from wizard.catalogue.designations.suffixes import read_suffixes
from wizard.catalogue.importing.columns import require_unspoilt
from wizard.model.bearing import DESIGNS, SEALS, TYPES, goes_by, single_type
from wizard.model.type_names import type_name
from wizard.tables.headers import squeezed

_SAME_BORE = 0.1  # mm
WORD_FIELDS = ("designation", "type", "series", "design", "seal", "clearance")


class Identity(NamedTuple):
    designation: str
    basic_designation: str
    type: str
    series: str
    design: str
    seal: str
    tapered_bore: bool = False
    clearance: str = ""
    one_side: bool = False
    unknown_suffix: bool = False
    standard: bool = False  # it can stand in for the built-in bearing of its size and variant
    bore: float = nan  # as the designation gives it, or NaN
    angle: float = nan  # likewise
    usual_angle: float = nan  # what the designation means by naming none


@cache
def _words(field: str) -> dict[str, str]:
    own = {
        "type": {name: [name, type_name(name)] for name in TYPES},
        "design": {name: [name] for names in DESIGNS.values() for name in names},
        "seal": {name: [name] for name in SEALS},
    }.get(field, {})
    pairs = [*own.items(), *knowledge_toml("import/values.toml")[field].items()]
    return {_word_key(word): value for value, words in pairs for word in words}


@lru_cache(maxsize=4096)
def _is_blank(word: str) -> bool:
    return not squeezed(word)


def _word_key(word: str) -> str:
    return re.sub("bearings?$", "", squeezed(word).casefold())


@lru_cache(maxsize=4096)
def _meaning(field: str, word: str) -> str:
    """A column's word as our own, or "". Seals and clearances may be written as suffixes."""
    if found := _words(field).get(_word_key(word)):
        return found
    if field in ("seal", "clearance") and len(word) < 10:
        suffixes = read_suffixes(word.upper(), "deep_groove_ball")
        if len(suffixes) == 1 and "one_side" not in suffixes[0].sets:
            return suffixes[0].sets.get(field, "")
    return ""


def identify(
    designation: str, type_word: str, series: str, design: str, seal: str, clearance: str, d: float
) -> Identity:
    """What bearing a row's cells describe. Raises InputError where they disagree or say too little."""
    designation = _checked_name(designation)
    decoded = try_decode(designation)
    stated = _meaning("type", type_word)
    if decoded and stated and _is_a_stock_number(decoded, stated, d):
        decoded = None
    if decoded and stated and not _is_of_type(decoded, stated):
        if abs(decoded.bore - d) < 0.01:
            raise InputError(
                f"the designation's type is {type_name(decoded.type).lower()}, "
                f"but the row says {quoted(type_word)}."
            )
        decoded = None  # a stock number that only looks like a designation
    if not decoded and not stated:
        if type_word:
            raise InputError(f"{quoted(type_word)} is not a bearing type.{did_you_mean(type_word, TYPES)}")
        raise InputError("the designation does not show the bearing's type. Add a column 'type'.")
    bearing_type = decoded.type if decoded and (not stated or goes_by(decoded.type, stated)) else stated
    closure = _closure(decoded, seal)
    if decoded and closure != decoded.seal and not decoded.unknown:
        # The closure goes into the designation, or the open bearing would be ordered.
        designation += our_suffixes()["seal"][closure]
    if clearance and not has_radial_clearance(bearing_type, decoded.design if decoded else ""):
        clearance = ""
    designation, clearance = _with_clearance(designation, decoded, clearance)
    design = _design(bearing_type, decoded, design)
    if not decoded:
        series = series[:20] if series.isprintable() else ""
        return Identity(designation, designation, bearing_type, series, design, closure, clearance=clearance)
    standard = not (decoded.special or decoded.special_bore or decoded.one_side) and clearance in ("", "CN")
    # An unknown suffix may be an angle's, so the unmarked angle holds only without one.
    unread = decoded.suffixes and decoded.suffixes[0].part.group == "unknown"
    return Identity(
        designation,
        decoded.basic.name + (f"/{decoded.special_bore}" if decoded.special_bore else ""),
        bearing_type,
        decoded.basic.series,
        design,
        closure,
        decoded.tapered_bore,
        clearance,
        decoded.one_side,
        bool(decoded.unknown),
        standard,
        decoded.bore,
        decoded.contact_angle,
        decoded.angle if decoded.angle and not unread else nan,
    )


def _is_of_type(decoded: Decoded, stated: str) -> bool:
    return goes_by(decoded.type, stated) or single_type(stated) == decoded.type


def _is_a_stock_number(decoded: Decoded, stated: str, d: float) -> bool:
    """Stock numbers such as X30332 and R12 spell a designation by chance, which the row then belies."""
    by_chance = bool(decoded.prefixes) or not decoded.basic.series
    return by_chance and (not _is_of_type(decoded, stated) or abs(decoded.bore - d) > _SAME_BORE)


def _checked_name(designation: str) -> str:
    designation = unicodedata.normalize("NFKC", designation)
    require_unspoilt(designation)
    # A spreadsheet may write 6205 as 6205.0, '6205 or ="6205".
    if not designation[-1:].isalpha():
        designation = re.sub(r'^(\d+)[.,]0+$|^="(.*)"$', lambda m: m[1] or m[2], designation)
        designation = re.sub(r" \(?[1-9]\)$", "", designation)  # a footnote's mark
    designation = " ".join(designation.removeprefix("'").replace("\u200b", "").split())
    if not designation:
        raise InputError("the designation is empty.")
    if len(designation) > MAX_LENGTH:
        raise InputError(f"the designation is longer than the limit of {MAX_LENGTH} characters.")
    if not designation.isprintable():
        raise InputError("the designation has control characters in it.")
    return designation


def _closure(decoded: Decoded | None, word: str) -> str:
    named = decoded.seal if decoded else "open"
    stated = _meaning("seal", word)
    if not stated and named == "open" and not _is_blank(word):
        raise InputError(f"{quoted(word)} is not a seal that is known. Use {', '.join(SEALS)}, 2Z or 2RS.")
    if stated == "open" and named != "open" and not (decoded and decoded.one_side):
        raise InputError(f"the designation is of a closed bearing, but the row says {quoted(word)}.")
    # A suffix tells a low-friction seal from a contact seal; the word "sealed" does not.
    return named if named != "open" else stated or "open"


def _with_clearance(designation: str, decoded: Decoded | None, word: str) -> tuple[str, str]:
    """A clearance in a column of its own becomes part of the designation."""
    named = decoded.clearance if decoded else ""
    if _is_blank(word):
        return designation, named
    if not (stated := _meaning("clearance", word)):
        raise InputError(f"{quoted(word)} is not a clearance class. Use C2, CN, C3, C4 or C5.")
    if named and named != stated:
        raise InputError(f"the designation has clearance {named}, but the row says {quoted(word)}.")
    return (designation if named or stated == "CN" else f"{designation}/{stated}"), stated


def _design(bearing_type: str, decoded: Decoded | None, word: str) -> str:
    designs = DESIGNS.get(bearing_type, ("",))
    if decoded and decoded.design in designs:
        return decoded.design
    stated = _meaning("design", word)
    return stated if stated in designs else designs[0]
