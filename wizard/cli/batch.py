"""`batch`: select or audit every position of a list."""

import gc
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from wizard.cli.options import TableOptions, catalogue_options
from wizard.cli.output import EXIT_NOT_MET, json_option, print_json, print_text
from wizard.cli.tables import corrected_files, sentences, understood_of
from wizard.tables.corrections import IGNORE

if TYPE_CHECKING:
    from wizard.batch.outcome import Outcome
    from wizard.tables.reading import Table

_PROBLEMS_SHOWN = 20


@click.command()
@click.argument("table", type=Path)
@click.option(
    "-o", "--output", required=True, type=Path, metavar="FILE", help="A .csv, .xlsx or .jsonl file."
)
@catalogue_options
@click.option("--sheet", help="The workbook's sheet. Default: the one with the most case keys.")
@click.option(
    "--keep",
    multiple=True,
    metavar="HEADER",
    help="Carry this column through unread, as --column HEADER=ignore does.",
)
@click.option("--jobs", type=click.IntRange(1, 32), help="Processes to use. Default: one a core, up to 3.")
@json_option
def batch(
    table: Path,
    output: Path,
    given: TableOptions,
    sheet: str | None,
    keep: tuple[str, ...],
    jobs: int | None,
    as_json: bool,
) -> int:
    """Select a bearing for each row of a CSV or xlsx TABLE, or audit the one in its `designation` column."""
    from wizard.batch.positions import PLANT_LIST, read_plant_list
    from wizard.batch.running import CatalogueFiles, outcomes, terminated_as_interrupted
    from wizard.batch.writing import partial_path, require_writable, write_outcomes

    gc.set_threshold(50_000)  # `main` raised it for commands that end at once
    require_writable(output, [table, *given.files])
    kept = tuple(f"{table.name}:{header}={IGNORE}" for header in keep)
    given = given._replace(columns=(*given.columns, *kept))
    listed, *files = corrected_files(given, (table, PLANT_LIST), sheet=sheet)
    positions = read_plant_list(*listed)
    done: list[Outcome] = []
    total = len(positions.rows)
    with terminated_as_interrupted():
        try:
            with closing(outcomes(positions, CatalogueFiles(tuple(files), given.only), jobs)) as work:
                for outcome in work:
                    done.append(outcome)
                    if sys.stderr.isatty() and (len(done) % 10 == 0 or len(done) == total):
                        click.echo(f"\r{len(done)} of {total} positions", err=True, nl=len(done) == total)
            write_outcomes(output, positions, done)
        except KeyboardInterrupt:
            if done:
                write_outcomes(partial := partial_path(output), positions, done)
                told = f"\nStopped. The first {len(done)} of {total} positions are in {partial}."
                click.echo(told, err=True, nl=False)
            raise
    tables = [positions.understood, *understood_of(files)]
    summary = _summary(positions, done, output)
    if as_json:
        print_json(summary | {"tables": [each.record() for each in tables]})
    else:
        print_text("\n".join(sentences(tables)))
        _print_summary(summary)
    return EXIT_NOT_MET if summary["problems"] else 0


def _summary(positions: "Table", done: list["Outcome"], output: Path) -> dict[str, Any]:
    from wizard.batch.outcome import MET, STATUSES

    understood = positions.understood
    return {
        "output": str(output),
        "sheet": understood.sheet or None,
        "other_sheets": understood.other_sheets,
        "rows": len(done),
        "counts": {status: sum(outcome["status"] == status for outcome in done) for status in STATUSES},
        "with_warnings": sum(bool(outcome["warnings"]) for outcome in done),
        "columns": {column.header: column.field for column in understood.read},
        "carried_through": [column.header for column in understood.ignored],
        "passed_over": understood.passed_over,
        "problems": [
            {"line": row.line, "status": outcome["status"], "problem": outcome["problem"]}
            for row, outcome in zip(positions.rows, done, strict=True)
            if outcome["status"] not in MET
        ],
    }


def _print_summary(summary: dict[str, Any]) -> None:
    for problem in summary["problems"][:_PROBLEMS_SHOWN]:
        click.echo(f"Line {problem['line']}: {problem['status'].replace('_', ' ')}: {problem['problem']}")
    if (more := len(summary["problems"]) - _PROBLEMS_SHOWN) > 0:
        click.echo(f"And {more} more, which the file lists.")
    counts = summary["counts"] | {"with_warnings": summary["with_warnings"]}
    told = ", ".join(f"{name.replace('_', ' ')} {number}" for name, number in counts.items() if number)
    click.echo(f"Wrote {summary['output']}. Positions {summary['rows']}: {told}.")
