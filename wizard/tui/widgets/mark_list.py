"""A list in which several choices can be marked."""

from collections.abc import Callable, Collection, Sequence
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import OptionList


class MarkList(OptionList):
    """Marks its choices with [x]. Textual's own selection list shows them by colour alone."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("space", "select", show=False)]

    def __init__(
        self,
        choices: Sequence[tuple[str, str]],
        marked: Collection[str],
        changed: Callable[[list[str]], None],
    ) -> None:
        self._choices, self._marked, self._changed = choices, set(marked), changed
        super().__init__(*map(self._line, range(len(choices))), compact=True)

    def _line(self, index: int) -> Content:
        value, label = self._choices[index]
        return Content(f"[{'x' if value in self._marked else ' '}] {label}")

    def can_move(self, by: int) -> bool:
        return 0 <= (self.highlighted or 0) + by < self.option_count

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._marked ^= {self._choices[event.option_index][0]}
        self.replace_option_prompt_at_index(event.option_index, self._line(event.option_index))
        self._changed([value for value, _ in self._choices if value in self._marked])
