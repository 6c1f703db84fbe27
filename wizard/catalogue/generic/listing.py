"""Name every bearing of the built-in catalogue and give its boundary dimensions."""

from collections.abc import Iterator
from functools import cache
from math import nan
from typing import Any, NamedTuple

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.designations.basic import size_name
from wizard.catalogue.generic.plans import ODD_BORES, Size, made_in, series_rows
from wizard.mechanics.rolling.ratings import FACTORS
from wizard.model.bearing import DESIGNS, PAIRS, SEALS
from wizard.model.bearing_table import BearingTable

_SMALL_BORE_CODES = {10: "00", 12: "01", 15: "02", 17: "03"}


class _Execution(NamedTuple):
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
        angle_suffix = knowledge_toml(FACTORS)["suffixes"]["angle"].get(row["angle"], "")
        for variant in _variants(row):
            if made := made_in(row, variant.column):
                names, suffix = _names(row, made), angle_suffix + variant.suffix
                sizes += made
                basic += map(size_name, names) if row["name"] else names
                full += [name + suffix for name in names]
                runs.append((len(made), row["series"], float(row["angle"] or nan), *variant))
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


@cache
def basic_designation(series: str, bore: float) -> str:
    """6205, 608, 618/8, 62/22, NU 10/500."""
    whole = int(bore)
    if whole < 10:
        return f"{series}{whole}" if len(series) == 2 else f"{series}/{whole}"
    if whole in ODD_BORES or whole >= 500:
        return f"{series}/{whole}"
    return series + _SMALL_BORE_CODES.get(whole, f"{whole // 5:02}")


def _names(row: dict[str, str], sizes: list[Size]) -> list[str]:
    if pattern := row["name"]:
        return [pattern.format(d=int(size.d), D=int(size.D), B=int(size.B)) for size in sizes]
    return [basic_designation(row["series"], size.bore) for size in sizes]


def _variants(row: dict[str, str]) -> Iterator[_Execution]:
    factors = knowledge_toml(FACTORS)
    suffixes, series, kind = factors["suffixes"], row["series"], (row["type"], row["design"])
    for seal in SEALS:
        by_series = suffixes["contact_seal_by_series"] if seal == "contact_seal" else {}
        yield _Execution(seal, by_series.get(series, suffixes["seal"][seal]), *kind, seal)
    yield _Execution("tapered_bore", suffixes["tapered_bore_by_series"].get(series, " K"), *kind)
    if pair := PAIRS.get(row["type"]):
        for design in DESIGNS[pair]:
            yield _Execution("pairs", suffixes["pair"][design], pair, design, bearings=2)
