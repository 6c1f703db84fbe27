"""Save the case and export its report."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from wizard.model.cases.labels import label_of
from wizard.tui.memory.recents import remember_case
from wizard.tui.screens.dialogs import Confirm
from wizard.tui.screens.file_dialog import FileDialog
from wizard.tui.widgets.title_bar import TitleBar

if TYPE_CHECKING:
    from wizard.tui.app import WizardApp

REPORT_SUFFIXES = (".html", ".md", ".pdf")


def save_case(app: "WizardApp", then: Callable[[], object] = lambda: None) -> None:
    session = app.session
    # A file that held a faulty answer could not be opened again.
    for key, cause in session.progress.faults.items():
        app.tell(
            f"Not saved. First mend or clear this answer.\n{label_of(key, session.progress.kind)}: {cause}",
            is_fault=True,
        )
        app.show_questions(key)
        return

    def saved(path: Path | None) -> None:
        if path:
            app.tell(f"Saved {path}")
            remember_case(path, session.title)
            for screen in app.screen_stack:
                screen.query(TitleBar).refresh()
            then()

    dialog = FileDialog(
        "Save the case",
        "Save",
        (".toml",),
        session.save,
        suggestion=session.path or session.suggested_path(".toml"),
        may_replace=session.written,
    )
    app.push_screen(dialog, saved)


def offer_to_save(app: "WizardApp", then: Callable[[], object]) -> None:
    def chosen(choice: str | None) -> None:
        if choice == "Save":
            save_case(app, then)
        elif choice == "Discard":
            then()

    question = "Your answers have not been saved. Save them first?"
    app.push_screen(
        Confirm("Unsaved answers", question, ("Save", "Discard")).add_class("offer-to-save"), chosen
    )


def export_report(app: "WizardApp", case: Any, result: Any) -> None:
    def write(path: Path) -> None:
        from wizard.report.export import write_report

        for warning in write_report(case, result, path):
            app.notify(warning, severity="warning", markup=False)

    def written(path: Path | None) -> None:
        if path:
            app.tell(f"Report written to {path.resolve()}")

    dialog = FileDialog(
        "Export the report",
        "Export",
        REPORT_SUFFIXES,
        write,
        suggestion=app.session.suggested_path(".html"),
        hint="The ending sets the format: .html, .md or .pdf.",
    )
    app.push_screen(dialog, written)
