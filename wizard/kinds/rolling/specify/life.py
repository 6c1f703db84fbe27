"""The load, life and static safety calculation, line by line."""

import math

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.kinds.rolling.rating.seats import row_clearances
from wizard.kinds.rolling.specify import duty
from wizard.kinds.rolling.specify.modified_life import write_modified_life
from wizard.kinds.rolling.specify.sheet import ISO_281, BearingSheet
from wizard.mechanics.rolling.loads import depends_on_clearance
from wizard.reasoning.sheet import OURS, f4, textbook

_BASES = {
    "lower": ("the lower of a1·L10h and Lnmh", "a1·min(1, a_ISO)"),
    "basic": ("a1·L10h", "a1"),
    "modified": ("Lnmh", "a1·a_ISO"),
}


def write_life(sheet: BearingSheet) -> None:
    sheet.topic = "Load"
    duty.write_steady_equivalents(sheet)
    _write_clearance_row(sheet)
    (duty.write_duty if sheet.job.duty else _write_loads)(sheet)
    if sheet.job.mean_speed > 0 and sheet.at(sheet.endurance.P) > 0:
        sheet.topic = "Life"
        _write_basic_life(sheet)
        if sheet.job["sizing"] == "life":
            (duty.write_combined_life if sheet.job.duty else write_modified_life)(sheet)
        if sheet.job["sizing"] != "static":
            _write_required_rating(sheet)
        duty.write_life_in_other_units(sheet)
    sheet.topic = "Static safety"
    _write_static_safety(sheet)


def _write_clearance_row(sheet: BearingSheet) -> None:
    thrust = any(sheet.at(s.Fa) for s in sheet.loads.steps)
    if not (thrust and depends_on_clearance(sheet.bearing.variant)):
        return
    rows = {name: sheet.at(column) for name, column in row_clearances(sheet.seats).items()}
    names, operating = list(rows), sheet["operating_clearance"]
    below, share = divmod(sheet["clearance_row"], 1)
    result = names[int(below)]
    if share:
        result = f"{100 * share:.0f} % of the way from {result} to {names[int(below) + 1]}"
    values = "The clearance tables do not hold this size"
    if operating is not None:
        middles = ", ".join(f"{name} {middle:g}" for name, middle in rows.items() if not math.isnan(middle))
        values = f"{operating:.1f} µm against {middles} µm"
    sheet.calculated(
        "Row for e, X and Y",
        "Mean operating clearance against the middle of each class",
        values,
        result,
        "SKF Rolling bearings PUB 17000/1 (2018), Deep groove ball bearings, table 9",
        "The factors follow the clearance that is left in service, not the class that is bought.",
    )


def _write_loads(sheet: BearingSheet) -> None:
    job, bearing, at, put, load = sheet.job, sheet.bearing, sheet.at, sheet.put, sheet.endurance.steps[0].load
    Fr, Fa, fw = at(sheet.loads.Fr), at(sheet.loads.Fa), job["load_factor"]
    if fw != 1 and Fa == job.Fa:
        sheet.calculated(
            "Loads with the load factor",
            "Fr = fw·radial load; Fa = fw·axial load",
            put("{} × {}; {} × {}", fw, job["radial_load"], fw, job["axial_load"]),
            put("Fr = {} N; Fa = {} N", job.Fr, Fa),
            textbook("table 5.7"),
        )
    if job["moment_load"] and Fr != job.Fr:
        sheet.calculated(
            "Radial load with the moment",
            "Fr + 2·fw·M/a",
            put("{} + 2 × {} × {} / {}", job.Fr, fw, 1000 * job["moment_load"], sheet.loads.moment_span),
            put("Fr = {} N", Fr),
            OURS,
            "Estimate: a is the span between the rows' pressure centres, and both rows are rated as the "
            "worse one.",
        )
    e, relative = at(load.e), at(load.relative_axial_load)
    if Fa and math.isfinite(relative):
        opposed = round(relative / (bearing.f0 * Fa / fw / bearing.C0))
        times = f"{opposed} × " if opposed > 1 else ""
        sheet.calculated(
            "Relative axial load",
            f"{'i·' if times else ''}f0·Fa/C0",
            times + put("{} × {} / {}", bearing.f0, Fa / fw, bearing.C0),
            f4(relative),
            f"{ISO_281}, table 3",
            "e and Y are read from the table at this value."
            + (" Fa is without the load factor here." if fw != 1 else ""),
        )
    comparison = ""
    if Fa and math.isfinite(e):
        share = f"Fa/Fr = {figure(Fa / Fr)}" if Fr else "Fa/Fr"
        comparison = f"{share} is {'over' if Fa > e * Fr else 'not over'} e = {figure(e)}."
        if e * Fr < Fa < 1.05 * e * Fr:
            comparison += " So near e, X and Y are smoothed to take out the step that their rounding leaves."
    values, result = put("{} × {} + {} × {}", load.X, Fr, load.Y, Fa), put("{} N", load.P)
    sheet.calculated("Equivalent dynamic load", "P = X·Fr + Y·Fa", values, result, ISO_281, comparison)


