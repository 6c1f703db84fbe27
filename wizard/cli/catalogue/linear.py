"""What `catalogue list` does with tables of linear bearings."""

from collections.abc import Sequence

import click

from wizard.catalogue.linear.store import linear_parts
from wizard.cli.output import print_json, print_table
from wizard.cli.tables import tell_aside
from wizard.kinds.linear.result import part_record
from wizard.kinds.linear.writing import part_size
from wizard.tables.corrections import TableFile


def list_linear(files: Sequence[TableFile], only: Sequence[str] | bool, text: str, as_json: bool) -> bool:
    """Whether any part is listed."""
    parts = [p for p in linear_parts(files, only=only) if text.lower() in (p.designation or "").lower()]
    tell_aside(files, linear=True)
    if as_json:
        print_json([part_record(part) for part in parts])
    elif parts:
        rows = [
            (
                part.designation or "",
                part_size(part),
                *(f"{(rating or 0) / 1000:g}" for rating in (part.dynamic_rating, part.static_rating)),
                f"{part.rating_distance:g}" if part.rating_distance else "",
                part.table or "",
            )
            for part in parts
        ]
        print_table(("Designation", "Size", "C kN", "C0 kN", "Rated km", "Table"), rows, right=[2, 3, 4])
    else:
        click.echo("No linear bearing matches. None is built in: import a maker's table.")
    return bool(parts)
