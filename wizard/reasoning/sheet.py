"""The sheet on which a specification and its calculation are written."""

import math
from dataclasses import dataclass, field
from typing import Any

from wizard.basics.numerals import figure
from wizard.inference.rules import Rule
from wizard.model.results.common import CalculationLine, SpecItem

GIVEN = "Given in the case"


def f4(value: float) -> str:
    """Four figures: enough to repeat a three-figure result on a calculator."""
    return figure(value, 4)


@dataclass(kw_only=True)
class Writing:
    """The lines of a specification and the steps of its calculation."""

    topic: str = ""  # of the lines written next
    items: list[SpecItem] = field(default_factory=list)
    steps: list[CalculationLine] = field(default_factory=list)

    def computed(
        self,
        key: str,
        label: str,
        value: Any,
        text: str,
        source: str,
        reason: str = "",
        *,
        estimate: bool = False,
    ) -> None:
        """A line from a formula or a table. The key ends in the value's unit: `press_force_N`."""
        self.items.append(
            SpecItem(
                key=key,
                topic=self.topic,
                label=label,
                value=value,
                text=text,
                reason=reason,
                source=source,
                estimate=estimate,
            )
        )

    def step(self, label: str, formula: str, values: str, result: str, source: str, note: str = "") -> None:
        self.steps.append(
            CalculationLine(
                topic=self.topic,
                label=label,
                formula=formula,
                values=values,
                result=result,
                source=source,
                note=note,
            )
        )


@dataclass(kw_only=True)
class Lines(Writing):
    """What any kind of bearing writes on its sheet."""

    def __getitem__(self, fact: str) -> Any:
        """Any fact of this bearing or its case; None if it is not known."""
        raise NotImplementedError

    def winner(self, fact: str) -> Rule | None:
        raise NotImplementedError

    def decided(self, fact: str, label: str, text: str = "", *, key: str = "", value: Any = None) -> None:
        """A line that a rule, or the user, decided. Nothing is written if the fact is not known."""
        if self[fact] is None:
            return
        rule = self.winner(fact)
        self.items.append(
            SpecItem(
                key=key or fact,
                topic=self.topic,
                label=label,
                value=self[fact] if value is None else value,
                text=text or str(self[fact]).replace("_", " "),
                reason=rule.reason if rule else "",
                rule=rule.id if rule else "",
                source=rule.source if rule else GIVEN,
            )
        )


def rounded_up(value: float) -> float:
    """To three figures, so that a part which just reaches the printed figure does pass."""
    step = 10.0 ** (math.floor(math.log10(value)) - 2) if value > 0 else 1
    return math.ceil(value / step - 1e-9) * step
