"""A column of figures in base units. Whether 1,250 is a thousand or one is judged column by column."""

import re
from collections.abc import Sequence
from math import isinf, nan
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics import units
from wizard.basics.errors import InputError, quoted
from wizard.basics.fields import is_unanswered
from wizard.basics.numerals import normalise, read_numeral, split_number
from wizard.tables.rows import Cell, Percent, cell_text, is_empty
from wizard.tables.schema import Field
from wizard.tables.times import hours_in, is_stamp, stamps_in_hours
from wizard.tables.units import Scale, scale_of

_MAX_LENGTH = 40
_DOUBTFUL = re.compile(r"([+-]? ?[1-9]\d{0,2})([.,])(\d{3})", re.ASCII)
_PLAIN = re.compile(r"-?\d{1,15}(?:([.,])\d{1,17})?", re.ASCII)
_AROUND_A_PRICE = re.compile(
    r"^(?:[A-Z]{3}|[A-Z]{0,2}[$€£¥￥\\])\s*|\s*(?:[A-Z]{3}|[$€£¥円個]|pcs?\.?|[.,]-)$"
)
# "About", and a footnote's mark.
_AROUND_A_FIGURE = re.compile(r"(?i)^(?:[~≈約]|ca\.?|approx\.?) ?| ?[*†※]+$|(?: \(?|\(|\^)[1-9]\)$")
_MARK_NAMES = {",": "comma", ".": "full stop"}


class _Doubtful(NamedTuple):
    """A figure such as 1,250."""

    before: str
    mark: str
    after: str
    scale: Scale


class Figures(NamedTuple):
    values: NDArray[np.float64]  # NaN for an empty cell or a fault
    unitless: NDArray[np.bool_]  # the figures whose unit neither header nor cell states
    faults: dict[int, str]  # by row
    decimal_mark: str  # "" where nothing shows it
    note: str  # what was made of a mark that could be either


