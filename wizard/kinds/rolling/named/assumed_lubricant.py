"""The lubricant that a named bearing is taken to run on, where the case does not say.

It is chosen for the speed and the surroundings alone, under a light load. So a check cannot improve the
lubricant to carry a load, and more load never lengthens the life.
"""

from dataclasses import replace

from wizard.basics.resources import knowledge_toml
from wizard.inference.consultation import Consultation
from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.bearing_facts import bearing_facts
from wizard.kinds.rolling.rating.design_point import design_facts
from wizard.kinds.rolling.rating.loads import load_bearings
from wizard.model.bearing import Bearing, is_thrust
from wizard.model.bearing_table import BearingTable

ASSUMED_FACTS = ("lubrication", "grease", "oil_base", "oil_additives")


def with_assumed_lubricant(job: RollingJob, bearing: Bearing) -> RollingJob:
    """The job with its lubricant settled, and the rules that settled it added to its trace."""
    if bearing.seal != "open":
        return job
    table = knowledge_toml("named_part.toml")["lubricant"]
    light = _lightly_loaded(job, bearing, table["load_share"] * bearing.C)
    winners = {fact: light.winners[fact] for fact in ASSUMED_FACTS if fact in light.winners}
    assumed = {fact: light.facts[fact] for fact in winners}
    if job["temperature"] is None:
        least = min(table["least_temperature"], job["ambient_temperature"] + table["least_rise"])
        assumed["oil_grade_temperature"] = max(light.facts["design_temperature"], least)
    own = job.consultation
    tested = {c.fact for rule in winners.values() for c in rule.when} & light.facts.keys()
    consultation = Consultation(
        own.facts | {fact: light.facts[fact] for fact in tested} | assumed,
        (*own.fired, *dict.fromkeys(winners.values())),
        {**own.winners, **winners},
    )
    return replace(job.with_facts(**assumed), consultation=consultation)


def without_assumed_lubricant(job: RollingJob) -> RollingJob:
    """For a trial of the lubricant that the rules choose for the real load."""
    assumed = {"oil_grade_temperature", *(f for f in ASSUMED_FACTS if f in job.consultation.winners)}
    return replace(job, facts={fact: value for fact, value in job.facts.items() if fact not in assumed})


def _lightly_loaded(job: RollingJob, bearing: Bearing, load: float) -> Consultation:
    b = BearingTable.of([bearing])
    forces = (0.0, load) if is_thrust(bearing.type) else (load, 0.0)
    steady = job.with_facts(load_factor=1, moment_load=0)
    memory = WorkingMemory(job.rules, 1, job.facts, traced=True)
    memory.update(**bearing_facts(b), **design_facts(steady, b, load_bearings(steady, b, lambda _: forces)))
    memory.run("setup")
    return memory.consultations[0][0]
