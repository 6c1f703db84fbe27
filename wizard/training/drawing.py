"""Draw a problem's numbers from a seed, and work out its answers."""

import math
import random
from dataclasses import dataclass, replace
from typing import TypeVar

from wizard.basics.errors import InputError, quoted, within
from wizard.model.results.rolling import Candidate, Selection
from wizard.training.choices import bearing_options, ratings_table, type_option
from wizard.training.expressions import evaluate, fill, number
from wizard.training.functions import FUNCTIONS
from wizard.training.lesson import Ask, Exercise, Lesson, Plot
from wizard.training.questions import RIGHT, SECOND_BEST, WRONG, DrawnQuestion, Judgement, Option, Slip
from wizard.training.scope import Scope

MAX_DRAWS = 40
MAX_ENGINE_RUNS_IN_ALL = 100
_PLOT_POINTS = 60
# A bearing this near a limit would be decided by the learner's rounding.
_TOO_CLOSE = 0.03

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Drawn:
    lesson: Lesson
    exercise: Exercise
    seed: int
    story: str
    table: list[list[str]]
    questions: list[DrawnQuestion]


@dataclass(frozen=True)
class WorkedExample:
    story: str
    table: list[list[str]]
    steps: list[str]


class _UnsuitableError(Exception):
    """These numbers make a poor question: draw again."""


def draw(lesson: Lesson, exercise: Exercise, seed: int) -> Drawn:
    chance = random.Random(f"{lesson.id}/{exercise.id}/{seed}")
    with within(f"{lesson.file}: exercise {quoted(exercise.id)}"):
        draws = engine_runs = 0
        while draws < MAX_DRAWS and engine_runs < MAX_ENGINE_RUNS_IN_ALL:
            scope = Scope(exercise, chance)
            try:
                if not scope.value(exercise.require):
                    raise _UnsuitableError("'require' does not hold")
                questions = [_question(ask, scope, chance) for ask in exercise.asks]
            except _UnsuitableError as error:
                cause, draws, engine_runs = str(error), draws + 1, engine_runs + scope.engine_runs
                continue
            with within("story"):
                story, table = scope.text(exercise.story), scope.table(exercise.table)
            return Drawn(lesson, exercise, seed, story, table, questions)
        raise InputError(f"no usable numbers in {draws} draws: {cause}.")


def _question(ask: Ask, scope: Scope, chance: random.Random) -> DrawnQuestion:
    question = DrawnQuestion(
        scope.text(ask.ask), [*map(scope.text, ask.hints)], [*map(scope.text, ask.solution)], unit=ask.unit
    )
    if ask.answer and not ask.options:
        return _numeric(ask, ask.answer, question, scope)
    if ask.by_hand:
        question = replace(question, by_hand=_key(scope.value(ask.by_hand)))
    if ask.bearings:
        checked = [_rolling(scope.check(scope.text(name)), Candidate) for name in ask.bearings]
        sizing = (c for each in checked for c in each.checks if c.name in ("life", "static_safety"))
        if any(abs((check.utilisation or 0) - 1) < _TOO_CLOSE for check in sizing):
            raise _UnsuitableError("a bearing is too near its limit")
        question = replace(question, table=ratings_table(checked))
        options = bearing_options(checked)
    elif ask.types:
        if not (selection := _rolling(scope.select(), Selection)).candidates:
            raise _UnsuitableError("no bearing fits the case")
        options = [type_option(selection, name) for name in ask.types]
        chance.shuffle(options)
    else:
        options = _listed_options(ask, scope)
        # Options named by numbers are a scale, and keep their order.
        if not all(key.isdigit() for key in ask.options):
            chance.shuffle(options)
    best = next((option for option in options if option.verdict.credit == RIGHT), None)
    if best is None:
        raise _UnsuitableError("the right answer is not among the options")
    return replace(question, options=options, solution=question.solution or [best.verdict.text])


def _rolling(result: object, expected: type[_Result]) -> _Result:
    if not isinstance(result, expected):
        raise InputError("'types' and 'bearings' need a case of one rolling bearing, with no 'kind'.")
    return result


def _key(value: object) -> str:
    return value if isinstance(value, str) else f"{number(value):g}"


def _numeric(ask: Ask, expression: str, question: DrawnQuestion, scope: Scope) -> DrawnQuestion:
    answer, tolerance = scope.number(expression), ask.tolerance / 100
    slips = [Slip(scope.number(value), scope.text(text)) for value, text in ask.slips.items()]
    if any(abs(slip.value - answer) <= 2 * tolerance * abs(answer) for slip in slips):
        raise _UnsuitableError("a slip gives the right answer")
    by_hand = scope.number(ask.by_hand) if ask.by_hand else None
    return replace(question, answer=answer, tolerance=tolerance, slips=slips, by_hand=by_hand)


def _listed_options(ask: Ask, scope: Scope) -> list[Option]:
    answer = _key(scope.value(ask.answer or ""))
    options = []
    for key, label in ask.options.items():
        scope.names["chosen"] = key
        is_defensible = scope.value(ask.second_best.get(key, "False"))
        credit = RIGHT if key == answer else SECOND_BEST if is_defensible else WRONG
        why = "" if credit == RIGHT else scope.text(ask.why.get(key, ask.wrong))
        options.append(Option(scope.text(label), Judgement(credit, why), key))
    return options


def worked_example(lesson: Lesson) -> WorkedExample:
    example = lesson.example
    with within(f"{lesson.file}: example"):
        scope = Scope(example, random.Random(lesson.id))
        if not scope.value(example.require):
            raise InputError("'require' does not hold.")
        steps = [*map(scope.text, example.steps)]
        return WorkedExample(scope.text(example.story), scope.table(example.table), steps)


def plot_point(plot: Plot, x: float) -> tuple[float, str]:
    """The height of the curve at x, and the line of text that reads it."""
    names = {"pi": math.pi, "x": x}
    names["y"] = y = number(evaluate(plot.y, names, FUNCTIONS))
    if plot.log and y <= 0:
        raise InputError(f"a log plot needs y above zero, and at x = {x:g} it is {y:g}.")
    return y, fill(plot.reading, lambda expression: evaluate(expression, names, FUNCTIONS))


def plot_curve(plot: Plot) -> tuple[list[float], list[float]]:
    span = plot.x.most - plot.x.least
    xs = [plot.x.least + span * point / _PLOT_POINTS for point in range(_PLOT_POINTS + 1)]
    return xs, [plot_point(plot, x)[0] for x in xs]
