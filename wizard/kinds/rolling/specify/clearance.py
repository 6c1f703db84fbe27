"""The clearance class, and what is left of it in service."""

from math import ceil, isnan

from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say
from wizard.kinds.rolling.rating.seats import Seat
from wizard.kinds.rolling.specify.seat_text import ends, span, term, whole, wording
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.seats import clearance
from wizard.mechanics.seats.tables import BY_TYPE, constants
from wizard.model.cases.rolling import CLEARANCE_CLASSES

_GEOMETRY = "Geometry, in place of the charts of NTN Ball and Roller Bearings, 17.1"


def write_clearance(sheet: BearingSheet) -> None:
    sheet.topic = "Clearance"
    setting = sheet["clearance_setting"]
    index = CLEARANCE_CLASSES.index(sheet["clearance"])
    initial = [sheet.at(end[index]) for end in sheet.seats.initial]
    operating = [sheet.at(end[index]) for end in sheet.seats.operating]
    _write_class(sheet, setting)
    if setting in ("none", "drawn_cup"):
        return
    difference = sheet["ring_temperature_difference"]
    side = "warmer" if difference >= 0 else "cooler"
    text = say("Inner ring {} {} than the outer", quantity(abs(difference), "K", "g"), side)
    sheet.decided(
        "ring_temperature_difference", "Ring temperatures", text, key="ring_temperature_difference_K"
    )
    if setting != "adjusted":
        _write_fit_loss(sheet, "shaft", sheet.seats.shaft)
        _write_fit_loss(sheet, "housing", sheet.seats.housing)
    sheet.calculated(
        "Clearance lost to temperature",
        "Δt = 0.012·ΔT·dm",
        f"0.012 × {term(difference)} × {sheet.bearing.dm:g}",
        f"{figure(sheet.at(sheet.seats.thermal_loss))} µm",
        constants("clearance")["source"].partition(";")[0],
    )
    if setting in ("axial_class", "adjusted"):
        _write_axial_need(sheet, setting)
    elif not isnan(operating[0]):
        _write_operating(sheet, initial, operating)
        _write_axial_play(sheet, operating)


def _write_class(sheet: BearingSheet, setting: str) -> None:
    name = "CN (normal)" if sheet["clearance"] == "CN" else sheet["clearance"]
    if setting == "radial_class":
        sheet.decided("clearance", "Clearance", name)
    elif setting == "axial_class":
        sheet.decided("clearance", "Clearance", f"{name}: {wording('clearance_setting', setting)}")
    else:
        text = wording("clearance_setting", setting)
        sheet.decided("clearance_setting", "Clearance", text, key="clearance", value=sheet["clearance"])


def _write_fit_loss(sheet: BearingSheet, side: str, seat: Seat) -> None:
    loss, label = ends(sheet, seat.loss), f"Clearance lost to the {side} fit"
    if not loss[1] > 0:
        return
    if sheet[f"{side}_contact"] == "sleeve":
        source = constants("sleeve")["drive_up_source"]
        note = "An estimate: the table is for roller bearings." if sheet["rolling_element"] == "ball" else ""
        sheet.calculated(
            label, "From the drive-up table", f"d = {sheet.bearing.d:g} mm", span(loss), source, note
        )
        return
    smoothing = constants("pressure")["smoothing_um"]
    least, most = ends(sheet, seat.interference.probable)
    sheet.calculated(
        label,
        f"Δ{side[0]} = f·(Δ − smoothing), and not below 0",
        f"{sheet.at(seat.response.clearance_loss):.2f} × (({least:.1f} to {most:.1f}) − {smoothing:g})",
        f"{loss[0]:.1f} to {loss[1]:.1f} µm",
        "NTN Ball and Roller Bearings, 17.4",
        "f is the share of the interference that reaches the raceway, "
        f"whose mean diameter is about {figure(sheet.at(seat.response.raceway))} mm.",
    )


