"""Statements whose figures stay numbers, so that `Units` can show them in metric or inch.

    say("Up to {} to press on; never above {125 °C}", quantity(force, "N", 2))

Build them with `say`, `joined` and `+`. An f-string or a slice gives a plain string, which stays metric.
"""

import math
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Literal, NamedTuple

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit

ROUGHNESS = "µm Ra"
NOMINAL = "nominal mm"  # a size that is a name, as an ISO fit's diameter is, and is never converted
_WRITTEN = {ROUGHNESS: "µm", NOMINAL: "mm"}
_FIELD = re.compile(r"\{([^{}]*)\}")
_WRITTEN_OUT = re.compile(r"(Ra )?(-?[\d.]+)(?: to (-?[\d.]+))? (\S+)")

Limit = Literal["", "least", "most", "within"]


class Amount(NamedTuple):
    """Figures in one metric unit. °C is a temperature, and K a difference of temperatures."""

    values: tuple[float, ...]
    unit: str
    digits: int | str = 3  # significant figures, of which 2 is a rough figure; or a format, such as ".0f"
    limit: Limit = ""  # rounding never loosens a limit; "within" is a pair of them
    between: str = " to "
    bare: bool = False  # the unit is named elsewhere
    against: float | None = None  # the figure that a check holds this one against

    def written(self, numbers: Iterable[str], unit: str) -> str:
        """The numbers, and their unit once. A range whose ends read alike is one figure."""
        text = self.between.join(dict.fromkeys(numbers) if self.between == " to " else numbers)
        return text if self.bare else f"{text} {unit}".strip()

    def metric(self) -> str:
        values, digits, unit = self.values, self.digits, _WRITTEN.get(self.unit, self.unit)
        if isinstance(digits, str):
            return self.written([format(v, digits if v else digits.lstrip("+")) for v in values], unit)
        if len(values) != 1 or self.bare:
            return self.written([figure(value, digits) for value in values], unit)
        is_required = self.limit == "least" and self.against is None
        return with_unit(rounded_up(values[0], digits) if is_required else values[0], unit, digits)


def rounded_up(value: float, digits: int = 3) -> float:
    """To significant figures, so that a part which just reaches the printed figure does pass."""
    step = 10.0 ** (math.floor(math.log10(value)) + 1 - digits) if value > 0 else 1
    return math.ceil(value / step - 1e-9) * step


class Statement(str):
    """The metric text, which also keeps the words and amounts that it was made from."""

    pieces: Sequence[str | Amount]

    def __add__(self, other: str) -> str:
        return statement((self, other))

    def __radd__(self, other: str) -> str:
        return statement((other, self))


def parts_of(text: str | Amount) -> list[str | Amount]:
    """The plain words and the amounts in a text, in order."""
    if not isinstance(text, Statement):
        return [text]
    return [part for piece in text.pieces if piece for part in parts_of(piece)] or [""]


def statement(pieces: Sequence[str | Amount]) -> str:
    """The pieces, one after another."""
    made = Statement("".join([piece if isinstance(piece, str) else piece.metric() for piece in pieces]))
    made.pieces = pieces
    return made


def quantity(
    value: float | Sequence[float],
    unit: str,
    digits: int | str = 3,
    limit: Limit = "",
    *,
    between: str = " to ",
    bare: bool = False,
    against: float | None = None,
) -> str:
    """A figure, or several that name their unit once. With none, it is the unit's name. See `Amount`."""
    values = tuple(value) if isinstance(value, (list, tuple)) else (value,)
    return statement([Amount(values, unit, digits, limit, between, bare, against)])


def sizes(*millimetres: float, digits: int | str = 6, between: str = " × ", bare: bool = False) -> str:
    """A length, or d × D × B."""
    return quantity(millimetres, "mm", digits, between=between, bare=bare)


def roughness(*micrometres: float) -> str:
    return "Ra " + quantity(micrometres, ROUGHNESS, 2)


def say(template: str, *pieces: str, **named: str) -> str:
    """Fill a template of our own, never a user's text.

    {} takes the next piece and {name} a named one. {40 °C} and {Ra 0.2 to 0.8 µm} are fixed quantities.
    """
    words, names = _parsed(template)
    if names.count("") != len(pieces):
        raise ValueError(f"{template!r} does not take {len(pieces)} pieces")
    filled, unnamed = list(words), iter(pieces)
    filled[1::2] = [named.get(name) or _fixed(name) if name else next(unnamed) for name in names]
    return statement(filled)


@cache
def _parsed(template: str) -> tuple[list[str], list[str]]:
    words = _FIELD.split(template)
    return words, words[1::2]


@cache
def _fixed(field: str) -> str:
    if not (found := _WRITTEN_OUT.fullmatch(field)):
        raise ValueError(f"{{{field}}} is neither a given piece nor a figure and its unit")
    values = [float(number) for number in found.group(2, 3) if number]
    return roughness(*values) if found[1] else quantity(values, found[4], "g")


def joined(separator: str, texts: Iterable[str]) -> str:
    """As `str.join`, less the empty texts."""
    pieces = [piece for text in texts if text for piece in (separator, text)][1:]
    return pieces[0] if len(pieces) == 1 else statement(pieces)


def capitalised(text: str) -> str:
    first, *rest = parts_of(text)
    return statement([first[:1].upper() + first[1:] if isinstance(first, str) else first, *rest])
