"""The `learn` command: take the course, or look after its lessons and records."""

import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from wizard.basics.errors import InputError, quoted, shortened
from wizard.cli.output import (
    EXIT_NOT_MET,
    has_terminal,
    json_option,
    print_aside,
    print_either,
    print_json,
    print_table,
)

if TYPE_CHECKING:
    from wizard.training.course import Course
    from wizard.training.lesson import Lesson
    from wizard.training.progress import LessonStanding, Mark, MarkBook

_PATH = click.Path(path_type=Path)
_LONGEST_TITLE = 300
_TASKS = ("list", "progress", "review", "reset", "worksheet", "export", "read", "check")
# The tasks in which an option has an effect, and what to say in any other.
_GOES_WITH = {
    "seed": (
        ("take", "review", "worksheet"),
        "--seed fixes the numbers of a lesson, --review or --worksheet, and does nothing here. "
        "The draws of --check are set by --seeds.",
    ),
    "seeds": (("check",), "--seeds goes with --check. To fix the exercises' numbers, use --seed."),
    "yes": (("reset",), "--yes goes with --reset."),
    "learner": (("export",), "--name goes with --export, which writes it into the record."),
}


@click.command()
@click.argument("name", metavar="[LESSON]", required=False)
@click.option("--list", is_flag=True, help="List the lessons.")
@click.option("--progress", is_flag=True, help="Show your progress.")
@click.option("--review", is_flag=True, help="Practise the exercises that went badly.")
@click.option("--reset", is_flag=True, help="Forget your marks for LESSON, or for all lessons.")
@click.option("--yes", is_flag=True, help="Reset without asking.")
@click.option("--export", type=_PATH, metavar="FILE", help="Write your record, for an instructor.")
@click.option("--name", "learner", default="", metavar="TEXT", help="Your name, for the exported record.")
@click.option(
    "--read",
    type=_PATH,
    multiple=True,
    metavar="FILE",
    help="Show a learner's exported record. May be repeated.",
)
@click.option(
    "--worksheet", type=_PATH, metavar="FILE", help="Write a worksheet (.html, .pdf, .md) and its key."
)
@click.option("--seed", type=click.IntRange(0, 10**9), metavar="N", help="Fix the exercises' numbers.")
@click.option("--lessons", "folders", type=_PATH, multiple=True, metavar="FOLDER", help="Add these lessons.")
@click.option("--check", is_flag=True, help="Prove that LESSON, or every lesson, can be solved.")
@click.option(
    "--seeds", type=click.IntRange(1, 10_000), default=5, metavar="N", help="Draws for --check (5)."
)
@json_option
def learn(name: str | None, folders: tuple[Path, ...], as_json: bool, **given: Any) -> None:
    """Take the course. LESSON is an id or a number from --list."""
    from wizard.training.course import load_course

    tasks = [task for task in _TASKS if given[task]]
    if len(tasks) > 1:
        raise InputError(f"--{tasks[0]} and --{tasks[1]} are separate tasks: give one at a time.")
    task = tasks[0] if tasks else "take"
    _name_idle_options(task)
    if name and task == "review":
        click.echo(f"--review covers every lesson, not only {quoted(name)}.", err=True)
    course = load_course(folders)
    lesson = course.find(name) if name else None
    lessons = [lesson] if lesson else course.lessons
    if task != "check":
        print_aside(course.faults)
    match task:
        case "list":
            _list(course, lessons, as_json)
        case "check":
            _check(lessons, course.faults, given["seeds"], as_json)
        case "worksheet":
            _worksheet(lessons, given["worksheet"], given["seed"], as_json)
        case "progress" | "read":
            _show_records(given["read"], lessons, lesson, as_json)
        case "export":
            _export(given["export"], given["learner"], lesson, as_json)
        case "reset":
            _reset(lesson, given["yes"], as_json)
        case _ if as_json:
            raise InputError("The course itself has no JSON. Use --json with --list or --progress.")
        case _:
            _take(course, lesson, given["review"], given["seed"])


def _name_idle_options(task: str) -> None:
    context = click.get_current_context()
    for name, (tasks, message) in _GOES_WITH.items():
        if task not in tasks and context.get_parameter_source(name) is ParameterSource.COMMANDLINE:
            click.echo(message, err=True)


def _list(course: "Course", lessons: list["Lesson"], as_json: bool) -> None:
    if as_json:
        print_json(
            [{"id": n.id, "title": n.title, "exercises": len(n.exercises), "about": n.about} for n in lessons]
        )
    else:
        rows = [
            [str(number), n.id, shortened(n.title, _LONGEST_TITLE), str(len(n.exercises))]
            for number, n in enumerate(course.lessons, 1)
            if n in lessons
        ]
        print_table(["#", "Id", "Title", "Exercises"], rows, right=(0, 3))


