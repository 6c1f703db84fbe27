"""Units, marks and rows that a table keeps outside its header."""

import json

import openpyxl
import pytest

from wizard.basics.errors import InputError
from wizard.batch.positions import PLANT_LIST
from wizard.catalogue.importing.linear import preview_linear
from wizard.catalogue.importing.rolling import preview_table
from wizard.tables.reading import read_table


def loads(path):
    table = read_table(path, PLANT_LIST)
    assert (table.problems, table.faults) == ([], {})
    return table.values["radial_load"].tolist()


@pytest.fixture
def formatted(workbook):
    def formatted(value, number_format):
        path = workbook([["Radial load", "Speed"], [value, 1450], [value, 980]])
        book = openpyxl.load_workbook(path)
        book.active["A2"].number_format = book.active["A3"].number_format = number_format
        book.active.row_dimensions[3].hidden = True
        book.save(path)
        return path

    return formatted


@pytest.mark.parametrize(
    ("value", "number_format"),
    [(2.125, '0.0" kN"'), (2.125, r"0.00\ \k\N;\-0.00\ \k\N"), (2125, '0.0, "kN"'), (2125, '0 "max"')],
)
def test_a_unit_in_the_number_format_counts(formatted, value, number_format):
    assert loads(formatted(value, number_format)) == [2125, 2125]


def test_a_load_shown_as_a_percentage_is_not_in_newtons(formatted):
    assert "'80%' is a percentage" in read_table(formatted(0.8, "0%"), PLANT_LIST).faults[0][0].cause


def test_two_speeds_are_no_fraction(write):
    table = read_table(write("Fr (kN),Speed,Bore (in)\n2.8,1480/2960,3/4"), PLANT_LIST)
    assert table.faults == {0: [("speed", "'1480/2960' gives two figures. Give each a row of its own.")]}
    assert table.values["bore"].tolist() == [19.05]


def test_a_life_short_enough_to_be_years_is_questioned(write):
    (warning,) = read_table(write("Fr (kN),Speed,Life\n2.8,1480,5"), PLANT_LIST).cautions
    assert "If it is in years" in warning


def test_hidden_rows_are_named(formatted):
    (warning,) = read_table(formatted(2125, "0"), PLANT_LIST).warnings
    assert warning.startswith("Line 3: hidden")


@pytest.mark.parametrize(
    "text",
    [
        "Radial load,Speed,Load unit\n2800,1450,N\n38,980,kN",
        "Fa,Unit,Fr,Unit,Speed\n900,N,2.8,kN,1450\n200,N,38,〃,980",
        "Radial load,Speed\n2.8,1450\n38,980\n\nNote: all loads in kN",
        "Radial load,Speed\n2800,1450\n38000,980\nThe maker gave them in lbf",
        ",,単位:kN\n設備,ラジアル荷重,回転数\nP1,2.8,1450\nP2,38,980",
        "ラジアル荷重【kN】,回転数\n2.8,1450\n38,980",
        "Operating radial load¹ (kN),Speed (rpm) 2)\n2.8,1450\n38,980",
        "Fr (kN),Speed\n2.8*,1450\n38¹⁾,980",
        "Fr (kN),Speed\n~2.8,1450\nca. 38 (1),980",
        "Fr (kN),Speed\n2.8·,1450\n3.8 x 10^1,980",
    ],
)
def test_loads_keep_their_unit(write, text):
    assert loads(write(text)) == [2800, 38000]


def test_loads_small_enough_to_be_kilonewtons_warn_in_each_row(run, write, tmp_path):
    run("batch", write("Bearing,Radial load,Speed\n6309,2.8,1450"), "-o", tmp_path / "out.jsonl")
    assert "small enough to be kN" in str(json.loads((tmp_path / "out.jsonl").read_text())["warnings"])


@pytest.mark.parametrize("second", ["Fa (kN),Fr (kN),Speed", "Fr (N),Fa (N),Speed", "N,N,rpm"])
def test_a_second_table_is_not_read_by_the_first_header(write, second):
    (problem,) = read_table(
        write(f"Fr (kN),Fa (kN),Speed\n4,1,980\n\n{second}\n2,38,980"), PLANT_LIST
    ).problems
    assert "a second table, with other columns or units, starts on line 4" in problem


def test_headers_down_the_first_column_are_named(write):
    with pytest.raises(InputError, match="Transpose the table"):
        read_table(write("Step,1,2\nFr (kN),4,8\nSpeed (rpm),1450,980"), PLANT_LIST)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((header, "98") for header in ("Motor current (A)", "Running hours", "Regrease interval (h)")),
        *((header, "98") for header in ("Flow (m3/h)", "Feed (kg/min)", "Age (years)", "Frequency (Hz)")),
        *((header, "6201") for header in ("Machine no.", "Kostenstelle", "設備番号", "Lagerort")),
    ],
)
def test_a_column_that_only_looks_as_if_it_matters_stops_nothing(write, header, cell):
    assert loads(write(f"Bearing,Fr (kN),Speed,{header}\n6309,2.8,1450,{cell}")) == [2800]


@pytest.mark.parametrize("header", ["Belt pull", "Riemenzug", "Frequency (Hz)", "Expected running hours"])
def test_but_not_where_it_may_be_all_that_is_given(write, header):
    (problem,) = read_table(write(f"Bearing,Fr (kN),{header}\n6309,2.8,50"), PLANT_LIST).problems
    assert "looks like" in problem


def test_designations_under_typ_with_a_footnote(write):
    preview = preview_table(write("Typ;d;D;B;C (kN);C0 (kN);Einheit\n6306 1);30;72;19;27,5*;15,5;kg"))
    assert [preview.given.columns[key].tolist() for key in ("designation", "C")] == [["6306"], [27500]]


def test_moment_ratings_are_read_for_one_block_or_named(workbook):
    rows = [
        ["Model", "C (kN)", "C0 (kN)", "Static permissible moment (kN・m)"],
        [None, None, None, "MA", None, "MC", "Mz"],
        [None, None, None, "1 block", "Double blocks"],
        ["X15", 12.5, 20.4, 0.1, 0.5, 0.12, 0.09],
    ]
    preview = preview_linear(workbook(rows, "A1:A3 B1:B3 C1:C3 D1:G1 D2:E2"))
    (part,) = preview.given
    assert (part.pitch_rating, part.roll_rating, part.yaw_rating) == (100, 120, None)
    assert any("Mz' looks like a moment rating" in text for text in preview.understood.warnings)
