"""One question: its wording, the control that answers it, and how the answer was understood."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalGroup
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static

from wizard.basics.display import Units
from wizard.basics.fields import Quantity, is_unanswered
from wizard.interview.progress import Answered
from wizard.interview.questionnaire import Question
from wizard.tui.answer_scopes import CaseScope
from wizard.tui.lane import after_next_frame
from wizard.tui.pages.text import printable
from wizard.tui.widgets.choices import MANY, ChoiceGrid, ChoiceRow, MarkList
from wizard.tui.widgets.line_input import LineInput
from wizard.tui.widgets.row_list import RowList

DONT_KNOW = "Don't know"


class AnswerInput(LineInput):
    """A typed answer. It reports each edit at once, where a message could arrive after the next key."""

    def __init__(self, typed: object, example: str, edited: Callable[[str], None]) -> None:
        typed = "; ".join(map(str, typed)) if isinstance(typed, list | tuple) else typed
        text = printable(f"{typed:.12g}" if isinstance(typed, float) else "" if typed is None else str(typed))
        self._reported, self._edited = text, edited
        super().__init__(text, placeholder=example and f"e.g. {example}", compact=True)

    def watch_value(self, value: str) -> None:
        if value != self._reported and self.is_mounted:
            self._reported = value
            self._edited(value)


def short_path(path: str | Path) -> str:
    return str(path).removeprefix(f"{Path.cwd()}{os.sep}")


class Field(VerticalGroup):
    @dataclass
    class Edited(Message):
        field: "Field"

    def __init__(self, question: Question, scope: CaseScope) -> None:
        super().__init__()
        self.question, self.scope = question, scope
        self.control = self._control()
        self._reading = Static(classes="reading")
        self._remark = Static(classes="remark")

    @property
    def is_at_fault(self) -> bool:
        return self.question.key in self.scope.answered.faults

    def _control(self) -> Widget:
        question = self.question
        if question.columns:
            return RowList(question, self.scope.session)
        typed = self.scope.answered.typed.get(question.key)
        if not question.choices:
            shown = short_path(typed) if typed and question.names_a_file else typed
            return AnswerInput(shown, question.example, self._answer)
        value = None if is_unanswered(typed) else question.reader.read(typed)
        if question.several:
            return MarkList(question.choices, value or (), self._answer)
        control = ChoiceGrid if len(question.choices) >= MANY else ChoiceRow
        return control(((None, DONT_KNOW), *question.choices), value, self._answer)

    def compose(self) -> ComposeResult:
        yield Static(self.question.text, classes="question", markup=False)
        if isinstance(self.control, AnswerInput):
            self.control.set_class(not isinstance(self.question.reader, Quantity), "long")
            yield HorizontalGroup(self.control, self._reading)
        else:
            yield self.control
        yield self._remark

    def _answer(self, value: object) -> None:
        if self.question.names_a_file and isinstance(value, str) and not is_unanswered(value):
            # In full, so that the file is still found if the case is saved in another folder.
            value = str(Path.cwd() / os.path.expanduser(value.strip().strip("\"'")))  # noqa: PTH111
        self.scope.answer(self.question.key, value)
        self._reading.update("")
        self.post_message(self.Edited(self))

    def on_resize(self) -> None:
        """Stay in view while growing with a fault, or with the choices."""
        if self.control.has_focus:
            after_next_frame(self, lambda: self.scroll_visible(immediate=True))

    def on_click(self) -> None:
        self.control.focus()

    def show(self, answered: Answered, units: Units, *, insist: bool) -> None:
        """Say how the answer was read. With `insist`, a missing one that is required counts as a fault."""
        key = self.question.key
        fault = answered.faults.get(key) or (answered.missing.get(key) if insist else None)
        remark = Content("")
        if fault:
            remark = Content.styled(printable(f"✗ {fault}"), "$error")
        elif answered.is_answered(key) and self.question.ask_when and not answered.applies(self.question):
            remark = Content.styled("! No longer asked; it counts until cleared.", "$warning")
        self._remark.display = bool(remark)
        if isinstance(self.control, RowList):
            self.control.show()
        reading = Content("") if fault else self._reading_of(answered, units)
        for line, text in ((self._remark, remark), (self._reading, reading)):
            if line.content != text:  # each update lays the screen out again
                line.update(text)

    def _reading_of(self, answered: Answered, units: Units) -> Content:
        key = self.question.key
        if not isinstance(self.control, AnswerInput):
            return Content("")
        if understood := answered.understood(key):
            is_quantity = isinstance(self.question.reader, Quantity)
            return Content.styled(f"✓ {units.both(understood)}" if is_quantity else "✓", "$success")
        if assumption := answered.assumption(key):
            is_needed = bool(self.question.needed) and not answered.is_optional(key)
            return Content.styled("" if is_needed else f"assumed: {units.text(assumption[0])}", "$text-muted")
        return Content.styled("optional" if answered.is_optional(key) else "", "$text-muted")
