"""The one result that the screen, the JSON and the report all read. Units are in the names."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, InstanceOf, PlainSerializer, computed_field

from wizard.basics.statements import joined, parts_of, statement

# Strict JSON has no NaN or Infinity: a figure that does not apply is null.
Figure = Annotated[float | None, AfterValidator(lambda v: v if v is not None and math.isfinite(v) else None)]
# Text that keeps the quantities in it, where it is a `Statement`. It is dumped as plain metric text.
Worded = Annotated[InstanceOf[str], PlainSerializer(str, return_type=str)]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Firing(Record):
    """A rule whose conditions held."""

    rule: str
    stage: str
    because: list[str]  # each condition, with the value that met it
    conclusion: str
    reason: str
    source: str
    lost_to: str | None = None  # the rule of higher priority, or "case" where the user gave the value


class Input(Record):
    key: str
    label: str
    text: Worded  # as understood
    typed: str  # as entered, where that reads differently


class Assumption(Record):
    key: str
    label: str
    value: Any
    text: Worded
    reason: str
    rule: str
    source: str


class Note(Record):
    """A warning, a piece of advice, or a mark against a candidate."""

    level: Literal["warning", "advice", "penalty"]
    topic: str
    text: str
    rule: str
    source: str
    points: float = 0
    caveat: str = ""  # a short sentence for the verdict, where the note decides or qualifies the outcome


def at_level(level: str, notes: Iterable[Note]) -> list[Note]:
    return [note for note in notes if note.level == level]


def in_sentence(label: str) -> str:
    """A label within a sentence: "life", but "pV" and "ηn/p" as they are."""
    return label[:1].lower() + label[1:] if label[1:2].islower() and label[:1].isascii() else label


def listed(items: Iterable[str]) -> str:
    """Items in a sentence: "a, b and c"."""
    *first, last = items
    return f"{', '.join(first)} and {last}" if first else last


class Check(Record):
    """One requirement, met or not. `warn` is a miss that does not rule the bearing out."""

    name: str
    label: str
    status: Literal["pass", "warn", "fail"]
    provided: Figure = None
    required: Figure = None
    unit: str = ""
    utilisation: Figure = None  # 1 is exactly at the limit
    text: Worded  # the comparison in words, with its figures
    source: str

    @computed_field  # type: ignore[prop-decorator]
    @property
    def passed(self) -> bool:
        return self.status != "fail"


def failures_of(checks: Iterable[Check]) -> str:
    """The failed checks in a phrase; empty where none fails."""
    return ", ".join(dict.fromkeys(in_sentence(check.label) for check in checks if not check.passed))


def caveats_of(notes: Iterable[Note]) -> list[str]:
    return list(dict.fromkeys(note.caveat for note in notes if note.caveat))


def with_caveats(outcome: str, notes: Iterable[Note], causes: Iterable[str] = ()) -> str:
    """An outcome, followed by the sentences that decide or qualify it."""
    return joined(". ", [outcome, joined(" ", [*causes, *caveats_of(notes)])])


def verdict_text(name: str, notes: Sequence[Note], checks: Sequence[Check] = ()) -> str:
    """The outcome, and whatever decides or qualifies it."""
    failures, caveats = failures_of(checks), caveats_of(notes)
    outcome = f"FAILS on {failures}" if failures else "passes"
    if caveats and not failures:
        outcome += ", with a caveat" if len(caveats) == 1 else ", with caveats"
    # A rule's refusal has no figures, and its label says little: the first sentence of its reason says why.
    refusals = (check.text for check in checks if not check.passed and check.required is None)
    return with_caveats(name + f": {outcome}", notes, dict.fromkeys(map(_first_sentence, refusals)))


def _first_sentence(text: str) -> str:
    first = f"{text.partition('. ')[0].rstrip('.')}."
    return text if first == text else first


class CalculationLine(Record):
    """One line of the calculation: formula, values put in, result."""

    topic: str
    label: str
    formula: str
    values: str
    result: str
    source: str
    note: str = ""  # says so when the line is an estimate or outside its range


class SpecItem(Record):
    """One line of the specification. `value` is for programs, `text` for people."""

    key: str
    topic: str
    label: str
    value: Figure | str | list[float] | list[str] = None
    text: Worded
    reason: str = ""
    rule: str = ""
    source: str
    estimate: bool = False

    @property
    def qualified(self) -> str:
        """Its text, which says so beside the number where it is an estimate."""
        if not self.estimate or "estimate" in self.text.lower():
            return self.text
        *start, end = parts_of(self.text)
        if isinstance(end, str) and end.endswith(")"):
            return statement([*start, end[:-1], "; estimate)"])
        return self.text + " (estimate)"


Line = TypeVar("Line", SpecItem, CalculationLine)


def by_topic(lines: Iterable[Line]) -> dict[str, list[Line]]:
    topics: dict[str, list[Line]] = {}
    for line in lines:
        topics.setdefault(line.topic, []).append(line)
    return topics


def under_topics(lines: Iterable[Line]) -> Iterator[tuple[str, Line]]:
    """The lines gathered by topic, for a table: each topic's name comes with its first line only."""
    for topic, group in by_topic(lines).items():
        yield from (("" if place else topic, line) for place, line in enumerate(group))


class Findings(Record):
    """What is found of one bearing, pair or design."""

    passed: bool
    checks: list[Check]
    notes: list[Note]
    specification: list[SpecItem]
    calculation: list[CalculationLine]
    trace: list[Firing]

    @property
    def failures(self) -> str:
        return failures_of(self.checks)


class Suggestion(Record):
    """A change to the case that has been run and lets a bearing pass."""

    text: Worded
    changes: dict[str, Any]  # case key -> new value; null clears the key
    designation: Worded


class Rationale(Record):
    """What a result rests on."""

    title: str
    inputs: list[Input]
    assumptions: list[Assumption]
    warnings: list[Note]  # about the case, whichever bearing is chosen
    case_trace: list[Firing]
    engine: str
    version: str
    fingerprint: str  # of the rules and knowledge that made this result
    rule_overlays: list[str]  # the names of the user's own rule files among them

    @property
    def met(self) -> bool:
        """Whether the bearing passes or, for a selection, whether any does."""
        return bool(getattr(self, "passed", None) or getattr(self, "candidates", None))
