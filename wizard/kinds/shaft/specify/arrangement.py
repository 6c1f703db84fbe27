"""The arrangement's specification: who holds what, thermal growth, preload and stiffness."""

import math

import numpy as np

from wizard.basics.numerals import figure
from wizard.basics.statements import capitalised, quantity, say
from wizard.kinds.shaft.job import constants, steel
from wizard.kinds.shaft.loading import ENDS, partner_of
from wizard.kinds.shaft.pairing import slides_inside
from wizard.kinds.shaft.plan import Plan
from wizard.kinds.shaft.specify.sheet import SKF_PRELOAD, PairSheet
from wizard.mechanics.shaft.pair import apex_distance, end_play_lost
from wizard.mechanics.shaft.stiffness import axial_displacement, axial_stiffness, preload_left
from wizard.model.results.shaft import END_NAMES, Deflection
from wizard.reasoning.sheet import f4

_EXPANSION = "Thermal expansion of steel"
_CURVE = (0.25, 0.5, 1.0, 1.5, 2.0)  # times the working thrust
_GROWTH_TAKEN = {
    "setting": "By the setting of the pair",
    "end_play": "By the end play, which must be more than the growth and the tolerances together",
}
_SPRING = "A spring of {} on the sliding ring of {}"
_LAYOUTS = {"back_to_back": "back-to-back (O)", "face_to_face": "face-to-face (X)"}


def arrangement_name(plan: Plan) -> str:
    name = constants("arrangements")[plan.arrangement]
    return f"{name}, {_LAYOUTS[plan.layout]}" if plan.layout else name


def role_text(plan: Plan, end: str) -> str:
    partner = partner_of(end).upper()
    carries = "; it carries the external thrust" if plan.most_thrust_onto(end) > 0 else ""
    return {
        "locating": "Locates the shaft both ways"
        + (", and carries the thrust" if plan.job["thrust"] else ""),
        "non_locating": "Non-locating: lets the shaft grow",
        "adjusted": f"Adjusted against {partner}, {_LAYOUTS.get(plan.layout or '')}{carries}",
        "floating": f"Stops the shaft one way, and {partner} the other{carries}",
        "radial": "Guides the shaft radially, and lets it grow",
        "thrust": f"Carries the thrust, beside {plan.job['locating'].upper()}",
    }[plan.roles[end]]


def write_arrangement(sheet: PairSheet) -> None:
    plan, job = sheet.plan, sheet.job
    sheet.topic = "Arrangement"
    suits = job[f"try_{plan.arrangement}"] == "yes"
    rule = sheet.winner(f"try_{plan.arrangement}" if suits else "arrangement")
    name = constants("arrangements")[plan.arrangement]
    sheet.credited("arrangement", "Arrangement", plan.arrangement, name, rule)
    if plan.layout:
        sheet.decided("layout", "Layout", capitalised(_LAYOUTS[plan.layout]))
    if plan.locating:
        sheet.decided("locating", "Located by", END_NAMES[plan.locating])
    _write_growth(sheet)
    sheet.topic = "Preload and stiffness"
    _write_preload(sheet)
    if plan.layout and not plan.sprung:
        _write_setting(sheet)


def _how_it_slides(sheet: PairSheet, end: str) -> str:
    one, name = sheet.pairs.ends[end], end.upper()
    if slides_inside(one.bearings.row(sheet.row).variant):
        return f"Within {name}, between its rollers and raceway"
    shaft, housing = sheet.at(one.seats.shaft.fit), sheet.at(one.seats.housing.fit)
    rings = {
        "outer_slides": f"outer ring of {name}, which slides in its {housing} housing",
        "inner_slides": f"inner ring of {name}, which slides on its {shaft} seat",
    }
    location = one.memory.value("axial_location", sheet.row)
    if end == sheet.plan.sprung:
        rotates = one.memory.value("outer_ring_load", sheet.row) == "rotating"
        location = "inner_slides" if rotates else "outer_slides"
    if ring := rings.get(location):
        return f"By the {ring}: leave it room to move"
    return f"At {name}, which does not slide freely: let its housing move, or the shaft slip in its bore"


