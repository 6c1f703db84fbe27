"""Hold a figure against its limit, and word the check from knowledge/checks.toml."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from wizard.basics.fields import as_key
from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import joined, quantity, say
from wizard.inference.rules import Rule
from wizard.mechanics.arrays import Flags, Values, ratio
from wizard.model.results.common import Check

_ROUNDING = 1e-9


def exceeds(demand: Values, capacity: Values) -> Flags:
    """Whether a limit is missed by more than rounding. False where either side is NaN."""
    return np.greater(demand, capacity + _ROUNDING * np.clip(np.abs(capacity), 1, 1e9))


def wording_of(name: str) -> dict[str, Any]:
    return knowledge_toml("checks.toml")[name]


def limit_check(name: str, least: float, most: float, wording: dict[str, Any] | None = None) -> Check:
    """The check that `least` does not pass `most`. `wording` stands in for the entry of that name."""
    entry = wording or wording_of(name)
    unit, missed = entry["unit"], exceeds(least, most)
    provided, required = (least, most) if entry.get("provided") == "least" else (most, least)
    # Enough figures that a near miss does not read as a tie.
    digits = 6 if unit == "mm" else next((n for n in (3, 4, 5) if f"{least:.{n}g}" != f"{most:.{n}g}"), 3)
    text = entry.get("missed", entry["text"]) if missed else entry["text"]
    if math.isinf(least):
        text = entry.get("unbounded", text)
    # The figure that is named last is the limit. Sizes are exact, and are not rounded to a side.
    last = "" if unit == "mm" else "least" if text.rfind("{least}") > text.rfind("{most}") else "most"
    text = say(
        text,
        least=quantity(least, unit, digits, "least" if last == "least" else "", against=most),
        most=quantity(most, unit, digits, "most" if last == "most" else "", against=least),
    )
    return Check(
        name=name,
        label=entry["label"],
        status=("fail" if entry.get("binding", True) else "warn") if missed else "pass",
        provided=provided,
        required=required,
        unit=unit,
        utilisation=None if unit == "°C" else float(ratio(least, most)),
        text=joined(" ", [text, entry.get("remark", "")]),
        source=entry["source"],
    )


def refusals(raised: Iterable[Rule]) -> list[Check]:
    """Each rule of level "reject", as a failed check that has no figure."""
    return [
        Check(name=as_key(rule.topic), label=rule.topic, status="fail", text=rule.reason, source=rule.source)
        for rule in raised
        if rule.level == "reject"
    ]
