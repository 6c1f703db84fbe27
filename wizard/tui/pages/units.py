"""Metric or inch figures for the screen. The case and the result stay metric."""

import math
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

from wizard.basics.numerals import figure
from wizard.basics.units import FORCE, LENGTH, with_unit

if TYPE_CHECKING:
    from wizard.model.results.rolling import BearingRecord

_LBF, _INCH = FORCE.factors["lbf"], LENGTH.factors["in"]
# Each metric unit: its inch unit, and the factor to it. Speeds, hours, watts and viscosities stay.
_INCH_UNITS = {
    "N·mm": ("lbf·in", 1 / (_LBF * _INCH)),
    "N·m": ("lbf·ft", 1000 / (_LBF * 12 * _INCH)),
    "kN": ("lbf", 1000 / _LBF),
    "N": ("lbf", 1 / _LBF),
    "mm": ("in", 1 / _INCH),
    "µm": ("in", 0.001 / _INCH),
    "°C": ("°F", 1.8),
    "K": ("°F", 1.8),  # a difference
    "MPa": ("psi", _INCH**2 / _LBF),
    "m/s": ("ft/min", 60_000 / (12 * _INCH)),
    "kg": ("lb", FORCE.factors["kgf"] / _LBF),
    "g": ("oz", 0.016 * FORCE.factors["kgf"] / _LBF),
}
_NUMBER = r"[+\-−]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:\.\d+)?"
# A range, a pair of limits or d × D × B names its unit once, at the end.
_QUANTITY = re.compile(
    rf"(?<![A-Za-z\d.])((?:{_NUMBER}(?: to | and | or | ?× ?|/|–)Ø?)*{_NUMBER})"
    rf" ({'|'.join(_INCH_UNITS)})(?![\w/·])"
)
_ANY_NUMBER = re.compile(r"(?<![A-QS-Za-z\d.])\d")
_AT_LEAST = re.compile(r"(≥|At least|more than) Ø?$")
_AT_MOST = re.compile(r"(?i)(≤|at most|never above) Ø?$")


@dataclass(frozen=True)
class Units:
    is_inch: bool = False

    def name(self, unit: str) -> str:
        return _INCH_UNITS[unit][0] if self.is_inch and unit in _INCH_UNITS else unit

    def value(self, value: float, unit: str) -> float:
        if not self.is_inch or unit not in _INCH_UNITS:
            return value
        return value * _INCH_UNITS[unit][1] + (32 if unit == "°C" else 0)

    def amount(self, value: float | None, unit: str = "", digits: int = 3) -> str:
        """Empty where the figure does not apply."""
        return "" if value is None else with_unit(self.value(value, unit), self.name(unit), digits)

    def size(self, *sizes_mm: float, decimals: int = 4) -> str:
        return "×".join(f"{s / _INCH:.{decimals}f}" if self.is_inch else figure(s, 6) for s in sizes_mm)

    def dimensions(self, bearing: "BearingRecord") -> str:
        """d×D×B with its unit. Inches are followed by the millimetres that the bearing is made to."""
        sizes = (bearing.d_mm, bearing.D_mm, bearing.B_mm)
        metric = f"{METRIC.size(*sizes)} mm"
        return f"{self.size(*sizes)} in ({metric})" if self.is_inch else metric

    def both(self, reading: str) -> str:
        """A bare number is metric whatever the display, so an answer is read back in both."""
        return " = ".join(dict.fromkeys((reading, self.text(reading))))

    def text(self, text: str) -> str:
        """A statement of figures. Not for prose, where "6205 N" is a bearing and "15 °C" may be a rise."""
        if not self.is_inch:
            return text
        # An ISO fit is named by its diameter in millimetres.
        if fit := re.match(r"Ø[\d.]+(?= [A-Za-z]{1,2}\d)", text):
            return f"{fit[0]} mm{text[fit.end() :]}"
        has_length = any(match[2] in ("mm", "µm") for match in _QUANTITY.finditer(text))
        # Beside converted lengths, one with no unit of its own would be read as inches.
        if has_length and _has_bare_number(text):
            return _QUANTITY.sub(lambda match: f"{match[0]} [{self._converted(match)}]", text)
        return _QUANTITY.sub(self._converted, text)

    def _converted(self, match: re.Match[str]) -> str:
        before, unit = match.string[: match.start()], match[2]
        if unit == "µm" and before.endswith("Ra "):
            return re.sub(_NUMBER, lambda n: figure(float(n[0]) * 1000 / _INCH, 2), match[1]) + " µin"
        # A stated limit is rounded to its safe side.
        towards = 1 if _AT_LEAST.search(before) else -1 if _AT_MOST.search(before) else 0
        is_rough = before.lower().endswith("about ")

        def number(typed: re.Match[str]) -> str:
            value = self.value(float(typed[0].replace(" ", "").replace("−", "-")), unit)
            if value == 0:
                return "0"
            decimals = _decimals(value, unit, typed[0], is_rough)
            scaled = round(value * 10**decimals, 6)
            rounded = (round, math.ceil, math.floor)[towards](scaled) / 10**decimals
            text = (
                f"{rounded:.{decimals}f}" if self.name(unit) == "in" and decimals > 0 else figure(rounded, 9)
            )
            return f"+{text}" if typed[0][0] == "+" and value > 0 else text

        return f"{re.sub(_NUMBER, number, match[1])} {self.name(unit)}"


def _has_bare_number(text: str) -> bool:
    rest = re.sub(rf"{_NUMBER} ?(%|°|HRC|r/min|h\b|mm²/s)", "", _QUANTITY.sub("", text))
    return bool(_ANY_NUMBER.search(rest))


def _decimals(value: float, unit: str, typed: str, is_rough: bool) -> int:
    if unit in ("°C", "K"):
        return 0
    if unit in ("mm", "µm") and not is_rough:
        given = len(typed.partition(".")[2]) + (3 if unit == "µm" else 0)
        return max(4, given + 2)
    return (1 if is_rough else 2) - math.floor(math.log10(abs(value)))


METRIC, INCH = Units(), Units(is_inch=True)
