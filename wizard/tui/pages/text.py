"""Building blocks of a page. All text goes in as Text, so none of it is read as markup."""

import re
import textwrap
from collections.abc import Iterable

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

MUTED = "bright_black"
HEADING = "bold cyan"
TWO_COLUMNS_FROM = 110

Rows = Iterable[Iterable[RenderableType]]


def printable(text: str) -> str:
    """Blank out control characters, which would act on the terminal, and lone surrogates."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]", " ", text)


def whole_sentences(text: str, width: int, height: int, *, after: str = "") -> str:
    """As many sentences of a text as have room, following `after`."""
    sentences = re.split(r"(?<=[.?!]) (?=[A-Z])", text)
    while sentences and len(textwrap.wrap(" ".join([after, *sentences]), max(width, 1))) > height:
        sentences.pop()
    return " ".join(sentences)


def plain(text: str, style: str = "") -> Text:
    return Text.assemble((printable(text), style))


def lines(*parts: tuple[str, str]) -> Text:
    """Each text in its style on a line of its own, leaving out the empty ones."""
    return Text("\n").join(plain(text, style) for text, style in parts if text)


def grid(rows: Rows, *widths: int | None) -> Table:
    """Columns of the given widths (None fits the content), then one that takes the rest."""
    table = Table.grid(padding=(0, 1), expand=True)
    for width in widths:
        table.add_column(width=width, overflow="fold")
    table.add_column(ratio=1, overflow="fold")
    for row in rows:
        table.add_row(*(plain(cell) if isinstance(cell, str) else cell for cell in row))
    return table


def facts(rows: Iterable[tuple[str, str | Text]], label_width: int = 20) -> Table:
    return grid(((plain(label, MUTED), value) for label, value in rows if value), label_width)


def section(heading: str, *content: RenderableType, style: str = HEADING) -> Group:
    return Group(plain(heading, style), *content)


def spaced(parts: Iterable[RenderableType | None]) -> Group:
    """The parts that exist, with an empty line between them."""
    return Group(*[item for part in parts if part is not None for item in (Text(), part)][1:])


def side_by_side(*parts: RenderableType) -> Table:
    table = Table.grid(expand=True, padding=(0, 3))
    for _ in parts:
        table.add_column(ratio=1)
    table.add_row(*parts)
    return table


def listing(heading: str, rows: Rows, *widths: int | None, style: str = HEADING) -> Group | None:
    """A section that holds a grid, or nothing where there are no rows."""
    return section(heading, grid(listed, *widths), style=style) if (listed := list(rows)) else None


def bullets(heading: str, texts: Iterable[str]) -> Group | None:
    return listing(heading, (("•", text) for text in texts), 1)


def cited(reason: str, rule: str, source: str, *, lead: tuple[str, str] = ("", "")) -> Text:
    """A reason, with its rule and source under it. `lead` is a line above it, and that line's style."""
    return lines(lead, (reason, ""), (" · ".join(filter(None, (rule, source))), MUTED))
