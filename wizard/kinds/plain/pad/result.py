"""The result for inclined pads. The film's figures are null where a taper is outside the solver's range."""

import math

from wizard.basics.statements import say
from wizard.kinds.plain.common import size_text
from wizard.kinds.plain.pad.running import Running
from wizard.mechanics.plain import pad
from wizard.model.results.common import Figure
from wizard.model.results.design import DesignResult
from wizard.reasoning.design_sheet import DesignSheet, finish


class PadResult(DesignResult):
    pads: int
    pad_length_mm: float
    pad_width_mm: Figure  # null for an infinitely wide pad, as are the totals below
    sliding_speed_m_s: float
    best_inclination: float
    inclination: Figure = None
    viscosity_mPas: Figure = None
    min_film_um: Figure = None
    mean_pressure_MPa: Figure = None
    peak_pressure_MPa: Figure = None
    peak_position_mm: Figure = None  # from the leading edge, as is the pivot
    pivot_position_mm: Figure = None
    load_per_width_N_mm: Figure = None
    friction_coefficient: Figure = None
    temperature_rise_K: Figure = None
    load_N: Figure = None
    friction_N: Figure = None
    power_W: Figure = None
    flow_L_min: Figure = None


def pad_result(sheet: DesignSheet, running: Running) -> PadResult:
    pads, wedge, wide = running.pads, running.wedge, math.isinf(running.pads.width)
    figures: dict[str, float] = {
        "pad_width_mm": pads.width,
        "sliding_speed_m_s": running.speed,
        "best_inclination": pad.best_inclination(pads.aspect),
    }
    if running.in_range:
        figures |= {
            "mean_pressure_MPa": running.pressure / 1e6,
            "peak_position_mm": wedge.peak_at * pads.length,
            "pivot_position_mm": wedge.centre * pads.length,
            "load_per_width_N_mm": running.pressure / 1e6 * pads.length,
            "friction_coefficient": running.friction / running.load,
        }
    if running.in_range and not wide:
        figures["friction_N"] = running.friction
    if wide:
        headline = say("Infinitely wide inclined pad, {} long", size_text(pads.length))
    else:
        name = f"{pads.count} inclined pad{'s' if pads.count > 1 else ''}"
        headline = say("{}, {}", name, size_text(pads.length, pads.width))
    return finish(sheet, PadResult, headline, **figures)
