"""The advice on which kind of bearing to use, and the way from one kind of case to another."""

from functools import partial
from typing import ClassVar

from textual.binding import Binding, BindingType

from wizard.basics.errors import InputError
from wizard.basics.fields import Quantity
from wizard.interview.progress import Progress
from wizard.interview.questionnaire import Question, questions_of
from wizard.kinds.which.api import WhichResult
from wizard.model.cases.kinds import ROLLING
from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import Picker
from wizard.tui.results.design import DesignResults
from wizard.tui.results.solved import SolvedDesign
from wizard.tui.saving import after_saving
from wizard.tui.session import Session


class WhichResults(DesignResults):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("k,enter", "size_it", "Size it", tooltip="Size one of these kinds, from the same answers")
    ]

    @property
    def _kinds_to_size(self) -> dict[str, str]:
        """Those that the wizard can go on to size, the best first."""
        names: dict[str, str] = {}
        result = self.current.result if self.current else None
        for kind in result.kinds if isinstance(result, WhichResult) else ():
            if kind.case_kind and not kind.ruled_out:
                names.setdefault(kind.case_kind, kind.name)
        return names

    def next_step(self, solved: SolvedDesign) -> str:
        advice = "This sizes nothing. Press k to size it, or another kind, from these answers."
        return advice if self._kinds_to_size else ""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return (action != "size_it" or bool(self._kinds_to_size)) and super().check_action(action, parameters)

    def action_size_it(self) -> None:
        kinds = self._kinds_to_size
        picker = Picker("Size which kind?", kinds, next(iter(kinds)), partial(carry_over, self.desk))
        self.app.push_screen(picker)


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