def _check(lessons: list["Lesson"], unread: list[str], seeds: int, as_json: bool) -> None:
    from wizard.training.proving import lesson_faults

    faults = unread + [fault for lesson in lessons for fault in lesson_faults(lesson, range(seeds))]
    count = sum(len(lesson.exercises) for lesson in lessons)
    summary = f"Exercises: {count}. Draws of each: {seeds}. Faults: {len(faults)}."
    data = {"exercises": count, "seeds": seeds, "faults": faults}
    print_either(data, "\n".join([*faults, summary]), as_json)
    if faults:
        sys.exit(EXIT_NOT_MET)


def _worksheet(lessons: list["Lesson"], path: Path, seed: int | None, as_json: bool) -> None:
    from wizard.report.export import write_document
    from wizard.training.worksheet import worksheet

    seed = 1 if seed is None else seed
    sheet, key = worksheet(lessons, seed)
    print_aside(write_document(sheet, path))
    key_path = path.with_stem(f"{path.stem}-key")
    print_aside(write_document(key, key_path))
    data = {"worksheet": str(path), "key": str(key_path), "seed": seed}
    print_either(data, f"Wrote {path} and {key_path} (set {seed}).", as_json)


def _progress() -> "MarkBook":
    from wizard.training.progress import MarkBook

    progress = MarkBook()
    print_aside(progress.take_notices())
    return progress


def _marks_in(only: "Lesson | None", marks: list["Mark"]) -> list["Mark"]:
    return [mark for mark in marks if not only or mark.lesson == only.id]


def _show_records(
    paths: tuple[Path, ...], lessons: list["Lesson"], only: "Lesson | None", as_json: bool
) -> None:
    """Show each file's record or, with no file, the user's own."""
    from wizard.training.progress import LearnerRecord, read_record, standings

    records = [*map(read_record, paths)] or [LearnerRecord(format=1, marks=_progress().marks)]
    data = []
    for place, record in enumerate(records):
        found = standings(_marks_in(only, record.marks), lessons)
        file = {"file": str(paths[place])} if paths[1:] else {}
        data.append(file | {"learner": record.learner, "lessons": [asdict(each) for each in found]})
        if as_json:
            continue
        if place:
            click.echo()
        if file:
            click.echo(f"Record of {record.learner or 'an unnamed learner'} ({paths[place]})\n")
        elif record.learner:
            click.echo(f"Record of {record.learner}\n")
        print_table(["Id", "Title", "Done", "Score", "To review"], map(_standing_row, found), right=(2, 3))
    if as_json:
        print_json(data if paths[1:] else data[0])


def _standing_row(s: "LessonStanding") -> list[str]:
    score = "" if s.score is None else f"{s.score * 100:.0f} %"
    return [s.id, shortened(s.title, _LONGEST_TITLE), f"{s.done} of {s.exercises}", score, ", ".join(s.weak)]


def _export(path: Path, learner: str, only: "Lesson | None", as_json: bool) -> None:
    from wizard.training.progress import write_record

    if path.suffix.lower() != ".json":
        raise InputError(f"{path}: a record is JSON. End the file's name with .json.")
    marks = _marks_in(only, _progress().marks)
    write_record(path, marks, learner)
    print_either({"record": str(path), "marks": len(marks)}, f"Wrote {path}. Marks: {len(marks)}.", as_json)


def _reset(lesson: "Lesson | None", is_sure: bool, as_json: bool) -> None:
    what = f"lesson {lesson.id}" if lesson else "every lesson"
    if not is_sure:
        if not sys.stdin.isatty():
            raise InputError(f"This forgets your marks for {what}. Add --yes to go ahead.")
        click.confirm(f"Forget your marks for {what}?", abort=True, err=True)
    _progress().reset(lesson.id if lesson else None)
    print_either({"reset": lesson.id if lesson else "all"}, f"Your marks for {what} are forgotten.", as_json)


def _take(course: "Course", lesson: "Lesson | None", review: bool, seed: int | None) -> None:
    if not has_terminal():
        raise InputError("The course needs a terminal. For exercises on paper, use: learn --worksheet FILE")
    from wizard.tui.app import WizardApp
    from wizard.tui.learn.screen import LearnScreen

    app = WizardApp()
    screen = LearnScreen(app.desk, course, lesson=lesson, review=review, seed=seed)
    app.call_later(app.push_screen, screen, lambda _: app.exit())
    app.run()
    if app.return_code:
        sys.exit(app.return_code)
