"""Turn a rule file's TOML into facts, conditions and rules, naming any fault."""

import math
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from wizard.basics.dimensions import read_quantity
from wizard.basics.errors import InputError, did_you_mean, quoted, within
from wizard.basics.machines import machines_in
from wizard.basics.resources import knowledge_csv
from wizard.inference.rules import (
    LEVELS,
    STAGES,
    Between,
    Condition,
    Fact,
    Known,
    OneOf,
    Rule,
    Value,
    fact_hint,
)

MAX_PRIORITY = 65_534
MAX_CONDITIONS = 15
_BOUNDS = ("over", "from", "under", "up_to")
_RULE_KEYS = (
    *("id", "when", "applies_to", "then", "level", "points", "priority"),
    *("topic", "reason", "caveat", "source"),
)


@cache
def _shared(kind: type, *fields: Any) -> Any:
    return kind(*fields)


def require_keys(table: Any, valid: tuple[str, ...], what: str) -> None:
    if not isinstance(table, dict):
        raise InputError(f"{what} must be a table.")
    for key in table:
        if key not in valid:
            raise InputError(f"unknown key {quoted(key)} in {what}.{_choices(key, valid)}")


def _choices(word: str, valid: tuple[str, ...]) -> str:
    return did_you_mean(word, valid) or f" It may be: {', '.join(valid)}."


def parse_conditions(table: Any, facts: Mapping[str, Fact]) -> tuple[Condition, ...]:
    if not isinstance(table, dict):
        raise InputError("conditions must be a table, like { speed = { over = 10 } }.")
    if len(table) > MAX_CONDITIONS:
        raise InputError(f"more than {MAX_CONDITIONS} conditions.")
    return tuple(_condition(_fact(name, facts), test) for name, test in table.items())


def parse_rule(table: Any, file: str, topic: str, facts: Mapping[str, Fact]) -> Rule:
    require_keys(table, _RULE_KEYS, "a rule")
    for key in ("id", "reason", "source"):
        if not isinstance(table.get(key), str) or not table[key].strip():
            raise InputError(f"{key} is missing.")
    if not re.fullmatch(r"[\w.-]{1,80}", table["id"], re.ASCII):
        raise InputError("an id is up to 80 letters, digits, dots, dashes and underscores.")
    when = parse_conditions(table.get("when", {}), facts)
    applies_to = parse_conditions(table.get("applies_to", {}), _chart_facts())
    then = _conclusions(table.get("then", {}), facts)
    priority, points = table.get("priority", 0), _number(table.get("points", 0), "points")
    level = table.get("level", "penalty" if points else "")
    if type(priority) is not int or not 0 <= priority <= MAX_PRIORITY:
        raise InputError(f"priority must be a whole number from 0 to {MAX_PRIORITY}.")
    if level not in ("", *LEVELS):
        raise InputError(f"level must be one of {', '.join(LEVELS)}.")
    if bool(then) == bool(level) or (applies_to and then):
        raise InputError("a rule has either `then`, or a `level` or `points` (and may then have applies_to).")
    if "caveat" in table and not (level and isinstance(table["caveat"], str)):
        raise InputError("caveat is a short sentence in quotes, on a rule that has a `level` or `points`.")
    return Rule(
        id=table["id"],
        file=file,
        stage=_stage(when, then, level, bool(applies_to), facts),
        when=when,
        reason=_one_line(table["reason"]),
        source=_one_line(table["source"]),
        topic=_one_line(str(table.get("topic", topic))),
        then=then,
        level=level,
        points=points,
        priority=priority,
        applies_to=applies_to,
        caveat=_one_line(table.get("caveat", "")),
    )


@cache
def _chart_facts() -> dict[str, Fact]:
    rows = knowledge_csv("type_chart.csv")
    return {
        column: Fact(column, "word", "types", values=tuple(dict.fromkeys(row[column] for row in rows)))
        for column in rows[0]
    }


def _one_line(text: str) -> str:
    return " ".join((text if text.isprintable() else re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)).split())


