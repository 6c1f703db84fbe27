"""Decode a whole designation, in the SKF system or the Japanese makers', in any case or spacing."""

import re
from functools import cache, lru_cache
from math import nan
from typing import NamedTuple

from wizard.basics.errors import InputError, quoted
from wizard.basics.resources import knowledge_csv
from wizard.catalogue.designations.basic import Basic, Part, our_suffixes, read_basic, read_numbered, systems
from wizard.catalogue.designations.special_bores import SpecialBore, find_special_bore
from wizard.catalogue.designations.suffixes import Suffix, SuffixRow, read_suffixes, settings
from wizard.catalogue.designations.wording import Wording, separate, tidy
from wizard.model.bearing import PAIRS

MAX_LENGTH = 60
_MAX_WITH_WORDING = 200
_BOTH_SIDES = re.compile(r"2 ?(?:Z|R[SZUFDK]|CS|LS|N[SK]|BRS|HRS|F)")
_SPELT_PAIR = re.compile(r"(?:2 ?X ?)?(.+?),? (BACK.TO.BACK|FACE.TO.FACE|TANDEM)")
_DOUBTFUL = ("special", "doubt")  # the settings that name a caveat
_CUP_NUMBER = re.compile(r"(?: ?[A-Z]{1,2})?/(?:K-)?\d{3}")


class Decoded(NamedTuple):
    """What a designation says."""

    text: str  # as given, in capitals, less the asides
    basic: Basic
    prefixes: tuple[Part, ...]
    suffixes: tuple[Suffix, ...]  # their places count from `tail`
    tail: int  # where in `text` the basic designation ends
    sets: dict[str, str]  # all that its prefixes and suffixes fix
    doubts: tuple[str, ...]  # names of caveats in systems.toml
    odd_bore: SpecialBore | None
    other_reading: str  # another basic designation that the same characters could start with
    asides: tuple[Part, ...]  # the maker's name and other words that stood round it

    @property
    def type(self) -> str:
        return PAIRS.get(self.basic.type, self.basic.type) if "pair" in self.sets else self.basic.type

    @property
    def design(self) -> str:
        if "angle_ring" in self.sets:
            return systems()["with_angle_ring"].get(self.basic.design, self.basic.design)
        return self.basic.design if self.type == self.basic.type else self.sets["pair"]

    @property
    def seal(self) -> str:
        always = (
            self.basic.type in systems()["always_sealed"] or self.basic.series in systems()["always_sealed"]
        )
        return self.sets.get("seal", "contact_seal" if always else "open")

    @property
    def one_side(self) -> bool:
        return "one_side" in self.sets

    @property
    def tapered_bore(self) -> bool:
        return "tapered_bore" in self.sets

    @property
    def contact_angle(self) -> float:
        """That of a single row angular contact bearing, where a suffix gives it; otherwise NaN."""
        return float(self.sets.get("angle", nan)) if self.basic.type == "angular_contact_ball" else nan

    @property
    def angle(self) -> float:
        """The contact angle that it means, only nominal in other types; 0 for the series' usual one."""
        unmarked = systems()["unmarked_angle"] if self.basic.type == "angular_contact_ball" else 0
        return float(self.sets.get("angle", unmarked))

    @property
    def clearance(self) -> str:
        """Empty unless a suffix gives it; likewise the next three."""
        return self.sets.get("clearance", self.sets.get("usual_clearance", ""))

    @property
    def tolerance_class(self) -> str:
        return self.sets.get("tolerance", "")

    @property
    def stabilisation(self) -> str:
        return self.sets.get("stabilisation", "")

    @property
    def special_bore(self) -> str:
        return self.odd_bore.text if self.odd_bore else ""

    @property
    def special(self) -> bool:
        """Stainless, ceramic, full complement and the like: no substitute for the standard bearing."""
        return "special" in self.sets or "refuse" in self.sets

    @property
    def bore(self) -> float:
        """NaN where the designation does not surely give it: the 12 of 6203-12 may be a stock list's own."""
        if not self.odd_bore:
            return self.basic.bore
        return nan if self.odd_bore.text.isdigit() else self.odd_bore.mm

    @property
    def parts(self) -> list[Part]:
        return [*self.prefixes, *self.basic.parts, *(suffix.part for suffix in self.suffixes)]

    @property
    def unknown(self) -> list[str]:
        return [suffix.part.text for suffix in self.suffixes if suffix.part.group == "unknown"]


def spelling_key(designation: str) -> str:
    """The same for two designations that differ only in case, spacing and separators."""
    return re.sub(r"[ -]|[/.](?!\d)|[/.](?=2[A-Z])", "", tidy(designation))


def refuse_too_long(designation: str) -> None:
    if len(designation) > _MAX_WITH_WORDING or len(separate(designation).designation) > MAX_LENGTH:
        raise InputError(f"{quoted(designation)} is longer than the limit of {MAX_LENGTH} characters.")


def decode(designation: str) -> Decoded:
    refuse_too_long(designation)
    if found := try_decode(designation):
        return found
    if what := not_listed(designation):
        raise InputError(f"{quoted(designation)} {what}.")
    raise InputError(
        f"{quoted(designation)} is not a designation that Bearing Wizard knows. "
        "One starts with a series and a bore code, as in 6205, NU 208 or 22220."
    )


def not_listed(designation: str) -> str:
    """What a part is that is recognised but not decoded, such as a housed unit; or ""."""
    text = separate(designation).designation
    for row in systems()["not_listed"]:
        if match := re.match(row["pattern"], text):
            return str(row["what"].format(**match.groupdict()))
    return ""


