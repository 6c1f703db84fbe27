"""Chains of the shaft's own rules, in the words of its questions."""

from typing import Any, cast

from wizard.inference.consultation import Consultation
from wizard.inference.rules import spell
from wizard.kinds.rolling.why.chain import Reasoning
from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.pairing import Pairs
from wizard.model.cases.kinds import readers
from wizard.model.cases.labels import answer_text, label_of


class ShaftReasoning(Reasoning):
    @classmethod
    def of_shaft(cls, job: ShaftJob, *later: Consultation) -> "ShaftReasoning":
        # A shaft's job has all that a chain reads from one bearing's: the case, the rules and the facts.
        return cls(cast(Any, job), (job.consultation, *later))

    @classmethod
    def of_pair(cls, pairs: Pairs) -> "ShaftReasoning":
        return cls.of_shaft(pairs.plan.job, *pairs.memory.consultations[0])

    def _statement(self, fact: str) -> str:
        value = next((c.facts[fact] for c in reversed(self.consultations) if fact in c.facts), None)
        if fact in readers("shaft"):
            return f"{label_of(fact, 'shaft')}: {answer_text(fact, value, 'shaft')}"
        return f"{fact.replace('_', ' ')}: {spell(value).replace('_', ' ')}"

    def _origin(self, fact: str) -> str:
        if fact in readers("shaft") and getattr(self.job.case, fact) is not None:
            return "your answer"
        return "not given" if fact in readers("shaft") else super()._origin(fact)
