"""A shaft's ranked pairs, or the check of its own bearings, with pages for the pair and for each bearing."""

from collections.abc import Sequence
from typing import ClassVar

from textual.binding import Binding, BindingType

from wizard.model.results.shaft import END_NAMES, Pair, ShaftSelection
from wizard.tui.desk import Desk
from wizard.tui.dialogs.finder import Finder
from wizard.tui.pages.bearing import needed_ratings
from wizard.tui.results import why
from wizard.tui.results.page_sets import Pages, Room, end_pages, shaft_pages
from wizard.tui.results.screen import ResultsScreen
from wizard.tui.results.solved import SolvedShaft
from wizard.tui.widgets.columns import pair_columns
from wizard.tui.widgets.fitted_table import Column
from wizard.tui.widgets.strips import TabStrip


class PartStrip(TabStrip):
    """Chooses whose pages are shown: the shaft's, or one bearing's."""

    class Chosen(TabStrip.Chosen):
        """Of its own class, so that the pager does not take it for a page."""


class ShaftResults(ResultsScreen[SolvedShaft, Pair]):
    NOTHING_FITS = "No pair of bearings fits this shaft"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "part(1)", "A/B", priority=True, tooltip="The next bearing's pages"),
        Binding("shift+tab", "part(-1)", show=False, priority=True),
    ]

    def __init__(self, desk: Desk) -> None:
        self._parts = PartStrip()
        super().__init__(desk, self._parts)
        self._end = ""  # empty for the shaft as a whole

    @property
    def _ends(self) -> list[str]:
        return ["", *(self.choice.supports if self.choice else ())]

    def choices_of(self, solved: SolvedShaft) -> Sequence[Pair]:
        return solved.result.candidates if isinstance(solved.result, ShaftSelection) else [solved.result]

    def columns(self) -> Sequence[Column[Pair]]:
        return pair_columns(self.desk.units)

    def show_choice(self) -> None:
        self._parts.display = self.choice is not None
        super().show_choice()

    def show_verdict(self, solved: SolvedShaft, pair: Pair) -> None:
        orders = "\n".join(self._order(pair, end) for end in pair.supports)
        notes = [*pair.all_notes, *solved.result.warnings]
        self.verdict.show_choice(
            pair.passed, self.choice_label, pair.arrangement_name, orders, notes, pair.failures
        )
        ends = self._ends
        self._end = self._end if self._end in ends else ""
        self._parts.show([END_NAMES.get(end, "Whole shaft") for end in ends], ends.index(self._end))

    def _order(self, pair: Pair, end: str) -> str:
        bearing = pair.bearings[end]
        name = bearing.ordering_designation + (" (locating)" if end == pair.locating else "")
        needs = needed_ratings(bearing, self.desk.units)
        parts = (name, "" if bearing.passed else "✗ FAILS", needs and f"Needs {needs}")
        return f"{end.capitalize()}: {'. '.join(filter(None, parts))}. Ratings: {bearing.rating_source}."

    def pages_of(self, solved: SolvedShaft, room: Room) -> Pages:
        pair = self.choice
        if pair and self._end in pair.supports:
            return end_pages(pair.bearings[self._end], solved.result, room)
        return shaft_pages(solved, pair, room)

    def why_finder(self, solved: SolvedShaft) -> Finder:
        return why.about_pairs(self.desk, solved, self.choice, self._end)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return super().check_action(action, parameters) and (action != "part" or self.choice is not None)

    def _show_part(self, index: int) -> None:
        self._end = self._ends[index % len(self._ends)]
        self.show_choice()
        self.pages.sheet.scroll_home(immediate=True)

    def on_part_strip_chosen(self, event: PartStrip.Chosen) -> None:
        self._show_part(event.index)

    def action_part(self, by: int) -> None:
        self._show_part(self._ends.index(self._end) + by)
