"""Read and write a basic designation: the type, the series and the bore."""

import re
from functools import cache, lru_cache
from math import nan
from typing import Any, NamedTuple

from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.mechanics.rolling.ratings import FACTORS
from wizard.model.bearing import is_thrust
from wizard.model.type_names import type_name

ODD_BORES = (22, 28, 32)  # which few series have, and a designation spells out after a slash
_SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}
_SMALL_BORE_CODES = {bore: code for code, bore in _SMALL_BORES.items()}
_MM_PER_UNIT = {"d": 1.0, "sixteenths": 25.4 / 16, "eighths": 25.4 / 8}
_CODED = re.compile(r"(BS2|[A-Z]*)(\d+?)(?:(\d\d)|/(\d+(?:\.\d+)?))")
_ONE_DIGIT = re.compile(r"()(\d\d)([3-9])")


class Part(NamedTuple):
    text: str
    group: str  # "series", "bore", "closure", "clearance", ..., or "unknown"
    meaning: str
    system: str = ""  # the maker or standard whose spelling it is, where it is not common to all


class Basic(NamedTuple):
    name: str  # one spelling for each size: 61905 for 6905 too
    written: str  # as given, with the usual spacing
    type: str
    series: str
    design: str
    bore: float  # NaN where the designation does not give d
    parts: tuple[Part, ...]


def systems() -> dict[str, Any]:
    return knowledge_toml("designations/systems.toml")


def our_suffixes() -> dict[str, Any]:
    """How the built-in catalogue spells a closure, an angle, a tapered bore and a pair."""
    return knowledge_toml(FACTORS)["suffixes"]


def compact(text: str) -> str:
    """In capitals, with no spaces or hyphens."""
    return text.replace(" ", "").replace("-", "").upper()


@cache
def _series() -> dict[tuple[str, str], tuple[str, dict[str, str]]]:
    """(letters, digits as written) -> the series' usual digits, and its row."""
    return {
        (letters, digits.partition("=")[0]): (digits.rpartition("=")[2], row)
        for row in knowledge_csv("designations/series.csv")
        for letters in row["letters"].split() or [""]
        for digits in row["digits"].split() or [""]
    }


@lru_cache(maxsize=20_000)
def read_basic(text: str) -> Basic | None:
    """What a `compact` text means, if it is a basic designation and nothing more."""
    return _with_bore_code(text) or _with_sizes(text)


def size_name(written: str) -> str:
    """One spelling for each size: 61905 for 6905 too."""
    basic = read_basic(compact(written))
    return basic.name if basic else written


@cache
def basic_designation(series: str, bore: float) -> str:
    """The name of a series' bearing of that bore: 6205, 608, 618/8, 62/22, NU 10/500."""
    whole = int(bore)
    if whole < 10:
        return f"{series}{whole}" if len(series) == 2 else f"{series}/{whole}"
    if whole in ODD_BORES or whole >= 500:
        return f"{series}/{whole}"
    return series + _SMALL_BORE_CODES.get(whole, f"{whole // 5:02}")


def _with_bore_code(text: str) -> Basic | None:
    if (small := _ONE_DIGIT.fullmatch(text)) and (found := _series().get(("", small[2]))):
        if found[1]["form"] != "small":
            return None
        letters, digits, code, bore = "", small[2], small[3], float(small[3])
        usual_code = code if len(found[0]) == 2 else f"/{code}"
    elif (coded := _CODED.fullmatch(text)) and (found := _series().get((coded[1], coded[2]))):
        letters, digits = coded[1], coded[2]
        code = usual_code = coded[3] or f"/{coded[4]}"
        bore = float(coded[4] or _SMALL_BORES.get(code) or 5 * int(code))
        if coded[4] and not (0 < bore < 10 or bore in ODD_BORES or (500 <= bore < 3000 and bore % 10 == 0)):
            return None
    else:
        return None
    usual, row = found
    lead = {"": "", "BS2": "BS2-"}.get(letters, f"{letters} ")
    about = f"bore {bore:g} mm" + (" (5 × the code)" if code.isdigit() and bore >= 20 else "")
    if row["form"] == "nominal":
        about, bore = f"size code of a {bore:g} mm bore; this design's own bore differs", nan
    series = _about_type(row) + f", series {lead}{usual}"
    if section := systems()["diameter_series"].get(usual[-1]):
        series += f" (diameter series {usual[-1]}" + (")" if is_thrust(row["type"]) else f", {section})")
    parts = (Part(lead + digits, "series", series), Part(code, "bore", about))
    written = lead + digits + code
    return Basic(lead + usual + usual_code, written, row["type"], lead + usual, row["design"], bore, parts)


def _with_sizes(text: str) -> Basic | None:
    """Needle bearings and a few others spell their sizes out in mm."""
    split = re.fullmatch(r"([A-Z]+)(\d.*)", text)
    if not split or not (found := _series().get((split[1], ""))):
        return None
    row = found[1]
    form = systems()["forms"][row["form"]]
    if not (sizes := re.fullmatch(form["pattern"], split[2])):
        return None
    figures = {name: f"{float(value):g}" for name, value in sizes.groupdict().items()}
    code = split[2].lower()
    parts = (
        Part(split[1], "series", _about_type(row)),
        Part(code, "bore", form["meaning"].format(**figures)),
    )
    name = f"{split[1]} {code}"
    return Basic(name, name, row["type"], split[1], row["design"], float(sizes["d"]), parts)


def _about_type(row: dict[str, str]) -> str:
    design = systems()["designs"].get(row["design"])
    return f"{type_name(row['type'])} bearing" + (f" ({design})" if design else "")


def read_numbered(text: str, start: int, *, first: bool = False) -> tuple[Basic, int] | None:
    """A number from a register (inch sizes, miniatures, flanged bearings) at `start`, and where it ends.

    With `first`, only those that outrank a series.
    """
    for pattern, row in _registers(first):
        if (match := pattern.match(text, start)) and (basic := _from_register(match, row)):
            return basic, match.end()
    return None


@cache
def _registers(first: bool) -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    rows = knowledge_toml("designations/numbered.toml")["numbered"]
    return [(re.compile(row["pattern"]), row) for row in rows if row.get("first", False) == first]


def _from_register(match: re.Match[str], row: dict[str, Any]) -> Basic | None:
    name, groups = re.sub(r" |(?<!\d)-|-(?!\d)", "", match[0]), match.groupdict()
    parts = (Part(name, "series", f"{type_name(row['type'])} bearing: {row['meaning']}"),)
    bore = next((round(float(groups[key]) * mm, 3) for key, mm in _MM_PER_UNIT.items() if key in groups), nan)
    bore = row.get("bores", {}).get(groups.get("size", ""), bore)
    if spelling := row.get("same_as") or row.get("bore_of"):
        if not (metric := read_basic(spelling.format(**groups))):
            return None
        if "same_as" in row:
            return metric._replace(written=name, parts=parts)
        bore = metric.bore
    return Basic(name, name, row["type"], "", "", float(bore), parts)
