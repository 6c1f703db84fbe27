"""The friction calculation, line by line."""

from wizard.basics.numerals import figure
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.reasoning.sheet import f4

_SKF = "SKF General Catalogue 6000 (2007), Friction"


def write_friction(sheet: BearingSheet, assessment: Assessment) -> None:
    sheet.topic = "Friction"
    friction, at, n = assessment.running.friction, sheet.at, sheet.job.n
    borrowed = "Estimate: the model has no constants for this series, so the nearest are used."
    if n > 0:
        sheet.calculated(
            "Rolling moment",
            "Mrr = φish·φrs·Grr·(ν·n)^0.6",
            f"{f4(at(friction.phi_ish))} × {f4(at(friction.phi_rs))} × {f4(at(friction.G_rr))} × "
            f"({f4(at(assessment.running.nu))} × {f4(n)})^0.6",
            _moment(at(friction.rolling)),
            _SKF,
            "φish allows for inlet shear heating and φrs for starvation; Grr follows from the series, dm "
            "and loads.",
        )
    sheet.calculated(
        "Sliding moment",
        "Msl = μsl·Gsl",
        f"{f4(at(friction.mu_sl))} × {f4(at(friction.G_sl))}",
        _moment(at(friction.sliding)),
        _SKF,
        f"μsl is for {figure(100 * round(at(friction.phi_bl), 2))} % boundary lubrication.",
    )
    notes = [borrowed] if at(friction.estimated) else []
    if at(friction.seal):
        notes.append(f"The seals' counterface is estimated at {figure(at(friction.seal_diameter))} mm.")
    if at(friction.drag):
        notes.append(f"Drag uses VM = {at(friction.V_M):.2g}, read from a digitised chart.")
    parts = (friction.rolling, friction.sliding, friction.seal, friction.drag)
    sheet.calculated(
        "Frictional moment",
        "M = Mrr + Msl + Mseal + Mdrag",
        " + ".join(f4(at(part)) for part in parts),
        _moment(at(friction.total)),
        _SKF,
        " ".join(notes),
    )
    if n > 0:
        values = f"π × {f4(at(friction.total))} × {f4(n)} / 30 000"
        sheet.calculated("Power loss", "π·M·n/30 000", values, f"{figure(at(friction.power_W))} W", _SKF)
    starting, at_most = at(friction.starting), at(friction.starting_at_most)
    sheet.calculated(
        "Starting torque",
        "Mstart = Msl at rest + Mseal",
        f"{f4(starting - at(friction.seal))} + {f4(at(friction.seal))}",
        _moment(starting),
        _SKF,
        f"This type can need up to {_moment(at_most)}." if at_most > 1.01 * starting else "",
    )


def _moment(value: float) -> str:
    return f"{f4(value)} N·mm"
