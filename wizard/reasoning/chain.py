"""The chain of rules behind a conclusion, down to the user's answers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from wizard.basics.fields import as_key
from wizard.basics.resources import knowledge_toml
from wizard.inference.consultation import Consultation
from wizard.inference.rules import Rule, spell
from wizard.model.cases.kinds import ROLLING, readers
from wizard.model.cases.labels import answer_text, label_of, question_entry
from wizard.model.results.common import SpecItem
from wizard.model.results.explanation import Explanation, Link
from wizard.reasoning.job import Job

_MOST_RULES_LISTED = 8


@dataclass(frozen=True)
class Chains:
    """Follows the rules that fired: those of the job itself, and then the `later` ones."""

    job: Job
    later: Sequence[Consultation] = ()

    @property
    def consultations(self) -> Sequence[Consultation]:
        return (self.job.consultation, *self.later)

    @property
    def _kind(self) -> str:
        return self.job.rules.kind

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
            assumed = " (assumed)" if fact in readers(self._kind) and rule.stage == "case" else ""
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

    def item_chain(self, item: SpecItem) -> list[Link]:
        """Behind a line of the specification: its own reason, where no rule gives that, and the rules."""
        rule = self.job.rules.rules.get(item.rule)
        facts = [name for name in rule.then if self.winner(name) is rule] if rule else []
        chain = list(self.fact_chain(item.key if item.key in facts else facts[0])) if facts else []
        if not (rule and chain and item.reason == rule.reason):
            own = Link(
                depth=0, text=item.reason or item.text, rule="" if chain else item.rule, source=item.source
            )
            chain.insert(0, own)
        return chain

    def explain_fact(self, name: str) -> Explanation:
        """Why a fact is as it is and, for a case key, why it is asked."""
        chain = list(self.fact_chain(name)) if name in self.job.rules.facts else []
        if name not in readers(self._kind) or "question" not in (entry := question_entry(name, self._kind)):
            return Explanation(subject=name, about="conclusion", headline=chain[0].text, chain=chain)
        chain += self._rules_that_test(name)
        headline = f"{entry['question']} {entry['help']}"
        return Explanation(subject=name, about="question", headline=headline, chain=chain)

    def _rules_that_test(self, fact: str) -> Iterator[Link]:
        testing = [rule for rule in self.job.rules.rules.values() if any(c.fact == fact for c in rule.when)]
        fired = [rule for c in self.consultations for rule in c.fired if rule in testing]
        if testing:
            text = f"Rules that test this answer: {len(testing)}, of which {len(fired)} fired here."
            yield Link(depth=0, text=text)
        for rule in fired[:_MOST_RULES_LISTED]:
            yield Link(depth=1, text=rule.reason, rule=rule.id, source=rule.source)

    def _losers(self, fact: str, winner: Rule | None) -> Iterator[Link]:
        for rule in (rule for c in self.consultations for rule in c.fired if fact in rule.then):
            if rule is not winner and (winner is None or rule.then[fact] != winner.then[fact]):
                why = "you gave it"
                if winner:
                    lower = f"its priority is lower ({rule.priority} against {winner.priority})"
                    why = (
                        "it comes later, at the same priority" if rule.priority == winner.priority else lower
                    )
                text = f"Overruled: {spell(rule.then[fact])}, since {why}. {rule.reason}"
                yield Link(depth=1, text=text, rule=rule.id, source=rule.source)

    def _statement(self, fact: str) -> str:
        value = next((c.facts[fact] for c in reversed(self.consultations) if fact in c.facts), None)
        if fact in readers(self._kind):
            return f"{label_of(fact, self._kind)}: {answer_text(fact, value, self._kind)}"
        return f"{fact.replace('_', ' ')}: {spell(value).replace('_', ' ')}"

    def _origin(self, fact: str) -> str:
        marked = (
            self._kind == ROLLING
            and self.job["named"]
            and fact in knowledge_toml("named_part.toml")["feature"]
        )
        if marked and self.job[fact] not in (None, getattr(self.job.case, fact, None)):
            return "from the designation"
        if fact in readers(self._kind):
            if getattr(self.job.case, fact) is not None:
                return "from the shaft" if self.job.facts.get("own_case") is False else "your answer"
            return "not asked for" if self.job[fact] is None else "from your other answers"
        return self.job.rules.facts[fact].gloss or "of this bearing"


def items_by_name(specification: Sequence[SpecItem]) -> dict[str, SpecItem]:
    """Each line under the names that a user may ask for it by."""
    return {as_key(name): item for item in specification for name in (item.label, item.key)}
