"""The side panel: which types are still in the running, and why the others dropped out."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.message import Message
from textual.widgets import Static

from wizard.model.results.rolling import TypeVerdict
from wizard.tui.pages.types import is_in_running, types_in_brief


def _left(verdicts: Sequence[TypeVerdict]) -> set[str]:
    return {verdict.type for verdict in verdicts if is_in_running(verdict)}


class TypesPanel(VerticalScroll, can_focus=False):
    class Clicked(Message):
        """The user wants every type, with its reason."""

    def __init__(self) -> None:
        super().__init__()
        self.verdicts: Sequence[TypeVerdict] = ()
        self._answering: object = None
        self._left_before: set[str] = set()  # before the present answer

    def compose(self) -> ComposeResult:
        yield Static()

    def start_afresh(self) -> None:
        """Nothing counts as just dropped out."""
        self.verdicts, self._answering = (), self

    def show(self, verdicts: Sequence[TypeVerdict], answering: object) -> None:
        """List the types. `answering` is the question under the cursor, and what it rules out comes first."""
        if answering is not self._answering:
            self._answering, self._left_before = answering, _left(self.verdicts or verdicts)
        if verdicts != self.verdicts:
            self.verdicts = verdicts
            self.border_title = f"{len(_left(verdicts))} of {len(verdicts)} types left"
            self.query_one(Static).update(types_in_brief(verdicts, self._left_before))
            self.scroll_home(immediate=True)

    def on_click(self) -> None:
        self.post_message(self.Clicked())
