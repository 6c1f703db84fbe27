"""The lines for the fitter: method, temperature or force, axial location, dismounting and storage."""

from math import ceil, isnan

from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say, sizes
from wizard.basics.units import with_unit
from wizard.kinds.rolling.rating.seats import Seat, housing_material
from wizard.kinds.rolling.specify.seat_text import ends, span, whole, write_worded
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.seats import clearance, pressure
from wizard.mechanics.seats.tables import banded, constants


def write_mounting(sheet: BearingSheet) -> None:
    sheet.topic = "Mounting"
    method = sheet["mounting_method"]
    write_worded(sheet, "mounting_method", "Mounting")
    if method in ("hot", "hot_with_cooled_shaft"):
        _write_bearing_heating(sheet, sheet.seats.shaft)
    if sheet["tight_housing"] == "heat":
        _write_housing_heating(sheet, sheet.seats.housing)
    if sheet["shaft_contact"] == "sleeve":
        _write_drive_up(sheet, sheet.seats.shaft)
    _write_forces(sheet, "shaft", sheet.seats.shaft)
    _write_forces(sheet, "housing", sheet.seats.housing)
    write_worded(sheet, "mounting_care", "Take care")
    write_worded(sheet, "axial_location", "Axial location")
    if sheet["spring_preload"]:
        least, most = (k * sheet.bearing.d for k in constants("spring_preload")["newtons_per_mm"])
        text = quantity((least, most), "N", "g") + " on the outer ring of the non-locating bearing"
        sheet.decided("spring_preload", "Spring preload", text, key="spring_preload_N", value=[least, most])
    write_worded(sheet, "dismounting", "Dismounting")
    if sheet["dismounting"] == "oil_injection":
        _write_oil_groove(sheet)
    write_worded(sheet, "storage", "Storage")


def _heating(sheet: BearingSheet, seat: Seat, part: str, expansion: float) -> float:
    """Write the calculation, and return the temperature rounded up to 5 K."""
    heating, needed = constants("heating"), sheet.at(seat.heating)
    most = sheet.at(seat.interference.theoretical.most)
    sheet.calculated(
        f"Temperature of the {part} for mounting",
        "T = T0 + (Δmax/d + gap)/α",
        f"{heating['workshop']} + ({most / 1000:g}/{sheet.at(seat.diameter):g} + {heating['assembly_gap']:g})"
        f"/{expansion * 1e6:g}e-6",
        f"{needed:.0f} °C",
        heating["source"],
    )
    return 5.0 * ceil(round(needed, 6) / 5)


def _write_bearing_heating(sheet: BearingSheet, seat: Seat) -> None:
    if isnan(sheet.at(seat.heating)):
        return
    heating, limit = constants("heating"), sheet["heating_limit"]
    needed = _heating(sheet, seat, "bearing", constants("steel")["expansion"])
    most, room = quantity(limit, "°C", "g", "most"), heating["workshop"]
    if needed > limit:
        text = say("{} and no more, with the shaft at {}", most, quantity(room - (needed - limit), "°C", "g"))
    else:
        text = say("{} for a shaft at {}; never above {}", quantity(needed, "°C"), quantity(room, "°C"), most)
    reason = sheet.reason_for("heating_limit")
    sheet.computed("heating_temperature_C", "Heat to", min(needed, limit), text, heating["source"], reason)


def _write_housing_heating(sheet: BearingSheet, seat: Seat) -> None:
    heating = constants("heating")
    needed = _heating(sheet, seat, "housing", housing_material(sheet.job)["expansion"])
    text = say("{} for a bearing at {}", quantity(needed, "°C"), quantity(heating["workshop"], "°C"))
    sheet.computed("housing_temperature_C", "Heat the housing to", needed, text, heating["source"])


def _write_drive_up(sheet: BearingSheet, seat: Seat) -> None:
    sleeve, bearing = constants("sleeve"), sheet.bearing
    if sheet["rolling_element"] == "ball":
        text = "Until the outer ring turns freely but resists slightly when swivelled"
        source = "SKF, Self-aligning ball bearings: mounting bearings with a tapered bore"
        sheet.computed("drive_up", "Drive-up", "swivel", text, source, "The test holds for normal clearance.")
        return
    taper = "30" if bearing.variant.series_digits in sleeve["taper_30_series"] else "12"
    distance = [float(end) for end in clearance.drive_up_data(taper, bearing.d)]
    if not isnan(distance[0]):
        fall, travel = span(ends(sheet, seat.loss)), quantity(distance, "mm", "g")
        text = say("Until the clearance has fallen by {}: about {} on the 1:{} taper", fall, travel, taper)
        why = "Measure with a feeler gauge over an unloaded roller. The distance is for a solid steel shaft."
        sheet.computed("drive_up_mm", "Drive-up", distance, text, sleeve["drive_up_source"], why)


