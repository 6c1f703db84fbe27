"""Write out a bush, and rank the materials at its size."""

from dataclasses import replace

import numpy as np

from wizard.basics.numerals import figure, percent_used
from wizard.basics.statements import quantity, say
from wizard.basics.units import with_unit
from wizard.inference.consultation import plain_engine
from wizard.kinds.plain.bush.limits import TABLE, Bush, Duty, judge, limits_of, revolutions, shares_used
from wizard.kinds.plain.bush.result import RankedMaterial
from wizard.kinds.plain.common import constants, microns, write_size
from wizard.model.cases.bush import MATERIALS, OWN_LIMITS
from wizard.model.results.common import in_sentence
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job
from wizard.reasoning.sheet import GIVEN, f4, textbook

_SECTION = textbook("section 5.3.3")


def rank(job: Job, bush: Bush) -> list[RankedMaterial]:
    """Rank the materials: those that keep the design margin first, then those that pass.

    Within a group the rules' points decide, and then the nearest limit.
    """
    # A maker's limits belong to the one material that the case names.
    by_table = replace(job, case=job.case.model_copy(update=dict.fromkeys(OWN_LIMITS)))
    ranked = []
    for material in dict.fromkeys((*MATERIALS, bush.material)):
        other = replace(bush, material=material)
        sheet = DesignSheet(job if other == bush else by_table, plain_engine)
        judge(sheet, other)
        checks, used = sheet.all_checks(), shares_used(sheet.job, other)
        failed = [in_sentence(c.label) for c in checks if not c.passed]
        slim = any(check.status == "warn" for check in checks)
        points = sum(rule.points for rule in sheet.raised())
        verdict = "Small margin" if slim else "Second choice" if points > 0 else "Passes"
        entry = RankedMaterial(
            material=material,
            name=other.name,
            passed=not failed,
            margin=1 / max(used.values()),
            used=used,
            verdict=f"Fails on {', '.join(failed)}" if failed else verdict,
        )
        standing = (True, False, 0.0) if failed else (False, slim, points)
        ranked.append(((*standing, sorted(used.values(), reverse=True)), entry))
    return [entry for _, entry in sorted(ranked, key=lambda pair: pair[0])]


def specify(sheet: DesignSheet, bush: Bush, duty: Duty, ranking: list[RankedMaterial]) -> None:
    _bush(sheet, bush)
    _duty(sheet, bush, duty)
    limits = limits_of(sheet.job, bush.material)
    speeds = np.linspace(0, limits["speed"], 61)
    pressures = np.minimum(limits["pressure"], limits["pv"] / np.maximum(speeds, 1e-9))
    title = f"The material's limit. This bush is at {figure(duty.speed)} m/s and {figure(duty.pressure)} MPa."
    x, y = ("Sliding speed (m/s)", [*speeds, speeds[-1]]), ("Pressure (MPa)", [*pressures, 0])
    sheet.plot(title, x, y, (duty.speed, duty.pressure))
    room = constants("bush")["room_temperature"]
    sheet.tabulate(
        "Materials at this size",
        ["Material", "p", "V", "pV", "Temperature", "Verdict"],
        [[m.name, *map(percent_used, m.used.values()), m.verdict] for m in ranking],
        f"The share of each limit that is used; the temperature's is counted from {room} °C. "
        "A second choice is within its limits, but less suited to the water, heat or shock.",
    )


def _bush(sheet: DesignSheet, bush: Bush) -> None:
    sheet.topic, case = "Bush", sheet.job.case
    given = case.material or case.own_limits
    reason = "" if given else "Of those that suit the surroundings, it has most margin on its nearest limit."
    sheet.computed("material", "Material", bush.material, bush.name, GIVEN if given else TABLE, reason)
    write_size(
        sheet, "bore", "Bore", bush.bore, "The smallest tried that keeps the margin, or else comes nearest."
    )
    write_size(sheet, "length", "Length", bush.length, f"L/D is {figure(bush.length / bush.bore)}.", _SECTION)
    ratio = sheet["clearance_ratio"]
    text = say("{} on the diameter once fitted (C/r = {})", microns(ratio * bush.bore), figure(ratio))
    sheet.decided("clearance_ratio", "Clearance", text)


def _duty(sheet: DesignSheet, bush: Bush, duty: Duty) -> None:
    sheet.topic, mu = "Duty", sheet["friction_coefficient"]
    area = f"{f4(bush.length)} × {f4(bush.bore)} mm²"
    values = f"{f4(sheet['load_factor'])} × {f4(sheet['radial_load'])} N / ({area})"
    sheet.calculated("Pressure", "p = fw·W/(L·D)", values, with_unit(duty.pressure, "MPa"), _SECTION)
    if amplitude := sheet["oscillation_amplitude"]:
        values = f"4 × {f4(amplitude)}° / 360° × {f4(sheet['oscillation_rate'])} /min"
        result = with_unit(revolutions(sheet.job), "r/min")
        sheet.calculated("Mean speed", "n = 4·amplitude/360°·rate", values, result, "Geometry")
    values = f"π × {f4(bush.bore / 1e3)} m × {f4(revolutions(sheet.job) / 60)} /s"
    sheet.calculated("Sliding speed", "V = π·D·n", values, with_unit(duty.speed, "m/s"), _SECTION)
    values = f"{f4(duty.pressure)} MPa × {f4(duty.speed)} m/s"
    sheet.calculated("pV", "p·V", values, with_unit(duty.pv, "MPa·m/s"), _SECTION)
    power, torque = sheet["friction_power"], mu * duty.load * bush.bore / 2e3
    values = f"{f4(mu)} × {f4(duty.load)} N × {f4(duty.speed)} m/s"
    sheet.calculated("Friction heat", "μ·W·V", values, with_unit(power, "W"), _SECTION)
    text = say("{} and {}, with μ = {}", quantity(torque, "N·m"), quantity(power, "W"), figure(mu))
    source = sheet.source_of("friction_coefficient")
    sheet.computed("power_W", "Friction", power, text, source, estimate=source != GIVEN)
