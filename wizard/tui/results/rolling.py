"""The ranked bearings, or the check of the case's own."""

from collections.abc import Sequence
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content

from wizard.model.results.rolling import Candidate, Selection
from wizard.tui.desk import Desk
from wizard.tui.dialogs.finder import Finder
from wizard.tui.pages.bearing import needed_ratings
from wizard.tui.results import why
from wizard.tui.results.compare import MOST_COMPARED, Comparison
from wizard.tui.results.page_sets import Pages, Room, rolling_pages
from wizard.tui.results.screen import ResultsScreen
from wizard.tui.results.solved import SolvedRolling
from wizard.tui.widgets.columns import bearing_columns
from wizard.tui.widgets.fitted_table import Column

_SOURCES = {"generic": "generic estimates", "imported": "your own"}


class RollingResults(ResultsScreen[SolvedRolling, Candidate]):
    NOTHING_FITS = "No bearing fits this case"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("c", "compare", "Compare", priority=True, tooltip="Compare side by side"),
        Binding("m", "mark", show=False, tooltip="Mark this bearing for comparing"),
        Binding("a", "alternatives", show=False, tooltip="Other bearings, or the case's own"),
        Binding("k", "which_kind", show=False, tooltip="Would a plain or fluid film bearing suit better?"),
    ]

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._marked: list[str] = []

    def choices_of(self, solved: SolvedRolling) -> Sequence[Candidate]:
        return solved.result.candidates if isinstance(solved.result, Selection) else [solved.result]

    def take(self, solved: SolvedRolling) -> None:
        show = super().take
        self._marked = [b.designation for b in self.choices_of(solved) if b.designation in self._marked]
        if (
            self.desk.coach
            and self.solved is None
            and not self.inputs
            and isinstance(solved.result, Selection)
        ):
            from wizard.tui.learn.coach import CoachScreen

            self.app.push_screen(CoachScreen(self.desk, solved.result), lambda _: show(solved))
        else:
            show(solved)

    def columns(self) -> Sequence[Column[Candidate]]:
        return bearing_columns(self.desk.units, self._marked, is_crowded=bool(self.before))

    def show_verdict(self, solved: SolvedRolling, bearing: Candidate) -> None:
        hint = "" if solved.is_ranked else "  (a: other bearings)"
        aside = Content.assemble((f"  {bearing.type_name}", "$text-muted"), (hint, "$accent"))
        needs = needed_ratings(bearing, self.desk.units, " and ")
        source = f"Ratings used: {_SOURCES.get(bearing.rating_source, bearing.rating_source)}."
        detail = f"Needs {needs}. {source}" if needs else source
        notes, failures = [*bearing.notes, *solved.result.warnings], bearing.failures
        self.verdict.show_choice(
            bearing.passed, self.choice_label, bearing.ordering_designation, detail, notes, failures, aside
        )

    def pages_of(self, solved: SolvedRolling, room: Room) -> Pages:
        return rolling_pages(solved, self.choice, room)

    def why_finder(self, solved: SolvedRolling) -> Finder:
        return why.about_bearings(self.desk, solved, self.choice, self.pages.page)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if not (is_allowed := super().check_action(action, parameters)):
            return is_allowed
        if action == "alternatives":
            return bool(self.solved and self.solved.case.names_its_bearing)
        return action not in ("compare", "mark") or self.choice is not None

    def action_mark(self) -> None:
        name = self.choice.designation if self.choice else ""
        if name in self._marked:
            self._marked.remove(name)
        elif len(self._marked) < MOST_COMPARED:
            self._marked.append(name)
        else:
            self.desk.tell("Three are marked already. Press m on one of them to unmark it.")
        self.show_lists()

    def action_compare(self) -> None:
        """Compare the marked bearings. With fewer than two, the highlighted one and the best fill in."""
        if self.solved and self.choice:
            names, choices = self._marked, self.choices_of(self.solved)
            if len(names) < 2:
                names = [*names, self.choice.designation, *(b.designation for b in choices)]
            chosen = list(dict.fromkeys(names))[:MOST_COMPARED]
            bearings = [bearing for bearing in choices if bearing.designation in chosen]
            self.app.push_screen(Comparison(self.desk, self.solved, bearings))

    def action_alternatives(self) -> None:
        self.wants_alternatives, self.before = not self.wants_alternatives, []
        self.work_out()

    def action_which_kind(self) -> None:
        from wizard.tui.results.which import carry_over

        carry_over(self.desk, "which")
