import errno
import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.training.samples import BELTS, RECORD, solved
from wizard.training.course import load_course
from wizard.training.progress import MarkBook, read_record, to_review

ROOT = Path(__file__).parents[2]
LEARNER = """
import os, sys
from tests.training.samples import solved
from wizard.training.progress import MarkBook
first, last, dies_at = map(int, sys.argv[1:])
progress = MarkBook()
print(flush=True)
sys.stdin.read()
for seed in range(first, last):
    if seed == dies_at:
        os.fsync = lambda _: os.kill(os.getpid(), 9)
    progress.reload()
    progress.record(solved(seed))
"""


def saved_seeds():
    return sorted(mark.seed for mark in MarkBook().marks)


@pytest.fixture
def saved(user_folder):
    (user_folder / "progress").mkdir(parents=True)
    path = user_folder / "progress" / "old.json"
    path.write_bytes(RECORD.read_bytes())
    return path


def test_format_1_is_still_read_and_the_latest_mark_counts(run):
    record = run("learn", "--read", RECORD, "--json").json
    lessons = {each["id"]: each for each in record["lessons"]}
    assert record["learner"] == "Learner 7"
    assert [lessons["basic-life"][key] for key in ("done", "score", "weak")] == [2, 0.75, ["roller"]]
    assert lessons["belts"]["title"] == "(not in this course)"


def test_what_is_written_has_the_fields_of_format_1(user_folder):
    MarkBook().record(solved())
    (path,) = (user_folder / "progress").iterdir()
    written, sample = json.loads(path.read_bytes()), json.loads(RECORD.read_bytes())
    assert written["format"] == 1 and written["marks"][0].keys() == sample["marks"][0].keys()


def test_only_exercises_that_are_still_weak_come_back(saved):
    assert [exercise.id for _, exercise in to_review(MarkBook().marks, load_course().lessons)] == ["roller"]


def test_export_and_reset(saved, run):
    assert run("learn", "--export", "mine.json", "--name", "A \x1b[2J[b]name").status == 0
    shown = run("learn", "--read", "mine.json").out
    assert "[b]name" in shown and "\x1b" not in shown and "2 of 5" in shown
    assert run("learn", "basic-life", "--reset").status == 2
    assert saved_seeds() == [12, 13, 14, 15]
    assert run("learn", "basic-life", "--reset", "--yes").status == 0
    assert saved_seeds() == [15]
    assert run("learn", "--reset", "--yes").status == 0
    assert saved_seeds() == [] and len(read_record(Path("mine.json")).marks) == 4


@pytest.mark.parametrize(
    ("damage", "seeds"),
    [
        (lambda data: data[: data.index(b'"seed": 15')], [12, 13, 14]),
        (lambda data: data.replace(b"0.55", b"\x00\xff\x81"), [12, 14, 15]),
        (lambda data: data.replace(b"0.55", b"55"), [12, 14, 15]),
        (lambda data: b"", []),
        (lambda data: b"[" * 100_000, []),
    ],
)
def test_a_damaged_file_is_kept_and_its_whole_marks_are_recovered(saved, run, damage, seeds):
    damaged = damage(saved.read_bytes())
    saved.write_bytes(damaged)
    outcome = run("learn", "--progress")
    assert outcome.status == 0 and f"Marks recovered: {len(seeds)}." in outcome.err
    assert [path.read_bytes() for path in saved.parent.glob("*.damaged")] == [damaged]
    assert saved_seeds() == seeds and run("learn", "--progress").err == ""


def test_a_newer_format_is_left_alone(saved, run):
    newer = saved.read_text(encoding="utf-8").replace('"format": 1', '"format": 2')
    saved.write_text(newer, encoding="utf-8")
    assert "A newer one saved it" in run("learn", "--reset", "--yes").err
    assert saved.read_text(encoding="utf-8") == newer


def test_a_bad_record_is_named_and_not_touched(run):
    Path("theirs.json").write_text('{"format": 1, "marks": [{"lesson": "x"}]}', encoding="utf-8")
    outcome = run("learn", "--read", "theirs.json")
    assert outcome.status == 2 and "theirs.json: not a learner's record: marks.1.exercise" in outcome.err
    assert list(Path().glob("*.damaged")) == []


def test_a_read_only_folder_is_reported_once_and_the_marks_are_saved_later(saved, monkeypatch):
    saved.write_bytes(damaged := saved.read_bytes()[:-10])
    real_open = Path.open

    def read_only(path, mode="r", *arguments, **options):  # file modes do not bind root
        if mode[0] != "r":
            raise OSError(errno.EROFS, "Read-only file system")
        return real_open(path, mode, *arguments, **options)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", read_only)
        progress = MarkBook()
        progress.record(solved(1))
        assert "cannot be saved" in progress.take_notices()[-1]
        progress.record(solved(2))
        progress.reload()
        assert progress.take_notices() == [] and not progress.is_saved and len(progress.marks) == 5
        assert saved.read_bytes() == damaged
    progress.record(solved(3))
    assert progress.is_saved and saved_seeds() == [1, 2, 3, 12, 13, 14]


def test_two_learners_at_once_and_a_kill_during_a_save_lose_no_saved_mark(run):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    learners = [
        subprocess.Popen([sys.executable, "-c", LEARNER, *span.split()], cwd=ROOT, **pipes)
        for span in ("0 20 -1", "100 120 115")
    ]
    for learner in learners:
        learner.stdout.readline()
    for learner in learners:
        learner.stdin.close()
    assert [learner.stderr.read() for learner in learners] == [b"", b""]
    assert [learner.wait() == 0 for learner in learners] == [True, False]
    assert saved_seeds() == [*range(20), *range(100, 115)]
    outcome = run("learn", "--progress", "--lessons", BELTS.parent)
    assert (outcome.status, outcome.err) == (0, "")
