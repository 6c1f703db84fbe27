"""The lines for the order: tolerance class, steel, stabilisation, insulation and cage."""

from wizard.kinds.rolling.specify.seat_text import write_worded
from wizard.kinds.rolling.specify.sheet import BearingSheet


def write_materials(sheet: BearingSheet) -> None:
    sheet.topic = "Materials"
    sheet.decided("tolerance_class", "Tolerance class")
    write_worded(sheet, "ring_steel", "Rings")
    write_worded(sheet, "corrosion_protection", "Corrosion protection")
    write_worded(sheet, "insulation", "Insulation")
    write_worded(sheet, "stabilisation", "Heat stabilisation")
    if factor := sheet["rating_factor"]:
        sheet.decided("rating_factor", "Rating when hot", f"{factor:g} × C")
    write_worded(sheet, "cage", "Cage")
