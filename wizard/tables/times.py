"""Times in a table's cells: durations as h:mm, and a logger's dates and clock."""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from itertools import pairwise
from math import isnan, nan

from wizard.basics.numerals import normalise

_CLOCK = re.compile(
    r"(?:(\d{1,5}) ?(?:days?|d),? )?(\d{1,6}):([0-5]?\d(?:[.,]\d{1,9})?)(?::([0-5]?\d(?:[.,]\d{1,9})?))?"
    r" ?(?:([ap])\.?m\.?|h)?",
    re.IGNORECASE,
)
_SPELT = re.compile(
    r"(\d{1,6}) ?(?:h|hrs?|std\.?|時間?) ?([0-5]?\d) ?(?:(?:m|min|mins|分)(?: ?([0-5]?\d) ?[s秒])?)?",
    re.IGNORECASE,
)
_STAMP = re.compile(
    r"(\d{4}|\d\d?)([-/.年])(\d\d?)(?:\2|月)(\d{4}|\d\d?)日?"
    r"(?:(?:T|,? )(.+?) ?(?:Z|UTC|([+-]\d\d):?(\d\d))?)?"
)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED_MONTH = re.compile(
    r"(?:(\d\d?)[-. ]+([a-z]{3})[a-z]*|([a-z]{3})[a-z]*\.? (\d\d?))[-,. ]+(\d{4}|\d\d)\b(.*)"
)


def hours_in(text: str, *, minutes_first: bool = False) -> float | None:
    """A time such as 1:30 in hours, or None for other text. `minutes_first` is for a column of mm:ss."""
    if spelt := _SPELT.fullmatch(text):
        return int(spelt[1]) + int(spelt[2]) / 60 + int(spelt[3] or 0) / 3600
    if not (found := _CLOCK.fullmatch(text)):
        return None
    days, hours, minutes, seconds = (float((part or "0").replace(",", ".")) for part in found.groups()[:4])
    if found[5]:
        hours = hours % 12 + (12 if found[5].lower() == "p" else 0)
    elif found[4] is None and (minutes_first or not found[3].isdigit()):  # 12:30.5 has tenths of a second
        hours, minutes, seconds = 0, hours, minutes
    return 24 * days + hours + minutes / 60 + seconds / 3600


def is_stamp(text: str) -> bool:
    return _stamp(text) is not None


def _stamp(text: str) -> re.Match[str] | None:
    if found := _STAMP.fullmatch(text if text.isascii() else normalise(text)):
        return found
    if (named := _NAMED_MONTH.fullmatch(text.lower())) and (month := named[2] or named[3]) in _MONTHS:
        return _STAMP.fullmatch(f"{named[1] or named[4]}.{_MONTHS.index(month) + 1}.{named[5]}{named[6]}")
    return None


def stamps_in_hours(texts: Sequence[str]) -> list[float]:
    """Dates, with or without times, as hours from one origin. NaN for a text that is none.

    Of 01/02 as January or February, the order is taken that reads every row, runs forward and spans least.
    """
    parts = list(map(_stamp, texts))
    times = [_time_of_day(found) if found else nan for found in parts]

    def reading(day_first: bool) -> list[float]:
        days = (_day(*found.groups()[:4], day_first) if found else nan for found in parts)
        return [24 * day + time for day, time in zip(days, times, strict=True)]

    def strangeness(hours: list[float]) -> tuple[int, float]:
        return sum(map(isnan, hours)), sum(abs(b - a) for a, b in pairwise(hours) if not isnan(b - a))

    if all(found is None or len(found[1]) == 4 for found in parts):
        return reading(True)
    return min(reading(True), reading(False), key=strangeness)


def _time_of_day(stamp: re.Match[str]) -> float:
    hours = hours_in(stamp[5]) if stamp[5] else 0.0
    zone = int(stamp[6]) + int(stamp[6][0] + stamp[7]) / 60 if stamp[6] else 0
    return nan if hours is None else hours - zone


@lru_cache(maxsize=4096)
def _day(first: str, mark: str, second: str, third: str, day_first: bool) -> float:
    if len(first) == 4:
        year, month, day = first, second, third
    else:
        year, month, day = (third, second, first) if day_first or mark == "." else (third, first, second)
    try:
        return date(int(year) + (2000 if len(year) < 4 else 0), int(month), int(day)).toordinal()
    except ValueError:
        return nan
