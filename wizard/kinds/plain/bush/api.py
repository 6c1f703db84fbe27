"""Find the smallest bush that some material carries with a margin, and the material with most margin."""

from collections.abc import Iterator
from dataclasses import replace

from wizard.kinds.plain.bush.limits import OWN, Bush, judge, shares_used
from wizard.kinds.plain.bush.result import BushResult, bush_result
from wizard.kinds.plain.bush.specify import rank, specify
from wizard.kinds.plain.common import constants, diameters_from
from wizard.model.cases.bush import MATERIALS, Case, Draft
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job, prepare_job
from wizard.reasoning.kind import designed_kind
from wizard.reasoning.suggestions import Remedy, suggesting
from wizard.reasoning.trials import first_that_suits


def prepare(draft: Draft, *, checking: bool = False) -> Job:
    return prepare_job(draft, {"own_limits": bool(draft.own_limits)}, checking=checking)


def solve(case: Case, checking: bool) -> BushResult:
    job = prepare(case, checking=checking)
    bush = first_that_suits(job, _bushes(job), judge, aims=("margin",))
    ranking = rank(job, bush)
    if ranking[0].passed and not (case.material or case.own_limits):
        bush = replace(bush, material=ranking[0].material)
    sheet = DesignSheet(job)
    duty = judge(sheet, bush)
    specify(sheet, bush, duty, ranking)
    return bush_result(sheet, bush, duty, ranking)


def _remedies(result: BushResult) -> Iterator[Remedy]:
    yield "Let the material be chosen.", {"material": None}
    yield "Make the bush longer.", {"length": None, "max_length": None}
    yield "Oil it regularly.", {"maintenance": "regular", "oil_free": None}
    yield "Let the shaft's diameter be designed.", dict.fromkeys(("bore", "min_bore", "length"))


def _bushes(job: Job) -> Iterator[Bush]:
    materials = [job["material"] or OWN] if job["material"] or job.case.own_limits else MATERIALS
    overloaded = []
    for bore, length in _sizes(job):
        bushes = (Bush(material, bore, length) for material in materials)
        used = {bush: sorted(shares_used(job, bush).values(), reverse=True) for bush in bushes}
        for bush in sorted(used, key=used.__getitem__):
            if used[bush][0] <= 1 + 1e-9:
                yield bush
            else:
                overloaded.append((used[bush], bush))
    # These cannot pass, so the rules see only the few that may be the nearest miss.
    yield from (bush for _, bush in sorted(overloaded, key=lambda pair: pair[0])[: len(MATERIALS)])


def _sizes(job: Job) -> list[tuple[float, float]]:
    """The bores and lengths to try: every bore at the usual proportions before any longer bush."""
    bores = [job["bore"]] if job["bore"] else diameters_from(job["min_bore"] or 0)
    ratios = constants("bush")["length_ratios"]
    if length := job["length"]:
        return [(d, length) for d in [d for d in bores if length <= max(ratios) * d] or bores[-1:]]
    longest = job["max_length"] or float("inf")
    return list(dict.fromkeys((d, min(float(max(round(r * d), 1)), longest)) for r in ratios for d in bores))


KIND = designed_kind("Bush report", prepare, suggesting(solve, _remedies))
