"""The result of a plain or linear bearing case, or the advice on which kind to use."""

from typing import ClassVar

from textual.binding import Binding, BindingType

from wizard.model.results.design import DesignResult
from wizard.tui.pages import candidate, design
from wizard.tui.pages.case import assumptions_page
from wizard.tui.results.other_kind import carry_over
from wizard.tui.results.screen import ResultsScreen
from wizard.tui.results.solved import ASSUMED, PLOTS, Pages, Room, Solved
from wizard.tui.results.why import ask_about_design
from wizard.tui.screens.dialogs import Picker


class DesignResults(ResultsScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("k,enter", "size_it", "Size it", tooltip="Size one of these kinds, from the same answers"),
        Binding("t", "parts", "Parts", tooltip="Rank the parts of a maker's table"),
    ]

    @property
    def _kinds_to_size(self) -> dict[str, str]:
        """Of the advice on which kind, those that the wizard can go on to size, the best first."""
        names: dict[str, str] = {}
        for kind in getattr(self.result, "kinds", ()):
            if kind.case_kind and not kind.ruled_out:
                names.setdefault(kind.case_kind, kind.name)
        return names

    def show_verdict(self, solved: Solved) -> None:
        result = solved.result
        self.verdict.show_choice(
            result.passed,
            "",
            self.app.units.text(result.headline),
            self._detail(solved),
            [*result.notes, *result.warnings],
        )
        self.verdict.show_warnings(candidate.warnings_of(result, result))

    def _detail(self, solved: Solved) -> str:
        result: DesignResult = solved.result
        if not result.passed:
            failed = "; ".join(dict.fromkeys(check.label for check in result.checks if not check.passed))
            return f"Fails: {failed}. " * bool(failed) + self.way_out
        if self._kinds_to_size:
            return "This sizes nothing. Press k to size it, or another kind, from these answers."
        if result.kind == "linear" and not (solved.catalogue or solved.case.names_its_bearing):
            return "Press t to rank the parts of a maker's table."
        missed = sum(check.status == "warn" for check in result.checks)
        return ("Passes its checks" + (f", {missed} with a warning." if missed else ".")) * bool(
            result.checks
        )

    def pages_of(self, solved: Solved, room: Room) -> Pages:
        result, units = solved.result, self.app.units
        pages: Pages = {"Summary": lambda: design.summary_page(result, room.width, room.height, units)}
        pages |= candidate.finding_pages(result, room.width, units)
        if result.curves:
            pages[PLOTS] = lambda: design.plots_page(result.curves, room.width, room.height)
        pages["Rules"] = lambda: candidate.rules_page(result, result)
        pages[ASSUMED] = lambda: assumptions_page(result, units)
        return pages

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "parts" and self.app.session.progress.kind != "linear":
            return False
        if action == "size_it" and not self._kinds_to_size:
            return False
        return super().check_action(action, parameters)

    def action_why(self) -> None:
        if self.solved:
            ask_about_design(self.app, self.solved)

    def action_size_it(self) -> None:
        kinds = self._kinds_to_size

        def chosen(kind: str) -> None:
            self.call_later(carry_over, self.app, kind)

        self.app.push_screen(Picker("Size which kind?", kinds, next(iter(kinds)), chosen))

    def action_parts(self) -> None:
        from wizard.tui.screens.importing import ask_for_table

        ask_for_table(self.app, linear=True, then=self.work_out)
