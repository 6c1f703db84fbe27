"""The shape of a lesson file. docs/training.md describes each key."""

import keyword
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.model.bearing import TYPES
from wizard.training.expressions import expressions_in, parse
from wizard.training.questions import ANSWER_UNITS

LESSON_FORMAT = 1
MAX_CASE_LENGTH = 4000


def _expression(text: str) -> str:
    parse(text)
    return text


def _template(text: str) -> str:
    for expression in expressions_in(text):
        parse(expression)
    return text.strip()


def _table(rows: list[list[str]]) -> list[list[str]]:
    if any(not row or len(row) != len(rows[0]) for row in rows):
        raise InputError("every row needs as many cells as the first, which holds the headings.")
    return rows


def _unit(text: str) -> str:
    text = text.replace("μ", "µ")
    if text not in ANSWER_UNITS:
        raise InputError(f"{quoted(text)} is not one of: {', '.join(filter(None, ANSWER_UNITS))}.")
    return text


def _name(text: str) -> str:
    if not text.isidentifier() or keyword.iskeyword(text):
        raise InputError(f"{quoted(text)} cannot be a name: use letters, digits and _, like Fr or load_2.")
    return text


def _small(case: dict[str, Any]) -> dict[str, Any]:
    if len(repr(case)) > MAX_CASE_LENGTH:
        raise InputError(f"longer than the limit of {MAX_CASE_LENGTH} characters.")
    return case


def _bearing_type(text: str) -> str:
    if text not in TYPES:
        raise InputError(f"{quoted(text)} is not a bearing type.{did_you_mean(text, TYPES)}")
    return text


Id = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]{0,39}$")]
Line = Annotated[str, Field(min_length=1, max_length=300)]
Prose = Annotated[str, Field(max_length=4000)]
Expression = Annotated[str, AfterValidator(_expression)]
Template = Annotated[Prose, AfterValidator(_template)]
Templates = Annotated[list[Template], Field(max_length=12)]
Grid = Annotated[list[Templates], Field(max_length=30), AfterValidator(_table)]
BearingType = Annotated[str, AfterValidator(_bearing_type)]
Name = Annotated[str, AfterValidator(_name)]
Value = float | Line
Choices = Annotated[list[Value | dict[Name, Value]], Field(min_length=1, max_length=100)]


class LessonPart(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True, allow_inf_nan=False)


class DrawRange(LessonPart):
    least: float = Field(alias="from", ge=-1e12)
    most: float = Field(alias="to", le=1e12)
    step: float = Field(ge=1e-9)

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.most <= self.least:
            raise InputError("'to' must be more than 'from'.")
        return self

    @property
    def intervals(self) -> int:
        return int((self.most - self.least) / self.step + 1e-9)

    def at(self, place: int) -> float:
        return float(f"{self.least + place * self.step:.12g}")


class Plot(LessonPart):
    """`y` against x, with a marker that the learner moves."""

    x: DrawRange
    start: float
    y: Expression
    x_label: Line
    y_label: Line
    reading: Template
    log: bool = False


class Page(LessonPart):
    title: Line
    text: Prose
    sketch: Prose = ""
    types: list[BearingType] = Field([], max_length=6)
    table: Grid = []
    plot: Plot | None = None


class Problem(LessonPart):
    """A story with numbers: they are drawn and `let` is worked out in order, until `require` holds."""

    story: Template
    draw: dict[Name, DrawRange | Choices] = Field({}, max_length=30)
    case: Annotated[dict[str, Any], AfterValidator(_small)] = {}
    let: dict[Name, Expression] = Field({}, max_length=30)
    require: Expression = "True"
    table: Grid = []


class ExampleProblem(Problem):
    steps: Templates = Field(min_length=1)


class Ask(LessonPart):
    """One question: a number, one of `options`, one of `types`, or one of `bearings`."""

    ask: Template
    answer: Expression | None = None
    unit: Annotated[str, AfterValidator(_unit)] = ""
    tolerance: float = Field(2, gt=0, le=50)  # per cent
    by_hand: Expression | None = None
    slips: dict[Expression, Template] = Field({}, max_length=8)
    options: dict[str, Template] = Field({}, max_length=9)
    second_best: dict[str, Expression] = {}  # option -> when it earns part credit
    why: dict[str, Template] = {}
    wrong: Template = ""
    types: list[BearingType] = Field([], max_length=9)
    bearings: Templates = Field([], max_length=6)
    hints: Templates = Field(min_length=1)
    solution: Templates = []

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if sum(map(bool, (self.answer, self.types, self.bearings))) != 1:
            raise InputError("give exactly one of answer, types and bearings.")
        if self.answer and not self.solution:
            raise InputError("solution: missing. Give the steps of the worked solution.")
        if self.options and not self.answer:
            raise InputError("options need an answer.")
        if self.slips and (self.options or not self.answer):
            raise InputError("slips belong to a question whose answer is a number.")
        for key in (*self.why, *self.second_best):
            if key not in self.options:
                raise InputError(f"{quoted(key)} is not one of the options.{did_you_mean(key, self.options)}")
        return self


class Exercise(Problem, Ask):
    id: Id
    kind: Literal["calculate", "choose", "decode", "flaw", "selection"]
    then: list[Ask] = Field([], max_length=7)

    @property
    def asks(self) -> list[Ask]:
        return [self, *self.then]


class Lesson(LessonPart):
    format: int
    id: Id
    title: Line
    about: Line
    source: Line
    pages: list[Page] = Field(min_length=1, max_length=10)
    example: ExampleProblem
    exercises: list[Exercise] = Field(min_length=1, max_length=50)
    file: str  # set by the loader, for messages

    @model_validator(mode="after")
    def _ids_differ(self) -> Self:
        ids = [exercise.id for exercise in self.exercises]
        if twice := next((each for each in ids if ids.count(each) > 1), None):
            raise InputError(f"two exercises have the id {quoted(twice)}.")
        return self
