"""The load, life and static safety calculation, line by line."""

import math

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.rating.seats import row_clearances
from wizard.kinds.rolling.specify import duty
from wizard.kinds.rolling.specify.modified_life import write_modified_life
from wizard.kinds.rolling.specify.sheet import ISO_281, BearingSheet
from wizard.mechanics.rolling.loads import depends_on_clearance
from wizard.reasoning.sheet import f4

_LOAD_FACTOR = 'Machine design textbook, ch. 5 "Bearings and linear guides", table 5.7'
_BASES = {
    "lower": ("the lower of a1·L10h and Lnmh", "a1·min(1, a_ISO)"),
    "basic": ("a1·L10h", "a1"),
    "modified": ("Lnmh", "a1·a_ISO"),
}


def write_life(sheet: BearingSheet, assessment: Assessment) -> None:
    sheet.topic = "Load"
    duty.write_steady_equivalents(sheet)
    _write_clearance_row(sheet, assessment)
    (duty.write_duty if sheet.job.duty else _write_loads)(sheet, assessment)
    if sheet.job.mean_speed > 0 and sheet.at(assessment.endurance.P) > 0:
        sheet.topic = "Life"
        _write_basic_life(sheet, assessment)
        if sheet.job["sizing"] == "life":
            (duty.write_combined_life if sheet.job.duty else write_modified_life)(sheet, assessment)
        if sheet.job["sizing"] != "static":
            _write_required_rating(sheet, assessment)
        duty.write_life_in_other_units(sheet, assessment)
    sheet.topic = "Static safety"
    _write_static_safety(sheet, assessment)


def _write_clearance_row(sheet: BearingSheet, assessment: Assessment) -> None:
    thrust = any(sheet.at(s.Fa) for s in assessment.loads.steps)
    if not (thrust and depends_on_clearance(sheet.bearing.variant)):
        return
    rows = {name: sheet.at(column) for name, column in row_clearances(assessment.seats).items()}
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


def _write_loads(sheet: BearingSheet, assessment: Assessment) -> None:
    job, bearing, at, load = sheet.job, sheet.bearing, sheet.at, assessment.endurance.steps[0].load
    Fr, Fa, fw = at(assessment.loads.Fr), at(assessment.loads.Fa), job["load_factor"]
    if fw != 1 and Fa == job.Fa:
        sheet.calculated(
            "Loads with the load factor",
            "Fr = fw·radial load; Fa = fw·axial load",
            f"{f4(fw)} × {f4(job['radial_load'])}; {f4(fw)} × {f4(job['axial_load'])}",
            f"Fr = {f4(job.Fr)} N; Fa = {f4(Fa)} N",
            _LOAD_FACTOR,
        )
    if job["moment_load"] and Fr != job.Fr:
        sheet.calculated(
            "Radial load with the moment",
            "Fr + 2·fw·M/a",
            f"{f4(job.Fr)} + 2 × {f4(fw)} × {f4(1000 * job['moment_load'])} / "
            f"{f4(at(assessment.loads.moment_span))}",
            f"Fr = {f4(Fr)} N",
            "Our own judgement",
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
            f"{times}{f4(bearing.f0)} × {f4(Fa / fw)} / {f4(bearing.C0)}",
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
    sheet.calculated(
        "Equivalent dynamic load",
        "P = X·Fr + Y·Fa",
        f"{f4(at(load.X))} × {f4(Fr)} + {f4(at(load.Y))} × {f4(Fa)}",
        f"{f4(at(load.P))} N",
        ISO_281,
        comparison,
    )


def _write_basic_life(sheet: BearingSheet, assessment: Assessment) -> None:
    endurance, at, bearing = assessment.endurance, sheet.at, sheet.bearing
    C, P = at(endurance.C), at(endurance.P)
    if bearing.C != C:
        values = f"{f4(sheet['rating_factor'])} × {f4(bearing.C)}"
        sheet.calculated("Rating when hot", "ft·C", values, f"{f4(C)} N", sheet.source_of("rating_factor"))
    notes = ["C is a generic estimate."] if bearing.rating_source == "generic" else []
    if P > 0.5 * C:
        notes.append("P is over 0.5·C, outside the formula's range.")
    sheet.calculated(
        "Basic rating life",
        "L10 = (C/P)^p",
        f"({f4(C)} / {f4(P)})^{duty.exponent_text(at(endurance.p))}",
        f"{f4(at(endurance.L10))} million revolutions",
        ISO_281,
        " ".join(notes),
    )
    sheet.calculated(
        "In hours",
        "L10h = 10⁶·L10/(60·n)",
        f"10⁶ × {f4(at(endurance.L10))} / (60 × {f4(sheet.job.mean_speed)})",
        with_unit(at(endurance.L10h), "h"),
        ISO_281,
    )
    if endurance.a1 != 1:
        edition = f"ISO 281:{sheet.job['reliability_table']}"
        sheet.calculated(
            "Reliability factor", "a1", f"table at {sheet.job['reliability']:g} %", f4(endurance.a1), edition
        )


def _write_required_rating(sheet: BearingSheet, assessment: Assessment) -> None:
    endurance, at, job = assessment.endurance, sheet.at, sheet.job
    counted, factor = _BASES[endurance.basis]
    sheet.calculated(
        "Life that counts",
        counted,
        f"{f4(endurance.a1 * at(endurance.counted_factor))} × {f4(at(endurance.L10h))}",
        with_unit(at(endurance.life), "h"),
        "",
        f"{with_unit(job['required_life'], 'h', 6)} is required.",
    )
    root = "(1/3)" if at(endurance.p) == 3 else "0.3"
    hot = f" / {f4(sheet['rating_factor'])}" if sheet["rating_factor"] not in (None, 1) else ""
    sheet.calculated(
        "Rating needed",
        f"C = P·(60·n·L/(10⁶·{factor}))^(1/p){'/ft' if hot else ''}",
        f"{f4(at(endurance.P))} × (60 × {f4(job.mean_speed)} × {f4(job['required_life'])} / "
        "(10⁶ × "
        f"{f4(endurance.a1 * at(endurance.counted_factor))}))^{root}{hot}",
        f"{f4(at(endurance.required_C))} N",
        ISO_281,
    )


def _write_static_safety(sheet: BearingSheet, assessment: Assessment) -> None:
    loads, endurance, at = assessment.loads, assessment.endurance, sheet.at
    static = loads.static
    sheet.calculated(
        "Equivalent static load",
        "P0 = X0·Fr + Y0·Fa",
        f"{f4(at(static.X0))} × {f4(at(loads.static_Fr))} + {f4(at(static.Y0))} × {f4(at(loads.static_Fa))}",
        f"{f4(at(static.P0))} N",
        "ISO 76",
        "P0 is never taken under Fr." if at(loads.static_Fa) and not at(static.Y0) else "",
    )
    sheet.calculated(
        "Static safety",
        "s0 = C0/P0",
        f"{f4(sheet.bearing.C0)} / {f4(at(static.P0))}",
        figure(at(endurance.s0)),
        "ISO 76",
        f"{figure(at(endurance.required_s0))} is required."
        + (" Under 10 r/min, this decides the size." if sheet.job["sizing"] != "life" else ""),
    )
