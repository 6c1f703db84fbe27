"""Each option of `learn` counts, or is named."""

import json
from pathlib import Path

import pytest


def record(name, learner, score):
    mark = {"lesson": "arrangements", "exercise": "growth", "seed": 3, "score": score, "hints": 0}
    mark |= {"wrong_tries": 0, "at": "2026-12-24T20:08:24Z"}
    Path(name).write_text(json.dumps({"format": 1, "learner": learner, "marks": [mark]}), encoding="utf-8")
    return "--read", name


def test_each_record_that_is_read_is_shown(run):
    both = (*record("r8.json", "Student 8", 0.65), *record("r9.json", "", 0.4))
    out = run("learn", "arrangements", *both).out
    places = [out.index(text) for text in ("Student 8 (r8.json)", "65 %", "learner (r9.json)", "40 %")]
    assert places == sorted(places)
    found = run("learn", "arrangements", *both, "--json").json
    assert [(r["file"], r["lessons"][0]["score"]) for r in found] == [("r8.json", 0.65), ("r9.json", 0.4)]


def test_one_record_is_still_one_object(run):
    assert run("learn", *record("r8.json", "Student 8", 1), "--json").json["learner"] == "Student 8"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--list --seed 0", "--seed fixes"),
        ("types --check --seed 3", "set by --seeds"),
        ("--worksheet w.md --seeds 5", "--seeds goes with --check"),
        ("--progress --yes", "--yes goes with --reset"),
        ("--worksheet w.md --name Ann", "--name goes with --export"),
        ("arrangements --review", "--review covers every lesson"),
    ],
)
def test_an_option_that_would_do_nothing_is_named(run, arguments, message):
    outcome = run("learn", *arguments.split())
    assert message in outcome.err
    assert outcome.status == 0 or "needs a terminal" in outcome.err