@lru_cache(maxsize=4096)
def try_decode(designation: str) -> Decoded | None:
    if len(designation) > _MAX_WITH_WORDING:
        return None
    wording = separate(designation)
    text = wording.designation
    if len(text) > MAX_LENGTH:
        return None
    if spelt := _SPELT_PAIR.fullmatch(text):
        design = "_".join(re.findall("BACK|FACE|TO|TANDEM", spelt[2])).lower()
        text = spelt[1] + our_suffixes()["pair"].get(design, "")
    start = 0
    prefixes: list[Suffix] = []
    while not (readings := _readings(text, start)):
        if len(prefixes) == 3 or not (prefix := _prefix(text, start)):
            return None
        prefixes.append(prefix)
        start = prefix.end
    basic, tail = readings[0]
    odd_bore = find_special_bore(text[tail:], basic)
    suffixes = _suffixes(text[tail:], basic, odd_bore)
    others = [other for other, _ in readings[1:] if text[tail : tail + 1].isdigit() and _is_made(other.bore)]
    marks = [mark.sets for mark in (*prefixes, *suffixes)]
    decoded = Decoded(
        text,
        basic,
        tuple(prefix.part for prefix in prefixes),
        suffixes,
        tail,
        {name: value for sets in marks for name, value in sets.items()},
        tuple(sets[key] for sets in marks for key in _DOUBTFUL if key in sets),
        None if odd_bore and odd_bore.mm == basic.bore else odd_bore,
        others[0].written if others else "",
        wording.asides,
    )
    return _with_descriptions(decoded, wording)


def _is_made(bore: float) -> bool:
    """From 200 mm, ISO bores go in steps of 20 mm: 6082RS can only be 608-2RS."""
    return bore < 200 or bore % 20 == 0


def _with_descriptions(decoded: Decoded, wording: Wording) -> Decoded:
    """A word such as "sealed" joins the designation's end, unless a suffix says the same."""
    for part, sets in wording.described:
        if len({one["rubber"] for one in (sets, decoded.sets) if "rubber" in one}) > 1:
            sets = sets | {"doubt": "other_rubber"}
        elif sets.keys() - set(_DOUBTFUL) <= decoded.sets.keys():
            decoded = decoded._replace(asides=(*decoded.asides, part))
            continue
        text = f"{decoded.text} {part.text}"
        end = len(text) - decoded.tail
        decoded = decoded._replace(
            text=text,
            suffixes=(*decoded.suffixes, Suffix(part, sets, end - len(part.text), end)),
            sets=sets | decoded.sets,
            doubts=(*decoded.doubts, *(sets[key] for key in _DOUBTFUL if key in sets)),
        )
    return decoded


def _suffixes(tail: str, basic: Basic, bore: SpecialBore | None) -> tuple[Suffix, ...]:
    type_names = basic.type
    if type_names == "tapered_roller":
        type_names += f" {basic.series}"
    elif type_names == "deep_groove_ball" and basic.bore < 10:
        type_names += " miniature"
    if not bore:
        return read_suffixes(tail, type_names)
    others = read_suffixes(tail[: bore.start] + " " * (bore.end - bore.start) + tail[bore.end :], type_names)
    meaning = f"bore {bore.mm:g} mm" if bore.mm > 0 else "a bore other than the standard one"
    own = Suffix(Part(bore.text, "special bore", meaning), {"special_bore": bore.text}, bore.start, bore.end)
    return tuple(sorted((own, *others), key=lambda suffix: suffix.start))


@cache
def _prefix_rules() -> list[tuple[re.Pattern[str], SuffixRow]]:
    rows = knowledge_csv("designations/prefixes.csv")
    return [(re.compile(f"({row['pattern']})[ .-]*"), row) for row in rows]


def _prefix(text: str, start: int) -> Suffix | None:
    for pattern, row in _prefix_rules():
        if match := pattern.match(text, start):
            return Suffix(
                Part(match[1], "prefix", row["meaning"], row["system"]), settings(row), *match.span()
            )
    return None


def _readings(text: str, start: int) -> list[tuple[Basic, int]]:
    """Each basic designation that the text can start with, and where it ends. The likeliest is first."""
    if numbered := read_numbered(text, start, first=True):
        return [numbered]
    ranked = []
    letters = ""
    for end, character in enumerate(text[start : start + 24], start + 1):
        if character == "-" and letters[-1:].isdigit() and not re.fullmatch(r"BS2|SL\d\d", letters):
            break
        if character in " -":
            continue
        letters += character
        if not character.isdigit() or len(letters) < 3:
            continue
        both_sides = _BOTH_SIDES.match(text, end + text.startswith(" ", end))
        if text[end : end + 1].isdigit() and (not both_sides or text[end + 1] == " "):
            continue
        # A space may stand between series and bore code, but not inside the code: 6305 7 is no 63057.
        if (basic := read_basic(letters)) and text[:end].endswith(
            basic.parts[-1].text.lstrip("/")[-2:].upper()
        ):
            before_slash = text[end : end + 1] == "/" and text[end + 1 : end + 2].isdigit()
            ranked.append((before_slash, not both_sides, -end, basic))
    ranked.sort(key=lambda reading: reading[:3])
    readings = [(basic, -end) for *_, end, basic in ranked]
    # A second long number after a slash is a cup's, as in 1280/1220, and no special bore.
    if (not readings or _CUP_NUMBER.match(text, readings[0][1])) and (numbered := read_numbered(text, start)):
        return [numbered]
    return readings


def without(decoded: Decoded, *names: str) -> str:
    """The designation less the suffixes that fix any of these, such as "clearance"."""
    text = decoded.text
    for suffix in reversed(decoded.suffixes):
        if suffix.sets.keys() & set(names):
            before, after = text[: decoded.tail + suffix.start], text[decoded.tail + suffix.end :]
            text = before + after if after[:1].isalnum() else before.rstrip(" /.-") + after
    return text