def _write_growth(sheet: PairSheet) -> None:
    job, plan, growth = sheet.job, sheet.plan, sheet.job["thermal_growth"]
    free = ENDS if "thrust" in sheet.pairs.ends else [plan.sprung or plan.held_and_other[1]]
    text = _GROWTH_TAKEN.get(sheet["growth_taken"]) or ". ".join(_how_it_slides(sheet, end) for end in free)
    if job.case.span:
        formula, warmth = "ΔL = α·span·ΔT", abs(job["shaft_temperature_difference"])
        values = f"{steel('expansion') * 1e6:g}·10⁻⁶ × {job.span:g} × {warmth:g}"
        if extra := job.case.axial_displacement:
            formula, values = f"{formula} + given", f"{values} + {extra:g}"
        sheet.calculated("Growth of the shaft", formula, values, f"{figure(growth, 2)} mm", _EXPANSION)
    if growth is not None:
        sheet.computed("thermal_growth_mm", "Shaft growth", growth, quantity(growth, "mm", 2), _EXPANSION)
    rule = None if "thrust" in sheet.pairs.ends else sheet.winner("growth_taken")
    rule = rule or sheet.winner("try_separate_thrust")
    sheet.credited("growth_taken", "Growth is taken", sheet["growth_taken"], text, rule)


def _write_preload(sheet: PairSheet) -> None:
    plan, loads, method = sheet.plan, sheet.loads, sheet["preload_method"]
    force, given = sheet.at(loads.preload), sheet.job.case.preload

    def write(value: float | None, text: str) -> None:
        sheet.credited("preload_N", "Preload", value, text, sheet.winner("preload_method"))

    if plan.sprung:
        write(force, say(_SPRING, quantity(force, "N"), plan.sprung.upper()))
        needed = sheet.at(loads.seating_force)
        text = quantity(needed, "N") + " holds both bearings against their induced thrust"
        reason = "The thrust must press on the other bearing, and not against the spring."
        sheet.computed("seating_force_N", "Least spring force", needed, text, SKF_PRELOAD, reason)
        return
    if method == "spring":
        free, spring = plan.held_and_other[1], constants("spring")
        d, source = sheet.at(loads.tables[free].d), spring["source"]
        least, most = (k * d for k in spring["newtons_per_mm"])
        write(force, say(_SPRING, quantity(force, "N"), free.upper()))
        usual, firm = (quantity(each, "N", "g") for each in ((least, most), spring["against_vibration"] * d))
        text = say("{}; {} against vibration at standstill", usual, firm)
        reason = "The spring's force is counted in the life of both bearings."
        sheet.computed("spring_range_N", "Usual spring force", [least, most], text, source, reason)
        if not given:
            sheet.calculated("Spring force", "F = k·d", f"{force / d:g} × {d:g}", f"{f4(force)} N", source)
    elif method == "position":
        write(force, quantity(force, "N") + " when warm, by shims or a nut")
        if not given and force > sheet.at(loads.lift_off_preload):
            light = constants("preload")
            values = f"{light['least_share_of_C0']:g} × {f4(force / light['least_share_of_C0'])}"
            formula = "F0 = k·C0, of the smaller bearing"
            sheet.calculated("Light preload", formula, values, f"{f4(force)} N", light["source"])
    elif method == "matched":
        write(None, "Built into the locating pair, to its maker's figure. It is not counted here")
    else:
        write(0.0, "None")
    if plan.layout and sheet.job["thrust"]:
        _write_lift_off(sheet, force)


def _write_lift_off(sheet: PairSheet, preload: float) -> None:
    loads, label = sheet.loads, "Preload against lift-off"
    needed = sheet.at(loads.lift_off_preload)
    text = quantity(needed, "N") + " would keep both bearings in contact under the thrust alone"
    if preload:
        verdict = "stays in contact" if preload >= needed else "lifts off, unless its radial load seats it"
        text = say("It takes {}, so the relieved bearing {}", quantity(needed, "N"), verdict)
    sheet.estimated("lift_off_preload_N", label, needed, text, SKF_PRELOAD)
    cA, cB = (figure(sheet.at(loads.stiffness[end]) / 1000) for end in ENDS)
    values = f"Ka = {f4(sheet.job['thrust'])} N; cA = {cA}, cB = {cB} N/µm"
    formula, note = "F0 = Ka·c_relieved/(cA + cB)", "The stiffnesses are estimates."
    sheet.calculated(label, formula, values, f"{f4(needed)} N", SKF_PRELOAD, note)


