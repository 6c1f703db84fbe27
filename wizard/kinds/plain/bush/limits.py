"""Hold a bush against its material's limits on pressure, speed, pV and temperature."""

import math
from dataclasses import dataclass
from typing import Any

from wizard.basics.numerals import figure
from wizard.kinds.plain.common import constants, table_rows
from wizard.model.cases.labels import answer_text
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job
from wizard.reasoning.sheet import GIVEN, textbook

OWN = "own"  # a material that the case describes by its limits
TABLE = textbook("table 5.22")
_COLUMNS = {
    "max_pressure": "pressure",
    "max_sliding_speed": "speed",
    "max_pv": "pv",
    "max_temperature": "hottest",
}


@dataclass(frozen=True)
class Bush:
    material: str
    bore: float  # mm
    length: float  # mm

    @property
    def name(self) -> str:
        return "Your material" if self.material == OWN else answer_text("material", self.material, "bush")


@dataclass(frozen=True)
class Duty:
    load: float  # N, with the load factor
    pressure: float  # MPa
    speed: float  # m/s; the mean, in an oscillation

    @property
    def pv(self) -> float:
        return self.pressure * self.speed


def revolutions(job: Job) -> float:
    """The mean speed in r/min. One cycle of an oscillation sweeps its amplitude four times."""
    if job["oscillation_amplitude"]:
        return 4 * job["oscillation_amplitude"] / 360 * job["oscillation_rate"]
    return job["speed"]


def duty_of(job: Job, bush: Bush) -> Duty:
    load = job["radial_load"] * job["load_factor"]
    return Duty(load, load / (bush.bore * bush.length), math.pi * bush.bore * revolutions(job) / 6e4)


def limits_of(job: Job, material: str) -> dict[str, Any]:
    own = {_COLUMNS[key]: value for key, value in job.case.own_limits.items()}
    return table_rows("bush_materials").get(material, {}) | own


def shares_used(job: Job, bush: Bush) -> dict[str, float]:
    """The share used of each limit; that of the temperature is counted from room temperature."""
    duty, limits = duty_of(job, bush), limits_of(job, bush.material)
    room = constants("bush")["room_temperature"]
    return {
        "p": duty.pressure / limits["pressure"],
        "V": duty.speed / limits["speed"],
        "pV": duty.pv / limits["pv"],
        "temperature": max(job["temperature"] - room, 0) / max(limits["hottest"] - room, 1),
    }


def judge(sheet: DesignSheet, bush: Bush) -> Duty:
    duty, limits = duty_of(sheet.job, bush), limits_of(sheet.job, bush.material)
    temperature = sheet["temperature"]
    sheet.consult(
        "running",
        candidate=bush.material,
        body=limits.get("body"),
        lubricant=limits.get("lubricant"),
        maker_limits="max_pv" in sheet.job.case.own_limits,
        cold_limit=limits.get("coldest"),
        length_ratio=bush.length / bush.bore,
        rubbing_speed=duty.speed,
        bush_pressure=duty.pressure,
        bush_pv=duty.pv,
        bush_bore=bush.bore,
        bush_length=bush.length,
        oil_allowed=not sheet["oil_free"],
        heat_margin=limits["hottest"] - temperature,
        friction_power=sheet["friction_coefficient"] * duty.load * duty.speed,
    )
    for key, label, value, unit in (
        ("max_pressure", "Pressure", duty.pressure, "MPa"),
        ("max_sliding_speed", "Sliding speed", duty.speed, "m/s"),
        ("max_pv", "pV", duty.pv, "MPa·m/s"),
        ("max_temperature", "Temperature", temperature, "°C"),
    ):
        source = GIVEN if key in sheet.job.case.own_limits else TABLE
        sheet.limit(key.removeprefix("max_"), label, value, unit, source, most=limits[_COLUMNS[key]])
    if limits.get("coldest") is not None and temperature < 0:
        sheet.limit("cold", "Cold", temperature, "°C", TABLE, least=limits["coldest"])
    margin = 1 / max(duty.pressure / limits["pressure"], duty.pv / limits["pv"])
    if margin >= 1:
        factor, source = sheet["design_factor"], sheet.source_of("design_factor")
        label = f"Margin of {figure(factor)} on p and pV"
        sheet.limit("margin", label, margin, "", source, least=factor, binding=False)
    return duty
