"""Start a case of another kind from the answers of this one."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from wizard.basics.errors import InputError
from wizard.interview.progress import Progress
from wizard.interview.questionnaire import Question, questions_of
from wizard.model.cases.kinds import ROLLING
from wizard.tui.session import Session

if TYPE_CHECKING:
    from wizard.tui.app import WizardApp


def carry_over(app: "WizardApp", kind: str) -> None:
    """It opens at the questions, so that what was carried is seen before anything rests on it."""
    progress = app.session.progress
    carried = carried_answers(progress, kind)
    left = [q.label for key, q in progress.questions.items() if key in progress.typed and key not in carried]

    def start() -> None:
        app.session = Session.unsaved(carried | ({} if kind == ROLLING else {"kind": kind}))
        app.show_questions()
        if left:
            app.tell(f"Not carried over, since this kind does not ask it: {', '.join(left).lower()}.")

    app.after_saving(start)


def carried_answers(progress: Progress, kind: str) -> dict[str, Any]:
    theirs: Mapping[str, Question] = questions_of(kind)
    return {
        key: typed
        for key, typed in progress.typed.items()
        if key in theirs and key in progress.questions and _takes(theirs[key], progress.questions[key], typed)
    }


def _takes(theirs: Question, ours: Question, typed: Any) -> bool:
    """A bare 1500 r/min must not become 1500 m/s."""
    dimensions = [getattr(question.reader, "dimension", None) for question in (theirs, ours)]
    if theirs.columns or not theirs.ask_when or dimensions[0] is not dimensions[1]:
        return False
    try:
        theirs.reader.read(typed)
    except InputError:
        return False
    return True
