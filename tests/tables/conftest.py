import openpyxl
import pytest


@pytest.fixture
def workbook(tmp_path):
    def workbook(rows, merges=""):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for merge in merges.split():
            book.active.merge_cells(merge)
        book.save(tmp_path / "table.xlsx")
        return tmp_path / "table.xlsx"

    return workbook
