"""The commands that work on a case: select, check and report."""

from pathlib import Path
from typing import Any

import click

import wizard
from wizard.cli.idle_options import name_idle_top
from wizard.cli.options import TableOptions, case_argument, catalogue_options
from wizard.cli.output import EXIT_NOT_MET, json_option, print_aside
from wizard.cli.tables import Loaded, load

_top_option = click.option(
    "--top", default=5, type=click.IntRange(min=1), show_default=True, help="How many to list."
)
_details_option = click.option("--details", is_flag=True, help="Also print reasons and the calculation.")


def _print(loaded: Loaded, result: Any, details: bool, as_json: bool) -> int:
    if as_json:
        loaded.print_json(result)
    else:
        loaded.print_remarks(result)
        from wizard.cli.text import print_result

        print_result(result, details=details)
    return 0 if result.met else EXIT_NOT_MET


@click.command()
@case_argument
@_top_option
@catalogue_options
@_details_option
@json_option
def select(case_file: Path, top: int, given: TableOptions, details: bool, as_json: bool) -> int:
    """Rank the bearings that suit a case."""
    loaded = load(case_file, given)
    result = wizard.select(loaded.case, top=top, catalogue=loaded.catalogue)
    name_idle_top(result)
    return _print(loaded, result, details, as_json)


@click.command()
@case_argument
@click.argument("designation", nargs=-1)
@catalogue_options
@_details_option
@json_option
def check(
    case_file: Path,
    designation: tuple[str, ...],
    given: TableOptions,
    details: bool,
    as_json: bool,
) -> int:
    """Check one bearing: the DESIGNATION, or the case's own [bearing]."""
    loaded = load(case_file, given)
    result = wizard.check(loaded.case, " ".join(designation) or None, catalogue=loaded.catalogue)
    return _print(loaded, result, details, as_json)


@click.command()
@case_argument
@click.argument("designation", nargs=-1)
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), help="A .html, .pdf or .md file."
)
@_top_option
@catalogue_options
def report(case_file: Path, designation: tuple[str, ...], output: Path, top: int, given: TableOptions) -> int:
    """Write the rationale of a selection, or of a check if a bearing is named here or in the case."""
    from wizard.kinds.registry import answer
    from wizard.report.export import write_report

    loaded = load(case_file, given)
    case, catalogue = loaded.case, loaded.catalogue
    if designation:
        result: Any = wizard.check(case, " ".join(designation), catalogue=catalogue)
    else:
        result = answer(case, top=top, catalogue=catalogue)
    name_idle_top(result)
    loaded.print_remarks()
    print_aside(write_report(case, result, output))
    click.echo(f"Wrote {output}" + ("" if result.met else ". It reports that the requirements are not met."))
    return 0 if result.met else EXIT_NOT_MET
