"""Find the smallest pads that keep a safe film."""

import math
from collections.abc import Iterator

from wizard.basics.errors import InputError
from wizard.kinds.plain.common import constants, diameters_from
from wizard.kinds.plain.pad.result import PadResult, pad_result
from wizard.kinds.plain.pad.running import Pads, judge, mean_circle
from wizard.kinds.plain.pad.specify import specify
from wizard.model.cases.pad import WIDEST, Case, Draft
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job, prepare_job
from wizard.reasoning.kind import designed_kind
from wizard.reasoning.suggestions import Remedy, suggesting
from wizard.reasoning.trials import first_that_suits


def prepare(draft: Draft, *, checking: bool = False) -> Job:
    speed = draft.sliding_speed or math.pi * (draft.inner_diameter or 0) * (draft.speed or 0) / 6e4
    return prepare_job(draft, {"inner_speed": speed or None}, checking=checking)


def solve(case: Case, checking: bool) -> PadResult:
    job = prepare(case, checking=checking)
    if not (options := [p for p in _options(job) if math.isinf(p.width) or p.aspect <= WIDEST]):
        raise InputError(
            f"pads: {job['pads']:g} pads do not fit this ring. Use fewer, or a larger inner_diameter."
        )
    sheet = DesignSheet(job)
    running = judge(sheet, first_that_suits(job, options, judge, aims=("film_margin", "starting")))
    specify(sheet, running)
    return pad_result(sheet, running)


def _remedies(result: PadResult) -> Iterator[Remedy]:
    yield "Use the best inclination.", {"inclination": None, "taper": None}
    for grade in constants("pad")["other_grades"]:
        yield f"Use a VG {grade} oil.", {"viscosity_40": grade, "dynamic_viscosity": None}
    yield "Let the pads be designed.", dict.fromkeys(("pads", "pad_length", "pad_width"))


def _options(job: Job) -> Iterator[Pads]:
    """The pads to try, smallest first: square, unless the case or the room on the ring forbids."""
    length, width, count = job["pad_length"], job["pad_width"], job["pads"]
    if length and not width:
        width = math.inf if job["film_thickness"] and not job["speed"] else length
    for a in [width] if width else diameters_from(constants("pad")["smallest_width"]):
        if not job["speed"]:
            yield Pads(int(count), length or a, a)
            continue
        room = job["usual_cover"] * mean_circle(job, a)
        fitting = room // (length or a) // job["pads_in_step"] * job["pads_in_step"]
        number = int(count or min(max(fitting, job["fewest_pads"]), job["most_pads"]))
        if (b := length or min(a, math.floor(room / number))) >= 1:
            yield Pads(number, b, a)


KIND = designed_kind("Inclined pad bearing report", prepare, suggesting(solve, _remedies))
