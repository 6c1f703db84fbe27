"""Score each kind of bearing by its marks and the user's needs, and let the rules add or rule out."""

import math
from dataclasses import dataclass
from typing import Any

from wizard.basics.resources import knowledge_toml
from wizard.inference.consultation import Consultation, consult
from wizard.inference.rules import Rule
from wizard.model.cases.which import Draft
from wizard.reasoning.job import Job, prepare_job

_ALIKE = 3  # the mark of a rolling bearing


def knowledge() -> dict[str, Any]:
    return knowledge_toml("which/kinds.toml")


@dataclass(frozen=True)
class Standing:
    kind: str
    points: dict[str, float]  # by criterion, against a rolling bearing
    consultation: Consultation

    @property
    def entry(self) -> dict[str, Any]:
        return knowledge()["kinds"][self.kind]

    @property
    def refusals(self) -> list[Rule]:
        return [rule for rule in self.consultation.fired if rule.level == "reject"]

    @property
    def score(self) -> float:
        return sum(self.points.values()) - sum(rule.points for rule in self.consultation.fired)


def prepare(draft: Draft) -> Job:
    return prepare_job(draft, computed=_computed_facts)


def _computed_facts(job: Job) -> dict[str, Any]:
    radial, axial, bore, speed = job["radial_load"] or 0, job["axial_load"] or 0, job["bore"], job["speed"]
    facts: dict[str, Any] = {"thrust": axial > radial}
    if bore and (radial or axial):
        facts["pressure"] = math.hypot(radial, axial) / bore**2
    if bore and speed is not None:
        facts |= {"bore_speed": bore * speed, "surface_speed": math.pi * bore * speed / 60_000}
        if "pressure" in facts:
            facts["pv"] = facts["pressure"] * facts["surface_speed"]
    return facts


def compare(job: Job, *, rolling_fits: bool) -> list[Standing]:
    """Rank the kinds of bearing: best first, and those ruled out last. A tie keeps the table's order."""
    table = knowledge()
    facts = consult(job.rules.stages["types"], {**job.facts, "rolling_fits": rolling_fits}).facts
    weights = {name: table["weights"][job[f"need_{name}"]] for name in table["criteria"]}
    standings = []
    for kind, entry in table["kinds"].items():
        marks = zip(weights, entry["marks"], strict=True)
        points = {name: weights[name] * (mark - _ALIKE) for name, mark in marks}
        review = consult(job.rules.stages["review"], facts | {"candidate": kind})
        standings.append(Standing(kind, points, review))
    return sorted(standings, key=lambda standing: (bool(standing.refusals), -standing.score))
