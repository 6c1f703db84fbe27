"""A case of any kind, with its gaps filled by the rules of that kind."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from wizard.basics.errors import did_you_mean
from wizard.inference.consultation import Consultation, consult
from wizard.inference.loading import rule_base
from wizard.inference.rules import RuleBase, Value
from wizard.model.cases.answers import AnyCase

Facts = Mapping[str, Any]


@dataclass(frozen=True)
class Job:
    """A case with its gaps filled by the rules, read by fact: `job["speed"]`. A kind may add to it."""

    case: Any
    rules: RuleBase
    facts: Mapping[str, Value]
    consultation: Consultation  # its winners are the assumptions

    def __getitem__(self, fact: str) -> Any:
        """A case key as given or assumed, or a fact that follows from the case; None if it is not known."""
        self.require_declared(fact)
        return self.facts.get(fact)

    def require_declared(self, fact: str) -> None:
        """Raise for an undeclared fact. Read as None, a misspelt load would count as no load."""
        if fact not in self.rules.facts:
            hint = did_you_mean(fact, self.rules.facts)
            raise KeyError(f"A {self.rules.kind} case has no fact '{fact}'.{hint}")

    def with_facts(self, **facts: Any) -> Self:
        for fact in facts:
            self.require_declared(fact)
        return replace(self, facts={**self.facts, **as_facts(facts)})


def as_facts(found: Facts) -> dict[str, Value]:
    """Values as the rules test them: numbers are plain floats, and None or NaN stays unknown."""
    return {
        name: value if isinstance(value, bool | str) else float(value)
        for name, value in found.items()
        if value is not None and value == value
    }


def prepare_job(
    draft: AnyCase,
    known: Facts | None = None,
    computed: Callable[[Job], Facts] | None = None,
    *,
    checking: bool = False,
) -> Job:
    """Run the case stage on a draft. `known` adds facts before it, and `computed` after it."""
    rules = rule_base(kind=draft.kind_name)
    given = {key: getattr(draft, key) for key in rules.facts if key in type(draft).model_fields}
    given |= given_flags(draft, rules) | {"named": checking or draft.names_its_bearing}
    consultation = consult(rules.stages["case"], as_facts(given) | as_facts(known or {}))
    job = Job(draft, rules, consultation.facts, consultation)
    return job.with_facts(**computed(job)) if computed else job


def given_flags(case: AnyCase, rules: RuleBase) -> dict[str, Value]:
    """Each declared fact KEY_given, which tells the user's answer from an assumed one."""
    keys = (key for key in type(case).model_fields if f"{key}_given" in rules.facts)
    return {f"{key}_given": getattr(case, key) is not None for key in keys}
