"""Wording and number forms that the fit, clearance, material and mounting lines share."""

from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import quantity, say
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.seats.interference import Range


def wording(fact: str, word: str) -> str:
    """The specification's text for a word that the rules conclude; empty if it has none."""
    return say(knowledge_toml("seats/wording.toml")[fact].get(word, ""))


def write_worded(sheet: BearingSheet, fact: str, label: str) -> None:
    if text := wording(fact, sheet[fact]):
        sheet.decided(fact, label, text)


def ends(sheet: BearingSheet, values: Range) -> list[float]:
    return [sheet.at(values.least), sheet.at(values.most)]


def whole(values: list[float]) -> list[float]:
    return [float(round(value)) for value in values]


def span(values: list[float]) -> str:
    """A range in whole micrometres: "5 to 22 µm"."""
    return quantity(values, "µm", "z.0f")


def term(value: float) -> str:
    """A number in a formula, bracketed if it is negative."""
    return f"({value:g})" if value < 0 else f"{value + 0.0:g}"
