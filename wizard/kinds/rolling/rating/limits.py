"""The checks that a bearing must pass, for all bearings at once."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.grease_life import GreaseEndurance
from wizard.kinds.rolling.rating.heat import Running
from wizard.kinds.rolling.rating.life import Endurance
from wizard.kinds.rolling.rating.loads import Loading
from wizard.kinds.rolling.rating.lubricants import property_of
from wizard.kinds.rolling.rating.seats import shaft_under_sleeve
from wizard.mechanics.arrays import Array, Flags, Values, filled, ratio
from wizard.mechanics.rolling import limits
from wizard.mechanics.rolling.grease import grease_speed_limit
from wizard.mechanics.rolling.loads import load_factors
from wizard.mechanics.rolling.speed_corrections import dmn_limit, speed_correction
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Draft
from wizard.reasoning.checks import exceeds, wording_of

BORE_MATCH = 0.011  # mm; so that 1.378 in is a 35 mm bore


@dataclass(frozen=True)
class Limit:
    """`least` must not pass `most`. A NaN on either side means that the check does not apply.

    Its wording, and whether a miss rules the bearing out, are in knowledge/checks.toml.
    """

    name: str
    least: Values  # the demand
    most: Values  # the capacity

    @property
    def missed(self) -> Flags:
        return exceeds(self.least, self.most)

    @property
    def binding(self) -> bool:
        return wording_of(self.name).get("binding", True)

    def utilisation(self) -> Array:
        return ratio(self.least, self.most)


def space_limits(case: Draft, b: BearingTable) -> list[Limit]:
    found = [
        Limit("bore", np.abs(b.d - case.bore), BORE_MATCH) if case.bore else None,
        Limit("min_bore", case.min_bore, b.d) if case.min_bore else None,
        Limit("max_bore", b.d, case.max_bore) if case.max_bore else None,
        Limit("outside_diameter", b.D, case.max_outside_diameter) if case.max_outside_diameter else None,
        Limit("width", b.B, case.max_width) if case.max_width else None,
    ]
    return [limit for limit in found if limit]


def job_limits(
    job: RollingJob,
    b: BearingTable,
    loads: Loading,
    running: Running,
    endurance: Endurance,
    grease: GreaseEndurance,
    memory: WorkingMemory,
) -> dict[str, Limit]:
    found = [
        *(limit for limit in space_limits(job.case, b) if not _on_its_sleeve(limit, job, b)),
        Limit("life", np.nan if job["sizing"] == "static" else job["required_life"], endurance.life),
        *_life_with_partner(job, b, loads, endurance, memory),
        Limit("static_safety", endurance.required_s0, endurance.s0),
        *_load_limits(job, b, loads, running, endurance),
        *_speed_limits(job, b, loads, running, endurance, memory),
        Limit(
            "misalignment",
            job["misalignment"],
            filled(memory["misalignment_allowance"], limits.permissible_misalignment(b, loads.static.P0)),
        ),
        *_temperature_limits(job, running, memory),
        Limit("grease_life", job["required_life"] or np.nan, grease.life),
    ]
    return {limit.name: limit for limit in found}


def _on_its_sleeve(limit: Limit, job: RollingJob, b: BearingTable) -> bool:
    """Whether the bore given is the shaft's under the adapter sleeve of a named bearing."""
    if not (job["named"] and limit.name == "bore" and b.tapered_bore.all()):
        return False
    return bool(np.all(np.abs(shaft_under_sleeve(b.d) - job["bore"]) <= BORE_MATCH))


def _life_with_partner(
    job: RollingJob, b: BearingTable, loads: Loading, endurance: Endurance, memory: WorkingMemory
) -> Iterator[Limit]:
    """A lone single row bearing, if the one adjusted against it is alike and equally loaded."""
    lone = memory["needs_partner"] == "yes"
    if job["sizing"] == "life" and job.Fr and not loads.includes_partner and lone.any():
        induced = memory["induced_thrust_factor"] * ratio(loads.Fr, np.where(lone, load_factors(b).Y, 1))
        with_partner = replace(loads, Fa=loads.Fa + np.where(lone, induced, 0)).equivalent(b).P
        life = endurance.life * ratio(loads.equivalent(b).P, with_partner) ** endurance.p
        yield Limit("life_with_partner", job["required_life"], np.where(lone, life, np.nan))


