"""The pages about the case, whichever bearing is chosen."""

from rich.console import RenderableType

from wizard.basics.display import METRIC, Units
from wizard.model.results.common import Rationale
from wizard.model.results.rolling import Selection
from wizard.tui.pages.candidate import warnings_of, warnings_section
from wizard.tui.pages.text import MUTED, grid, lines, plain, section, spaced
from wizard.tui.pages.types import types_in_full


def assumptions_page(result: Rationale, units: Units = METRIC) -> RenderableType:
    assumed = [
        (item.label, lines((units.text(item.text), "bold"), (item.reason, MUTED)))
        for item in result.assumptions
    ]
    given = [(item.label, plain(units.text(item.text), "bold")) for item in result.inputs]
    return spaced(
        [
            section(f"Assumed, because you did not say ({len(assumed)})", grid(assumed, 22))
            if assumed
            else None,
            section("Your answers", grid(given, 22)),
        ]
    )


def types_page(result: Selection) -> RenderableType:
    counts = (
        f"{result.passing} of the {result.considered} bearings that suit the type rules and the space pass."
    )
    return spaced(
        [types_in_full(result.types), section("Ranking", plain(counts), plain(result.ranking_method))]
    )


def nothing_fits_page(result: Selection) -> RenderableType:
    """The warnings, and what stopped each type."""
    return spaced([warnings_section(warnings_of(None, result)), types_in_full(result.types)])
