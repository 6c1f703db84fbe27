"""The rows of one of the case's tables, each in a line or two, with a line that adds another."""

from typing import Any, ClassVar

from textual.binding import Binding, BindingType
from textual.content import Content
from textual.message import Message
from textual.widgets import OptionList

from wizard.interview.progress import Answered, rows_of
from wizard.interview.questionnaire import Question
from wizard.tui.answer_scopes import set_rows
from wizard.tui.pages.text import printable
from wizard.tui.session import Session


class RowList(OptionList):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("delete,backspace", "remove_row", "Remove", show=False, priority=True)
    ]

    class Changed(Message):
        """A row was removed or put back."""

    def __init__(self, table: Question, session: Session) -> None:
        super().__init__(compact=True)
        self.table, self._session = table, session
        self._removed: list[tuple[int, dict[str, Any]]] = []
        self._prompts: list[Content] = []

    @property
    def row_count(self) -> int:
        return len(rows_of(self._session.answers, self.table))

    def show(self) -> None:
        rows = self._session.progress.rows[self.table.key]
        lines = [self._line(index, row) for index, row in enumerate(rows)]
        if not (self.table.single and rows):
            name = self.table.label[:1].lower() + self.table.label[1:]
            action = f"Describe {name}" if self.table.single else f"Add {name} {len(rows) + 1}"
            lines.append(Content(f"+ {action}"))
            if self._removed:
                lines.append(Content(f"↶ Put back the {'answers' if self.table.single else name} removed"))
        if lines != self._prompts:
            place, self._prompts = self.highlighted or 0, lines
            self.set_options(lines).highlighted = min(place, len(lines) - 1)

    def _line(self, index: int, row: Answered) -> Content:
        parts = [
            Content.assemble(f"{column.label} " if not column.choices else "", (printable(text), "bold"))
            for column in self.table.columns
            if (text := self._answer_text(column, row))
        ]
        parts += [Content.styled(f"✗ {row.questions[key].label}", "$error") for key in row.faults]
        parts += [Content.styled(f"! {row.questions[key].label} needed", "$warning") for key in row.missing]
        return Content("" if self.table.single else f"{index + 1}. ") + Content(" · ").join(parts)

    @staticmethod
    def _answer_text(column: Question, row: Answered) -> str:
        text = row.understood(column.key)
        is_clear_alone = column.key in ("type", "types") or not column.choices
        return text if is_clear_alone or not text else f"{column.label}: {text}"

    def move(self, by: int) -> bool:
        """Move the highlight. False at either end, where the cursor leaves the list."""
        place = (self.highlighted or 0) + by
        if 0 <= place < self.option_count:
            self.highlighted = place
        return self.highlighted == place

    def take_choice(self) -> int | None:
        """The index of the row to edit or add. None if the choice was to put one back, which is now done."""
        place = self.highlighted or 0
        if place <= self.row_count:
            return place
        index, row = self._removed.pop()
        rows = rows_of(self._session.answers, self.table)
        self._store([*rows[:index], row, *rows[index:]], index)
        return None

    def remove_row(self, index: int) -> None:
        rows = rows_of(self._session.answers, self.table)
        if index < len(rows):
            self._removed.append((index, rows.pop(index)))
            self._store(rows, index)

    def _store(self, rows: list[dict[str, Any]], place: int) -> None:
        set_rows(self._session, self.table, rows)
        self.show()
        self.highlighted = place
        self.post_message(self.Changed())

    def action_remove_row(self) -> None:
        self.remove_row(self.highlighted or 0)
