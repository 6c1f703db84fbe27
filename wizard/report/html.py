"""Write a document as one HTML file that needs nothing else."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from wizard.model.files.casefile import CASE_ELEMENT_ID
from wizard.report.document import Document


def to_html(document: Document) -> str:
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return templates.get_template("report.html").render(document=document, case_id=CASE_ELEMENT_ID)
