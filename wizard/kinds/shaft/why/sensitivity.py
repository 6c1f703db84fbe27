"""How sure a shaft's selection is: vary the loads, the temperature and each assumed answer."""

from collections.abc import Iterator
from typing import Any

from wizard.catalogue.store import active_catalogue
from wizard.kinds.shaft.job import ShaftJob, constants, prepare
from wizard.kinds.shaft.pairing import exact_pairs
from wizard.kinds.shaft.plan import Plan, plans_for
from wizard.kinds.shaft.ranking import Entry, Ranking
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text
from wizard.model.cases.shaft import Case
from wizard.model.results.explanation import Sensitivity
from wizard.reasoning.sensitivity import NOTHING_TO_VARY, Change, Rerun, Study


def sensitivity(case: Case, catalogue: BearingTable | None = None) -> Sensitivity:
    """How sure a selection's first pair is. Where nothing fits, the result is empty."""
    rows = active_catalogue() if catalogue is None else catalogue

    def job_with(changes: dict[str, Any]) -> ShaftJob:
        return prepare(case.model_copy(update=changes), rows, strict=True)

    job = job_with({})
    passing = Ranking.of(plans_for(job), rows).passing
    if not passing:
        return NOTHING_TO_VARY
    study = Study(
        job,
        passing[0].designation,
        lambda changes: _rerun(passing[0], job_with(changes)),
        lambda changes: Ranking.of(plans_for(job_with(changes)), rows).first_choice,
        job.shared["load_factor"],
        job.shared["sizing"] == "life",
    )
    return study.findings(_changes(study, job), lambda key: getattr(case, key) is None)


def _rerun(entry: Entry, job: ShaftJob) -> Rerun:
    """How the same bearings, arranged as they were, fare in another job."""
    plan = entry.pairs.plan
    job = job.with_facts(layout=plan.job["layout"], locating=plan.job["locating"])
    pairs = exact_pairs(Plan(job, plan.arrangement), entry.tables, traced=False)
    life = pairs.life.item()
    s0 = min(each.item() for each in pairs.of_each(lambda one: one.endurance.s0))
    return Rerun(life, life if job.shared["sizing"] == "life" else s0, pairs.passed.item())


def _changes(study: Study, job: ShaftJob) -> Iterator[Change]:
    shared, own = job.shared, constants("sensitivity")
    key = "temperature" if job.case.temperature is not None else "ambient_temperature"
    yield from study.usual_changes(key, shared[key])
    others = {key: values for key, values in own["assumed"].items() if key in job.consultation.winners}
    for key, times in own["assumed_multiples"].items():
        if key in job.consultation.winners:
            others[key] = [k * (job[key] or shared[key]) for k in times]
    if not job["thrust"]:
        others["axial_load"] = [own["thrust_over_radial_load"] * float(job.radial_loads().max())]
    elif not job.thrust_reverses and job.case.axial_load and not job.case.axial_direction:
        others["axial_direction"] = ["both"]
    for key, values in others.items():
        yield from ((key, value, answer_text(key, value, "shaft")) for value in values if value != job[key])
