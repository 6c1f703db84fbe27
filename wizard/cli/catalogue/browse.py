"""`catalogue list` and `catalogue show`."""

from typing import TYPE_CHECKING, Any

import click

from wizard.basics.errors import InputError, within
from wizard.cli.layout import table_lines
from wizard.cli.options import Command, TableOptions, catalogue_options
from wizard.cli.output import EXIT_NOT_MET, counted, json_option, print_json, print_table
from wizard.cli.tables import corrected_files, tell_aside

if TYPE_CHECKING:
    from wizard.model.bearing import Bearing
    from wizard.model.bearing_table import BearingTable

_UNLIMITED_WIDTH = 10_000
_SIZES = ("bore", "min_bore", "max_bore", "outside_diameter", "max_outside_diameter", "width", "max_width")
# What `show` gives beyond a bearing's record: field, label, unit, JSON name.
_DETAILS = (
    ("contact_angle", "Contact angle", "°", "contact_angle_deg"),
    *((name, f"Factor {name}", "", name) for name in ("f0", "e", "Y", "Y0", "Y1", "Y2", "kr", "A")),
    ("pressure_centre", "Pressure centre", "mm", "pressure_centre_mm"),
    ("chamfer", "Largest seat fillet", "mm", "chamfer_mm"),
    ("shaft_abutment", "Smallest shaft shoulder", "mm", "shaft_abutment_mm"),
    ("housing_abutment", "Largest housing shoulder", "mm", "housing_abutment_mm"),
)
_MAIN_FIGURES = (
    ("C", "Dynamic rating C", "N"),
    ("C0", "Static rating C0", "N"),
    ("Cu", "Fatigue load limit", "N"),
    ("reference_speed", "Reference speed", "r/min"),
    ("limiting_speed", "Limiting speed", "r/min"),
    ("mass", "Mass", "kg"),
)


def _source_options(command: Command) -> Command:
    table = click.option(
        "--table", "tables", multiple=True, metavar="NAME", help="Use this imported table alone."
    )
    return catalogue_options(table(command))


def _catalogue(given: TableOptions, tables: tuple[str, ...]) -> "BearingTable":
    from wizard.catalogue.store import active_catalogue

    files = corrected_files(given)
    catalogue = active_catalogue(files, only=tables or given.only)
    tell_aside(files)
    return catalogue


def _size_options(command: Command) -> Command:
    for name in reversed(_SIZES):
        command = click.option(f"--{name.replace('_', '-')}", metavar="MM")(command)
    return command


def _length(option: str, text: str) -> float:
    from wizard.basics.units import LENGTH, parse_quantity

    with within(f"--{option.replace('_', '-')}"):
        return parse_quantity(text, LENGTH)


@click.command("list")
@click.option(
    "--type", "types", multiple=True, metavar="TYPE", help="Such as deep_groove_ball. May be repeated."
)
@click.option("--series", multiple=True, metavar="SERIES", help="Such as 62 or 'NU 22'.")
@click.option(
    "--seal", "seals", multiple=True, metavar="SEAL", help="open, shield, low_friction_seal or contact_seal."
)
@click.option("--source", "sources", multiple=True, metavar="SOURCE", help="generic, published or imported.")
@click.option("--match", "text", default="", help="Part of the designation.")
@_size_options
@click.option("--size", metavar="dxDxB", help="What fits a measured size, such as 25x52x15 or '?x52x15'.")
@click.option("--tolerance", metavar="MM", help="How far --size may be out. Default: 0.5 mm.")
@click.option("--in-stock", is_flag=True, help="Imported rows with a stock above zero.")
@click.option("--linear", is_flag=True, help="List the imported linear bearings instead.")
@_source_options
@json_option
def list_bearings(
    given: TableOptions,
    tables: tuple[str, ...],
    size: str | None,
    tolerance: str | None,
    linear: bool,
    as_json: bool,
    **options: Any,
) -> int:
    """List bearings by type and size. Exit status 1 if none matches."""
    from wizard.catalogue import query
    from wizard.catalogue.records import bearing_record

    if linear:
        text = options.pop("text")
        if size or tolerance or any(options.values()):
            raise InputError("With --linear, the only filter is --match.")
        return _list_linear(given, tables, text, as_json)
    options |= {name: _length(name, options[name]) for name in _SIZES if options[name] is not None}
    found = query.filtered(_catalogue(given, tables), query.Filters(**options))
    if size is not None:
        within = query.MEASURING_TOLERANCE if tolerance is None else _length("tolerance", tolerance)
        found = query.fitting(found, *query.parse_size(size), within)
    elif tolerance is not None:
        raise InputError("--tolerance goes with --size.")
    if as_json:
        print_json([bearing_record(bearing) for bearing in found])
    elif len(found):
        _print_bearings(found)
    else:
        click.echo("No bearing matches.")
    return 0 if len(found) else EXIT_NOT_MET


