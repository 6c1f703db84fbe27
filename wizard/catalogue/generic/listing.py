"""Name every bearing of the built-in catalogue and give its boundary dimensions."""

from collections.abc import Iterator
from math import nan
from typing import Any, NamedTuple

import numpy as np

from wizard.catalogue.designations.basic import basic_designation, our_suffixes, size_name
from wizard.catalogue.generic.plans import Size, made_in, series_rows
from wizard.model.bearing import DESIGNS, PAIRS, SEALS
from wizard.model.bearing_table import BearingTable


class _Execution(NamedTuple):
    """One way in which a series is made: a closure, a tapered bore or a pair."""

    column: str  # of series.csv, which lists its bores
    suffix: str
    type: str
    design: str
    seal: str = "open"
    bearings: int = 1


def listing() -> BearingTable:
    """The built-in bearings, with no ratings yet."""
    sizes: list[Size] = []
    basic: list[str] = []
    full: list[str] = []
    runs: list[tuple[Any, ...]] = []
    for row in series_rows():
        angle_suffix = our_suffixes()["angle"].get(row["angle"], "")
        for execution in _executions(row):
            if made := made_in(row, execution.column):
                names, suffix = _names(row, made), angle_suffix + execution.suffix
                sizes += made
                basic += map(size_name, names) if row["name"] else names
                full += [name + suffix for name in names]
                runs.append((len(made), row["series"], float(row["angle"] or nan), *execution))
    lengths, *shared = zip(*runs, strict=True)
    series, angle, column, _, types, design, seal, bearings = np.repeat(
        np.array(shared, dtype=object), lengths, 1
    )
    _, d, D, B, chamfer, _ = zip(*sizes, strict=True)
    return BearingTable(
        {"designation": full, "basic_designation": basic, "type": types, "series": series, "design": design}
        | {"seal": seal, "tapered_bore": column == "tapered_bore", "contact_angle": angle, "chamfer": chamfer}
        | {"d": d, "D": D, "B": bearings.astype(float) * B, "C": nan, "C0": nan}
    )


def _names(row: dict[str, str], sizes: list[Size]) -> list[str]:
    if pattern := row["name"]:
        return [pattern.format(d=int(size.d), D=int(size.D), B=int(size.B)) for size in sizes]
    return [basic_designation(row["series"], size.bore) for size in sizes]


def _executions(row: dict[str, str]) -> Iterator[_Execution]:
    suffixes, series, single = our_suffixes(), row["series"], (row["type"], row["design"])
    for seal in SEALS:
        by_series = suffixes["contact_seal_by_series"] if seal == "contact_seal" else {}
        yield _Execution(seal, by_series.get(series, suffixes["seal"][seal]), *single, seal)
    yield _Execution("tapered_bore", suffixes["tapered_bore_by_series"].get(series, " K"), *single)
    if pair := PAIRS.get(row["type"]):
        for design in DESIGNS[pair]:
            yield _Execution("pairs", suffixes["pair"][design], pair, design, bearings=2)
