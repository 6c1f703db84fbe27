"""An instructor's lesson file: its faults are named, and it cannot run code."""

import random
import re
import tomllib
from pathlib import Path

import pytest
import tomli_w

from tests.training.samples import BELTS
from wizard.basics.errors import InputError
from wizard.training.course import read_lesson
from wizard.training.functions import FUNCTIONS
from wizard.training.lesson import ExampleProblem, Exercise, Lesson, Page, Plot
from wizard.training.proving import lesson_faults

ANSWER = 'answer = "T1 + T2"'
ASK = 'ask = "What is the load on the shaft?"'
CASE = "case = { radial_load = 1000, speed = 100 }"


def faults_of(path):
    try:
        return lesson_faults(read_lesson(path), [0])
    except InputError as error:
        return [str(error)]


def test_a_folder_of_lessons_joins_the_course(run):
    last = run("learn", "--list", "--json", "--lessons", BELTS.parent).json[-1]
    assert (last["id"], last["title"], last["exercises"]) == ("belts", "Belt drives", 2)
    assert run("learn", "belts", "--check", "--lessons", BELTS.parent).status == 0


def test_a_bad_lesson_in_the_users_folder_does_not_stop_the_course(run, lesson_file, user_folder):
    path = lesson_file('id = "belts"', 'id = "loads"', folder=user_folder / "lessons")
    outcome = run("learn", "--list")
    assert outcome.status == 0 and f"{path}: id: 'loads' is taken" in outcome.err
    assert run("learn", "--list", "--lessons", path.parent).status == 2


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_lesson_saved_on_windows_reads_the_same(tmp_path, encoding):
    path = tmp_path / "belts.toml"
    path.write_text(BELTS.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert read_lesson(path).pages == read_lesson(BELTS).pages


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("format = 1", "format = 2", "format: this release reads only format = 1"),
        ('title = "Belt drives"', "title = Belt drives", "line 3: not valid TOML"),
        ("hints =", "hint =", "exercises.1.hint: unknown key. Did you mean 'hints'?"),
        ('id = "tension"', 'id = "pull"', "two exercises have the id 'pull'"),
        ('unit = "N"', 'unit = "newtons"', "exercises.1.unit: 'newtons' is not one of"),
        ("to = 1600", "to = 600", "exercises.1.draw.T1: 'to' must be more than 'from'"),
        ("to = 1600, ", "", "exercises.1.draw.T1.to: missing"),
        ("T2 = [200, 300]", "T2 = 200", "exercises.1.draw.T2: expected { from, to, step }, or a list"),
        ("T2 = [200, 300]", '"T 2" = [200]', "'T 2' cannot be a name"),
        (ANSWER, 'answer = "T1 +"', "exercises.1.answer: 'T1 +' is not an expression"),
        (ANSWER, 'answer = "T1 + T3"', "exercise 'pull': 'T1 + T3': no name 'T3'"),
        (ANSWER, 'answer = "T1 / 0"', "exercise 'pull': 'T1 / 0' cannot be worked out"),
        (ANSWER, 'answer = "T1 - T2"', "no usable numbers in 40 draws: a slip gives the right answer"),
        (ANSWER, f'{ANSWER}\nby_hand = "T1"', "question 1: by hand it comes to"),
        ("'gauge'\"", "'gauge'\"\nby_hand = \"'soft'\"", "by hand it is 'soft', but the answer is 'gauge'"),
        (', heave = "Twice', ', have = "Twice', "exercises.2: 'have' is not one of the options"),
        (', heave = "Twice the pull leaves an eighth of the life."', "", "gets no feedback"),
        ("1 / x^3", "1 / (x - 1)", "pages.1.plot: '1 / (x - 1)' cannot be worked out"),
        ("steps =", 'require = "1 > 2"\nsteps =', "example: 'require' does not hold"),
        (ASK, f'{ASK}\nlet = {{ r = "check()" }}', "let.r: 'check()': case: "),
        # Limits
        (ANSWER, f'answer = "{"1 + " * 200}1"', "longer than the limit of 400 characters"),
        (ANSWER, f'answer = "{"-" * 300}1"', "more than 200 parts"),
        (ANSWER, 'answer = "9^9^9^9"', "cannot be worked out"),
        (ANSWER, "answer = \"'x' * 10^9\"", "expected a number"),
        (ASK, f"{ASK}\ncase = {'{ a = ' * 30}1{' }' * 30}", "nested deeper than the limit"),
        (ASK, f"{ASK}\ncase = {{ title = '{'x' * 5000}' }}", "exercises.1.case: longer than the limit"),
        ("A belt slips", "x" * 5000, "exercises.2.story: longer than the limit of 4000"),
        ("format = 1", f"format = 1\n#{'x' * 1_000_000}", "larger than the limit of 1 MB"),
    ],
    ids=lambda text: text[:30],
)
def test_a_fault_names_the_file_the_place_and_the_cause(lesson_file, old, new, told):
    path = lesson_file(old, new)
    (fault,) = faults_of(path)
    assert fault.startswith(f"{path}: ") and told in fault


