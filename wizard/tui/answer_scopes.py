"""Where a form's answers are kept: in the case itself, or in one row of one of its tables."""

from collections.abc import Mapping
from typing import Any

from wizard.interview.progress import Answered, rows_of
from wizard.interview.questionnaire import Question
from wizard.tui.session import Session


class CaseScope:
    def __init__(self, session: Session) -> None:
        self.session = session

    @property
    def answered(self) -> Answered:
        return self.session.progress

    def answer(self, key: str, value: object) -> None:
        self.session.change({key: value})


class RowScope(CaseScope):
    """One row, or a new one for an index past the last. The case holds it only while it has an answer."""

    def __init__(self, session: Session, table: Question, index: int) -> None:
        super().__init__(session)
        rows = rows_of(session.answers, table)
        self.table, self.index = table, index
        self.row = rows[index] if index < len(rows) else {}
        self._before, self._after = rows[:index], rows[index + 1 :]

    @property
    def answered(self) -> Answered:
        if self.row:
            return self.session.progress.rows[self.table.key][self.index]
        return Answered({column.key: column for column in self.table.columns}, {})

    def answer(self, key: str, value: object) -> None:
        merged = self.row | {key: value}
        self.row = {name: answer for name, answer in merged.items() if answer not in (None, "", [])}
        set_rows(self.session, self.table, [*self._before, *([self.row] if self.row else []), *self._after])


def apply_changes(session: Session, changes: Mapping[str, Any]) -> None:
    """Make a suggestion's changes, in which "bearing_a.bore" is a key of that table."""
    for place, value in changes.items():
        table, _, key = place.rpartition(".")
        scope = RowScope(session, session.progress.questions[table], 0) if table else CaseScope(session)
        scope.answer(key, value)


def set_rows(session: Session, table: Question, rows: list[dict[str, Any]]) -> None:
    session.change({table.key: rows[0] if table.single and rows else rows})
