"""Results as text for a terminal."""

from wizard.model.results.common import Rationale
from wizard.model.results.design import DesignResult
from wizard.model.results.rolling import CheckResult, Selection
from wizard.model.results.shaft import ShaftCheck, ShaftSelection


def print_result(result: Rationale, *, details: bool) -> None:
    match result:
        case Selection() | CheckResult():
            from wizard.cli.text import rolling

            rolling.print_result(result, details=details)
        case ShaftSelection() | ShaftCheck():
            from wizard.cli.text import shaft

            shaft.print_result(result, details=details)
        case DesignResult():
            from wizard.cli.text import design

            design.print_result(result, details=details)
