"""The sheet on which one pair's arrangement is specified and worked out."""

from dataclasses import dataclass
from typing import Any

from wizard.inference.rules import Rule
from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.pairing import Pairs
from wizard.model.results.common import SpecItem
from wizard.reasoning.sheet import GIVEN, Writing

SKF = "SKF General Catalogue 6000 (2007)"
SKF_PRELOAD = f"{SKF}, Application of bearings: bearing preload"
TEXTBOOK = 'Machine design textbook, ch. 5 "Bearings and linear guides"'


@dataclass
class PairSheet(Writing):
    pairs: Pairs  # traced
    row: int

    @property
    def job(self) -> ShaftJob:
        return self.pairs.plan.job

    def __getitem__(self, fact: str) -> Any:
        return self.pairs.memory.value(fact, self.row)

    def at(self, column: Any) -> Any:
        return column.item(self.row)

    def rule_for(self, fact: str) -> Rule | None:
        return self.pairs.memory.winner(fact, self.row) or self.job.consultation.winners.get(fact)

    def decided(self, key: str, label: str, value: Any, text: str, rule: Rule | None) -> None:
        """A line that a rule, or else the user, decided."""
        why = {"reason": rule.reason, "rule": rule.id, "source": rule.source} if rule else {"source": GIVEN}
        self.items.append(SpecItem(key=key, topic=self.topic, label=label, value=value, text=text, **why))
