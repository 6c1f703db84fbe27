"""A learner's saved progress.

Each running wizard writes files of its own, one a lesson, and reads everyone's. Two wizards therefore never
write the same file, and need no lock.
"""

import contextlib
import re
import uuid
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, AwareDatetime, BaseModel, Field, ValidationError

from wizard.basics.errors import InputError, key_path, shortened
from wizard.basics.files import decode, read_bytes, remove_file, visible_files, write_atomically
from wizard.basics.resources import user_folder
from wizard.training.attempt import Attempt
from wizard.training.lesson import Exercise, Id, Lesson

RECORD_FORMAT = 1
MAX_RECORD_BYTES = 10_000_000
WEAK_BELOW = 0.7


class Mark(BaseModel):
    lesson: Id
    exercise: Id
    seed: int
    score: float = Field(ge=0, le=1)
    hints: int = Field(ge=0)
    wrong_tries: int = Field(ge=0)
    at: AwareDatetime


class LearnerRecord(BaseModel):
    format: Literal[1]
    learner: Annotated[str, AfterValidator(lambda name: shortened(name, 100))] = ""
    marks: list[Mark]


@dataclass(frozen=True)
class LessonStanding:
    """How a learner stands in one lesson, by the latest mark for each exercise."""

    id: str
    title: str
    exercises: int
    done: int
    score: float | None
    weak: list[str]


class DamagedRecordError(InputError):
    pass


def read_record(path: Path) -> LearnerRecord:
    data = read_bytes(path, MAX_RECORD_BYTES)
    try:
        return LearnerRecord.model_validate_json(decode(data, str(path)))
    except InputError as error:
        raise DamagedRecordError(str(error)) from None
    except ValidationError as error:
        fault = error.errors()[0]
    if fault["loc"] == ("format",) and isinstance(fault["input"], int) and fault["input"] > RECORD_FORMAT:
        raise InputError(f"{path}: format: this release reads format {RECORD_FORMAT}. A newer one saved it.")
    place = key_path(fault["loc"])
    raise DamagedRecordError(f"{path}: not a learner's record: {place}{': ' if place else ''}{fault['msg']}.")


def write_record(path: Path, marks: list[Mark], learner: str = "") -> None:
    write_atomically(path, LearnerRecord(format=1, learner=learner, marks=marks).model_dump_json(indent=1))


def latest_scores(marks: Iterable[Mark], lesson_id: str) -> dict[str, float]:
    in_order = sorted((mark for mark in marks if mark.lesson == lesson_id), key=lambda mark: mark.at)
    return {mark.exercise: mark.score for mark in in_order}


def standing(marks: Iterable[Mark], lesson: Lesson) -> LessonStanding:
    latest = latest_scores(marks, lesson.id)
    scores = {each.id: latest[each.id] for each in lesson.exercises if each.id in latest}
    return _standing(lesson.id, lesson.title, len(lesson.exercises), scores)


def standings(marks: list[Mark], lessons: list[Lesson]) -> list[LessonStanding]:
    """One for each lesson. Those that this course lacks come last, so that no mark is hidden."""
    others = sorted({mark.lesson for mark in marks} - {lesson.id for lesson in lessons})
    return [standing(marks, lesson) for lesson in lessons] + [
        _standing(name, "(not in this course)", len(scores), scores)
        for name in others
        for scores in [latest_scores(marks, name)]
    ]


def _standing(name: str, title: str, exercises: int, scores: dict[str, float]) -> LessonStanding:
    mean = round(sum(scores.values()) / len(scores), 3) if scores else None
    weak = [exercise for exercise, score in scores.items() if score < WEAK_BELOW]
    return LessonStanding(name, title, exercises, len(scores), mean, weak)


def to_review(marks: list[Mark], lessons: list[Lesson]) -> list[tuple[Lesson, Exercise]]:
    """The exercises whose latest score is weak, the weakest first."""
    scored = [
        (latest[exercise.id], lesson, exercise)
        for lesson in lessons
        for latest in [latest_scores(marks, lesson.id)]
        for exercise in lesson.exercises
        if latest.get(exercise.id, 1) < WEAK_BELOW
    ]
    return [(lesson, exercise) for _, lesson, exercise in sorted(scored, key=lambda each: each[0])]


