import openpyxl

from wizard.catalogue.linear_store import linear_parts
from wizard.catalogue.stored import ROLLING_SHELF

STOCK = """Part no;d;D;B;Tragkraft xy;C0 [kN];Price
6205;25;52;15;14,8;7,8;4,20
6206;30;62;16;20,3;11,2;6,10
6207;72;35;17;27;15,3;7,00
"""


async def read_table(user, name):
    await user.press("i")
    await user.click(name)


def test_a_table_is_corrected_then_used_once_and_alone(drive, tmp_path):
    (tmp_path / "stock.csv").write_text(STOCK, encoding="utf-8")

    async def script(user):
        await user.press("h")
        await read_table(user, "stock.csv")
        assert user.sees("It cannot be used") and user.sees("'Tragkraft xy' looks like a load")
        assert not user.sees("--column")
        await user.press("down", "down", "down", "down", "enter", "pagedown")
        await user.click("Dynamic rating (kN)")
        assert user.sees("14.8 kN") and user.sees("Good rows: 2. Bad rows: 1.") and user.sees("Line 4 (6207)")
        await user.press("u")
        assert user.sees("Bad rows left out: 1")
        await user.press("o", "c", "ctrl+r")
        assert user.sees("only stock")
        [bearing] = user.app.screen.current.result.candidates
        assert (bearing.designation, bearing.C_N, bearing.price) == ("6206", 20300, 6.1)

    drive(script, {"radial_load": "900 N", "speed": "1450", "bore": "30"})
    assert ROLLING_SHELF.tables() == []


def test_a_chosen_sheet_is_kept_and_can_be_browsed_alone(drive, tmp_path):
    book = openpyxl.Workbook()
    for sheet, row in (
        (book.active, ["6205", 25, 52, 15]),
        (book.create_sheet("Shed"), ["6206", 30, 62, 16]),
    ):
        sheet.append(["Designation", "d", "D", "B"])
        sheet.append(row)
    book.save(tmp_path / "stock.xlsx")

    async def script(user):
        await read_table(user, "stock.xlsx")
        await user.press("s", "down", "enter", "k", "t", "t")
        await user.click("Only stock (kept")
        await user.press("b")
        assert user.sees("1 found") and user.sees("6206")

    drive(script)
    assert [(table.name, table.rows) for table in ROLLING_SHELF.tables()] == [("stock", 1)]


def test_a_linear_table_is_corrected_on_the_same_screen_and_kept(drive, tmp_path):
    (tmp_path / "rails.csv").write_text("Model,C,C0 (kN),MR (Nm)\nX15,12.5,20.4,120\n", encoding="utf-8")

    async def script(user):
        await read_table(user, "rails.csv")
        assert user.sees("'C' has no unit")
        await user.press("down", "enter")
        await user.click("Dynamic rating (kN)")
        assert user.sees("Good rows of linear bearings: 1") and user.sees("12.5 kN")
        await user.press("k", "t")

    drive(script)
    assert [(part.designation, part.dynamic_rating) for part in linear_parts()] == [("X15", 12_500)]


def test_a_file_that_is_no_table_is_refused_in_place(drive, tmp_path):
    (tmp_path / "scan.csv").write_bytes(b"%PDF-1.4")

    async def script(user):
        await read_table(user, "scan.csv")
        await user.press("k", "enter")
        assert user.sees("this is a PDF file")

    drive(script)
    assert ROLLING_SHELF.tables() == []


def test_a_measured_size_finds_its_bearing(drive):
    async def script(user):
        await user.press("m")
        await user.type([*"24,9", "enter", *"52", "enter", *"15"])
        assert user.sees("6205 ") and user.sees("25×52×15") and not user.sees("25×47")
        await user.press("x")
        assert user.sees("✗ Width B")

    drive(script)
