"""Find the smallest journal bearing, and its oil, that meet the limits."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import product

from wizard.kinds.plain.common import constants, diameters_from, table_rows
from wizard.kinds.plain.journal.limits import AIMS, MACHINES, judge
from wizard.kinds.plain.journal.result import JournalResult, journal_result
from wizard.kinds.plain.journal.running import Sleeve, coolest, run_at
from wizard.kinds.plain.journal.specify import specify
from wizard.mechanics.plain import oil
from wizard.model.cases.journal import Case, Draft
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job, prepare_job
from wizard.reasoning.kind import designed_kind
from wizard.reasoning.suggestions import Remedy, suggesting
from wizard.reasoning.trials import first_that_suits


def prepare(draft: Draft, *, checking: bool = False) -> Job:
    speed = math.pi * (draft.bore or draft.min_bore or 0) * (draft.speed or 0) / 6e4 or None
    known = {"air_given": draft.ambient_temperature is not None, "shaft_speed": speed}
    return prepare_job(draft, known | {"sized": draft.names_its_bearing}, checking=checking)


def solve(case: Case, checking: bool) -> JournalResult:
    job = prepare(case, checking=checking)
    sheet = DesignSheet(job)
    running = judge(sheet, first_that_suits(job, _sleeves(job), judge, AIMS))
    specify(sheet, running)
    return journal_result(sheet, running)


def _remedies(result: JournalResult) -> Iterator[Remedy]:
    unpumped = {"ambient_temperature": None, "groove_width": None}
    if result.feed == "ring":
        yield "Feed the oil with a pump.", {"feed": "hole"} | unpumped
    yield "Let the oil be chosen.", {"dynamic_viscosity": None, "viscosity_40": None}
    yield "Let the lining be chosen.", {"lining": None}
    no_gap = dict.fromkeys(("radial_clearance", "diametral_clearance"))
    if any(check.name == "temperature" and not check.passed for check in result.checks):
        yield "Double the clearance.", {"clearance_ratio": 2 * result.clearance_ratio} | no_gap
    free = dict.fromkeys(("length", "length_ratio", "hole_diameter", "groove_width"))
    yield "Let the length be designed.", free
    if all(check.source == MACHINES for check in result.checks if not check.passed):
        yield (
            "Size it on film and temperature, without this machine's cautious handbook limits.",
            {"machine": None},
        )
    next_bore = diameters_from(1.01 * result.bore_mm)[0]
    if any(entry.key == "bore" for entry in result.inputs):
        yield "Use a larger journal.", free | {"bore": None, "min_bore": next_bore} | no_gap


def _sleeves(job: Job) -> Iterator[Sleeve]:
    """The bearings to try, in order. On a given bore, another oil comes before another length."""
    gap = job["diametral_clearance"] or 2 * (job["radial_clearance"] or 0)
    sleeves = [
        Sleeve(d, length, job["clearance_ratio"] or gap / d, job["viscosity_40"]) for d, length in _sizes(job)
    ]
    if job["dynamic_viscosity"] or job["viscosity_40"]:
        yield from sleeves
        return
    grades = [g for g in constants("journal")["grades"] if job["lowest_grade"] <= g <= job["highest_grade"]]
    grades = grades or [job["lowest_grade"]]
    usual = cache(lambda sleeve: _usual_grade(job, sleeve, grades))
    steps, tried = constants("journal")["grade_steps"], set()
    pairs = product(sleeves, steps) if job["bore"] else ((s, step) for step in steps for s in sleeves)
    for sleeve, step in pairs:
        oiled = replace(sleeve, grade=grades[min(max(usual(sleeve) + step, 0), len(grades) - 1)])
        if oiled not in tried:
            tried.add(oiled)
            yield oiled


def _sizes(job: Job) -> list[tuple[float, float]]:
    bore, length, smallest = job["bore"], job["length"], job["min_bore"]
    ratios = [job["length_ratio"]] if job["length_ratio"] else _length_ratios(job)
    if bore:
        return [(bore, length)] if length else [(bore, round(ratio * bore, 3)) for ratio in ratios]
    bores = diameters_from(smallest or constants("journal")["smallest_bore"])
    if length:
        # Each proportion costs a chart of the film, so only the nearest bore to each is tried.
        nearest = {min(bores, key=lambda d: abs(math.log(length / d / ratio))) for ratio in ratios}
        return [(d, length) for d in sorted(nearest)]
    return [(d, round(ratios[0] * d, 3)) for d in bores]


def _length_ratios(job: Job) -> list[float]:
    ratios = constants("journal")["length_ratios"]
    if machine := table_rows("journal_machines").get(job["machine"]):
        ratios = [min(max(ratio, machine["ratio_low"]), machine["ratio_high"]) for ratio in ratios]
    return list(dict.fromkeys(ratios))


def _usual_grade(job: Job, sleeve: Sleeve, grades: list[float]) -> int:
    """The place of the grade that comes nearest to the usual viscosity in the film."""
    machine = table_rows("journal_machines").get(job["machine"])
    usual = (
        math.sqrt(machine["viscosity_low"] * machine["viscosity_high"]) if machine else job["usual_viscosity"]
    )
    temperature = run_at(job, sleeve, usual / 1e3).film_temperature
    ideal = oil.grade_for(usual / 1e3, min(temperature, coolest(job) + job["usual_warming"]))
    return min(range(len(grades)), key=lambda place: abs(math.log(grades[place] / ideal)))


KIND = designed_kind("Journal bearing report", prepare, suggesting(solve, _remedies))
