"""A drawing of the shaft in text, for a terminal. It shows what is known so far."""

import math
import textwrap
import unicodedata
from collections.abc import Iterator, Mapping, Sequence

from wizard.basics.display import METRIC, Units
from wizard.basics.statements import joined, quantity, say
from wizard.kinds.shaft.job import prepare
from wizard.kinds.shaft.loading import ENDS, load_name
from wizard.kinds.shaft.specify.rationale import applied_loads
from wizard.model.cases.shaft import Draft
from wizard.model.results.shaft import AppliedLoad

_OVERHANG = 2  # cells of shaft beyond the outermost part
_MARKS = {"weight": "●", "unbalance": "○", "force": "┷", "moment": "┷"}  # the rest are wheels


def shaft_drawing(draft: Draft, width: int, units: Units = METRIC) -> list[str]:
    """Draw the shaft within `width`. Reactions are at mid-bearing, without the load factor."""
    job = prepare(draft)
    loads = applied_loads(job)
    waiting = [load for load in draft.load or () if load.missing or not draft.span]
    driven = any(load.transmits_torque for load in draft.load or ())
    radial = job.radial_loads().max(axis=0)
    lines = sketch_lines(draft.span, loads, width, units)
    texts = [f"{number} {units.text(load_text(load))}" for number, load in enumerate(loads, 1)]
    texts += [
        f"- {load_name(load)}: needs {(load.missing or 'the span').replace('_', ' ')}" for load in waiting
    ]
    if driven and not any(state.torque for state in job.states):
        texts.append("The forces need the torque, or the power and speed.")
    if radial.any():
        texts += [
            f"{end.upper()} radial {units.amount(load, 'N')}"
            for end, load in zip(ENDS, radial.tolist(), strict=True)
        ]
    if job["thrust"]:
        texts.append(f"Thrust {units.amount(job['thrust'], 'N')}")
    return [*lines, *(line for text in texts for line in _wrapped(text, width))]


def load_text(load: AppliedLoad) -> str:
    parts = [quantity(size, unit) for size, unit in ((load.radial_N, "N"), (load.moment_Nm, "N·m")) if size]
    if load.axial_N:
        way = f" towards {load.thrust_towards.upper()}" if load.thrust_towards else ""
        parts.append(say("thrust {}{}", quantity(load.axial_N, "N"), way))
    place = "" if load.at_mm is None else " at " + quantity(load.at_mm, "mm", 5)
    return joined(": ", [load.name + place, joined(", ", parts)])


def sketch_lines(span: float | None, loads: Sequence[AppliedLoad], width: int, units: Units) -> list[str]:
    length = span or 1.0
    places = [length / 2 if load.at_mm is None else load.at_mm for load in loads]
    left, right = min([0.0, *places]), max([length, *places])

    def cell(x: float) -> int:
        return _OVERHANG + round((x - left) / (right - left) * (width - 1 - 2 * _OVERHANG))

    a, b = cell(0), cell(length)
    a, b = (a, b) if b > a else (a, a + 1)
    numbers: dict[int, str] = {}
    for number, x in enumerate(places, 1):
        numbers[cell(x)] = f"{numbers[cell(x)]},{number}" if cell(x) in numbers else str(number)
    arrows = {cell(x): _arrow(load) for x, load in zip(places, loads, strict=True)}
    marks = {cell(x): _MARKS.get(load.type, "╋") for x, load in zip(places, loads, strict=True)}
    label = f" {units.amount(span, 'mm', 5)} " if span else ""
    between = label.center(b - a - 1, "─") if label and len(label) < b - a else ""
    rows = [_row(numbers, width), _row(arrows, width)] if loads else []
    rows += [
        _row(marks, width, "━"),
        _row({a: "▲", b: "▲"}, width),
        _row({a: "A", a + 1: between, b: "B"}, width),
    ]
    return rows


def _arrow(load: AppliedLoad) -> str:
    if load.type in ("moment", "unbalance"):
        return "↻"
    if load.axial_N and not load.radial_N:
        return {"a": "←", "b": "→", "": "↔"}[load.thrust_towards]
    return "↑" if math.cos(math.radians(load.direction_deg or 0)) < -1e-6 else "↓"


def _row(texts: Mapping[int, str], width: int, fill: str = " ") -> str:
    cells = [fill] * width
    for start, text in texts.items():
        start = max(min(start, width - len(text)), 0)
        cells[start : start + len(text)] = text
    return "".join(cells[:width]).rstrip()


def _wrapped(text: str, width: int) -> Iterator[str]:
    """Break a text into lines. Wide letters, as in a Japanese name, take two cells."""
    wide = sum(unicodedata.east_asian_width(letter) in "WF" for letter in text)
    yield from textwrap.wrap(text, max(width - wide, width // 2), subsequent_indent="  ")
