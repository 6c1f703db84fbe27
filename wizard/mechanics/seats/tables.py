"""Read the tables of knowledge/seats."""

from collections.abc import Sequence
from functools import cache
from math import nan
from typing import Any

import numpy as np

from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.variant_table import VariantTable

BY_TYPE = VariantTable("seats/types.csv")


def constants(name: str) -> dict[str, Any]:
    return knowledge_toml("seats/constants.toml")[name]


@cache
def column(file: str, name: str) -> Array:
    """A column of numbers, with NaN for a blank cell."""
    return np.array([float(row[name] or nan) for row in knowledge_csv(f"seats/{file}.csv")])


def banded(up_to: Sequence[float] | Array, values: Sequence[float] | Array, size: Values) -> Array:
    """The value of the band that holds each size; a band includes its upper end. NaN beyond the last."""
    return np.append(values, nan)[np.searchsorted(up_to, size)]
