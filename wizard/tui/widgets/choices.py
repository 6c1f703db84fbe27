"""The controls that pick one choice, or mark several."""

from collections.abc import Callable, Collection, Sequence
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content
from textual.events import Key, MouseDown
from textual.geometry import Size
from textual.style import Style
from textual.widget import Widget
from textual.widgets import OptionList

MANY = 13
_GAP = "  "
_MOVES = {"left": -1, "right": 1, "space": 1}


class ChoiceRow(Widget, can_focus=True):
    """One of a few choices, picked with Left, Right or its first letter. Delete goes back to the first."""

    ALLOW_SELECT = False

    def __init__(
        self, choices: Sequence[tuple[object, str]], value: object, chosen: Callable[[object], None]
    ) -> None:
        super().__init__()
        self._choices, self._chosen = choices, chosen
        self._index = next((index for index, choice in enumerate(choices) if choice[0] == value), 0)

    def _choose(self, index: int) -> None:
        self._index = index
        self.refresh()
        self._chosen(self._choices[index][0])

    def on_key(self, event: Key) -> None:
        # Bindings would act later, by when a quickly following Enter has moved the focus.
        count = len(self._choices)
        if event.key in _MOVES:
            event.stop()
            self._choose((self._index + _MOVES[event.key]) % count)
        elif event.key in ("delete", "backspace"):
            self._choose(0)
        elif event.is_printable and event.character:
            self._seek(event.character.lower())

    def _seek(self, letter: str) -> None:
        count = len(self._choices)
        for index in ((self._index + offset) % count for offset in range(1, count + 1)):
            if self._choices[index][1].lower().startswith(letter):
                self._choose(index)
                break

    def on_mouse_down(self, event: MouseDown) -> None:
        # By the time that the button is released, the change of focus may have moved the choices.
        if (index := event.style.meta.get("choice")) is not None:
            self._choose(index)

    def _buttons(self) -> list[Content]:
        chosen_style = (
            "bold $block-cursor-foreground on $block-cursor-background" if self.has_focus else "bold"
        )
        return [
            Content.styled(
                *((f"● {label}", chosen_style) if index == self._index else (f"○ {label}", "$text-muted"))
            ).stylize(Style.from_meta({"choice": index}))
            for index, (_, label) in enumerate(self._choices)
        ]

    def _lines(self, width: int) -> list[Content]:
        lines: list[Content] = []
        for button in self._buttons():
            if lines and lines[-1].cell_length + len(_GAP) + button.cell_length <= width:
                lines[-1] += Content(_GAP) + button
            else:
                lines.append(button)
        return lines

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return Content("\n").join(self._lines(self.size.width))


class ChoiceGrid(ChoiceRow):
    """One of many choices, found by the start of any word. It takes one line until the cursor reaches it."""

    _sought = ""

    def watch_has_focus(self, has_focus: bool) -> None:
        super().watch_has_focus(has_focus)
        self._sought = ""
        self.refresh(layout=True)

    def _choose(self, index: int) -> None:
        self._sought = ""
        super()._choose(index)

    def _seek(self, letter: str) -> None:
        sought = self._sought + letter
        labels = [f" {label.lower()}" for _, label in self._choices]
        found = sorted(
            (label.find(f" {sought}"), n) for n, label in enumerate(labels) if f" {sought}" in label
        )
        if self._sought and found:
            self._choose(found[0][1])
        elif any(label.startswith(f" {letter}") for label in labels):
            super()._seek(letter)
            sought = letter
        self._sought = sought if found or len(sought) == 1 else ""

    def _lines(self, width: int) -> list[Content]:
        buttons = self._buttons()
        if not self.has_focus:
            return [buttons[self._index] + Content.styled(f"  ▾ {len(buttons) - 1} choices", "$text-muted")]
        widest = max(button.cell_length for button in buttons) + len(_GAP)
        columns = max(2, (width + len(_GAP)) // widest)
        cell = min(widest, (width + len(_GAP)) // columns) - len(_GAP)
        cells = [button.truncate(max(cell, 1), ellipsis=True, pad=True) for button in buttons]
        lines = [Content(_GAP).join(cells[at : at + columns]) for at in range(0, len(cells), columns)]
        # A label that was cut short is spelt out below while it is the choice.
        return lines if cell + len(_GAP) == widest else [*lines, buttons[self._index]]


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
