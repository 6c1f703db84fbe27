"""What every full screen has."""

from collections.abc import Iterable
from typing import TypeVar

from textual.app import ComposeResult

from wizard.tui.desk import Desk
from wizard.tui.dialogs.finder import Entry
from wizard.tui.dialogs.simple import ClosesOnlyItself
from wizard.tui.lane import Lane
from wizard.tui.widgets.strips import KeyBar, TitleBar

_Answer = TypeVar("_Answer")


class WizardScreen(ClosesOnlyItself[_Answer]):
    """A body between the title bar and the keys. With no heading, it is about the open case."""

    HAS_COMPACT_KEYS = False

    def __init__(self, desk: Desk, heading: str = "") -> None:
        super().__init__()
        self.desk, self.heading = desk, heading
        self.lane = Lane(self)
        self._title_bar = TitleBar()

    def compose(self) -> ComposeResult:
        self.show_title()
        yield self._title_bar
        yield from self.compose_body()
        yield KeyBar(compact=self.HAS_COMPACT_KEYS)

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    def on_screen_resume(self) -> None:
        self.show_title()

    def show_title(self) -> None:
        """The bar always says when the catalogue is not the usual one."""
        desk, states = self.desk, [self.desk.sources.badge]
        if not self.heading:
            states += ["coach" if desk.coach else "", "unsaved" if desk.session.is_unsaved else ""]
        self._title_bar.show(self.heading or desk.session.title, states)

    def palette_entries(self) -> Iterable[Entry]:
        """What the command palette offers here, besides the screen's keys."""
        return ()
