"""The one formatter of quantities, metric or inch, for the screen, the terminal and the report."""

import math
from typing import NamedTuple

from wizard.basics.numerals import figure
from wizard.basics.statements import NOMINAL, ROUGHNESS, Amount, parts_of, quantity
from wizard.basics.units import FORCE, LENGTH

_LBF, _INCH = FORCE.factors["lbf"], LENGTH.factors["in"]
_PSI, _FEET_A_MINUTE, _POUND = _INCH**2 / _LBF, 60_000 / (12 * _INCH), FORCE.factors["kgf"] / _LBF
# Each metric unit: its inch unit, and the factor to it. Speeds, hours, km, watts, flows and viscosities stay.
_INCH_UNITS = {
    "N": ("lbf", 1 / _LBF),
    "kN": ("lbf", 1000 / _LBF),
    "N·mm": ("lbf·in", 1 / (_LBF * _INCH)),
    "N·m": ("lbf·ft", 1000 / (_LBF * 12 * _INCH)),
    "N/µm": ("lbf/in", 1000 * _INCH / _LBF),
    "N for each mm of width": ("lbf for each inch of width", _INCH / _LBF),
    "mm": ("in", 1 / _INCH),
    "in mm": ("in inches", 1 / _INCH),  # for a drawing's caption
    "µm": ("in", 0.001 / _INCH),
    ROUGHNESS: ("µin", 1000 / _INCH),
    "cm³": ("in³", 1000 / _INCH**3),
    "°C": ("°F", 1.8),
    "K": ("°F", 1.8),
    "MPa": ("psi", _PSI),
    "m/s": ("ft/min", _FEET_A_MINUTE),
    "MPa·m/s": ("psi·ft/min", _PSI * _FEET_A_MINUTE),
    "kg": ("lb", _POUND),
    "g": ("oz", 0.016 * _POUND),
}
_LEAST_PLACES = {"mm": 4, "µm": 5}  # of an inch
_MOST_EXTRA_PLACES = 4


class Units(NamedTuple):
    """How figures are shown. The case, the result and its JSON stay metric."""

    is_inch: bool = False

    def text(self, text: str) -> str:
        """A statement in these units. A plain string, such as a designation or a rule's reason, is kept."""
        if not self.is_inch:
            return str(text)
        return "".join(part if isinstance(part, str) else self._converted(part) for part in parts_of(text))

    def both(self, reading: str) -> str:
        """A bare number is metric whatever the display, so an answer is read back in both."""
        return " = ".join(dict.fromkeys((reading, self.text(reading))))

    def name(self, unit: str) -> str:
        return _INCH_UNITS[unit][0] if self.is_inch and unit in _INCH_UNITS else unit

    def value(self, value: float, unit: str) -> float:
        if not self.is_inch or unit not in _INCH_UNITS:
            return value
        return value * _INCH_UNITS[unit][1] + (32 if unit == "°C" else 0)

    def amount(self, value: float | None, unit: str = "", digits: int = 3) -> str:
        """A figure and its unit; empty where it does not apply."""
        return "" if value is None else self.text(quantity(value, unit, digits))

    def size(self, *sizes_mm: float, decimals: int = 4) -> str:
        """d×D×B for a narrow column, whose heading has the unit."""
        return "×".join(f"{s / _INCH:.{decimals}f}" if self.is_inch else figure(s, 6) for s in sizes_mm)

    def _converted(self, amount: Amount) -> str:
        if amount.unit == NOMINAL:
            return amount._replace(bare=False).metric()
        if amount.unit not in _INCH_UNITS or not all(map(math.isfinite, amount.values)):
            return amount.metric()
        values, name = [self.value(value, amount.unit) for value in amount.values], self.name(amount.unit)
        places, limit = _places(amount, max(map(abs, values), default=0)), amount.limit
        if amount.against is not None:
            # Two steps apart, a near miss reads neither as a tie nor the wrong way round.
            gap = abs(values[0] - self.value(amount.against, amount.unit))
            closer = range(places, places + _MOST_EXTRA_PLACES + 1)
            places, limit = next(((n, limit) for n in closer if gap >= 2 * 10.0**-n), (places, ""))
        numbers = []
        for value in values:
            side = limit if limit != "within" else "least" if value == min(values) else "most"
            rounding = {"least": math.ceil, "most": math.floor}.get(side, round)
            shown = rounding(round(value * 10**places, 6)) / 10**places
            text = f"{shown:.{max(places, 0)}f}" if name == "in" and shown else figure(shown, 9)
            numbers.append(f"+{text}" if amount.digits == "+g" and shown > 0 else text)
        return amount.written(numbers, name)


def _places(amount: Amount, largest: float) -> int:
    """The decimals of an amount in inch units; under 0 for tens, hundreds and so on."""
    if amount.unit == "°C" or not largest:
        return 0
    digits, leading = amount.digits, math.floor(math.log10(largest)) + 1
    if amount.unit == ROUGHNESS:
        return max(2 - leading, 0)
    if amount.unit not in _LEAST_PLACES or digits == 2:
        return (min(digits, 4) if isinstance(digits, int) else 3) - leading
    if isinstance(digits, int):
        return max(_LEAST_PLACES[amount.unit], 3 - leading)
    # A seat's limits, in thousandths of a millimetre, need five places.
    return max(_LEAST_PLACES[amount.unit], 2 - leading, {".3f": 5, ".4f": 6}.get(digits, 0))


METRIC, INCH = Units(), Units(is_inch=True)
