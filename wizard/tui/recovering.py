"""Offer the unsaved cases that earlier wizards left behind."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from wizard.tui.faults import fault_message
from wizard.tui.memory.recovery import RecoveryFile, abandoned_files
from wizard.tui.pages.text import printable
from wizard.tui.screens.dialogs import Confirm
from wizard.tui.session import Session

if TYPE_CHECKING:
    from wizard.tui.app import WizardApp

_MOST_SHOWN = 4


def offer_recovery(app: "WizardApp", otherwise: Callable[[], object]) -> None:
    """One case at a time, until one is recovered. Cancel keeps them all for the next start."""
    _offer_next(app, abandoned_files(), otherwise)


def _offer_next(app: "WizardApp", files: Iterator[RecoveryFile], otherwise: Callable[[], object]) -> None:
    for file in files:
        try:
            session = file.session()
            question = _question(session)
            break
        except Exception as error:
            file.release()
            app.tell(fault_message(error), is_fault=True)
    else:
        otherwise()
        return

    def chosen(choice: str | None) -> None:
        if choice == "Recover":
            app.recovery = file
            app.open_case(session)
        elif choice == "Discard":
            file.discard()
            _offer_next(app, files, otherwise)
        else:
            file.release()
            otherwise()

    app.push_screen(Confirm("Recover an unsaved case?", question, ("Recover", "Discard")), chosen)


def _question(session: Session) -> str:
    from wizard.model.cases.labels import label_of

    typed = [(key, value) for key, value in session.answers.items() if key not in ("title", "format")]
    shown = [
        f"  {label_of(key)}: {value}"[:52] for key, value in typed if isinstance(value, str | int | float)
    ]
    lines = [f"The wizard closed before “{session.title[:60]}” was saved.", "", *shown[:_MOST_SHOWN]]
    return printable("\n".join([*lines, "", "Cancel keeps it for the next start."]))
