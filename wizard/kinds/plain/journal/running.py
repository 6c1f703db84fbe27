"""One journal bearing at its operating point: film, friction, flow and temperature."""

import math
from dataclasses import dataclass

from wizard.mechanics.plain import journal, oil
from wizard.reasoning.job import Job


@dataclass(frozen=True)
class Sleeve:
    bore: float  # mm
    length: float  # mm
    clearance_ratio: float
    grade: float | None  # mm²/s at 40 °C; None where the case gives the viscosity in the film

    @property
    def clearance(self) -> float:
        """The radial clearance, in mm."""
        return self.clearance_ratio * self.bore / 2


@dataclass(frozen=True)
class Running:
    """A journal bearing at work, in SI units. Unless `carried`, it is at the solver's limit."""

    sleeve: Sleeve
    eta: float
    opening: float  # the hole's diameter or the groove's width, mm
    land: float  # the length of each land, mm
    lands: int
    shape: journal.Land
    pressure: float
    sliding_speed: float
    sommerfeld: float
    carried: bool
    film: journal.Film
    power: float
    petroff_power: float
    feed_flow: float
    side_flow: float
    cooling_flow: float
    rise: float
    film_temperature: float
    hottest: float  # of the oil that leaves, or of a ring-oiled bearing

    @property
    def min_film(self) -> float:
        """The minimum film thickness, in mm."""
        return self.sleeve.clearance * (1 - self.film.eccentricity)

    @property
    def duty(self) -> float:
        """The bearing characteristic number ηn/p."""
        return self.sommerfeld * self.sleeve.clearance_ratio**2


def coolest(job: Job) -> float:
    return job["ambient_temperature" if job["feed"] == "ring" else "inlet_temperature"]


def housing_area(job: Job, sleeve: Sleeve) -> float:
    """The housing's surface that sheds heat, in m²."""
    return job["housing_area_ratio"] * sleeve.bore * sleeve.length * 1e-6


def run(job: Job, sleeve: Sleeve) -> Running:
    if sleeve.grade is None:
        return run_at(job, sleeve, job["dynamic_viscosity"] / 1e3)
    eta = oil.settled_viscosity(sleeve.grade, coolest(job), lambda e: run_at(job, sleeve, e).film_temperature)
    return run_at(job, sleeve, eta)


def run_at(job: Job, sleeve: Sleeve, eta: float) -> Running:
    feed, load, n = job["feed"], job["radial_load"], job["speed"] / 60
    opening = job["hole_diameter"] or job["groove_width"] or (job["opening_share"] or 0) * sleeve.length
    lands, land = (2, (sleeve.length - opening) / 2) if feed == "groove" else (1, sleeve.length)
    D, L, c = sleeve.bore / 1e3, lands * land / 1e3, sleeve.clearance / 1e3
    pressure, speed = load / (D * L), math.pi * D * n
    sommerfeld = eta * n / pressure / sleeve.clearance_ratio**2
    shape = journal.Land(round(land / sleeve.bore, 6), job["film_rupture"] == "gumbel")
    least = journal.least_sommerfeld(shape)
    film = journal.film_for(max(sommerfeld, least), shape)
    assert film
    power = film.friction * sleeve.clearance_ratio * load * speed
    side_flow = film.side_share * film.inflow * D / 2 * c * n * L

    if feed == "ring":
        feed_flow = cooling_flow = 0.0
        warming = rise = power / (job["housing_transfer"] * housing_area(job, sleeve))
    else:
        supply, e = job["feed_pressure"] * 1e6, film.eccentricity
        if feed == "groove":
            feed_flow = journal.groove_flow(eta, supply, c, D, land / 1e3, e)
        else:
            gap = c * (1 + e * math.cos(math.radians(film.attitude)))
            feed_flow = journal.hole_flow(eta, supply, gap, opening / sleeve.length)
        cooling_flow = feed_flow + (side_flow if job["cooling_flow"] == "feed_and_film" else 0)
        rise = oil.temperature_rise(power, cooling_flow)
        warming = job["film_rise_share"] * rise
    return Running(
        sleeve=sleeve,
        eta=eta,
        opening=opening,
        land=land,
        lands=lands,
        shape=shape,
        pressure=pressure,
        sliding_speed=speed,
        sommerfeld=sommerfeld,
        carried=sommerfeld >= least,
        film=film,
        power=power,
        petroff_power=journal.petroff_power(eta, n, D, L, c),
        feed_flow=feed_flow,
        side_flow=side_flow,
        cooling_flow=cooling_flow,
        rise=rise,
        film_temperature=coolest(job) + warming,
        hottest=coolest(job) + rise,
    )
