"""A first look at each bearing, before its lubricant is chosen: the facts that the setup rules test."""

from math import pi
from typing import Any

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.loads import Loading
from wizard.kinds.rolling.rating.lubricants import given_viscosities, greases
from wizard.mechanics.arrays import Array, ratio
from wizard.mechanics.rolling.grease import grease_speed_limit, relubrication_interval
from wizard.mechanics.rolling.limits import minimum_load, most_preload, skids_by_viscosity
from wizard.mechanics.rolling.speed_corrections import dmn_limit
from wizard.mechanics.rolling.thermal import heat_balance
from wizard.mechanics.rolling.viscosity import reference_viscosity, viscosity_at, viscosity_at_40
from wizard.model.bearing_table import BearingTable


def design_facts(job: RollingJob, b: BearingTable, loads: Loading) -> dict[str, Any]:
    n, ndm = job.n, job.n * b.dm
    P = loads.equivalent(b).P
    turning = [step.equivalent(b).P for step in loads.extremes if job.duty and step.step.n > 0]
    temperature = _design_temperature(job, b, loads)
    computed = job["temperature"] is None
    return {
        "load_ratio": np.max([P, *turning], axis=0) / b.C,
        "static_load_ratio": loads.static.P0 / b.C0,
        "speed_factor": ndm,
        "shaft_loading": loads.Fr / b.d**2,
        "travel_ratio": (job["axial_displacement"] or 0) / b.B,
        "shaft_surface_speed": pi * b.d * n / 60_000,
        "limiting_speed_ratio": n / b.limiting_speed,
        "reference_speed_ratio": n / b.reference_speed,
        "grease_speed_ratio": ratio(n, grease_speed_limit(b, P, loads.Fr, loads.Fa, job.outer_ring_rotates)),
        "grease_dmn_ratio": ndm / dmn_limit(b, "grease"),
        "oil_bath_speed_ratio": ndm / dmn_limit(b, "oil_bath"),
        "circulation_speed_ratio": ndm / dmn_limit(b, "oil_circulation"),
        "mist_speed_ratio": ndm / dmn_limit(b, "oil_mist"),
        "design_temperature": temperature,
        "design_temperature_rise": temperature - job["ambient_temperature"] if computed else np.nan,
        "design_relubrication": relubrication_interval(
            b, P, loads.Fr, loads.Fa, n, temperature, job.vertical, job.outer_ring_rotates
        ).hours,
        "ordinary_grease_skid_ratio": _skid_ratio(b, loads, n, P, temperature),
        "needed_viscosity_40": viscosity_at_40(reference_viscosity(n, b.dm), temperature),
    }


def _skid_ratio(b: BearingTable, loads: Loading, n: float, P: Array, temperature: Array) -> Array:
    ordinary = greases()["general"]
    nu = viscosity_at(float(ordinary["nu40"]), temperature, float(ordinary["nu100"]))
    needed = minimum_load(b, loads.Fr, n, nu, False).required
    return np.where(skids_by_viscosity(b), needed / most_preload(b, P / loads.factor), np.nan)


def _design_temperature(job: RollingJob, b: BearingTable, loads: Loading) -> Array:
    if job["temperature"] is not None:
        return np.full(len(b), job["temperature"])
    nu40, nu100 = given_viscosities(job, b) or (_likely_base_oil(b, job.n), np.nan)
    ambient, cooling = job["ambient_temperature"], job["cooling_factor"]
    return heat_balance(
        b, loads.Fr, loads.Fa, job.n, nu40, "grease", ambient, cooling, nu100=nu100
    ).temperature


def _likely_base_oil(b: BearingTable, n: float) -> Array:
    first = knowledge_toml("lubricants.toml")["first_estimate"]
    wanted = viscosity_at_40(first["kappa"] * reference_viscosity(n, b.dm), first["temperature"])
    return np.clip(wanted, float(greases()["high_speed"]["nu40"]), float(greases()["general"]["nu40"]))
