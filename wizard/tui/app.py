"""The application: it sets up the desk, moves between screens, and sees that no answer is lost."""

import asyncio
import gc
import signal
from typing import Any, ClassVar

from rich.text import Text
from textual.app import App
from textual.binding import Binding, BindingType
from textual.events import Event, Key
from textual.screen import ModalScreen, Screen

from wizard.basics.display import INCH, METRIC
from wizard.basics.errors import InputError
from wizard.tui.desk import Desk, UnitsChanged
from wizard.tui.endings import ANSWERS_KEPT, SIGNALLED, crash_message, watch_signals
from wizard.tui.lane import after_next_frame
from wizard.tui.memory import load_preferences, save_preference
from wizard.tui.recovery import abandoned_files
from wizard.tui.saving import OfferToSave, after_saving, offer_recovery, save_case
from wizard.tui.screens.base import WizardScreen
from wizard.tui.screens.start import StartScreen
from wizard.tui.session import Session
from wizard.tui.sources import Sources
from wizard.tui.theme import PAPER, PAPER_TERMINAL, STEEL, STEEL_TERMINAL

WIDE_FROM = 120
RECOVERY_EVERY_S = 0.5


def _load_ahead() -> None:
    """Load the numerical core while the user reads the opening screen."""
    import wizard.tui.screens.questions  # noqa: F401


