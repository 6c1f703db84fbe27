"""Choose a file by typing its name or picking it from a folder."""

import os
from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path
from typing import ClassVar, Generic, TypeVar

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Input, OptionList, Static
from textual.widgets.option_list import Option

from wizard.tui.dialogs.simple import CANCEL, Confirm, Dialog
from wizard.tui.lane import fault_message
from wizard.tui.pages.text import printable
from wizard.tui.widgets.line_input import LineInput

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
_MOST_ENTRIES = 1000
_Outcome = TypeVar("_Outcome")


class FileDialog(Dialog, Generic[_Outcome]):
    """Asks for a file, to read or, with a `suggestion`, to write.

    It runs `act` on the path, and stays open if that fails. Once it has closed, `done` gets the outcome.
    """

    BINDINGS: ClassVar[list[BindingType]] = [Binding("down", "app.focus_next")]

    def __init__(
        self,
        heading: str,
        verb: str,
        suffixes: Sequence[str],
        act: Callable[[Path], _Outcome],
        done: Callable[[_Outcome], object],
        suggestion: Path | None = None,
        *,
        may_replace: Collection[Path] = (),
        hint: str = "Type a name, or pick one below.",
    ) -> None:
        super().__init__(heading, buttons=[verb, CANCEL])
        self._hint, self._done = hint, done
        self._suffixes, self._act, self._may_replace = suffixes, act, may_replace
        if suggestion and suggestion.suffix.lower() not in suffixes:
            suggestion = suggestion.with_suffix(suffixes[0])  # as for a case that was opened from its report
        self._suggested_name = suggestion.name if suggestion else ""
        self._is_for_writing = suggestion is not None
        self._folder = (suggestion.parent if suggestion else Path()).resolve()

    def compose_body(self) -> ComposeResult:
        yield Static(self._hint, classes="muted")
        yield LineInput(self._suggested_name, placeholder="File name", compact=True)
        yield Static(classes="fault")
        yield Static(id="folder", classes="muted", markup=False)
        yield OptionList(compact=True)

    def on_mount(self) -> None:
        self._list(self._folder)

    def _list(self, folder: Path) -> None:
        try:
            with os.scandir(folder) as entries:
                found = sorted(
                    (not entry.is_dir(), entry.name.lower(), entry.name)
                    for entry in entries
                    if entry.name[0] != "."
                    and (entry.is_dir() or entry.name.lower().endswith(tuple(self._suffixes)))
                )
        except OSError as error:
            self.refuse(f"{folder}: cannot be read: {error.strerror}.")
            return
        self._folder = folder.resolve()
        self.query_one("#folder", Static).update(printable(f"In {self._folder}"))
        options = [
            Option(Content(printable(name) + ("" if is_file else os.sep)), id=name)
            for is_file, _, name in [(False, "", ".."), *found[:_MOST_ENTRIES]]
        ]
        self.query_one(OptionList).set_options(options).highlighted = 0

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        name = event.option.id or ""
        if os.path.isdir(self._folder / name):  # noqa: PTH112
            self._list(self._folder / name)
        else:
            self.query_one(Input).value = name
            self._accept()

    def press(self, label: str) -> None:
        if label == CANCEL:
            self.dismiss()
        else:
            self._accept()

    @on(Input.Submitted)
    def _accept(self) -> None:
        field = self.query_one(Input)
        # A path dragged into a terminal arrives in quotes.
        name = field.value.strip().strip("\"'")
        if not name:
            self.refuse("Type a file name.")
            return
        # Unlike pathlib's, these functions do not raise on a name that the system cannot hold.
        path = self._folder / os.path.expanduser(name)  # noqa: PTH111
        if os.path.isdir(path):  # noqa: PTH112
            field.value = self._suggested_name
            self._list(path)
            return
        if self._is_for_writing and not path.suffix:
            path = path.with_name(path.name + self._suffixes[0])
        exists = os.path.exists(path)  # noqa: PTH110
        if self._is_for_writing and exists and path.resolve() not in self._may_replace:
            question = f"{path.name} already exists. Replace it?"
            acts = {"Replace": partial(self._finish, path)}
            self.app.push_screen(Confirm("Replace the file?", question, acts, is_risky=True))
        else:
            self._finish(path)

    def _finish(self, path: Path) -> None:
        if path.is_relative_to(Path.cwd()):
            path = path.relative_to(Path.cwd())
        try:
            outcome = self._act(path)
        except Exception as error:
            self.refuse(fault_message(error))
        else:
            self.close_then(partial(self._done, outcome))
