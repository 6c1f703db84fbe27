"""Sizes past which durable-rules crashes or hangs. They bind on either engine, so rule files are portable."""

from collections import Counter

from wizard.basics.errors import InputError
from wizard.inference.rules import Known, OneOf, Rule, Stage

MAX_RULES = 4000
MAX_ATTRIBUTES = 400
MAX_CONDITIONS_ON_A_FACT = 60
MAX_USES_OF_A_CONDITION = 250


def require_capacity(stage: Stage) -> None:
    uses: Counter[object] = Counter()
    tests: dict[str, set[object]] = {}
    attributes: set[object] = set()
    for number, rule in enumerate(stage.rules, 1):
        for condition in rule.when:
            on_fact = tests.setdefault(condition.fact, set())
            if not uses[condition]:
                attributes.add(condition.fact)
                on_fact.update(condition.values if isinstance(condition, OneOf) else [condition])
                # "Any of" and "is known" each become an attribute of their own.
                if isinstance(condition, Known) or (isinstance(condition, OneOf) and condition.values[1:]):
                    attributes.add(condition)
            uses[condition] += 1
            if len(on_fact) > MAX_CONDITIONS_ON_A_FACT:
                _refuse(rule, f"{MAX_CONDITIONS_ON_A_FACT} different tests of {condition.fact}")
            if uses[condition] > MAX_USES_OF_A_CONDITION:
                _refuse(rule, f"{MAX_USES_OF_A_CONDITION} uses of the condition '{condition}'")
        if len(attributes) > MAX_ATTRIBUTES:
            _refuse(rule, f"{MAX_ATTRIBUTES} facts and lists of values")
        if number > MAX_RULES:
            _refuse(rule, f"{MAX_RULES} rules")


def _refuse(rule: Rule, limit: str) -> None:
    cause = f"past the engine's limit of {limit} in one stage, the built-in rules' included"
    raise InputError(f"{rule.file}: rule '{rule.id}': {cause}. Disable those that yours replace.")
