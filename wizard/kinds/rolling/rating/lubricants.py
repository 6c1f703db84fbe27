"""Turn the rules' choice of lubricant into figures."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.inference.memory import Coded, WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.mechanics.arrays import Array, Flags, Values, filled
from wizard.mechanics.rolling.viscosity import ISO_GRADES, reference_viscosity, viscosity_at, viscosity_at_40
from wizard.model.bearing_table import BearingTable


@dataclass(frozen=True)
class Lubricant:
    method: NDArray[Any]
    oil: Flags
    nu40: Array  # where the running viscosity is given, this and nu100 both equal it
    nu100: Array  # NaN for an oil of viscosity index 95
    ep: Flags
    fast: Flags
    coldest: Array
    hottest: Array
    heat_credit: Array
    oil_level: Array


@cache
def greases() -> dict[str, dict[str, Any]]:
    """Each kind of grease, with the figures of the product that it is modelled on."""
    products = {row["product"]: row for row in knowledge_csv("greases.csv")}
    return {name: products[k["like"]] | k for name, k in knowledge_toml("lubricants.toml")["grease"].items()}


def property_of(words: Coded, table: Mapping[str, Mapping[str, Any]], name: str, default: float) -> Array:
    """A figure from a knowledge table, for a column of its keys."""
    return np.array([float(table.get(word, {}).get(name, default)) for word in words.values]).take(
        words.codes
    )


def given_viscosities(job: RollingJob, bearings: BearingTable) -> tuple[Values, Values] | None:
    """The user's lubricant at 40 and 100 °C. A running viscosity, or κ, holds at any temperature."""
    case = job.case
    if case.viscosity_40:
        return case.viscosity_40, np.nan
    if job["kappa"]:
        running = job["kappa"] * reference_viscosity(job.n, bearings.dm)
        return running, running
    return (case.viscosity, case.viscosity) if case.viscosity else None


def grade_reaching(nu: Values, temperature: Values) -> Array:
    """The thinnest ISO VG that has this viscosity at this temperature, or else the thickest."""
    grades = np.array(ISO_GRADES, dtype=float)
    return grades[np.minimum(np.searchsorted(grades, viscosity_at_40(nu, temperature)), len(grades) - 1)]


def oil_level(job: RollingJob, bearings: BearingTable, memory: WorkingMemory) -> Array:
    if job.case.oil_level is not None:
        return np.full(len(bearings), job.case.oil_level)
    return np.nan_to_num(memory["bath_depth"] * bearings.element_diameter)


def choose_lubricant(
    job: RollingJob, bearings: BearingTable, memory: WorkingMemory, temperature: Array
) -> Lubricant:
    """Each bearing's lubricant in figures: the user's, or the rules'. An oil is graded at `temperature`."""
    method, grease, base = memory["lubrication"], memory.coded("grease"), memory.coded("oil_base")
    oil, oils = method != "grease", knowledge_toml("lubricants.toml")["oil"]

    def of_grease(name: str, default: float = np.nan) -> Array:
        return property_of(grease, greases(), name, default)

    nu40, nu100, ep = of_grease("nu40"), of_grease("nu100"), of_grease("ep", 0) > 0
    if oil.any():
        wanted = np.fmax(
            memory["target_kappa"] * reference_viscosity(job.n, bearings.dm), memory["least_viscosity"]
        )
        nu40[oil] = np.fmin(grade_reaching(wanted[oil], temperature[oil]), memory["thickest_grade"][oil])
        ep |= memory["oil_additives"] == "ep"
    if given := given_viscosities(job, bearings):
        # Nothing is known of the additives in the user's own lubricant.
        nu40[:], nu100[:], ep[:] = *given, False
    if job.case.ep_additives is not None:
        ep[:] = job.case.ep_additives
    return Lubricant(
        method=method,
        oil=oil,
        nu40=nu40,
        nu100=nu100,
        ep=ep,
        fast=of_grease("fast", 0) > 0,
        coldest=filled(of_grease("coldest"), property_of(base, oils, "coldest", -np.inf)),
        hottest=filled(of_grease("hottest"), property_of(base, oils, "hottest", np.inf)),
        heat_credit=of_grease("heat_credit", 0),
        oil_level=oil_level(job, bearings, memory),
    )


def running_viscosity(lubricant: Lubricant, temperature: Array) -> Array:
    """The viscosity in mm²/s at the running temperature, unless the user gave it."""
    fixed = lubricant.nu40 == lubricant.nu100
    return np.where(fixed, lubricant.nu40, viscosity_at(lubricant.nu40, temperature, lubricant.nu100))
