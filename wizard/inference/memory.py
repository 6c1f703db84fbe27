"""Working memory for many bearings at once: each fact is one value for all of them, or a column."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.inference.consultation import Consultation, consult
from wizard.inference.rules import STAGES, Between, Condition, Known, Rule, RuleBase, Stage, Value

Mask = NDArray[np.bool_] | bool

_UNKNOWN = {"number": np.nan, "flag": False, "word": ""}


@dataclass(frozen=True)
class Coded:
    """A column of few different values, which is quicker to test than to spell out."""

    values: Sequence[Any]
    codes: NDArray[np.intp]

    @cached_property
    def column(self) -> NDArray[Any]:
        return np.array(self.values).take(self.codes)


def _plain(value: Any) -> Any:
    return None if value == "" or value != value else value


def _known(column: NDArray[Any]) -> NDArray[np.bool_]:
    return column != "" if column.dtype.kind == "U" else column == column


class WorkingMemory:
    """The facts of many bearings. In a column, NaN or "" is not known; a flag is always known.

    Traced, each row is a consultation of the engine in use. Untraced, the same rules are applied to
    whole columns, which screens a catalogue in milliseconds and gives the same conclusions.
    """

    def __init__(self, rules: RuleBase, count: int, facts: Mapping[str, Value], *, traced: bool) -> None:
        self.rules = rules
        self.count = count
        self.notes: list[tuple[Rule, NDArray[np.bool_]]] = []
        self.consultations: list[list[Consultation]] = [[] for _ in range(count if traced else 0)]
        self._facts: dict[str, Any] = dict(facts)
        self._traced = traced
        self._masks: dict[Condition, Mask] = {}

    def __getitem__(self, name: str) -> NDArray[Any]:
        """The fact as a column."""
        value = self._facts.get(name)
        if isinstance(value, Coded):
            return value.column
        if isinstance(value, np.ndarray):
            return value
        return np.full(self.count, self._unknown(name) if value is None else value)

    def coded(self, name: str) -> Coded:
        value = self._facts.get(name)
        if isinstance(value, np.ndarray):
            values, codes = np.unique(value, return_inverse=True)
            return Coded(values.tolist(), codes)
        one = [self._unknown(name) if value is None else value]
        return value if isinstance(value, Coded) else Coded(one, np.zeros(self.count, dtype=np.intp))

    def update(self, **facts: Any) -> None:
        """Add computed facts. Each must be declared under knowledge/facts/."""
        for name, value in facts.items():
            dtype = type(self._unknown(name))
            if not isinstance(value, Coded):
                value = np.asarray(value, dtype=dtype)
                value = value if value.ndim else np.full(self.count, value)
            self._facts[name] = value
        self._masks = {
            condition: mask for condition, mask in self._masks.items() if condition.fact not in facts
        }

    def value(self, name: str, row: int) -> Any:
        """One bearing's fact as a plain Python value, or None."""
        value = self._facts.get(name)
        if isinstance(value, Coded):
            return _plain(value.values[value.codes.item(row)])
        return _plain(value.item(row) if isinstance(value, np.ndarray) else value)

    def winner(self, name: str, row: int) -> Rule | None:
        """The rule that concluded a fact in a traced memory; None if it was given or is unknown."""
        return next((c.winners[name] for c in self.consultations[row] if name in c.winners), None)

    def run(self, stage_name: str) -> None:
        stage = self.rules.stages[stage_name]
        if self._traced:
            self._consult_each_row(stage)
        else:
            self._apply_to_columns(stage)

    def _unknown(self, name: str) -> Any:
        return _UNKNOWN[self.rules.facts[name].kind]

    def _consult_each_row(self, stage: Stage) -> None:
        # The last consultation keeps every fact, tested or not, so that any of them can be explained.
        wanted = self._facts if stage.name == STAGES[-1] else (*stage.inputs, *stage.concluding)
        names = [name for name in wanted if name in self._facts]
        results = []
        for row, earlier in enumerate(self.consultations):
            given = {name: value for name in names if (value := self.value(name, row)) is not None}
            results.append(consult(stage, given))
            earlier.append(results[-1])
        for name in stage.concluding:
            unknown = self._unknown(name)
            values = [result.facts.get(name, unknown) for result in results]
            self._facts[name] = Coded(values or [unknown], np.arange(self.count))
        for rule in dict.fromkeys(rule for result in results for rule in result.fired if rule.level):
            self.notes.append((rule, np.array([rule in result.fired for result in results])))

    def _apply_to_columns(self, stage: Stage) -> None:
        for name in (name for names in stage.rounds for name in names):
            given = self._facts.get(name)
            if given is not None and not isinstance(given, np.ndarray):
                continue
            outcomes = [self._unknown(name)]
            chosen = np.zeros(self.count, dtype=np.intp)
            for rule in reversed(stage.concluding[name]):
                if (mask := self._matches(rule)) is not False:
                    np.putmask(chosen, np.full(self.count, True) if mask is True else mask, len(outcomes))
                    outcomes.append(rule.then[name])
            concluded = Coded(outcomes, chosen)
            self._facts[name] = (
                concluded if given is None else np.where(_known(given), given, concluded.column)
            )
        for rule in stage.noting:
            if (mask := self._matches(rule)) is not False:
                self.notes.append((rule, np.full(self.count, True) if mask is True else np.asarray(mask)))

    def _matches(self, rule: Rule) -> Mask:
        result: Mask = True
        for condition in rule.when:
            mask = self._masks.get(condition)
            if mask is None:
                mask = self._masks[condition] = self._test(condition)
            if mask is False:
                return False
            if mask is not True:
                result = mask if result is True else result & mask
        return result

    def _test(self, condition: Condition) -> Mask:
        column = self._facts.get(condition.fact)
        if isinstance(column, Coded):
            holds = [condition.holds(_plain(value)) for value in column.values]
            return np.array(holds).take(column.codes) if any(holds) and not all(holds) else holds[0]
        if not isinstance(column, np.ndarray):
            return condition.holds(column)
        if isinstance(condition, Known):
            mask = _known(column) == condition.known
        elif isinstance(condition, Between):
            above = column >= condition.low if condition.low_included else column > condition.low
            mask = above & (column <= condition.high if condition.high_included else column < condition.high)
        else:
            mask = np.logical_or.reduce([column == value for value in condition.values])
        return mask if mask.any() else False
