"""Size the pad or its supply pressure, then the capillary."""

import math
from collections.abc import Iterator

from wizard.basics.errors import InputError
from wizard.kinds.plain.common import constants
from wizard.kinds.plain.hydrostatic.result import HydrostaticResult, hydrostatic_result
from wizard.kinds.plain.hydrostatic.running import Running, judge
from wizard.kinds.plain.hydrostatic.specify import specify
from wizard.mechanics.plain import hydrostatic, oil
from wizard.model.cases.hydrostatic import Case, Draft
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job, prepare_job
from wizard.reasoning.kind import designed_kind
from wizard.reasoning.suggestions import Remedy, suggesting
from wizard.reasoning.trials import first_that_suits


def prepare(draft: Draft, *, checking: bool = False) -> Job:
    peak = draft.peak_axial_load / draft.axial_load if draft.axial_load and draft.peak_axial_load else None
    each = draft.axial_load and draft.axial_load / (draft.pads or 1)
    return prepare_job(draft, {"peak_factor": peak, "pad_load": each}, checking=checking)


def solve(case: Case, checking: bool) -> HydrostaticResult:
    job = prepare(case, checking=checking)
    running = first_that_suits(job, _options(job), judge, aims=("slenderness", "entry_loss"))
    sheet = DesignSheet(job)
    judge(sheet, running)
    specify(sheet, running)
    return hydrostatic_result(sheet, running)


def _remedies(result: HydrostaticResult) -> Iterator[Remedy]:
    capillary = dict.fromkeys(("capillary_diameter", "capillary_length"))
    ratios = dict.fromkeys(("pressure_ratio", "load_coefficient"))
    yield "Let the capillary be designed.", capillary
    yield "Let the supply pressure be worked out.", {"supply_pressure": None} | capillary | ratios
    yield "Let the pad be sized.", {"pad_diameter": None} | capillary | ratios
    for grade in constants("hydrostatic")["other_grades"]:
        yield f"Use a VG {grade} oil.", {"viscosity_40": grade, "dynamic_viscosity": None}


def _options(job: Job) -> Iterator[Running]:
    load, pocket = job["axial_load"] / job["pads"], job["pocket_ratio"]
    diameter, supply = job["pad_diameter"], job["supply_pressure"]
    if not (diameter and supply):
        factor = hydrostatic.area_factor(pocket)
        coefficient = job["load_coefficient"] or factor * job["pressure_ratio"]
        if coefficient >= factor:
            raise InputError(f"load_coefficient: with this pocket_ratio it must be under {factor:.3f}.")
        diameter = diameter or math.ceil(math.sqrt(4 * load / (math.pi * supply * coefficient)))
        supply = supply or float(f"{4 * load / (math.pi * diameter**2 * coefficient):.3g}")
    eta = (job["dynamic_viscosity"] or 0) / 1e3 or oil.dynamic_viscosity(
        job["viscosity_40"], job["inlet_temperature"]
    )
    length, film = (job[key] and job[key] / 1e3 for key in ("capillary_length", "film_thickness"))
    given_bore = job["capillary_diameter"]
    for bore in [given_bore] if given_bore else constants("hydrostatic")["capillary_bores"]:
        yield Running(load, diameter / 2e3, pocket, supply * 1e6, bore / 1e3, eta, length, film)


KIND = designed_kind("Hydrostatic bearing report", prepare, suggesting(solve, _remedies))
