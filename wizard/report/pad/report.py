"""The report of an inclined pad bearing."""

from wizard.model.cases.pad import Case
from wizard.model.results.design import DesignResult
from wizard.report.design.report import design_report
from wizard.report.document import Document


def pad_report(case: Case, result: DesignResult) -> Document:
    return design_report(case, result, "Inclined pad bearing report")
