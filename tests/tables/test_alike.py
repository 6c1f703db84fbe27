"""The four importers read one list of headers and layouts alike.

Each is given a table of two forces and a speed or a distance, under every wording that the fields share.
"""

import csv
import io
import tempfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import wizard
from wizard.batch.positions import positions_of, read_plant_list
from wizard.catalogue.importing.linear import preview_linear
from wizard.catalogue.importing.rolling import preview_table
from wizard.model.files.duty_file import duty_file_of
from wizard.tables.corrections import Corrections

FORCES = [[14_500, 7800], [29_600, 16_250]]  # N, of a 6205 and a 6306
UNITS = {
    "N": 1,
    "kN": 1000,
    "KN": 1000,
    "daN": 10,
    "kgf": 9.80665,
    "lbf": 4.4482216152605,
    "lbs": 4.4482216152605,
}
# The heading over both forces, and the two under it; then pairs that stand alone.
LOADS = (
    [
        ("Load", "Radial", "Axial"),
        ("Loads", "Fr", "Fa"),
        ("Kraft", "radial", "axial"),
        ("荷重", "ラジアル", "アキシアル"),
    ],
    [
        ("Radial load", "Thrust load"),
        ("F_r", "F_a"),
        ("Radiallast", "Axialkraft"),
        ("ラジアル荷重", "アキシアル荷重"),
    ],
)
RATINGS = (
    [
        ("Basic load ratings", "dynamic", "static"),
        ("Ratings", "C", "C0"),
        ("Tragzahlen", "dyn.", "stat."),
        ("基本定格荷重", "Cr", "C0r"),
    ],
    [
        ("Basic dynamic load rating C", "Basic static load rating C0"),
        ("C_dyn", "C_stat"),
        ("Dynamische Tragzahl", "Statische Tragzahl"),
        ("基本動定格荷重", "基本静定格荷重"),
    ],
)
BESIDE = ["{} ({})", "{} [{}]", "{}, {}", "{} in {}", "{}_{}", "{} / {}", "{}\n{}", "{}（{}）"]
LAYOUTS = [
    "beside",
    "below",
    "below once",
    "above",
    "above once",
    "heading",
    "heading and row",
    "cells",
    "title",
]


def from_list(path, corrections):
    rows = list(positions_of(read_plant_list(path, corrections)))
    if faults := [row.fault for row in rows if row.fault]:
        raise wizard.InputError(faults[0])
    return [[row.answers["radial_load"], row.answers["axial_load"]] for row in rows]


def from_duty(path, corrections):
    columns = ["=".join(pair) for pair in corrections.columns]
    read = duty_file_of(wizard.parse_case({"duty_file": str(path), "duty_columns": columns})).columns
    return [list(pair) for pair in zip(read["radial_load"], read["axial_load"], strict=True)]


def from_rolling(path, corrections):
    return [[b.C, b.C0] for b in preview_table(path, corrections).accepted().bearings]


def from_linear(path, corrections):
    return [[p.dynamic_rating, p.static_rating] for p in preview_linear(path, corrections).accepted()]


# How each is read, its forces' headers, its first column, and its second force's field.
IMPORTERS = [
    (from_list, LOADS, ("Speed", 900, 500), "axial_load"),
    (from_duty, LOADS, ("Speed", 900, 500), "axial_load"),
    (from_rolling, RATINGS, ("Designation", "6205", "6306"), "C0"),
    (from_linear, RATINGS, ("Designation", "X15", "X20"), "static_rating"),
]


def header_rows(layout, wording, names, first, unit, beside):
    """With the cells that a workbook would merge, counted from the header's first row."""
    (over, *under), alone = names[0][wording], names[1][wording]
    return {
        "beside": ([[first, *(beside.format(name, unit) for name in alone)]], []),
        "below": ([[first, *alone], ["", unit, f"[{unit}]"]], [(0, 1, 1, 1)]),
        "below once": ([[first, *alone], ["", unit, ""]], [(1, 2, 1, 3)]),
        "above": ([["", unit, unit], [first, *alone]], []),
        "above once": ([["", f"({unit})", ""], [first, *alone]], [(0, 2, 0, 3)]),
        "heading": ([[first, beside.format(over, unit), ""], ["", *under]], [(0, 1, 1, 1), (0, 2, 0, 3)]),
        "heading and row": (
            [[first, over, ""], ["", *under], ["", unit, ""]],
            [(0, 1, 2, 1), (0, 2, 0, 3), (2, 2, 2, 3)],
        ),
        "cells": ([[first, *alone]], []),
        "title": ([[f"All forces in {unit}"], [first, *alone]], [(0, 1, 0, 3)]),
    }[layout]


