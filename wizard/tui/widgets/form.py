"""A page of questions, with the buttons that leave it: a step of the wizard, or a row of a table."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, Vertical, VerticalScroll
from textual.widget import Widget
from textual.widgets import Button, Static

from wizard.basics.display import Units
from wizard.interview.questionnaire import Question, WizardStep
from wizard.tui.answer_scopes import CaseScope, RowScope
from wizard.tui.session import Session
from wizard.tui.widgets.field import Field


class Form(Vertical):
    def __init__(self, name: str, questions: Sequence[Question], scope: CaseScope) -> None:
        super().__init__(name=name)
        self.scope, self._questions = scope, questions
        self.fields: dict[str, Field] = {}
        self._make_fields()
        self._more = Button("More", action="screen.more", id="more", compact=True)

    @property
    def controls(self) -> list[Widget]:
        return [field.control for field in self.fields.values() if field.display]

    @property
    def _is_expanded(self) -> bool:
        return self.name in self.scope.session.expanded

    def _make_fields(self) -> None:
        """Make the fields that may be shown. Those behind More wait, since each is slow to mount."""
        answered = self.scope.answered
        self.fields = {
            question.key: self.fields.get(question.key) or Field(question, self.scope)
            for question in self._questions
            if question.key in self.fields
            or answered.is_shown(question, more=False)
            or (question.ask_when and (self._is_expanded or not question.more))
        }

    async def mount_wanted_fields(self) -> None:
        self._make_fields()
        page = self.query_one(VerticalScroll)
        first = sum(not isinstance(child, Field) for child in page.children)
        mounting = [
            page.mount(field, before=place if place < len(page.children) else None)
            for place, field in enumerate(self.fields.values(), first)
            if field.parent is None
        ]
        for one in mounting:
            await one

    def reveal(self, field: Field) -> None:
        """Scroll to a field. The first brings the step's introduction with it, where both fit."""
        page = self.query_one(VerticalScroll)
        if field.control is self.controls[0] and field.virtual_region.bottom <= page.size.height:
            page.scroll_home(immediate=True)
        else:
            field.scroll_visible(immediate=True)

    def show(self, units: Units, *, insist: bool) -> None:
        answered, more = self.scope.answered, self._is_expanded
        for field in self.fields.values():
            # A field that is being cleared must not vanish under the cursor.
            has_cursor = field.control is self.screen.focused
            field.display = field.is_mounted and (has_cursor or answered.is_shown(field.question, more=more))
            if field.display:
                field.show(answered, units, insist=insist)
        waiting = sum(
            answered.is_shown(question, more=True) and not answered.is_shown(question, more=False)
            for question in self._questions
        )
        self._more.display = waiting > 0
        self._more.label = "Fewer" if more else f"More ({waiting})"


class StepForm(Form):
    def __init__(self, step: WizardStep, session: Session) -> None:
        super().__init__(step.name, step.questions, CaseScope(session))
        self.step = step
        self._results = Button("Results", action="screen.results", id="results", compact=True)

    def compose(self) -> ComposeResult:
        with VerticalScroll(can_focus=False):
            yield Static(self.step.about, classes="step-about", markup=False)
            yield from self.fields.values()
        with HorizontalGroup(classes="buttons"):
            yield Button("‹ Back", action="screen.back", id="back", compact=True)
            yield self._more
            yield Button("Next ›", action="screen.next", id="next", compact=True)
            yield self._results

    def show(self, units: Units, *, insist: bool) -> None:
        super().show(units, insist=insist)
        self._results.set_class(self.scope.session.progress.case is not None, "ready")


class RowForm(Form):
    """One row of a table. It stands in the step's place, so that the side panel follows what is typed."""

    scope: RowScope

    def __init__(self, scope: RowScope) -> None:
        super().__init__(f"table {scope.table.key}", scope.table.columns, scope)

    def compose(self) -> ComposeResult:
        yield Static(self.scope.table.row_name(self.scope.index), classes="row-heading", markup=False)
        with VerticalScroll(can_focus=False):
            yield from self.fields.values()
        with HorizontalGroup(classes="buttons"):
            yield Button("Remove", action="screen.remove_row", compact=True)
            yield self._more
            yield Button("Done", action="screen.back", classes="ready", compact=True)
