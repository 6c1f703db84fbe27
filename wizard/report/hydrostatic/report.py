"""The report of a hydrostatic bearing."""

from wizard.model.cases.hydrostatic import Case
from wizard.model.results.design import DesignResult
from wizard.report.design.report import design_report
from wizard.report.document import Document


def hydrostatic_report(case: Case, result: DesignResult) -> Document:
    return design_report(case, result, "Hydrostatic bearing report")
