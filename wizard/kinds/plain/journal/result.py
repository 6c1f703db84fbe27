"""A journal bearing's result. The film's figures are null where no full film carries the load."""

from wizard.basics.numerals import figure
from wizard.basics.statements import say
from wizard.kinds.plain.common import size_text
from wizard.kinds.plain.journal.limits import least_duty
from wizard.kinds.plain.journal.running import Running
from wizard.mechanics.plain.oil import temperature_rise
from wizard.model.cases.labels import answer_text
from wizard.model.results.common import Figure
from wizard.model.results.design import DesignResult
from wizard.reasoning.design_sheet import DesignSheet, finish


class JournalResult(DesignResult):
    bore_mm: float
    length_mm: float
    clearance_ratio: float
    radial_clearance_um: float
    diametral_clearance_um: float
    lining: str
    feed: str
    viscosity_40_mm2s: Figure
    mean_pressure_MPa: float
    sliding_speed_m_s: float
    pv_MPa_m_s: float
    viscosity_mPas: float
    sommerfeld: float
    petroff_power_W: float
    allowed_load_N: Figure  # at the machine's ηn/p with the design factor, at this viscosity
    eccentricity: Figure = None
    attitude_deg: Figure = None
    min_film_um: Figure = None
    peak_pressure_MPa: Figure = None
    friction_coefficient: Figure = None
    power_W: Figure = None
    feed_flow_L_min: Figure = None
    side_flow_L_min: Figure = None
    temperature_rise_K: Figure = None
    feed_only_rise_K: Figure = None  # Petroff's loss, carried by the feed flow alone
    film_temperature_C: Figure = None


def journal_result(sheet: DesignSheet, running: Running) -> JournalResult:
    sleeve, film, p, load = running.sleeve, running.film, running.pressure / 1e6, sheet["radial_load"]
    least = least_duty(sheet)
    figures = {
        "clearance_ratio": sleeve.clearance_ratio,
        "radial_clearance_um": sleeve.clearance * 1e3,
        "viscosity_40_mm2s": sleeve.grade,
        "mean_pressure_MPa": p,
        "sliding_speed_m_s": running.sliding_speed,
        "pv_MPa_m_s": p * running.sliding_speed,
        "viscosity_mPas": running.eta * 1e3,
        "sommerfeld": running.sommerfeld,
        "petroff_power_W": running.petroff_power,
        "allowed_load_N": load * running.duty * 1e8 / (least * sheet["design_factor"]) if least else None,
    }
    if running.carried:
        figures |= {
            "attitude_deg": film.attitude,
            "friction_coefficient": film.friction * sleeve.clearance_ratio,
            "side_flow_L_min": running.side_flow * 6e4,
            "film_temperature_C": running.film_temperature,
        }
    if running.carried and running.feed_flow:
        figures["feed_flow_L_min"] = running.feed_flow * 6e4
        figures["feed_only_rise_K"] = temperature_rise(running.petroff_power, running.feed_flow)
    lining = answer_text("lining", sheet["lining"], "journal").lower()
    grade = f", VG {figure(sleeve.grade)}" if sleeve.grade else ""
    suits = sheet["sized"] or all(check.passed for check in sheet.all_checks())
    name = "Journal" if suits else "No size that was tried passes. The nearest is journal"
    headline = say("{} {}, {}{}", name, size_text(sleeve.bore, sleeve.length), lining, grade)
    return finish(sheet, JournalResult, headline, **figures)
