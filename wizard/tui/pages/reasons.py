"""Why, why not, and how sure."""

import math

from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from wizard.basics.display import METRIC, Units
from wizard.model.results.explanation import Explanation, Link, Sensitivity, Variation
from wizard.tui.pages.candidate import checks_table
from wizard.tui.pages.text import MUTED, bullets, cited, grid, plain, section, spaced

_VERDICTS = {
    "chosen": ("✓", "bold green"),
    "outranked": ("–", "bold yellow"),
    "fails": ("✗", "bold red"),
    "rejected": ("✗", "bold red"),
    "no_size": ("✗", "bold red"),
}
_DEEPEST_INDENT = 6
_HALF_BAR = 6
_FULL_BAR_RATIO = 4
_NOTHING_TO_FIND_OUT = "None of the assumed answers that were varied changes the choice."
_NO_CHANGE = "No change of choice (the specification may still change)"


def explanation_page(explanation: Explanation, width: int, units: Units = METRIC) -> RenderableType:
    sign = plain(*_VERDICTS.get(explanation.verdict, ("»", "bold cyan")))
    checks = sorted(explanation.checks, key=lambda check: ("fail", "warn", "pass").index(check.status))
    return spaced(
        [
            grid([(sign, plain(explanation.headline, "bold"))], 1),
            section("Because", *map(_link, explanation.chain)) if explanation.chain else None,
            checks_table(checks, width, units) if checks else None,
        ]
    )


def _link(link: Link) -> RenderableType:
    row = plain("└" if link.depth else "•", "cyan"), cited(link.text, link.rule, link.source)
    return Padding(grid([row], 1), (0, 0, 0, 2 * min(link.depth, _DEEPEST_INDENT)))


def sensitivity_page(sensitivity: Sensitivity, is_sized_by_life: bool, units: Units) -> RenderableType:
    telling = [v for v in sensitivity.variations if _matters(v)]
    idle = (f"{v.label} ({units.text(v.change)})" for v in sensitivity.variations if not _matters(v))
    table = Table.grid(padding=(0, 1))
    for justify in ("left", "left", "right", "left"):
        table.add_column(justify=justify, overflow="fold")
    table.columns[1].width, table.columns[2].no_wrap = 2 * _HALF_BAR + 1, True
    titles = ("If (? was assumed)", " less │ more", "Life" if is_sized_by_life else "s0", "Then")
    table.add_row(*(plain(title, MUTED) for title in titles))
    for v in telling:
        change = f"{v.label}{'?' if v.assumed else ':'} {units.text(v.change)}"
        table.add_row(
            plain(change), _swing(v), "" if v.life_ratio is None else f"×{v.life_ratio:.2f}", _outcome(v)
        )
    worth = sensitivity.worth_finding_out or [_NOTHING_TO_FIND_OUT]
    rest = "; ".join(dict.fromkeys(idle))
    return spaced(
        [
            bullets(f"How sure is the first choice, {sensitivity.designation}?", sensitivity.findings),
            bullets("Worth finding out", worth),
            section("One change at a time", table) if telling else None,
            section(_NO_CHANGE, plain(f"{rest}.", MUTED)) if rest else None,
        ]
    )


def _matters(variation: Variation) -> bool:
    return (
        variation.choice_changes
        or not variation.still_passes
        or abs((variation.life_ratio or 1) - 1) >= 0.005
    )


def _swing(variation: Variation) -> Text:
    """A bar for the change in life. It is logarithmic, so that half and double are equally long."""
    ratio = variation.life_ratio or 1
    cells = min(_HALF_BAR, math.ceil(_HALF_BAR * abs(math.log(ratio, _FULL_BAR_RATIO)) - 0.02))
    less, more = ("■" * cells, "") if ratio < 1 else ("", "■" * cells)
    return Text.assemble((less.rjust(_HALF_BAR), "yellow"), ("│", MUTED), (more, "green"))


def _outcome(variation: Variation) -> Text:
    first = f"{variation.first_choice} first" if variation.first_choice else "nothing fits"
    if not variation.still_passes:
        return plain(f"✗ fails; {first}", "red")
    return plain(f"! {first}", "yellow") if variation.choice_changes else plain("✓ still first", "green")
