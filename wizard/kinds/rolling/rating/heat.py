"""How each bearing runs with its lubricant: temperature, oil film and friction."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.loads import Loading
from wizard.kinds.rolling.rating.lubricants import Lubricant, choose_lubricant, property_of, running_viscosity
from wizard.mechanics.arrays import Array, Flags, filled
from wizard.mechanics.rolling.friction import Friction, friction, shaft_seal_moment
from wizard.mechanics.rolling.thermal import HeatBalance, heat_balance, thermal_speed
from wizard.mechanics.rolling.viscosity import reference_viscosity
from wizard.model.bearing_table import BearingTable


@dataclass(frozen=True)
class Running:
    lubricant: Lubricant
    temperature: Array
    settles: Flags
    balance: HeatBalance | None  # None where the temperature was given
    oil_cooled: Flags
    nu: Array
    nu1: Array
    kappa: Array
    friction: Friction
    housing_seal_moment: Array  # an estimate, counted in the ranking only
    thermal_limit: float  # the temperature that the thermal speed leads to
    _solve_thermal_speed: Callable[[], Array]

    @cached_property
    def thermal_speed(self) -> Array:
        """The permissible thermal speed, or NaN. It waits to be asked for, as few bearings need it."""
        return self._solve_thermal_speed()


def run_bearings(job: RollingJob, b: BearingTable, loads: Loading, memory: WorkingMemory) -> Running:
    """Choose each bearing's lubricant, then find its temperature, film and friction."""
    held = memory["held_temperature"]
    temperature = np.fmin(memory["design_temperature"], held)
    graded_at = np.fmin(filled(memory["oil_grade_temperature"], temperature), held)
    lubricant = choose_lubricant(job, b, memory, graded_at)
    balance, settles, cooled = None, np.ones(len(b), dtype=bool), np.zeros(len(b), dtype=bool)
    Fr, Fa, nu40, method = loads.Fr, loads.Fa, lubricant.nu40, lubricant.method
    shared = {"cooling": job["cooling_factor"], "oil_level": lubricant.oil_level, "nu100": lubricant.nu100}
    if job["temperature"] is None:
        balance = heat_balance(b, Fr, Fa, job.n, nu40, method, job["ambient_temperature"], **shared)
        cooled = balance.temperature > held
        temperature, settles = np.fmin(balance.temperature, held), balance.settles | cooled
    nu, nu1 = running_viscosity(lubricant, temperature), reference_viscosity(job.n, b.dm)
    rubs = property_of(memory.coded("external_seal"), knowledge_toml("seals.toml")["external"], "rubs", 0)
    reference = knowledge_toml("factors/thermal.toml")["reference"]
    ambient = reference["ambient"] if job["ambient_temperature"] is None else job["ambient_temperature"]
    limit = ambient + reference["temperature"] - reference["ambient"]

    def solve_thermal_speed() -> Array:
        # Makers give no reference speed where seals, and not the contacts, make the heat.
        speed = thermal_speed(b, Fr, Fa, nu40, method, limit, ambient, **shared)
        return np.where(np.isnan(b.reference_speed), np.nan, speed)

    return Running(
        lubricant=lubricant,
        temperature=temperature,
        settles=settles,
        balance=balance,
        oil_cooled=cooled,
        nu=nu,
        nu1=nu1,
        kappa=filled(np.full(len(b), job["kappa"] or np.nan), nu / nu1),
        friction=friction(b, Fr, Fa, job.n, nu, method, lubricant.oil_level, lubricant.ep),
        housing_seal_moment=np.where(rubs > 0, shaft_seal_moment(b), 0.0),
        thermal_limit=limit,
        _solve_thermal_speed=solve_thermal_speed,
    )
