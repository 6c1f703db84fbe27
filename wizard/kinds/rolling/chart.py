"""The type-selection chart, and what it says of each bearing."""

from functools import cache

from wizard.basics.resources import knowledge_csv
from wizard.model.bearing import Variant

ChartKey = tuple[str, str]  # type, design


@cache
def chart() -> dict[ChartKey, dict[str, str]]:
    return {(row["type"], row["design"]): row for row in knowledge_csv("type_chart.csv")}


def chart_key(variant: Variant) -> ChartKey:
    """A bearing whose design is not stated is taken to have its type's usual one."""
    key = (variant.type, variant.design)
    return key if key in chart() else next(key for key in chart() if key[0] == variant.type)


def chart_index(variant: Variant) -> int:
    return list(chart()).index(chart_key(variant))
