"""Read a maker's or a stockroom's table of rolling bearings."""

from pathlib import Path
from typing import Any

import numpy as np

from wizard.basics.errors import InputError
from wizard.catalogue.given import FLAGS, KEPT, WORDS, GivenTable
from wizard.catalogue.importing import plausibility
from wizard.catalogue.importing.cells import ReadCells, read_cells
from wizard.catalogue.importing.columns import ROLLING_TABLE, require_iso_rating
from wizard.catalogue.importing.preview import BadRow, Preview, require_bearings
from wizard.catalogue.stored import ROLLING_SHELF, default_name
from wizard.tables.corrections import AS_IT_IS, Corrections
from wizard.tables.reading import read_table

_PLAINLY_ROLLING = 1000  # good rows
_KEPT_AS = {"T": "B", "C90": "C"}


def preview_any(path: Path, corrections: Corrections = AS_IT_IS, *, linear: bool = False) -> Preview[Any]:
    """Read a table as rolling bearings or, where `linear` or its headers say so, as linear ones."""
    from wizard.catalogue.importing.linear import looks_linear, preview_linear

    if linear:
        return preview_linear(path, corrections)
    try:
        preview = preview_table(path, corrections)
    except InputError:  # a correction may name a field of linear bearings
        if looks_linear(path, corrections):
            return preview_linear(path, corrections)
        raise
    # A long workbook that reads as rolling bearings is not opened again.
    is_rolling = len(preview.given) > _PLAINLY_ROLLING or not looks_linear(path, corrections)
    return preview if is_rolling else preview_linear(path, corrections)


def preview_table(path: Path, corrections: Corrections = AS_IT_IS) -> Preview[GivenTable]:
    """Read a table of rolling bearings. Raises InputError only where it cannot be read at all."""
    table = read_table(path, ROLLING_TABLE, corrections)
    require_bearings(table)
    require_iso_rating(table, "C", "C90")
    good = {
        key: np.array([], dtype=object if key in WORDS else bool if key in FLAGS else float) for key in KEPT
    }
    bad_rows = []
    if not table.problems:
        cells = read_cells(table)
        repeats = plausibility.check(cells)
        kept = cells.sound & (not table.problems)
        kept[repeats] = False
        _warn(cells)
        good = {key: cells.values[key][kept] for key in KEPT}
        names = cells.values["designation"]
        bad_rows = [
            BadRow(cells.rows[row].line, names[row], cause) for row, cause in sorted(cells.faults.items())
        ]
    given = GivenTable(default_name(path), good)
    first = {key: good[_KEPT_AS.get(key, key)][0] for key in table.read if len(given) and key != "K"}
    return Preview(ROLLING_SHELF, ROLLING_TABLE, table.understood, table.problems, bad_rows, given, first)


def _warn(cells: ReadCells) -> None:
    cells.warn(cells.values["one_side"], "closed on one side only, so selection treats it as open.")
    cells.warn(
        cells.values["series"] == "K",
        "a needle cage assembly has no rings: shaft and housing must both be hardened and ground.",
    )
    cells.warn(
        cells.values["unknown_suffix"], "a suffix is not known. Check the seal and clearance with 'decode'."
    )
    if missing := [name for name in ("C", "C0") if name not in cells.columns]:
        cells.table.warnings.insert(
            0,
            f"No column gives {' or '.join(missing)}, so the built-in figures are used as estimates. "
            f'If the table has one, name it with --column "HEADER={missing[0]}".',
        )
