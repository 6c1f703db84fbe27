"""The lines for the drawing: fits, limits, interference, seat accuracy and abutments."""

from math import ceil, floor, isnan

import numpy as np

from wizard.basics.numerals import figure
from wizard.kinds.rolling.rating.seats import Seat, Seats
from wizard.kinds.rolling.specify.seat_text import ends, span, term, whole, wording
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.seats import iso286
from wizard.mechanics.seats.tables import banded, constants

_SKF = "SKF General Catalogue 6000 (2007)"
_INTERFERENCE_SOURCE = f"{_SKF}, Application of bearings, tables 7 and 8"
_ABUTMENT_ESTIMATE = "Estimated from the boundary dimensions: check against the maker's table"


def write_fits(sheet: BearingSheet, seats: Seats) -> None:
    sheet.topic = "Fits"
    _write_fit(sheet, "shaft", seats.shaft, _hollow_shaft(sheet, seats))
    _write_fit(sheet, "housing", seats.housing, "")
    _write_accuracy(sheet, "shaft", seats.shaft)
    _write_accuracy(sheet, "housing", seats.housing)
    if sheet["shaft_contact"] == "cage":
        raceway = constants("shaft_raceway")
        text = f"{raceway['hardness']}, Ra {raceway['roughness']:g} µm, or use bearing washers"
        sheet.computed(
            "raceway_roughness_um", "Both raceway faces", raceway["roughness"], text, raceway["source"]
        )
    _write_abutments(sheet)


def _write_fit(sheet: BearingSheet, side: str, seat: Seat, correction: str) -> None:
    fit, diameter, label = sheet.at(seat.fit), sheet.at(seat.diameter), side.capitalize()
    if iso286.grade_of(fit) is None:
        sheet.decided(f"{side}_fit", f"{label} fit", wording("housing_fit", fit))
        return
    role = wording("shaft_fit", sheet["shaft_contact"]) if side == "shaft" else ""
    text = f"Ø{diameter:g} {fit}" if not isnan(diameter) else fit
    sheet.decided(f"{side}_fit", f"{label} fit", f"{text}, {role}" if role else text, value=fit)
    table_fit = sheet[f"{side}_fit"]
    finer = iso286.no_coarser_than(table_fit, sheet[f"coarsest_{side}_grade"] or np.inf) != table_fit
    rule = sheet.memory.winner(f"coarsest_{side}_grade", sheet.row)
    if added := [reason for reason in (rule.reason if finer and rule else "", correction) if reason]:
        line = sheet.specification[-1]
        sheet.specification[-1] = line.model_copy(update={"reason": " ".join([line.reason, *added])})
    upper, lower = sheet.at(seat.limits.upper), sheet.at(seat.limits.lower)
    if isnan(upper):
        return
    on_sleeve = side == "shaft" and sheet["shaft_contact"] == "sleeve"
    sheet.computed(
        f"{side}_limits_um",
        f"{label} limits",
        [upper, lower],
        f"{iso286.deviations_text(upper, lower)} ({iso286.sizes_text(diameter, upper, lower)})",
        iso286.SOURCE,
        f"The sleeve's bore is smaller than the bearing's. {constants('sleeve')['source']}."
        if on_sleeve
        else "",
    )
    if not isnan(sheet.at(seat.ring_tolerance)):
        _write_interference(sheet, side, seat)


def _write_interference(sheet: BearingSheet, side: str, seat: Seat) -> None:
    label, ring = side.capitalize(), sheet.at(seat.ring_tolerance)
    upper, lower = sheet.at(seat.limits.upper), sheet.at(seat.limits.lower)
    theoretical, probable = (
        ends(sheet, seat.interference.theoretical),
        ends(sheet, seat.interference.probable),
    )
    surface = "bore" if side == "shaft" else "outside diameter"
    sheet.computed(
        f"{side}_interference_um",
        f"{label} interference",
        whole(probable),
        f"{_grip_text(probable)} in 99 % of assemblies",
        _INTERFERENCE_SOURCE,
        f"At the very limits, {_grip_text(theoretical)}. The bearing's {surface} is 0/-{ring:g} µm.",
    )
    formula, values = (
        ("Δ = ei to es + t", f"{term(lower)} to {term(upper)} + {ring:g}")
        if side == "shaft"
        else ("Δ = −ES − t to −EI", f"−{term(upper)} − {ring:g} to −{term(lower)}")
    )
    note = f"t is the tolerance of the bearing's {surface}; a negative interference is a clearance."
    sheet.calculated(
        f"{label} interference, theoretical", formula, values, span(theoretical), _INTERFERENCE_SOURCE, note
    )
    sheet.calculated(
        f"{label} interference, probable",
        "Δ = Δmean ± √(IT² + t²)/2",
        f"{sum(theoretical) / 2:g} ± √({upper - lower:g}² + {ring:g}²)/2",
        span(probable),
        _INTERFERENCE_SOURCE,
    )


def _grip_text(interference: list[float]) -> str:
    least, most = map(round, interference)
    if least >= 0:
        return f"{least} to {most} µm tight"
    return f"{-most} to {-least} µm loose" if most <= 0 else f"{-least} µm loose to {most} µm tight"


