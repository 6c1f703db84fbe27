"""Units as tables print them: in brackets, in other languages, and in multiples such as 1000 r/min."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from wizard.basics import units
from wizard.basics.numerals import normalise
from wizard.basics.units import Dimension
from wizard.tables.schema import wordings

MASS = Dimension(
    "mass", "kg", "kg, g or lb", {"kg": 1, "g": 1e-3, "lb": 0.45359237, "lbs": 0.45359237, "oz": 0.028349523}
)
_TIMES = r"(1[ ,.]?000|100|24|10|0\.001)"
_MULTIPLE = re.compile(rf"[x×]? ?{_TIMES} ?(?P<after>[^\d ].*)|(?P<before>.+?) ?[x×] ?{_TIMES}")


class Scale(NamedTuple):
    """A figure in base units is (reading - zero) × factor."""

    factor: float = 1.0
    zero: float = 0.0
    coarse: bool = False  # nobody gives three decimals of it, so 12,000 is twelve thousand


def bare(unit: str) -> str:
    return re.sub(r"^in (?=\S)", "", unit.strip("()[]{}<>≈~ "))


def _ours(unit: str) -> str:
    return str(wordings()["units"].get(units.unit_key(unit, units.NUMBER), unit))


@lru_cache(maxsize=4096)
def _spelling(unit: str) -> tuple[str, float]:
    """The unit in a spelling that `basics.units` may know, and its multiple."""
    text = _ours(bare(normalise(unit)).replace("10^3", "1000").replace("・", "·"))
    if not (found := _MULTIPLE.fullmatch(text)):
        return text, 1.0
    number = found[1] or found[4]
    return _ours(bare(found["after"] or found["before"])), 1000.0 if number[-3:] == "000" else float(number)


@lru_cache(maxsize=4096)
def scale_of(unit: str, dimension: Dimension) -> Scale | None:
    """How to convert from a unit; None where it is no unit of that dimension."""
    text, times = _spelling(unit)
    if (key := units.unit_key(text, dimension)) not in dimension.factors:
        return None
    coarse = times == 1 and key in dimension.coarse
    return Scale(times * dimension.factors[key], dimension.zeros.get(key, 0.0), coarse)


def not_a_unit(unit: str, dimension: Dimension) -> str:
    """The end of a sentence that starts with the unit."""
    advice = dimension.refusals.get(units.unit_key(_spelling(unit)[0], dimension), f"use {dimension.usual}")
    return f"is not a unit of {dimension.name}: {advice}"


@cache
def _spellings() -> frozenset[str]:
    dimensions = [MASS, *(value for value in vars(units).values() if isinstance(value, Dimension))]
    return frozenset(key.lower() for each in dimensions for key in (*each.factors, *each.refusals))


def is_unit(text: str) -> bool:
    """Whether the text is a unit of any dimension."""
    return len(text) < 30 and units.unit_key(_spelling(text)[0], units.NUMBER) in _spellings()
