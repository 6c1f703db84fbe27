"""How long each bearing will last."""

from dataclasses import dataclass
from math import isnan

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.heat import Running
from wizard.kinds.rolling.rating.loads import Loading, StepLoads
from wizard.kinds.rolling.rating.lubricants import running_viscosity
from wizard.mechanics.arrays import Array, filled, ratio
from wizard.mechanics.rolling import life
from wizard.mechanics.rolling.contamination import (
    contamination_factor,
    level_for_iso4406,
    table_contamination_factor,
)
from wizard.mechanics.rolling.limits import required_static_safety
from wizard.mechanics.rolling.loads import EquivalentLoad
from wizard.mechanics.rolling.viscosity import reference_viscosity
from wizard.model.bearing_table import BearingTable


@dataclass(frozen=True)
class StepLife:
    """As if the bearing ran at this step alone."""

    loads: StepLoads
    load: EquivalentLoad
    kappa: Array
    eC: Array
    modification: life.LifeModification
    L10h: Array


@dataclass(frozen=True)
class Endurance:
    steps: list[StepLife]
    P: Array  # the mean, by revolutions
    C: Array  # less what heat takes from it
    p: Array
    L10: Array
    L10h: Array
    a1: float
    eC: Array  # at the design point
    a_iso: Array  # of the whole cycle
    Lnmh: Array
    basis: str
    counted_factor: Array  # the part of a_ISO that the life basis counts
    life: Array
    required_C: Array  # NaN where life does not size the bearing
    s0: Array
    required_s0: Array


def endure(
    job: RollingJob, b: BearingTable, loads: Loading, running: Running, memory: WorkingMemory
) -> Endurance:
    """Each bearing's life over the duty, the rating that it would need, and its static safety."""
    derating = filled(memory["rating_factor"], 1.0)
    C, p, n = derating * b.C, life.life_exponent(b), job.mean_speed
    steps = [_step_life(job, b, step, C, running, memory) for step in loads.steps]
    P, a_iso = steps[0].load.P, steps[0].modification.a_iso
    if job.duty:
        shares = [step.loads.step.share for step in steps]
        turns = [share * step.loads.step.n for share, step in zip(shares, steps, strict=True)]
        P = life.mean_load([step.load.P for step in steps], turns if n else shares, p)
        basic = life.combined_life(shares, [step.L10h for step in steps])
        modified = life.combined_life(shares, [step.modification.a_iso * step.L10h for step in steps])
        a_iso = np.divide(modified, basic, out=np.ones(len(b)), where=np.isfinite(basic) & (basic > 0))
    L10 = life.basic_life(C, P, p)
    L10h = life.hours(L10, n)
    a1 = life.reliability_factor(job["reliability"], job["reliability_table"] or "2007")
    basis = job["life_basis"] if job["sizing"] == "life" else "basic"
    counted = {"basic": np.ones(len(b)), "modified": a_iso, "lower": np.minimum(a_iso, 1)}[basis]
    needed_hours = np.nan if job["sizing"] == "static" else job["required_life"]
    guide_s0 = required_static_safety(b, job.n > 0, job["operation"], job["quiet_running"])
    return Endurance(
        steps=steps,
        P=P,
        C=C,
        p=p,
        L10=L10,
        L10h=L10h,
        a1=a1,
        eC=_contamination(job, b, running, running.kappa, memory) if job.duty else steps[0].eC,
        a_iso=a_iso,
        Lnmh=a1 * a_iso * L10h,
        basis=basis,
        counted_factor=counted,
        life=a1 * counted * L10h,
        required_C=life.required_rating(P, n, needed_hours / (a1 * counted), p) / derating,
        s0=ratio(b.C0, loads.static.P0),
        required_s0=np.full(len(b), job.case.static_safety) if job.case.static_safety else guide_s0,
    )


def thrust_facts(endurance: Endurance) -> dict[str, Array]:
    """Fa/Fr against e, in the turning step where it is highest."""
    steps = [step for step in endurance.steps if step.loads.step.n > 0] or endurance.steps
    shares = np.array([ratio(step.loads.Fa, step.loads.Fr) for step in steps])
    worst = shares.argmax(axis=0), np.arange(shares.shape[1])
    e = np.array([step.load.e for step in steps])[worst]
    return {"axial_to_radial": shares[worst], "e": e, "thrust_over_e": ratio(shares[worst], e)}


def _step_life(
    job: RollingJob, b: BearingTable, loads: StepLoads, C: Array, running: Running, memory: WorkingMemory
) -> StepLife:
    """The life at one step. With no temperature of its own, a step runs as hot as the design point."""
    step, load = loads.step, loads.equivalent(b, memory["clearance_row"])
    temperature, kappa = running.temperature, running.kappa
    if job.duty:
        temperature = temperature if isnan(step.temperature) else np.full(len(b), step.temperature)
        kappa = running_viscosity(running.lubricant, temperature) / reference_viscosity(step.n, b.dm)
        kappa = kappa if isnan(step.kappa) else np.full(len(b), step.kappa)
    eC = _contamination(job, b, running, kappa, memory)
    cool_enough = temperature < knowledge_toml("lubricants.toml")["ageing"]["ep_credit_below"]
    modification = life.life_modification(b, load.P, kappa, eC, running.lubricant.ep & cool_enough)
    L10h = life.hours(life.basic_life(C, load.P, life.life_exponent(b)), step.n)
    return StepLife(loads, load, kappa, eC, modification, L10h)


def _contamination(
    job: RollingJob, b: BearingTable, running: Running, kappa: Array, memory: WorkingMemory
) -> Array:
    case = job.case
    if case.contamination_factor is not None:
        return np.full(len(b), case.contamination_factor)
    from_table = table_contamination_factor(memory["cleanliness"], b.dm)
    if not case.oil_cleanliness:
        return from_table
    filtered, unfiltered = (level_for_iso4406(case.oil_cleanliness, in_line) for in_line in (True, False))
    level = np.where(memory["oil_filter"] == "in_line", filtered, unfiltered)
    return np.where(running.lubricant.oil, contamination_factor(level, kappa, b.dm), from_table)
