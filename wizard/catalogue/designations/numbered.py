"""Read a basic designation that is a number from a register: inch sizes, miniatures, flanged bearings."""

import re
from functools import cache
from math import nan
from typing import Any

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.basic import Basic, Part, read_basic
from wizard.model.type_names import type_name

_MM_PER_UNIT = {"d": 1.0, "sixteenths": 25.4 / 16, "eighths": 25.4 / 8}


def read_numbered(text: str, start: int, *, first: bool = False) -> tuple[Basic, int] | None:
    """The number at `start`, and where it ends. With `first`, only those that outrank a series."""
    for pattern, row in _registers(first):
        if (match := pattern.match(text, start)) and (basic := _basic(match, row)):
            return basic, match.end()
    return None


@cache
def _registers(first: bool) -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    rows = knowledge_toml("designations/numbered.toml")["numbered"]
    return [(re.compile(row["pattern"]), row) for row in rows if row.get("first", False) == first]


def _basic(match: re.Match[str], row: dict[str, Any]) -> Basic | None:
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
