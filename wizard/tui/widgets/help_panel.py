"""Why the question under the cursor is asked."""

from textual.content import Content
from textual.widgets import Static

from wizard.interview.progress import Answered
from wizard.interview.questionnaire import Question
from wizard.tui.widgets.choice_row import MANY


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
