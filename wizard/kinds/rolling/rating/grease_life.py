"""How long each bearing's grease will last."""

from dataclasses import dataclass
from math import log2

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.kinds.rolling.rating.heat import Running
from wizard.kinds.rolling.rating.loads import Loading
from wizard.mechanics.arrays import Array
from wizard.mechanics.rolling.grease import Relubrication, grease_life, relubrication_interval
from wizard.model.bearing_table import BearingTable


@dataclass(frozen=True)
class GreaseEndurance:
    relubrication: Relubrication
    without_thrust: Relubrication  # at the same P, to show what the axial load costs
    interval: Array  # NaN unless open and greased
    life: Array  # of a filling that is never renewed; NaN where it is renewed


def endure_grease(
    job: RollingJob, b: BearingTable, loads: Loading, running: Running, P: Array, memory: WorkingMemory
) -> GreaseEndurance:
    """The regreasing interval of each open bearing, and the life of each filling that is never renewed."""
    temperature = _chart_temperature(job, running)
    attitude = {"vertical": job.vertical, "outer_ring_rotates": job.outer_ring_rotates}
    chart = relubrication_interval(b, P, loads.Fr, loads.Fa, job.n, temperature, **attitude)
    radial = chart
    if np.any(loads.Fa):
        radial = relubrication_interval(b, P, loads.Fr, 0, job.n, temperature, **attitude)
    memory.update(thrust_grease_factor=chart.bf / radial.bf)
    interval = chart.hours * memory["dirt_factor"] * memory["vibration_factor"] * memory["cage_factor"]
    lasts = grease_life(b, P, job.n, temperature, **attitude) * memory["vibration_factor"]
    greased, capped = ~running.lubricant.oil, memory["capped"]
    never_renewed = greased & (capped | (job["maintenance"] == "none"))
    return GreaseEndurance(
        chart,
        radial,
        np.where(greased & ~capped, interval, np.nan),
        np.where(never_renewed, lasts, np.nan),
    )


def _chart_temperature(job: RollingJob, running: Running) -> Array:
    """The temperature at which ordinary grease, by SKF's rule, ages as fast as this grease does."""
    skf = knowledge_toml("factors/grease.toml")["adjustments"]
    actual = running.temperature
    # A grease made for heat gains nothing where ordinary grease is not hot.
    temperature = np.minimum(actual, np.maximum(actual - running.lubricant.heat_credit, skf["temperature"]))
    if job["grease_ageing"] != "ntn":
        return temperature
    ntn = knowledge_toml("lubricants.toml")["ageing"]["ntn"]
    halvings = log2(ntn["divisor"]) * np.maximum(temperature - ntn["from"], 0) / ntn["per_kelvin"]
    return skf["temperature"] + skf["halving_rise"] * halvings