def _stage(
    when: tuple[Condition, ...], then: dict[str, Value], level: str, on_chart: bool, facts: Mapping[str, Fact]
) -> str:
    earliest = max((facts[condition.fact].stage for condition in when), key=STAGES.index, default=STAGES[0])
    stages = {facts[name].stage for name in then} | ({"types"} if on_chart else set())
    if len(stages) > 1:
        raise InputError("it concludes facts of different stages. Split it.")
    if not stages:
        about_a_bearing = level != "warning" or STAGES.index(earliest) > STAGES.index("types")
        return "review" if about_a_bearing else "types"
    stage = stages.pop()
    for condition in when:
        if STAGES.index(facts[condition.fact].stage) > STAGES.index(stage):
            raise InputError(f"{condition.fact} is not known yet at the {stage} stage, so it can never fire.")
    return stage


def _fact(name: str, facts: Mapping[str, Fact]) -> Fact:
    if name not in facts:
        hint = fact_hint(name, facts) or " Each `kind` of case has its own: see `rules facts KIND`."
        raise InputError(f"unknown fact {quoted(name)}.{hint}")
    return facts[name]


def _conclusions(table: Any, facts: Mapping[str, Fact]) -> dict[str, Value]:
    if not isinstance(table, dict):
        raise InputError('then must be a table, like { shaft_fit = "k5" }.')
    for name in table:
        if not _fact(name, facts).concluded:
            raise InputError(f"{name} is computed: no rule can conclude it.")
    return {facts[name].name: _value(facts[name], value) for name, value in table.items()}


def _number(value: Any, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e15:
        raise InputError(f"{name} needs a number, not {quoted(value)}.")
    return float(value)


def _value(fact: Fact, value: Any) -> Any:
    if fact.kind == "number":
        if isinstance(value, str):
            with within(f"{fact.name} needs a number"):
                value = read_quantity(value, fact.unit)
        return _number(value, fact.name)
    if fact.kind == "flag" and not isinstance(value, bool):
        raise InputError(f"{fact.name} is true or false, not {quoted(value)}.")
    if fact.kind == "word" and value not in fact.values:
        raise InputError(f"{fact.name} is never {quoted(value)}.{_choices(str(value), fact.values)}")
    return value


def _condition(fact: Fact, test: Any) -> Condition:
    if isinstance(test, dict) and test.keys() == {"known"} and isinstance(test["known"], bool):
        return _shared(Known, fact.name, test["known"])
    if fact.kind == "number":
        return _between(fact, test if isinstance(test, dict) else {"from": test, "up_to": test})
    negated = isinstance(test, dict) and test.keys() == {"not"}
    listed = test["not"] if negated else test
    if fact.name == "machine" and isinstance(listed, dict) and listed.keys() == {"group"}:
        listed = machines_in(listed["group"])
    chosen = [_value(fact, value) for value in (listed if isinstance(listed, list) else [listed])]
    every: tuple[str | bool, ...] = fact.values or (True, False)
    values = tuple(value for value in every if (value in chosen) != negated)
    if not values:
        raise InputError(f"no value of {fact.name} meets the condition, so it can never fire.")
    return _shared(OneOf, fact.name, values)


def _between(fact: Fact, test: dict[str, Any]) -> Between:
    require_keys(test, _BOUNDS, f"the condition on {fact.name}")
    bounds = {key: _value(fact, value) for key, value in test.items()}
    if not bounds or {"over", "from"} <= bounds.keys() or {"under", "up_to"} <= bounds.keys():
        raise InputError(f"{fact.name} needs at most one lower and one upper bound.")
    low = bounds.get("over", bounds.get("from", -math.inf))
    high = bounds.get("under", bounds.get("up_to", math.inf))
    between = _shared(Between, fact.name, low, high, "over" not in bounds, "under" not in bounds)
    if between.start >= between.end:
        raise InputError(f"no value of {fact.name} meets the condition, so it can never fire.")
    return between


def from_here_up(band: Between) -> tuple[Condition, ...]:
    """The band without its upper bound, which leaves no condition if it has no lower one."""
    if band.low == -math.inf:
        return ()
    return (_shared(Between, band.fact, band.low, math.inf, band.low_included, True),)
