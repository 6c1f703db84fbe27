"""Offer the unsaved cases that earlier wizards left behind."""

from collections.abc import Callable

from wizard.tui.desk import Desk
from wizard.tui.dialogs.simple import CANCEL, Confirm
from wizard.tui.faults import fault_message
from wizard.tui.memory.recovery import RecoveryFile, abandoned_files
from wizard.tui.session import Session

_MOST_SHOWN = 4


def offer_recovery(
    desk: Desk, adopt: Callable[[RecoveryFile], object], otherwise: Callable[[], object]
) -> None:
    """Offer one case at a time, until one is recovered. Cancel keeps them all for the next start."""
    files = abandoned_files()

    def offer_next() -> None:
        for file in files:
            try:
                offer(file, file.session())
                return
            except Exception as error:
                file.release()
                desk.tell(fault_message(error), is_fault=True)
        otherwise()

    def offer(file: RecoveryFile, session: Session) -> None:
        def recover() -> None:
            adopt(file)
            desk.open_case(session)

        def discard() -> None:
            file.discard()
            offer_next()

        def cancel() -> None:
            file.release()
            otherwise()

        acts = {"Recover": recover, "Discard": discard, CANCEL: cancel}
        desk.app.push_screen(Confirm("Recover an unsaved case?", _question(session), acts))

    offer_next()


def _question(session: Session) -> str:
    from wizard.model.cases.labels import label_of

    typed = [(key, value) for key, value in session.answers.items() if key not in ("title", "format")]
    shown = [
        f"  {label_of(key)}: {value}"[:52] for key, value in typed if isinstance(value, str | int | float)
    ]
    lines = [f"The wizard closed before “{session.title[:60]}” was saved.", "", *shown[:_MOST_SHOWN]]
    return "\n".join([*lines, "", "Cancel keeps it for the next start."])
