"""The lines for the drawing: fits, limits, interference, seat accuracy and abutments."""

from math import ceil, floor, isnan

import numpy as np

from wizard.basics.numerals import figure
from wizard.basics.statements import NOMINAL, joined, quantity, roughness, say, sizes
from wizard.kinds.rolling.rating.seats import Seat
from wizard.kinds.rolling.specify.seat_text import ends, span, term, whole, wording
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.seats import iso286
from wizard.mechanics.seats.tables import banded, constants
from wizard.reasoning.sheet import SKF

_ABUTMENT_ESTIMATE = "Estimated from the boundary dimensions: check against the maker's table"


def write_fits(sheet: BearingSheet) -> None:
    sheet.topic = "Fits"
    _write_fit(sheet, "shaft", sheet.seats.shaft, _hollow_shaft(sheet))
    _write_fit(sheet, "housing", sheet.seats.housing, "")
    _write_accuracy(sheet, "shaft", sheet.seats.shaft)
    _write_accuracy(sheet, "housing", sheet.seats.housing)
    if sheet["shaft_contact"] == "cage":
        _write_raceway(sheet, "raceway_roughness_um", "Both raceway faces", "or use bearing washers")
    _write_abutments(sheet)


def _write_fit(sheet: BearingSheet, side: str, seat: Seat, correction: str) -> None:
    fit, diameter, label = sheet.at(seat.fit), sheet.at(seat.diameter), side.capitalize()
    if iso286.grade_of(fit) is None:
        sheet.decided(f"{side}_fit", f"{label} fit", wording("housing_fit", fit))
        return
    role = wording("shaft_fit", sheet["shaft_contact"]) if side == "shaft" else ""
    text = fit if isnan(diameter) else say("Ø{} {}", quantity(diameter, NOMINAL, "g", bare=True), fit)
    sheet.decided(f"{side}_fit", f"{label} fit", joined(", ", [text, role]), value=fit)
    table_fit = sheet[f"{side}_fit"]
    finer = iso286.no_coarser_than(table_fit, sheet[f"coarsest_{side}_grade"] or np.inf) != table_fit
    if added := joined(" ", [sheet.reason_for(f"coarsest_{side}_grade") if finer else "", correction]):
        line = sheet.specification[-1]
        sheet.specification[-1] = line.model_copy(update={"reason": f"{line.reason} {added}"})
    upper, lower = sheet.at(seat.limits.upper), sheet.at(seat.limits.lower)
    if isnan(upper):
        return
    reason = ""
    if side == "shaft" and sheet["shaft_contact"] == "sleeve":
        reason = f"The sleeve's bore is smaller than the bearing's. {constants('sleeve')['source']}."
    text = say("{} ({})", iso286.deviations_text(upper, lower), iso286.sizes_text(diameter, upper, lower))
    sheet.computed(f"{side}_limits_um", f"{label} limits", [upper, lower], text, iso286.SOURCE, reason)
    if not isnan(sheet.at(seat.ring_tolerance)):
        _write_interference(sheet, side, seat)


def _write_interference(sheet: BearingSheet, side: str, seat: Seat) -> None:
    label, source = f"{side.capitalize()} interference", f"{SKF}, Application of bearings, tables 7 and 8"
    upper, lower, ring = map(sheet.at, (seat.limits.upper, seat.limits.lower, seat.ring_tolerance))
    theoretical = ends(sheet, seat.interference.theoretical)
    probable = ends(sheet, seat.interference.probable)
    surface = "bore" if side == "shaft" else "outside diameter"
    reason = f"At the very limits, {_grip_text(theoretical)}. The bearing's {surface} is 0/-{ring:g} µm."
    text = _grip_text(probable) + " in 99 % of assemblies"
    sheet.computed(f"{side}_interference_um", label, whole(probable), text, source, reason)
    formula, values = (
        ("Δ = ei to es + t", f"{term(lower)} to {term(upper)} + {ring:g}")
        if side == "shaft"
        else ("Δ = −ES − t to −EI", f"−{term(upper)} − {ring:g} to −{term(lower)}")
    )
    note = f"t is the tolerance of the bearing's {surface}; a negative interference is a clearance."
    sheet.calculated(f"{label}, theoretical", formula, values, span(theoretical), source, note)
    values = f"{sum(theoretical) / 2:g} ± √({upper - lower:g}² + {ring:g}²)/2"
    sheet.calculated(f"{label}, probable", "Δ = Δmean ± √(IT² + t²)/2", values, span(probable), source)


def _grip_text(interference: list[float]) -> str:
    least, most = interference
    if round(least) >= 0:
        return span([least, most]) + " tight"
    if round(most) <= 0:
        return span([-most, -least]) + " loose"
    return say("{} loose to {} tight", span([-least]), span([most]))


