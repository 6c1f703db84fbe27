"""A hydrostatic bearing's result. The film's figures are null where the pads do not lift."""

from wizard.basics.statements import quantity, say
from wizard.kinds.plain.common import size_text
from wizard.kinds.plain.hydrostatic.running import Running
from wizard.model.results.common import Figure
from wizard.model.results.design import DesignResult
from wizard.reasoning.design_sheet import DesignSheet, finish


class HydrostaticResult(DesignResult):
    """Loads, stiffness, flow and power are those of all the pads together."""

    pads: int
    pad_diameter_mm: float
    pad_radius_mm: float
    pocket_diameter_mm: float
    supply_pressure_MPa: float
    pocket_pressure_MPa: float
    pressure_ratio: float
    landing_load_N: float  # at which the film is gone
    viscosity_mPas: float
    capillary_diameter_mm: Figure = None
    capillary_length_mm: Figure = None
    film_um: Figure = None
    stiffness_N_um: Figure = None
    flow_L_min: Figure = None
    hydraulic_power_W: Figure = None
    pump_power_W: Figure = None
    friction_N: Figure = None
    temperature_rise_K: Figure = None


def hydrostatic_result(sheet: DesignSheet, running: Running) -> HydrostaticResult:
    pads, diameter, speed = int(sheet["pads"]), round(running.radius * 2e3, 9), sheet["sliding_speed"] or 0
    figures = {
        "pads": pads,
        "pad_diameter_mm": diameter,
        "pad_radius_mm": diameter / 2,
        "pocket_diameter_mm": diameter * running.pocket,
        "pocket_pressure_MPa": running.pocket_pressure / 1e6,
        "pressure_ratio": running.ratio,
        "landing_load_N": sheet["axial_load"] / running.ratio,
        "viscosity_mPas": running.eta * 1e3,
    }
    if running.lifts:
        power = pads * running.flow * running.supply
        figures |= {
            "capillary_diameter_mm": round(running.bore * 1e3, 9),
            "hydraulic_power_W": power,
            "pump_power_W": power * 100 / sheet["pump_efficiency"],
            "friction_N": pads * running.friction(speed),
        }
    name = f"{pads} hydrostatic pad{'s' if pads > 1 else ''}"
    headline = say("{} of {}, at {}", name, size_text(diameter), quantity(running.supply / 1e6, "MPa"))
    return finish(sheet, HydrostaticResult, headline, **figures)
