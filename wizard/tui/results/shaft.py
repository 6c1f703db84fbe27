"""A shaft's ranked pairs, or the check of its own bearings, with pages for the pair and for each bearing."""

from collections.abc import Sequence
from typing import ClassVar

from textual.binding import Binding, BindingType

from wizard.model.results.rolling import Candidate
from wizard.model.results.shaft import END_NAMES, Pair
from wizard.tui.pages import bars, candidate, design, shaft
from wizard.tui.pages.bearing import needed_ratings
from wizard.tui.pages.case import assumptions_page
from wizard.tui.pages.text import spaced
from wizard.tui.results.ranking import pair_columns
from wizard.tui.results.screen import ResultsScreen
from wizard.tui.results.solved import ASSUMED, PLOTS, Pages, Room, Solved
from wizard.tui.results.why import ask_about_pairs
from wizard.tui.widgets.fitted_table import Column
from wizard.tui.widgets.tab_strip import TabStrip


class PartStrip(TabStrip):
    """Chooses whose pages are shown: the shaft's, or one bearing's."""

    async def on_tab_strip_chosen(self, event: TabStrip.Chosen) -> None:
        event.stop()
        await self.screen.run_action(f"show_part({event.index})")


class ShaftResults(ResultsScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "part(1)", "A/B", priority=True, tooltip="The next bearing's pages"),
        Binding("shift+tab", "part(-1)", show=False, priority=True),
    ]

    def __init__(self) -> None:
        self._parts = PartStrip()
        super().__init__(self._parts)
        self._end = ""  # empty for the shaft as a whole

    def columns(self) -> Sequence[Column]:
        return pair_columns(self.app.units)

    def show_verdict(self, solved: Solved) -> None:
        pair: Pair | None = self.choice
        self._parts.display = pair is not None
        if pair is None:
            self.verdict.show_message("✗ No pair of bearings fits this shaft", self.way_out, is_bad=True)
        else:
            orders = "\n".join(self._order(pair, end) for end in pair.supports)
            self.verdict.show_choice(
                pair.passed,
                self.choice_label,
                pair.arrangement_name,
                orders,
                [*pair.all_notes, *solved.result.warnings],
                pair.failures,
            )
            ends = ["", *pair.supports]
            self._end = self._end if self._end in ends else ""
            self._parts.show([END_NAMES.get(end, "Whole shaft") for end in ends], ends.index(self._end))
        self.verdict.show_warnings(shaft.warnings_of(pair, solved.result))

    def _order(self, pair: Pair, end: str) -> str:
        bearing = pair.bearings[end]
        name = bearing.ordering_designation + (" (locating)" if end == pair.locating else "")
        needs = needed_ratings(bearing, self.app.units)
        parts = (name, "" if bearing.passed else "✗ FAILS", needs and f"Needs {needs}")
        return f"{end.capitalize()}: {'. '.join(filter(None, parts))}. Ratings: {bearing.rating_source}."

    def pages_of(self, solved: Solved, room: Room) -> Pages:
        pair, result, units = self.choice, solved.result, self.app.units
        if pair and self._end in pair.supports:
            return self._bearing_pages(pair.bearings[self._end], solved, room)
        pages: Pages = {}
        if pair:
            pages["Summary"] = lambda: shaft.summary_page(pair, result, solved.case, room.width, units)
            pages |= candidate.finding_pages(pair, room.width, units)
            if pair.deflection:
                pages[PLOTS] = lambda: design.plots_page(
                    shaft.deflection_curves(pair), room.width, room.height
                )
        if solved.is_ranked:
            pages["Types" if pair else "Why not"] = lambda: shaft.options_page(result)
        pages["Rules"] = lambda: candidate.rules_page(pair, result)
        pages[ASSUMED] = lambda: assumptions_page(result, units)
        return pages

    def _bearing_pages(self, bearing: Candidate, solved: Solved, room: Room) -> Pages:
        units = self.app.units
        return {
            "Summary": lambda: candidate.summary_page(bearing, solved.result, room.width, units),
            **candidate.finding_pages(bearing, room.width, units),
            PLOTS: lambda: spaced(
                [bars.life_by_step(bearing), bars.margins(bearing), bars.friction_by_source(bearing, units)]
            ),
            "Rules": lambda: candidate.rules_page(bearing, solved.result),
        }

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return super().check_action(action, parameters) and (action != "part" or self.choice is not None)

    def action_show_part(self, index: int) -> None:
        if pair := self.choice:
            ends = ["", *pair.supports]
            self._end = ends[index % len(ends)]
            self.show_choice()
            self.pages.sheet.scroll_home(immediate=True)

    def action_part(self, by: int) -> None:
        self.action_show_part(["", *self.choice.supports].index(self._end) + by)

    def action_why(self) -> None:
        if self.solved:
            ask_about_pairs(self.app, self.solved, self.choice, self._end)
