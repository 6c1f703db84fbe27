"""Which pages each class of result has, and how the plots are put together."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, TypeVar

from rich.console import RenderableType

from wizard.basics.display import Units
from wizard.kinds.registry import kind_of
from wizard.model.results.common import Findings, Rationale
from wizard.model.results.rolling import Candidate, Selection
from wizard.model.results.shaft import Pair, ShaftSelection
from wizard.tui.pages import bars, candidate, curves, design, shaft
from wizard.tui.pages.case import assumptions_page, nothing_fits_page, types_page
from wizard.tui.pages.reasons import sensitivity_page
from wizard.tui.pages.text import MUTED, TWO_COLUMNS_FROM, plain, side_by_side, spaced
from wizard.tui.results.solved import AnySolved, SolvedDesign, SolvedRolling, SolvedShaft

PLOTS, ASSUMED = "Plots", "Assumed"
_BAR_ROWS = 10
_PLOT_HEIGHTS = (14, 22)
_Outcome = TypeVar("_Outcome")

Page = Callable[[], RenderableType]  # only the page in view is made
Pages = dict[str, Page]


class OnDemand(Protocol):
    def __call__(self, name: str, job: Callable[[], _Outcome]) -> _Outcome | str:
        """A slow job's outcome, which is kept under its name or, until there is one, a message."""


@dataclass(frozen=True)
class Room:
    """Where, and in what units, the pages are shown."""

    width: int
    height: int
    units: Units
    on_demand: OnDemand


def rolling_pages(solved: SolvedRolling, bearing: Candidate | None, room: Room) -> Pages:
    result = solved.result
    pages = _of_bearing(bearing, result, room, lambda: _plots(solved, bearing, room)) if bearing else {}
    if isinstance(result, Selection) and bearing:
        pages |= _sensitivity(solved, result.candidates[0], room)
        pages["Types"] = lambda: types_page(result)
    elif isinstance(result, Selection):
        pages["Why not"] = lambda: nothing_fits_page(result)
    return pages | _grounds(bearing, result, room)


def shaft_pages(solved: SolvedShaft, pair: Pair | None, room: Room) -> Pages:
    result = solved.result
    pages: Pages = {}
    if pair:
        pages["Summary"] = lambda: shaft.summary_page(pair, result, solved.case, room.width, room.units)
        pages |= candidate.finding_pages(pair, room.width, room.units)
        if pair.deflection:
            pages[PLOTS] = lambda: curves.plots_page(shaft.deflection_curves(pair), room.width, room.height)
    if isinstance(result, ShaftSelection):
        pages["Types" if pair else "Why not"] = lambda: shaft.options_page(result)
    return pages | _grounds(pair, result, room)


def end_pages(bearing: Candidate, result: Rationale, room: Room) -> Pages:
    """Those of one of a shaft's bearings."""
    pages = _of_bearing(bearing, result, room, lambda: spaced(_bars(bearing, room)))
    return pages | {"Rules": lambda: candidate.rules_page(bearing, result)}


def design_pages(solved: SolvedDesign, room: Room) -> Pages:
    result = solved.result
    pages: Pages = {"Summary": lambda: design.summary_page(result, room.width, room.height, room.units)}
    pages |= candidate.finding_pages(result, room.width, room.units)
    if result.curves:
        pages[PLOTS] = lambda: curves.plots_page(result.curves, room.width, room.height)
    return pages | _sensitivity(solved, result, room) | _grounds(result, result, room)


def _of_bearing(bearing: Candidate, result: Rationale, room: Room, plots: Page) -> Pages:
    return {
        "Summary": lambda: candidate.summary_page(bearing, result, room.width, room.units),
        **candidate.finding_pages(bearing, room.width, room.units),
        PLOTS: plots,
    }


def _grounds(findings: Findings | None, result: Rationale, room: Room) -> Pages:
    return {
        "Rules": lambda: candidate.rules_page(findings, result),
        ASSUMED: lambda: assumptions_page(result, room.units),
    }


def _bars(
    bearing: Candidate, room: Room
) -> tuple[RenderableType | None, RenderableType, RenderableType | None]:
    return bars.life_by_step(bearing), bars.margins(bearing), bars.friction_by_source(bearing, room.units)


def _plots(solved: SolvedRolling, bearing: Candidate, room: Room) -> RenderableType:
    from wizard.kinds.rolling.why.load_curve import life_against_load

    least, most = _PLOT_HEIGHTS
    is_narrow = room.width < TWO_COLUMNS_FROM
    # On a wide screen the bars stand under the curves, in view with them.
    height = max(least, min(most, room.height - (2 if is_narrow else _BAR_ROWS)))
    curve = room.on_demand(
        f"load {bearing.designation}", lambda: life_against_load(solved.case, bearing, solved.catalogue)
    )
    first, by_load = None, curves.life_against_load(bearing, curve, height)
    steps, margins, friction = _bars(bearing, room)
    if isinstance(solved.result, Selection):
        first = curves.life_against_friction(solved.result, bearing, height, room.units)
    if is_narrow:
        return spaced([first, by_load, steps, margins, friction])
    if first is None:
        return side_by_side(by_load, spaced([margins, steps, friction]))
    return spaced([side_by_side(first, by_load), side_by_side(margins, spaced([steps, friction]))])


def _sensitivity(solved: AnySolved, first: Findings, room: Room) -> Pages:
    """Its page, for a kind of case that can work it out."""
    if not (why := kind_of(solved.case).why):
        return {}

    def page() -> RenderableType:
        found = room.on_demand("sensitivity", lambda: why().sensitivity(solved.case, solved.catalogue))
        has_life = any(check.name == "life" for check in first.checks)
        return (
            plain(found, MUTED) if isinstance(found, str) else sensitivity_page(found, has_life, room.units)
        )

    return {"Sensitivity": page}
