"""Print the journal solver's error on each grid, and its time: python -m tools.film_convergence."""

import time
import tomllib
from pathlib import Path

import numpy as np

import wizard
from tools import markdown_table
from wizard.mechanics.plain.journal import GRID, Film, Land, films_at

_REFERENCE = tomllib.loads(Path(__file__).with_name("film_reference.toml").read_text(encoding="utf-8"))
HEADINGS: list[str] = _REFERENCE["columns"][2:]
ROWS: list[list[float]] = _REFERENCE["rows"]
GRIDS = [(round(GRID[0] * scale), round(GRID[1] * scale)) for scale in (0.25, 0.5, 1, 2)]
_FINEST = (4 * GRID[0], 4 * GRID[1])
_ECCENTRICITIES = np.array([0.1, 0.2, 0.4, 0.6, 0.8, 0.9])


def figures(film: Film) -> list[float]:
    """In the order of HEADINGS."""
    return [film.sommerfeld, film.attitude, film.friction, film.inflow, film.side_share, film.pressure_ratio]


def solved(length_ratios: list[float], grid: tuple[int, int]) -> np.ndarray:
    return np.array(
        [figures(f) for ratio in length_ratios for f in films_at(_ECCENTRICITIES, Land(ratio), grid)]
    )


def worst_errors(found: np.ndarray, expected: np.ndarray) -> np.ndarray:
    return abs(found / expected - 1).max(axis=0)


def table(length_ratios: list[float], expected: np.ndarray) -> str:
    rows = []
    for grid in GRIDS:
        errors = worst_errors(solved(length_ratios, grid), expected)
        name = f"{grid[0]} × {grid[1]}" + (" (used)" if grid == GRID else "")
        rows.append([name, *(f"{100 * error:.2f} %" for error in errors)])
    return markdown_table(["Grid", *HEADINGS], rows)


def _seconds(length: float) -> float:
    """A whole check with its heat balance. Each new L/D solves its own chart."""
    given = {"bore": 100, "length": length, "radial_load": 4000, "speed": 1500, "viscosity_40": 46}
    start = time.perf_counter()
    wizard.check(wizard.parse_case({"kind": "journal"} | given))
    return time.perf_counter() - start


if __name__ == "__main__":
    first, later = _seconds(100), [_seconds(length) for length in (25, 50, 75, 150, 200)]
    print(f"One operating point: {first:.2f} s with loading the rules, then at most {max(later):.2f} s.\n")
    print("Against the reference table, L/D 0.25 to 1:\n")
    print(table([1, 0.5, 0.25], np.array(ROWS)[:, 2:]))
    ratios = [0.25, 0.5, 1, 1.5, 2]
    print(f"\nAgainst a grid of {_FINEST[0]} × {_FINEST[1]}, L/D 0.25 to 2:\n")
    print(table(ratios, solved(ratios, _FINEST)))
