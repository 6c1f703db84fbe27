"""What a rule, a condition and a fact are."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import Literal

from wizard.basics.numerals import figure
from wizard.basics.spelling import misspelt_name

Value = float | bool | str

# A consultation goes through these in order. Formulas run between them and add the next one's facts.
STAGES = ("case", "types", "setup", "running", "review")
LEVELS = ("reject", "warning", "advice", "penalty")


@dataclass(frozen=True)
class Fact:
    """Something that a rule can test: a key of the case, a formula's figure, or other rules' conclusion."""

    name: str
    kind: Literal["number", "flag", "word"]
    stage: str  # the first stage at which it is known
    about: str = ""
    values: tuple[str, ...] = ()
    origin: Literal["given", "computed", "concluded"] = "computed"
    unit: str = ""  # of a number, such as "mm"; empty for a pure number
    field: str = ""  # of the result, where that holds the same figure
    overlay: str = ""  # the user's file that declares it

    @property
    def concluded(self) -> bool:
        """Whether a rule may conclude it. For a case key, that holds only where the user gave none."""
        return self.origin != "computed"

    @property
    def gloss(self) -> str:
        """A few words to put beside its value."""
        return ", ".join(filter(None, (self.about.removesuffix("."), self.unit)))


# Equal conditions are one object (see `syntax`), so they can be told apart by identity, which is quick.
@dataclass(frozen=True, eq=False)
class OneOf:
    fact: str
    values: tuple[str | bool, ...]

    def holds(self, value: Value | None) -> bool:
        return value in self.values

    def __str__(self) -> str:
        return f"{self.fact} is {' or '.join(map(spell, self.values))}"


@dataclass(frozen=True, eq=False)
class Between:
    fact: str
    low: float = -inf
    high: float = inf
    low_included: bool = True
    high_included: bool = True

    @property
    def start(self) -> tuple[float, bool]:
        """A cut just before a number (False) or just after it (True), so that ends compare as tuples."""
        return self.low, not self.low_included

    @property
    def end(self) -> tuple[float, bool]:
        return self.high, self.high_included

    def holds(self, value: Value | None) -> bool:
        if not isinstance(value, float):
            return False
        above = value >= self.low if self.low_included else value > self.low
        return above and (value <= self.high if self.high_included else value < self.high)

    def __str__(self) -> str:
        return self._words

    @cached_property
    def _words(self) -> str:
        if self.low == self.high:
            return f"{self.fact} = {spell(self.low)}"
        above = f"{'≥' if self.low_included else '>'} {spell(self.low)}" if self.low > -inf else ""
        below = f"{'≤' if self.high_included else '<'} {spell(self.high)}" if self.high < inf else ""
        return f"{self.fact} {' and '.join(part for part in (above, below) if part)}"


@dataclass(frozen=True, eq=False)
class Known:
    fact: str
    known: bool

    def holds(self, value: Value | None) -> bool:
        return (value is not None) == self.known

    def __str__(self) -> str:
        return f"{self.fact} is {'known' if self.known else 'not known'}"


Condition = OneOf | Between | Known


@dataclass(frozen=True, eq=False)
class Rule:
    """One judgement: it concludes facts, or raises a note at `level` whose text is its reason."""

    id: str
    file: str
    stage: str
    when: tuple[Condition, ...]
    reason: str
    source: str
    topic: str
    then: Mapping[str, Value] = field(default_factory=dict)
    level: str = ""
    points: float = 0  # taken from the candidate's score
    priority: int = 0
    applies_to: tuple[Condition, ...] = ()  # picks rows of the type chart
    caveat: str = ""  # the note's words for the verdict
    stated: tuple[Condition, ...] = ()  # of a ladder's row: `when`, with its upper bound

    def holds(self, facts: Mapping[str, Value | None]) -> bool:
        for condition in self.when:  # noqa: SIM110 - a generator would double a consultation's time
            if not condition.holds(facts.get(condition.fact)):
                return False
        return True

    @cached_property
    def conclusion(self) -> str:
        parts = [f"{name} = {spell(value)}" for name, value in self.then.items()]
        if self.level and self.level != "penalty":
            parts.append(self.level)
        if self.points:
            parts.append(f"{-self.points:+g} points")
        return ", ".join(parts)


@dataclass(frozen=True, eq=False)
class Table:
    """A decision table as it is written. `decision_tables` makes its rows into the rules in force."""

    title: str
    rows: tuple[Rule, ...]
    ladder: bool
    continued_by: str  # the id of the rule that takes over past a ladder's last row
    exceptions: bool  # its rows may overlap, and the later one wins


@dataclass(frozen=True, eq=False)
class Stage:
    """A stage's rules, and the order in which their conclusions can be settled."""

    name: str
    rules: tuple[Rule, ...]
    rounds: tuple[tuple[str, ...], ...]  # a fact's rules test only facts of earlier rounds
    concluding: Mapping[str, Sequence[Rule]]  # the winner first: by priority, then by place
    tested: tuple[str, ...]

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The facts that it tests and does not conclude."""
        return tuple(name for name in self.tested if name not in self.concluding)

    @cached_property
    def noting(self) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules if rule.level)

    def situation(self, given: Mapping[str, Value]) -> Hashable:
        """All that the rules can tell of the facts: of a number, only where it lies among their bounds."""
        return tuple(
            (bisect_left(bounds, value) + bisect_right(bounds, value), value == value)
            if isinstance(value := given.get(name), float)
            else value
            for name, bounds in self._bounds.items()
        )

    @cached_property
    def _bounds(self) -> dict[str, list[float]]:
        bounds: dict[str, set[float]] = {name: set() for name in (*self.inputs, *self.concluding)}
        for condition in {condition for rule in self.rules for condition in rule.when}:
            if isinstance(condition, Between):
                bounds[condition.fact] |= {condition.low, condition.high}
        return {name: sorted(numbers) for name, numbers in bounds.items()}


@dataclass(frozen=True, eq=False)
class RuleBase:
    """The facts and the rules in force for one kind of case."""

    kind: str
    facts: Mapping[str, Fact]
    rules: Mapping[str, Rule]
    stages: Mapping[str, Stage]
    fingerprint: str
    overlays: tuple[str, ...]  # the names of the user's files
    tables: tuple[Table, ...] = ()


def fact_hint(name: str, facts: Mapping[str, Fact]) -> str:
    """A sentence naming the fact meant by a misspelt name, or by the name of a result's field."""
    fields = {fact.field: fact.name for fact in facts.values() if fact.field}
    names = {field.rsplit("_", 1)[0]: fact for field, fact in fields.items()} | fields | {n: n for n in facts}
    meant = name if name in names else misspelt_name(name, names) or re.sub("_.{1,3}$", "", name)
    return f" Did you mean '{names[meant]}'?" if meant in names else ""


def spell(value: Value | None) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return figure(value, 4) if isinstance(value, float) else str(value or "none")
