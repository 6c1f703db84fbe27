"""The ranked bearings, or the check of the case's own."""

from collections.abc import Sequence
from typing import Any, ClassVar

from textual.binding import Binding, BindingType

from wizard.kinds import registry as dispatch
from wizard.tui.pages.candidate import warnings_of
from wizard.tui.results.compare import MOST_COMPARED, CompareScreen
from wizard.tui.results.other_kind import carry_over
from wizard.tui.results.ranking import bearing_columns
from wizard.tui.results.rolling_pages import RollingPages
from wizard.tui.results.screen import ResultsScreen
from wizard.tui.results.solved import Pages, Room, Solved
from wizard.tui.results.why import ask_about_bearings
from wizard.tui.widgets.fitted_table import Column


class RollingResults(ResultsScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("c", "compare", "Compare", priority=True, tooltip="Compare side by side"),
        Binding("m", "mark", show=False, tooltip="Mark this bearing for comparing"),
        Binding("a", "alternatives", show=False, tooltip="Other bearings, or the case's own"),
        Binding("k", "which_kind", show=False, tooltip="Would a plain or fluid film bearing suit better?"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self._wants_alternatives = False  # to the case's own bearing
        self._marked: list[str] = []

    def solve(self, case: Any) -> Solved:
        if not self._wants_alternatives:
            return super().solve(case)
        catalogue = self.app.sources.catalogue()
        return Solved(case, catalogue, dispatch.select(case, catalogue=catalogue))

    def take(self, solved: Solved) -> None:
        show = super().take
        self._marked = [b.designation for b in solved.choices if b.designation in self._marked]
        if self.app.coach and self.solved is None and not self.inputs and solved.is_ranked:
            from wizard.tui.learn.coach import CoachScreen

            self.app.push_screen(CoachScreen(solved.result), lambda _: show(solved))
        else:
            show(solved)

    def columns(self) -> Sequence[Column]:
        return bearing_columns(self.app.units, self._marked, is_crowded=bool(self.before))

    def show_verdict(self, solved: Solved) -> None:
        if bearing := self.choice:
            hint = "" if solved.is_ranked else "a: other bearings"
            self.verdict.show_bearing(bearing, solved.result, self.choice_label, self.app.units, hint)
        else:
            self.verdict.show_message("✗ No bearing fits this case", self.way_out, is_bad=True)
        self.verdict.show_warnings(warnings_of(bearing, solved.result))

    def pages_of(self, solved: Solved, room: Room) -> Pages:
        return RollingPages(solved, self.choice, self.app.units, room).pages()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if not (is_allowed := super().check_action(action, parameters)):
            return is_allowed
        if action == "alternatives":
            return bool(self.solved and self.solved.case.names_its_bearing)
        return action not in ("compare", "mark") or self.choice is not None

    def action_why(self) -> None:
        if self.solved:
            ask_about_bearings(self.app, self.solved, self.choice, self.pages.page)

    def action_mark(self) -> None:
        name = self.choice.designation
        if name in self._marked:
            self._marked.remove(name)
        elif len(self._marked) < MOST_COMPARED:
            self._marked.append(name)
        else:
            self.app.tell("Three are marked already. Press m on one of them to unmark it.")
        self.show_lists(self.ranking.cursor_row)

    def action_compare(self) -> None:
        """With fewer than two marked, the highlighted bearing and the best fill the columns."""
        if solved := self.solved:
            names = self._marked
            if len(names) < 2:
                names = [*names, self.choice.designation, *(b.designation for b in solved.choices)]
            chosen = list(dict.fromkeys(names))[:MOST_COMPARED]
            self.app.push_screen(
                CompareScreen(solved, [b for b in solved.choices if b.designation in chosen])
            )

    def action_alternatives(self) -> None:
        self._wants_alternatives, self.before = not self._wants_alternatives, []
        self.work_out()

    def action_which_kind(self) -> None:
        carry_over(self.app, "which")
