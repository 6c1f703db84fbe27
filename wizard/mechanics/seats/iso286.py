"""Limits of shafts and holes by ISO 286, in µm from the nominal diameter in mm."""

import re
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError, quoted
from wizard.basics.numerals import figure
from wizard.basics.statements import quantity
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.seats.tables import banded, column

SOURCE = "ISO 286-2, as tabulated in SKF General Catalogue 6000 (2007), Application of bearings"
LETTERS = ("c", "d", "e", "f", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s", "t", "u")
GRADES = range(3, 13)
_J_CLASSES = ("j5", "j6", "j7", "J6", "J7", "J8")
# "s6 min ± IT6/2" is a band as wide as s6, centred on its lower limit.
_CLASS = re.compile(r"([a-z]{1,2}|[A-Z]{1,2})(\d{1,2})( min ± IT\2/2)?", re.ASCII)


class Limits(NamedTuple):
    upper: Array
    lower: Array


def standard_tolerance(grade: int, diameter: Values) -> Array:
    """The width of an IT grade, µm; NaN where the table has none."""
    return banded(column("iso286_grades", "up_to"), column("iso286_grades", f"IT{grade}"), diameter)


def grade_of(name: str) -> int | None:
    """6 for "k6"; None for a word that is no tolerance class."""
    match = _CLASS.fullmatch(name)
    return int(match[2]) if match else None


def no_coarser_than(name: str, grade: float) -> str:
    """The same letter in the given grade, if the class is coarser than that."""
    match = _CLASS.fullmatch(name)
    if not match or match[3] or not grade < int(match[2]):
        return name
    finer = f"{match[1]}{grade:.0f}"
    return finer if match[1] not in "jJ" or finer in _J_CLASSES else name


def limits(name: str, diameter: Values) -> Limits:
    """The upper and lower limit of a tolerance class, in µm, for grades 3 to 12 of LETTERS (see SOURCE).

    They are NaN where the class is not defined at that diameter, or the name is no class ("none").

    >>> [limit.item() for limit in limits("k6", 40)]
    [18.0, 2.0]
    """
    upper, lower = _by_band(name)[:, np.searchsorted(_sizes(), diameter)]
    return Limits(upper, lower)


def limits_of_each(names: NDArray[Any], diameters: Array) -> Limits:
    """As `limits`, with a class for each diameter."""
    distinct, which = np.unique(names, return_inverse=True)
    tables = np.array([_by_band(str(name)) for name in distinct]).reshape(-1, 2, len(_sizes()) + 1)
    bands = np.searchsorted(_sizes(), diameters)
    return Limits(tables[which, 0, bands], tables[which, 1, bands])


def checked_limits(name: str, diameter: float) -> tuple[float, float]:
    """Upper and lower limit of one class that a user asked for."""
    match = _CLASS.fullmatch(name)
    if not match:
        raise InputError(f"{quoted(name)} is not a tolerance class. Write k5 for a shaft or H7 for a hole.")
    letter, grade = match[1], int(match[2])
    if letter.lower() not in LETTERS:
        raise InputError(f"{name}: the tables hold the letters {', '.join(LETTERS)}, and their capitals.")
    if grade not in GRADES or match[2].startswith("0"):
        raise InputError(f"{name}: the tables hold grades {GRADES[0]} to {GRADES[-1]}.")
    if not 0 < diameter <= _sizes()[-1]:
        raise InputError(
            f"The diameter must be over 0 and up to {_sizes()[-1]:g} mm, not {figure(diameter, 6)}."
        )
    upper, lower = limits(name, diameter)
    if np.isnan(upper):
        held = np.flatnonzero(~np.isnan(_by_band(name)[0]))
        if not held.size:
            raise InputError(
                f"{name} is not in the tables. Of this letter they hold {', '.join(_J_CLASSES)}."
            )
        start = f"over {_sizes()[held[0] - 1]:g} and " if held[0] else ""
        raise InputError(f"{name} is held only for diameters {start}up to {_sizes()[held[-1]]:g} mm.")
    return float(upper), float(lower)


def deviations_text(upper: float, lower: float) -> str:
    return quantity((upper, lower), "µm", "+g", "within", between="/")


def sizes_text(diameter: float, upper: float, lower: float, *, bare: bool = False) -> str:
    """The smallest and largest size, with a fourth decimal only where one is needed."""
    sizes = [diameter + limit / 1000 for limit in (lower, upper)]
    decimals = 3 if all(round(size, 3) == round(size, 4) for size in sizes) else 4
    return quantity(sizes, "mm", f".{decimals}f", "within", bare=bare)


def _sizes() -> Array:
    return column("iso286_deviations", "up_to")


@cache
def _by_band(name: str) -> Array:
    """Upper and lower limits in each size band, and NaN for sizes beyond the last."""
    table = np.full((2, len(_sizes()) + 1), np.nan)
    match = _CLASS.fullmatch(name)
    if match and match[1].lower() in LETTERS and int(match[2]) in GRADES:
        letter, grade = match[1], int(match[2])
        width = standard_tolerance(grade, _sizes())
        upper = _shaft_upper(letter, grade, width) if letter.islower() else _hole_upper(letter, grade, width)
        upper = upper - width / 2 if match[3] else upper
        # Adding zero turns -0 into 0.
        table[:, :-1] = np.where(np.isnan(width), np.nan, [upper, upper - width]) + 0.0
    return table


def _deviation(letter: str) -> Array:
    return column("iso286_deviations", letter)


def _j(name: str) -> Array:
    return _deviation(name) if name in _J_CLASSES else np.full(len(_sizes()), np.nan)


def _shaft_upper(letter: str, grade: int, width: Array) -> Array:
    if letter == "js":
        return width / 2
    if letter == "j":
        return _j(f"j{grade}") + width
    if letter <= "h":
        return _deviation(letter)
    if letter == "k" and not 4 <= grade <= 7:
        return width
    return _deviation(letter) + width


def _hole_upper(letter: str, grade: int, width: Array) -> Array:
    """A hole mirrors its shaft; the fine grades from K on are raised by Δ, the step from the grade below."""
    if letter == "JS":
        return width / 2
    if letter == "J":
        return _j(f"J{grade}")
    mirrored = -_deviation(letter.lower())
    if letter <= "H":
        return mirrored + width
    size = _sizes()
    middle = (size > 3) & (size <= 500)
    if grade <= (8 if letter in "KMN" else 7):
        upper = mirrored + np.where(middle, width - standard_tolerance(grade - 1, size), 0)
        # The standard's one exception to that rule.
        return np.where((size > 250) & (size <= 315), -9, upper) if (letter, grade) == ("M", 6) else upper
    if letter == "K":
        return np.where(size <= 3, 0, np.nan)
    return np.where(middle, 0, mirrored) if letter == "N" else mirrored
