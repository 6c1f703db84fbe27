"""The case being worked on: its answers as typed, and where they are saved."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from wizard.inference.rules import RuleBase
    from wizard.interview.progress import Progress


@dataclass
class Session:
    answers: dict[str, Any] = field(default_factory=dict)
    path: Path | None = None
    step: int = 0
    expanded: set[str] = field(default_factory=set)  # steps that show their "more" questions
    written: set[Path] = field(default_factory=set)  # saved from here, so safe to save over again

    def __post_init__(self) -> None:
        self._saved = dict(self.answers)
        self._progress: Progress | None = None
        self._rules: RuleBase | None = None

    @classmethod
    def from_file(cls, path: Path, *, is_example: bool = False) -> "Session":
        from wizard.model.files.casefile import load_answers

        session = cls(dict(load_answers(path)), None if is_example else path)
        _ = session.progress  # a fault in the rule files is raised here, where the caller can show it
        return session

    @classmethod
    def unsaved(cls, answers: Mapping[str, Any], path: Path | None = None) -> "Session":
        session = cls(path=path)
        session.answers = dict(answers)  # after the start, so that they count as unsaved
        return session

    @property
    def progress(self) -> "Progress":
        from wizard.interview.progress import progress_of

        if self._progress is None:
            self._progress = progress_of(self.answers, self._rules)
            # Held, so that a rule file broken in the meantime cannot stop the questions.
            self._rules = self._progress.job.rules
        return self._progress

    @property
    def is_unsaved(self) -> bool:
        return self.answers != self._saved

    @property
    def title(self) -> str:
        return self.progress.draft.title or (self.path.stem if self.path else "New case")

    def change(self, changes: Mapping[str, Any]) -> None:
        """Take in new answers. None, or an empty one, clears its key."""
        merged = self.answers | dict(changes)
        self.answers = {key: value for key, value in merged.items() if value not in (None, "", [])}
        self._progress = None

    def read_files_again(self) -> None:
        """A file may have been mended, or spoilt, since it was named."""
        progress = self.progress
        if any(q.names_a_file and progress.is_answered(key) for key, q in progress.questions.items()):
            self._progress = None

    def save(self, path: Path) -> None:
        from wizard.model.files.casefile import save_answers

        save_answers(path, self.answers)
        self.path, self._saved = path, dict(self.answers)
        self.written.add(path.resolve())

    def suggested_path(self, suffix: str) -> Path:
        if self.path:
            return self.path.with_suffix(suffix)
        words = re.findall(r"\w+", (self.progress.draft.title or "").lower())
        return Path(("-".join(words)[:60] or "bearing-case") + suffix)
