"""What every results screen does: work the case out, follow changed inputs, and apply suggestions."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container
from textual.content import Content
from textual.widget import Widget
from textual.widgets import OptionList

from wizard.kinds import registry as dispatch
from wizard.model.cases.labels import label_of
from wizard.tui.answer_scopes import apply_changes
from wizard.tui.pages.text import printable
from wizard.tui.results.inputs_panel import InputsPanel
from wizard.tui.results.ranking import moves_column
from wizard.tui.results.result_pages import ResultPages
from wizard.tui.results.solved import Pages, Room, Solved
from wizard.tui.results.verdict import Verdict
from wizard.tui.saving import export_report
from wizard.tui.screens.base import WizardScreen
from wizard.tui.screens.finder import Entry
from wizard.tui.widgets.fitted_table import Column, FittedTable
from wizard.tui.widgets.key_bar import KeyBar
from wizard.tui.widgets.title_bar import TitleBar

_PATIENCE_S = 0.4  # a quicker result replaces the last with no message between them
_ALWAYS = ("inputs", "focus_next", "focus_previous")
_WITHOUT_A_RESULT = ("edit", "undo", "alternatives")


class ResultsScreen(WizardScreen):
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

    def __init__(self, *over_the_tabs: Widget) -> None:
        super().__init__()
        self.solved: Solved | None = None
        self.before: list[Any] = []  # the ranking before the latest changes
        self.ranking, self.verdict = FittedTable((), numbered=True, id="ranking"), Verdict()
        self.pages = ResultPages(self.pages_of, *over_the_tabs)
        self.inputs: InputsPanel | None = None
        self._suggestions = OptionList(id="suggestions", compact=True)
        self._is_current = False  # the result is that of the answers as they now stand
        self._is_working = False
        self._undo: list[dict[str, Any]] = []

    def columns(self) -> Sequence[Column]:
        return ()

    def show_verdict(self, solved: Solved) -> None:
        raise NotImplementedError

    def pages_of(self, solved: Solved, room: Room) -> Pages:
        raise NotImplementedError

    def solve(self, case: Any) -> Solved:
        """It runs off the interface's thread."""
        catalogue = self.app.sources.catalogue_for(case)
        return Solved(case, catalogue, dispatch.answer(case, catalogue=catalogue))

    @property
    def result(self) -> Any:
        return self.solved.result if self.solved and self._is_current else None

    @property
    def choice(self) -> Any:
        """The highlighted one; None where nothing fits."""
        choices = self.solved.choices if self.solved else []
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
            return f"Each change below has been run. {'Esc, then ' * bool(self.inputs)}Enter applies it."
        return "" if self.inputs else "Press i to change the inputs, or y to ask why not."

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield from (self.ranking, self.verdict, self._suggestions)
        yield Container(self.pages, id="work")
        yield KeyBar(compact=True)

    def on_mount(self) -> None:
        self.add_class("-blank")
        self.ranking.display = self._suggestions.display = False
        self.work_out()
        self._say_working()

    def work_out(self) -> None:
        self._is_current = False
        self.query_one(TitleBar).refresh()
        progress = self.app.session.progress
        if case := progress.case:
            self.in_background(partial(self.solve, case), self.take, self._show_fault)
            self._is_working = True
            self.set_timer(_PATIENCE_S, self._say_working)
        else:
            self._lane.cancel()
            faults = [f"{label_of(key, progress.kind)}: {cause}" for key, cause in progress.faults.items()]
            self._show_fault(" ".join(faults or progress.missing.values()))
        self.add_class("-stale")

    def _say_working(self) -> None:
        if self._is_working:
            self.verdict.show_message("Working…")

    def _show_fault(self, message: str) -> None:
        """A result for earlier answers is not left in view."""
        self._is_working = False
        advice = "" if self.inputs else "\nYour answers are kept. Press e to edit them."
        self.verdict.show_message("✗ No result", message + advice, is_bad=True)
        self.add_class("-blank")
        self.refresh_bindings()

    def take(self, solved: Solved) -> None:
        self.solved, self._is_current, self._is_working = solved, True, False
        self.remove_class("-blank", "-stale")
        self._place_ranking()
        self.show_lists(row=0)
        if not self.inputs:
            self._focus_list()
        self.refresh_bindings()

    def _place_ranking(self) -> None:
        """Over the inputs, an empty ranking keeps its room, unless suggestions take it."""
        solved = self.solved
        self.ranking.display = bool(
            solved and solved.is_ranked and (solved.choices or (self.inputs and not solved.suggestions))
        )

    def _focus_list(self) -> None:
        self.set_focus(next(w for w in (self.ranking, self._suggestions, self.pages.sheet) if w.display))

    def show_units(self) -> None:
        self.show_lists(self.ranking.cursor_row)

    def show_lists(self, row: int) -> None:
        if not (self.result and (solved := self.solved)):
            return
        self._suggestions.set_options(
            Content.assemble(
                "» ",
                printable(self.app.units.text(offer.text)),
                (offer.designation and f"  → {printable(offer.designation)}", "bold"),
            )
            for offer in solved.suggestions
        )
        self._suggestions.display, self._suggestions.highlighted = bool(solved.suggestions), 0
        ranked = solved.choices if solved.is_ranked else []
        self.ranking.show(ranked, [moves_column(ranked, self.before), *self.columns()])
        self.ranking.move_cursor(row=row)
        self.show_choice()

    def show_choice(self) -> None:
        if self.result and self.solved:
            self.show_verdict(self.solved)
            self.pages.show(self.solved)

    def on_data_table_row_highlighted(self) -> None:
        self.show_choice()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if self.result and self.solved:
            offer = self.solved.suggestions[event.option_index]
            self._close_inputs()
            self._note_the_start_of_changes()
            apply_changes(self.app.session, offer.changes)
            self.app.tell(f"Applied: {self.app.units.text(offer.text).rstrip('.')}. Press u to undo it.")
            self.work_out()

    def _note_the_start_of_changes(self) -> None:
        self._undo.append(dict(self.app.session.answers))
        self.before = self.solved.choices if self.solved and self.solved.is_ranked else []

    def palette_entries(self) -> Iterator[Entry]:
        for place, name in enumerate(self.pages.names if self.result else ()):
            yield Entry(f"Page: {name}", str(place + 1), partial(self.action_page, place))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """False hides a key, and None dims it."""
        if action in _ALWAYS:
            return True
        if self.inputs and self.inputs.has_focus_within:
            return False
        if action == "undo":
            return any(answers != self.app.session.answers for answers in self._undo)
        if self.result is None and action not in _WITHOUT_A_RESULT:
            return None
        return action != "zoom" or bool(self.solved and self.solved.is_ranked and self.choice)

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
        self.inputs = panel = InputsPanel(self.work_out)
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
        session = self.app.session
        self._close_inputs()
        while (earlier := self._undo.pop()) == session.answers:
            pass
        session.change(dict.fromkeys(session.answers) | earlier)
        self.before = []
        self.work_out()

    def action_edit(self) -> None:
        self.app.show_questions()

    def action_export(self) -> None:
        if self.result and self.solved:
            export_report(self.app, self.solved.case, self.result)
