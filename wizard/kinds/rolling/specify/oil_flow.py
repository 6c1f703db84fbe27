"""The flow of circulating or jetted oil that carries away the heat that the housing does not."""

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.rolling.thermal import cooling_oil_flow, housing_heat_flow
from wizard.reasoning.sheet import f4


def write_oil_flow(sheet: BearingSheet) -> None:
    table, rise = knowledge_toml("factors/thermal.toml")["oil_flow"], sheet["oil_rise"]
    power = sheet.at(sheet.running.friction.power_W)
    shed, basis = _housing_share(sheet, power)
    flow, alone = (float(cooling_oil_flow(heat, rise)) for heat in (power - shed, power))
    least, most = (figure(multiple * flow, 2) for multiple in table["trial_multiples"])
    text = f"{figure(flow, 2)} l/min for cooling; provide {least} to {most}, and adjust on test"
    reason = f"The oil warms by {rise:g} K. {basis}"
    if shed:
        reason += f" If the housing shed nothing, it would take {figure(alone, 2)} l/min."
    if not flow:
        text = "None is needed for cooling; feed enough to keep the bearing wet"
    sheet.estimated("oil_flow_l_min", "Oil flow", flow, text, table["source"], reason)
    capacity = table["watts_per_litre_per_minute_kelvin"]
    sheet.calculated(
        "Cooling oil flow",
        f"Q = (friction heat − heat shed by the housing)/({capacity}·ΔT)",
        f"({f4(power)} − {f4(shed)}) / ({capacity} × {rise:g})",
        f"{figure(flow)} l/min",
        table["source"],
        basis,
    )


def _housing_share(sheet: BearingSheet, power: float) -> tuple[float, str]:
    """The part of the friction heat that the housing sheds, in W, and a sentence on where that comes from."""
    job, running = sheet.job, sheet.running
    if job["heat_through_shaft"]:
        return 0, "It carries all the friction heat; the heat from the shaft is not known, and needs more."
    air = sheet["housing_air"] if job["ambient_temperature"] is None else job["ambient_temperature"]
    shed = sheet.at(
        housing_heat_flow(sheet.assessment.bearings, running.temperature - air, job["cooling_factor"])
    )
    # A heat balance that settles without the oil's help has the housing shed it all.
    balanced = running.balance is not None and sheet.at(running.settles & ~running.oil_cooled)
    if balanced or shed >= power:
        return power, f"The housing is estimated to shed all the friction heat, to air at {air:g} °C."
    return (
        shed,
        f"The housing is estimated to shed {figure(shed)} W of {figure(power)} W, to air at {air:g} °C.",
    )
