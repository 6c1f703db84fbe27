"""The questions of any kind of case: its steps, the keys that move through them, and the help beside them."""

from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.events import DescendantFocus
from textual.timer import Timer
from textual.widgets import Button, OptionList, Static

from wizard.basics.errors import InputError
from wizard.interview.questionnaire import WizardStep, wizard_steps
from wizard.kinds.rolling.type_screen import screen_types
from wizard.model.cases import rolling, shaft
from wizard.tui.desk import Desk
from wizard.tui.dialogs.files import TABLE_SUFFIXES, FileDialog
from wizard.tui.dialogs.simple import PageDialog
from wizard.tui.lane import after_next_frame
from wizard.tui.pages.question import question_page
from wizard.tui.pages.text import printable
from wizard.tui.pages.types import types_in_full
from wizard.tui.screens.base import WizardScreen
from wizard.tui.widgets.choices import MarkList
from wizard.tui.widgets.field import AnswerInput, Field, short_path
from wizard.tui.widgets.form_stack import FormStack
from wizard.tui.widgets.panels import HelpPanel, ShaftPanel, TypesPanel
from wizard.tui.widgets.row_list import RowList
from wizard.tui.widgets.strips import TabStrip

# "2 k" is on its way to "2 kN", so a fault is shown only once typing pauses.
_FAULT_DELAY_S = 0.8


class QuestionsScreen(WizardScreen[None]):
    AUTO_FOCUS = ""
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

    def __init__(self, desk: Desk, at_key: str = "") -> None:
        super().__init__(desk)
        self._session, self._at_key = desk.session, at_key
        self._steps = wizard_steps(self._session.progress.kind)
        self._forms = FormStack(self._steps, self._session, desk.units)
        self._forms.insists = bool(at_key)
        self._fault_timer: Timer | None = None

    def compose_body(self) -> ComposeResult:
        yield TabStrip()
        yield Static(classes="notice", markup=False)
        with Horizontal(id="body"):
            yield self._forms
            match self._session.progress.draft:
                case shaft.Draft():
                    yield ShaftPanel()
                case rolling.Draft():
                    yield TypesPanel()
        yield HelpPanel()

    async def on_mount(self) -> None:
        session = self._session
        here = (question.key for question in self._steps[session.step].questions)
        key = self._at_key or next((key for key in here if key in session.progress.faults), "")
        await self._go_to(key or session.step)

    async def _go_to(self, place: int | str) -> None:
        """Go to a step, or to a key's question. Past the last step are the results."""
        if place == len(self._steps):
            await self.action_results()
            return
        await (self._forms.go_to_key(place) if isinstance(place, str) else self._forms.go_to_step(place))
        for panel in self.query(TypesPanel):
            panel.start_afresh()
        self._show()

    @on(DescendantFocus)
    @on(RowList.Changed)
    def _show(self) -> None:
        if self._fault_timer:
            self._fault_timer.stop()
        if not self._forms.is_ready:
            return
        self._forms.show()
        labels = [f"{self._mark(step, n)} {step.title}" for n, step in enumerate(self._steps, 1)]
        self.query_one(TabStrip).show([*labels, "» Results"], self._session.step)
        self.show_title()
        if field := self._forms.field:
            about = self._steps[self._session.step].about
            self.query_one(HelpPanel).show(field.question, field.scope.answered, about)
            after_next_frame(field, lambda: self._forms.reveal(field))
        self._show_draft()

    def _show_draft(self) -> None:
        notice = self.query_one(".notice", Static)
        match draft := self._session.progress.draft:
            case shaft.Draft():
                self.query_one(ShaftPanel).show(draft, self.desk.units)
            case rolling.Draft(bearing=bearing):
                notice.display = bearing is not None
                if bearing:
                    name = printable(f" ({bearing.designation})" if bearing.designation else "")
                    notice.update(f"! This case checks its own bearing{name}.", layout=False)
                try:
                    self.query_one(TypesPanel).show(screen_types(draft), self.focused)
                except InputError as error:
                    self.desk.tell(str(error), is_fault=True)

    def _mark(self, step: WizardStep, number: int) -> str:
        progress = self._session.progress
        if any(question.key in progress.faults for question in step.questions):
            return "✗"
        return "✓" if any(progress.is_answered(question.key) for question in step.questions) else str(number)

    def on_field_edited(self, event: Field.Edited) -> None:
        if event.field is not self._forms.field or not event.field.is_at_fault:
            self._show()
            return
        if self._fault_timer:
            self._fault_timer.stop()
        self._fault_timer = self.set_timer(_FAULT_DELAY_S, self._show)

    def on_units_changed(self) -> None:
        self._forms.units = self.desk.units
        self._show()

    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if isinstance(event.option_list, RowList):
            await self._forms.choose_row(event.option_list)

    async def on_tab_strip_chosen(self, event: TabStrip.Chosen) -> None:
        await self._go_to(event.index)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Leave to a list and a button the keys that they need for themselves."""
        if action == "types":
            return bool(self.query(TypesPanel))
        if action == "move":
            by = 1 if parameters == (1,) else -1
            return not (isinstance(self.focused, MarkList) and self.focused.can_move(by))
        return action != "accept" or not isinstance(self.focused, Button)

    async def action_move(self, by: int) -> None:
        await self._forms.finish_typing()
        if not (isinstance(self.focused, RowList) and self.focused.move(by)):
            self._forms.move(by)
            self._show()

    async def action_tab(self) -> None:
        await self._forms.finish_typing()
        self._forms.show()
        self.focus_next()

    async def action_accept(self) -> None:
        await self._forms.finish_typing()
        field = self._forms.field
        if field and field.question.names_a_file:
            self._session.read_files_again()
        if isinstance(self.focused, RowList):
            await self._forms.choose_row(self.focused)
        elif field and field.is_at_fault:
            self._show()
        elif not self._forms.move_on():
            await self.action_next()

    async def action_back(self) -> None:
        await self._forms.finish_typing()
        if row := self._forms.row:
            self._forms.close_row(row.scope)
        elif self._session.step:
            await self._go_to(self._session.step - 1)
        else:
            self.dismiss()

    async def action_next(self) -> None:
        await self._forms.finish_typing()
        await self._go_to(self._session.step + 1)

    async def action_results(self) -> None:
        await self._forms.finish_typing()
        self._session.read_files_again()
        progress = self._session.progress
        if progress.case:
            self.desk.show_results()
        else:
            self._forms.insists = True
            await self._go_to(next(iter(progress.faults or progress.missing)))

    async def action_more(self) -> None:
        await self._forms.finish_typing()
        await self._forms.toggle_more()

    def action_remove_row(self) -> None:
        if row := self._forms.row:
            rows = self._forms.close_row(row.scope)
            if row.scope.row:
                rows.remove_row(row.scope.index)

    def action_browse(self) -> None:
        field = self._forms.field
        if field and field.question.names_a_file and isinstance(line := field.control, AnswerInput):

            def chosen(name: str) -> None:
                line.value = name

            self.app.push_screen(FileDialog(field.question.label, "Use", TABLE_SUFFIXES, short_path, chosen))

    def action_why(self) -> None:
        if field := self._forms.field:
            rules = None if self._forms.row else self._session.progress.job.rules
            page = question_page(field.question, field.scope.answered, rules)
            self.app.push_screen(PageDialog(f"Why is this asked? {field.question.label}", page))
        else:
            self.desk.tell("Move to a question first.")

    @on(TypesPanel.Clicked)
    def action_types(self) -> None:
        self.app.push_screen(PageDialog("Bearing types", types_in_full(self.query_one(TypesPanel).verdicts)))