def _write_setting(sheet: PairSheet) -> None:
    """What to set cold, so that the pair has its preload, or just no play, when warm."""
    job, loads = sheet.job, sheet.loads
    tables = [loads.tables[end] for end in ENDS]
    if not job.case.span or not all(sheet.at(b.contact_angle) > 0 for b in tables):
        return
    opened, warmth = sheet.plan.layout == "back_to_back", job["shaft_temperature_difference"]
    apexes = sum(sheet.at(apex_distance(b.dm, np.maximum(b.contact_angle, 1))) for b in tables)
    lost = 1000 * float(end_play_lost(steel("expansion") * warmth, job.span, apexes, back_to_back=opened))
    sign = "−" if opened else "+"
    sheet.calculated(
        "End play lost to a warm shaft",
        f"Δ = α·ΔT·(Σ dm/(2·tan α0) {sign} span)",
        f"{steel('expansion') * 1e3:g} × {warmth:g} × ({f4(apexes)} {sign} {job.span:g})",
        f"{figure(lost, 2)} µm",
        "Geometry of the raceway cones",
    )
    preload = sheet.at(loads.preload)
    path = 1000 * sum(sheet.at(axial_displacement(b, loads.preload)) for b in tables) if preload else 0.0
    if preload:
        cold = lost - path
        text = quantity(abs(cold), "µm", 2) + (" of end play" if cold > 0 else " of axial interference")
        reason = f"The preload takes {figure(path, 2)} µm in the bearings; the housing yields too."
    else:
        cold = float(max(math.ceil(lost / 5) * 5, 0))
        least = quantity(cold, "µm", "g", "least")
        text = say("At least {} of end play", least) if cold else "No end play, and no preload"
        reason = "The pair should have almost no play when warm."
    reason += f" Warming {'takes up' if lost >= 0 else 'adds'} {figure(abs(lost), 2)} µm of play."
    sheet.estimated("cold_end_play_um", "Set cold to", cold, text, SKF_PRELOAD, reason)


def write_stiffness(sheet: PairSheet) -> list[Deflection]:
    """The shaft's axial displacement against thrust, where the geometry gives one."""
    plan, loads = sheet.plan, sheet.loads
    preload = sheet.at(loads.preload) if plan.layout else 0.0
    working = sheet.job["thrust"] or preload
    carriers = [end for end, role in plan.roles.items() if role in ("locating", "thrust")]
    end = carriers[0] if carriers else max(ENDS, key=lambda e: (plan.most_thrust_onto(e), e != plan.sprung))
    if not working or not sheet.at(loads.tables[end].elements) > 0:
        return []
    thrusts = working * np.array(_CURVE)
    loaded, relieved = (loads.tables[e].take([sheet.row] * len(thrusts)) for e in (end, partner_of(end)))
    on_loaded, stiffness = thrusts + preload, np.zeros(len(thrusts))
    if preload and not plan.sprung:
        left = preload_left(loaded, relieved, preload, thrusts)
        on_loaded, stiffness = thrusts + left, np.where(left > 0, axial_stiffness(relieved, left + 1e-3), 0)
    moved = axial_displacement(loaded, on_loaded) - (axial_displacement(loaded, preload) if preload else 0)
    slopes = stiffness + axial_stiffness(loaded, on_loaded)
    if not np.isfinite(moved + slopes).all():
        return []
    curve = [
        Deflection(thrust_N=F, displacement_um=1000 * delta, stiffness_N_per_um=c / 1000)
        for F, delta, c in zip(thrusts.tolist(), moved.tolist(), slopes.tolist(), strict=True)
    ]
    point, source = curve[_CURVE.index(1.0)], constants("contact")["source"]
    shift, slope = point.displacement_um, point.stiffness_N_per_um
    text = say("{} under {}", quantity(shift, "µm", 2), quantity(working, "N"))
    reason = "Of the contacts, under thrust alone. End play and the give of the housing add to it."
    sheet.estimated("axial_displacement_um", "Axial displacement", shift, text, source, reason)
    text = quantity(slope, "N/µm", 2) + " at that thrust"
    sheet.estimated("axial_stiffness_N_per_um", "Axial stiffness", slope, text, source)
    return curve
