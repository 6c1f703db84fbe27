"""Turn the fits that the rules chose into limits, interference and operating clearance."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wizard.basics.resources import knowledge_toml
from wizard.inference.memory import WorkingMemory
from wizard.kinds.rolling.job import RollingJob
from wizard.mechanics.arrays import Array
from wizard.mechanics.seats import clearance, interference, iso286, pressure
from wizard.mechanics.seats.interference import Interference, Range
from wizard.mechanics.seats.tables import banded, constants
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import CLEARANCE_CLASSES


@dataclass(frozen=True)
class Seat:
    """One side of every bearing. Figures are NaN where no solid ring sits on a cylindrical seat."""

    diameter: Array
    fit: NDArray[Any]
    limits: iso286.Limits
    ring_tolerance: Array
    interference: Interference
    response: pressure.Response
    loss: Range  # of radial clearance
    heating: Array  # °C for the outer of the two parts


@dataclass(frozen=True)
class HollowShaft:
    """How a hollow shaft tightens the fit. `needed` is NaN for a bearing whose fit it does not affect."""

    solid_fit: NDArray[Any]
    solid: Array  # mean interference
    ring_ratio: Array
    needed: Array


@dataclass(frozen=True)
class Seats:
    shaft: Seat
    housing: Seat
    hollow: HollowShaft
    thermal_loss: Array
    initial: Range  # one row for each of CLEARANCE_CLASSES
    operating: Range


def seat_bearings(job: RollingJob, b: BearingTable, memory: WorkingMemory) -> Seats:
    """Work out both seats from the setup rules' fits, and give the running rules their facts."""
    inner_raceway, outer_raceway = pressure.raceway_diameters(b)
    shaft, hollow = _shaft(job, b, memory, inner_raceway)
    housing = _housing(job, b, memory, outer_raceway)
    thermal = np.asarray(clearance.thermal_loss(memory["ring_temperature_difference"], b.dm))
    initial = _initial(b, memory, shaft)
    operating = clearance.operating_range(initial, shaft.loss, housing.loss, thermal)
    shares = dict(zip(CLEARANCE_CLASSES, clearance.preload_share(operating), strict=True))
    warming = memory["running_temperature"] - constants("heating")["workshop"]
    loosening = 1e3 * (housing_material(job)["expansion"] - constants("steel")["expansion"]) * warming * b.D
    memory.update(
        **{f"preload_share_{name}": shares[name] for name in CLEARANCE_CLASSES[1:]},
        shaft_interference=shaft.interference.theoretical.mean,
        housing_interference=housing.interference.theoretical.mean,
        hot_housing_interference=housing.interference.theoretical.mean - loosening,
        hollow_shaft_grip=shaft.interference.theoretical.mean / hollow.needed,
        heating_temperature=shaft.heating,
    )
    return Seats(shaft, housing, hollow, thermal, initial, operating)


def operating_clearance(job: RollingJob, b: BearingTable, memory: WorkingMemory, seats: Seats) -> None:
    """Give the review rules the clearance in service, for the class that the rules or the user chose."""
    chosen = [memory["clearance"] == name for name in CLEARANCE_CLASSES]
    operating = np.select(chosen, list(seats.operating.mean), np.nan)
    memory.update(
        preload_share=np.select(chosen, list(clearance.preload_share(seats.operating)), np.nan),
        operating_clearance=operating,
        clearance_row=clearance.row_between(operating, np.array(list(row_clearances(seats).values()))),
    )


def row_clearances(seats: Seats) -> dict[str, Array]:
    """The clearance that each row of the deep groove X, Y table stands for: the middle of its class."""
    names = (row["clearance"] for row in knowledge_toml("factors/load_factors.toml")["deep_groove"]["rows"])
    return {name: seats.initial.mean[CLEARANCE_CLASSES.index(name)] for name in names}


def shaft_under_sleeve(d: Array) -> Array:
    """The shaft's diameter in mm under the adapter sleeve of a bearing of bore d."""
    sleeves = constants("sleeve")
    return d - banded(sleeves["up_to"], sleeves["bore_less_shaft"], d)


def housing_material(job: RollingJob) -> dict[str, Any]:
    return constants("housing")[job["housing"] or "solid"]


