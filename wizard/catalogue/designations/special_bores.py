"""Find a bore other than the standard one among the suffixes: 6203-2RS-5/8, 6202-10, 6203LLU/15.875."""

import re
from math import nan
from typing import NamedTuple

from wizard.catalogue.designations.basic import Basic, systems

_INCH = 25.4
_BORE = re.compile(
    r"(?:(?<=\w) ?X ?(?=\d+[/.]\d)"
    r"|^ ?X ?(?=\d+[/.]\d)|(?P<lead>[/-]|(?<=\w) |^ )[ (]*|(?<=[SZUB])(?=\d\d?/\d))"
    r"(?:(?:(?P<whole>[1-4])[ .-])?(?P<over>\d\d?)/(?P<under>2|4|8|16|32)"
    r"|(?P<number>\d{1,3}(?:[.,]\d{1,4})?|\.\d{2,4}))"
    r"""(?P<unit> ?(?:MM|INCH|IN|"|''|′′|”)(?![A-Z]))?\)?"""
    r"(?=$|[^\w.,]|[.,]\D|2(?:RS|RZ|Z)|(?<![/ -]2)(?:ZZ|LL|DD|VV|RS|NR|C[2-5M]|D1|G2))"
)


class SpecialBore(NamedTuple):
    text: str  # as written, less the separator before it
    mm: float  # NaN where it cannot be a bore of this bearing
    other_mm: float  # what the same number could also mean, or NaN
    start: int
    end: int


def find_special_bore(tail: str, basic: Basic) -> SpecialBore | None:
    """The special bore named in `tail`, which is what follows the basic designation."""
    for match in _BORE.finditer(tail):
        if _belongs_to_a_suffix(match):
            continue
        made = basic.type in systems()["special_bore"]["types"]
        low, high = (share * basic.bore for share in systems()["special_bore"]["shares"])
        likely = [round(mm, 3) for mm in _readings(match, basic) if made and low <= mm <= high]
        # It may only be a quantity, or the 1 of 2RS1.
        unsure = match["lead"] == " " or (match["number"] == "1" and tail[: match.start()].endswith("RS"))
        if likely and unsure and (match["number"] or "").isdigit() and not match["unit"]:
            likely += [] if basic.bore in likely else [basic.bore]
        # A number that cannot be the bore is still no suffix if it is joined on like a bore.
        if likely or match["over"] or (match.start() == 0 and match["lead"] != " "):
            mm, other, *_ = *likely, nan, nan
            start = match.start() + len(match[0]) - len(match[0].lstrip("/- ("))
            return SpecialBore(tail[start : match.end()].rstrip(")"), mm, other, start, match.end())
    return None


def _belongs_to_a_suffix(match: re.Match[str]) -> bool:
    """The 2 of "2 RS", the 7 of "ABEC-7" and the 20 of "H-20" are no bores."""
    before, after = match.string[: match.start()], match.string[match.end() :]
    if match["number"] == "2" and re.match(r"[ -]?[A-Z]", after):
        return True
    if before.endswith("RS") and match[0] == " 1":
        return True
    return bool(re.search(r"(?:BEC|\bH|\b[AR]\d+|\bHJ)$", before))


def _readings(match: re.Match[str], basic: Basic) -> list[float]:
    """What the number could mean in mm, the likeliest first."""
    if match["over"]:
        return [_INCH * (int(match["whole"] or 0) + int(match["over"]) / int(match["under"]))]
    digits, unit = match["number"], (match["unit"] or "").strip()
    number = float(digits.replace(",", "."))
    if unit:
        return [number if unit == "MM" else number * _INCH]
    if not digits.isdigit():
        return [number, number * _INCH]
    insert = basic.type == "insert_ball"
    if len(digits) == 3:
        # An insert's 104 is 1 4/16 in, and a ball bearing's 625 is 0.625 in.
        return [_INCH * (number // 100 + number % 100 / 16 if insert else number / 1000)]
    if match["lead"] == "/" or (number == basic.bore):
        return [number]
    if len(digits) == 1 and not insert:
        return [number * _INCH / 16, number * _INCH, number]
    return [number * _INCH / 16] if insert else [number * _INCH / 16, number]
