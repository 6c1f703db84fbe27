"""The wizard's steps, for any kind of case."""

import asyncio
from pathlib import Path
from typing import ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Horizontal
from textual.timer import Timer
from textual.widget import Widget
from textual.widgets import Button, Static

from wizard.basics.errors import InputError
from wizard.interview.questionnaire import WizardStep, wizard_steps
from wizard.kinds.rolling.type_screen import screen_types
from wizard.model.cases.kinds import ROLLING
from wizard.tui.answer_scopes import RowScope
from wizard.tui.pages.question import question_page
from wizard.tui.pages.text import printable
from wizard.tui.pages.types import types_in_full
from wizard.tui.screens.base import WizardScreen
from wizard.tui.screens.dialogs import PageDialog
from wizard.tui.screens.file_dialog import TABLE_SUFFIXES, FileDialog
from wizard.tui.widgets.field import AnswerInput, Field, short_path
from wizard.tui.widgets.help_panel import HelpPanel
from wizard.tui.widgets.key_bar import KeyBar
from wizard.tui.widgets.mark_list import MarkList
from wizard.tui.widgets.row_list import RowList
from wizard.tui.widgets.shaft_panel import ShaftPanel
from wizard.tui.widgets.step_form import Form, RowForm, StepForm
from wizard.tui.widgets.tab_strip import TabStrip
from wizard.tui.widgets.title_bar import TitleBar
from wizard.tui.widgets.types_panel import TypesPanel

# "2 k" is on its way to "2 kN", so a fault is shown only once typing pauses.
_FAULT_DELAY_S = 0.8
_Form = TypeVar("_Form", bound=Form)