class MarkBook:
    """The learner's marks from every sitting, and the saving of this sitting's."""

    def __init__(self) -> None:
        self.folder = user_folder() / "progress"
        self.marks: list[Mark] = []
        self._sitting = uuid.uuid4().hex[:12]
        self._unsaved: list[Mark] = []
        self._notices: dict[str, bool] = {}  # text -> already told
        self.reload()

    def take_notices(self) -> list[str]:
        """What went wrong with the files. Each is told once."""
        fresh = [text for text, told in self._notices.items() if not told]
        self._notices = dict.fromkeys(self._notices, True)
        return fresh

    @property
    def is_saved(self) -> bool:
        return not self._unsaved

    def reload(self) -> None:
        self.marks = [mark for path in self._files() for mark in self._read(path) or []] + self._unsaved

    def record(self, attempt: Attempt) -> None:
        """Save an attempt's mark. One that cannot be saved is kept, and tried again with the next."""
        drawn = attempt.drawn
        mark = Mark(
            lesson=drawn.lesson.id,
            exercise=drawn.exercise.id,
            seed=drawn.seed,
            score=attempt.score,
            hints=attempt.total_hints,
            wrong_tries=attempt.total_wrong,
            at=datetime.now(UTC),
        )
        self.marks.append(mark)
        self._unsaved.append(mark)
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            for lesson_id in {each.lesson for each in self._unsaved}:
                self._save(lesson_id)
        except (OSError, InputError):
            cause = f"Progress cannot be saved in {self.folder}. It is kept only until you quit."
            self._notices.setdefault(cause, False)

    def _save(self, lesson_id: str) -> None:
        path = self.folder / f"{lesson_id}.{self._sitting}.json"
        saved = self._read(path) if path.exists() else []
        if saved is None:
            self._sitting = uuid.uuid4().hex[:12]
            path = self.folder / f"{lesson_id}.{self._sitting}.json"
        write_record(path, (saved or []) + [mark for mark in self._unsaved if mark.lesson == lesson_id])
        self._unsaved = [mark for mark in self._unsaved if mark.lesson != lesson_id]

    def reset(self, lesson_id: str | None = None) -> None:
        """Forget one lesson, or all. Files that cannot be read are left as they are."""
        for path in self._files():
            if marks := self._read(path):
                kept = [mark for mark in marks if lesson_id not in (None, mark.lesson)]
                if not kept:
                    remove_file(path, missing_ok=True)
                elif kept != marks:
                    write_record(path, kept)
        self._unsaved = [mark for mark in self._unsaved if lesson_id not in (None, mark.lesson)]
        self.reload()

    def _files(self) -> list[Path]:
        try:
            return visible_files(self.folder, "*.json")
        except OSError:
            return []

    def _read(self, path: Path) -> list[Mark] | None:
        try:
            return read_record(path).marks
        except DamagedRecordError:
            return self._mend(path)
        except InputError as error:
            if path.exists():  # or another wizard has just reset it
                self._notices.setdefault(f"{error} Its marks are left out.", False)
        return None

    def _mend(self, path: Path) -> list[Mark]:
        """Save the marks that are still whole, but only once a copy of the damaged file is safe."""
        marks, kept_as = [], path
        with contextlib.suppress(InputError):
            data = read_bytes(path, MAX_RECORD_BYTES)
            for piece in re.findall(rb"\{[^{}]*\}", data):
                with contextlib.suppress(ValidationError):
                    marks.append(Mark.model_validate_json(piece))
            copy = path.with_name(f"{path.name}.{zlib.crc32(data):08x}.damaged")
            write_atomically(copy, data)
            kept_as = copy
            write_record(path, marks)
        notice = f"A progress file was damaged, and is kept as {kept_as}. Marks recovered: {len(marks)}."
        self._notices.setdefault(notice, False)
        return marks
