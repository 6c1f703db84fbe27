"""The sheet on which a specification and its calculation are written."""

from abc import ABC, abstractmethod
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import numpy as np

from wizard.basics.numerals import figure
from wizard.basics.statements import Statement, quantity, say
from wizard.inference.memory import WorkingMemory
from wizard.inference.rules import Rule
from wizard.model.results.common import CalculationLine, SpecItem
from wizard.reasoning.job import Job

GIVEN = "Given in the case"
OURS = "Our own judgement"
SKF = "SKF General Catalogue 6000 (2007)"


def textbook(place: str) -> str:
    return f'Machine design textbook, ch. 5 "Bearings and linear guides", {place}'


def f4(value: float) -> str:
    """A number in a formula, to four figures: enough to repeat a three-figure result on a calculator."""
    return figure(value, 4)


def grade_text(viscosity_40: float, digits: int = 3) -> str:
    return say("{} mm²/s at {40 °C}", figure(viscosity_40, digits))


@dataclass
class Sheet(ABC):
    """A specification and its calculation, written a line at a time under `topic`. It is read by fact."""

    job: Job
    _: KW_ONLY
    topic: str = ""
    specification: list[SpecItem] = field(default_factory=list)
    calculation: list[CalculationLine] = field(default_factory=list)

    @abstractmethod
    def __getitem__(self, fact: str) -> Any:
        """A fact of this bearing or its case; None if it is not known. An undeclared one raises."""

    @abstractmethod
    def winner(self, fact: str) -> Rule | None:
        """The rule that concluded a fact; None if it was given or is not known."""

    def reason_for(self, fact: str) -> str:
        """Why a rule concluded a fact; empty if none did."""
        return rule.reason if (rule := self.winner(fact)) else ""

    def source_of(self, fact: str) -> str:
        return rule.source if (rule := self.winner(fact)) else GIVEN

    def decided(self, fact: str, label: str, text: str = "", *, key: str = "", value: Any = None) -> None:
        """Specify a fact that a rule, or the user, decided. Nothing is written if it is not known."""
        if (found := self[fact]) is not None:
            text = text or str(found).replace("_", " ")
            self.credited(key or fact, label, found if value is None else value, text, self.winner(fact))

    def credited(self, key: str, label: str, value: Any, text: str, rule: Rule | None) -> None:
        """Specify a value with the reason and source of its rule or, without one, as given."""
        why = {"reason": rule.reason, "rule": rule.id, "source": rule.source} if rule else {"source": GIVEN}
        self._specify(key=key, label=label, value=value, text=text, **why)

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
        """Specify a figure from a formula or a table. The key ends in its unit: `press_force_N`."""
        why = {"reason": reason, "source": source, "estimate": estimate}
        self._specify(key=key, label=label, value=value, text=text, **why)

    def estimated(self, key: str, label: str, value: Any, text: str, source: str, reason: str = "") -> None:
        """Specify a computed figure that is always shown as an estimate."""
        self.computed(key, label, value, text, source, reason, estimate=True)

    def measured(self, key: str, label: str, value: float, unit: str, source: str) -> None:
        """Specify a computed figure that needs no words."""
        self.computed(key, label, value, quantity(value, unit), source)

    def calculated(
        self, label: str, formula: str, values: str, result: str, source: str, note: str = ""
    ) -> None:
        """Add a line to the calculation: the formula, the values put in, and the result."""
        working = {"formula": formula, "values": values, "result": result}
        self.calculation.append(
            CalculationLine(topic=self.topic, label=label, source=source, note=note, **working)
        )

    def _specify(self, value: Any, **fields: Any) -> None:
        value = str(value) if isinstance(value, Statement) else value  # programs read plain metric text
        self.specification.append(SpecItem(topic=self.topic, value=value, **fields))


@dataclass
class RowSheet(Sheet):
    """The sheet of one row of a table that was assessed as a whole."""

    memory: WorkingMemory  # traced
    row: int

    def __getitem__(self, fact: str) -> Any:
        self.job.require_declared(fact)
        return self.memory.value(fact, self.row)

    def winner(self, fact: str) -> Rule | None:
        self.job.require_declared(fact)
        return self.memory.winner(fact, self.row) or self.job.consultation.winners.get(fact)

    def at(self, column: Any) -> Any:
        """This row's entry in an array over all the rows."""
        return column.item(self.row)

    def put(self, template: str, *values: Any) -> str:
        """Put values into a formula, each to four figures. An array stands for this row's entry."""
        return template.format(*(f4(self.at(v) if isinstance(v, np.ndarray) else v) for v in values))