@pytest.mark.parametrize(
    ("case", "ask", "told"),
    [
        ('kind = "bush", radial_load = 100, speed = 10', 'types = ["thrust_ball"]', "one rolling bearing"),
        ('"Duty File" = "steps.csv"', 'bearings = ["6205"]', "may not name a file"),
    ],
)
def test_a_case_that_does_not_suit_its_question_is_refused(lesson_file, case, ask, told):
    extra = f'id = "x"\nkind = "choose"\nstory = "s"\nask = "a"\nhints = ["h"]\ncase = {{ {case} }}\n{ask}'
    (fault,) = faults_of(lesson_file("[[exercises]]", f"[[exercises]]\n{extra}\n[[exercises]]"))
    assert "exercise 'x'" in fault and told in fault


@pytest.mark.parametrize(
    "code",
    [
        "open('marker', 'w')",
        "__import__('pathlib').Path('marker').touch()",
        "eval('1')",
        "T1.__class__",
        "decode('6205').__class__",
        "decode('6205')['__dict__']",
        "decode('6205').model_dump()",
        "sqrt.__globals__",
        "(lambda: 1)()",
        "[x for x in [1]][0]",
        "f'{T1}'",
        "(y := 1)",
        "max(*[1, 2])",
        "check(duty_file='marker').P_N",
    ],
)
def test_a_lesson_cannot_run_code(lesson_file, monkeypatch, tmp_path, code):
    monkeypatch.chdir(tmp_path)
    (fault,) = faults_of(lesson_file(ASK, f'{ASK}\n{CASE}\nlet = {{ z = "{code}" }}'))
    assert re.search("let.z: .*(only arithmetic|no function|no name|no field|may not name)", fault)
    assert not Path("marker").exists()


ODD_VALUES = [
    *(0, -1, 1e308, 10**18, float("nan"), float("inf"), True, "", " ", "{", "{}", "{x:0}", "{T1.a}", "{[1]}"),
    *("T1[0]", "[1][5]", "ln(0)", "sqrt(-1)", "(-8)^0.5", "1e999", "rounded(1, 1e99)", "min()", "'a' < 1"),
    *("limits('k5', 1e9)", "decode(1)", "type_name([1])", "flaw(1)", "eccentricity(0, 1)", "check(1)"),
    *("mean_load([], [], 0)", "select(kind=1)", "\x1b[2J", "\x00", "[bold]", "日本語", "1" * 300),
    *(
        [],
        [[]],
        [""],
        ["{"],
        [1, "a"],
        [[1], [1, 2]],
        {},
        {"a": 1},
        {"\x1b": "1"},
        {"from": 1},
        [{"T1": "a"}],
    ),
]
KEYS = sorted({key for model in (Lesson, Page, Plot, ExampleProblem, Exercise) for key in model.model_fields})


def mutate(data, chance):
    while True:
        key = chance.choice(list(data) if isinstance(data, dict) else range(len(data)))
        if not (isinstance(data[key], dict | list) and data[key] and chance.random() < 0.85):
            break
        data = data[key]
    if chance.random() < 0.15:
        del data[key]
    else:
        key = chance.choice(KEYS) if isinstance(data, dict) and chance.random() < 0.3 else key
        data[key] = chance.choice(ODD_VALUES)


def test_a_mutated_lesson_works_or_gets_a_message(tmp_path):
    path, source, refused = tmp_path / "mutant.toml", BELTS.read_text(encoding="utf-8"), 0
    for seed in range(400):
        chance, data = random.Random(seed), tomllib.loads(source)
        if seed % 4:
            part = chance.choice([data, data["exercises"], data["exercises"][0], data["pages"]])
            mutate(part, chance)
            text = tomli_w.dumps(data)
        else:
            cut = chance.randrange(len(source))
            text = source[:cut] + chance.choice("\"'[]{}=\n\\x") + source[cut + chance.randrange(9) :]
        path.write_text(text, encoding="utf-8")
        faults = faults_of(path)
        refused += bool(faults)
        for fault in faults:
            assert re.fullmatch(rf"{re.escape(str(path))}: .+: .+", fault) and fault.isprintable(), seed
    assert 200 < refused < 400


def test_the_manual_names_every_key_and_function():
    manual = (Path(__file__).parents[2] / "docs" / "training.md").read_text(encoding="utf-8")
    names = {*KEYS, *FUNCTIONS} - {"file"}
    assert [name for name in sorted(names) if not re.search(rf"`\[*{name}\b", manual)] == []