def _write_forces(sheet: BearingSheet, side: str, seat: Seat) -> None:
    """Ring stress and press forces at the largest probable interference, which the tools must suit."""
    table, response = constants("pressure"), seat.response
    effective = sheet.at(pressure.effective(seat.interference.probable.most))
    p, stress = effective * sheet.at(response.pressure), effective * sheet.at(response.hoop_stress)
    tight = sheet["tight_housing"] if side == "housing" else sheet.at(seat.interference.probable.mean) > 0
    if not (p > 0 and tight):
        return
    diameter, width, source = sheet.at(seat.diameter), sheet.bearing.B, table["source"]
    ring = "Inner ring" if side == "shaft" else "Outer ring"
    press, pull = (
        float(pressure.sliding_force(table[name], p, diameter, width))
        for name in ("press_friction", "pull_friction")
    )
    reason = "At the largest probable interference."
    if side == "housing":
        reason += f" The wall is not given, so {housing_material(sheet.job)['text']} is taken."
    sheet.computed(
        f"{side}_pressure_MPa",
        f"{ring} stress",
        [round(p, 1), round(stress, 1)],
        say("Seat pressure up to {}; hoop stress up to {}", *(quantity(s, "MPa", 2) for s in (p, stress))),
        source,
        reason,
        estimate=side == "housing",
    )
    text = say("Up to {} to press on cold; {} to pull off", quantity(press, "N", 2), quantity(pull, "N", 2))
    reason = "A guide only: a seat that has fretted needs more."
    sheet.estimated(f"{side}_force_N", f"{ring} force", whole([press, pull]), text, source, reason)
    _pressure_lines(sheet, side, seat, effective)
    sheet.calculated(
        f"{ring}: force to press on; to pull off",
        "K = µ·p·π·d·B",
        f"({table['press_friction']:g}; {table['pull_friction']:g}) "
        f"× {figure(p)} × π × {diameter:g} × {width:g}",
        f"{with_unit(press, 'N')}; {with_unit(pull, 'N')}",
        source,
    )


def _pressure_lines(sheet: BearingSheet, side: str, seat: Seat, effective: float) -> None:
    source, E = constants("pressure")["source"], constants("steel")["modulus"]
    diameter, raceway = sheet.at(seat.diameter), sheet.at(seat.response.raceway)
    p, stress = effective * sheet.at(seat.response.pressure), effective * sheet.at(seat.response.hoop_stress)
    strain = f"{effective / 1000:.4f}/{diameter:g}"
    if side == "shaft":
        k, ci = f"{diameter / raceway:.3f}", sheet["shaft_bore_ratio"]
        formula, values = "p = E/2·Δ/d·(1 − k²)", f"{E}/2 × {strain} × (1 − {k}²)"
        if ci:
            formula += "·(1 − ci²)/(1 − ci²·k²)"
            values += f" × (1 − {ci:g}²)/(1 − {ci:g}² × {k}²)"
        ring, note = "Inner ring", "k is the bore over the mean raceway diameter."
        hoop = "σ = p·(1 + k²)/(1 − k²)", f"{figure(p)} × (1 + {k}²)/(1 − {k}²)"
    else:
        housing, nu = housing_material(sheet.job), constants("steel")["poisson"]
        h, c = f"{raceway / diameter:.3f}", f"{housing['bore_ratio']:g}"
        formula = "p = Δ/D / [((1 + c²)/(1 − c²) + νh)/Eh + ((1 + h²)/(1 − h²) − ν)/E]"
        values = (
            f"{strain} / [((1 + {c}²)/(1 − {c}²) + {housing['poisson']:g})/{housing['modulus']} + "
            f"((1 + {h}²)/(1 − {h}²) − {nu:g})/{E}]"
        )
        ring = "Outer ring"
        note = "h is the mean raceway diameter over D; c is D over the housing's outside diameter."
        hoop = "σ = 2·p/(1 − h²)", f"2 × {figure(p)}/(1 − {h}²)"
    sheet.calculated(f"{ring}: seat pressure", formula, values, f"{figure(p)} MPa", source, note)
    sheet.calculated(f"{ring}: hoop stress", *hoop, f"{figure(stress)} MPa", source)


def _write_oil_groove(sheet: BearingSheet) -> None:
    table = constants("oil_groove")
    groove = [
        float(banded(table["up_to"], table[key], sheet.bearing.d)) for key in ("width", "depth", "duct")
    ]
    if not isnan(groove[0]):
        text = say("{} wide and {} deep, fed by a Ø{} duct", *map(sizes, groove))
        sheet.computed("oil_groove_mm", "Oil groove", groove, text, table["source"])
