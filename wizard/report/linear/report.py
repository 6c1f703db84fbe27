"""The report of a `linear` case."""

from wizard.model.cases.answers import AnyCase
from wizard.model.results.design import DesignResult
from wizard.report.design.report import design_report
from wizard.report.document import Document


def linear_report(case: AnyCase, result: DesignResult) -> Document:
    return design_report(case, result, "Linear bearing report")
