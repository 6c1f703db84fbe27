"""What the course's screens show. A lesson's text goes in as Text, so none of it is read as markup."""

import re

from rich.columns import Columns
from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.table import Table
from rich.text import Text

from wizard.model.type_names import type_name, type_sketch
from wizard.training.lesson import Lesson, Page
from wizard.training.questions import RIGHT, WRONG, Judgement
from wizard.tui.pages.text import HEADING, MUTED, grid, lines, printable, spaced

# Rich breaks lines at a no-break space too, so this holds a figure together until it is wrapped.
_GLUE = "\ue000"
_INSIDE_A_FIGURE = re.compile(r"(?<=\d) (?=\d{3}\b|(?:k?[NWm]|[mµ]m|[hKg]|r/min|MPa|m/s|°C)\b|%)")


def plain(text: str, style: str = "") -> Text:
    """Text whose figures stay on one line. It must be shown inside a `Sheet`."""
    return Text.assemble((_INSIDE_A_FIGURE.sub(_GLUE, printable(text)), style))


class Sheet:
    """Parts, one under another, in which no line ends inside a figure such as 176 000 h."""

    def __init__(self, *parts: RenderableType) -> None:
        self._parts = Group(*parts)

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        for segment in console.render(self._parts, options):
            yield segment._replace(text=segment.text.replace(_GLUE, " "))


def prose(text: str) -> Text:
    """A lesson's text, in which an indented line is a formula and stands out."""
    rows = text.strip("\n").split("\n")
    return Text("\n").join(plain(row, "bold" if row.startswith("  ") else "") for row in rows)


def table(rows: list[list[str]]) -> Table | None:
    if not rows:
        return None
    shown = Table(box=None, header_style=f"underline {MUTED}", pad_edge=False)
    for heading in rows[0]:
        shown.add_column(plain(heading), overflow="fold")
    for row in rows[1:]:
        shown.add_row(*map(plain, row))
    return shown


def teaching_page(page: Page) -> RenderableType:
    sketch = plain(page.sketch.strip("\n"), "cyan") if page.sketch else None
    sections = [lines((type_sketch(name), "cyan"), (type_name(name), "")) for name in page.types]
    gallery = Columns(sections, padding=(0, 3)) if sections else None
    return spaced([Group(plain(page.title, HEADING), prose(page.text)), sketch, gallery, table(page.table)])


def notes(lesson: Lesson) -> RenderableType:
    return Sheet(spaced([*map(teaching_page, lesson.pages), plain(f"Source: {lesson.source}", MUTED)]))


def steps(texts: list[str], *, numbered: bool = False) -> RenderableType:
    if len(texts) == 1 and not numbered:
        return plain(texts[0])
    return grid(((plain(f"{place}.", MUTED), plain(text)) for place, text in enumerate(texts, 1)), None)


def verdict_line(verdict: Judgement, *, wrong: str = "✗ Not yet.") -> RenderableType:
    label, colour = {RIGHT: ("✓ Right.", "green"), WRONG: (wrong, "red")}.get(
        verdict.credit, ("≈ Defensible.", "yellow")
    )
    return plain(label, f"bold {colour}") + plain(f" {verdict.text}")


def percent(score: float | None) -> str:
    return "" if score is None else f"{score * 100:.0f} %"
