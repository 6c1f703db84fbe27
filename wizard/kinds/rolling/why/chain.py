"""The chain of rules behind a conclusion, down to the user's answers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from wizard.basics.resources import knowledge_toml
from wizard.inference.consultation import Consultation
from wizard.inference.rules import Rule, spell
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.type_screen import TypeScreen
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.rolling import READERS
from wizard.model.results.explanation import Link


@dataclass(frozen=True)
class Reasoning:
    job: RollingJob
    consultations: Sequence[Consultation]

    @classmethod
    def of_types(cls, types: TypeScreen) -> "Reasoning":
        return cls(types.job, (types.job.consultation, types.consultation))

    @classmethod
    def of_bearing(cls, assessment: Assessment, row: int) -> "Reasoning":
        about_the_case = cls.of_types(assessment.types).consultations
        return cls(assessment.job, (*about_the_case, *assessment.memory.consultations[row]))

    def winner(self, fact: str) -> Rule | None:
        return next((c.winners[fact] for c in self.consultations if fact in c.winners), None)

    def fact_chain(self, fact: str, depth: int = 0, told: set[str] | None = None) -> Iterator[Link]:
        told = set() if told is None else told
        rule, statement = self.winner(fact), self._statement(fact)
        if rule is None:
            yield Link(depth=depth, text=f"{statement} ({self._origin(fact)})")
        elif fact in told:
            yield Link(depth=depth, text=f"{statement} (as above)")
        else:
            told.add(fact)
            assumed = " (assumed)" if fact in READERS and rule.stage == "case" else ""
            yield Link(
                depth=depth, text=f"{statement}{assumed}. {rule.reason}", rule=rule.id, source=rule.source
            )
            for condition in rule.when:
                yield from self.fact_chain(condition.fact, depth + 1, told)
        if depth == 0:
            yield from self._losers(fact, rule)

    def rule_chain(self, rule: Rule, lead: str = "") -> Iterator[Link]:
        yield Link(depth=0, text=lead + rule.reason, rule=rule.id, source=rule.source)
        told: set[str] = set()
        for condition in rule.when:
            yield from self.fact_chain(condition.fact, 1, told)
        for condition in rule.applies_to:
            if condition.fact not in ("type", "design"):
                yield Link(depth=1, text=f"In the type chart, its {str(condition).replace('_', ' ')}")

    def _losers(self, fact: str, winner: Rule | None) -> Iterator[Link]:
        for rule in (rule for c in self.consultations for rule in c.fired if fact in rule.then):
            if rule is not winner and (winner is None or rule.then[fact] != winner.then[fact]):
                why = (
                    f"its priority is lower ({rule.priority} against {winner.priority})"
                    if winner
                    else "you gave it"
                )
                text = f"Overruled: {spell(rule.then[fact])}, since {why}. {rule.reason}"
                yield Link(depth=1, text=text, rule=rule.id, source=rule.source)

    def _statement(self, fact: str) -> str:
        value = next((c.facts[fact] for c in reversed(self.consultations) if fact in c.facts), None)
        if fact in READERS:
            return f"{label_of(fact)}: {answer_text(fact, value)}"
        return f"{fact.replace('_', ' ')}: {spell(value).replace('_', ' ')}"

    def _origin(self, fact: str) -> str:
        marked = self.job["named"] and fact in knowledge_toml("named_part.toml")["feature"]
        if marked and self.job[fact] not in (None, getattr(self.job.case, fact, None)):
            return "from the designation"
        if fact in READERS:
            given = getattr(self.job.case, fact) is not None
            return (
                "your answer"
                if given
                else "not asked for"
                if self.job[fact] is None
                else "from your other answers"
            )
        return self.job.rules.facts[fact].about or "of this bearing"
