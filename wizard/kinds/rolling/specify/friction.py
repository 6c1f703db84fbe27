"""The friction calculation, line by line."""

from wizard.basics.numerals import figure
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.arrays import Array
from wizard.reasoning.sheet import SKF

_SKF = f"{SKF}, Friction"


def write_friction(sheet: BearingSheet) -> None:
    sheet.topic = "Friction"
    friction, at, put, n = sheet.running.friction, sheet.at, sheet.put, sheet.job.n
    borrowed = "Estimate: the model has no constants for this series, so the nearest are used."

    def write(label: str, formula: str, values: str, moment: Array, note: str) -> None:
        sheet.calculated(label, formula, values, put("{} N·mm", moment), _SKF, note)

    if n > 0:
        factors = friction.phi_ish, friction.phi_rs, friction.G_rr
        values = put("{} × {} × {} × ({} × {})^0.6", *factors, sheet.running.nu, n)
        note = (
            "φish allows for inlet shear heating and φrs for starvation; Grr follows from the series, dm "
            "and loads."
        )
        write("Rolling moment", "Mrr = φish·φrs·Grr·(ν·n)^0.6", values, friction.rolling, note)
    values = put("{} × {}", friction.mu_sl, friction.G_sl)
    note = f"μsl is for {figure(100 * round(at(friction.phi_bl), 2))} % boundary lubrication."
    write("Sliding moment", "Msl = μsl·Gsl", values, friction.sliding, note)
    notes = [borrowed] if at(friction.estimated) else []
    if at(friction.seal):
        notes.append(f"The seals' counterface is estimated at {figure(at(friction.seal_diameter))} mm.")
    if at(friction.drag):
        notes.append(f"Drag uses VM = {at(friction.V_M):.2g}, read from a digitised chart.")
    values = put("{} + {} + {} + {}", friction.rolling, friction.sliding, friction.seal, friction.drag)
    write("Frictional moment", "M = Mrr + Msl + Mseal + Mdrag", values, friction.total, " ".join(notes))
    if n > 0:
        values = put("π × {} × {} / 30 000", friction.total, n)
        sheet.calculated("Power loss", "π·M·n/30 000", values, f"{figure(at(friction.power_W))} W", _SKF)
    starting, at_most = friction.starting, friction.starting_at_most
    values = put("{} + {}", starting - friction.seal, friction.seal)
    note = put("This type can need up to {} N·mm.", at_most) if at(at_most > 1.01 * starting) else ""
    write("Starting torque", "Mstart = Msl at rest + Mseal", values, starting, note)
