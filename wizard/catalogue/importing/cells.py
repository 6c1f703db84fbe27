"""A table on its way in: what bearing each row is, its figures, and the faults found so far."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import nan
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError, shortened
from wizard.catalogue.given import FIGURES, Columns
from wizard.catalogue.importing.identity import WORD_FIELDS, Identity, identify
from wizard.mechanics.rolling.ratings import e_from_k_factor, rating_from_c90
from wizard.model.bearing import is_ball
from wizard.tables.columns import Column
from wizard.tables.reading import Table
from wizard.tables.rows import Row, name_lines

_UNKNOWN = Identity("", "", "deep_groove_ball", "", "", "open")


@dataclass
class ReadCells:
    """A rolling table's rows while they are checked."""

    table: Table  # which holds the problems of the whole table, and the warnings
    values: Columns = field(default_factory=dict)
    faults: dict[int, str] = field(default_factory=dict)  # row -> its first fault

    @property
    def rows(self) -> list[Row]:
        return self.table.rows

    @property
    def columns(self) -> dict[str, Column]:
        """By field. A column of C90 stands for C."""
        read = self.table.read
        return {"C": read["C90"]} | read if "C90" in read else read

    @property
    def sound(self) -> NDArray[np.bool_]:
        mask = np.ones(len(self.rows), dtype=bool)
        mask[list(self.faults)] = False
        return mask

    def refuse(self, mask: NDArray[Any], cause: Callable[[int], str]) -> None:
        for row in np.flatnonzero(mask & self.sound).tolist():
            self.faults[row] = cause(row)

    def warn(self, mask: NDArray[Any], text: str) -> None:
        if lines := [self.rows[row].line for row in np.flatnonzero(mask & self.sound)]:
            self.table.warnings.append(f"{name_lines(lines)}: {text}")


def read_cells(table: Table) -> ReadCells:
    cells, read = ReadCells(table), table.read
    for row, (fault, *_) in table.faults.items():
        cells.faults[row] = (
            f"{read[fault.field].title}: {fault.cause}" if fault.field else f"it has {fault.cause}"
        )
    nothing = np.full(len(table.rows), nan)
    cells.values = {name: table.values.get(name, nothing).copy() for name in FIGURES}
    total = table.values.get("T", nothing)
    cells.values["B"] = np.where(np.isnan(total), cells.values["B"], total)
    _read_identities(cells)
    if "C90" in read:
        _convert_c90(cells)
    if "K" in read:
        v, K = cells.values, table.values["K"]
        unknown = np.isnan([v["e"], v["Y"], v["contact_angle"]]).all(axis=0)
        rows = np.flatnonzero(unknown & (v["type"] == "tapered_roller") & (K > 0))
        v["e"][rows] = [round(e_from_k_factor(factor), 3) for factor in K[rows]]
    return cells


def _convert_c90(cells: ReadCells) -> None:
    table = cells.table
    if "C" in table.read:
        table.revise("C90", field="", unit="", note=f"{table.read['C'].title} gives C")
        return
    ball = np.array([is_ball(name) for name in cells.values["type"].tolist()], dtype=bool)
    factor = np.where(ball, rating_from_c90(1, ball=True), rating_from_c90(1))
    cells.values["C"] = table.values["C90"] * factor
    factors = " or ".join(f"{each:.4g}" for each in np.unique(factor[cells.sound]))
    table.warnings.append(
        f"{table.read['C90'].title} is a rating for 90 million revolutions. It is multiplied by "
        f"{factors or 'a factor'} to give C, the ISO rating for one million."
    )


def _read_identities(cells: ReadCells) -> None:
    words = [cells.table.texts(name) for name in WORD_FIELDS]
    found = []
    for row, given in enumerate(zip(*words, cells.values["d"].tolist(), strict=True)):
        try:
            found.append(identify(*given))
        except InputError as error:
            cells.faults.setdefault(row, str(error))
            found.append(_UNKNOWN._replace(designation=shortened(given[0], 40)))
    for name, example, values in zip(Identity._fields, _UNKNOWN, zip(*found, strict=True), strict=False):
        cells.values[name] = np.array(values, dtype=object if isinstance(example, str) else type(example))
