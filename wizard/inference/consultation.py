"""Run one stage's rules forward over one set of facts, and keep the trace."""

import os
from collections.abc import Callable, Hashable, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Protocol

from wizard.inference.rules import Between, Condition, Known, Rule, Stage, Value, spell
from wizard.model.results.common import Firing


class Matcher(Protocol):
    """Finds the rules whose conditions hold. A fact is told once, when it is final."""

    def tell(self, facts: Mapping[str, Value | None]) -> None: ...

    def has_fired(self, rule: Rule) -> bool: ...


Engine = Callable[[Stage], AbstractContextManager[Matcher]]


class _PlainMatcher:
    def __init__(self) -> None:
        self._facts: dict[str, Value | None] = {}

    def tell(self, facts: Mapping[str, Value | None]) -> None:
        self._facts |= facts

    def has_fired(self, rule: Rule) -> bool:
        return rule.holds(self._facts)


def plain_engine(stage: Stage) -> AbstractContextManager[Matcher]:
    return nullcontext(_PlainMatcher())


@cache
def _durable_engine() -> Engine | None:
    try:
        from wizard.inference.durable_engine import durable_engine
    except ImportError:
        return None
    return durable_engine


def engine_in_use() -> Engine:
    """durable-rules where it imports, unless BEARING_WIZARD_ENGINE is `plain`."""
    return (os.environ.get("BEARING_WIZARD_ENGINE") != "plain" and _durable_engine()) or plain_engine


def engine_name() -> str:
    return "plain evaluator" if engine_in_use() is plain_engine else "durable-rules 2.0.28"


@dataclass(frozen=True)
class Consultation:
    facts: dict[str, Value]  # those given and those concluded
    fired: tuple[Rule, ...]
    winners: Mapping[str, Rule]  # for each concluded fact

    def trace(self) -> list[Firing]:
        return [
            Firing(
                rule=rule.id,
                stage=rule.stage,
                because=[_because(condition, self.facts.get(condition.fact)) for condition in rule.when],
                conclusion=rule.conclusion,
                reason=rule.reason,
                source=rule.source,
                lost_to=self._lost_to(rule),
            )
            for rule in self.fired
        ]

    def _lost_to(self, rule: Rule) -> str | None:
        winners = [self.winners.get(name) for name in rule.then]
        if not winners or rule in winners:
            return None
        return winners[0].id if winners[0] else "case"


@lru_cache(maxsize=1024)
def _because(condition: Condition, value: Value | None) -> str:
    if isinstance(condition, Between) and condition.low != condition.high:
        return f"{condition} (it is {spell(value)})"
    return str(condition) if isinstance(condition, Known) else f"{condition.fact} is {spell(value)}"


@dataclass(frozen=True)
class _Facts:
    """Equal to other facts that a stage's rules cannot tell from these."""

    situation: Hashable
    given: Mapping[str, Value] = field(compare=False)


def consult(stage: Stage, given: Mapping[str, Value], engine: Engine | None = None) -> Consultation:
    """Run a stage's rules. A given fact wins; otherwise the highest priority, then the earlier rule."""
    fired, winners = _run(stage, _Facts(stage.situation(given), given), engine or engine_in_use())
    concluded = {name: rule.then[name] for name, rule in winners.items()}
    return Consultation({**given, **concluded}, fired, winners)


def forget_consultations() -> None:
    _run.cache_clear()


@lru_cache(maxsize=256)
def _run(stage: Stage, known: _Facts, engine: Engine) -> tuple[tuple[Rule, ...], dict[str, Rule]]:
    facts = dict(known.given)
    winners: dict[str, Rule] = {}
    fired: dict[Rule, None] = {}
    with engine(stage) as matcher:
        matcher.tell({name: facts.get(name) for name in stage.inputs})
        for names in stage.rounds:
            for name in names:
                rivals = list(filter(matcher.has_fired, stage.concluding[name]))
                fired |= dict.fromkeys(rivals)
                if rivals and name not in facts:
                    winners[name] = rivals[0]
                    facts[name] = rivals[0].then[name]
            matcher.tell({name: facts.get(name) for name in names if name in stage.tested})
        fired |= dict.fromkeys(filter(matcher.has_fired, stage.noting))
    return tuple(fired), winners