class QuestionsScreen(WizardScreen):
    AUTO_FOCUS = ""
    DEFAULT_CSS = "QuestionsScreen #forms { width: 1fr; }"
    # With priority, a key that moves the cursor acts before the keys typed after it are delivered.
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,pageup", "back", "Back", key_display="esc", priority=True),
        Binding("ctrl+n,pagedown", "next", "Next", key_display="^n", priority=True),
        Binding("ctrl+r", "results", "Results", priority=True),
        Binding("ctrl+o", "more", "More", priority=True, tooltip="More questions, or fewer"),
        Binding("ctrl+y", "why", "Why", priority=True, tooltip="Why is this asked?"),
        Binding("ctrl+t", "types", "Types", tooltip="Every type, with its reason"),
        Binding("ctrl+s", "app.save", "Save", tooltip="Save the case"),
        Binding("ctrl+f", "browse", show=False, priority=True),
        Binding("enter", "accept", show=False, priority=True),
        Binding("tab", "tab", show=False, priority=True),
        Binding("down", "move(1)", show=False, priority=True),
        Binding("up", "move(-1)", show=False, priority=True),
    ]

    def __init__(self, at_key: str = "") -> None:
        super().__init__()
        self._kind = self.app.session.progress.kind
        self._steps = wizard_steps(self._kind)
        self._at_key = at_key
        self._forms: dict[int, StepForm] = {}
        self._row: RowForm | None = None
        self._insists = bool(at_key)  # on the required answers, once results have been asked for
        self._fault_timer: Timer | None = None

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield TabStrip()
        yield Static(classes="notice", markup=False)
        with Horizontal(id="body"):
            yield Container(id="forms")
            if self._kind == ROLLING:
                yield TypesPanel()
            elif self._kind == "shaft":
                yield ShaftPanel()
        yield HelpPanel()
        yield KeyBar()

    async def on_mount(self) -> None:
        session = self.app.session
        here = (question.key for question in self._steps[session.step].questions)
        key = self._at_key or next((key for key in here if key in session.progress.faults), "")
        await (self._go_to_key(key) if key else self._go_to_step(session.step))

    @property
    def _step_form(self) -> StepForm:
        return self._forms[self.app.session.step]

    @property
    def _form(self) -> Form:
        return self._row or self._step_form

    @property
    def _field(self) -> Field | None:
        return next((field for field in self._form.fields.values() if field.control is self.focused), None)

    async def _go_to_step(self, index: int, key: str = "") -> None:
        if index in self._forms:
            await self._forms[index].mount_wanted_fields()
        else:
            self._forms[index] = await self._mount_form(StepForm(self._steps[index], self.app.session))
        self.app.session.step = index
        for panel in self.query(TypesPanel):
            panel.start_afresh()
        self._switch_to(None, key)

    async def _go_to_key(self, key: str) -> None:
        """To its question and, in a table, on to the row and the answer that are wanting."""
        progress = self.app.session.progress
        steps = (n for n, step in enumerate(self._steps) if any(q.key == key for q in step.questions))
        await self._go_to_step(next(steps, 0), key)
        for index, row in enumerate(progress.rows.get(key, ())):
            if wanting := next(iter(row.faults or row.missing), ""):
                await self._open_row(RowScope(self.app.session, progress.questions[key], index), wanting)
                break

    async def _mount_form(self, form: _Form) -> _Form:
        form.display = False
        await self.query_one("#forms").mount(form)
        return form

    def _switch_to(self, row: RowForm | None, key: str = "") -> None:
        """Show that row's form or, with None, the step's."""
        self.set_focus(None)
        closed, self._row = self._row, row
        for form in self.query(Form):
            form.display = form is self._form
        if closed:
            closed.remove()
        self._form.show(insist=self._insists)
        field = self._form.fields.get(key)
        self._focus(field.control if field and field.display else next(iter(self._form.controls), None))

    async def _open_row(self, scope: RowScope, key: str = "") -> None:
        self._switch_to(await self._mount_form(RowForm(scope)), key)

    async def _choose_row(self, rows: RowList) -> None:
        if (index := rows.take_choice()) is not None:
            await self._open_row(RowScope(self.app.session, rows.table, index))

    def _close_row(self, scope: RowScope) -> RowList:
        self._switch_to(None, scope.table.key)
        rows = self._step_form.fields[scope.table.key].query_one(RowList)
        rows.highlighted = scope.index
        return rows

    def _focus(self, control: Widget | None) -> None:
        self.set_focus(control, scroll_visible=False)
        self._show()

    def _show(self) -> None:
        if self._fault_timer:
            self._fault_timer.stop()
        session = self.app.session
        self._form.show(insist=self._insists)
        labels = [f"{self._mark(step, n)} {step.title}" for n, step in enumerate(self._steps, 1)]
        self.query_one(TabStrip).show([*labels, "» Results"], session.step)
        self.query_one(TitleBar).refresh()
        if field := self._field:
            self.query_one(HelpPanel).show(field.question, field.scope.answered, self._step_form.step.about)
            self.call_after_refresh(self._reveal, field)
        self._show_draft()

    def _show_draft(self) -> None:
        draft, notice = self.app.session.progress.draft, self.query_one(".notice", Static)
        bearing = draft.bearing if self._kind == ROLLING else None
        notice.display = bearing is not None
        if bearing:
            name = printable(f" ({bearing.designation})" if bearing.designation else "")
            notice.update(f"! This case checks its own bearing{name}.", layout=False)
        try:
            for types in self.query(TypesPanel):
                types.show(screen_types(draft), self.focused)
        except InputError as error:
            self.app.tell(str(error), is_fault=True)
        for shaft in self.query(ShaftPanel):
            shaft.show(draft)

    def _reveal(self, field: Field) -> None:
        if field is self._field:
            self._form.reveal(field)

    def _mark(self, step: WizardStep, number: int) -> str:
        progress = self.app.session.progress
        if any(question.key in progress.faults for question in step.questions):
            return "✗"
        return "✓" if any(progress.is_answered(question.key) for question in step.questions) else str(number)

    async def _finish_typing(self) -> None:
        """Wait until the focused control has taken in the keys already sent to it."""
        taken = asyncio.Event()
        if self._field and self._field.control.call_later(taken.set):
            await taken.wait()

    def _read_files_again(self) -> None:
        """A file may have been mended, or spoilt, since it was named."""
        progress = self.app.session.progress
        if any(
            question.names_a_file and progress.is_answered(key)
            for key, question in progress.questions.items()
        ):
            self.app.session.change({})

    def on_field_edited(self, event: Field.Edited) -> None:
        if event.field is not self._field or not event.field.is_at_fault:
            self._show()
            return
        if self._fault_timer:
            self._fault_timer.stop()
        self._fault_timer = self.set_timer(_FAULT_DELAY_S, self._show)

    def on_descendant_focus(self) -> None:
        if self.app.session.step in self._forms:
            self._show()

    def on_row_list_changed(self) -> None:
        self._show()

    async def on_row_list_chosen(self, event: RowList.Chosen) -> None:
        await self._choose_row(event.rows)

    async def on_tab_strip_chosen(self, event: TabStrip.Chosen) -> None:
        await (self._go_to_step(event.index) if event.index < len(self._steps) else self.action_results())

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """A list and a button need these keys for themselves."""
        if action == "types":
            return self._kind == ROLLING
        if action == "move":
            return not (
                isinstance(self.focused, MarkList) and self.focused.can_move(1 if parameters == (1,) else -1)
            )
        return action != "accept" or not isinstance(self.focused, Button)

    async def action_move(self, by: int) -> None:
        await self._finish_typing()
        if not (isinstance(self.focused, RowList) and self.focused.move(by)):
            self._move(by)

    def _move(self, by: int) -> None:
        self._form.show(insist=self._insists)
        if controls := self._form.controls:
            place = controls.index(self.focused) if self.focused in controls else len(controls)
            self._focus(controls[max(0, min(place + by, len(controls) - 1))])

    async def action_tab(self) -> None:
        await self._finish_typing()
        self._form.show(insist=self._insists)
        self.focus_next()

    async def action_accept(self) -> None:
        await self._finish_typing()
        field = self._field
        if field and field.question.names_a_file:
            self._read_files_again()
        if isinstance(self.focused, RowList):
            await self._choose_row(self.focused)
        elif field and field.is_at_fault:
            self._show()
        else:
            await self._move_on()

    async def _move_on(self) -> None:
        self._form.show(insist=self._insists)
        if self._form.controls[-1:] not in ([], [self.focused]):
            self._move(1)
        elif self._row is None:
            await self.action_next()
        else:
            scope = self._row.scope
            rows = self._close_row(scope)
            # Enter offers one more row, until a row is left empty.
            if scope.row and not scope.table.single:
                rows.highlighted = rows.row_count
            else:
                await self._move_on()

    async def action_back(self) -> None:
        await self._finish_typing()
        if self._row:
            self._close_row(self._row.scope)
        elif self.app.session.step:
            await self._go_to_step(self.app.session.step - 1)
        else:
            self.app.pop_screen()

    async def action_next(self) -> None:
        await self._finish_typing()
        following = self.app.session.step + 1
        await (self._go_to_step(following) if following < len(self._steps) else self.action_results())

    async def action_results(self) -> None:
        await self._finish_typing()
        self._read_files_again()
        progress = self.app.session.progress
        if progress.case:
            self.app.show_results()
        else:
            self._insists = True
            await self._go_to_key(next(iter(progress.faults or progress.missing)))

    async def action_more(self) -> None:
        await self._finish_typing()
        before = self._form.controls
        await self._form.toggle_more()
        self.set_focus(None)
        self._form.show(insist=self._insists)
        controls = self._form.controls
        self._focus(
            next((control for control in controls if control not in before), next(iter(controls), None))
        )

    def action_remove_row(self) -> None:
        if self._row:
            scope = self._row.scope
            rows = self._close_row(scope)
            if scope.row:
                rows.remove_row(scope.index)

    def action_browse(self) -> None:
        field = self._field
        if field and field.question.names_a_file and isinstance(line := field.control, AnswerInput):

            def chosen(path: Path | None) -> None:
                if path:
                    line.value = short_path(path)

            self.app.push_screen(FileDialog(field.question.label, "Use", TABLE_SUFFIXES), chosen)

    def action_why(self) -> None:
        if field := self._field:
            rules = None if self._row else self.app.session.progress.job.rules
            page = question_page(field.question, field.scope.answered, rules)
            self.app.push_screen(PageDialog(f"Why is this asked? {field.question.label}", page))
        else:
            self.app.tell("Move to a question first.")

    def show_units(self) -> None:
        self._show()

    def action_types(self) -> None:
        self.app.push_screen(PageDialog("Bearing types", types_in_full(self.query_one(TypesPanel).verdicts)))
