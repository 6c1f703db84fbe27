"""Coach mode: the user predicts the result before it is shown."""

from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from wizard.model.results.rolling import Selection
from wizard.training.coach import predictions
from wizard.training.questions import RIGHT, Judgement
from wizard.tui.desk import Desk
from wizard.tui.learn.base import CourseScreen, Options
from wizard.tui.learn.pages import verdict_line
from wizard.tui.pages.text import MUTED, lines, plain, spaced


class CoachScreen(CourseScreen[None]):
    """Asks for each prediction and marks it, then closes: at once, if there is nothing to predict."""

    DEFAULT_CSS = "CoachScreen #sheet Options { height: 1fr; min-height: 5; }"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "enter", "Go on", key_display="Enter"),
        Binding("escape", "dismiss", "Skip to the results", key_display="Esc"),
    ]

    def __init__(self, desk: Desk, result: Selection) -> None:
        super().__init__(desk, "Coach")
        self._questions = predictions(result)
        self._case = "; ".join(f"{given.label}: {given.text}" for given in result.inputs)
        self._verdicts: list[Judgement] = []
        self._place = 0

    def compose_under_text(self) -> ComposeResult:
        yield Options()

    def on_mount(self) -> None:
        self.call_later(self._ask)

    def _ask(self) -> None:
        if self._place == len(self._questions):
            self.dismiss()
            return
        question, options = self._questions[self._place], self.query_one(Options)
        self.write("#where", plain(f"Prediction {self._place + 1} of {len(self._questions)}"))
        self.write("#text", spaced([plain(self._case), plain(question.prompt, "bold")]))
        options.display = True
        options.show(question.options)
        self.set_focus(options)

    @on(Options.OptionSelected)
    def action_enter(self) -> None:
        if self._place == len(self._questions):
            return
        if len(self._verdicts) > self._place:
            self._place += 1
            self._ask()
            return
        question, options = self._questions[self._place], self.query_one(Options)
        if options.highlighted is None:
            return
        chosen = question.options[options.highlighted]
        self._verdicts.append(chosen.verdict)
        options.display = False
        self.set_focus(None)
        ending = "Enter goes on."
        if len(self._verdicts) == len(self._questions):
            right = sum(verdict.credit == RIGHT for verdict in self._verdicts)
            ending = f"{right} of {len(self._verdicts)} right. Enter shows the results."
        answer = "" if chosen.verdict.credit == RIGHT else f"The answer: {question.answer_text}"
        said = lines((question.prompt, "bold"), (f"You said: {chosen.label}", ""), (answer, ""))
        parts = [plain(self._case), said, verdict_line(chosen.verdict, wrong="✗ No."), plain(ending, MUTED)]
        self.write("#text", spaced(parts))
