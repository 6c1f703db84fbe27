"""Damaged case and rule files give a message, never a traceback."""

import random
from pathlib import Path

import pytest

import wizard
from wizard.basics.files import read_toml
from wizard.inference.loading import rule_base
from wizard.inference.syntax import parse_rule
from wizard.model.files.examples import list_examples

OVERLAY = Path(__file__).parents[1] / "inference" / "data" / "overlay-format-1.toml"
JUNK = [
    "[]",
    "{}",
    "[[]]",
    "[{}]",
    "{ a = 1 }",
    '""',
    "true",
    "-1",
    "nan",
    "inf",
    "1e400",
    "9" * 5000,
    "1979-05-27",
]
JUNK += [
    '["x", 1]',
    '"\\u0000"',
    '"rolling"',
    "{ known = 1 }",
    "{ not = {} }",
    '{ over = "a" }',
    "0x" + "f" * 4000,
]


def damaged(text, draw):
    lines = text.splitlines()
    for _ in range(draw.randint(1, 2)):
        at = draw.randrange(len(lines))
        key = draw.choice(
            [lines[at].partition("=")[0], "kind", "duty", "bearing", "types", "facts", "duty_file"]
        )
        lines[at] = draw.choice(
            [f"{key} = {draw.choice(JUNK)}"] * 4 + [lines[at][: draw.randrange(30)], draw.choice(lines)]
        )
    return "\n".join(lines)


@pytest.mark.parametrize("example", list_examples(), ids=lambda example: example.name)
def test_damaged_cases(example, tmp_path):
    draw, refused = random.Random(example.name), 0
    for _ in range(80):
        (tmp_path / "case.toml").write_text(
            damaged(example.path.read_text(encoding="utf-8"), draw), encoding="utf-8"
        )
        try:
            wizard.load_case(tmp_path / "case.toml")
        except wizard.InputError as error:
            refused += 1
            assert str(error).startswith(str(tmp_path / "case.toml"))
    assert refused > 20


def test_damaged_rule_files(tmp_path):
    draw, refused = random.Random(0), 0
    for number in range(120):
        path = tmp_path / f"{number}.toml"
        path.write_text(damaged(OVERLAY.read_text(encoding="utf-8"), draw), encoding="utf-8")
        try:
            # The file is read for every kind of case, and this kind's own rules are the quickest to load.
            rule_base(path, kind="pad")
            for table in read_toml(path).get("rule", []):
                parse_rule(table, "file", "topic", rule_base().facts)
        except wizard.InputError:
            refused += 1
    assert refused > 60
