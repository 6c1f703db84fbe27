"""Write out hydrostatic pads: their specification, calculation and load curve."""

import numpy as np

from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say
from wizard.basics.units import with_unit
from wizard.kinds.plain.common import microns, size_text, write_grade, write_size, write_viscosity
from wizard.kinds.plain.hydrostatic.running import LOAD, Running
from wizard.mechanics.plain import hydrostatic
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import f4, textbook

_CAPILLARY, _FLOW = textbook("eq. 5.45"), textbook("eq. 5.44")


def specify(sheet: DesignSheet, running: Running) -> None:
    _pads(sheet, running)
    if running.lifts:
        _capillary(sheet, running)
        _film(sheet, running)
        _supply(sheet, running)
        shares = 1 - np.linspace(0, (1 - running.ratio / 3) ** (1 / 3), 60) ** 3
        loads = shares * running.load / running.ratio
        films = [running.film_under(load) * 1e6 for load in loads]
        title = "The load that the pads carry, against the film."
        totals, point = loads * sheet["pads"] / 1e3, (running.film * 1e6, sheet["axial_load"] / 1e3)
        sheet.plot(title, ("Film (µm)", films), ("Load (kN)", totals), point)


def _pads(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, diameter, supply = "Each pad", running.radius * 2e3, running.supply / 1e6
    write_size(
        sheet, "pad_diameter", "Diameter", diameter, "Sized for the supply pressure, and rounded up.", LOAD
    )
    pocket = diameter * running.pocket
    sheet.computed("pocket_diameter_mm", "Pocket", pocket, size_text(pocket), sheet.source_of("pocket_ratio"))
    pressure = running.pocket_pressure / 1e6
    text = say("{} supplied, {} in the pocket", quantity(supply, "MPa"), quantity(pressure, "MPa"))
    sheet.computed("supply_pressure_MPa", "Pressure", supply, text, LOAD)
    factor = hydrostatic.area_factor(running.pocket)
    sheet.calculated(
        "Area factor", "A = (1 − Ra²)/(−2·ln Ra)", f"Ra = {f4(running.pocket)}", figure(factor), LOAD
    )
    values = f"{f4(running.load)} N / (π × ({f4(diameter / 2)} mm)² × {f4(factor)})"
    sheet.calculated("Pocket pressure", "pr = w/(π·r0²·A)", values, with_unit(pressure, "MPa"), LOAD)
    sheet.calculated(
        "Pressure ratio", "β = pr/ps", f"{f4(pressure)} / {f4(supply)} MPa", figure(running.ratio), LOAD
    )


def _capillary(sheet: DesignSheet, running: Running) -> None:
    bore, length = running.bore * 1e3, running.length * 1e3
    why = "The narrowest tried that acts as a true capillary, or else comes nearest."
    write_size(sheet, "capillary_diameter", "Capillary bore", bore, why)
    write_size(sheet, "capillary_length", "Capillary length", length, "It sets the film.", _CAPILLARY)
    gamma = running.ratio / (1 - running.ratio)
    values = f"{f4(running.ratio)} / (1 − {f4(running.ratio)})"
    sheet.calculated("Resistance ratio", "γ = β/(1 − β)", values, figure(gamma), _CAPILLARY)
    top = f"−3 × ({f4(bore)} mm)⁴ × ln {f4(running.pocket)} / (64 × {f4(gamma)} ×"
    if running.given_length:
        formula, values = "h = ∛(−3·d⁴·ln Ra/(64·γ·l))", f"∛({top} {f4(length)} mm))"
        sheet.calculated("Film", formula, values, microns(running.film * 1e3), _CAPILLARY)
    else:
        formula, values = "l = −3·d⁴·ln Ra/(64·γ·h³)", f"{top} ({f4(running.film * 1e3)} mm)³)"
        sheet.calculated("Capillary length", formula, values, with_unit(length, "mm"), _CAPILLARY)


def _film(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, load = "All the pads", sheet["axial_load"]
    stiffness, source = sheet["pads"] * running.stiffness / 1e6, textbook("eq. 5.45 and 5.47, differentiated")
    sheet.measured("film_um", "Film", running.film * 1e6, "µm", _CAPILLARY)
    sheet.measured("stiffness_N_um", "Stiffness of the film alone", stiffness, "N/µm", source)
    sheet.measured("landing_load_N", "Load at which they land", load / running.ratio, "N", LOAD)
    values = f"3 × {f4(load)} N × (1 − {f4(running.ratio)}) / {f4(running.film * 1e6)} µm"
    sheet.calculated("Stiffness", "k = 3·w·(1 − β)/h", values, with_unit(stiffness, "N/µm"), source)
    if speed := sheet["sliding_speed"]:
        friction, source = sheet["pads"] * running.friction(speed), textbook("eq. 5.12")
        sheet.measured("friction_N", "Friction", friction, "N", source)
        values = f"η = {f4(running.eta)} Pa·s, U = {f4(speed)} m/s, h = {f4(running.film * 1e6)} µm"
        sheet.calculated("Friction", "pads·η·U·π·r0²·(1 − Ra²)/h", values, with_unit(friction, "N"), source)


def _supply(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, flow, efficiency = "Oil supply", sheet["pads"] * running.flow * 6e4, sheet["pump_efficiency"]
    write_grade(sheet)
    write_viscosity(sheet, running.eta, sheet["inlet_temperature"])
    power, rise = flow / 6e4 * running.supply * 100 / efficiency, running.rise(sheet["sliding_speed"] or 0)
    sheet.measured("flow_L_min", "Flow", flow, "L/min", _FLOW)
    sheet.measured("pump_power_W", "Pump power", power, "W", _FLOW)
    sheet.measured("temperature_rise_K", "Temperature rise", rise, "K", textbook("eq. 5.41"))
    values = (
        f"{sheet['pads']:g} × π × ({f4(running.film * 1e6)} µm)³ × {f4(running.pocket_pressure / 1e6)} MPa / "
        f"(−6 × {f4(running.eta)} Pa·s × ln {f4(running.pocket)})"
    )
    sheet.calculated("Flow", "q = pads·π·h³·pr/(−6·η·ln Ra)", values, with_unit(flow, "L/min"), _FLOW)
    values = f"{f4(running.supply / 1e6)} MPa × {f4(flow)} L/min / {f4(efficiency / 100)}"
    sheet.calculated("Pump power", "ps·q/efficiency", values, with_unit(power, "W"), _FLOW)
