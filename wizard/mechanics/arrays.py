"""Array types and arithmetic that the formulas share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Rows = NDArray[np.intp]
# One value for every bearing, or one each.
Values = float | Array
Switch = bool | Flags
Names = str | NDArray[Any]


def filled(values: Array, fallback: Values) -> Array:
    """The values, with the fallback wherever one is NaN."""
    return np.where(np.isnan(values), fallback, values)


def ratio(top: Values, bottom: Values) -> Array:
    """top/bottom for figures that are not negative: infinite over zero, but zero when the top is zero."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return np.where(np.equal(top, 0), 0.0, np.divide(top, bottom))