def _hollow_shaft(sheet: BearingSheet) -> str:
    """Write the correction, and return the sentence that explains it."""
    hollow, source = sheet.seats.hollow, constants("hollow_shaft")["source"]
    needed = sheet.at(hollow.needed)
    if isnan(needed):
        return ""
    ci, ce, solid = sheet["shaft_bore_ratio"], sheet.at(hollow.ring_ratio), sheet.at(hollow.solid)
    solid_fit, fit = sheet.at(hollow.solid_fit), sheet.at(sheet.seats.shaft.fit)
    sheet.calculated(
        "Interference for the hollow shaft",
        "ΔH = ΔV·(1 − ci²·ce²)/(1 − ci²)",
        f"{solid:g} × (1 − {ci:g}² × {ce:.2f}²)/(1 − {ci:g}²)",
        f"{figure(needed)} µm",
        source,
        f"ΔV is the mean interference of {solid_fit} on a solid shaft; ce = d/(k·(D − d) + d).",
    )
    on_solid = say("{} on {}", quantity(solid, "µm", "g"), solid_fit)
    text = say("Needs {} mean interference, where a solid shaft has {}", span([needed]), on_solid)
    sheet.computed("hollow_shaft_interference_um", "Hollow shaft", round(needed, 1), text, source)
    return f"The hollow shaft needs {needed:.0f} µm of interference, to which {fit} is nearest."


def _write_accuracy(sheet: BearingSheet, side: str, seat: Seat) -> None:
    grade, diameter = iso286.grade_of(sheet.at(seat.fit)), sheet.at(seat.diameter)
    contact, label = sheet[f"{side}_contact"], side.capitalize()
    if grade is None or contact in ("cage", "set_screws") or isnan(sheet.at(seat.limits.upper)):
        return
    if contact == "rollers":
        raceway, tolerance = constants("shaft_raceway"), sheet.at(seat.limits.upper - seat.limits.lower)
        forms = (
            f"{name} " + quantity(raceway[name] * tolerance, "µm", 2, "most")
            for name in ("roundness", "cylindricity")
        )
        _write_raceway(sheet, "shaft_roughness_um", "Shaft raceway", *forms)
        return
    # Form is at least a grade finer than size. ISO 286 has nothing finer than IT5 for large sizes.
    form_grade = max(min(int(sheet["seat_form_grade"]), grade - 1), 1)
    if isnan(iso286.standard_tolerance(form_grade, diameter)):
        form_grade = 5
    width = float(iso286.standard_tolerance(form_grade, diameter))
    radial, axial = (quantity(share * width, "µm", "g", "most") for share in (0.5, 1))
    sheet.computed(
        f"{side}_form_um",
        f"{label} seat form",
        [width / 2, width],
        say("Cylindricity and radial run-out {}; shoulder run-out {} (IT{})", radial, axial, str(form_grade)),
        f"{SKF}, Application of bearings, table 11",
        f"{sheet.reason_for('seat_form_grade')} Form is always at least one grade finer than size.".strip(),
    )
    table = constants("roughness")
    finish = float(banded(table["up_to"], table[f"IT{min(max(grade, 5), 7)}"], diameter))
    if not isnan(finish):
        sheet.computed(
            f"{side}_roughness_um", f"{label} seat finish", finish, roughness(finish), table["source"]
        )


def _write_raceway(sheet: BearingSheet, key: str, label: str, *more: str) -> None:
    """What a surface of the user's own needs, where the rollers run on it."""
    raceway = constants("shaft_raceway")
    text = joined(", ", [raceway["hardness"], roughness(raceway["roughness"]), *more])
    sheet.computed(key, label, raceway["roughness"], text, raceway["source"])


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
        text = "At least Ø" + quantity(least, "mm", "g", "least")
        write("shaft_abutment", "shaft_abutment_mm", part, least, text)
    if not isnan(bearing.housing_abutment) and sheet["housing_contact"] != "cup":
        most = floor(round(bearing.housing_abutment * 10, 6)) / 10
        text = "At most Ø" + quantity(most, "mm", "g", "most")
        write("housing_abutment", "housing_abutment_mm", "Housing shoulder", most, text)
    if not isnan(bearing.chamfer):
        text = "Radius at most " + quantity(bearing.chamfer, "mm", "g", "most") + _undercut(bearing.chamfer)
        write("chamfer", "fillet_mm", "Fillets", bearing.chamfer, text)


def _undercut(chamfer: float) -> str:
    table = constants("undercut")
    if chamfer not in table["chamfer"]:
        return ""
    place = table["chamfer"].index(chamfer)
    figures = (sizes(table[name][place], bare=True) for name in ("width", "depth", "radius"))
    return say(", or an undercut {} wide, {} deep, R{}", *figures)
