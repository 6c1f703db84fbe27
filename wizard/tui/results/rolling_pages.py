"""Which pages a rolling bearing's result has, and how each is put together."""

from dataclasses import dataclass

from rich.console import RenderableType

from wizard.model.results.rolling import Candidate, Selection
from wizard.tui.pages import bars, curves
from wizard.tui.pages import candidate as pages
from wizard.tui.pages.case import assumptions_page, nothing_fits_page, types_page
from wizard.tui.pages.reasons import sensitivity_page
from wizard.tui.pages.text import MUTED, TWO_COLUMNS_FROM, plain, side_by_side, spaced
from wizard.tui.pages.units import Units
from wizard.tui.results.solved import ASSUMED, PLOTS, Pages, Room, Solved

_BAR_ROWS = 10
_PLOT_HEIGHTS = (14, 22)


@dataclass(frozen=True)
class RollingPages:
    solved: Solved
    bearing: Candidate | None
    units: Units
    room: Room

    def pages(self) -> Pages:
        result, bearing, units, width = self.solved.result, self.bearing, self.units, self.room.width
        shown: Pages = {}
        if bearing:
            shown["Summary"] = lambda: pages.summary_page(bearing, result, width, units)
            shown |= pages.finding_pages(bearing, width, units)
            shown[PLOTS] = lambda: self._plots(bearing)
        else:
            shown["Why not"] = lambda: nothing_fits_page(result)
        if bearing and isinstance(result, Selection):
            shown["Sensitivity"] = self._sensitivity
            shown["Types"] = lambda: types_page(result)
        shown["Rules"] = lambda: pages.rules_page(bearing, result)
        shown[ASSUMED] = lambda: assumptions_page(result, units)
        return shown

    def _plots(self, bearing: Candidate) -> RenderableType:
        from wizard.kinds.rolling.why.load_curve import life_against_load

        solved, (least, most) = self.solved, _PLOT_HEIGHTS
        is_narrow = self.room.width < TWO_COLUMNS_FROM
        # On a wide screen the bars stand under the curves, in view with them.
        height = max(least, min(most, self.room.height - (2 if is_narrow else _BAR_ROWS)))
        curve = self.room.on_demand(
            f"load {bearing.designation}", lambda: life_against_load(solved.case, bearing, solved.catalogue)
        )
        by_load = curves.life_against_load(bearing, curve, height)
        margins, friction = bars.margins(bearing), bars.friction_by_source(bearing, self.units)
        first, steps = None, bars.life_by_step(bearing)
        if isinstance(solved.result, Selection):
            first = curves.life_against_friction(solved.result, bearing, height, self.units)
        if is_narrow:
            return spaced([first, by_load, steps, margins, friction])
        if first is None:
            return side_by_side(by_load, spaced([margins, steps, friction]))
        return spaced([side_by_side(first, by_load), side_by_side(margins, spaced([steps, friction]))])

    def _sensitivity(self) -> RenderableType:
        from wizard.kinds.rolling.why.sensitivity import sensitivity

        case, catalogue = self.solved.case, self.solved.catalogue
        found = self.room.on_demand("sensitivity", lambda: sensitivity(case, catalogue=catalogue))
        if isinstance(found, str):
            return plain(found, MUTED)
        has_life = any(check.name == "life" for check in self.solved.choices[0].checks)
        return sensitivity_page(found, has_life, self.units)
