"""The calculation from the drive to the load on each bearing."""

import numpy as np

from wizard.basics.numerals import figure
from wizard.kinds.shaft.job import steel
from wizard.kinds.shaft.loading import ENDS, State, filled, load_name, torque_share
from wizard.kinds.shaft.pair_loads import support_points
from wizard.kinds.shaft.specify.sheet import SKF_PRELOAD, PairSheet
from wizard.mechanics.shaft import drive
from wizard.model.cases.shaft_tables import BELTS, GEARS
from wizard.reasoning.sheet import SKF, f4, textbook

_STATICS = "Statics of a beam on two supports"


def write_loads(sheet: PairSheet) -> None:
    """Write the loads and reactions. Of a duty cycle, only the step with the most load is written out."""
    job, loads = sheet.job, sheet.loads
    total = loads.radial["a"] + loads.radial["b"] + sum(loads.axial.values())
    number = int(np.argmax(total[:, sheet.row]))
    state = job.states[number]
    suffix = f" ({state.name})" if len(job.states) > 1 else ""
    sheet.topic = f"Forces on the shaft{suffix}"
    _write_forces(sheet, state)
    sheet.topic = f"Loads on the bearings{suffix}"
    if job.case.load:
        _write_reactions(sheet, state, number)
        _write_slopes(sheet)
        _write_seat_stress(sheet)
    if sheet.plan.layout:
        _write_induced(sheet, state, number)
    if (fw := job["load_factor"]) != 1:
        for end in loads.tables:
            Fr, Fa = loads.radial[end][number], loads.axial[end][number]
            label = f"With the load factor, {'on ' + end.upper() if end in ENDS else 'thrust bearing'}"
            values = sheet.put("{} × {}; {} × {}", fw, Fr, fw, Fa)
            result = sheet.put("{} N; {} N", fw * Fr, fw * Fa)
            sheet.calculated(label, "fw·Fr; fw·Fa", values, result, textbook("eq. 5.3"))


def _write_forces(sheet: PairSheet, state: State) -> None:
    case = sheet.job.case
    source = case if state.step.power is None and state.step.torque is None else state.step
    if source.power and any(load.transmits_torque for load in case.load or ()):
        values = f"9549 × {f4(source.power)} / {f4(state.speed)}"
        sheet.calculated("Torque", "T = 9549·P/n", values, f"{f4(state.torque)} N·m", "Mechanics")
    for load in map(filled, case.load or ()):
        name, torque = load_name(load), torque_share(load) * state.torque
        if load.type in GEARS:
            alpha, beta = load.pressure_angle, load.helix_angle or 0
            forces = drive.tooth_forces(torque, load.diameter, alpha, beta)
            sheet.calculated(
                name,
                "Ft = 2000·T/d; Fr = Ft·tan αn/cos β; Fa = Ft·tan β",
                f"T = {f4(torque)} N·m; d = {load.diameter:g} mm; αn = {alpha:g}°; β = {beta:g}°",
                "; ".join(f"{f4(force)} N" for force in forces),
                "Involute gear geometry",
            )
        elif load.type in BELTS:
            most = max(other.torque for other in sheet.job.states) * torque_share(load)
            slack, torque = load.type != "chain" and most > torque, torque if load.type == "chain" else most
            sheet.calculated(
                name,
                "F = fb·2000·T/d",
                f"{load.belt_factor:g} × 2000 × {f4(torque)} / {load.diameter:g}",
                f"{f4(load.belt_factor * drive.tangential_force(torque, load.diameter))} N",
                f"{SKF}, Selection of bearing size: belt drives",
                "The belt is tensioned for the highest torque of the cycle." if slack else "",
            )
        if load.type == "unbalance":
            sheet.calculated(
                name,
                "F = m·e·(π·n/30)²",
                sheet.put("{} × {} × (π × {}/30)²", load.mass, load.eccentricity / 1000, state.speed),
                f"{f4(drive.unbalance_force(load.mass, load.eccentricity, state.speed))} N",
                "Mechanics",
                "It is added in full to the steady load, as at the worst moment of each turn.",
            )
        elif load.mass:
            label = name if load.type == "weight" else f"{name}: weight"
            weight = f"{f4(drive.GRAVITY * load.mass)} N"
            sheet.calculated(label, "F = m·g", f"{f4(load.mass)} × 9.807", weight, "Mechanics")


