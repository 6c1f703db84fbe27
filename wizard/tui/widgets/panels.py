"""What stands beside the questions: their help, and the types or the shaft as the answers leave them."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Static

from wizard.basics.display import METRIC, Units
from wizard.interview.progress import Answered
from wizard.interview.questionnaire import Question
from wizard.model.cases.shaft import Draft
from wizard.model.results.rolling import TypeVerdict
from wizard.tui.lane import fault_message
from wizard.tui.pages.text import printable
from wizard.tui.pages.types import is_in_running, types_in_brief
from wizard.tui.widgets.choices import MANY

_LAST_LINES = 3  # the reactions and the thrust, which stay in view when there are many loads


def _keys(question: Question, answered: Answered) -> str:
    if question.columns:
        return "Enter opens · Delete removes · ↓ moves on"
    if question.several:
        return "Space marks · Enter moves on"
    if question.choices:
        return f"← → {'or type to ' if len(question.choices) >= MANY else ''}choose · Enter moves on"
    if question.names_a_file:
        return "Type it, or Ctrl+F to browse · Enter moves on"
    is_needed = question.needed and answered.is_answered(question.key)
    may_be_empty = answered.is_optional(question.key) and not is_needed
    return f"Type it{', or leave it empty' if may_be_empty else ''} · Enter moves on"


class HelpPanel(Static):
    def show(self, question: Question, answered: Answered, otherwise: str = "") -> None:
        """Show the question's help or, where it has none, `otherwise`."""
        self.border_title = Content.assemble(
            question.label, (f" · {_keys(question, answered)} ", "not bold $text-muted")
        )
        text = Content(question.help or otherwise)
        if assumption := answered.assumption(question.key):
            value, rule = assumption
            text += Content.assemble(
                (f"\nIf you don't know: {value}. ", "$accent"), (rule.reason, "$text-muted")
            )
        self.update(text, layout=False)


def _left(verdicts: Sequence[TypeVerdict]) -> set[str]:
    return {verdict.type for verdict in verdicts if is_in_running(verdict)}


class TypesPanel(VerticalScroll, can_focus=False):
    class Clicked(Message):
        """The user wants every type, with its reason."""

    def __init__(self) -> None:
        super().__init__()
        self.verdicts: Sequence[TypeVerdict] = ()
        self._answering: object = None
        self._left_before: set[str] = set()  # before the present answer

    def compose(self) -> ComposeResult:
        yield Static()

    def start_afresh(self) -> None:
        """Nothing counts as just dropped out."""
        self.verdicts, self._answering = (), self

    def show(self, verdicts: Sequence[TypeVerdict], answering: object) -> None:
        """List the types. `answering` is the question under the cursor, and what it rules out comes first."""
        if answering is not self._answering:
            self._answering, self._left_before = answering, _left(self.verdicts or verdicts)
        if verdicts != self.verdicts:
            self.verdicts = verdicts
            self.border_title = f"{len(_left(verdicts))} of {len(verdicts)} types left"
            self.query_one(Static).update(types_in_brief(verdicts, self._left_before))
            self.scroll_home(immediate=True)

    def on_click(self) -> None:
        self.post_message(self.Clicked())


class ShaftPanel(Widget):
    BORDER_TITLE = "The shaft"

    _draft: Draft | None = None
    _units = METRIC

    def show(self, draft: Draft, units: Units) -> None:
        if draft is not self._draft or units != self._units:
            self._draft, self._units = draft, units
            self.refresh()

    def render(self) -> Content:
        from wizard.kinds.shaft.drawing import shaft_drawing

        if self._draft is None:
            return Content("")
        width, height = self.size
        try:
            lines = shaft_drawing(self._draft, width, self._units)
        except Exception as error:
            return Content(printable(f"Not drawn. {fault_message(error)}"))
        if len(lines) > height > 2 * _LAST_LINES:
            lines = [*lines[: height - _LAST_LINES - 1], "…", *lines[-_LAST_LINES:]]
        return Content("\n".join(map(printable, lines)))
