"""Read a basic designation: the type, the series and the bore."""

import re
from functools import cache, lru_cache
from math import nan
from typing import Any, NamedTuple

from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.catalogue.generic.plans import ODD_BORES
from wizard.model.bearing import is_thrust
from wizard.model.type_names import type_name

_SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}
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
    """`text` is in capitals with no spaces or hyphens, and must be a basic designation and nothing more."""
    return _with_bore_code(text) or _with_sizes(text)


def size_name(basic_designation: str) -> str:
    """One spelling for each size: 61905 for 6905 too."""
    basic = read_basic(basic_designation.replace(" ", "").replace("-", "").upper())
    return basic.name if basic else basic_designation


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
