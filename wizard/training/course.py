"""Read the built-in lessons and an instructor's own."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from wizard.basics.errors import InputError, did_you_mean, key_path, quoted
from wizard.basics.files import read_toml, visible_files
from wizard.basics.resources import data_folder, user_folder
from wizard.training.lesson import LESSON_FORMAT, Exercise, Lesson, Page, Plot

MAX_LESSONS_IN_FOLDER = 200
_KEYS = {key for model in (Lesson, Page, Plot, Exercise) for key in model.model_fields} | {"steps"}


@dataclass
class Course:
    lessons: list[Lesson]
    faults: list[str] = field(default_factory=list)  # of files in the user's folder, which were left out

    def add(self, lesson: Lesson) -> None:
        if same := next((each for each in self.lessons if each.id == lesson.id), None):
            raise InputError(f"{lesson.file}: id: {quoted(lesson.id)} is taken by {same.file}.")
        self.lessons.append(lesson)

    @contextmanager
    def noting_faults(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.faults.append(str(error))

    def find(self, name: str) -> Lesson:
        """The lesson with that id, or that number in the list."""
        by_name = {str(place): lesson for place, lesson in enumerate(self.lessons, 1)}
        by_id = {lesson.id: lesson for lesson in self.lessons}
        if lesson := (by_name | by_id).get(name.lower()):
            return lesson
        hint = did_you_mean(name, by_id)
        raise InputError(f"No lesson {quoted(name)}.{hint} To see them all: bearing-wizard learn --list")


def load_course(folders: Sequence[Path] = ()) -> Course:
    """The built-in lessons, those in `folders` and the user's own. Only a fault in `folders` is raised."""
    course = Course(list(_built_in()))
    standing = user_folder() / "lessons"
    for folder in folders:
        if not (paths := _lesson_files(folder)):
            raise InputError(f"{folder}: not a folder with lesson files (.toml) in it.")
        for path in paths:
            course.add(read_lesson(path))
    if standing.resolve() not in (folder.resolve() for folder in folders):
        with course.noting_faults():
            for path in _lesson_files(standing):
                with course.noting_faults():
                    course.add(read_lesson(path))
    return course


@cache
def _built_in() -> tuple[Lesson, ...]:
    return tuple(map(read_lesson, _lesson_files(data_folder("knowledge") / "lessons")))


def _lesson_files(folder: Path) -> list[Path]:
    try:
        paths = [path for path in visible_files(folder, "*") if path.suffix.lower() == ".toml"]
    except OSError:
        return []
    if len(paths) > MAX_LESSONS_IN_FOLDER:
        raise InputError(f"{folder}: more than the limit of {MAX_LESSONS_IN_FOLDER} lesson files.")
    return paths


def read_lesson(path: Path) -> Lesson:
    data = read_toml(path)
    if "format" not in data:
        raise InputError(f"{path}: format: missing. A lesson file starts with format = {LESSON_FORMAT}.")
    if data["format"] != LESSON_FORMAT:
        cause = f"this release reads only format = {LESSON_FORMAT}, with no quotes."
        raise InputError(f"{path}: format: {cause}")
    try:
        return Lesson.model_validate(data | {"file": str(path)})
    except ValidationError as error:
        # A misspelt key also shows as a missing one, and a fault in a list as "not a range".
        fault = min(error.errors(), key=lambda e: (e["type"] != "extra_forbidden", e["type"] == "model_type"))
        raise InputError(f"{path}: {_describe(fault)}") from None


def _describe(fault: Mapping[str, Any]) -> str:
    parts = [part for part in fault["loc"] if not re.search(r"\[.*\]$|^(DrawRange|float|.*-str)$", str(part))]
    place = key_path(parts)
    if fault["type"] == "extra_forbidden":
        cause = "unknown key." + did_you_mean(str(fault["loc"][-1]), _KEYS)
    elif fault["type"] == "missing":
        cause = "missing."
    elif fault["type"] == "string_pattern_mismatch":
        cause = "use up to 40 small letters, digits and hyphens."
    elif fault["type"] in ("model_type", "list_type", "float_type") and "draw" in parts[:-1]:
        cause = "expected { from, to, step }, or a list of numbers, texts or tables."
    elif fault["type"] in ("too_short", "string_too_short"):
        cause = "empty."
    elif fault["type"] == "model_type":
        cause = "expected a table."
    elif fault["type"] in ("too_long", "string_too_long"):
        cause = f"longer than the limit of {fault['ctx']['max_length']}."
    else:
        cause = str(fault.get("ctx", {}).get("error") or f"{fault['msg']}.")
    return f"{place}: {cause}" if place else cause
