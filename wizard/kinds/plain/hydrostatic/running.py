"""Hydrostatic pads under their load, and the limits that they are held against."""

import math
from dataclasses import dataclass

from wizard.basics.statements import quantity, say
from wizard.kinds.plain.common import constants
from wizard.mechanics.plain import hydrostatic, oil
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import GIVEN, OURS, textbook

LOAD = textbook("eq. 5.47")


@dataclass(frozen=True)
class Running:
    """One pad, in SI units. Where it does not lift, it has no film and no capillary is designed."""

    load: float
    radius: float
    pocket: float  # its radius over the pad's
    supply: float
    bore: float  # of the capillary
    eta: float
    given_length: float | None
    given_film: float | None

    @property
    def pocket_pressure(self) -> float:
        return self.load / (math.pi * self.radius**2 * hydrostatic.area_factor(self.pocket))

    @property
    def ratio(self) -> float:
        return self.pocket_pressure / self.supply

    @property
    def lifts(self) -> bool:
        return self.ratio < 1 - 1e-9

    @property
    def film(self) -> float:
        return self.given_film or self.film_under(self.load)

    @property
    def length(self) -> float:
        """The capillary's length, in m."""
        return self.given_length or hydrostatic.capillary_length(
            self.film, self.bore, self.pocket, self.ratio
        )

    def film_under(self, load: float) -> float:
        return hydrostatic.film_thickness(self.length, self.bore, self.pocket, self.ratio * load / self.load)

    @property
    def flow(self) -> float:
        return hydrostatic.flow(self.film, self.pocket, self.pocket_pressure, self.eta)

    @property
    def stiffness(self) -> float:
        return hydrostatic.stiffness(self.load, self.film, self.ratio)

    def friction(self, speed: float) -> float:
        return hydrostatic.land_friction(self.eta, speed, self.radius, self.pocket, self.film)

    def rise(self, speed: float) -> float:
        return oil.temperature_rise(self.supply * self.flow + self.friction(speed) * speed, self.flow)


def judge(sheet: DesignSheet, running: Running) -> None:
    job, supply = sheet.job, running.supply / 1e6
    pocket_pressure = running.pocket_pressure / 1e6
    if not running.lifts:
        pressures = (quantity(each, "MPa") for each in (pocket_pressure, supply))
        sheet.fail("lift", "Lift", say("The pad stays down: it needs {}, and has {}.", *pressures), LOAD)
        return
    sheet.limit("lift", "Pocket pressure", pocket_pressure, "MPa", LOAD, most=supply)
    at_rest = running.load / (math.pi * (running.pocket * running.radius) ** 2) / 1e6
    seated = "A seated pad has pressure only in its pocket, so it may not rise under the full load."
    remark = seated if at_rest > supply else ""
    sheet.limit(
        "lift_off", "Pressure to lift off", at_rest, "MPa", OURS, most=supply, binding=False, remark=remark
    )
    least, source = job["min_film"] * 1e3, sheet.source_of("min_film")
    sheet.limit("film", "Film", running.film * 1e6, "µm", source, least=least)
    if job["peak_axial_load"]:
        film = running.film_under(job["peak_axial_load"] / job["pads"]) * 1e6
        remark = "" if film else "The pad lands."
        sheet.limit("peak_film", "Film at the peak load", film, "µm", source, least=least, remark=remark)
    if job["max_flow"]:
        sheet.limit("flow", "Flow", job["pads"] * running.flow * 6e4, "L/min", GIVEN, most=job["max_flow"])
    _check_capillary(sheet, running)
    sheet.tell(
        pocket_share=running.ratio,
        film=running.film * 1e6,
        pad_size=running.radius * 2e3,
        pump_pressure=running.supply / 1e6,
        flow=job["pads"] * running.flow * 6e4,
        film_stiffness=job["pads"] * running.stiffness / 1e6,
        diameter_over_film=2 * running.radius / running.film,
        capillary_bore=running.bore * 1e3,
        rise=running.rise(job["sliding_speed"] or 0),
    )


def _check_capillary(sheet: DesignSheet, running: Running) -> None:
    reynolds = hydrostatic.capillary_reynolds(running.flow, running.bore, running.eta / oil.DENSITY)
    sheet.limit("laminar", "Capillary Reynolds no.", reynolds, "", OURS, most=sheet["most_reynolds"])
    slenderness, least = running.length / running.bore, sheet["least_slenderness"]
    sheet.limit("slenderness", "Capillary length/bore", slenderness, "", OURS, least=least, binding=False)
    heads = constants("hydrostatic")["velocity_heads"]
    share = hydrostatic.entry_loss_share(reynolds, running.bore, running.length, heads)
    remark = "It is left out, so the film and flow will be less than shown. Use a wider, longer capillary."
    most, remark = 100 * sheet["most_entry_loss"], remark if share > sheet["most_entry_loss"] else ""
    label = "Capillary end loss"
    sheet.limit("entry_loss", label, 100 * share, "%", OURS, most=most, binding=False, remark=remark)
