"""A bush's result, with every material ranked at its size."""

from wizard.basics.statements import say
from wizard.kinds.plain.bush.limits import Bush, Duty
from wizard.kinds.plain.common import size_text
from wizard.model.results.common import Figure, Record
from wizard.model.results.design import DesignResult
from wizard.reasoning.design_sheet import DesignSheet, finish


class RankedMaterial(Record):
    material: str
    name: str
    passed: bool
    margin: Figure  # on the limit that is nearest
    used: dict[str, float]  # the share of each limit: p, V, pV, temperature
    verdict: str


class BushResult(DesignResult):
    material: str
    bore_mm: float
    length_mm: float
    clearance_ratio: float
    diametral_clearance_um: float
    pressure_MPa: float
    sliding_speed_m_s: float
    pv_MPa_m_s: float
    friction_Nmm: float
    power_W: float
    materials: list[RankedMaterial]  # best first


def bush_result(sheet: DesignSheet, bush: Bush, duty: Duty, ranking: list[RankedMaterial]) -> BushResult:
    case, part = sheet.job.case, say("{}: {}", size_text(bush.bore, bush.length), bush.name)
    headline = "Bush " + part
    if not (case.material or case.own_limits or ranking[0].passed):
        headline = "No listed material suits. The nearest is " + part
    elif sheet["self_heating"]:
        headline += ", if its heat is carried away"
    return finish(
        sheet,
        BushResult,
        headline,
        diametral_clearance_um=sheet["clearance_ratio"] * bush.bore * 1e3,
        pressure_MPa=duty.pressure,
        sliding_speed_m_s=duty.speed,
        pv_MPa_m_s=duty.pv,
        friction_Nmm=sheet["friction_coefficient"] * duty.load * bush.bore / 2,
        materials=ranking,
    )
