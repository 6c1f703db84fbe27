"""Write out a journal bearing: its specification, calculation, pressure curve and clearance table."""

from dataclasses import replace

from wizard.basics.numerals import figure
from wizard.basics.statements import joined, quantity, say
from wizard.basics.units import with_unit
from wizard.kinds.plain.common import (
    SMALLEST_TRIED,
    constants,
    heat_values,
    microns,
    size_text,
    table_rows,
    write_grade,
    write_size,
    write_viscosity,
)
from wizard.kinds.plain.journal.limits import LININGS, MACHINES, SOLVER, least_duty
from wizard.kinds.plain.journal.running import Running, housing_area, run
from wizard.mechanics.plain import journal, oil
from wizard.model.cases.labels import answer_text
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import OURS, f4, textbook

_FLOWS, _HEAT = textbook("section 5.4.3"), textbook("eq. 5.41")
_COLUMNS = {"Diametral clearance": "µm", "Eccentricity": "", "Thinnest film": "µm", "Loss": "W", "Oil": "°C"}


def specify(sheet: DesignSheet, running: Running) -> None:
    _bearing(sheet, running)
    _oil(sheet, running)
    _duty(sheet, running)
    if running.carried:
        _film(sheet, running)
        _friction(sheet, running)
        (_housing_heat if sheet["feed"] == "ring" else _oil_heat)(sheet, running)
        angles, pressures = journal.pressure_profile(running.film, running.shape)
        along, pressures = "Angle from the widest gap (°)", pressures * running.pressure / 1e6
        sheet.plot("Pressure round the middle of the film.", (along, angles), ("Pressure (MPa)", pressures))
        _clearances(sheet, running)


