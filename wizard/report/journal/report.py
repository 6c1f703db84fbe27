"""The report of a journal bearing."""

from wizard.model.cases.journal import Case
from wizard.model.results.design import DesignResult
from wizard.report.design.report import design_report
from wizard.report.document import Document


def journal_report(case: Case, result: DesignResult) -> Document:
    return design_report(case, result, "Journal bearing report")
