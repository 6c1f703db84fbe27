"""Files and cells, read with a schema of its own."""

import datetime
import re
import zipfile

import openpyxl
import pytest

from wizard.basics import units
from wizard.basics.errors import InputError
from wizard.tables import reading
from wizard.tables.corrections import Corrections
from wizard.tables.schema import Field, Schema

SCHEMA = Schema(
    (
        Field("name", "Name"),
        Field("size", "Size", units.LENGTH),
        Field("speed", "Speed", units.SPEED),
        Field("time", "Time", units.SHARE),
    )
)


def read_table(path):
    return reading.read_table(path, SCHEMA)


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_titles_empty_rows_and_repeated_headers(write, separator, encoding):
    text = 'Stock, März; 2024\r\n\r\nname~size\r\n~\r\n"a\nb"~ 1 \r\nname~size\r\nGröße~2~~\r\n'
    table = read_table(write(text.replace("~", separator), encoding=encoding))
    assert (table.header_line, [column.header for column in table.columns]) == (3, ["name", "size"])
    assert table.rows == [(5, ["a\nb", "1"]), (8, ["Größe", "2"])]


def test_workbook_gives_the_sheet_with_the_header(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Data")
    for row in (["Title"], [], ["name", "size"], [6205, 1.25]):
        sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    table = read_table(tmp_path / "a.xlsx")
    assert (table.sheet.title, table.sheet.others, table.rows) == ("Data", ("Sheet",), [(4, [6205, 1.25])])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ('name,size\na,1\n"b,2\nc,3\n', "line 3: a quote"),
        ("name,size\nab\0c,1\n", "line 2: a zero byte"),
        ("name,size\n" + "a,1\n" * 100_100, "100000 rows"),
        ("name,size\n" + "a," * 300, "200 columns"),
        ("a," * 60_000, "100000 characters"),
        ("x" * 20_000_001, "20 MB"),
        ("PK\x03\x04 cut short", "damaged workbook"),
        ("%PDF-1.7", "PDF"),
    ],
    ids=lambda value: value[:12].replace("\0", ""),
)
def test_refusals_name_the_cause(write, text, cause):
    with pytest.raises(InputError, match=cause):
        read_table(write(text))


def test_a_workbook_that_unpacks_too_far_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("wizard.tables.workbook.MAX_UNPACKED_BYTES", 1_000_000)
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 1_000_001)
    with pytest.raises(InputError, match="unpacks to more"):
        read_table(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("cell", "other", "value"),
    [
        ("1,250", "0,5", 1.25),
        ("1,250", "0.5", 1250),
        ("1.250", "14,8", 1250),
        ("1.250", "1,000,000", 1.25),
        ("1.250,5", "1", 1250.5),
        ("12 500", "1", 12500),
        ("２５", "1", 25),
        ("1-1/4 in", "1", 31.75),
        ("Ø40", "1", 40),
    ],
)
def test_a_columns_other_cells_show_its_decimal_mark(write, cell, other, value):
    assert read_table(write(f"name;size\na;{cell}\nb;{other}")).values["size"][0] == value


@pytest.mark.parametrize(
    ("rows", "sizes", "speeds"),
    [
        ("2,5;1.450\n1,250;980", [2.5, 1.25], [1450, 980]),
        ("2.5;1.450\n1.250;980", [2.5, 1.25], [1450, 980]),  # each column in its own way
        ("2.5;1,450\n4;2,950", [2.5, 4], [1450, 2950]),
        ("2.5;980.125\n4;12.250", [2.5, 4], [980.125, 12.25]),  # a logger's three decimals
        ("2;0,5\n4;1,450", [2, 4], [0.5, 1.45]),
    ],
)
def test_thousands_are_judged_by_column(write, rows, sizes, speeds):
    values = read_table(write(f"size;speed (rpm)\n{rows}")).values
    assert (values["size"].tolist(), values["speed"].tolist()) == (sizes, speeds)


@pytest.mark.parametrize(
    ("text", "key", "as_decimal"),
    [("size;speed\n1,250;5", "size", 1.25), ("size;speed\n2,5;2,950", "speed", 2.95)],
)
def test_a_mark_that_nothing_settles_is_not_guessed(write, text, key, as_decimal):
    path = write(text)
    assert f"may be {1000 * as_decimal:g} or {as_decimal}" in read_table(path).faults[0][0].cause
    assert reading.read_table(path, SCHEMA, Corrections(decimal=",")).values[key][0] == as_decimal
    assert reading.read_table(path, SCHEMA, Corrections(decimal=".")).values[key][0] == 1000 * as_decimal


@pytest.mark.parametrize(
    ("header", "cell", "hours"),
    [
        ("time", "1:30", 1.5),
        ("time (h:mm)", "36:45", 36.75),
        ("time", "00:00:36", 0.01),
        ("time (mm:ss)", "1:30", 0.025),
        ("time (min)", "90", 1.5),
        ("time [Std.]", "1h 30min", 1.5),
        ("time (ms)", "36000", 0.01),
        ("time", datetime.time(1, 30), 1.5),
        ("time", datetime.timedelta(hours=36, minutes=45), 36.75),
    ],
)
def test_durations(workbook, header, cell, hours):
    assert read_table(workbook([["name", header], ["a", cell]])).values["time"][0] == pytest.approx(hours)


@pytest.mark.parametrize(
    ("saved", "size"),
    [
        ("><f>2*3</f><v>6</v>", 6),
        ("><f>2*3</f><v/>", None),
        ("><f>2*3</f>", None),
        ('><f t="shared" si="0"/>', None),
        ("><f>2*3</f><v>0</v>", None),
        (' t="str"><f>""</f><v></v>', "blank"),
    ],
)
def test_a_formula_gives_its_saved_value_or_is_named(workbook, tmp_path, saved, size):
    """A library that writes 0 for every formula also asks for them to be worked out, as openpyxl does."""
    path = workbook([["name", "size"], ["a1", "=2*3"]])
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "new.xlsx", "w") as new:
        for part in old.namelist():
            new.writestr(part, re.sub(r'(<c r="B2").*?(</c>)', rf"\1{saved}\2", old.read(part).decode()))
    table = read_table(tmp_path / "new.xlsx")
    if size is None:
        assert re.match("cell B2 holds a formula.* no saved value", table.faults[0][0].cause)
    else:
        assert not table.faults and str(table.values["size"][0]) == ("nan" if size == "blank" else "6.0")


def test_merged_cells_in_the_rows(workbook):
    rows = [
        ["name", None, "size", "speed"],
        ["Group 1"],
        ["a", None, 25, 100],
        ["b", None, None, "〃"],
        ["c", None, 7],
    ]
    table = read_table(workbook(rows, "A1:B1 A2:D2 A3:B3 C3:C4 C5:D5"))
    assert (table.problems, table.passed_over, table.texts("name")) == ([], [2], ["a", "b", "c"])
    assert (table.values["size"].tolist(), table.values["speed"].tolist()) == ([25, 25, 7], [100, 100, 7])


def test_a_merge_of_the_whole_sheet_is_read_quickly(workbook, tmp_path):
    path = workbook([["name", "size"], ["a", 1], ["Notes"]], "A3:B3")
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "new.xlsx", "w") as new:
        for part in old.namelist():
            new.writestr(part, old.read(part).replace(b"A3:B3", b"A3:XFD1048576"))
    assert read_table(tmp_path / "new.xlsx").texts("name") == ["a"]
