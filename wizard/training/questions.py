"""A question with its numbers drawn, the units that it may ask for, and the grading of an answer."""

from dataclasses import dataclass, field, replace

from wizard.basics import units
from wizard.basics.dimensions import BY_UNIT, dimension_in, in_multiple
from wizard.basics.errors import InputError
from wizard.basics.numerals import figure
from wizard.basics.units import Dimension, parse_quantity

RIGHT, SECOND_BEST, WRONG = 1.0, 0.7, 0.0
_NEAR = 0.1


_OWN = (
    replace(units.DURATION, refusals={}),
    in_multiple(units.MOMENT, "N·mm", 1e-3),
    in_multiple(units.COUNT, "million revolutions", 1e6),
    Dimension("mass", "g", "g or kg", {"g": 1, "kg": 1e3, "oz": 28.3495}),
    Dimension("stiffness", "N/µm", "N/µm or kN/mm", {"n/μm": 1, "n/um": 1, "kn/mm": 1, "n/mm": 1e-3}),
    Dimension("speed factor", "mm/min", "mm/min", {"mm/min": 1, "mmr/min": 1, "mmrpm": 1, "m/min": 1e3}),
)
ANSWER_UNITS = BY_UNIT | {each.unit: each for each in (*map(dimension_in, ("kN", "µm", "W", "kW")), *_OWN)}


@dataclass(frozen=True)
class Judgement:
    """The credit that an answer earns, and what the learner is told."""

    credit: float
    text: str


@dataclass(frozen=True)
class Option:
    label: str
    verdict: Judgement
    key: str = ""


@dataclass(frozen=True)
class Slip:
    value: float
    text: str


@dataclass(frozen=True)
class DrawnQuestion:
    """A question as it is put to the learner, with either options or a numeric answer."""

    prompt: str
    hints: list[str] = field(default_factory=list)
    solution: list[str] = field(default_factory=list)
    table: list[list[str]] = field(default_factory=list)
    options: list[Option] = field(default_factory=list)
    answer: float = 0
    unit: str = ""
    tolerance: float = 0.02
    slips: list[Slip] = field(default_factory=list)
    by_hand: float | str | None = None  # the number or option's key that the lesson's teaching leads to

    @property
    def answer_text(self) -> str:
        if self.options:
            return " or ".join(option.label for option in self.options if option.verdict.credit == RIGHT)
        return self.quantity(self.answer)

    def quantity(self, value: float) -> str:
        gap = "" if self.unit in ("", "°") else " "
        return f"{figure(value, 3 if self.tolerance >= 0.01 else 6)}{gap}{self.unit}"

    def matches(self, value: float, target: float) -> bool:
        return abs(value - target) <= self.tolerance * abs(target) + 1e-12


def grade(question: DrawnQuestion, reply: str) -> Judgement:
    """Judge a quantity, or an option's number from 1. A reply that cannot be read raises InputError."""
    if question.options:
        numbered = {str(place): option for place, option in enumerate(question.options, 1)}
        if reply not in numbered:
            raise InputError(f"Choose a number from 1 to {len(numbered)}.")
        return numbered[reply].verdict
    value = parse_quantity(reply, ANSWER_UNITS[question.unit])
    if question.matches(value, question.answer):
        return Judgement(RIGHT, question.answer_text)
    if slips := [slip for slip in question.slips if question.matches(value, slip.value)]:
        return Judgement(WRONG, min(slips, key=lambda slip: abs(slip.value - value)).text)
    return Judgement(WRONG, _general_slip(question, value))


def _general_slip(question: DrawnQuestion, value: float) -> str:
    answer = question.answer
    if any(question.matches(value, answer * factor) for factor in (1e-3, 1e3)):
        mixed = {"N": "kN for N", "kN": "N for kN", "µm": "mm for µm", "W": "kW for W", "kW": "W for kW"}
        cause = mixed.get(question.unit, "a unit such as kN for N or mm for m")
        return f"The digits are right, but 1000 times out: {cause}?"
    if any(question.matches(value, answer * factor) for factor in (1 / 60, 60)):
        return "That is 60 times out: look at your seconds, minutes and hours."
    if question.matches(-value, answer):
        return "The size is right, but not the sign."
    side = "high" if value > answer else "low"
    if abs(value - answer) <= _NEAR * abs(answer):
        return f"Close, but a little {side}. Keep four figures until the last step."
    return f"That is too {side}."
