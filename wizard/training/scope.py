"""The values of one drawn problem, and its way into the engine."""

import math
import random
from collections.abc import Callable
from typing import Any

from wizard.basics.errors import InputError, within
from wizard.basics.fields import as_key
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.kinds import registry
from wizard.kinds.rolling.check import specify
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.answers import AnyCase
from wizard.model.cases.rolling import Case
from wizard.model.files.casefile import parse_case
from wizard.model.results.common import Rationale
from wizard.training.expressions import evaluate, fill, number, value_or_text
from wizard.training.functions import FUNCTIONS
from wizard.training.lesson import DrawRange, Problem

MAX_ENGINE_RUNS = 16
_TYPES_LISTED = 10


def _specified(case: AnyCase, designation: str | None, catalogue: BearingTable | None) -> Rationale:
    """Check a size as a selection would order it: a lesson asks what the rules make of it."""
    if isinstance(case, Case):
        return specify(case, designation, catalogue=catalogue)
    return registry.check(case, designation, catalogue=catalogue)


class Scope:
    def __init__(self, problem: Problem, chance: random.Random) -> None:
        self._case = problem.case
        self._results: dict[str, Rationale] = {}
        self._functions = FUNCTIONS | {"check": self.check, "select": self.select}
        self.names: dict[str, Any] = {"pi": math.pi}
        for name, source in problem.draw.items():
            drawn = (
                source.at(chance.randint(0, source.intervals))
                if isinstance(source, DrawRange)
                else chance.choice(source)
            )
            self.names |= drawn if isinstance(drawn, dict) else {name: drawn}
        for name, expression in problem.let.items():
            with within(f"let.{name}"):
                self.names[name] = self.value(expression)

    @property
    def engine_runs(self) -> int:
        return len(self._results)

    def value(self, expression: str) -> Any:
        return evaluate(expression, self.names, self._functions)

    def number(self, expression: str) -> float:
        return number(self.value(expression))

    def text(self, template: str) -> str:
        return fill(template, self.value)

    def table(self, rows: list[list[str]]) -> list[list[str]]:
        return [[*map(self.text, row)] for row in rows]

    def check(self, designation: str | None = None, **changes: Any) -> Rationale:
        return self._run(_specified, changes, designation=designation)

    def select(self, **changes: Any) -> Rationale:
        return self._run(registry.select, changes, top=_TYPES_LISTED)

    def _run(self, engine: Callable[..., Rationale], changes: dict[str, Any], **options: Any) -> Rationale:
        answers = self._filled(self._case) | changes
        if any(as_key(key).endswith("_file") for key in answers):
            raise InputError("a lesson's case may not name a file.")
        key = repr((answers, options))
        if key not in self._results:
            with within("case"):
                case = parse_case(answers)
            if len(self._results) >= MAX_ENGINE_RUNS:
                raise InputError(f"more than the limit of {MAX_ENGINE_RUNS} checks and selections.")
            # The learner's imported tables must not change what a seed draws.
            catalogue = builtin_catalogue() if isinstance(case, Case) else None
            self._results[key] = engine(case, catalogue=catalogue, **options)
        return self._results[key]

    def _filled(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {key: self._filled(item) for key, item in value.items()}
        if isinstance(value, list):
            return [self._filled(item) for item in value]
        return value_or_text(value, self._plain_value) if isinstance(value, str) else value

    def _plain_value(self, expression: str) -> Any:
        """An expression's value without `check` and `select`, so that a case cannot call itself."""
        return evaluate(expression, self.names, FUNCTIONS)
