"""Save the case, export its report, and offer the unsaved cases that earlier wizards left behind."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from wizard.tui.desk import Desk
from wizard.tui.dialogs.files import FileDialog
from wizard.tui.dialogs.simple import CANCEL, Confirm
from wizard.tui.lane import fault_message
from wizard.tui.memory import remember_case
from wizard.tui.recovery import RecoveryFile
from wizard.tui.session import Session

if TYPE_CHECKING:
    from wizard.model.cases.answers import AnyCase
    from wizard.model.results.common import Rationale

REPORT_SUFFIXES = (".html", ".md", ".pdf")
_MOST_SHOWN = 4  # answers of a case that is offered for recovery


class OfferToSave(Confirm):
    """Asked before unsaved answers are left behind."""


def after_saving(desk: Desk, then: Callable[[], object]) -> None:
    """Do something that ends this case, offering first to save its answers."""
    if desk.session.is_unsaved:
        question = "Your answers have not been saved. Save them first?"
        acts = {"Save": lambda: save_case(desk, then), "Discard": then}
        desk.app.push_screen(OfferToSave("Unsaved answers", question, acts))
    else:
        then()


def save_case(desk: Desk, then: Callable[[], object] = lambda: None) -> None:
    from wizard.model.cases.labels import label_of

    session = desk.session
    # A file that held a faulty answer could not be opened again.
    for key, cause in session.progress.faults.items():
        label = label_of(key, session.progress.kind)
        desk.tell(f"Not saved. First mend or clear this answer.\n{label}: {cause}", is_fault=True)
        desk.show_questions(key)
        return

    def save(path: Path) -> None:
        session.save(path)
        desk.tell(f"Saved {path}")
        remember_case(path, session.title)

    suggestion = session.path or session.suggested_path(".toml")
    dialog = FileDialog(
        "Save the case", "Save", (".toml",), save, lambda _: then(), suggestion, may_replace=session.written
    )
    desk.app.push_screen(dialog)


def export_report(desk: Desk, case: "AnyCase", result: "Rationale") -> None:
    def write(path: Path) -> str:
        from wizard.report.export import write_report

        for warning in write_report(case, result, path):
            desk.app.notify(warning, severity="warning", markup=False)
        return f"Report written to {path.resolve()}"

    suggestion, hint = desk.session.suggested_path(".html"), "The ending sets the format: .html, .md or .pdf."
    dialog = FileDialog(
        "Export the report", "Export", REPORT_SUFFIXES, write, desk.tell, suggestion, hint=hint
    )
    desk.app.push_screen(dialog)


def offer_recovery(desk: Desk, otherwise: Callable[[], object], files: Iterator[RecoveryFile]) -> None:
    """Offer one case at a time, until one is recovered. Cancel keeps them all for the next start."""
    for file in files:
        try:
            session = file.session()
            question = _recovery_question(session)
            break
        except Exception as error:
            file.release()
            desk.tell(fault_message(error), is_fault=True)
    else:
        otherwise()
        return

    def recover() -> None:
        desk.recovery = file
        desk.open_case(session)

    def discard() -> None:
        file.discard()
        offer_recovery(desk, otherwise, files)

    def cancel() -> None:
        file.release()
        otherwise()

    acts = {"Recover": recover, "Discard": discard, CANCEL: cancel}
    desk.app.push_screen(Confirm("Recover an unsaved case?", question, acts))


def _recovery_question(session: Session) -> str:
    from wizard.model.cases.labels import label_of

    typed = [(key, value) for key, value in session.answers.items() if key not in ("title", "format")]
    shown = [
        f"  {label_of(key)}: {value}"[:52] for key, value in typed if isinstance(value, str | int | float)
    ]
    lines = [f"The wizard closed before “{session.title[:60]}” was saved.", "", *shown[:_MOST_SHOWN]]
    return "\n".join([*lines, "", "Cancel keeps it for the next start."])
