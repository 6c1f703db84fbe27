"""Ordinary files that were once misread or refused. A list must give what its figures give in a case."""

import json
from pathlib import Path

import pytest

import wizard
from wizard.catalogue.importing.rolling import preview_any

DATA = Path(__file__).parent / "data"
PUMP = {"radial_load": 2800, "axial_load": 900, "speed": 2950, "required_life": 25_000}


def sample(start):
    (path,) = DATA.glob(f"{start}-*")
    return path


def listed(run, start):
    outcome = run("batch", sample(start), "-o", "out.jsonl")
    return outcome, [json.loads(line) for line in Path("out.jsonl").read_bytes().splitlines()]


@pytest.mark.parametrize(
    ("start", "changes", "status"),
    [
        *((start, {"axial_load": 4500}, "fails") for start in ("A1", "A2", "F2")),
        ("B4", {"axial_load": 4500, "required_life": 50_000, "temperature": 100}, "fails"),
        # The fits leave the C3 a normal clearance, so Fa/Fr is over e and the life is a tenth short.
        *((start, {}, "fails") for start in ("F1", "F3", "F5")),
        ("F4", {"temperature": 100}, "fails"),
        ("F7", {"lubrication": "oil_bath"}, "fails"),
    ],
)
def test_a_list_gives_what_its_figures_give_in_a_case(run, start, changes, status):
    (row,) = listed(run, start)[1]
    typed = wizard.check(wizard.parse_case(PUMP | changes), "6309/C3")
    figures = ("L10h", "Lnmh", "required_life_h", "temperature_C", "lubrication")
    assert [row[name] for name in figures] == [getattr(typed, name) for name in figures]
    assert row["status"] == status


def test_a_formula_with_no_value_is_named(run):
    (row,) = listed(run, "A6")[1]
    assert row["status"] == "error" and "cell D2" in row["problem"]


def test_a_part_number_is_audited(run):
    (row,) = listed(run, "06")[1]
    assert (row["designation"], row["status"]) == ("6205", "fails")
    assert row["L10h"] == pytest.approx((row["C_N"] / 9000) ** 3 * 1e6 / (60 * 1480))


def test_a_stockrooms_wording(run):
    rows = listed(run, "08")[1]
    assert [(row["d_mm"], row["clearance"]) for row in rows[:2]] == [(35, "C3"), (90, "C3")]


def test_a_list_of_motors_is_refused_for_its_true_causes(run):
    outcome = run("batch", sample("07"), "-o", "out.csv")
    assert outcome.status == 2 and "no column is a load" in outcome.err
    assert "'DE Bearing' and 'NDE Bearing' each hold bearing numbers" in outcome.err


@pytest.mark.parametrize(
    ("start", "steps"),
    [
        *((start, [(60, 4, 6, 1450), (40, 2, 3, 2900)]) for start in ("A5", "B3")),
        ("B1", [(90, 12, 0, 1450), (5, 4, 0, 1450), (5, 2, 0, 1450)]),
        ("F14", [(60, 12.5, 1.2, 1450), (40, 4, 0.3, 2900)]),
        ("F15", [(60, 12.5, 1.2, 1450), (40, 4, 0.3, 2900)]),
    ],
)
def test_a_duty_file_gives_what_its_steps_give_in_a_case(start, steps):
    duty = [
        {"time_share": f"{share} %", "radial_load": f"{Fr} kN", "axial_load": f"{Fa} kN", "speed": n}
        for share, Fr, Fa, n in steps
    ]
    typed = wizard.check(wizard.parse_case({"duty": duty}), "6312")
    read = wizard.check(wizard.parse_case({"duty_file": str(sample(start))}), "6312")
    assert read.L10h == pytest.approx(typed.L10h)
    assert not any("add up" in note.text for note in read.warnings)


@pytest.mark.parametrize(
    ("start", "count", "name", "figures"),
    [
        ("F8", 2, "6205", {"C": 14_800, "Cu": 335, "reference_speed": 28_000, "limiting_speed": 18_000}),
        ("F10", 4, "6305", {"d": 25, "D": 62}),
        ("F11", 2, "R20", {"d": 31.75, "C": 2900 * 4.448222}),
        ("G7", 2, "000123", {"C": 14_800}),
        ("I01", 3, "6204", {"reference_speed": 31_000, "limiting_speed": 19_500}),
        ("I02", 3, "30205", {"C": 34_100, "reference_speed": 10_500, "limiting_speed": 12_500}),
        ("I03", 5, "6206", {"d": 30}),
        ("I04", 3, "628/8", {"d": 8, "D": 16, "B": 5}),
        ("I05", 3, "6202", {"C": 4700, "C0": 2300}),
        ("I06", 3, "6204", {"reference_speed": 31_000, "limiting_speed": 9100}),
        ("I07", 3, "6204-2Z", {"d": 20, "C0": 6400}),
        ("I09", 3, "30205", {"B": 16.25, "C": 33_100}),
        ("I11", 3, "NU_206_ECP", {"d": 30, "D": 62, "B": 16, "C": 43_100}),
        ("I13", 2, "6206", {"f0": 14}),
        # Timken gives this bearing a C1 of 8210 lbf.
        ("11b", 1, "LM67043/LM67010", {"C": 8210 * 4.448222, "C0": 10_000 * 4.448222, "e": 0.412}),
    ],
)
def test_a_makers_table(start, count, name, figures):
    bearings = {bearing.designation: bearing for bearing in preview_any(sample(start)).accepted().bearings}
    assert len(bearings) == count
    assert {key: getattr(bearings[name], key) for key in figures} == pytest.approx(figures, rel=1e-3)


@pytest.mark.parametrize(("start", "count"), [("F12", 1), ("F13", 1), ("F17", 3)])
def test_a_makers_linear_table(start, count):
    parts = preview_any(sample(start)).accepted()
    assert (len(parts), parts[0].dynamic_rating, parts[0].static_rating) == (count, 12_500, 20_400)
    assert parts[0].roll_rating == (120 if start == "F12" else None)


@pytest.mark.parametrize(
    ("start", "more", "cause"),
    [
        ("G5", (), "made the designation a number"),
        ("G6", (), "made the designation a date"),
        ("I12", (), '--column "Номер=designation"'),
        ("11b", ("--column", "#6=C"), '--column "C90 (lbf)=C90"'),
    ],
)
def test_a_refusal_names_the_cause(run, start, more, cause):
    outcome = run("catalogue", "import", sample(start), *more)
    assert outcome.status == 2 and cause in outcome.err


def test_a_condition_that_decides_the_outcome_is_read_or_named(run):
    def audited(header, cell):
        Path("list.csv").write_text(
            f"Designation,Fr (kN),rpm,{header}\n6316,2,1480,{cell}\n", encoding="utf-8"
        )
        return run("batch", "list.csv", "-o", "out.jsonl")

    assert "not insulated" in audited("Shaft current", "yes").out
    assert "'VFD' looks like a running condition" in " ".join(audited("VFD", "yes").out.split())
    assert audited("Suffix", "2RS/C3").status == 2