def _write_basic_life(sheet: BearingSheet) -> None:
    endurance, at, put, bearing = sheet.endurance, sheet.at, sheet.put, sheet.bearing
    C, P = at(endurance.C), at(endurance.P)
    if bearing.C != C:
        values = put("{} × {}", sheet["rating_factor"], bearing.C)
        sheet.calculated("Rating when hot", "ft·C", values, f"{f4(C)} N", sheet.source_of("rating_factor"))
    notes = ["C is a generic estimate."] if bearing.rating_source == "generic" else []
    if P > 0.5 * C:
        notes.append("P is over 0.5·C, outside the formula's range.")
    values = put("({} / {})^", C, P) + duty.exponent_text(at(endurance.p))
    result = put("{} million revolutions", endurance.L10)
    sheet.calculated("Basic rating life", "L10 = (C/P)^p", values, result, ISO_281, " ".join(notes))
    values = put("10⁶ × {} / (60 × {})", endurance.L10, sheet.job.mean_speed)
    sheet.calculated("In hours", "L10h = 10⁶·L10/(60·n)", values, with_unit(at(endurance.L10h), "h"), ISO_281)
    if endurance.a1 != 1:
        values, edition = f"table at {sheet['reliability']:g} %", f"ISO 281:{sheet['reliability_table']}"
        sheet.calculated("Reliability factor", "a1", values, f4(endurance.a1), edition)


def _write_required_rating(sheet: BearingSheet) -> None:
    endurance, at, put, job = sheet.endurance, sheet.at, sheet.put, sheet.job
    counted, factor = _BASES[endurance.basis]
    a, required = endurance.a1 * endurance.counted_factor, job["required_life"]
    values, note = put("{} × {}", a, endurance.L10h), f"{with_unit(required, 'h', 6)} is required."
    sheet.calculated("Life that counts", counted, values, with_unit(at(endurance.life), "h"), "", note)
    root = "(1/3)" if at(endurance.p) == 3 else "0.3"
    hot = f" / {f4(sheet['rating_factor'])}" if sheet["rating_factor"] not in (None, 1) else ""
    formula = f"C = P·(60·n·L/(10⁶·{factor}))^(1/p){'/ft' if hot else ''}"
    values = put("{} × (60 × {} × {} / (10⁶ × {}))^", endurance.P, job.mean_speed, required, a) + root + hot
    sheet.calculated("Rating needed", formula, values, put("{} N", endurance.required_C), ISO_281)


def _write_static_safety(sheet: BearingSheet) -> None:
    loads, static, at, put = sheet.loads, sheet.loads.static, sheet.at, sheet.put
    values = put("{} × {} + {} × {}", static.X0, loads.static_Fr, static.Y0, loads.static_Fa)
    result = put("{} N", static.P0)
    note = "P0 is never taken under Fr." if at(loads.static_Fa) and not at(static.Y0) else ""
    sheet.calculated("Equivalent static load", "P0 = X0·Fr + Y0·Fa", values, result, "ISO 76", note)
    values = put("{} / {}", sheet.bearing.C0, static.P0)
    note = f"{figure(at(sheet.endurance.required_s0))} is required."
    note += " Under 10 r/min, this decides the size." if sheet.job["sizing"] != "life" else ""
    sheet.calculated("Static safety", "s0 = C0/P0", values, figure(at(sheet.endurance.s0)), "ISO 76", note)
