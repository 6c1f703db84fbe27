"""Save a report, in the format that the file's suffix names."""

from importlib import import_module
from pathlib import Path

from wizard.basics.errors import InputError
from wizard.basics.files import write_atomically
from wizard.model.cases.answers import AnyCase
from wizard.model.results.common import Rationale
from wizard.report.document import Document
from wizard.report.html import to_html
from wizard.report.markdown import to_markdown
from wizard.report.pdf import to_pdf


def write_report(case: AnyCase, result: Rationale, path: Path) -> list[str]:
    """Write the rationale of a result. Returns warnings for the user, such as a missing font."""
    kind = case.kind_name
    build = getattr(import_module(f"wizard.report.{kind}.report"), f"{kind}_report")
    return write_document(build(case, result), path)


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
