"""Prove a lesson over many seeds, before a learner meets a fault in it."""

from collections.abc import Iterable, Iterator

from wizard.basics.errors import InputError, quoted, within
from wizard.training.drawing import draw, plot_curve, plot_point, worked_example
from wizard.training.lesson import Lesson
from wizard.training.questions import RIGHT, WRONG, DrawnQuestion, grade


def lesson_faults(lesson: Lesson, seeds: Iterable[int]) -> list[str]:
    """The first fault of each exercise, and any in the plots and the example."""
    faults, seeds = [], list(seeds)
    try:
        for place, page in enumerate(lesson.pages, 1):
            if page.plot:
                with within(f"{lesson.file}: pages.{place}.plot"):
                    plot_curve(page.plot)
                    plot_point(page.plot, page.plot.start)
        worked_example(lesson)
    except InputError as error:
        faults.append(str(error))
    for exercise in lesson.exercises:
        for seed in seeds:
            try:
                for place, question in enumerate(draw(lesson, exercise, seed).questions, 1):
                    with within(f"{lesson.file}: exercise {quoted(exercise.id)}: question {place}"):
                        if fault := next(_question_faults(question), None):
                            raise InputError(fault)
            except InputError as error:
                faults.append(f"{error} (seed {seed})")
                break
    return faults


def _question_faults(question: DrawnQuestion) -> Iterator[str]:
    if question.options:
        if len({option.label for option in question.options}) < len(question.options):
            yield "two options read the same."
        for option in question.options:
            if option.verdict.credit != RIGHT and not option.verdict.text:
                yield f"{quoted(option.label)} gets no feedback: give 'why' or 'wrong'."
        right = [option.key for option in question.options if option.verdict.credit == RIGHT]
        if question.by_hand not in (None, *right):
            yield f"by hand it is {quoted(question.by_hand)}, but the answer is {quoted(right[0])}."
        return
    if grade(question, question.answer_text).credit != RIGHT:
        yield f"its own answer, {question.answer_text}, is not accepted: widen the tolerance."
    if isinstance(question.by_hand, float) and not question.matches(question.by_hand, question.answer):
        yield f"by hand it comes to {question.by_hand:.5g}, but the answer is {question.answer:.5g}."
    named = {slip.text for slip in question.slips}
    for slip in question.slips:
        verdict = grade(question, f"{slip.value:.6e} {question.unit}")
        if verdict.credit != WRONG or verdict.text not in named:
            yield f"the slip {quoted(slip.text)} is not recognised."
