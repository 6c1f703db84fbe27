"""The sheet on which one bearing's specification and calculation are written."""

from dataclasses import dataclass
from typing import Any

from wizard.inference.memory import WorkingMemory
from wizard.inference.rules import Rule
from wizard.kinds.rolling.job import Job
from wizard.model.bearing import Bearing
from wizard.reasoning.sheet import Lines

ISO_281 = "ISO 281:2007"


@dataclass
class Sheet(Lines):
    job: Job
    memory: WorkingMemory  # traced
    row: int
    bearing: Bearing

    def __getitem__(self, fact: str) -> Any:
        return self.memory.value(fact, self.row)

    def winner(self, fact: str) -> Rule | None:
        return self.memory.winner(fact, self.row) or self.job.consultation.winners.get(fact)

    def at(self, column: Any) -> Any:
        """This bearing's entry in an array over all the rows."""
        return column.item(self.row)
