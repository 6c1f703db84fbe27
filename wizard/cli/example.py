"""The built-in example cases."""

import click

from wizard.basics.files import read_toml
from wizard.cli.output import json_option, print_json, print_table
from wizard.model.files.examples import find_example, list_examples


@click.group()
def example() -> None:
    """List the built-in example cases, or print one to start from."""


@example.command("list")
@json_option
def list_(as_json: bool) -> None:
    """List the examples."""
    rows = [{"name": each.name, "title": each.title, "about": each.about} for each in list_examples()]
    if as_json:
        print_json(rows)
    else:
        print_table(["Name", "Title", "About"], [list(row.values()) for row in rows])


@example.command()
@click.argument("name")
@json_option
def show(name: str, as_json: bool) -> None:
    """Print an example's case file: `example show pump > pump.toml`."""
    path = find_example(name).path
    if as_json:
        print_json(read_toml(path))
    else:
        # ASCII survives redirection through any Windows code page.
        click.echo(path.read_text(encoding="utf-8").replace("°C", "C"), nl=False)
