"""The tables here are made up; their figures are only of a believable size."""

import csv

import numpy as np
import pytest

from wizard.basics.errors import InputError
from wizard.catalogue.importing.rolling import preview_table
from wizard.tables.corrections import Corrections

HEADER = "Designation,d,D,B,C (kN),C0 (kN)\n"


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "6205,25,52,15,14.2,7.9",
        "Designation,D,d,B,Cor [N],Cr [N]\n6205,52,25,15,7900,14200",
        "DESIGNATION,D_MM,D_MM,B_MM,C_KN,C0_KN\n6205,25,52,15,14.2,7.9",
        "Lager 2024\n\nKurzzeichen;d;D;B;Cr;C0r\n;mm;mm;mm;kN;kN\n6205;25;52;15;14,2;7,9\nSumme;;;;;1",
        "Part no;Bore (d);OD;Width;Dynamic load rating C, N;C₀ in N\n6205;25;52;15;14.200;7.900",
        'Model,ID,OD,W,Cr (N),Cor (N)\n6205.0,25,52,15,"14,200","7,900"',
        "Designation,Dimensions,,,Load ratings,\n,d,D,B,C,C0\n,mm,,,kN,\n6205,25,52,15,14.2,7.9",
        "呼び番号,内径,外径,幅,基本動定格荷重（Ｎ）,基本静定格荷重（Ｎ）\n６２０５,25,52,15,14200,7900",
        "Designation,d,D,B,C,C0\n6205,25,52,15,14.2,7900",
        "Designation,d,D,B,C,C0\n6205,25 mm,52 mm,15 mm,14.2 kN,7900 N",
        "Designation,d (in),D (in),B (in),C (daN),C0 (daN)\n6205,0.9843,2.0472,0.5906,1420,790",
        "Designation,C (kN),C0 (kN),Bin\n6205,14.2,7.9,7",
    ],
)
def test_layouts(write, text):
    encoding = "cp932" if "呼" in text else "utf-8"
    (b,) = preview_table(write(text, encoding=encoding)).accepted().bearings
    assert (b.designation, b.type, b.d, b.D, b.B, b.C, b.C0) == (
        "6205",
        "deep_groove_ball",
        25,
        52,
        15,
        14200,
        7900,
    )
    assert (b.rating_source, b.origin) == ("imported", "table")
    assert {"Cu", "f0", "limiting_speed"} <= set(b.estimated.split())
    assert "C" not in b.estimated.split()


def test_a_tapered_table_with_ring_widths_and_a_y_headed_y1(write):
    text = "Bearing,d,D,T,B,C,Cr,C0r,e,Y1\n,mm,mm,mm,mm,mm,kN,kN,,\n30208,40,80,19.75,18,16,63,70,0.37,1.6"
    (b,) = preview_table(write(text)).accepted().bearings
    assert (b.B, b.C, b.e) == (19.75, 63000, 0.37)
    assert pytest.approx(0.6 / 0.37, abs=0.01) == b.Y  # ISO 281: e = 1.5 tan α and Y = 0.4 cot α
    assert np.isnan(b.Y1)


@pytest.mark.parametrize(("header", "figures", "unit"), [("N", "14.2,7.9", "kN"), ("kN", "14200,7900", "N")])
def test_a_wrong_unit_is_caught_and_can_be_corrected(write, header, figures, unit):
    path = write(f"Designation,C ({header}),C0 ({header})\n6205,{figures}")
    with pytest.raises(InputError, match=f"look like {unit}"):
        preview_table(path).accepted(skip_bad_rows=True)
    corrected = preview_table(path, Corrections(((f"C ({header})", f"C:{unit}"), ("#3", f"C0:{unit}"))))
    assert corrected.given.bearings.C.tolist() == [14200]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Designation,C,C0\n6205,1450,800", "has no unit"),  # kgf
        ("Designation,C (tons)\n6205,1.4", "'tons' is not a unit"),
        ("Designation,Capacity (kN)\n6205,14", "looks like a load"),
        ("Designation,C,C\n6205,14,8", "both headed"),
        ("x,d,D\n6205,25,52", "no column of designations"),
        (HEADER, "no bearings below"),
    ],
)
def test_problems_of_the_whole_table(write, text, cause):
    preview = preview_table(write(text))
    assert cause in preview.problems[0]
    assert len(preview.given.bearings) == 0


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("6206,30,62,16,19600,11.4", "kN and N mixed up"),
        ("6206,62,30,16,19.6,11.4", "not less than"),
        ("6206,35,62,16,19.6,11.4", "means a bore of 30"),
        ("6206,30,62,16,abc,11.4", "'abc' is not a number"),
        ("6206,30,62,16,1e999,11.4", "too large"),
        ("6206,30,62,16,-19.6,11.4", "not above zero"),
        ("6206,30,62,16,,11.4", "is empty"),
        ("6206,30,62,16,19,6,11,4", "decimal comma"),
        ("WIDGET,30,62,16,19.6,11.4", "type"),
        (",30,62,16,19.6,11.4", "designation is empty"),
        ("6205,25,52,15,15.2,7.9", "line 2 has the same designation"),
        ("7208 B DB,40,80,18,32,23", "one bearing's width"),
    ],
)
def test_a_bad_row_is_named(write, row, cause):
    preview = preview_table(write(f"{HEADER}6205,25,52,15,14.2,7.9\n\n{row}"))
    (bad,) = preview.bad_rows
    assert (bad.line, len(preview.given.bearings)) == (4, 1)
    assert cause in bad.cause


def test_columns_of_words(write):
    text = (
        "Part,Type,Seal,Clearance,d,D,B,C kN,Price,Qty\n"
        "6205,,2RS,C3,25,52,15,14,€4.50,3\n"
        "X-1,Spherical roller bearing,,,40,80,23,90,on request,\n"
        "6205,,2RS,C3,25,52,15,14,$5,4\n"
        "6206-Z,,,,30,62,16,19,1,1\n"
        "6207,needle,,,35,72,17,25,1,1\n"
    )
    preview = preview_table(write(text))
    sealed, own, one_side = preview.given.bearings
    assert (sealed.designation, sealed.seal, sealed.price, sealed.stock) == (
        "6205-2RS/C3",
        "contact_seal",
        5,
        7,
    )
    assert (own.type, np.isnan(own.price), one_side.seal) == ("spherical_roller", True, "open")
    assert [row.line for row in preview.bad_rows] == [6]


def test_a_list_with_no_ratings_takes_the_published_ones_as_estimates(write):
    preview = preview_table(write("Designation;Stock\n6205ZZ;4\n7208;1"))
    shielded, angular = preview.accepted().bearings
    assert (shielded.D, shielded.C, angular.contact_angle) == (52, 14000, 30)  # the textbook's table 5.9
    assert {"C", "C0"} <= set(shielded.estimated.split())
    assert "No column gives C or C0" in preview.warnings[0]


def test_the_reference_table_imports_as_it_is(shared):
    path = shared / "reference" / "rolling_bearings.csv"
    with path.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    for row, b in zip(rows, preview_table(path).accepted().bearings, strict=True):
        assert (b.designation, b.type, b.B) == (row["designation"], row["type"], float(row["B_mm"]))
        assert b.seal == row["sealing"].replace("non_contact", "low_friction")
        assert pytest.approx(1000 * float(row["C_kN"])) == b.C
        if b.type in ("tapered_roller_pair", "cylindrical_roller", "thrust_ball"):
            assert b.design == row["design"]
        if b.type == "angular_contact_ball":
            assert b.contact_angle == (25 if row["e"] == "0.68" else 40)
