"""Hold a running journal bearing against the limits of its film, its lining and its machine."""

from typing import Any

from wizard.basics.numerals import figure
from wizard.kinds.plain.common import table_rows
from wizard.kinds.plain.journal.running import Running, Sleeve, run
from wizard.mechanics.plain import journal, oil, whirl
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import OURS, textbook

SOLVER = "Our solution of the Reynolds equation; " + textbook("eq. 5.39")
MACHINES, LININGS = textbook("table 5.24"), textbook("table 5.23")
AIMS = ("film_margin", "proportion", "cool", "whirl", "whirl_speed", "duty_margin")


def judge(sheet: DesignSheet, sleeve: Sleeve) -> Running:
    running = run(sheet.job, sleeve)
    if running.carried:
        sheet.tell(
            eccentricity=running.film.eccentricity,
            hottest=running.hottest,
            thinnest_film=running.min_film * 1e3,
            friction_power=running.power,
            feed_share=running.feed_flow / running.side_flow,
        )
    sheet.consult(
        "running",
        journal_diameter=sleeve.bore,
        journal_length=sleeve.length,
        oil_grade=sleeve.grade,
        film_viscosity=running.eta * 1e3,
        sommerfeld=running.sommerfeld,
        land_ratio=running.shape.length_ratio,
        diametral_gap=2e3 * sleeve.clearance,
        mean_pressure=running.pressure / 1e6,
        surface_speed=running.sliding_speed,
        reynolds=running.sliding_speed * sleeve.clearance / 1e3 * oil.DENSITY / running.eta,
    )
    _check_film(sheet, running)
    lining = table_rows("linings")[sheet["lining"]]
    p = running.pressure / 1e6
    sheet.limit("lining_pressure", "Pressure on the lining", p, "MPa", LININGS, most=lining["pressure"])
    if running.carried:
        _check_heat(sheet, running.hottest, lining["hottest"])
        e = running.film.eccentricity
        sheet.aim("whirl", "Eccentricity, against whirl", e, "", least="least_eccentricity")
        share = sheet["speed"] / whirl.whirl_speed(e, sleeve.clearance / 1e3)
        sheet.aim("whirl_speed", "Speed over whirl onset (estimate)", share, "", most="most_whirl_share")
    if not sheet["sized"]:
        sheet.aim("proportion", "Length over bore", sleeve.length / sleeve.bore, "", most="longest_ratio")
    if machine := table_rows("journal_machines").get(sheet["machine"]):
        _check_machine(sheet, running, machine)
    return running


def least_duty(sheet: DesignSheet) -> float | None:
    """ηn/p of the machine's row, in 1e-8."""
    return table_rows("journal_machines").get(sheet["machine"], {}).get("least_duty")


def _check_film(sheet: DesignSheet, running: Running) -> None:
    binding = sheet["film_decides"] == "yes"
    if not running.carried:
        remark = (
            f"The eccentricity would pass {journal.MOST_ECCENTRICITY}, where the solution ends: "
            "expect the surfaces to touch."
        )
        least = journal.least_sommerfeld(running.shape)
        label = "Full film (Sommerfeld number)"
        sheet.limit(
            "film", label, running.sommerfeld, "", SOLVER, least=least, binding=binding, remark=remark
        )
        return
    needed = 1e3 * (sheet["min_film"] or sheet["film_base"] + sheet["film_per_bore"] * running.sleeve.bore)
    film, source = running.min_film * 1e3, sheet.source_of("min_film" if sheet["min_film"] else "film_base")
    met = sheet.limit("film", "Thinnest film", film, "µm", source, least=needed, binding=binding)
    if met and binding and not (least_duty(sheet) and sheet["duty_decides"] == "yes"):
        factor = sheet["design_factor"]
        label = f"Film, with a factor of {figure(factor)}"
        sheet.limit("film_margin", label, film, "µm", OURS, least=factor * needed, binding=False)


def _check_heat(sheet: DesignSheet, hottest: float, lining_limit: float) -> None:
    most, source = min(
        (sheet["max_temperature"], sheet.source_of("max_temperature")), (lining_limit, LININGS)
    )
    met = sheet.limit("temperature", "Oil temperature", hottest, "°C", source, most=most)
    # The user's own limit takes the place of our aim.
    if met and sheet.job.case.max_temperature is None:
        sheet.aim("cool", "Cool running", hottest, "°C", most="cool_temperature")


def _check_machine(sheet: DesignSheet, running: Running, machine: dict[str, float]) -> None:
    p = running.pressure / 1e6
    most = machine["pressure_low" if sheet["feed"] == "ring" else "pressure_high"]
    sheet.limit("pressure", "Pressure for this machine", p, "MPa", MACHINES, most=most)
    if machine["pv_high"]:
        pv = p * running.sliding_speed
        _machine_limit(sheet, "pv", "pV for this machine", pv, "MPa·m/s", most=machine["pv_high"])
    if least := least_duty(sheet):
        duty, factor = running.duty * 1e8, sheet["design_factor"]
        met = _machine_limit(sheet, "duty", "ηn/p for this machine", duty, "× 10⁻⁸", least=least)
        if met and sheet["duty_decides"] == "yes":
            label = f"ηn/p, with a factor of {figure(factor)}"
            sheet.limit("duty_margin", label, duty, "× 10⁻⁸", MACHINES, least=factor * least, binding=False)


def _machine_limit(sheet: DesignSheet, name: str, label: str, value: float, unit: str, **bound: Any) -> bool:
    """Check a handbook limit. NAME_decides says whether a miss fails the bearing, and if not, why."""
    binding = sheet[f"{name}_decides"] == "yes"
    excused = not binding and not bound.get("least", 0) <= value <= bound.get("most", value)
    if excused:
        sheet.tell(past_handbook=True)
    remark = sheet.reason_for(f"{name}_decides") if excused else ""
    return sheet.limit(name, label, value, unit, MACHINES, binding=binding, remark=remark, **bound)
