"""Bar charts: margins, friction by source, and a duty cycle's steps. Each bar has its figure beside it."""

from collections.abc import Iterator
from dataclasses import dataclass

from rich.console import Console, ConsoleOptions, RenderableType
from rich.table import Table
from rich.text import Text

from wizard.basics.display import Units
from wizard.model.results.common import Check, Findings
from wizard.model.results.rolling import Candidate
from wizard.tui.pages.text import MUTED, plain, section

_MOST_STEPS = 10
_SIGNS = {"pass": ("✓", "green"), "warn": ("!", "yellow"), "fail": ("✗", "red")}
_SOURCES = {"rolling": "Rolling", "sliding": "Sliding", "seal": "Its own seals", "drag": "Oil drag"}


@dataclass(frozen=True)
class Bar:
    """A bar as wide as its cell, filled to a share."""

    share: float
    colour: str = "cyan"

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Text]:
        cells = options.max_width
        filled = round(max(0.0, min(1.0, self.share)) * cells)
        yield Text.assemble(("■" * filled, self.colour), ("·" * (cells - filled), MUTED))


def _chart(rows: list[tuple[Text, Bar, str]]) -> Table:
    table = Table.grid(padding=(0, 1), expand=True)
    table.add_column(max_width=27, no_wrap=True)
    table.add_column(ratio=1)
    table.add_column(justify="right", no_wrap=True)
    for label, bar, text in rows:
        table.add_row(label, bar, plain(text))
    return table


def margin_text(check: Check) -> str:
    used = check.utilisation or 0
    if used >= 10:
        return "over 10 times"
    return f"{used - 1:.{int(used < 1.01)}%} over" if used > 1 else f"{1 - used:.0%} in hand"


def margins(bearing: Findings) -> RenderableType:
    checks = [check for check in bearing.checks if check.utilisation is not None or check.status != "pass"]
    rows = []
    for check in sorted(checks, key=lambda c: (c.status == "pass", c.unit == "mm", -(c.utilisation or 0))):
        sign, colour = _SIGNS[check.status]
        text = "see Checks" if check.utilisation is None else margin_text(check)
        rows.append(
            (plain(f"{sign} ", colour) + plain(check.label), Bar(check.utilisation or 0, colour), text)
        )
    return section("Margins: a full bar is at its limit", _chart(rows))


def friction_by_source(bearing: Candidate, units: Units) -> RenderableType | None:
    total = sum(bearing.friction_by_source_Nmm.values())
    if total <= 0:
        return None
    rows = [
        (
            plain(_SOURCES.get(name, name)),
            Bar(moment / total),
            f"{units.amount(moment, 'N·mm')} {moment / total:4.0%}",
        )
        for name, moment in bearing.friction_by_source_Nmm.items()
    ]
    return section(f"Friction by source: {units.amount(bearing.friction_Nmm, 'N·mm')} in all", _chart(rows))


def life_by_step(bearing: Candidate) -> RenderableType | None:
    if not bearing.duty:
        return None
    steps = sorted(bearing.duty, key=lambda step: -step.damage_share)
    shares = [(step.name, step.damage_share, step.time_share) for step in steps[:_MOST_STEPS]]
    if rest := steps[_MOST_STEPS:]:
        shares.append(
            (f"{len(rest)} more", sum(s.damage_share for s in rest), sum(s.time_share for s in rest))
        )
    rows = [(plain(name), Bar(life), f"{life:.0%} in {time:.0%} of time") for name, life, time in shares]
    return section("Duty cycle: which step uses the life", _chart(rows))
