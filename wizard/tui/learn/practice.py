"""The exercises: ask, grade, hint and save."""

import random
from collections.abc import Sequence
from typing import ClassVar

from rich.console import Group, RenderableType
from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Input, OptionList, Static

from wizard.basics.errors import InputError
from wizard.training.attempt import Attempt
from wizard.training.calculator import Calculator, is_a_sum
from wizard.training.drawing import draw
from wizard.training.lesson import Exercise, Lesson
from wizard.training.progress import WEAK_BELOW, MarkBook
from wizard.training.questions import SECOND_BEST, Judgement
from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import PageDialog
from wizard.tui.lane import fault_message
from wizard.tui.learn import pages
from wizard.tui.learn.base import AnswerField, CourseScreen, Options
from wizard.tui.learn.pages import plain
from wizard.tui.pages.text import MUTED, spaced

_SEEDS = 1_000_000


class PracticeScreen(CourseScreen[bool]):
    """Sets the queue's exercises in turn, and gives True after the last. A `seed` fixes the numbers."""

    AUTO_FOCUS = ""
    DEFAULT_CSS = """
    PracticeScreen AnswerField { max-width: 78; }
    PracticeScreen #feedback { margin-top: 1; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "enter", "Go on", key_display="Enter"),
        Binding("f4", "hint", "Hint", key_display="F4"),
        Binding("f5", "notes", "Notes", key_display="F5"),
        Binding("f6", "again", "New numbers", key_display="F6"),
        Binding("f7", "skip", "Skip", key_display="F7"),
        Binding("escape", "dismiss(False)", "Back", key_display="Esc"),
    ]

    def __init__(
        self,
        desk: Desk,
        heading: str,
        queue: Sequence[tuple[Lesson, Exercise]],
        progress: MarkBook,
        seed: int | None,
        start: int = 0,
    ) -> None:
        super().__init__(desk, heading)
        self._queue, self._progress, self._seed, self._place = queue, progress, seed, start
        self.attempt: Attempt | None = None
        self._verdict: Judgement | None = None
        self._calculator = Calculator()

    def compose_under_text(self) -> ComposeResult:
        yield Options()
        yield AnswerField(compact=True, max_length=200, select_on_focus=False)
        yield Static(id="feedback")

    def on_mount(self) -> None:
        self._start(self._seed)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "hint" or bool(self.attempt and not self.attempt.is_settled)

    def _start(self, seed: int | None) -> None:
        lesson, exercise = self._queue[self._place]
        try:
            self.attempt = Attempt(draw(lesson, exercise, random.randrange(_SEEDS) if seed is None else seed))
        except Exception as error:
            self.attempt = None
            self.query_one(Options).display = self.query_one(AnswerField).display = False
            self.write("#text", plain(fault_message(error), "red"))
            self.write("#feedback", plain("Enter goes on to the next exercise.", MUTED))
            self.set_focus(None)
        else:
            self._ask(self.attempt)

    def _ask(self, attempt: Attempt) -> None:
        drawn, question = attempt.drawn, attempt.question
        where = f"Exercise {self._place + 1} of {len(self._queue)}"
        if len(drawn.questions) > 1:
            where += f", part {attempt.place + 1} of {len(drawn.questions)}"
        if drawn.lesson.title != self.heading:
            where += f" · {drawn.lesson.title}"
        self.write("#where", plain(where))
        earlier = [plain(f"{q.prompt} {q.answer_text}", MUTED) for q in drawn.questions[: attempt.place]]
        asked = Group(*earlier, plain(question.prompt, "bold"))
        self.write(
            "#text",
            spaced([pages.prose(drawn.story), pages.table(drawn.table), pages.table(question.table), asked]),
        )
        field = self.query_one(AnswerField)
        field.value = ""
        field.placeholder = f"Answer in {question.unit}, or give a unit" if question.unit else "A number"
        field.placeholder += ". A sum is worked out: 2*3^2, then ans/60"
        self._verdict = None
        self._show(attempt)

    def _show(self, attempt: Attempt, remark: RenderableType | None = None) -> None:
        question, is_open = attempt.question, not attempt.is_settled
        options, field = self.query_one(Options), self.query_one(AnswerField)
        options.display, field.display = is_open and bool(question.options), is_open and not question.options
        options.show(question.options, attempt.wrong_replies)
        self.set_focus((options if question.options else field) if is_open else None, scroll_visible=False)
        parts = self._help(attempt, remark) if is_open else self._solution(attempt)
        self.write("#feedback", *parts)
        self.scroll_sheet(to_end=True)
        self.refresh_bindings()

    def _help(self, attempt: Attempt, remark: RenderableType | None) -> list[RenderableType]:
        hints = attempt.question.hints
        parts: list[RenderableType] = [
            plain(f"Hint {place}. ", "cyan") + plain(hint)
            for place, hint in enumerate(hints[: attempt.hints_shown], 1)
        ]
        if remark:
            parts.append(remark)
        elif self._verdict:
            parts.append(pages.verdict_line(self._verdict))
        if attempt.hints_shown == len(hints):
            parts.append(plain("F4 again shows the solution, for no marks.", MUTED))
        elif attempt.wrong_replies:
            parts.append(plain("Try again. F4 gives a hint, and F5 the lesson's notes.", MUTED))
        return parts

    def _solution(self, attempt: Attempt) -> list[RenderableType]:
        question, verdict = attempt.question, self._verdict
        if verdict and verdict.credit:
            lead = pages.verdict_line(Judgement(verdict.credit, verdict.text or question.answer_text))
        else:
            lead = plain(f"The answer: {question.answer_text}", "bold")
        if verdict and verdict.credit == SECOND_BEST:
            lead = Group(lead, plain(f"The best answer: {question.answer_text}", "bold"))
        working = [step for step in question.solution if not verdict or step != verdict.text]
        ending = "Enter goes to the next part."
        if attempt.is_finished:
            review = " It will come back for review." if attempt.score < WEAK_BELOW else ""
            saved = "saved" if self._progress.is_saved else "not saved"
            ending = f"Score {pages.percent(attempt.score)}, {saved}.{review} Enter goes on."
        return [lead, pages.steps(working), plain(""), plain(ending, MUTED)]

    @on(Input.Submitted)
    @on(OptionList.OptionSelected)
    def action_enter(self) -> None:
        attempt = self.attempt
        if attempt is None or attempt.is_finished:
            self.action_skip()
        elif attempt.is_settled:
            attempt.next_question()
            self._ask(attempt)
        elif attempt.question.options:
            if (chosen := self.query_one(Options).highlighted) is not None:
                self._reply(attempt, str(chosen + 1))
        elif reply := self.query_one(AnswerField).value.strip():
            self._reply(attempt, reply)

    def _reply(self, attempt: Attempt, reply: str) -> None:
        try:
            remark = self._mark_or_work_out(attempt, reply)
            self.query_one(AnswerField).select_all()
        except InputError as error:
            remark = plain(f"Not marked: {error}", "yellow")
        self._save_if_finished(attempt)
        self._show(attempt, remark)

    def _mark_or_work_out(self, attempt: Attempt, reply: str) -> RenderableType | None:
        try:
            self._verdict = attempt.answer(reply)
        except InputError:
            if not is_a_sum(reply):
                raise
            self.query_one(AnswerField).value = result = self._calculator.work_out(reply)
            return plain(f"{reply.lstrip('= ')} = {result}. Enter answers with it, or type another sum.")
        return None

    def _save_if_finished(self, attempt: Attempt) -> None:
        if attempt.is_finished:
            self._progress.record(attempt)
            for notice in self._progress.take_notices():
                self.desk.tell(notice, is_fault=True)

    def action_hint(self) -> None:
        if self.attempt and not self.attempt.is_settled:
            self.attempt.hint()
            self._save_if_finished(self.attempt)
            self._show(self.attempt)

    def action_notes(self) -> None:
        lesson = self._queue[self._place][0]
        self.app.push_screen(PageDialog(lesson.title, pages.notes(lesson)))

    def action_again(self) -> None:
        self._start(None)

    def action_skip(self) -> None:
        if self._place + 1 < len(self._queue):
            self._place += 1
            self._start(self._seed)
        elif self.is_active:
            self.dismiss(True)
