"""The running temperature, and the speeds that the bearing may reach."""

import math

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import capitalised, quantity, say
from wizard.basics.units import with_unit
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.rolling.limits import misalignment_basis
from wizard.mechanics.rolling.speed_corrections import speed_correction
from wizard.reasoning.sheet import GIVEN, f4

_BALANCE = "Heat balance: SKF General Catalogue 6000 (2007), Friction, against the heat flow of ISO 15312"


def write_speed_and_temperature(sheet: BearingSheet, assessment: Assessment) -> None:
    sheet.topic = "Running"
    _write_temperature(sheet, assessment)
    running, at, bearing, checks = assessment.running, sheet.at, sheet.bearing, knowledge_toml("checks.toml")
    estimated = bearing.rating_source == "generic" or "limiting_speed" in bearing.estimated.split()
    sheet.computed(
        "limiting_speed_rpm",
        "Limiting speed",
        bearing.limiting_speed,
        with_unit(bearing.limiting_speed, "r/min"),
        "Our generic model, fitted to makers' tables" if estimated else bearing.origin,
        "It binds whatever the cooling.",
        estimate=estimated,
    )
    if sheet.job["sizing"] == "life" and math.isfinite(thermal := at(running.thermal_speed)):
        sheet.computed(
            "thermal_speed_rpm",
            "Permissible thermal speed",
            thermal,
            f"about {with_unit(thermal, 'r/min', 2)}",
            checks["thermal_speed"]["source"],
            f"Where it would reach {running.thermal_limit:.0f} °C without oil cooling, by a simpler friction "
            "model than that of the heat balance.",
            estimate=True,
        )
    loads = assessment.loads
    correction = speed_correction(assessment.bearings, assessment.endurance.P, loads.Fr, loads.Fa)
    if sheet.job["sizing"] == "life" and at(correction.factor) < 1:
        sheet.calculated(
            "Speed limit at this load",
            "f1·f2·limiting speed",
            f"{f4(at(correction.f1))} × {f4(at(correction.f2))} × {f4(bearing.limiting_speed)}",
            with_unit(at(correction.factor) * bearing.limiting_speed, "r/min"),
            checks["corrected_speed"]["source"],
            "" if at(correction.in_range) else "C/P or Fa/Fr is outside the range of the formulas.",
        )
    key, label = "permissible_misalignment_deg", "Permissible misalignment"
    if sheet.job["misalignment"] and (allowed := sheet["misalignment_allowance"]):
        sheet.decided("misalignment_allowance", label, with_unit(allowed, "°"), key=key)
    elif sheet.job["misalignment"]:
        angle, basis = at(assessment.limits["misalignment"].most), at(misalignment_basis(assessment.bearings))
        source = checks["misalignment"]["source"]
        sheet.computed(key, label, angle, with_unit(angle, "°"), source, f"{capitalised(basis)}.")


def _write_temperature(sheet: BearingSheet, assessment: Assessment) -> None:
    running, at = assessment.running, sheet.at
    temperature, balance = at(running.temperature), running.balance
    key, label, degrees = "temperature_C", "Bearing temperature", quantity(temperature, "°C", ".0f")
    if balance is None:
        sheet.measured(key, label, temperature, "°C", GIVEN)
    elif at(running.oil_cooled):
        sheet.decided("held_temperature", label, degrees + ", held by the oil", key=key)
    elif not at(running.settles):
        reason = "The other figures are for 250 °C, and show only that the design does not work."
        sheet.computed(
            key, label, None, say("No equilibrium under {250 °C}"), _BALANCE, reason, estimate=True
        )
    else:
        ambient, per_kelvin = sheet.job["ambient_temperature"], at(balance.cooling_W_per_K)
        reason = "From the air and its own friction alone. If the machine heats it, give the temperature."
        sheet.computed(key, label, temperature, "about " + degrees, _BALANCE, reason, estimate=True)
        sheet.calculated(
            "Heat balance",
            "T = ambient + friction heat / cooling",
            f"{f4(ambient)} + {f4(round((temperature - ambient) * per_kelvin, 9))} / {f4(per_kelvin)}",
            f"{figure(temperature)} °C",
            _BALANCE,
            "Estimate, solved with the viscosity following the temperature."
            + (" The heat takes no credit for starved contacts." if at(balance.starved) else ""),
        )
