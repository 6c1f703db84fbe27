"""Numbers from a script, as Python's own."""

import math
from numbers import Number
from os import PathLike, fspath
from typing import Any


def builtin_value(value: Any) -> Any:
    """NumPy's scalars and arrays, Decimal and Fraction as bool, int, float, str or list; a path as text."""
    if hasattr(value, "tolist") and hasattr(value, "dtype"):
        if value.dtype.kind == "f" and not value.shape and value.tolist() is not None:
            return float(str(value))  # which keeps a float32's 0.1 from becoming 0.10000000149
        return value.tolist() if not value.shape else [builtin_value(item) for item in value]
    if isinstance(value, Number) and not isinstance(value, int | float | complex):
        try:
            return float(value)  # type: ignore[arg-type]
        except (OverflowError, ValueError):
            return math.nan
    return fspath(value) if isinstance(value, PathLike) else value


def as_text(value: object) -> str:
    """An answer as text, where a table of numbers holds the designation 6205 as a float."""
    value = builtin_value(value)
    return str(int(value)) if type(value) is float and value.is_integer() else str(value)