def _bearing(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, sleeve = "Bearing", running.sleeve
    write_size(sheet, "bore", "Bore", sleeve.bore, SMALLEST_TRIED)
    write_size(sheet, "length", "Length", sleeve.length, f"L/D is {figure(sleeve.length / sleeve.bore)}.")
    diametral, radial = microns(2 * sleeve.clearance), microns(sleeve.clearance)
    text = say("{} on the diameter, {} radial (C/r = {})", diametral, radial, figure(sleeve.clearance_ratio))
    source, reason = sheet.source_of("clearance_ratio"), "At running temperature."
    sheet.computed("diametral_clearance_um", "Clearance", 2e3 * sleeve.clearance, text, source, reason)
    sheet.decided("lining", "Lining", answer_text("lining", sheet["lining"], "journal"))
    hardness = table_rows("linings")[sheet["lining"]]["journal_hardness"]
    sheet.computed("journal_hardness_HB", "Journal hardness", hardness, f"{hardness:g} HB or more", LININGS)


def _oil(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, grade = "Oil", running.sleeve.grade
    text = answer_text("feed", sheet["feed"], "journal")
    if sheet["feed"] != "ring":
        place = "opposite the load" if sheet["feed"] == "hole" else "round the middle"
        text += say(
            " of {} {}, at {}", size_text(running.opening), place, quantity(sheet["feed_pressure"], "MPa")
        )
    if sheet["feed"] == "hole" and sheet["cooling_flow"] == "feed_and_film":
        text += "; spread the oil with an axial groove over most of the length"
    sheet.decided("feed", "Feed", text)
    if grade and sheet["viscosity_40"]:
        write_grade(sheet)
    elif grade:
        source = OURS if sheet["machine"] == "other" else MACHINES
        reason = "Of the grades usual in such a machine, the nearest to the usual viscosity that suits."
        sheet.computed("viscosity_40_mm2s", "Grade", grade, f"ISO VG {figure(grade)}", source, reason)
    if running.carried:
        write_viscosity(sheet, running.eta, running.film_temperature)


def _duty(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, sleeve, n = "Duty", running.sleeve, sheet["speed"] / 60
    p, V, source = running.pressure / 1e6, running.sliding_speed, textbook("section 5.3.3")
    length = f"2 lands × {f4(running.land)}" if running.lands == 2 else f4(running.land)
    values = f"{f4(sheet['radial_load'])} N / ({length} × {f4(sleeve.bore)} mm²)"
    sheet.calculated("Mean pressure", "p = W/(L·D)", values, with_unit(p, "MPa"), source)
    values = f"π × {f4(sleeve.bore / 1e3)} m × {f4(n)} /s"
    sheet.calculated("Sliding speed", "V = π·D·n", values, with_unit(V, "m/s"), source)
    values = f"{f4(1 / sleeve.clearance_ratio)}² × {f4(running.eta)} Pa·s × {f4(n)} /s / {f4(p)} MPa"
    sheet.calculated("Sommerfeld number", "S = (r/C)²·η·n/p", values, figure(running.sommerfeld), _FLOWS)
    if least := least_duty(sheet):
        factor = sheet["design_factor"]
        load = sheet["radial_load"] * running.duty * 1e8 / (least * factor)
        values = f"{f4(sheet['radial_load'])} N × {f4(running.duty * 1e8)} / ({figure(factor)} × {least:g})"
        formula, note = "W·(ηn/p)/(factor × least ηn/p)", "At this viscosity; the other limits still apply."
        sheet.calculated("Load that ηn/p allows", formula, values, with_unit(load, "N"), MACHINES, note)


def _film(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, film, p = "Film", running.film, running.pressure / 1e6
    place = f"{figure(film.eccentricity)}, at {figure(film.attitude)}° from the load line"
    peak = p / film.pressure_ratio
    sheet.computed("sommerfeld", "Sommerfeld number", film.sommerfeld, figure(film.sommerfeld), _FLOWS)
    sheet.computed("eccentricity", "Eccentricity", film.eccentricity, place, SOLVER)
    sheet.measured("min_film_um", "Thinnest film", running.min_film * 1e3, "µm", SOLVER)
    text = say("{} mean, {} peak", quantity(p, "MPa"), quantity(peak, "MPa"))
    sheet.computed("peak_pressure_MPa", "Pressure", peak, text, SOLVER)
    values = f"S = {f4(film.sommerfeld)}, L/D = {f4(running.shape.length_ratio)}"
    result = f"{figure(film.eccentricity)}; {figure(film.attitude)}°"
    note = "Turbulent flow is not allowed for." if sheet["flow_regime"] == "turbulent" else ""
    sheet.calculated(
        "Eccentricity and attitude", "ε, φ from the Reynolds equation", values, result, SOLVER, note
    )
    values = f"{f4(running.sleeve.clearance * 1e3)} µm × (1 − {f4(film.eccentricity)})"
    sheet.calculated("Thinnest film", "h0 = C·(1 − ε)", values, microns(running.min_film), _FLOWS)
    values = f"{f4(p)} MPa / {f4(film.pressure_ratio)}"
    sheet.calculated("Peak pressure", "p / (p/pmax)", values, with_unit(peak, "MPa"), SOLVER)


def _friction(sheet: DesignSheet, running: Running) -> None:
    sheet.topic, sleeve = "Friction and heat", running.sleeve
    mu, petroff = running.film.friction * sleeve.clearance_ratio, with_unit(running.petroff_power, "W")
    text = f"{with_unit(running.power, 'W')} (Petroff's law, for a centred journal: {petroff})"
    if sheet["flow_regime"] == "turbulent":
        text += "; too low, as the flow is not laminar"
    sheet.computed("power_W", "Power loss", running.power, text, SOLVER)
    formula = "μ = (C/r)·(2π²·S/√(1 − ε²) + ε·sin φ/2)"
    values = f"{f4(sleeve.clearance_ratio)} × {f4(running.film.friction)}"
    sheet.calculated("Friction coefficient", formula, values, figure(mu), SOLVER)
    values = f"{f4(mu)} × {f4(sheet['radial_load'])} N × {f4(running.sliding_speed)} m/s"
    sheet.calculated("Power loss", "μ·W·V", values, with_unit(running.power, "W"), _FLOWS)
    values = (
        f"2π × {f4(running.eta)} Pa·s × ({f4(running.sliding_speed)} m/s)² × "
        f"{f4(running.lands * running.land / 1e3)} m × {f4(1 / sleeve.clearance_ratio)}"
    )
    sheet.calculated("Petroff's loss", "2π·η·V²·L·r/C", values, petroff, textbook("eq. 5.14"))


def _housing_heat(sheet: DesignSheet, running: Running) -> None:
    text = say("{}, {} above the air", quantity(running.hottest, "°C"), quantity(running.rise, "K"))
    sheet.estimated("temperature_rise_K", "Temperature", running.rise, text, OURS)
    area = housing_area(sheet.job, running.sleeve)
    values = f"{f4(running.power)} W / ({f4(sheet['housing_transfer'])} W/(m²·K) × {f4(area)} m²)"
    note = "An estimate: the housing is not known."
    sheet.calculated("Temperature rise", "ΔT = loss/(k·A)", values, with_unit(running.rise, "K"), OURS, note)


def _oil_heat(sheet: DesignSheet, running: Running) -> None:
    feed, side = 6e4 * running.feed_flow, 6e4 * running.side_flow
    values = f"ps = {f4(sheet['feed_pressure'])} MPa, η = {f4(running.eta)} Pa·s, "
    if sheet["feed"] == "hole":
        formula = "8·h1³·ps·Q(d0/L)/η, h1 = C·(1 + ε·cos φ)"
        values += f"d0/L = {f4(running.opening / running.sleeve.length)}"
    else:
        formula, values = "π·C³·D·(1 + 1.5·ε²)·ps/(6·η·L′)", f"{values}L′ = {f4(running.land)} mm"
    sheet.calculated("Feed flow", formula, values, with_unit(feed, "L/min"), _FLOWS)
    values = f"Qs/(r·C·n·L) = {f4(running.film.side_share * running.film.inflow)}"
    sheet.calculated("Film flow", "Qs, out of the ends", values, with_unit(side, "L/min"), SOLVER)
    values = heat_values(running.power, running.cooling_flow)
    sheet.calculated("Temperature rise", "ΔT = loss/(ρ·k·q)", values, with_unit(running.rise, "K"), _HEAT)

    parts = f"{figure(feed)} from the feed pressure, {figure(side)} drawn by the film"
    text = f"{figure(feed + side)} L/min: {parts}"
    sheet.estimated("oil_flow_L_min", "Oil flow to supply", feed + side, text, _FLOWS)
    text = say("{}, so the oil leaves at {}", quantity(running.rise, "K"), quantity(running.hottest, "°C"))
    sheet.estimated("temperature_rise_K", "Temperature rise", running.rise, text, _HEAT)
    if sheet["cooling_flow"] == "feed_and_film" and sheet["dynamic_viscosity"] and sheet["hole_diameter"]:
        bound = oil.temperature_rise(running.petroff_power, running.feed_flow)
        values = heat_values(running.petroff_power, running.feed_flow)
        note = "The textbook's method: it leaves out the oil that the film draws, and the thinning with heat."
        label, formula = "Rise on the feed flow alone", "Petroff's loss/(ρ·k·qs)"
        sheet.calculated(label, formula, values, with_unit(bound, "K"), _HEAT, note)


def _clearances(sheet: DesignSheet, running: Running) -> None:
    rows = []
    for multiple in constants("journal")["clearance_multiples"]:
        sleeve = replace(running.sleeve, clearance_ratio=multiple * running.sleeve.clearance_ratio)
        other = run(sheet.job, sleeve)
        film = other.film.eccentricity, other.min_film * 1e3
        figures = 2e3 * sleeve.clearance, *film, other.power, other.hottest
        gap, *cells = (
            quantity(v, unit, bare=True) for v, unit in zip(figures, _COLUMNS.values(), strict=True)
        )
        if not other.carried:
            cells = ["no full film", "-", "-", "-"]
        elif other.hottest > oil.HOTTEST:
            cells = ["overheats", "-", "-", "over " + quantity(oil.HOTTEST, "°C", bare=True)]
        rows.append([gap + " (as specified)" if multiple == 1 else gap, *cells])
    headers = [joined(" ", [name, quantity((), unit)]) for name, unit in _COLUMNS.items()]
    note = "The checks are for the clearance as specified. Check both ends of your tolerance."
    sheet.tabulate("What the clearance does", headers, rows, note)
