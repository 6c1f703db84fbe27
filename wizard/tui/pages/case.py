"""The pages about the case, whichever bearing is chosen."""

from rich.console import RenderableType

from wizard.basics.display import METRIC, Units
from wizard.model.results.common import Rationale
from wizard.model.results.rolling import Selection
from wizard.tui.pages.candidate import with_notes
from wizard.tui.pages.text import MUTED, grid, lines, listing, plain, section, spaced
from wizard.tui.pages.types import types_in_full


def assumptions_page(result: Rationale, units: Units = METRIC) -> RenderableType:
    assumed = [
        (item.label, lines((units.text(item.text), "bold"), (item.reason, MUTED)))
        for item in result.assumptions
    ]
    given = [(item.label, plain(units.text(item.text), "bold")) for item in result.inputs]
    heading = f"Assumed, because you did not say ({len(assumed)})"
    return spaced([listing(heading, assumed, 22), section("Your answers", grid(given, 22))])


def types_page(result: Selection) -> RenderableType:
    counts = (
        f"{result.passing} of the {result.considered} bearings that suit the type rules and the space pass."
    )
    return spaced(
        [types_in_full(result.types), section("Ranking", plain(counts), plain(result.ranking_method))]
    )


def nothing_fits_page(result: Selection) -> RenderableType:
    """The warnings, and what stopped each type."""
    return with_notes([types_in_full(result.types)], None, result)
