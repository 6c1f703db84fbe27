"""Start a case of another kind from the answers of this one."""

from wizard.basics.errors import InputError
from wizard.basics.fields import Quantity
from wizard.interview.progress import Progress
from wizard.interview.questionnaire import Question, questions_of
from wizard.model.cases.kinds import ROLLING
from wizard.tui.desk import Desk
from wizard.tui.saving import after_saving
from wizard.tui.session import Session


def carry_over(desk: Desk, kind: str) -> None:
    """Open the new case at its questions, so that what was carried is seen before anything rests on it."""
    progress = desk.session.progress
    carried = carried_answers(progress, kind)
    left = [q.label for key, q in progress.questions.items() if key in progress.typed and key not in carried]

    def start() -> None:
        desk.session = Session.unsaved(carried | ({} if kind == ROLLING else {"kind": kind}))
        desk.show_questions("")
        if left:
            desk.tell(f"Not carried over, since this kind does not ask it: {', '.join(left).lower()}.")

    after_saving(desk, start)


def carried_answers(progress: Progress, kind: str) -> dict[str, object]:
    theirs = questions_of(kind)
    return {
        key: typed
        for key, typed in progress.typed.items()
        if key in theirs and key in progress.questions and _takes(theirs[key], progress.questions[key], typed)
    }


def _takes(theirs: Question, ours: Question, typed: object) -> bool:
    """Whether the other kind's question can take the answer. A bare 1500 r/min must not become 1500 m/s."""
    dimensions = [q.reader.dimension if isinstance(q.reader, Quantity) else None for q in (theirs, ours)]
    if theirs.columns or not theirs.ask_when or dimensions[0] is not dimensions[1]:
        return False
    try:
        theirs.reader.read(typed)
    except InputError:
        return False
    return True