def _write_operating(sheet: BearingSheet, initial: list[float], operating: list[float]) -> None:
    table = constants("clearance")
    on_shaft = sheet["clearance_setting"] == "shaft_raceway"
    borrowed = not on_shaft and clearance.borrows_clearance(sheet.bearing.variant)
    if on_shaft:
        origin = f"The bore under the rollers is {table['roller_set_class']}, less the shaft's limits."
    else:
        origin = "The table is that of the nearest type: check the maker's." if borrowed else ""
    source = table["roller_set_source" if on_shaft else "table_source"]
    text = span(initial) + " radial"
    sheet.computed(
        "initial_clearance_um", "Before mounting", initial, text, source, origin, estimate=borrowed
    )
    text = span(operating) + (" radial (below 0 is preload)" if round(operating[0]) < 0 else " radial")
    source, why = table["source"], "What both fits and the warmer inner ring leave, in 99 % of assemblies."
    sheet.computed(
        "operating_clearance_um", "In service", whole(operating), text, source, why, estimate=borrowed
    )
    ranges = [initial, ends(sheet, sheet.seats.shaft.loss), ends(sheet, sheet.seats.housing.loss)]
    means = " − ".join(f"{sum(each) / 2:.1f}" for each in ranges)
    widths = " + ".join(f"{most - least:.1f}²" for least, most in ranges)
    formula = "r = r0 − Δs − Δh − Δt ± √(Σ range²)/2"
    values = f"{means} − {term(round(sheet.at(sheet.seats.thermal_loss), 1))} ± √({widths})/2"
    sheet.calculated("Operating clearance", formula, values, span(operating), source)


def _write_axial_play(sheet: BearingSheet, operating: list[float]) -> None:
    bearing, radial = sheet.bearing, [max(end, 0) for end in operating]
    shape = BY_TYPE.row(bearing.variant)["axial_play"]
    if shape == "groove" and bearing.element_diameter > 0:
        play = [float(clearance.axial_play_in_grooves(end, bearing.element_diameter)) for end in radial]
        offset = 1e3 * constants("clearance")["groove_offset"] * bearing.element_diameter
        formula = "Δa = √(4·m·r − r²)"
        values = f"m = {offset:.0f} µm between the groove centres, r = {span(radial)}"
    elif shape == "angle" and bearing.contact_angle > 0:
        play = [float(clearance.axial_play_at_angle(end, bearing.contact_angle)) for end in radial]
        formula, values = "Δa = r/tan α", f"({span(radial)})/tan {figure(bearing.contact_angle)}°"
    else:
        return
    play = [float(f"{end:.2g}") for end in play]
    sheet.estimated("axial_clearance_um", "Axial play in service", play, span(play), _GEOMETRY)
    sheet.calculated(
        "Axial play", formula, values, span(play), _GEOMETRY, "The internal geometry is estimated."
    )


def _write_axial_need(sheet: BearingSheet, setting: str) -> None:
    """The axial clearance to order or set. Heat takes some, as do the fits unless it is set after them."""
    angle, thermal = sheet.bearing.contact_angle, sheet.at(sheet.seats.thermal_loss)
    adjusted = setting == "adjusted"
    fits = (
        0.0 if adjusted else sheet.at(sheet.seats.shaft.loss.mean) + sheet.at(sheet.seats.housing.loss.mean)
    )
    if not 0 < angle < 90 or isnan(fits):
        return
    need = float(ceil(max(clearance.axial_play_at_angle(fits + thermal, angle), 0)))
    least = quantity(need, "µm", "g", "least")
    if sheet["axial_preload"]:
        text = say("Preloaded, to the maker's figure; in service it tightens by about {} more", least)
        reason = f"{sheet.reason_for('axial_preload')} Too much preload overheats the bearings.".strip()
    elif adjusted:
        text = say("Set more than {} cold: the warmer inner rings take up that much", least)
        reason = (
            "For two like bearings close together. Shaft growth takes more from a face-to-face arrangement "
            "and gives some back to a back-to-back one. Turn the shaft while measuring."
        )
    else:
        text = say("Order with more than {} unmounted", least)
        reason = "The fits and the warmer inner ring take this much from the average bearing."
    sheet.estimated("axial_clearance_needed_um", "Axial clearance", need, text, _GEOMETRY, reason)
    formula = "Δa = Δt/tan α" if adjusted else "Δa = (Δs + Δh + Δt)/tan α"
    values = f"{fits + thermal:.1f}/tan {figure(angle)}°"
    sheet.calculated("Axial clearance lost", formula, values, least, _GEOMETRY)
