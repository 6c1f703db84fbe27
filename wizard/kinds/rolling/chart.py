"""The type-selection chart, and what it says of each bearing."""

from functools import cache

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_csv
from wizard.model.bearing import DESIGNS, Variant

ChartKey = tuple[str, str]  # type, design


@cache
def chart() -> dict[ChartKey, dict[str, str]]:
    return {(row["type"], row["design"]): row for row in knowledge_csv("type_chart.csv")}


def chart_key(variant: Variant) -> ChartKey:
    """A variant's row of the type chart. With no design stated, it is that of the usual one."""
    designs = DESIGNS.get(variant.type, ("standard",))
    key = variant.type, variant.design if variant.design in designs else designs[0]
    if key not in chart():
        raise InputError(f"knowledge/type_chart.csv has no row for {key[0]} of design {key[1]}.")
    return key


def chart_index(variant: Variant) -> int:
    return list(chart()).index(chart_key(variant))
