"""Match rules with durable-rules, using only the subset of it that is safe (see docs/rules.md)."""

import contextlib
import itertools
import json
import math
import threading
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

import durable_rules_engine as core
from durable import engine

from wizard.inference.rules import Between, Condition, Known, OneOf, Rule, Stage, Value

_SID = "s"
_HANDLED = 0
_LOCK = threading.Lock()
_RULESET_NUMBERS = itertools.count()


class _Host(engine.Host):
    """A host without the timer threads, which can crash the process."""

    def _run(self) -> None:
        pass


def _constant(value: Value) -> Value:
    """A value that the engine can parse: it knows no infinity, nor a float without a dot (1e-05)."""
    if not isinstance(value, float):
        return value
    if math.isinf(value):
        value = math.copysign(1.5e300, value)
    return value if "." in repr(value) else math.nextafter(value, math.inf)


def _pattern(attribute: str, *tests: dict[str, Any]) -> dict[str, Any]:
    return {"$and": [{"k": attribute}, *tests]}


def _definition(*patterns: dict[str, Any]) -> dict[str, Any]:
    return {"all": [{f"m{n}": pattern} for n, pattern in enumerate(patterns)], "dist": 0, "run": None}


@lru_cache(maxsize=4096, typed=True)
def _message(attribute: str, value: Value) -> str:
    return json.dumps({"sid": _SID, "k": attribute, "v": _constant(value)}, ensure_ascii=False)


class _Ruleset:
    """One compiled stage. It is also the matcher of the consultation that holds the lock.

    Firings are read from the engine's agenda here. The library's own action loop would swallow
    exceptions, and takes longer than the matching does.
    """

    def __init__(self, stage: Stage) -> None:
        self._name = f"{stage.name}{next(_RULESET_NUMBERS)}"
        self._fired: set[str] = set()
        self._lists: dict[OneOf, str] = {}
        self._known: set[tuple[str, bool]] = set()
        conditions = {condition for rule in stage.rules for condition in rule.when}
        self._numbers = {c.fact for c in conditions if isinstance(c, Between)}
        self._words = {(c.fact, value) for c in conditions if isinstance(c, OneOf) for value in c.values}
        # Rules with the same conditions fire as one. Those with none wait for the consultation's first fact.
        names = {rule.when: f"r{number}" if rule.when else "boot" for number, rule in enumerate(stage.rules)}
        self._names = {rule: names[rule.when] for rule in stage.rules}
        definition = {name: _definition(*map(self._compile, when)) for when, name in names.items() if when}
        # Its $or fires twice, so "any of" is chained: each value's rule asserts the lists that hold it.
        members: dict[tuple[str, str | bool], list[str]] = {}
        for condition, attribute in self._lists.items():
            for value in condition.values:
                members.setdefault((condition.fact, value), []).append(attribute)
        self._chained = {f"m{number}": attributes for number, attributes in enumerate(members.values())}
        for name, (fact, value) in zip(self._chained, members, strict=True):
            definition[name] = _definition(_pattern(fact, {"v": value}))
        definition["boot"] = _definition(_pattern("$boot", {"v": True}))
        definition["end"] = _definition(_pattern("$end", {"v": True})) | {"pri": 65_534}
        self._host = _Host()
        self._host.set_rulesets({self._name: definition})
        self._handle = self._host.get_ruleset(self._name)._handle

    def _compile(self, condition: Condition) -> dict[str, Any]:
        if isinstance(condition, Known):
            self._known.add((condition.fact, condition.known))
            return _pattern(f"{condition.fact}?", {"v": condition.known})
        if isinstance(condition, Between):
            bounds = (
                ("$gte" if condition.low_included else "$gt", condition.low),
                ("$lte" if condition.high_included else "$lt", condition.high),
            )
            tests = [{test: {"v": _constant(bound)}} for test, bound in bounds if math.isfinite(bound)]
            return _pattern(condition.fact, *tests)
        if len(condition.values) == 1:
            return _pattern(condition.fact, {"v": condition.values[0]})
        return _pattern(self._lists.setdefault(condition, f"$any{len(self._lists)}"), {"v": True})

    def _assert(self, attribute: str, value: Value) -> None:
        outcome, state = core.assert_fact(self._handle, _message(attribute, value))
        started = core.start_action_for_state(self._handle, state) if outcome == _HANDLED else None
        firing = started and started[1]
        follow_on: list[str] = []
        while firing:
            name = firing.split('"', 2)[1]
            self._fired.add(name)
            follow_on += self._chained.get(name, ())
            firing = core.complete_and_start_action(self._handle, state)
        for list_attribute in follow_on:
            self._assert(list_attribute, True)

    def tell(self, facts: Mapping[str, Value | None]) -> None:
        for name, value in sorted(facts.items()):
            if (name, value is not None) in self._known:
                self._assert(f"{name}?", value is not None)
            if value is not None and (name in self._numbers or (name, value) in self._words):
                self._assert(name, value)

    def has_fired(self, rule: Rule) -> bool:
        return self._names[rule] in self._fired

    @contextlib.contextmanager
    def consultation(self) -> Iterator["_Ruleset"]:
        self._fired.clear()
        # Deleting a state in which nothing fired crashes; not deleting it leaks.
        self._assert("$boot", True)
        try:
            yield self
            self._assert("$end", True)
            if not self._fired >= {"boot", "end"}:
                raise RuntimeError("durable-rules did not finish. Set BEARING_WIZARD_ENGINE=plain.")
        finally:
            self._host.delete_state(self._name, _SID)


_compiled = lru_cache(maxsize=64)(_Ruleset)


@contextlib.contextmanager
def durable_engine(stage: Stage) -> Iterator[_Ruleset]:
    with _LOCK, _compiled(stage).consultation() as matcher:
        yield matcher
