"""The list of lessons, with the learner's progress."""

from functools import partial
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList, Static

from wizard.basics.errors import InputError
from wizard.training.course import Course, load_course
from wizard.training.lesson import Lesson
from wizard.training.progress import MarkBook, latest_scores, standing, to_review
from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import Confirm
from wizard.tui.learn.base import LessonList
from wizard.tui.learn.pages import percent
from wizard.tui.learn.practice import PracticeScreen
from wizard.tui.learn.teaching import TeachingScreen
from wizard.tui.pages.text import MUTED, lines, plain, printable
from wizard.tui.screens.base import WizardScreen

_TITLE_WIDTH = 40


class LearnScreen(WizardScreen[None]):
    """Lists the lessons, and opens `lesson` or the review if asked. A `seed` fixes the exercises' numbers."""

    DEFAULT_CSS = """
    LearnScreen {
        & #where { height: auto; padding: 0 1; background: $surface; }
        & OptionList { height: 1fr; padding: 0 1; background: $background; }
        & OptionList:focus { background-tint: transparent; }
        & #lesson-about { height: 4; padding: 0 1; border-top: solid $panel-lighten-2; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("t", "teach", "Teaching"),
        Binding("r", "review", "Review"),
        Binding("x", "reset", "Reset lesson"),
        Binding("escape", "dismiss", "Back", key_display="Esc"),
    ]

    def __init__(
        self,
        desk: Desk,
        course: Course | None = None,
        *,
        lesson: Lesson | None = None,
        review: bool = False,
        seed: int | None = None,
    ) -> None:
        super().__init__(desk, "Learn")
        self._course, self._progress = course or load_course(), MarkBook()
        self._opens, self._opens_review, self._seed = lesson, review, seed

    def compose_body(self) -> ComposeResult:
        yield Static(id="where")
        yield LessonList(compact=True)
        yield Static(id="lesson-about")

    def on_mount(self) -> None:
        self._list(self._opens or self._first_unfinished())
        if self._opens_review:
            self.action_review()
        elif self._opens:
            self.action_open()

    @property
    def _lesson(self) -> Lesson:
        return self._course.lessons[self.query_one(OptionList).highlighted or 0]

    def _undone(self, lesson: Lesson) -> list[int]:
        done = latest_scores(self._progress.marks, lesson.id)
        return [place for place, exercise in enumerate(lesson.exercises) if exercise.id not in done]

    def _first_unfinished(self) -> Lesson:
        """The first lesson with exercises left, counting from the one last worked on."""
        lessons, last = self._course.lessons, max(self._progress.marks, key=lambda m: m.at, default=None)
        start = next((at for at, each in enumerate(lessons) if last and each.id == last.lesson), 0)
        return next(filter(self._undone, lessons[start:] + lessons[:start]), lessons[start])

    def _list(self, highlighted: Lesson, news: str = "") -> None:
        self._progress.reload()
        standings = [standing(self._progress.marks, lesson) for lesson in self._course.lessons]
        menu = self.query_one(OptionList)
        menu.clear_options()
        for place, each in enumerate(standings, 1):
            title = Content(printable(each.title)).truncate(_TITLE_WIDTH, ellipsis=True, pad=True)
            mark = "✓" if each.done == each.exercises else " "
            figures = f" {each.done:>2} of {each.exercises:<2} {percent(each.score):>5}"
            weak = f"  {len(each.weak)} to review" if each.weak else ""
            menu.add_option(Content.assemble(f"{mark} {place:>2}  ", title, figures, weak))
        menu.highlighted = self._course.lessons.index(highlighted)
        done, total = sum(each.done for each in standings), sum(each.exercises for each in standings)
        summary = f"{done} of {total} exercises done." if done else "Start at the top, or wherever you like."
        faults = "\n".join([*self._course.faults[:3], *self._progress.take_notices()[:3]])
        self.query_one("#where", Static).update(lines((f"{news} {summary}".strip(), ""), (faults, "yellow")))

    def on_option_list_option_highlighted(self) -> None:
        lesson = self._lesson
        undone = self._undone(lesson)
        action = "Enter starts the lesson."
        if not undone:
            action = "Enter practises its exercises again, with new numbers."
        elif len(undone) < len(lesson.exercises):
            action = f"Enter resumes at exercise {undone[0] + 1}."
        self.query_one("#lesson-about", Static).update(plain(f"{lesson.about}\n") + plain(action, MUTED))

    @on(OptionList.OptionSelected)
    def action_open(self) -> None:
        if len(self._undone(self._lesson)) == len(self._lesson.exercises):
            self.action_teach()
        else:
            self._practise(self._lesson)

    def action_teach(self) -> None:
        self.app.push_screen(TeachingScreen(self.desk, self._lesson), partial(self._practise, self._lesson))

    def _practise(self, lesson: Lesson, goes_on: bool | None = True) -> None:
        if goes_on:
            queue = [(lesson, exercise) for exercise in lesson.exercises]
            start = next(iter(self._undone(lesson)), 0)
            screen = PracticeScreen(self.desk, lesson.title, queue, self._progress, self._seed, start)
            self.app.push_screen(screen, partial(self._practised, lesson))

    def _practised(self, lesson: Lesson, reached_end: bool | None) -> None:
        if reached_end and not self._undone(lesson):
            score = percent(standing(self._progress.marks, lesson).score)
            self._list(self._first_unfinished(), f"Lesson finished with {score}.")
        else:
            self._list(lesson)

    def action_review(self) -> None:
        if queue := to_review(self._progress.marks, self._course.lessons):
            screen = PracticeScreen(self.desk, "Review", queue, self._progress, self._seed)
            self.app.push_screen(screen, lambda _: self._list(self._lesson))
        else:
            self._list(self._lesson, "Nothing to review: exercises that go badly come back here.")

    def action_reset(self) -> None:
        question = f"Forget your marks for “{self._lesson.title}”?"
        self.app.push_screen(Confirm("Reset lesson", question, {"Reset": self._reset}, is_risky=True))

    def _reset(self) -> None:
        try:
            self._progress.reset(self._lesson.id)
        except InputError as error:
            self.desk.tell(str(error), is_fault=True)
        self._list(self._lesson)