def _list_linear(given: TableOptions, tables: tuple[str, ...], text: str, as_json: bool) -> int:
    from wizard.catalogue.linear_store import linear_parts
    from wizard.kinds.linear.result import part_record
    from wizard.kinds.linear.writing import part_size

    files = corrected_files(given, linear=True)
    parts = linear_parts(files, only=tables or given.only)
    parts = [part for part in parts if text.lower() in (part.designation or "").lower()]
    tell_aside(files, linear=True)
    if as_json:
        print_json([part_record(part) for part in parts])
    elif parts:
        rows = []
        for part in parts:
            C, C0 = (f"{(rating or 0) / 1000:g}" for rating in (part.dynamic_rating, part.static_rating))
            distance = f"{part.rating_distance:g}" if part.rating_distance else ""
            rows.append((part.designation or "", part_size(part), C, C0, distance, part.table or ""))
        print_table(("Designation", "Size", "C kN", "C0 kN", "Rated km", "Table"), rows, right=[2, 3, 4])
    else:
        click.echo("No linear bearing matches. None is built in: import a maker's table.")
    return 0 if parts else EXIT_NOT_MET


def _print_bearings(table: "BearingTable") -> None:
    def figures(values: Any, scale: float = 1) -> list[str]:
        return [f"{value / scale:.10g}" if value == value else "" for value in values.tolist()]

    columns = {"Designation": table.designation.tolist()}
    columns |= {f"{name} mm": figures(getattr(table, name)) for name in "dDB"}
    columns |= {f"{name} kN": figures(getattr(table, name), 1000) for name in ("C", "C0")}
    columns["Limit r/min"] = figures(table.limiting_speed)
    for title, values in (("Price", table.price), ("Stock", table.stock)):
        if any(cells := figures(values)):
            columns[title] = cells
    numbers = range(1, len(columns))
    marks = ["*" if "C" in names.split() else "" for names in table.estimated.tolist()]
    sources = zip(table.rating_source.tolist(), table.origin.tolist(), marks, strict=True)
    columns["Type"] = table.type.tolist()
    columns["Ratings"] = [
        f"{source}: {origin}{mark}" if source == "imported" else source for source, origin, mark in sources
    ]
    # One line a bearing however narrow the terminal, so that the list can be searched.
    lines = table_lines([list(columns), *zip(*columns.values(), strict=True)], _UNLIMITED_WIDTH, numbers)
    click.echo("\n".join(line for row in lines for line in row))
    note = " * The table gives no rating, so this one is an estimate." if any(marks) else ""
    click.echo(f"\n{counted(len(table), 'bearing')}.{note}")


@click.command()
@click.argument("designation", nargs=-1, required=True)
@_source_options
@json_option
def show(designation: tuple[str, ...], given: TableOptions, tables: tuple[str, ...], as_json: bool) -> None:
    """Show every figure of one bearing, and which are estimates."""
    from wizard.catalogue.designations.ordering import other_spellings
    from wizard.catalogue.lookup import find_bearing
    from wizard.catalogue.records import bearing_record

    found = find_bearing(" ".join(designation), _catalogue(given, tables))
    bearing = found.bearing
    order, remarks = found.ordering, found.remarks + found.caveats
    spellings = other_spellings(bearing)
    if as_json:
        details = {
            key: value if (value := getattr(bearing, name)) == value else None for name, _, _, key in _DETAILS
        }
        more = {"ordering_designation": order, "clearance": found.clearance, "other_spellings": spellings}
        print_json(bearing_record(bearing).model_dump(mode="json") | details | more | {"remarks": remarks})
        return
    closure = [("Closure", spellings)] if spellings else []
    print_table((), [("To order", order), *_describe(bearing), *closure])
    if remarks:
        click.echo("\n" + "\n".join(remarks))


def _describe(bearing: "Bearing") -> list[tuple[str, str]]:
    from wizard.basics.units import with_unit
    from wizard.model.type_names import type_name

    estimated = bearing.estimated.split()
    source = f"{bearing.rating_source}: {bearing.origin or 'all figures but d, D and B are estimates'}"
    bore = "tapered bore" if bearing.tapered_bore else ""
    variant = ", ".join(filter(None, (type_name(bearing.type), bearing.design, bearing.seal, bore)))
    size = f"{bearing.d:g} × {bearing.D:g} × {bearing.B:g} mm"
    size += " (B is an estimate)" if "B" in estimated else ""
    rows = [("Type", variant.replace("_", " ")), ("d × D × B", size), ("Ratings", source)]
    for name, label, unit, *_ in (*_MAIN_FIGURES, *_DETAILS):
        if (value := getattr(bearing, name)) == value and value:
            rows.append((label, with_unit(value, unit, 5) + (" (estimate)" if name in estimated else "")))
    trade = {"Price": bearing.price, "Stock": bearing.stock}
    return rows + [(label, f"{value:.10g}") for label, value in trade.items() if value == value]
