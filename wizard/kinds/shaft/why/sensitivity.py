"""How sure a shaft's selection is: vary the loads, the temperature and each assumed answer."""

import math
from collections.abc import Iterator
from typing import Any

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.why.sensitivity import WIDEST, edge_of, what_moves_most
from wizard.kinds.shaft.job import ShaftJob, constants, prepare
from wizard.kinds.shaft.pairing import Pairs, exact_pairs
from wizard.kinds.shaft.plan import Plan, plans_for
from wizard.kinds.shaft.ranking import Entry, Ranking
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.shaft import Case
from wizard.model.results.explanation import Sensitivity, Variation


def sensitivity(case: Case, *, catalogue: BearingTable | None = None) -> Sensitivity:
    """With nothing that fits, there is nothing to vary and the result is empty."""
    rows = active_catalogue() if catalogue is None else catalogue

    def job_with(**changes: Any) -> ShaftJob:
        return prepare(case.model_copy(update=changes), rows, strict=True)

    job = job_with()
    passing = Ranking.of(plans_for(job), rows).passing
    if not passing:
        return Sensitivity(designation="", variations=[], findings=[], worth_finding_out=[])
    best, variations = passing[0], []
    before = _margin(_rerun(best, job))
    for key, value, words in _changes(job):
        changed = job_with(**{key: value})
        after, first = _rerun(best, changed), Ranking.of(plans_for(changed), rows).first_choice
        variations.append(
            Variation(
                key=key,
                label="All loads" if key == "load_factor" else label_of(key, "shaft"),
                assumed=key != "load_factor" and getattr(case, key) is None,
                change=words,
                value=value,
                life_h=_system_life(after),
                life_ratio=_margin(after) / before,
                still_passes=bool(after.passed.item()),
                first_choice=first,
                choice_changes=first != best.designation,
            )
        )
    variations.sort(key=lambda v: (-round(abs(math.log(v.life_ratio or 1)), 2), v.still_passes))
    findings, fw = list(what_moves_most(variations, job.shared)), job.shared["load_factor"]
    if edge := edge_of(lambda k: bool(_rerun(best, job_with(load_factor=k * fw)).passed.item()), WIDEST):
        findings.append(
            f"{best.designation} has about {math.floor(100 * edge[0]) - 100} % in hand on the loads."
        )
    return Sensitivity(
        designation=best.designation,
        variations=variations,
        findings=findings,
        worth_finding_out=_worth_finding_out(variations),
    )


def _rerun(entry: Entry, job: ShaftJob) -> Pairs:
    """The same bearings, arranged as they were."""
    plan = entry.pairs.plan
    job = job.with_facts(layout=plan.job["layout"], locating=plan.job["locating"])
    return exact_pairs(Plan(job, plan.arrangement), entry.tables, traced=False)


def _system_life(pairs: Pairs) -> float:
    return pairs.system(pairs.of_each(lambda one: one.endurance.life)).item()


def _margin(pairs: Pairs) -> float:
    if pairs.plan.job.shared["sizing"] == "life":
        return _system_life(pairs)
    return min(s0.item() for s0 in pairs.of_each(lambda one: one.endurance.s0))


def _changes(job: ShaftJob) -> Iterator[tuple[str, Any, str]]:
    """The case key, its new value, and the change in words."""
    shared, table, own = job.shared, knowledge_toml("sensitivity.toml"), constants("sensitivity")
    for multiple in table["load_multiples"]:
        yield "load_factor", multiple * shared["load_factor"], f"{100 * multiple - 100:+.0f} %"
    key = "temperature" if job.case.temperature is not None else "ambient_temperature"
    if shared[key] is not None:
        yield from ((key, shared[key] + step, f"{step:+} K") for step in table["temperature_steps"])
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


def _worth_finding_out(variations: list[Variation]) -> list[str]:
    """For each answer that the case does not give, its mildest change that matters; failures first."""
    texts: dict[str, str] = {}
    for v in sorted(variations, key=lambda v: (v.still_passes, -(v.life_ratio or 0))):
        if v.assumed and (v.choice_changes or not v.still_passes):
            fate = "the pair still passes but" if v.still_passes else "the pair fails and"
            outcome = f"{v.first_choice} comes first" if v.first_choice else "nothing fits"
            texts.setdefault(v.key, f'{v.label} is not given. If "{v.change}", {fate} {outcome}.')
    return list(texts.values())
