"""What every results screen does: work the case out, follow changed inputs, and apply suggestions."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, ClassVar, Generic, TypeVar, cast

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container
from textual.content import Content
from textual.widget import Widget
from textual.widgets import OptionList

from wizard.kinds import registry
from wizard.model.cases.answers import AnyCase
from wizard.model.cases.labels import label_of
from wizard.model.results.common import Findings
from wizard.tui.answer_scopes import apply_changes
from wizard.tui.desk import Desk
from wizard.tui.dialogs.finder import Entry, Finder
from wizard.tui.pages.candidate import warnings_of
from wizard.tui.pages.text import printable
from wizard.tui.results.inputs_panel import InputsPanel
from wizard.tui.results.page_sets import PLOTS, Pages, Room
from wizard.tui.results.pager import Pager
from wizard.tui.results.solved import AnySolved, Solved
from wizard.tui.results.verdict import Verdict
from wizard.tui.saving import export_report
from wizard.tui.screens.base import WizardScreen
from wizard.tui.widgets.columns import moves_column
from wizard.tui.widgets.fitted_table import Column, FittedTable

_PATIENCE_S = 0.4  # a quicker result replaces the last with no message between them
_ALWAYS = ("inputs", "focus_next", "focus_previous")
_WITHOUT_A_RESULT = ("edit", "undo", "alternatives")
_Solved = TypeVar("_Solved", bound=AnySolved)
_Choice = TypeVar("_Choice", bound=Findings)


class ResultsScreen(WizardScreen[None], Generic[_Solved, _Choice]):
    """A subclass gives, for its class of result, the choices, the verdict, the pages and "why"."""

    NOTHING_FITS = ""
    HAS_COMPACT_KEYS = True
    AUTO_FOCUS = ""
    VERTICAL_BREAKPOINTS = [(0, "-short"), (32, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("right", "turn(1)", "Page", key_display="←→", priority=True, tooltip="Next page"),
        Binding("left", "turn(-1)", show=False, priority=True),
        Binding("space,pagedown", "scroll(1)", "Scroll", key_display="space", priority=True),
        Binding("b,pageup", "scroll(-1)", show=False, priority=True),
        # With priority, these act before the keys typed after them are passed on.
        Binding(
            "i", "inputs", "Inputs", priority=True, tooltip="Change the inputs, and see the result follow"
        ),
        Binding("y", "why", "Why", priority=True, tooltip="Why, and why not"),
        Binding("u", "undo", show=False, tooltip="Undo the last changes"),
        Binding("z", "zoom", show=False, tooltip="Zoom: hide or show the ranking"),
        Binding("e,escape", "edit", "Edit", tooltip="Edit all the answers"),
        Binding("s,ctrl+s", "app.save", "Save", tooltip="Save the case"),
        Binding("x", "export", "Export", tooltip="Export the report"),
        Binding("h", "app.pop_screen", show=False, tooltip="Home: the opening screen"),
        Binding("q", "app.quit", show=False),
        Binding("g,question_mark", "app.glossary", show=False),
        Binding("w", "page(0)", show=False, tooltip="Warnings"),
        *(Binding(str(number + 1), f"page({number})", show=False) for number in range(9)),
    ]

    def __init__(self, desk: Desk, *over_the_tabs: Widget) -> None:
        super().__init__(desk)
        self.session = desk.session
        self.solved: _Solved | None = None  # the one in view
        self.current: _Solved | None = None  # the same, but None while the answers are ahead of it
        self.ranked: Sequence[_Choice] = ()
        self.before: Sequence[_Choice] = ()  # the ranking before the latest changes
        self.ranking, self.verdict = FittedTable[_Choice](numbered=True, id="ranking"), Verdict()
        self.pages = Pager(*over_the_tabs)
        self.inputs: InputsPanel | None = None
        self._suggestions = OptionList(id="suggestions", compact=True)
        self._is_working = False
        self.wants_alternatives = False  # to the case's own bearing
        self._undo: list[dict[str, Any]] = []

    def choices_of(self, solved: _Solved) -> Sequence[_Choice]:
        """The ranked bearings or pairs, or the one thing that was checked or designed."""
        raise NotImplementedError

    def columns(self) -> Sequence[Column[_Choice]]:
        return ()

    def show_verdict(self, solved: _Solved, choice: _Choice, /) -> None:
        raise NotImplementedError

    def pages_of(self, solved: _Solved, room: Room) -> Pages:
        raise NotImplementedError

    def why_finder(self, solved: _Solved) -> Finder:
        raise NotImplementedError

    def _solve(self, case: AnyCase) -> _Solved:
        catalogue = self.desk.sources.catalogue_for(case)
        answer = registry.select if self.wants_alternatives else registry.answer
        # results_screen has matched the screen to the case.
        return cast(_Solved, Solved(case, catalogue, answer(case, catalogue=catalogue)))

    @property
    def choice(self) -> _Choice | None:
        """The highlighted one; None where nothing fits."""
        choices = self.choices_of(self.solved) if self.solved else []
        return choices[min(self.ranking.cursor_row, len(choices) - 1)] if choices else None

    @property
    def choice_label(self) -> str:
        if not (self.solved and self.solved.is_ranked):
            return "Suitable"
        return f"Choice {self.ranking.cursor_row + 1}" if self.ranking.cursor_row else "First choice"

    @property
    def way_out(self) -> str:
        """What to do about a case that nothing meets."""
        if self.solved and self.solved.suggestions:
            return f"Each change below has been run. {'Esc, then ' if self.inputs else ''}Enter applies it."
        return "" if self.inputs else "Press i to change the inputs, or y to ask why not."

    def compose_body(self) -> ComposeResult:
        yield from (self.ranking, self.verdict, self._suggestions)
        yield Container(self.pages, id="work")

    def on_mount(self) -> None:
        self.add_class("-blank")
        self.ranking.display = self._suggestions.display = False
        self.work_out()
        self._say_working()

    def work_out(self) -> None:
        self.current = None
        self.show_title()
        progress = self.session.progress
        if case := progress.case:
            self.lane.run(partial(self._solve, case), self.take, self._show_fault)
            self._is_working = True
            self.set_timer(_PATIENCE_S, self._say_working)
        else:
            self.lane.cancel()
            faults = [f"{label_of(key, progress.kind)}: {cause}" for key, cause in progress.faults.items()]
            self._show_fault(" ".join(faults or progress.missing.values()))
        self.add_class("-stale")

    def _say_working(self) -> None:
        if self._is_working:
            self.verdict.show_message("Working…")

    def _show_fault(self, message: str) -> None:
        """Say why there is no result, and take the one for earlier answers out of view."""
        self._is_working = False
        advice = "" if self.inputs else "\nYour answers are kept. Press e to edit them."
        self.verdict.show_message("✗ No result", message + advice, is_bad=True)
        self.add_class("-blank")
        self.refresh_bindings()

    def take(self, solved: _Solved) -> None:
        self.solved, self.current, self._is_working = solved, solved, False
        self.ranked = self.choices_of(solved) if solved.is_ranked else ()
        self.remove_class("-blank", "-stale")
        self._place_ranking()
        self.show_lists(row=0)
        if not self.inputs:
            self._focus_list()
        self.refresh_bindings()

    def _place_ranking(self) -> None:
        """Show or hide it. Over the inputs, an empty ranking keeps its room, unless suggestions take it."""
        solved = self.solved
        self.ranking.display = bool(
            solved and solved.is_ranked and (self.ranked or (self.inputs and not solved.suggestions))
        )

    def _focus_list(self) -> None:
        self.set_focus(next(w for w in (self.ranking, self._suggestions, self.pages.sheet) if w.display))

    def on_units_changed(self) -> None:
        self.show_lists()
        if self.inputs:
            self.inputs.show_in(self.desk.units)

    def show_lists(self, row: int | None = None) -> None:
        if not (solved := self.current):
            return
        self._suggestions.set_options(
            Content.assemble(
                "» ",
                printable(self.desk.units.text(offer.text)),
                (offer.designation and f"  → {printable(self.desk.units.text(offer.designation))}", "bold"),
            )
            for offer in solved.suggestions
        )
        self._suggestions.display, self._suggestions.highlighted = bool(solved.suggestions), 0
        self.ranking.show(self.ranked, [moves_column(self.ranked, self.before), *self.columns()], row)
        self.show_choice()

    def on_data_table_row_highlighted(self) -> None:
        self.show_choice()

    def show_choice(self) -> None:
        if solved := self.current:
            if choice := self.choice:
                self.show_verdict(solved, choice)
            else:
                self.verdict.show_message(f"✗ {self.NOTHING_FITS}", self.way_out, is_bad=True)
            warnings = warnings_of(self.choice, solved.result)
            self.verdict.show_warnings(list(map(self.desk.units.text, warnings)))
            self.pages.show(solved.result, partial(self.pages_of, solved), self.desk.units)

    def on_pager_drawn(self) -> None:
        self.set_class(self.pages.page == PLOTS, "-plots")

    def on_warning_bar_clicked(self) -> None:
        self.pages.open(0)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if solved := self.current:
            offer = solved.suggestions[event.option_index]
            self._close_inputs()
            self._note_the_start_of_changes()
            apply_changes(self.session, offer.changes)
            self.desk.tell(f"Applied: {self.desk.units.text(offer.text).rstrip('.')}. Press u to undo it.")
            self.work_out()

    def _note_the_start_of_changes(self) -> None:
        self._undo.append(dict(self.session.answers))
        self.before = self.ranked

    def palette_entries(self) -> Iterator[Entry]:
        for place, name in enumerate(self.pages.names if self.current else ()):
            yield Entry(f"Page: {name}", str(place + 1), partial(self.action_page, place))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """False hides a key, and None dims it."""
        if action in _ALWAYS:
            return True
        if self.inputs and self.inputs.has_focus_within:
            return False
        if action == "undo":
            return any(answers != self.session.answers for answers in self._undo)
        if self.current is None and action not in _WITHOUT_A_RESULT:
            return None
        return action != "zoom" or bool(self.ranked)

    def action_page(self, index: int) -> None:
        self.pages.open(index)

    def action_turn(self, by: int) -> None:
        self.pages.turn(by)

    def action_scroll(self, by: int) -> None:
        self.pages.scroll_pages(by)

    def action_zoom(self) -> None:
        """Give the ranking's room to the page, which the arrow keys then scroll."""
        self.ranking.display = not self.ranking.display
        self._focus_list()

    async def action_inputs(self) -> None:
        if self.inputs:
            self._close_inputs()
            return
        self._note_the_start_of_changes()
        self.inputs = panel = InputsPanel(self.session, self.desk.units, self.work_out)
        self.add_class("-changing")
        self._place_ranking()
        await self.query_one("#work").mount(panel, before=0)
        panel.start()
        self.show_choice()

    def _close_inputs(self) -> None:
        if panel := self.inputs:
            self.inputs = None
            self.remove_class("-changing")
            self._place_ranking()
            self._focus_list()
            panel.remove()
            self.show_choice()

    def action_undo(self) -> None:
        self._close_inputs()
        while (earlier := self._undo.pop()) == self.session.answers:
            pass
        self.session.change(dict.fromkeys(self.session.answers) | earlier)
        self.before = []
        self.work_out()

    def action_edit(self) -> None:
        self.desk.show_questions("")

    def action_why(self) -> None:
        if solved := self.current:
            self.app.push_screen(self.why_finder(solved))

    def action_export(self) -> None:
        if solved := self.current:
            export_report(self.desk, solved.case, solved.result)
