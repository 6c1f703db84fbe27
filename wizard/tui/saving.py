"""Save the case and export its report."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from wizard.tui.desk import Desk
from wizard.tui.dialogs.files import FileDialog
from wizard.tui.dialogs.simple import Confirm
from wizard.tui.memory.recents import remember_case

if TYPE_CHECKING:
    from wizard.model.cases.answers import AnyCase
    from wizard.model.results.common import Rationale

REPORT_SUFFIXES = (".html", ".md", ".pdf")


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

    def saved(path: Path) -> None:
        desk.tell(f"Saved {path}")
        remember_case(path, session.title)
        then()

    dialog = FileDialog(
        "Save the case",
        "Save",
        (".toml",),
        saved,
        act=session.save,
        suggestion=session.path or session.suggested_path(".toml"),
        may_replace=session.written,
    )
    desk.app.push_screen(dialog)


def export_report(desk: Desk, case: "AnyCase", result: "Rationale") -> None:
    def write(path: Path) -> None:
        from wizard.report.export import write_report

        for warning in write_report(case, result, path):
            desk.app.notify(warning, severity="warning", markup=False)

    dialog = FileDialog(
        "Export the report",
        "Export",
        REPORT_SUFFIXES,
        lambda path: desk.tell(f"Report written to {path.resolve()}"),
        act=write,
        suggestion=desk.session.suggested_path(".html"),
        hint="The ending sets the format: .html, .md or .pdf.",
    )
    desk.app.push_screen(dialog)
