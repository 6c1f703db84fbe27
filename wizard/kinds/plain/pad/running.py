"""Inclined pads at their operating point, and the limits that they are held against."""

import math
from dataclasses import dataclass

from wizard.mechanics.plain import oil, pad
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.job import Job
from wizard.reasoning.sheet import OURS


@dataclass(frozen=True)
class Pads:
    count: int
    length: float  # mm
    width: float  # mm; infinite for the textbook's slider

    @property
    def aspect(self) -> float:
        return self.width / self.length

    @property
    def breadth(self) -> float:
        """The width of all the pads together, in m. An infinitely wide pad counts as one metre."""
        return 1.0 if math.isinf(self.width) else self.count * self.width / 1e3


@dataclass(frozen=True)
class Running:
    """All the pads together at work, in SI units."""

    pads: Pads
    eta: float
    speed: float
    wedge: pad.Wedge
    film: float
    in_range: bool  # whether a fixed taper's inclination is within the solver's range

    @property
    def scale(self) -> float:
        """The pressure 6ηUb/h0², in Pa, of which the wedge's pressures are multiples."""
        return 6 * self.eta * self.speed * self.pads.length / 1e3 / self.film**2

    @property
    def pressure(self) -> float:
        return self.scale * self.wedge.load

    @property
    def load(self) -> float:
        return self.pressure * self.pads.breadth * self.pads.length / 1e3

    @property
    def friction(self) -> float:
        area = self.pads.breadth * self.pads.length / 1e3
        return self.wedge.friction * self.eta * self.speed * area / self.film

    @property
    def power(self) -> float:
        return self.friction * self.speed

    @property
    def flow(self) -> float:
        return self.wedge.inflow * self.speed * self.film * self.pads.breadth

    @property
    def rise(self) -> float:
        return oil.temperature_rise(self.power, self.flow)


def mean_circle(job: Job, width: float) -> float:
    """The length of the ring's mean circle, in mm."""
    return math.pi * (job["inner_diameter"] + width)


def film_temperature(job: Job, running: Running) -> float:
    return job["inlet_temperature"] + job["film_rise_share"] * running.rise


def outlet_temperature(job: Job, running: Running) -> float:
    return job["inlet_temperature"] + job["outlet_rise_share"] * running.rise


def run_at(job: Job, pads: Pads, eta: float) -> Running:
    speed = job["sliding_speed"] or mean_circle(job, pads.width) / 1e3 * job["speed"] / 60
    b, taper, film = pads.length / 1e3, (job["taper"] or 0) / 1e3, (job["film_thickness"] or 0) / 1e3
    # The mean pressure over 6ηUb, which equals W/h0².
    demand = (job["axial_load"] or 0) / (pads.breadth * b) / (6 * eta * speed * b)
    if not taper:
        alpha = job["inclination"] or pad.best_inclination(pads.aspect)
    else:
        alpha = taper / film if film else pad.inclination_of_taper(demand * taper**2, pads.aspect)
    in_range = 1.001 * pad.LEAST_INCLINATION < alpha < pad.MOST_INCLINATION / 1.001
    wedge = pad.wedge_at(min(max(alpha, pad.LEAST_INCLINATION), pad.MOST_INCLINATION), pads.aspect)
    return Running(pads, eta, speed, wedge, film or math.sqrt(wedge.load / demand), in_range)


def run(job: Job, pads: Pads) -> Running:
    """The pads on the viscosity that is given, or else on the grade at the temperature that it settles at."""
    if job["dynamic_viscosity"]:
        return run_at(job, pads, job["dynamic_viscosity"] / 1e3)
    grade, inlet = job["viscosity_40"], job["inlet_temperature"]
    eta = oil.settled_viscosity(grade, inlet, lambda e: film_temperature(job, run_at(job, pads, e)))
    return run_at(job, pads, eta)


def judge(sheet: DesignSheet, pads: Pads) -> Running:
    job, running = sheet.job, run(sheet.job, pads)
    if not running.in_range:
        fault = "large" if running.wedge.inclination > 1 else "small"
        text = (
            f"It is too {fault} for this film: α falls outside {pad.LEAST_INCLINATION:g} to "
            f"{pad.MOST_INCLINATION:g}, where the solution ends."
        )
        sheet.fail("taper", "Taper", text, OURS)
    else:
        _check_film(sheet, running)
    if job["speed"]:
        covered = 100 * pads.count * pads.length / mean_circle(job, pads.width)
        sheet.limit("ring", "Share of the ring covered", covered, "%", OURS, most=100 * job["most_cover"])
    return running


def _check_film(sheet: DesignSheet, running: Running) -> None:
    job, pads, film = sheet.job, running.pads, running.film * 1e6
    hottest, p = outlet_temperature(job, running), running.pressure / 1e6
    mean_film = running.film * (1 + running.wedge.inclination / 2)
    sheet.tell(
        infinitely_wide=math.isinf(pads.width),
        width_over_diameter=pads.width / (job["inner_diameter"] + pads.width) if job["speed"] else None,
        pad_count=pads.count,
        length_of_pad=pads.length,
        width_of_pad=None if math.isinf(pads.width) else pads.width,
        hottest=hottest,
        thinnest_film=film,
        mean_pressure=p,
        film_viscosity=running.eta * 1e3,
        friction_power=None if math.isinf(pads.width) else running.power,
        runner_speed=running.speed,
        rise=running.rise,
        reynolds=running.speed * mean_film * oil.DENSITY / running.eta,
        share_of_best=running.wedge.load / pad.wedge_at(pad.best_inclination(pads.aspect), pads.aspect).load,
    )
    needed = 1e3 * (job["min_film"] or job["film_base"] + job["film_per_length"] * pads.length)
    source = sheet.source_of("min_film" if job["min_film"] else "film_base")
    if sheet.limit("film", "Thinnest film", film, "µm", source, least=needed):
        least = job["film_factor"] * needed
        sheet.limit("film_margin", "Film, with a margin", film, "µm", OURS, least=least, binding=False)
    source = sheet.source_of("max_pressure")
    met = sheet.limit("pressure", "Mean pressure", p, "MPa", source, most=job["max_pressure"])
    if met and job.case.max_pressure is None:
        sheet.aim("starting", "Pressure at a start", p, "MPa", most="starting_pressure")
    source = sheet.source_of("max_temperature")
    sheet.limit("temperature", "Oil temperature", hottest, "°C", source, most=job["max_temperature"])
