"""Write out an inclined pad bearing: its specification, calculation and curves."""

import math

import numpy as np

from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say
from wizard.basics.units import with_unit
from wizard.kinds.plain.common import (
    SMALLEST_TRIED,
    heat_values,
    microns,
    size_text,
    write_grade,
    write_size,
    write_viscosity,
)
from wizard.kinds.plain.pad.running import Running, film_temperature, outlet_temperature
from wizard.mechanics.plain import pad
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import GIVEN, OURS, f4, textbook

_WIDE = textbook("eq. 5.32 to 5.35")
_FINITE = "Our solution of the Reynolds equation, for a pad of finite width"


def specify(sheet: DesignSheet, running: Running) -> None:
    _pads(sheet, running)
    if not running.in_range:
        return
    source = _WIDE if math.isinf(running.pads.width) else _FINITE
    _slope(sheet, running, source)
    sheet.topic = "Oil"
    write_grade(sheet)
    write_viscosity(sheet, running.eta, film_temperature(sheet.job, running))
    _film(sheet, running, source)
    _friction(sheet, running, source)
    _curves(sheet, running)


def _pads(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, pads = "Pads", running.pads
    if sheet["pads"]:
        sheet.decided("pads", "Number", str(pads.count))
    else:
        sheet.computed(
            "pads", "Number", pads.count, str(pads.count), OURS, "With gaps for fresh oil between them."
        )
    write_size(sheet, "pad_length", "Length", pads.length, "Along the sliding. Square, where there is room.")
    if math.isfinite(pads.width):
        why = "Taken as square." if sheet["pad_length"] else SMALLEST_TRIED
        write_size(sheet, "pad_width", "Width", pads.width, why)
    if inner := sheet["inner_diameter"]:
        outer = inner + 2 * pads.width
        sheet.computed("outer_diameter_mm", "Ring's diameters", outer, size_text(inner, outer), "Geometry")
        values = f"π × {f4((inner + pads.width) / 1e3)} m × {f4(sheet['speed'] / 60)} /s"
        note = "Each sector is taken as a rectangle on the mean circle."
        sheet.calculated(
            "Sliding speed", "U = π·dm·n", values, with_unit(running.speed, "m/s"), "Geometry", note
        )


def _slope(sheet: DesignSheet, running: Running, source: str) -> None:
    alpha, best = running.wedge.inclination, pad.best_inclination(running.pads.aspect)
    given = sheet["inclination"] or sheet["taper"]
    text = say("α = {}: a drop of {} along the pad", figure(alpha), microns(alpha * running.film * 1e3))
    reason = f"α = {figure(best)} carries most on a given film."
    sheet.computed("inclination", "Inclination", alpha, text, GIVEN if given else source, reason)
    if not sheet["taper"]:
        pivot = running.wedge.centre * running.pads.length
        text = quantity(pivot, "mm") + " from the leading edge"
        reason = "A pad that tilts about this line finds that inclination at any load."
        sheet.computed("pivot_position_mm", "Pivot, if it tilts", pivot, text, source, reason)


def _film(sheet: DesignSheet, running: Running, source: str) -> None:
    sheet.topic, pads, wedge = "Film", running.pads, running.wedge
    p, peak, place = running.pressure / 1e6, running.scale * wedge.peak / 1e6, wedge.peak_at * pads.length
    sheet.measured("min_film_um", "Thinnest film", running.film * 1e6, "µm", source)
    if math.isinf(pads.width):
        sheet.measured("load_per_width_N_mm", "Load", p * pads.length, "N for each mm of width", source)
        formula, values = "W = (ln(1 + α)/α − 2/(2 + α))/α", f"α = {f4(wedge.inclination)}"
    else:
        sheet.measured("load_N", "Load", running.load, "N", source)
        formula = "W from the Reynolds equation"
        values = f"α = {f4(wedge.inclination)}, width/length = {f4(pads.aspect)}"
    figures = quantity(p, "MPa"), quantity(peak, "MPa"), quantity(place, "mm")
    text = say("{} mean; {} peak, {} from the leading edge", *figures)
    sheet.computed("peak_pressure_MPa", "Pressure", peak, text, source)
    sheet.calculated("Load coefficient", formula, values, figure(wedge.load), source)
    drive = (
        f"6 × {f4(wedge.load)} × {f4(running.eta)} Pa·s × {f4(running.speed)} m/s × {f4(pads.length / 1e3)} m"
    )
    if sheet["film_thickness"]:
        values = f"{drive} / ({f4(running.film * 1e6)} µm)²"
        sheet.calculated("Mean pressure", "p = 6·W·η·U·b/h0²", values, with_unit(p, "MPa"), _WIDE)
    else:
        values = f"{f4(running.load)} N / ({pads.count} × {f4(pads.width)} × {f4(pads.length)} mm²)"
        sheet.calculated("Mean pressure", "p = w/(pads·a·b)", values, with_unit(p, "MPa"), "Geometry")
        values = f"√({drive} / {f4(p)} MPa)"
        sheet.calculated("Thinnest film", "h0 = √(6·W·η·U·b/p)", values, microns(running.film * 1e3), _WIDE)
    values = f"{f4(p)} MPa × {f4(wedge.peak)} / {f4(wedge.load)}"
    sheet.calculated("Peak pressure", "p·Pmax/W", values, with_unit(peak, "MPa"), source)


def _friction(sheet: DesignSheet, running: Running, source: str) -> None:
    sheet.topic, equation = "Friction and heat", textbook("eq. 5.38")
    each = " for each metre of width" if math.isinf(running.pads.width) else ""
    power, flow = with_unit(running.power, "W") + each, with_unit(running.flow * 6e4, "L/min") + each
    text = f"{power}, at μ = {figure(running.friction / running.load)}"
    sheet.computed("power_W", "Power loss", None if each else running.power, text, equation)
    sheet.computed(
        "flow_L_min", "Oil drawn into the film", None if each else running.flow * 6e4, flow, source
    )
    hottest = outlet_temperature(sheet.job, running)
    text = say("{} across a pad; the oil leaves at {}", quantity(running.rise, "K"), quantity(hottest, "°C"))
    if (sheet["outlet_rise_share"] or 1) > 1:
        text += ", with heat carried over from the pad before"
    basis, reason = sheet.source_of("outlet_rise_share"), sheet.reason_for("outlet_rise_share")
    sheet.estimated("temperature_rise_K", "Temperature rise", running.rise, text, basis, reason)
    formula = "f = w·α·h0/(2·b) + η·U·a·b·ln(1 + α)/(α·h0)"
    values = (
        f"w = {f4(running.load)} N, a = {f4(running.pads.breadth)} m in all, h0 = {f4(running.film * 1e6)} µm"
    )
    sheet.calculated("Friction force", formula, values, with_unit(running.friction, "N") + each, equation)
    sheet.calculated(
        "Power loss", "f·U", f"{f4(running.friction)} N × {f4(running.speed)} m/s", power, equation
    )
    values, rise = heat_values(running.power, running.flow), with_unit(running.rise, "K")
    sheet.calculated("Temperature rise", "ΔT = loss/(ρ·k·q)", values, rise, textbook("eq. 5.41"))


def _curves(sheet: DesignSheet, running: Running) -> None:
    pads = running.pads
    places, pressures = pad.pressure_profile(running.wedge.inclination, pads.aspect)
    alphas = np.linspace(pad.LEAST_INCLINATION, max(5, running.wedge.inclination), 50)
    loads = [running.scale * pad.wedge_at(alpha, pads.aspect).load / 1e6 for alpha in alphas]
    title, pressures = "Pressure along the middle of a pad.", pressures * running.scale / 1e6
    sheet.plot(title, ("From the leading edge (mm)", places * pads.length), ("Pressure (MPa)", pressures))
    title = "What this film carries at other inclinations."
    point = running.wedge.inclination, running.pressure / 1e6
    sheet.plot(title, ("Inclination α", alphas), ("Mean pressure (MPa)", loads), point)
