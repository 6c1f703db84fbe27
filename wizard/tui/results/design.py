"""The result of any kind of case that gives one design, such as a plain or a linear bearing."""

from typing import ClassVar

from textual.binding import Binding, BindingType

from wizard.model.results.design import DesignResult
from wizard.tui.dialogs.finder import Finder
from wizard.tui.results import why
from wizard.tui.results.page_sets import Pages, Room, design_pages
from wizard.tui.results.screen import ResultsScreen
from wizard.tui.results.solved import SolvedDesign
from wizard.tui.sources import takes_linear_parts


class DesignResults(ResultsScreen[SolvedDesign, DesignResult]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("t", "parts", "Parts", tooltip="Rank the parts of a maker's table")
    ]

    def choices_of(self, solved: SolvedDesign) -> list[DesignResult]:
        return [solved.result]

    def show_verdict(self, solved: SolvedDesign, result: DesignResult) -> None:
        if result.passed:
            detail = self.next_step(solved) or _passes(result)
        else:
            failed = "; ".join(dict.fromkeys(check.label for check in result.checks if not check.passed))
            detail = f"Fails: {failed}. {self.way_out}" if failed else self.way_out
        headline = self.desk.units.text(result.headline)
        self.verdict.show_choice(result.passed, "", headline, detail, [*result.notes, *result.warnings])

    def next_step(self, solved: SolvedDesign) -> str:
        """What is left to do when the result passes, if anything."""
        lacks_parts = takes_linear_parts(solved.case) and not (
            solved.catalogue or solved.case.names_its_bearing
        )
        return "Press t to rank the parts of a maker's table." if lacks_parts else ""

    def pages_of(self, solved: SolvedDesign, room: Room) -> Pages:
        return design_pages(solved, room)

    def why_finder(self, solved: SolvedDesign) -> Finder:
        return why.about_design(self.desk, solved)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "parts" and not takes_linear_parts(self.session.progress.draft):
            return False
        return super().check_action(action, parameters)

    def action_parts(self) -> None:
        from wizard.tui.screens.importing import ask_for_table

        ask_for_table(self.desk, linear=True, then=self.work_out)


def _passes(result: DesignResult) -> str:
    if missed := sum(check.status == "warn" for check in result.checks):
        return f"Passes its checks, {missed} with a warning."
    return "Passes its checks." if result.checks else ""
