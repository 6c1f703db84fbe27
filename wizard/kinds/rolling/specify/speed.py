"""The running temperature, and the speeds that the bearing may reach."""

import math

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import capitalised, quantity, say
from wizard.basics.units import with_unit
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.rolling.limits import misalignment_basis
from wizard.mechanics.rolling.speed_corrections import speed_correction
from wizard.reasoning.sheet import GIVEN, SKF

_BALANCE = f"Heat balance: {SKF}, Friction, against the heat flow of ISO 15312"


def write_speed_and_temperature(sheet: BearingSheet) -> None:
    sheet.topic = "Running"
    _write_temperature(sheet)
    running, at, bearing, checks = sheet.running, sheet.at, sheet.bearing, knowledge_toml("checks.toml")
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
        sheet.estimated(
            "thermal_speed_rpm",
            "Permissible thermal speed",
            thermal,
            f"about {with_unit(thermal, 'r/min', 2)}",
            checks["thermal_speed"]["source"],
            f"Where it would reach {running.thermal_limit:.0f} °C without oil cooling, by a simpler friction "
            "model than that of the heat balance.",
        )
    correction = speed_correction(
        sheet.assessment.bearings, sheet.endurance.P, sheet.loads.Fr, sheet.loads.Fa
    )
    if sheet.job["sizing"] == "life" and at(correction.factor) < 1:
        sheet.calculated(
            "Speed limit at this load",
            "f1·f2·limiting speed",
            sheet.put("{} × {} × {}", correction.f1, correction.f2, bearing.limiting_speed),
            with_unit(at(correction.factor) * bearing.limiting_speed, "r/min"),
            checks["corrected_speed"]["source"],
            "" if at(correction.in_range) else "C/P or Fa/Fr is outside the range of the formulas.",
        )
    key, label = "permissible_misalignment_deg", "Permissible misalignment"
    if sheet.job["misalignment"] and (allowed := sheet["misalignment_allowance"]):
        sheet.decided("misalignment_allowance", label, with_unit(allowed, "°"), key=key)
    elif sheet.job["misalignment"]:
        angle, basis = (
            at(sheet.assessment.limits["misalignment"].most),
            at(misalignment_basis(sheet.assessment.bearings)),
        )
        source = checks["misalignment"]["source"]
        sheet.computed(key, label, angle, with_unit(angle, "°"), source, f"{capitalised(basis)}.")


def _write_temperature(sheet: BearingSheet) -> None:
    running, at = sheet.running, sheet.at
    temperature, balance = at(running.temperature), running.balance
    key, label, degrees = "temperature_C", "Bearing temperature", quantity(temperature, "°C", ".0f")
    if balance is None:
        sheet.measured(key, label, temperature, "°C", GIVEN)
    elif at(running.oil_cooled):
        sheet.decided("held_temperature", label, degrees + ", held by the oil", key=key)
    elif not at(running.settles):
        reason = "The other figures are for 250 °C, and show only that the design does not work."
        sheet.estimated(key, label, None, say("No equilibrium under {250 °C}"), _BALANCE, reason)
    else:
        ambient, per_kelvin = sheet.job["ambient_temperature"], at(balance.cooling_W_per_K)
        reason = "From the air and its own friction alone. If the machine heats it, give the temperature."
        sheet.estimated(key, label, temperature, "about " + degrees, _BALANCE, reason)
        sheet.calculated(
            "Heat balance",
            "T = ambient + friction heat / cooling",
            sheet.put("{} + {} / {}", ambient, round((temperature - ambient) * per_kelvin, 9), per_kelvin),
            f"{figure(temperature)} °C",
            _BALANCE,
            "Estimate, solved with the viscosity following the temperature."
            + (" The heat takes no credit for starved contacts." if at(balance.starved) else ""),
        )