class FigureColumn:
    """Reads a column of figures. Cells in doubt wait until every column has shown its decimal marks."""

    def __init__(self, cells: Sequence[Cell], field: Field, unit: str) -> None:
        assert field.dimension is not None
        self._cells, self._field, self._dimension, self._unit = cells, field, field.dimension, unit
        # Forces with no unit may be in kN, which has decimals.
        coarse = field.whole or ("" in field.dimension.coarse and field.dimension is not units.FORCE)
        self._scale = (unit and scale_of(unit, field.dimension)) or Scale(coarse=coarse)
        self._values: dict[Cell, float] = {}
        self._doubtful: dict[Cell, _Doubtful] = {}
        self._causes: dict[Cell, str] = {}
        self._own_unit: set[Cell] = set()
        self._has_short_wholes = False  # 980 beside 1.450
        self.marks: set[str] = set()  # that the cells prove decimal: 1,5 and 0,125 and 1.250,5 do
        distinct = list(dict.fromkeys(cells))
        if field.stamps and any(is_stamp(cell_text(cell)) for cell in distinct[:5]):
            self._read_stamps(distinct)
            return
        for cell in distinct:
            try:
                self._read(cell)
            except InputError as error:
                self._causes[cell] = str(error)

    def _read_stamps(self, cells: list[Cell]) -> None:
        hours = stamps_in_hours(list(map(cell_text, cells)))
        origin = min((value for value in hours if value == value), default=0.0)
        self._values = {cell: value - origin for cell, value in zip(cells, hours, strict=True)}
        self._own_unit.update(cells)
        for cell, value in self._values.items():
            if value != value and not is_empty(cell):
                self._causes[cell] = f"{quoted(cell)} is not a date and time, like 2025-03-31 14:05:00."

    def _read(self, cell: Cell) -> None:
        if not isinstance(cell, str):
            self._keep(cell, cell, self._scale)
        elif plain := _PLAIN.fullmatch(cell):
            self._read_numeral(cell, cell, self._scale, plain[1] or "")
        elif is_empty(cell) or is_unanswered(cell):
            self._values[cell] = nan
        else:
            self._read_text(cell)

    def _read_text(self, cell: str) -> None:
        # A spreadsheet may keep a number as text by writing '25 or ="25".
        text = re.sub(r"""^'|^="(.*)"$""", r"\1", normalise(cell[: _MAX_LENGTH + 1]))
        text = _AROUND_A_PRICE.sub("", text) if self._field.loose else text
        text = _AROUND_A_FIGURE.sub("", text)
        refusal = InputError(f"{quoted(cell, _MAX_LENGTH)} is not a number.")
        if text.startswith("#"):
            raise InputError(f"{quoted(cell)} is a spreadsheet's error, not a value.")
        if len(cell) > _MAX_LENGTH or not (is_empty(text) or re.search(r"\d", text)):
            raise refusal
        if is_stamp(text):
            raise InputError(f"{quoted(cell)} is a date. If a spreadsheet made it one, type it again.")
        if self._dimension in units.NEVER_A_RATIO and re.match(r"[\d.,]+ ?/ ?\d", text):
            raise InputError(f"{quoted(cell)} gives two figures. Give each a row of its own.")
        if is_empty(text):
            self._values[cell] = nan
        elif "h" in self._dimension.factors and (hours := self._hours(text)) is not None:
            self._values[cell] = hours * self._dimension.factors["h"]
            self._own_unit.add(cell)
        elif re.match(r"[+-]? ?[.,]?\d", text):
            numeral, unit = split_number(re.sub(r" 1/(?=[A-Za-z])", " /", text))
            if scale := scale_of(unit, self._dimension) if unit else self._scale:
                if unit:
                    self._own_unit.add(cell)
                self._read_numeral(cell, numeral, scale, None)
            else:
                self._read_as_typed(cell, text)
        else:
            try:
                self._read_as_typed(cell, text)
            except InputError:
                raise refusal from None

    def _read_as_typed(self, cell: str, text: str) -> None:
        """As a case would read it: Ø40, VG 68, 1°30', 2 × 10^3."""
        text = re.sub(r"(?<=\d)[ .·⋅*^()]+$", "", text)  # stray marks are no unit
        if text[-1].isdigit() and self._dimension.other_form(text) is None:
            text = f"{text} {self._unit}".strip()
        else:
            self._own_unit.add(cell)
        self._values[cell] = units.parse_quantity(text, self._dimension)

    def _hours(self, text: str) -> float | None:
        return hours_in(text, minutes_first=self._scale.factor < 0.02 and "%" not in self._unit)

    def _read_numeral(self, cell: str, numeral: str, scale: Scale, plain_mark: str | None) -> None:
        if plain_mark != "" and (doubtful := _DOUBTFUL.fullmatch(numeral)):
            self._doubtful[cell] = _Doubtful(doubtful[1].replace(" ", ""), doubtful[2], doubtful[3], scale)
            return
        if plain_mark is None:
            number, mark = read_numeral(numeral), _decimal_mark(numeral)
        else:
            number, mark = float(numeral.replace(",", ".")), plain_mark
        if mark:
            self.marks.add(mark)
        elif 0 < number < 1000:
            self._has_short_wholes = True
        self._keep(cell, number, scale)

    def _keep(self, cell: Cell, number: float, scale: Scale) -> None:
        value = (number - scale.zero) * scale.factor
        if isinf(value):
            raise InputError(f"{quoted(cell)} is too large.")
        self._values[cell] = value

    def figures(self, declared: str | None, in_file: set[str], separator: str) -> Figures:
        """Settle the doubtful cells, by the user's `declared` mark or those that any column proves."""
        shown = self.marks or in_file
        mark = declared or (next(iter(shown)) if len(shown) == 1 else "")
        sure = bool(declared or len(self.marks) == 1)
        # 523.125 is a logger's figure. 2.950 may be a speed in thousands, whatever the other columns do.
        may_group = all(len(each.before.lstrip("+-")) < 3 for each in self._doubtful.values())
        round_figures = self._has_short_wholes and all(
            each.after[-1] == "0" for each in self._doubtful.values()
        )
        notes = set()
        for cell, (before, its_mark, after, scale) in self._doubtful.items():
            by_file = its_mark == mark or (not shown and not mark and (its_mark, separator) == (".", ","))
            is_decimal: bool | None = by_file
            if not sure and by_file and scale.coarse and may_group:
                is_decimal = False if round_figures else None
            elif not (by_file or mark or scale.coarse):
                is_decimal = None
            if is_decimal is None:
                self._causes[cell] = (
                    f"{quoted(cell)} may be {before}{after} or {float(f'{before}.{after}'):g}, and the other "
                    "cells do not show which. Say which mark is decimal with --decimal."
                )
                continue
            self._keep(cell, float(f"{before}.{after}" if is_decimal else before + after), scale)
            if not is_decimal:
                notes.add(f"a {_MARK_NAMES[its_mark]} marks thousands")
        return self._spread(mark, " and ".join(sorted(notes)))

    def _spread(self, mark: str, note: str) -> Figures:
        cells, known = self._cells, self._values
        values = np.array([known.get(cell, nan) for cell in cells], dtype=float)
        own_unit = np.zeros(len(cells), dtype=bool)
        if self._own_unit:
            own_unit[:] = [cell in self._own_unit for cell in cells]
        if percent := self._dimension.factors.get("%"):
            rows = [row for row, cell in enumerate(cells) if isinstance(cell, Percent)]
            values[rows], own_unit[rows] = [100 * percent * float(cells[row]) for row in rows], True
        values = _rounded(values)
        faults = (
            {row: self._causes[c] for row, c in enumerate(cells) if c in self._causes} if self._causes else {}
        )
        if self._field.has_units and not (percent or self._unit):
            for row, cell in enumerate(cells):
                if isinstance(cell, Percent):
                    faults[row] = f"{quoted(cell_text(cell))} is a percentage. Use {self._dimension.usual}."
        if limits := self._field.limits:
            sizes = np.abs(values) if self._field.signed else values
            for row in np.flatnonzero((sizes < limits.least) | (sizes > limits.most)).tolist():
                try:
                    values[row] = limits.read(float(sizes[row]))  # which takes 0.95 for 95 %
                except InputError as error:
                    faults[row], values[row] = str(error), nan
        unitless = ~own_unit & ~np.isnan(values) & (self._field.has_units and not self._unit)
        return Figures(values, unitless, faults, mark, note)


def _decimal_mark(numeral: str) -> str:
    """The mark that a numeral which is not in doubt proves to be decimal, or ""."""
    marks = re.findall("[.,]", numeral)
    if not marks or "e" in numeral.lower():
        return ""
    return marks[-1] if marks.count(marks[-1]) == 1 else {".": ",", ",": "."}[marks[-1]]


def _rounded(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """To twelve figures, which keeps 1 1/2 in equal to 38.1 mm."""
    size = np.floor(np.log10(np.where(np.abs(values) > 0, np.abs(values), 1.0)))
    scale = 10.0 ** np.clip(11 - size, 0, 22)
    return np.rint(values * scale) / scale + 0.0
