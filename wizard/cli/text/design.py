"""Any `DesignResult` as text for a terminal."""

from wizard.cli.output import print_heading, print_table, print_text
from wizard.cli.text.rolling import print_assumptions, print_findings
from wizard.model.results.design import DesignResult


def print_result(result: DesignResult, *, details: bool) -> None:
    if result.title:
        print_text(result.title, bold=True)
    print_heading(result.verdict)
    if result.suggestions:
        print_heading("Each of these changes has been run, and passes")
        print_table(["", ""], [(s.text, s.designation) for s in result.suggestions])
    for table in result.tables:
        print_heading(table.title)
        print_table(table.headers, table.rows)
        if table.note:
            print_text(table.note)
    print_findings(result, result, details=details)
    if result.assumptions:
        print_assumptions(result, details=details)
