"""Put the job on a table of bearings: rules and formulas in turn, from the loads to the checks."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.bearing_facts import bearing_facts
from wizard.kinds.rolling.rating.design_point import design_facts
from wizard.kinds.rolling.rating.grease_life import GreaseEndurance, endure_grease
from wizard.kinds.rolling.rating.heat import Running, run_bearings
from wizard.kinds.rolling.rating.life import Endurance, endure, thrust_facts
from wizard.kinds.rolling.rating.limits import Limit, job_limits
from wizard.kinds.rolling.rating.loads import Forces, Loading, load_bearings
from wizard.kinds.rolling.rating.row_marks import marked_facts
from wizard.kinds.rolling.rating.seats import Seats, operating_clearance, seat_bearings
from wizard.kinds.rolling.type_screen import TypeScreen
from wizard.mechanics.arrays import Array, Flags, Values, ratio
from wizard.model.bearing_table import BearingTable

_LISTED = ("C", "C0", "Cu", "limiting_speed", "reference_speed", "price", "stock")  # facts as catalogued


@dataclass(frozen=True)
class Assessment:
    """All that the rules and formulas found of each bearing in a table, on one job."""

    job: RollingJob
    types: TypeScreen
    bearings: BearingTable
    memory: WorkingMemory
    loads: Loading
    running: Running
    seats: Seats
    endurance: Endurance
    grease: GreaseEndurance
    limits: dict[str, Limit]
    forces: Forces | None

    @cached_property
    def passed(self) -> Flags:
        failed = self.types.rejects(self.bearings)
        for limit in self.limits.values():
            if limit.binding:
                failed = failed | limit.missed
        for rule, rows in self.memory.notes:
            if rule.level == "reject":
                failed = failed | rows
        return ~failed

    @cached_property
    def penalty(self) -> Array:
        points = self.types.points(self.bearings)
        for rule, rows in self.memory.notes:
            if rule.points:
                points = np.where(rows, points + rule.points, points)
        return points


def assess(
    job: RollingJob, types: TypeScreen, b: BearingTable, *, traced: bool, forces: Forces | None = None
) -> Assessment:
    """A bearing's figures do not depend on the other rows, nor on whether the run is traced."""
    memory = WorkingMemory(job.rules, len(b), job.facts, traced=traced)
    memory.update(**marked_facts(job, b))
    loads = load_bearings(job, b, forces)
    memory.update(**bearing_facts(b), **design_facts(job, b, loads), **{n: getattr(b, n) for n in _LISTED})
    memory.run("setup")

    running = run_bearings(job, b, loads, memory)
    memory.update(**_running_facts(running))
    seats = seat_bearings(job, b, memory)
    memory.run("running")

    operating_clearance(job, b, memory, seats)
    endurance = endure(job, b, loads, running, memory)
    grease = endure_grease(job, b, loads, running, endurance.P, memory)
    limits = job_limits(job, b, loads, running, endurance, grease, memory)
    memory.update(**_life_facts(loads, endurance, grease), **thrust_facts(endurance), **_margins(limits))
    memory.run("review")
    return Assessment(job, types, b, memory, loads, running, seats, endurance, grease, limits, forces)


def _running_facts(running: Running) -> dict[str, Array | Flags]:
    lubricant, friction = running.lubricant, running.friction
    return {
        "running_temperature": running.temperature,
        "running_viscosity": running.nu,
        "viscosity_ratio": running.kappa,
        "lubricant_viscosity_40": np.where(lubricant.nu40 == lubricant.nu100, np.nan, lubricant.nu40),
        "has_ep_additives": lubricant.ep,
        "friction_moment": friction.total,
        "starting_torque": friction.starting,
        "friction_power": friction.power_W,
    }


def _life_facts(loads: Loading, endurance: Endurance, grease: GreaseEndurance) -> dict[str, Array]:
    return {name: getattr(endurance, name) for name in ("P", "eC", "life", "s0", "required_s0")} | {
        "Fr": loads.Fr,
        "Fa": loads.Fa,
        "P0": loads.static.P0,
        "dynamic_load_ratio": endurance.P / endurance.C,
        "life_revolutions": endurance.L10,
        "basic_life": endurance.L10h,
        "life_factor": endurance.a_iso,
        "modified_life": endurance.Lnmh,
        "filling_life": grease.life,
        "relubrication_interval": grease.interval,
    }


def _margins(limits: dict[str, Limit]) -> dict[str, Values]:
    """How near each limit is. Where a limit does not apply, its fact stays unknown."""

    def used(name: str) -> Values:
        return limits[name].utilisation() if name in limits else np.nan

    return {
        "life_ratio": ratio(1, used("life")),
        "minimum_load_ratio": ratio(1, used("minimum_load")),
        "grease_life_ratio": ratio(1, used("grease_life")),
        "partnered_life_ratio": ratio(1, used("life_with_partner")),
        "thermal_speed_ratio": used("thermal_speed"),
        "misalignment_ratio": used("misalignment"),
        "viscosity_skid_ratio": used("skid_viscosity"),
    }
