"""The report of a bush."""

from wizard.model.cases.bush import Case
from wizard.model.results.design import DesignResult
from wizard.report.design.report import design_report
from wizard.report.document import Document


def bush_report(case: Case, result: DesignResult) -> Document:
    return design_report(case, result, "Bush report")
