"""The document that every writer reads. Its strings are text or statements, never markup."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, is_dataclass, replace
from datetime import UTC, date, datetime
from typing import Any, Literal

from wizard.basics.display import Units
from wizard.basics.errors import InputError, quoted

Tone = Literal["plain", "good", "caution", "bad"]


@dataclass(frozen=True)
class Text:
    """A line of text. The tone only colours it: the words must carry the meaning."""

    text: str
    strong: bool = False
    tone: Tone = "plain"
    note: str = ""  # smaller, on a line of its own
    cites: tuple[str, ...] = ()  # labels from `References`
    anchor: str = ""  # the label that leads here


def as_text(text: "str | Text") -> Text:
    return Text(text) if isinstance(text, str) else text


@dataclass(frozen=True)
class Column:
    heading: str
    width: float = 1  # in proportion to the others
    align: Literal["left", "center", "right"] = "left"


@dataclass(frozen=True)
class Row:
    cells: tuple[Text, ...]
    group: str = ""  # a heading that stands above this row and those that follow


def row(*cells: str | Text, group: str = "") -> Row:
    return Row(tuple(as_text(cell) for cell in cells), group)


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    head: bool = True
    small: bool = False
    form: bool = False  # tall rows, to be filled in with a pen
    kind: Literal["table"] = field(default="table", init=False)


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False
    kind: Literal["paragraph"] = field(default="paragraph", init=False)


def paragraph(text: str | Text, *, small: bool = False) -> Paragraph:
    return Paragraph(as_text(text), small)


@dataclass(frozen=True)
class Heading:
    text: str
    kind: Literal["heading"] = field(default="heading", init=False)


@dataclass(frozen=True)
class Banner:
    """The conclusion, in large type."""

    label: str
    headline: str
    lines: Sequence[str]
    tone: Tone
    kind: Literal["banner"] = field(default="banner", init=False)


@dataclass(frozen=True)
class Notice:
    """A boxed list that must not be missed."""

    title: str
    items: Sequence[Text]
    tone: Tone
    kind: Literal["notice"] = field(default="notice", init=False)


@dataclass(frozen=True)
class Figure:
    svg: str  # from `wizard.report.svg`, which escapes its text
    caption: str
    data: Table | None  # stands in for the picture in Markdown; None if the page already says it all
    kind: Literal["figure"] = field(default="figure", init=False)


@dataclass(frozen=True)
class SideBySide:
    """Stacks of blocks in equal columns, or one after another where there is no room."""

    stacks: Sequence[Sequence["Block"]]
    folded: bool = False  # the stacks are pieces of one table
    kind: Literal["side_by_side"] = field(default="side_by_side", init=False)


Block = Table | Paragraph | Heading | Banner | Notice | Figure | SideBySide


def folded(table: Table, parts: int) -> SideBySide:
    """A long, narrow table, set in several columns."""
    length = max(math.ceil(len(table.rows) / parts), 1)
    pieces = (table.rows[part * length : (part + 1) * length] for part in range(parts))
    return SideBySide([[replace(table, rows=rows)] if rows else [] for rows in pieces], folded=True)


def in_pairs(stacks: Sequence[Sequence[Block]]) -> list[Block]:
    """Stacks of blocks, two abreast."""
    return [SideBySide([*stacks[start : start + 2], []][:2]) for start in range(0, len(stacks), 2)]


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]
    new_page: bool = False
    keep_together: bool = False  # on one page, where it fits


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    date: date
    footer: str
    opening: Sequence[Block]  # under the title, before the numbered sections
    sections: Sequence[Section]
    case: str = ""  # TOML, for the HTML to carry


def report_date() -> date:
    """Today, or the day of SOURCE_DATE_EPOCH."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return date.today()
    try:
        return datetime.fromtimestamp(int(epoch), UTC).date()
    except (ValueError, OverflowError, OSError):
        raise InputError(
            f"SOURCE_DATE_EPOCH: {quoted(epoch)} is not a count of seconds since 1970."
        ) from None


def in_units(part: Any, units: Units) -> Any:
    """A document, or a part of one, with every statement in it written out in these units."""
    if isinstance(part, str):
        return units.text(part)
    if isinstance(part, list | tuple):
        return tuple(in_units(each, units) for each in part)
    if is_dataclass(part) and not isinstance(part, type):
        return replace(
            part, **{f.name: in_units(getattr(part, f.name), units) for f in fields(part) if f.init}
        )
    return part
