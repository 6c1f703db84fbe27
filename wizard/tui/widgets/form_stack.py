"""The forms of a case's steps, one in view at a time, and the cursor's way through them."""

import asyncio
from collections.abc import Sequence
from typing import TypeVar

from textual.containers import Container
from textual.widget import Widget

from wizard.basics.display import Units
from wizard.interview.questionnaire import WizardStep
from wizard.tui.answer_scopes import RowScope
from wizard.tui.session import Session
from wizard.tui.widgets.field import Field
from wizard.tui.widgets.form import Form, RowForm, StepForm
from wizard.tui.widgets.row_list import RowList

_Form = TypeVar("_Form", bound=Form)


class FormStack(Container):
    """A step's form is made when it is first reached. While a table's row is open, its form is in view."""

    def __init__(self, steps: Sequence[WizardStep], session: Session, units: Units) -> None:
        super().__init__()
        self._steps, self._session, self.units = steps, session, units
        self._forms: dict[int, StepForm] = {}
        self.row: RowForm | None = None
        self.insists = False  # on the required answers, once results have been asked for

    @property
    def is_ready(self) -> bool:
        return self._session.step in self._forms

    @property
    def form(self) -> Form:
        return self.row or self._forms[self._session.step]

    @property
    def field(self) -> Field | None:
        """The one under the cursor."""
        return next((f for f in self.form.fields.values() if f.control is self.screen.focused), None)

    def show(self) -> None:
        self.form.show(self.units, insist=self.insists)

    async def go_to_step(self, index: int, key: str = "") -> None:
        if index in self._forms:
            await self._forms[index].mount_wanted_fields()
        else:
            self._forms[index] = await self._mount_form(StepForm(self._steps[index], self._session))
        self._session.step = index
        self._switch_to(None, key)

    async def go_to_key(self, key: str) -> None:
        """Go to its question and, in a table, on to the row and the answer that are wanting."""
        progress = self._session.progress
        steps = (n for n, step in enumerate(self._steps) if any(q.key == key for q in step.questions))
        await self.go_to_step(next(steps, 0), key)
        for index, row in enumerate(progress.rows.get(key, ())):
            if wanting := next(iter(row.faults or row.missing), ""):
                await self._open_row(RowScope(self._session, progress.questions[key], index), wanting)
                break

    async def _mount_form(self, form: _Form) -> _Form:
        form.display = False
        await self.mount(form)
        return form

    def _switch_to(self, row: RowForm | None, key: str = "") -> None:
        """Show that row's form or, with None, the step's."""
        self.screen.set_focus(None)
        closed, self.row = self.row, row
        for form in self.query(Form):
            form.display = form is self.form
        if closed:
            closed.remove()
        self.show()
        field = self.form.fields.get(key)
        self._focus(field.control if field and field.display else next(iter(self.form.controls), None))

    def _focus(self, control: Widget | None) -> None:
        self.screen.set_focus(control, scroll_visible=False)
        self.show()

    async def _open_row(self, scope: RowScope, key: str = "") -> None:
        self._switch_to(await self._mount_form(RowForm(scope)), key)

    async def choose_row(self, rows: RowList) -> None:
        if (index := rows.take_choice()) is not None:
            await self._open_row(RowScope(self._session, rows.table, index))

    def close_row(self, scope: RowScope) -> RowList:
        self._switch_to(None, scope.table.key)
        rows = self.form.fields[scope.table.key].query_one(RowList)
        rows.highlighted = scope.index
        return rows

    def reveal(self, field: Field) -> None:
        if field is self.field:
            self.form.reveal(field)

    async def finish_typing(self) -> None:
        """Wait until the focused control has taken in the keys already sent to it."""
        taken = asyncio.Event()
        if self.field and self.field.control.call_later(taken.set):
            await taken.wait()

    def move(self, by: int) -> None:
        self.show()
        if controls := self.form.controls:
            focused = self.screen.focused
            place = controls.index(focused) if focused in controls else len(controls)
            self._focus(controls[max(0, min(place + by, len(controls) - 1))])

    def move_on(self) -> bool:
        """Go to the next question, or out of a finished row. False at the end of the step."""
        self.show()
        if self.form.controls[-1:] not in ([], [self.screen.focused]):
            self.move(1)
            return True
        if self.row is None:
            return False
        scope = self.row.scope
        rows = self.close_row(scope)
        # Enter offers one more row, until a row is left empty.
        if scope.row and not scope.table.single:
            rows.highlighted = rows.row_count
            return True
        return self.move_on()

    async def toggle_more(self) -> None:
        """Show or hide the form's further questions, and go to the first that appears."""
        before = self.form.controls
        self._session.expanded ^= {str(self.form.name)}
        with self.app.batch_update():
            await self.form.mount_wanted_fields()
        self.screen.set_focus(None)
        self.show()
        controls = self.form.controls
        self._focus(next((c for c in controls if c not in before), next(iter(controls), None)))