def _write_reactions(sheet: PairSheet, state: State, number: int) -> None:
    plan, loads = sheet.plan, sheet.loads
    at_a, at_b = (sheet.at(points) + 0.0 for points in support_points(plan, loads.tables))
    if plan.layout:
        offsets = [sheet.at(b.pressure_centre - b.B / 2) for b in loads.tables.values()]
        sign = "+" if plan.layout == "back_to_back" else "−"
        sheet.calculated(
            "Span between the pressure centres",
            f"L = span {sign} Σ(a − B/2)",
            f"{sheet.job.span:g} {sign} ({' + '.join(figure(x) for x in np.nan_to_num(offsets))})",
            f"{f4(at_b - at_a)} mm",
            SKF_PRELOAD,
            "a runs from the back face to the pressure centre; it is an estimate unless a maker gave it.",
        )
    for side, end in enumerate(ENDS):
        parts = [
            f"{load_name(load)} {f4(share)}"
            for place, load in enumerate(sheet.job.case.load or (), 1)
            if (share := float(state.only(place).radial(at_a, max(at_b, at_a + 1e-3))[side]))
        ]
        parts += [f"given {f4(state.direct[side])}"] if state.direct[side] else []
        formula = "Fr = |Σ (F·(xB − x) − M)/L|" if end == "a" else "Fr = |Σ (F·(x − xA) + M)/L|"
        values, result = "; ".join(parts) or "none", sheet.put("{} N", loads.radial[end][number])
        note = "Shares of known direction add as vectors, and the others by their size." if parts[1:] else ""
        sheet.calculated(f"Radial load on {end.upper()}", formula, values, result, _STATICS, note)


def _write_slopes(sheet: PairSheet) -> None:
    job, given = sheet.job, sheet.job.case.shaft_diameter
    diameter = given or sheet["larger_bore"]
    sheet.calculated(
        "Slope of the shaft at A and at B",
        "θ = ∫ M·m dx/(E·I); I = π·d⁴/64",
        f"d = {diameter:g} mm; E = {figure(steel('modulus'))} N/mm²",
        "; ".join(f"{figure(60 * float(slope), 2)}′" for slope in job.slopes(diameter)),
        "Euler-Bernoulli bending of a plain shaft",
        "It is added to the misalignment."
        if given
        else "An estimate for a shaft as thick as the larger bore. It is not in the misalignment checks.",
    )


def _write_seat_stress(sheet: PairSheet) -> None:
    bores = [sheet.loads.tables[end].d for end in ENDS]
    if sheet["seat_stress"] and sheet.job["rotating"] == "inner_ring":
        sheet.calculated(
            "Stress in the seats at A and at B",
            "σ = √(M² + 0.75·T²)·d/(2·I)",
            "; ".join(f"d = {sheet.at(d):g} mm" for d in bores),
            "; ".join(f"{figure(sheet.at(stress), 2)} N/mm²" for stress in sheet.job.seat_stresses(*bores)),
            "Nominal von Mises stress of a round shaft",
            "From overhung loads and torque, with no notch or load factor. It does not size the shaft.",
        )


def _write_induced(sheet: PairSheet, state: State, number: int) -> None:
    plan, loads, k = sheet.plan, sheet.loads, sheet.job["induced_load_factor"]
    induced = {end: loads.induced[end][number, sheet.row] for end in ENDS}
    source = f"{textbook('eq. 5.7 to 5.9')}; {SKF_PRELOAD}"
    for end in ENDS:
        if induced[end]:
            values = f"{k:g} × " + sheet.put("{} / {}", loads.radial[end][number], loads.Y[end])
            label, formula = f"Thrust induced in {end.upper()}", f"S{end.upper()} = {k:g}·Fr/Y"
            sheet.calculated(label, formula, values, f"{f4(induced[end])} N", source)
    preload = sheet.at(loads.preload)
    either_way = "The thrust may act either way, so each bearing is rated as if it always carried it."
    for end, partner in (ENDS, ENDS[::-1]):
        Ka = plan.thrust_onto(end, state)
        signed = f"{'−' if Ka < 0 else '+'} {f4(abs(Ka))}"
        own, other = end.upper(), partner.upper()
        formula, values = f"S{own}, S{other} + Ka", f"{f4(induced[end])}, {f4(induced[partner])} {signed}"
        if plan.sprung:
            formula, values = f"{formula}, F0 + max(Ka, 0)", f"{values}, {f4(preload)} + {f4(max(Ka, 0))}"
        elif preload:
            share = sheet.at(loads.stiffness[end] / (loads.stiffness["a"] + loads.stiffness["b"]))
            formula += f", F0 + Ka·c{own}/(cA + cB)"
            values += f", {f4(preload)} {signed} × {figure(share)}"
        sheet.calculated(
            f"Axial load on {own}",
            f"Fa = max({formula})",
            f"max({values})",
            sheet.put("{} N", loads.axial[end][number]),
            source,
            either_way if state.open_thrust else "",
        )
