"""A case with its gaps filled by the rules' assumptions."""

import math
from dataclasses import dataclass

from wizard.inference.consultation import consult
from wizard.inference.loading import rule_base
from wizard.inference.rules import Value
from wizard.kinds.rolling.duty import Duty, duty_of, mean_radial_load, steady_speed
from wizard.kinds.rolling.given_facts import given_facts
from wizard.kinds.rolling.narrowing import narrowed_answers
from wizard.mechanics.rolling.varying import revolutions_in
from wizard.model.cases.rolling import Draft
from wizard.reasoning.job import Job, given_flags


@dataclass(frozen=True)
class RollingJob(Job):
    """The job for one bearing. Under varying duty: the mean loads, and the highest speed and temperature."""

    case: Draft
    duty: Duty | None

    @property
    def Fr(self) -> float:
        """Radial load with the load factor."""
        return (self["radial_load"] or 0.0) * (self["load_factor"] or 1.0)

    @property
    def Fa(self) -> float:
        """Axial load with the load factor."""
        return (self["axial_load"] or 0.0) * (self["load_factor"] or 1.0)

    @property
    def n(self) -> float:
        return self["speed"] or 0.0

    @property
    def mean_speed(self) -> float:
        return self.duty.mean_speed if self.duty else self.n

    @property
    def vertical(self) -> bool:
        return self["shaft_orientation"] == "vertical"

    @property
    def outer_ring_rotates(self) -> bool:
        return self["rotating"] == "outer_ring"


def prepare(case: Draft, *, named: bool = False) -> RollingJob:
    """Run the case stage. `named` is for a check, where a [bearing] table describes and does not narrow."""
    rules, duty = rule_base(), duty_of(case)
    given = {key: value for key in rules.facts if (value := getattr(case, key, None)) is not None}
    given |= narrowed_answers(case) if not named else {}
    if duty and duty.reverses:
        given.setdefault("axial_direction", "both")
    consultation = consult(rules.stages["case"], given | _steady_equivalents(case, duty))
    job = RollingJob(case, rules, consultation.facts, consultation, duty)
    facts = _computed_facts(job) | given_flags(case, rules) | given_facts(case, duty)
    return job.with_facts(**facts, named=named)


def _steady_equivalents(case: Draft, duty: Duty | None) -> dict[str, Value]:
    """The case keys that follow from varying loads, an oscillation, or a life that is not given in hours."""
    found = {"speed": steady_speed(case), "radial_load": mean_radial_load(case)}
    mean_speed = found["speed"]
    if duty:
        design, mean_speed = duty.design, duty.mean_speed
        found = {"speed": design.n, "radial_load": design.Fr, "axial_load": design.Fa}
        found |= {"temperature": design.temperature, "kappa": design.kappa}
    for key in ("radial_load", "axial_load"):
        # A load that comes only as a peak must still rule out the types that cannot take it.
        if (peak := getattr(case, f"peak_{key}")) and not (found.get(key) or getattr(case, key)):
            found[key] = 0.01 * peak
    if case.rotating_load:
        found["rotating_share"] = case.rotating_load / (case.rotating_load + (case.radial_load or 0))
    revolutions = case.required_revolutions
    if case.required_distance and case.wheel_diameter:
        revolutions = revolutions_in(case.required_distance, case.wheel_diameter)
    if revolutions and mean_speed:
        found["required_life"] = revolutions / (60 * mean_speed)
    if case.required_cycles and case.oscillation_rate:
        found["required_life"] = case.required_cycles / (60 * case.oscillation_rate)
    return {key: value for key, value in found.items() if value is not None and not math.isnan(value)}


def _computed_facts(job: RollingJob) -> dict[str, Value]:
    """The facts of knowledge/facts/case.toml. One that the case cannot tell yet stays unknown."""
    case, duty = job.case, job.duty
    smallest, largest = job["bore"] or case.min_bore, job["bore"] or case.max_bore
    temperatures = (job["ambient_temperature"], job["temperature"], duty.coolest if duty else math.inf)
    facts: dict[str, Value] = {
        "lubricant_given": bool(case.viscosity or case.viscosity_40 or job["kappa"]),
        "coldest": min(temperature for temperature in temperatures if temperature is not None),
    }
    if None not in (case.temperature, case.ambient_temperature):
        facts["temperature_over_ambient"] = job["temperature"] - job["ambient_temperature"]
    if duty:
        facts["duty_total"] = duty.total_share
    if load := math.hypot(job.Fr, job.Fa):
        facts["resultant_load"] = load
        facts["axial_ratio"] = job.Fa / job.Fr if job.Fr else math.inf
        if largest:
            facts["load_intensity"] = load / largest**2
    if smallest:
        facts["smallest_bore"] = smallest
        if job["speed"] is not None:
            facts["bore_speed"] = smallest * job.n
        if case.max_outside_diameter:
            facts["section_ratio"] = case.max_outside_diameter / smallest
    return facts
