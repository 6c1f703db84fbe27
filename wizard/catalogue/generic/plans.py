"""The dimension plans, and the sizes of them that each series is made in."""

from functools import cache
from math import nan
from typing import NamedTuple

from wizard.basics.resources import knowledge_csv
from wizard.catalogue.designations.basic import ODD_BORES


class Size(NamedTuple):
    bore: float  # the nominal one, which the designation codes
    d: float
    D: float
    B: float
    chamfer: float
    e: float


def series_rows() -> list[dict[str, str]]:
    return knowledge_csv("catalogue/series.csv")


def plan_sizes(series_row: dict[str, str]) -> tuple[Size, ...]:
    """Every size that the plan has for a row of series.csv, whether or not it is made."""
    return _sizes(series_row["plan"], series_row["width"], series_row["bore"] or "d")


def plan_width(plan: str, column: str, bore: float) -> float:
    """The width that a plan such as "iso15:8" has in that column at that bore, or NaN."""
    return next((size.B for size in _sizes(plan, column, "d") if size.bore == bore), nan)


def made_in(series_row: dict[str, str], column: str) -> list[Size]:
    """The sizes that the bore list in `column` names."""
    if not (words := series_row[column].split()):
        return []
    sizes = plan_sizes(series_row)
    if words == ["all"]:
        return list(sizes)
    bores: set[float] = set()
    for low, high in (map(float, word.split("-")) for word in words if "-" in word):
        bores.update(size.bore for size in sizes if low <= size.bore <= high)
    bores -= {*ODD_BORES, *(float(word[1:]) for word in words if word.startswith("!"))}
    bores |= {float(word) for word in words if word.isdigit()}
    return [size for size in sizes if size.bore in bores]


@cache
def _sizes(plan: str, width: str, bore: str) -> tuple[Size, ...]:
    file, name = plan.split(":")
    return tuple(
        Size(
            float(row["d"]),
            float(row[bore]),
            float(row["D"]),
            float(row[width]),
            float(row.get(f"r_{width}") or row["r"] or nan),
            float(row.get("e", nan)),
        )
        for row in _plans(file)[name]
        if row[width] and row[bore]
    )


@cache
def _plans(file: str) -> dict[str, list[dict[str, str]]]:
    plans: dict[str, list[dict[str, str]]] = {}
    for row in knowledge_csv(f"catalogue/{file}.csv"):
        plans.setdefault(row["plan"], []).append(row)
    return plans