class WizardApp(App[None]):
    TITLE = "Bearing Wizard"
    CSS_PATH = ["wizard.tcss", "results/results.tcss"]  # noqa: RUF012
    NOTIFICATION_TIMEOUT = 4
    ENABLE_COMMAND_PALETTE = False
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (WIDE_FROM, "-wide")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+p", "palette", "Menu", priority=True),
        Binding("ctrl+q", "quit", "Quit", priority=True),
        Binding("ctrl+c", "interrupt", show=False, priority=True),
        Binding("f1", "glossary", "Glossary", priority=True),
        Binding("f2", "switch_theme", "Theme", priority=True),
        Binding("f3", "switch_units", "Units", priority=True),
    ]

    def __init__(self, session: Session | None = None, sources: Sources | None = None) -> None:
        super().__init__()
        self._opens_case = session is not None
        self.register_theme(STEEL)
        self.register_theme(PAPER)
        self.ansi_theme_dark, self.ansi_theme_light = STEEL_TERMINAL, PAPER_TERMINAL
        preferences = load_preferences()
        self.theme = self._styled_for = preferences["theme"]
        self.stylesheet.set_variables(self.get_css_variables())
        units = INCH if preferences["units"] == "inch" else METRIC
        self.desk = Desk(
            self, session or Session(), sources or Sources(), units, self._show_questions, self._show_results
        )
        self.offers_recovery = False
        self._recovery_has_failed = self._has_quit = False
        self.animation_level = "none"

    def get_default_screen(self) -> Screen[None]:
        return StartScreen(self.desk)

    def refresh_css(self, animate: bool = True) -> None:
        """Restyle for a new theme. At start-up, Textual would parse the same styles twice more."""
        if self.theme != self._styled_for:
            self._styled_for = self.theme
            super().refresh_css(animate)

    def on_ready(self) -> None:
        gc.set_threshold(50_000)  # the command line raised it, for a quick first frame

    def on_mount(self) -> None:
        self.set_interval(RECOVERY_EVERY_S, self._keep_for_recovery)
        if not self.is_headless:
            watch_signals(self._keep_for_recovery, self._leave)
        if self.offers_recovery:
            offer_recovery(self.desk, self._begin, abandoned_files())
        else:
            self._begin()

    def on_unmount(self) -> None:
        self._keep_for_recovery()
        self.desk.recovery.release()

    def _keep_for_recovery(self) -> None:
        try:
            if not self._has_quit:
                self.desk.recovery.keep(self.desk.session)
        except InputError as error:
            if not self._recovery_has_failed:
                advice = "Unsaved answers would not survive a crash, so save often."
                self.desk.tell(f"{advice}\n{error}", is_fault=True)
            self._recovery_has_failed = True

    @property
    def _answers_are_kept(self) -> bool:
        self._keep_for_recovery()
        return self.desk.session.is_unsaved and self.desk.recovery.holds(self.desk.session)

    def _leave(self, status: int) -> None:
        """Quit at once, without the offer to save."""
        self.exit(return_code=status, message=ANSWERS_KEPT if self._answers_are_kept else None)

    def _fatal_error(self) -> None:
        """Tell of a crash in words. Textual's own method prints a traceback."""
        self.panic(Text(crash_message(self._exception, answers_are_kept=self._answers_are_kept)))

    def _begin(self) -> None:
        if self._opens_case:
            self.desk.open_case(self.desk.session)
        else:
            after_next_frame(self.screen_stack[0], lambda: self.run_worker(_load_ahead, thread=True))

    async def on_event(self, event: Event) -> None:
        # A key typed ahead waits for its screen, whose actions would otherwise find no widgets.
        while isinstance(event, Key) and self.is_running and not self.screen.is_mounted:
            await asyncio.sleep(0.01)
        if self.is_running or not isinstance(event, Key):  # a key may trail the one that quits
            await super().on_event(event)

    async def run_action(self, action: Any, default_namespace: Any = None, namespaces: Any = None) -> bool:
        """Textual fails on paging through a list that it has not drawn yet, as a key typed ahead may ask."""
        is_too_soon = action in ("page_up", "page_down") and not (default_namespace or self).size
        return is_too_soon or await super().run_action(action, default_namespace, namespaces)

    def _show_questions(self, at_key: str) -> None:
        from wizard.tui.screens.questions import QuestionsScreen

        self._show(QuestionsScreen(self.desk, at_key))

    def _show_results(self) -> None:
        from wizard.tui.results.routing import results_screen

        self._show(results_screen(self.desk))

    def _show(self, screen: Screen[None]) -> None:
        """The start screen stays at the bottom, with one of the case's screens over it."""
        if isinstance(self.screen, StartScreen):
            self.push_screen(screen)
        else:
            self.switch_screen(screen)

    def action_save(self) -> None:
        save_case(self.desk)

    async def action_interrupt(self) -> None:
        """Ctrl+C copies what the mouse has selected. Otherwise it quits; a second one does not wait."""
        if selected := self.screen.get_selected_text():
            self.copy_to_clipboard(selected)
            self.screen.clear_selection()
        elif isinstance(self.screen, OfferToSave) and self._answers_are_kept:
            self._leave(SIGNALLED + signal.SIGINT)
        else:
            await self.action_quit()

    async def action_quit(self) -> None:
        while isinstance(self.screen, ModalScreen):
            await self.pop_screen()
        after_saving(self.desk, self._quit)

    def _quit(self) -> None:
        self._has_quit = True
        self.desk.recovery.discard()
        self.exit()

    def action_palette(self) -> None:
        from wizard.tui.palette import command_palette

        if isinstance(self.screen, WizardScreen):
            self.push_screen(command_palette(self.desk, self.screen.palette_entries()))

    def action_glossary(self) -> None:
        from wizard.tui.palette import glossary

        if not self.screen.has_class("with-detail"):
            self.push_screen(glossary())

    def action_switch_theme(self) -> None:
        self.theme = PAPER.name if self.current_theme.dark else STEEL.name
        self._keep_preference("theme", self.theme)

    def action_switch_units(self) -> None:
        self.desk.units = units = METRIC if self.desk.units.is_inch else INCH
        self._keep_preference("units", "inch" if units.is_inch else "metric")
        for screen in self.screen_stack:
            screen.post_message(UnitsChanged())

    def action_switch_coach(self) -> None:
        self.desk.switch_coach()
        if isinstance(self.screen, WizardScreen):
            self.screen.show_title()

    def _keep_preference(self, key: str, value: str) -> None:
        try:
            save_preference(key, value)
        except InputError as error:
            self.desk.tell(f"This choice lasts only until the wizard closes.\n{error}", is_fault=True)
