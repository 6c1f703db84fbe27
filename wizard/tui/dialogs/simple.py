"""The frame of every dialog, and the three that confirm, pick or show a page."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import ClassVar, Generic, TypeVar

from rich.console import RenderableType
from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, VerticalGroup, VerticalScroll
from textual.content import Content
from textual.events import Key
from textual.screen import ModalScreen, Screen
from textual.widgets import Button, OptionList, Static

from wizard.tui.pages.text import printable

CANCEL = "Cancel"
_WIDEST, _FRAME = 120, 5  # of a large dialog, as in the stylesheet; its border, padding and scrollbar
_Value = TypeVar("_Value")


class ClosesOnlyItself(Screen[_Value]):
    """Textual's `dismiss` closes the screen on top, which a quick key such as F1 may just have opened."""

    def dismiss(self, result: _Value | None = None) -> AwaitComplete:
        return super().dismiss(result) if self.is_active else AwaitComplete.nothing()


class Dialog(ClosesOnlyItself[None], ModalScreen[None]):
    """A titled box, with a line of `keys` or a row of `buttons` at its foot. Escape closes it."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss", "Close")]
    IS_LARGE = False

    def __init__(self, heading: str, *, keys: str = "", buttons: Sequence[Content | str] = ()) -> None:
        super().__init__()
        self._heading, self._keys, self._buttons = heading, keys, buttons

    def compose(self) -> ComposeResult:
        with VerticalGroup(classes="dialog large" if self.IS_LARGE else "dialog") as box:
            box.border_title, box.border_subtitle = Content(printable(self._heading)), self._keys
            yield from self.compose_body()
            if self._buttons:
                buttons = (Button(label, name=str(label), compact=True) for label in self._buttons)
                yield HorizontalGroup(*buttons, classes="buttons")

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    @property
    def page_width(self) -> int:
        return min(self.app.size.width, _WIDEST) - _FRAME

    def on_button_pressed(self, event: Button.Pressed) -> None:
        self.press(event.button.name or "")

    def press(self, label: str) -> None:
        self.dismiss()

    def refuse(self, cause: str) -> None:
        """Say what is wrong, on the body's line of the class "fault"."""
        fault = self.query_one(".fault", Static)
        fault.update(Content(printable(f"✗ {cause}")))
        fault.display = True
        fault.scroll_visible()

    def close_then(self, act: Callable[[], object] | None) -> None:
        """`act` runs once the dialog is gone, so it may open another screen."""
        if self.is_active:
            self.dismiss()
            if act:
                self.app.call_next(act)


class Confirm(Dialog):
    """Asks a question, and does what the answer stands for. An answer's first letter is its key."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "app.focus_previous"),
        Binding("right", "app.focus_next"),
    ]

    def __init__(
        self, heading: str, question: str, acts: Mapping[str, Callable[[], object]], *, is_risky: bool = False
    ) -> None:
        labels = list(dict.fromkeys([*acts, CANCEL]))
        super().__init__(heading, buttons=[Content(label).stylize("underline", 0, 1) for label in labels])
        self._question, self._acts, self._is_risky = question, acts, is_risky
        self._by_key = {label[0].lower(): label for label in labels} | {"escape": CANCEL}

    def compose_body(self) -> ComposeResult:
        yield Static(printable(self._question), markup=False)

    def on_mount(self) -> None:
        buttons = self.query(Button)
        self.set_focus(buttons.last() if self._is_risky else buttons.first())

    def press(self, label: str) -> None:
        self.close_then(self._acts.get(label))

    def on_key(self, event: Key) -> None:
        if event.key in self._by_key:
            event.stop()
            self.press(self._by_key[event.key])


class PageDialog(Dialog):
    """A page to read."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,ctrl+t", "dismiss", "Close")]
    IS_LARGE = True

    def __init__(self, heading: str, page: RenderableType) -> None:
        super().__init__(heading, buttons=["Close (Esc)"])
        self.page = Static(page)

    def compose_body(self) -> ComposeResult:
        yield VerticalScroll(self.page)


class Picker(Dialog, Generic[_Value]):
    """Calls `chosen` with the value whose label is picked."""

    def __init__(
        self, heading: str, choices: Mapping[_Value, str], current: _Value, chosen: Callable[[_Value], object]
    ) -> None:
        super().__init__(heading, buttons=[CANCEL])
        self._choices, self._current, self._chosen = choices, current, chosen

    def compose_body(self) -> ComposeResult:
        labels = (
            Content(f"{'●' if value == self._current else '○'} {printable(label)}")
            for value, label in self._choices.items()
        )
        yield OptionList(*labels, compact=True)

    def on_mount(self) -> None:
        if self._current in self._choices:
            self.query_one(OptionList).highlighted = list(self._choices).index(self._current)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.close_then(partial(self._chosen, list(self._choices)[event.option_index]))
