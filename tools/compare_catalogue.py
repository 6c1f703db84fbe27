"""Measure the built-in catalogue against a maker's table: python -m tools.compare_catalogue [REFERENCE_CSV].

Prints Markdown tables. Exit status: 0 every type is within its bands; 1 one misses; 2 bad input.
"""

import argparse
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tools import markdown_table
from tools.fit_catalogue import fit
from tools.reference_rows import COLUMNS, DEFAULT_REFERENCE, Matches, match_reference
from wizard.basics.errors import InputError
from wizard.catalogue.generic.builtin import builtin_catalogue, generic_catalogue
from wizard.catalogue.generic.listing import listing
from wizard.mechanics.arrays import Array
from wizard.model.bearing import TYPES
from wizard.model.bearing_table import BearingTable

BANDS = {"C": (0.75, 1.05), "C0": (0.75, 1.05), "limiting_speed": (0.6, 1.1)}
LEAST_SHARE = 0.9
LEAST_MEDIAN_RATING = 0.85
OTHERS = (
    "Cu",
    "f0",
    "e",
    "kr",
    "A",
    "mass",
    "reference_speed",
    "chamfer",
    "shaft_abutment",
    "housing_abutment",
)


class Score(NamedTuple):
    share: float  # within the band
    median: float
    highest: float


def ratios(ours: BearingTable, matches: Matches) -> dict[str, Array]:
    """Ours over the reference, for each matched row."""
    return {name: getattr(ours, name)[matches.rows] / matches.figures[name] for name in COLUMNS}


def held_out_ratios(matches: Matches) -> dict[str, Array]:
    """Each bearing from a fit that saw no bearing of its type and outside diameter."""
    ours = listing()
    types, D = ours.type[matches.rows], ours.D[matches.rows]
    fold = np.zeros(len(D), dtype=int)
    for bearing_type in set(types):
        fold[types == bearing_type] = np.unique(D[types == bearing_type], return_inverse=True)[1] % 2
    first, second = (ratios(generic_catalogue(fit(ours, matches.where(fold != k))), matches) for k in (0, 1))
    return {name: np.where(fold == 0, first[name], second[name]) for name in COLUMNS}


def score(name: str, ratio: Array) -> Score:
    known, (low, high) = ratio[~np.isnan(ratio)], BANDS[name]
    if not len(known):
        return Score(np.nan, np.nan, np.nan)
    return Score(
        float(np.mean((known >= low) & (known <= high))), float(np.median(known)), float(known.max())
    )


def misses(name: str, result: Score) -> bool:
    return result.share < LEAST_SHARE or (name != "limiting_speed" and result.median < LEAST_MEDIAN_RATING)


def dimension_faults(ours: BearingTable, matches: Matches) -> list[str]:
    """Reference rows whose d, D or B differs from ours. A width that we mark as estimated is not compared."""
    part = ours.take(matches.rows)
    differs = {name: getattr(part, name) != matches.figures[name] for name in ("d", "D", "B")}
    wrong = differs["d"] | differs["D"] | (differs["B"] & (part.estimated != "B"))
    return [
        f"{matches.designations[i]}: ours {part.d[i]:g} × {part.D[i]:g} × {part.B[i]:g}, reference "
        + " × ".join(f"{matches.figures[name][i]:g}" for name in differs)
        for i in np.flatnonzero(wrong & matches.same_designation)
    ]


def band_table(ours: BearingTable, matches: Matches, ratio: dict[str, Array]) -> tuple[str, bool]:
    """The table, and whether any type misses."""
    heads = ["Type", "Sizes", "Rows"]
    for label in ("C", "C0", "Speed"):
        heads += [f"{label} in band", "median", "highest"]
    body, missed = [], False
    for bearing_type in TYPES:
        rows = ours.type[matches.rows] == bearing_type
        cells = [
            bearing_type,
            str(len(set(ours.basic_designation[ours.type == bearing_type]))),
            str(rows.sum()),
        ]
        for name in BANDS:
            result = score(name, ratio[name][rows])
            missed |= misses(name, result)
            share = f"{result.share:.0%}" + (" **miss**" if misses(name, result) else "")
            cells += [share, f"{result.median:.2f}", f"{result.highest:.2f}"] if rows.any() else ["-"] * 3
        body.append(cells)
    return markdown_table(heads, body), missed


def other_figures_table(ratio: dict[str, Array]) -> str:
    body = []
    for name in OTHERS:
        if len(known := ratio[name][~np.isnan(ratio[name])]):
            body.append([name, str(len(known)), *(f"{q:.2f}" for q in np.quantile(known, [0.05, 0.5, 0.95]))])
    return markdown_table(["Figure", "Rows", "5 %", "Median", "95 %"], body)


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.compare_catalogue", description=__doc__)
    parser.add_argument("reference", nargs="?", type=Path, default=DEFAULT_REFERENCE)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument(
        "--held-out", action="store_true", help="refit on half the sizes and test on the rest"
    )
    choice.add_argument("--as-listed", action="store_true", help="with published ratings in their places")
    options = parser.parse_args(arguments)
    ours = generic_catalogue()
    try:
        matches = match_reference(options.reference, ours)
        measured = builtin_catalogue() if options.as_listed else ours
        ratio = held_out_ratios(matches) if options.held_out else ratios(measured, matches)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    bands, missed = band_table(ours, matches, ratio)
    faults = dimension_faults(ours, matches)
    summary = f"Boundary dimensions differ in {len(faults)} of {matches.same_designation.sum()} rows."
    print(bands, "", other_figures_table(ratio), "", summary, *faults, sep="\n")
    return int(missed or bool(faults))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
