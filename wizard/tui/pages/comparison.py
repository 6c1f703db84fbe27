"""Bearings side by side."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from wizard.basics.display import Units
from wizard.model.results.rolling import Candidate
from wizard.tui.pages.bars import margin_text
from wizard.tui.pages.bearing import life_text, sketch
from wizard.tui.pages.text import HEADING, MUTED, plain

_LABEL_WIDTH = 13
_SKETCH_WIDTH = 24
_SKETCHES_FROM_HEIGHT = 32
_SPECIFIED = {
    "shaft_fit": "Shaft fit",
    "housing_fit": "Housing fit",
    "seal": "Seals",
    "lubrication": "Lubrication",
    "lubricant": "Lubricant",
}


class _Figure(NamedTuple):
    label: str
    value: Callable[[Candidate], float | None]
    unit: str = ""
    best: Callable[..., Any] | None = None


_FIGURES = (
    _Figure("Score", lambda b: round(b.score.total) if b.score else None, "", max),
    _Figure("Life", lambda b: b.life_h, "h", max),
    _Figure("Safety s0", lambda b: b.s0, "", max),
    _Figure("Friction", lambda b: b.friction_Nmm, "N·mm", min),
    _Figure("Power loss", lambda b: b.power_W, "W", min),
    _Figure("Rating C", lambda b: b.C_N, "N"),
    _Figure("Rating C0", lambda b: b.C0_N, "N"),
    _Figure("Film κ", lambda b: b.kappa),
    _Figure("Temperature", lambda b: round(b.temperature_C), "°C"),
    _Figure("Mass", lambda b: b.mass_kg, "kg", min),
    _Figure("Price", lambda b: b.price, "", min),
)


def comparison_page(bearings: Sequence[Candidate], width: int, height: int, units: Units) -> RenderableType:
    table = Table.grid(padding=(0, 2), expand=True)
    table.add_column(width=_LABEL_WIDTH)
    for _ in bearings:
        table.add_column(ratio=1, overflow="fold")

    def row(label: str, cells: Sequence[str | Text]) -> None:
        if any(cells):
            table.add_row(plain(label, MUTED), *(plain(c or "–") if isinstance(c, str) else c for c in cells))

    row("", [plain(b.ordering_designation, HEADING) for b in bearings])
    row("Type", [b.type_name for b in bearings])
    if height >= _SKETCHES_FROM_HEIGHT and (width - _LABEL_WIDTH) // len(bearings) >= _SKETCH_WIDTH + 3:
        row("", [sketch(b.type) for b in bearings])
    row("Verdict", [_verdict(b) for b in bearings])
    row(f"d×D×B {units.name('mm')}", [units.size(b.d_mm, b.D_mm, b.B_mm, decimals=3) for b in bearings])
    for figure in _FIGURES:
        row(figure.label, _figures(figure, bearings, units))
    row("Ratings", [b.rating_source for b in bearings])
    row("Least margin", [_least_margin(b) for b in bearings])
    row("Clearance", [b.clearance for b in bearings])
    for key, label in _SPECIFIED.items():
        row(
            label, [next((units.text(i.text) for i in b.specification if i.key == key), "") for b in bearings]
        )
    return Group(table, plain("\n★ the best of those that pass", MUTED))


def _figures(figure: _Figure, bearings: Sequence[Candidate], units: Units) -> list[str | Text]:
    values = [figure.value(b) for b in bearings]
    digits = 8 if figure.label == "Price" else 3
    texts = [
        life_text(v, " h") if figure.unit == "h" else units.amount(v, figure.unit, digits) for v in values
    ]
    rivals = {
        text: v for b, v, text in zip(bearings, values, texts, strict=True) if b.passed and v is not None
    }
    best = figure.best(rivals, key=rivals.get) if figure.best and len(rivals) > 1 else None
    return [
        plain(f"{text} ★", "bold") if text == best and b.passed else text
        for b, text in zip(bearings, texts, strict=True)
    ]


def _verdict(bearing: Candidate) -> Text:
    if failed := [check.label.lower() for check in bearing.checks if not check.passed]:
        return plain(f"✗ Fails: {', '.join(dict.fromkeys(failed))}", "bold red")
    doubts = [check.label for check in bearing.checks if check.status == "warn"]
    doubts += [note.topic for note in bearing.notes if note.level == "warning"]
    if doubts:
        return plain(f"! Passes; mind {', '.join(dict.fromkeys(doubts)).lower()}", "yellow")
    return plain("✓ Passes", "green")


def _least_margin(bearing: Candidate) -> str:
    """The check nearest its limit, but for the space: a bearing that fills it is no nearer to failing."""
    checks = [check for check in bearing.checks if check.unit != "mm" and check.utilisation]
    check = max(checks, key=lambda check: check.utilisation or 0, default=None)
    return f"{check.label}: {margin_text(check)}" if check else ""