def _hollow_shaft(sheet: BearingSheet, seats: Seats) -> str:
    """Write the correction, and return the sentence that explains it."""
    hollow, source = seats.hollow, constants("hollow_shaft")["source"]
    needed = sheet.at(hollow.needed)
    if isnan(needed):
        return ""
    ci, ce, solid = sheet["shaft_bore_ratio"], sheet.at(hollow.ring_ratio), sheet.at(hollow.solid)
    solid_fit, fit = sheet.at(hollow.solid_fit), sheet.at(seats.shaft_fit)
    sheet.calculated(
        "Interference for the hollow shaft",
        "ΔH = ΔV·(1 − ci²·ce²)/(1 − ci²)",
        f"{solid:g} × (1 − {ci:g}² × {ce:.2f}²)/(1 − {ci:g}²)",
        f"{figure(needed)} µm",
        source,
        f"ΔV is the mean interference of {solid_fit} on a solid shaft; ce = d/(k·(D − d) + d).",
    )
    sheet.computed(
        "hollow_shaft_interference_um",
        "Hollow shaft",
        round(needed, 1),
        f"Needs {needed:.0f} µm mean interference, where a solid shaft has {solid:g} µm on {solid_fit}",
        source,
    )
    return f"The hollow shaft needs {needed:.0f} µm of interference, to which {fit} is nearest."


def _write_accuracy(sheet: BearingSheet, side: str, seat: Seat) -> None:
    grade, diameter = iso286.grade_of(sheet.at(seat.fit)), sheet.at(seat.diameter)
    contact, label = sheet[f"{side}_contact"], side.capitalize()
    if grade is None or contact in ("cage", "set_screws") or isnan(sheet.at(seat.limits.upper)):
        return
    if contact == "rollers":
        _write_raceway(sheet, sheet.at(seat.limits.upper) - sheet.at(seat.limits.lower))
        return
    # Form is at least a grade finer than size. ISO 286 has nothing finer than IT5 for large sizes.
    form_grade = max(min(int(sheet["seat_form_grade"]), grade - 1), 1)
    if isnan(iso286.standard_tolerance(form_grade, diameter)):
        form_grade = 5
    width = float(iso286.standard_tolerance(form_grade, diameter))
    rule = sheet.memory.winner("seat_form_grade", sheet.row)
    sheet.computed(
        f"{side}_form_um",
        f"{label} seat form",
        [width / 2, width],
        f"Cylindricity and radial run-out {width / 2:g} µm; shoulder run-out {width:g} µm (IT{form_grade})",
        f"{_SKF}, Application of bearings, table 11",
        f"{rule.reason if rule else ''} Form is always at least one grade finer than size.".strip(),
    )
    table = constants("roughness")
    roughness = float(banded(table["up_to"], table[f"IT{min(max(grade, 5), 7)}"], diameter))
    if not isnan(roughness):
        text = f"Ra {roughness:g} µm"
        sheet.computed(f"{side}_roughness_um", f"{label} seat finish", roughness, text, table["source"])


def _write_raceway(sheet: BearingSheet, tolerance: float) -> None:
    raceway = constants("shaft_raceway")
    roundness, cylindricity = raceway["roundness"] * tolerance, raceway["cylindricity"] * tolerance
    sheet.computed(
        "shaft_roughness_um",
        "Shaft raceway",
        raceway["roughness"],
        f"{raceway['hardness']}, Ra {raceway['roughness']:g} µm, "
        f"roundness {figure(roundness, 2)} µm, cylindricity {figure(cylindricity, 2)} µm",
        raceway["source"],
    )


def _write_abutments(sheet: BearingSheet) -> None:
    bearing = sheet.bearing

    def write(field: str, key: str, label: str, value: float, text: str) -> None:
        estimate = bearing.rating_source == "generic" or field in bearing.estimated.split()
        source = _ABUTMENT_ESTIMATE if estimate else bearing.origin or "The bearing's own data"
        sheet.computed(key, label, value, text, source, estimate=estimate)

    if sheet["housing_contact"] == "unit":
        return
    if not isnan(bearing.shaft_abutment):
        least = ceil(round(bearing.shaft_abutment * 10, 6)) / 10
        part = "Spacer ring" if sheet["shaft_contact"] == "sleeve" else "Shaft shoulder"
        write("shaft_abutment", "shaft_abutment_mm", part, least, f"At least Ø{least:g} mm")
    if not isnan(bearing.housing_abutment) and sheet["housing_contact"] != "cup":
        most = floor(round(bearing.housing_abutment * 10, 6)) / 10
        write("housing_abutment", "housing_abutment_mm", "Housing shoulder", most, f"At most Ø{most:g} mm")
    if not isnan(bearing.chamfer):
        text = f"Radius at most {bearing.chamfer:g} mm{_undercut(bearing.chamfer)}"
        write("chamfer", "fillet_mm", "Fillets", bearing.chamfer, text)


def _undercut(chamfer: float) -> str:
    table = constants("undercut")
    if chamfer not in table["chamfer"]:
        return ""
    width, depth, radius = (
        table[name][table["chamfer"].index(chamfer)] for name in ("width", "depth", "radius")
    )
    return f", or an undercut {width:g} wide, {depth:g} deep, R{radius:g}"
