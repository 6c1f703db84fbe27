"""Save a report, in the format that the file's suffix names."""

from pathlib import Path
from typing import Any

from wizard.basics.display import METRIC, Units
from wizard.basics.errors import InputError
from wizard.basics.files import write_atomically
from wizard.kinds.registry import kind_of
from wizard.model.cases.answers import AnyCase
from wizard.model.results.common import Rationale
from wizard.model.results.design import DesignResult
from wizard.model.results.rolling import CheckResult, Selection
from wizard.model.results.shaft import ShaftCheck, ShaftSelection
from wizard.report.design import design_report
from wizard.report.document import Document, in_units
from wizard.report.html import to_html
from wizard.report.markdown import to_markdown
from wizard.report.pdf import to_pdf
from wizard.report.rolling.report import rolling_report


def write_report(case: AnyCase, result: Rationale, path: Path, units: Units = METRIC) -> list[str]:
    """Write the rationale of a result. Returns warnings for the user, such as a missing font."""
    return write_document(document_of(case, result, units), path)


def document_of(case: Any, result: Rationale, units: Units = METRIC) -> Document:
    """The report of a result, by its class."""
    match result:
        case Selection() | CheckResult():
            document = rolling_report(case, result)
        case ShaftSelection() | ShaftCheck():
            from wizard.report.shaft.report import shaft_report

            document = shaft_report(case, result)
        case DesignResult():
            document = design_report(case, result, kind_of(case).report_title)
        case _:
            raise TypeError(f"No report is written for a {type(result).__name__}.")
    return in_units(document, units) if units.is_inch else document


def write_document(document: Document, path: Path) -> list[str]:
    content: str | bytes
    warnings: list[str] = []
    match path.suffix.lower():
        case ".html" | ".htm":
            content = to_html(document)
        case ".md":
            content = to_markdown(document)
        case ".pdf":
            content, warnings = to_pdf(document)
        case _:
            raise InputError(f"{path}: not a report format. End the file's name with .html, .pdf or .md.")
    write_atomically(path, content)
    return warnings
