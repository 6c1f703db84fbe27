"""Write out one assessed bearing as a result."""

from dataclasses import replace
from typing import Any

from wizard.catalogue.designations.ordering import ordering_designation
from wizard.catalogue.records import bearing_record
from wizard.kinds.rolling.named.advice import part_advice
from wizard.kinds.rolling.named.part import NamedPart
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.specify.checks import checks_of, notes_of
from wizard.kinds.rolling.specify.clearance import write_clearance
from wizard.kinds.rolling.specify.duty import duty_shares
from wizard.kinds.rolling.specify.fits import write_fits
from wizard.kinds.rolling.specify.friction import write_friction
from wizard.kinds.rolling.specify.life import write_life
from wizard.kinds.rolling.specify.lubrication import lubricant_name, write_lubrication
from wizard.kinds.rolling.specify.materials import write_materials
from wizard.kinds.rolling.specify.mounting import write_mounting
from wizard.kinds.rolling.specify.purchase import write_purchase
from wizard.kinds.rolling.specify.seals import write_seals
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.kinds.rolling.specify.speed import write_speed_and_temperature
from wizard.kinds.rolling.specify.upkeep import write_upkeep
from wizard.model.results.common import SpecItem
from wizard.reasoning.sheet import GIVEN


def candidate_fields(assessment: Assessment, row: int, part: NamedPart | None = None) -> dict[str, Any]:
    """The fields of `Candidate`, but for its score. The assessment must be traced."""
    sheet = BearingSheet(assessment, row)
    to_order = order_name(sheet, part)
    write_purchase(sheet, to_order)
    write_life(sheet)
    write_friction(sheet)
    write_fits(sheet)
    write_clearance(sheet)
    write_seals(sheet)
    write_lubrication(sheet)
    write_upkeep(sheet)
    write_speed_and_temperature(sheet)
    write_materials(sheet)
    write_mounting(sheet)
    checks, notes = checks_of(assessment, row), notes_of(assessment, row)
    if part:
        notes = [*part.notes, *part_advice(sheet, to_order), *notes]
    return candidate_figures(sheet) | {
        "ordering_designation": to_order,
        "passed": all(check.passed for check in checks),
        "duty": duty_shares(sheet),
        "checks": checks,
        "notes": notes,
        "specification": [_credited(item, part) for item in sheet.specification],
        "calculation": sheet.calculation,
        "trace": [firing for stage in assessment.memory.consultations[row] for firing in stage.trace()],
    }


def candidate_figures(sheet: BearingSheet) -> dict[str, Any]:
    """The fields of `Candidate` that need no trace and no written specification."""
    job, endurance, running = sheet.job, sheet.endurance, sheet.running
    at, friction, turning = sheet.at, running.friction, job.n > 0
    return dict(bearing_record(sheet.bearing)) | {
        "P_N": at(endurance.P),
        "P0_N": at(sheet.loads.static.P0),
        "L10": at(endurance.L10),
        "L10h": at(endurance.L10h),
        "a1": endurance.a1,
        "kappa": at(running.kappa) if turning else None,
        "contamination_factor": at(endurance.eC),
        "a_iso": at(endurance.a_iso) if turning else None,
        "Lnmh": at(endurance.Lnmh),
        "life_h": at(endurance.life),
        "required_life_h": None if job["sizing"] == "static" else job["required_life"],
        "life_exponent": at(endurance.p),
        "s0": at(endurance.s0),
        "friction_Nmm": at(friction.total),
        "friction_by_source_Nmm": {
            s: at(getattr(friction, s)) for s in ("rolling", "sliding", "seal", "drag")
        },
        "starting_torque_Nmm": at(friction.starting),
        "power_W": at(friction.power_W),
        "temperature_C": at(running.temperature),
        "viscosity_mm2s": at(running.nu),
        "required_C_N": at(endurance.required_C),
        "required_C0_N": at(endurance.required_s0) * at(sheet.loads.static.P0),
        "shaft_fit": at(sheet.seats.shaft.fit),
        "housing_fit": at(sheet.seats.housing.fit),
        "clearance": sheet["clearance"],
        "lubrication": sheet["lubrication"],
        "lubricant": lubricant_name(sheet),
    }


def order_name(sheet: BearingSheet, part: NamedPart | None = None) -> str:
    """The name to order by. A named part keeps its suffixes; the standard stabilisation is not written."""
    bearing = replace(sheet.bearing, designation=part.name) if part else sheet.bearing
    stabilisation = "" if sheet["stabilisation"] in (None, "SN") else sheet["stabilisation"]
    return ordering_designation(
        bearing, sheet["clearance"], sheet["tolerance_class"] or "Normal", stabilisation
    )


def _credited(item: SpecItem, part: NamedPart | None) -> SpecItem:
    """Credit a line to the designation, where its mark reached the rules as a given fact."""
    fact = "grease" if item.key == "lubricant" else item.key
    if part and fact in part.marks and item.source == GIVEN:
        return item.model_copy(update={"source": "The designation"})
    return item
