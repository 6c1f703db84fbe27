"""The modified life calculation, line by line."""

import math
from bisect import bisect_right

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.units import with_unit
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.specify.sheet import ISO_281, BearingSheet
from wizard.reasoning.sheet import GIVEN, f4


def write_modified_life(sheet: BearingSheet, assessment: Assessment) -> None:
    endurance, running, at, bearing = assessment.endurance, assessment.running, sheet.at, sheet.bearing
    modification, n, case = endurance.steps[0].modification, sheet.job.n, sheet.job.case
    constant, power = ("45 000", "0.83") if n < 1000 else ("4500", "0.5")
    sheet.calculated(
        "Reference viscosity",
        f"ν1 = {constant}/(n^{power}·√dm)",
        f"{constant} / ({f4(n)}^{power} × √{f4(bearing.dm)})",
        f"{f4(at(running.nu1))} mm²/s",
        f"{ISO_281}, eq. 28 and 29",
    )
    if not (case.viscosity or case.kappa):
        nu100 = at(running.lubricant.nu100)
        hot = f"{f4(nu100)} at 100 °C" if math.isfinite(nu100) else "viscosity index 95"
        sheet.calculated(
            "Viscosity when running",
            "log log(ν + 0.7) is linear in log T",
            f"{f4(at(running.lubricant.nu40))} mm²/s at 40 °C, {hot}, read at "
            f"{figure(at(running.temperature))} °C",
            f"{f4(at(running.nu))} mm²/s",
            "Walther's equation",
        )
    kappa = at(running.kappa)
    sheet.calculated(
        "Viscosity ratio",
        "κ = ν/ν1",
        f"{f4(at(running.nu))} / {f4(at(running.nu1))}",
        f4(kappa),
        GIVEN if case.kappa else ISO_281,
        "Over 4, the life factor uses 4." if kappa > 4 else "",
    )
    sheet.calculated("Contamination factor", "eC", *_contamination(sheet, assessment))
    scale = at(modification.scale)
    sheet.calculated(
        "Load term",
        "x = eC·Cu/P" if scale == 1 else "x = s·eC·Cu/P",
        f"{'' if scale == 1 else f4(scale) + ' × '}{f4(at(endurance.eC))} × {f4(bearing.Cu)} / "
        f"{f4(at(endurance.P))}",
        f4(at(modification.x)),
        ISO_281,
        " ".join(
            note
            for note, applies in (
                ("s scales for a thrust bearing.", sheet["thrust"]),
                ("s includes our estimate of the premium-class scale.", bearing.premium),
                ("Held at 5.", at(modification.x) == 5),
            )
            if applies
        ),
    )
    _write_life_factor(sheet, assessment)
    sheet.calculated(
        "Modified rating life",
        "Lnmh = a1·a_ISO·L10h",
        f"{f4(endurance.a1)} × {f4(at(modification.a_iso))} × {f4(at(endurance.L10h))}",
        with_unit(at(endurance.Lnmh), "h"),
        ISO_281,
    )


def _contamination(sheet: BearingSheet, assessment: Assessment) -> tuple[str, str, str]:
    case, result = sheet.job.case, f4(sheet.at(assessment.endurance.eC))
    if case.contamination_factor is not None:
        return "as given", result, GIVEN
    if case.oil_cleanliness and sheet["lubrication"] != "grease":
        return f"ISO 4406 code {case.oil_cleanliness}, at this κ and dm", result, f"{ISO_281}, annex A"
    level = sheet["cleanliness"].replace("_", " ")
    values = f"middle of the range for '{level}', dm {f4(sheet.bearing.dm)} mm"
    return values, result, "SKF General Catalogue 6000 (2007), Selection of bearing size, table 4"


def _write_life_factor(sheet: BearingSheet, assessment: Assessment) -> None:
    modification, at = assessment.endurance.steps[0].modification, sheet.at
    table = knowledge_toml("factors/life.toml")["modification"]
    k, kappa, a_iso = table[sheet["rolling_element"]], at(modification.kappa_used), at(modification.a_iso)
    band = bisect_right(table["band_starts"], kappa)
    film = f"({k['constant']} − {k['film'][band]}/{{}}^{table['m'][band]})"
    film += "" if k["film_exponent"] == 1 else f"^{k['film_exponent']}"
    formula = f"0.1·[1 − {film}·{{}}^{f4(k['load_exponent'])}]^−{k['exponent']}"
    note = "The standard limits it to 50." if a_iso == table["greatest_factor"] else ""
    if not at(modification.applies):
        note = "κ is under 0.1, outside the method: the factor is held at its floor."
    elif at(modification.ep_credit):
        note = "With EP additives κ = 1 may be used, and the factor is then limited to 3."
    sheet.calculated(
        "Life modification factor",
        "a_ISO = " + formula.format("κ", "x"),
        formula.format(f4(kappa), f4(at(modification.x))).replace("·", " × "),
        f4(a_iso),
        f"{ISO_281}, eq. 31 to 42",
        note,
    )
