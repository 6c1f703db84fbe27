"""`catalogue import`, `catalogue tables` and `catalogue remove`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from wizard.basics.errors import quoted, shortened
from wizard.cli.options import correction_options
from wizard.cli.output import counted, json_option, print_either, print_heading, print_json, print_table
from wizard.tables.corrections import Corrections, column_corrections

if TYPE_CHECKING:
    from wizard.catalogue.importing.preview import Preview


@click.command("import")
@click.argument("file", type=Path)
@click.option("--name", help="The table's name. Default: the file's. A table of that name is replaced.")
@correction_options
@click.option("--sheet", help="The workbook's sheet. Default: the one with the most known headers.")
@click.option("--dry-run", is_flag=True, help="Show what is understood, and keep nothing.")
@click.option("--skip-bad-rows", is_flag=True, help="Keep the good rows even if some are bad.")
@click.option("--linear", is_flag=True, help="They are linear bearings, though the headers do not show it.")
@json_option
def import_table(
    file: Path,
    name: str | None,
    columns: tuple[str, ...],
    sheet: str | None,
    decimal: str | None,
    dry_run: bool,
    skip_bad_rows: bool,
    linear: bool,
    as_json: bool,
) -> None:
    """Keep a CSV, TSV or xlsx table of bearings for later selections."""
    from wizard.catalogue.importing.rolling import preview_any

    preview = preview_any(file, Corrections(column_corrections(columns), sheet, decimal), linear=linear)
    name = preview.name if name is None else name.strip()
    replaces = preview.shelf.path(name).exists()
    if not as_json:
        _print_preview(preview, with_bad_rows=dry_run or skip_bad_rows)
    if not dry_run:
        preview.keep(name, skip_bad_rows=skip_bad_rows)
    if as_json:
        print_json({"name": name, "imported": not dry_run, "replaces": replaces} | _preview_json(preview))
    noun = "linear bearing" if preview.kind == "linear" else "bearing"
    rows = counted(len(preview.accepted(skip_bad_rows=skip_bad_rows)), noun)
    if not as_json:
        done = f"Nothing is kept. {rows} would be imported" if dry_run else f"Imported {rows}"
        click.echo(f"\n{done} as {quoted(name)}{', in place of the table of that name' if replaces else ''}.")


def _preview_json(preview: "Preview[Any]") -> dict[str, Any]:
    return preview.understood.record() | {
        "kind": preview.kind,
        "rows": len(preview.given),
        "bad_rows": [str(row) if preview.kind == "linear" else row._asdict() for row in preview.bad_rows],
        "problems": preview.problems,
        "warnings": preview.warnings,
    }


def _print_preview(preview: "Preview[Any]", *, with_bad_rows: bool) -> None:
    understood = preview.understood
    sheet = f" of sheet {quoted(understood.sheet)}" if understood.sheet else ""
    click.echo(f"Header on line {understood.header_line}{sheet}:")
    rows = []
    for c in understood.columns:
        if c.field or c.header:
            label = preview.schema.by_key[c.field].label if c.field else "ignored"
            unit = f"{c.unit} ({c.note})" if c.note else c.unit
            rows.append((c.key, shortened(c.header), c.field or "-", label, unit))
    print_table(("", "Column", "Field", "Read as", "Unit"), rows)
    bad_rows = preview.bad_rows if with_bad_rows else []
    for heading, lines in (("Warnings", preview.warnings), ("Bad rows", bad_rows)):
        if lines:
            print_heading(heading)
            click.echo("\n".join(f"  {line}" for line in lines))


@click.command()
@json_option
def tables(as_json: bool) -> None:
    """List the imported tables."""
    from wizard.catalogue.stored import LINEAR_SHELF, ROLLING_SHELF

    found = [(table, shelf.kind) for shelf in (ROLLING_SHELF, LINEAR_SHELF) for table in shelf.tables()]
    if as_json:
        print_json([table._asdict() | {"kind": kind} for table, kind in found])
    elif found:
        rows = [(t.name, str(t.rows), t.imported[:10], kind, t.problem or t.source) for t, kind in found]
        print_table(("Name", "Bearings", "Imported", "Kind", "From"), rows, right=[1])
    else:
        click.echo("No table is imported. Add one with: bearing-wizard catalogue import FILE")


@click.command()
@click.argument("name")
@click.option("--linear", is_flag=True, help="The linear table, where a rolling one has the same name.")
@json_option
def remove(name: str, linear: bool, as_json: bool) -> None:
    """Remove an imported table. The file that it came from is not touched."""
    from wizard.basics.files import remove_file
    from wizard.catalogue.stored import LINEAR_SHELF, ROLLING_SHELF

    linear = linear or (LINEAR_SHELF.path(name).exists() and not ROLLING_SHELF.path(name).exists())
    remove_file(LINEAR_SHELF.path(name) if linear else ROLLING_SHELF.existing(name))
    print_either({"removed": name}, f"Removed {quoted(name)}.", as_json)
