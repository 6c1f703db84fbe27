"""What the commands share: JSON, and tables that never read users' text as markup."""

import json
import os
import shutil
import sys
from collections.abc import Iterable, Sequence
from typing import Any

import click

from wizard.cli.layout import table_lines, wrap

EXIT_NOT_MET = 1
_PIPED_WIDTH = 110

json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")


def print_json(data: Any) -> None:
    """Strict JSON in ASCII, which survives any console encoding. Result records are converted."""
    click.echo(json.dumps(data, indent=2, allow_nan=False, default=lambda r: r.model_dump(mode="json")))


def print_either(data: Any, text: str, as_json: bool) -> None:
    if as_json:
        print_json(data)
    else:
        click.echo(text)


def print_aside(messages: Iterable[str]) -> None:
    for message in messages:
        click.echo(message, err=True)


def has_terminal() -> bool:
    """Whether a screen can be run. Textual draws on standard error."""
    return all(stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def page_width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else _PIPED_WIDTH


def print_text(text: str, *, bold: bool = False, indent: int = 0) -> None:
    for line in wrap(text, page_width() - indent):
        click.echo(" " * indent + (_styled(line, bold=True) if bold else line))


def print_heading(text: str) -> None:
    print_text(f"\n{text}", bold=True)


def _styled(line: str, **style: Any) -> str:
    return click.style(line, **style) if line and os.environ.get("TERM") != "dumb" else line


def print_table(headers: Sequence[str], rows: Iterable[Sequence[str]], *, right: Sequence[int] = ()) -> None:
    """Print a table, with the columns in `right` aligned right. Empty headers are not printed."""
    heading = [headers] if any(headers) else []
    for place, lines in enumerate(table_lines([*heading, *rows], page_width(), right)):
        text = "\n".join(lines)
        click.echo(_styled(text, underline=True) if place < len(heading) else text)