def _in_grade(fits: NDArray[Any], grades: Array) -> NDArray[Any]:
    fits = fits.copy()
    for grade in set(grades[~np.isnan(grades)].tolist()):
        rows = grades == grade
        names, which = np.unique(fits[rows], return_inverse=True)
        fits[rows] = np.array([iso286.no_coarser_than(str(name), grade) for name in names])[which]
    return fits


def _fit_loss(fit: Interference, response: pressure.Response) -> Range:
    return Range(*(response.clearance_loss * pressure.effective(end) for end in fit.probable))


def _shaft(
    job: RollingJob, b: BearingTable, memory: WorkingMemory, raceway: Array
) -> tuple[Seat, HollowShaft]:
    contact = memory["shaft_contact"]
    on_ring, on_sleeve = contact == "ring", contact == "sleeve"
    tolerance = np.where(on_ring, interference.ring_tolerance(b, "bore", memory["tolerance_class"]), np.nan)
    diameter = np.where(on_sleeve, shaft_under_sleeve(b.d), b.d)
    grades = memory["coarsest_shaft_grade"]
    fit = _in_grade(memory["shaft_fit"], grades)
    limits = iso286.limits_of_each(fit, diameter)

    bore_ratio = job["shaft_bore_ratio"] or 0.0
    solid = interference.on_shaft(limits, tolerance).theoretical.mean
    ring_ratio = interference.inner_ring_ratio(b)
    corrected = (memory["hollow_shaft_correction"] == "yes") & (solid > 0)
    needed = np.where(corrected, solid * interference.hollow_shaft_factor(bore_ratio, ring_ratio), np.nan)
    hollow = HollowShaft(fit, solid, ring_ratio, needed)
    if corrected.any():
        grades = np.nan_to_num(grades, nan=np.inf)
        for grade in set(grades.tolist()):
            tighter = interference.nearest_class(hollow.solid_fit, solid, needed, b.d, tolerance, grade)
            fit = np.where(grades == grade, tighter, fit)
        limits = iso286.limits_of_each(fit, diameter)

    grip = interference.on_shaft(limits, tolerance)
    response = pressure.inner_ring(b.d, raceway, bore_ratio)
    by_fit, by_drive_up = _fit_loss(grip, response), clearance.drive_up_data("reduction", b.d)
    loss = Range(*np.where(on_ring, by_fit, np.where(on_sleeve, by_drive_up, 0.0)))
    heating = pressure.heating_temperature(grip.theoretical.most, b.d, constants("steel")["expansion"])
    return Seat(diameter, fit, limits, tolerance, grip, response, loss, np.asarray(heating)), hollow


def _housing(job: RollingJob, b: BearingTable, memory: WorkingMemory, raceway: Array) -> Seat:
    fit = _in_grade(memory["housing_fit"], memory["coarsest_housing_grade"])
    limits = iso286.limits_of_each(fit, b.D)
    on_ring = memory["housing_contact"] == "ring"
    tolerance = np.where(
        on_ring, interference.ring_tolerance(b, "outside", memory["tolerance_class"]), np.nan
    )
    grip = interference.in_housing(limits, tolerance)
    material = housing_material(job)
    response = pressure.outer_ring(
        b.D, raceway, material["bore_ratio"], material["modulus"], material["poisson"]
    )
    loss = Range(*np.where(on_ring & (fit != "clearance"), _fit_loss(grip, response), 0.0))
    heating = pressure.heating_temperature(grip.theoretical.most, b.D, material["expansion"])
    return Seat(b.D, fit, limits, tolerance, grip, response, loss, np.asarray(heating))


def _initial(b: BearingTable, memory: WorkingMemory, shaft: Seat) -> Range:
    """The clearance before mounting. With no inner ring there are no classes: the shaft's limits make it."""
    setting = memory["clearance_setting"]
    rollers = iso286.limits(constants("clearance")["roller_set_class"], b.d)
    on_shaft = np.array([[rollers.lower - shaft.limits.upper], [rollers.upper - shaft.limits.lower]])
    by_class = np.where(setting == "radial_class", clearance.initial_clearance(b), np.nan)
    return Range(*np.where(setting == "shaft_raceway", on_shaft, by_class))