def saved(folder, rows, merges, form):
    if form == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([None if cell == "" else cell for cell in row])
        for top, left, bottom, right in merges:
            book.active.merge_cells(None, top + 1, left, bottom + 1, right)
        book.save(folder / "table.xlsx")
        return folder / "table.xlsx"
    text = io.StringIO()
    csv.writer(text, delimiter=form).writerows(rows)
    (folder / "table.csv").write_text(text.getvalue(), encoding="utf-8-sig", newline="")
    return folder / "table.csv"


def written(number, marks):
    """`marks` are the thousands mark and the decimal mark."""
    text = f"{number:,.4f}".rstrip("0").rstrip(".") if number % 1 == 0 else f"{number:,.4f}"
    return text.translate({ord(","): marks[0], ord("."): marks[1]})


@given(
    layout=st.sampled_from(LAYOUTS),
    wording=st.integers(0, 3),
    unit=st.sampled_from(list(UNITS)),
    beside=st.sampled_from(BESIDE),
    form=st.sampled_from(["xlsx", ",", ";", "\t"]),
    marks=st.sampled_from([("", "."), (",", "."), (".", ","), (" ", ",")]),
    titled=st.booleans(),
    totalled=st.booleans(),
)
def test_every_importer_reads_the_same_figures(layout, wording, unit, beside, form, marks, titled, totalled):
    if (form, marks[0]) == (",", "."):
        form = ";"  # nobody writes 14.500 between commas for fourteen thousand, and it is not guessed
    for read, names, (first, *keys), _ in IMPORTERS:
        header, merges = header_rows(layout, wording, names, first, unit, beside)
        top = [["Works 2, March"], []] * titled
        merges = [(a + len(top), b, c + len(top), d) for a, b, c, d in merges]
        figures = [[force / UNITS[unit] for force in pair] for pair in FORCES]
        if form != "xlsx" or layout == "cells":
            figures = [
                [written(n, marks) + f" {unit}" * (layout == "cells") for n in pair] for pair in figures
            ]
        rows = [*top, *header, *([key, *pair] for key, pair in zip(keys, figures, strict=True))]
        with tempfile.TemporaryDirectory() as folder:
            path = saved(Path(folder), rows + [["Total", 1, 2]] * totalled, merges, form)
            assert read(path, Corrections()) == [pytest.approx(pair, rel=1e-4) for pair in FORCES], read


@pytest.mark.parametrize(("read", "names", "first", "field"), IMPORTERS)
@pytest.mark.parametrize("strange", ["Xyz (kN)", "Side force", "Kraft 2", "荷重2"])
def test_every_importer_stops_at_an_unread_force_and_takes_a_correction(
    write, read, names, first, field, strange
):
    rows = [f"{key},{a / 1000},{b / 1000}" for key, (a, b) in zip(first[1:], FORCES, strict=True)]
    path = write("\n".join([f"{first[0]},{names[1][0][0]} (kN),{strange}", *rows]))
    with pytest.raises(wizard.InputError, match=r"looks like a load.*=ignore"):
        read(path, Corrections())
    assert read(path, Corrections(((strange, f"{field}:kN"),))) == FORCES


@pytest.mark.parametrize(("read", "names", "first", "field"), IMPORTERS)
def test_every_importer_names_a_formula_with_no_value(workbook, read, names, first, field):
    path = workbook([[first[0], *(f"{name} (kN)" for name in names[1][0])], [first[1], 14.5, "=B2/2"]])
    with pytest.raises(wizard.InputError, match="cell C2 holds a formula"):
        read(path, Corrections())
