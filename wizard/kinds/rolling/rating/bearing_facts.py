"""What the rules need to know of a bearing before any job is put on it."""

from collections.abc import Callable
from typing import Any

import numpy as np

from wizard.basics.resources import knowledge_csv
from wizard.inference.memory import Coded
from wizard.kinds.rolling.chart import chart, chart_key
from wizard.model.bearing import SEALS, TRAITS, Variant, is_thrust
from wizard.model.bearing_table import BearingTable

_DIAMETER_SERIES = "78901234"

# Facts that the type, design and seal settle.
_OF_VARIANT: dict[str, Callable[[Variant], Any]] = {
    "type": lambda variant: variant.type,
    "design": lambda variant: chart_key(variant)[1],
    "integral_seal": lambda variant: variant.seal,
    "capped": lambda variant: variant.seal != "open",
    "rolling_element": lambda variant: TRAITS[variant.type].element,
    "thrust": lambda variant: is_thrust(variant.type),
    "separable": lambda variant: chart()[chart_key(variant)]["separable"] == "yes",
    "slides_inside": lambda variant: chart()[chart_key(variant)]["displacement"] == "+++",
}


def _diameter_series(variant: Variant) -> str:
    digits = variant.series_digits
    return digits[-1] if digits and digits[-1] in _DIAMETER_SERIES else "other"


def _bare_cage(variant: Variant) -> bool:
    return variant.type == "needle_roller" and variant.series == "K"


def _availability(variant: Variant) -> str:
    for row in knowledge_csv("availability.csv"):
        if row["type"] == variant.type and variant.series_digits in row["series"].split(";"):
            return row["availability"]
    return "usual"


def _coded(bearings: BearingTable, of: Callable[[Variant], Any]) -> Coded:
    values, codes = np.unique(bearings.per_variant(of), return_inverse=True)
    return Coded(values.tolist() or [""], codes.take(bearings.variant_index))


def bearing_facts(bearings: BearingTable) -> dict[str, Any]:
    columns = ("d", "D", "B", "mass", "contact_angle", "tapered_bore", "rating_source")
    by_variant = _OF_VARIANT | {
        "diameter_series": _diameter_series,
        "availability": _availability,
        "bare_cage": _bare_cage,
    }
    return {
        **{name: _coded(bearings, of) for name, of in by_variant.items()},
        **{name: getattr(bearings, name) for name in columns},
        "odd_bore": (bearings.d > 20) & (bearings.d % 5 != 0),
    }


def facts_of_each_variant() -> list[dict[str, Any]]:
    """Every combination of type, design and seal, for checking that a rule can ever fire."""
    variants = [Variant(name, "", design, seal) for name, design in chart() for seal in SEALS]
    return [{name: of(variant) for name, of in _OF_VARIANT.items()} for variant in variants]