def _load_limits(
    job: RollingJob, b: BearingTable, loads: Loading, running: Running, endurance: Endurance
) -> Iterator[Limit]:
    oil = running.lubricant.oil
    if loads.Fa.any():
        heaviest = [*loads.peaks, *loads.extremes]
        axial = [(s.Fa, limits.permissible_axial_load(b, s.Fr, s.step.n, oil)) for s in heaviest]
        yield _worst("axial_load", axial)
    if loads.Fr.any():
        yield _worst("radial_load", [(s.Fr, limits.permissible_radial_load(b, s.Fa)) for s in loads.extremes])
    if job["sizing"] == "life":
        lightest = []
        for step in (step for step in endurance.steps if step.loads.step.n > 0):
            minimum = limits.minimum_load(b, step.loads.Fr, step.loads.step.n, running.nu, oil)
            # The load factor allows for peaks, and must not help a bearing to its minimum load.
            present = np.where(minimum.axial, step.loads.Fa, step.load.P) / loads.factor
            if job.case.min_radial_load is not None and not job.Fa:
                present = np.minimum(present, job.case.min_radial_load)
            lightest.append((minimum.required, present))
        if lightest:
            yield from _skid_limits(b, _worst("minimum_load", lightest), running)


def _skid_limits(b: BearingTable, minimum: Limit, running: Running) -> Iterator[Limit]:
    """Where a stiff lubricant asks for a load that nobody could provide, the viscosity must change."""
    too_stiff = limits.skids_by_viscosity(b) & (minimum.least > limits.most_preload(b, minimum.most))
    yield replace(minimum, least=np.where(too_stiff, np.nan, minimum.least))
    if too_stiff.any():
        highest = running.nu * ratio(minimum.most, minimum.least) ** 1.5
        yield Limit("skid_viscosity", np.where(too_stiff, running.nu, np.nan), highest)


def _worst(name: str, steps: list[tuple[Array, Array]]) -> Limit:
    """Of each step's demand and capacity, the pair that comes nearest to failing."""
    least, most = np.array(steps).swapaxes(0, 1)
    worst = ratio(least, most).argmax(axis=0), np.arange(least.shape[1])
    return Limit(name, least[worst], _finite(most[worst]))


def _speed_limits(
    job: RollingJob,
    b: BearingTable,
    loads: Loading,
    running: Running,
    endurance: Endurance,
    memory: WorkingMemory,
) -> Iterator[Limit]:
    lubricant, P = running.lubricant, endurance.P
    yield Limit("speed", job.n, b.limiting_speed)
    if job["sizing"] != "life":
        return
    # A capped bearing's limiting speed already allows for its grease.
    ordinary = ~(lubricant.oil | lubricant.fast | memory["capped"])
    by_grease = np.where(
        ordinary, grease_speed_limit(b, P, loads.Fr, loads.Fa, job.outer_ring_rotates), np.inf
    )
    yield Limit(
        "lubricant_speed", job.n, _finite(np.minimum(dmn_limit(b, lubricant.method) / b.dm, by_grease))
    )
    correction = speed_correction(b, P, loads.Fr, loads.Fa).factor
    yield Limit("corrected_speed", job.n, np.where(correction < 1, correction * b.limiting_speed, np.nan))
    # A heat balance answers the same question more closely.
    if job["temperature"] is not None:
        yield Limit(
            "thermal_speed", job.n, np.where(np.isnan(memory["oil_rise"]), running.thermal_speed, np.nan)
        )


def _temperature_limits(job: RollingJob, running: Running, memory: WorkingMemory) -> Iterator[Limit]:
    seals, lubricant = knowledge_toml("seals.toml"), running.lubricant
    rubber, external = memory.coded("rubber"), memory.coded("external_seal")
    hottest = np.minimum(
        property_of(rubber, seals["rubber"], "hottest", np.inf),
        property_of(external, seals["external"], "hottest", np.inf),
    )
    yield Limit("temperature", np.where(running.settles, running.temperature, np.inf), lubricant.hottest)
    yield Limit("seal_temperature", running.temperature, _finite(hottest))
    if job["coldest"] < 0:
        coldest = np.maximum(lubricant.coldest, property_of(rubber, seals["rubber"], "coldest", -np.inf))
        yield Limit("cold_start", coldest, job["coldest"])


def _finite(values: Array) -> Array:
    return np.where(np.isinf(values), np.nan, values)
