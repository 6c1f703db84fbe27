import csv
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

import wizard
from wizard.basics.files import read_toml
from wizard.batch import running
from wizard.batch.outcome import FIGURES, outcome_of
from wizard.batch.positions import Position, positions_of, read_plant_list
from wizard.catalogue.store import active_catalogue
from wizard.model.files.examples import list_examples

PLANT = Path(__file__).parent / "data" / "plant.csv"
CASES = [
    *(case for each in list_examples() if "kind" not in (case := read_toml(each.path))),
    {"radial_load": "3 kN", "speed": 1450},
    {"radial_load": "20 kN", "speed": 0, "bore": 40},
    {"radial_load": "2 kN", "speed": 300, "bore": 50, "temperature": 190},
]


def table(text, name="list.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def lines(name="out.jsonl"):
    return [json.loads(line) for line in Path(name).read_text(encoding="utf-8").splitlines()]


def rows(name="out.csv", separator=","):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


@pytest.mark.parametrize("answers", CASES)
def test_a_row_has_the_figures_of_select(answers):
    result = wizard.select(wizard.parse_case(answers), top=2)
    first = result.candidates[0]
    outcome = outcome_of(Position(answers), active_catalogue())
    assert {name: outcome[name] for name in FIGURES} == pytest.approx(
        {name: getattr(first, name) for name in FIGURES}, rel=1e-9
    )
    assert outcome["assumptions"] == {each.key: each.text for each in result.assumptions}
    assert {n.text for n in (*result.warnings, *first.notes) if n.level == "warning"} <= set(
        outcome["warnings"]
    )
    assert [outcome["runner_up"]] == ([c.designation for c in result.candidates[1:]] or [None])


def test_a_designation_is_audited_as_check_does(run):
    outcome = run("batch", PLANT, "-o", "out.jsonl", "--json")
    assert (outcome.status, outcome.err) == (1, "")
    assert outcome.json["carried_through"] == ["Tag", "Position", "Remarks"]
    assert [row["status"] for row in lines()] == ["selected", "selected", "passes", "fails"]
    case = wizard.parse_case({"radial_load": 1200, "axial_load": 250, "speed": 2950, "temperature": -5})
    checked = wizard.check(case, "6208-2RS")
    assert all(lines()[2][name] == getattr(checked, name) for name in FIGURES)
    assert lines()[3]["problem"].startswith("Life:")


def test_an_installed_bearing_with_too_little_clearance_is_flagged(run):
    rows = "\n".join(f"{name},3000,1450,140" for name in ("6310", "6310/C3"))
    run("batch", table(f"designation,Fr,speed,temperature\n{rows}"), "-o", "out.jsonl")
    assert [row["clearance"] for row in lines()] == ["CN", "C3"]
    assert [any("calls for C3 clearance" in text for text in row["warnings"]) for row in lines()] == [
        True,
        False,
    ]


def test_a_total_is_no_position_and_a_blank_load_is_flagged(run):
    outcome = run(
        "batch", table("tag,Fr,Fa,speed\na,n/a,500,100\nb,0,500,100\nTotal,0,1000,200"), "-o", "out.jsonl"
    )
    assert "line 4" in outcome.out
    assert [any("is blank" in text for text in row["warnings"]) for row in lines()] == [True, False]


def test_a_makers_rating_is_used(run):
    name = table("designation,C (kN),Fr (kN),speed\n6205,20,2,1000")
    run("batch", name, "-o", "out.jsonl")
    assert lines()[0]["L10h"] == pytest.approx(10**3 * 1e6 / 60_000)


def test_a_bad_row_does_not_stop_the_rest(run):
    name = table(
        "radial_load,speed,bore,designation\nlots,100,40\n2 kN,,40\n2 kN,100,40,XYZ\n#N/A,100\n1,2,3,4,5\n"
        "900 kN,100,20\n2 kN,100,40"
    )
    outcome = run("batch", name, "-o", "out.csv")
    assert outcome.status == 1 and "Line 2: error: radial_load: 'lots'" in outcome.out
    assert [row["result_status"] for row in rows()] == [*["error"] * 5, "nothing_fits", "selected"]
    assert rows()[4][""] == "5"


@pytest.mark.parametrize(
    ("header", "cell", "meant"),
    [
        ("axal_load", "5", "axial_load"),
        ("Temprature (C)", "", "temperature"),
        ("Sump temp", "90", "temperature"),
        ("axial load (kNN)", "5", "axial_load"),
        ("axail_load_kN", "5", "axial_load"),
        ("Shock level", "heavy", "shock"),
        ("shok", "yes", "shock"),
        ("Spare", "6205", "designation"),
        ("desgination", "6205", "designation"),
        ("type", "tapered_roller", "types"),
    ],
)
def test_a_misspelt_key_is_refused_unless_kept(run, header, cell, meant):
    name = table(f"radial_load,speed,{header}\n2000,100,{cell}")
    outcome = run("batch", name, "-o", "out.csv")
    assert outcome.status == 2 and meant in outcome.err and not Path("out.csv").exists()
    assert run("batch", name, "-o", "out.csv", "--keep", header, "--json").json["carried_through"] == [header]


def test_everyday_headers_are_the_users_own(run):
    own = {
        "Machine": "Kiln 2",
        "Location": "Hall 3",
        "Type": "A",
        "Load case": "start",
        "Line": "4",
        "Cost": "12",
    }
    name = table(f"Fr,speed,{','.join(own)}\n2000,100,{','.join(own.values())}")
    assert [column.header for column in read_plant_list(Path(name)).understood.ignored] == list(own)


def test_units_and_marks_are_read_as_written(run):
    name = table("Plant 2\n\nFr;Fa;speed;temperature;maintenance\nkN;;rpm;°F;\n1,250;0,5 kN;1.450;212;none\n")
    assert next(positions_of(read_plant_list(Path(name)))).answers == pytest.approx(
        {"radial_load": 1250, "axial_load": 500, "speed": 1450, "temperature": 100, "maintenance": "none"}
    )
    run("batch", name, "-o", "out.csv")
    assert "," in rows(separator=";")[1]["result_s0"]
    assert list(positions_of(read_plant_list(Path("out.csv")))) == list(
        positions_of(read_plant_list(Path(name)))
    )


def test_a_workbooks_percentages_are_percentages(run):
    book = Workbook()
    for row in (
        ["Fr", "speed", "reliability", "contamination_factor"],
        [2000, 100, 0.99, 0.5],
        [2000, 100, 95],
    ):
        book.active.append(row)
    book.active["C2"].number_format = book.active["D2"].number_format = "0%"
    book.active["C3"].number_format = '0" %"'
    book.save("list.xlsx")
    first, second = (position.answers for position in positions_of(read_plant_list(Path("list.xlsx"))))
    assert (first["reliability"], first["contamination_factor"], second["reliability"]) == (99, 0.5, 95)


def test_users_text_is_never_a_formula_and_never_takes_our_column(run):
    name = table("=note,result_status,Fr,speed,bore,temperature\n=1+1,@mine\x07,2000,100,30,-5")
    assert run("batch", name, "-o", "out.csv").status == run("batch", name, "-o", "out.xlsx").status == 0
    row = rows()[0]
    assert (row["'=note"], row["temperature"], row["result2_status"]) == ("'=1+1", "-5", "selected")
    sheet = load_workbook("out.xlsx").active
    assert [(sheet[at].value, sheet[at].data_type) for at in ("A1", "A2")] == [("=note", "s"), ("=1+1", "s")]


@pytest.mark.parametrize(
    ("text", "more", "cause"),
    [
        ("a,b\n1,2", (), "no column is a load"),
        ("Fr,speed\n", (), "no positions"),
        ("Fr,radial_load,speed\n1,1,1", (), "both give"),
        ("Fr,speed\n1,1", ("-o", "list.csv"), "being read"),
        ("Fr,speed\n1,1", ("-o", "out.txt"), ".jsonl"),
        ("Fr,speed\n1,1", ("-o", "nowhere/out.csv"), "folder"),
        ("Fr,speed\n1,1", ("--catalogue", "missing.csv"), "no such file"),
    ],
)
def test_a_table_that_cannot_be_used(run, text, more, cause):
    outcome = run("batch", table(text), "-o", "out.csv", *more)
    assert outcome.status == 2 and cause in outcome.err
    assert Path("list.csv").read_text(encoding="utf-8") == text


def test_processes_give_the_same_rows_in_order(run):
    name = table("Fr,speed,bore\n" + "\n".join(f"{500 + 200 * n},900,40" for n in range(25)))
    run("batch", name, "-o", "one.jsonl", "--jobs", 1)
    run("batch", name, "-o", "two.jsonl", "--jobs", 2)
    assert lines("one.jsonl") == lines("two.jsonl") and len(lines("two.jsonl")) == 25


def test_ctrl_c_keeps_the_old_output_and_the_finished_rows(run, monkeypatch):
    def interrupted(position, catalogue):
        if position.answers["radial_load"] == 1015:
            raise KeyboardInterrupt
        return outcome_of(position, catalogue)

    monkeypatch.setattr(running, "outcome_of", interrupted)
    table("old", "out.csv")
    outcome = run(
        "batch", table("Fr,speed,bore\n" + "\n".join(f"{1000 + n},9,40" for n in range(20))), "-o", "out.csv"
    )
    assert outcome.status == 130 and "out.partial.csv" in outcome.err
    assert (Path("out.csv").read_text(encoding="utf-8"), len(rows("out.partial.csv"))) == ("old", 10)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_waits_until_a_call_to_the_pool_has_returned(run, monkeypatch, number):
    """Raised within the call, it could leave the pool's lock held, and the shutdown would never end."""
    submit, submitted = running.ProcessPoolExecutor.submit, []

    def signalled(pool, *arguments):
        if len(submitted) == 6:  # the first call after those that start the processes
            signal.raise_signal(number)
        submitted.append(submit(pool, *arguments))
        return submitted[-1]

    monkeypatch.setattr(running.ProcessPoolExecutor, "submit", signalled)
    outcome = run("batch", table("Fr,speed,bore\n" + "2000,900,40\n" * 90), "-o", "out.csv", "--jobs", "2")
    assert (outcome.status, len(submitted), len(rows("out.partial.csv"))) == (130, 7, 10)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal and process groups")
@pytest.mark.parametrize(("send", "number"), [("killpg", signal.SIGINT), ("kill", signal.SIGTERM)])
def test_a_terminal_shows_progress_and_a_signal_ends_every_process_quietly(run, send, number):
    name = table("Fr,speed,bore\n" + "2000,900,40\n" * 3000)
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "wizard", "batch", name, "-o", "out.csv", "--jobs", "2"]
    environment = os.environ | {"PYTHONPATH": str(Path(wizard.__file__).parents[1])}
    with subprocess.Popen(command, stderr=theirs, start_new_session=True, env=environment) as process:
        assert b"of 3000 positions" in os.read(ours, 1000)
        getattr(os, send)(process.pid, number)
        assert process.wait() == 130
    told = os.read(ours, 10_000)
    os.close(ours)
    os.close(theirs)
    assert b"Stopped" in told and b"Traceback" not in told and b"Warning" not in told
    assert rows("out.partial.csv")
