"""What the screens share, and are given in place of the application."""

from collections.abc import Callable
from dataclasses import dataclass, field

from textual.app import App
from textual.message import Message

from wizard.basics.display import Units
from wizard.tui.memory import remember_case
from wizard.tui.recovery import RecoveryFile
from wizard.tui.session import Session
from wizard.tui.sources import Sources


class UnitsChanged(Message, bubble=False):
    """Sent to every open screen and dialog, which reads the new units from the desk."""


@dataclass
class Desk:
    """The open case, the tables in use and the user's settings, with the ways to the case's two screens."""

    app: App[None]  # only as Textual's own, for dialogs and notices
    session: Session
    sources: Sources
    units: Units
    # Calls, not messages: a message would arrive after the keys that were typed ahead for the next screen.
    show_questions: Callable[[str], object]  # at this key or, with "", where they were left
    show_results: Callable[[], object]
    coach: bool = False  # ask for the user's own choice before showing a result
    recovery: RecoveryFile = field(default_factory=RecoveryFile)

    def open_case(self, session: Session) -> None:
        """Go to a complete case's results, or to any other's questions."""
        is_complete = session.progress.case is not None
        self.session = session
        if session.path:
            remember_case(session.path, session.title)
        if is_complete:
            self.show_results()
        else:
            self.show_questions("")

    def switch_coach(self) -> None:
        self.coach = not self.coach
        on = "Coach mode is on: before a rolling bearing's result, you predict it."
        self.tell(on if self.coach else "Coach mode is off.")

    def tell(self, message: str, *, is_fault: bool = False) -> None:
        self.app.notify(message, severity="error" if is_fault else "information", markup=False)
