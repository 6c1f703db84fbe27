"""The modified life calculation, line by line."""

import math
from bisect import bisect_right

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.units import with_unit
from wizard.kinds.rolling.specify.sheet import ISO_281, BearingSheet
from wizard.reasoning.sheet import GIVEN, SKF, f4


def write_modified_life(sheet: BearingSheet) -> None:
    endurance, modification = sheet.endurance, sheet.endurance.steps[0].modification
    _write_viscosity_ratio(sheet)
    sheet.calculated("Contamination factor", "eC", *_contamination(sheet))
    formula, values = "x = eC·Cu/P", sheet.put("{} × {} / {}", endurance.eC, sheet.bearing.Cu, endurance.P)
    if (scale := sheet.at(modification.scale)) != 1:
        formula, values = "x = s·eC·Cu/P", f"{f4(scale)} × {values}"
    x = sheet.at(modification.x)
    notes = ["s scales for a thrust bearing."] if sheet["thrust"] else []
    notes += ["s includes our estimate of the premium-class scale."] if sheet.bearing.premium else []
    notes += ["Held at 5."] if x == 5 else []
    sheet.calculated("Load term", formula, values, f4(x), ISO_281, " ".join(notes))
    _write_life_factor(sheet)
    values = sheet.put("{} × {} × {}", endurance.a1, modification.a_iso, endurance.L10h)
    result = with_unit(sheet.at(endurance.Lnmh), "h")
    sheet.calculated("Modified rating life", "Lnmh = a1·a_ISO·L10h", values, result, ISO_281)


def _write_viscosity_ratio(sheet: BearingSheet) -> None:
    running, at, put, n, case = sheet.running, sheet.at, sheet.put, sheet.job.n, sheet.job.case
    constant, power = ("45 000", "0.83") if n < 1000 else ("4500", "0.5")
    sheet.calculated(
        "Reference viscosity",
        f"ν1 = {constant}/(n^{power}·√dm)",
        f"{constant} / ({f4(n)}^{power} × √{f4(sheet.bearing.dm)})",
        put("{} mm²/s", running.nu1),
        f"{ISO_281}, eq. 28 and 29",
    )
    if not (case.viscosity or case.kappa):
        nu40, nu100 = at(running.lubricant.nu40), at(running.lubricant.nu100)
        hot = f"{f4(nu100)} at 100 °C" if math.isfinite(nu100) else "viscosity index 95"
        sheet.calculated(
            "Viscosity when running",
            "log log(ν + 0.7) is linear in log T",
            f"{f4(nu40)} mm²/s at 40 °C, {hot}, read at {figure(at(running.temperature))} °C",
            put("{} mm²/s", running.nu),
            "Walther's equation",
        )
    kappa, values = at(running.kappa), put("{} / {}", running.nu, running.nu1)
    note = "Over 4, the life factor uses 4." if kappa > 4 else ""
    sheet.calculated("Viscosity ratio", "κ = ν/ν1", values, f4(kappa), GIVEN if case.kappa else ISO_281, note)


def _contamination(sheet: BearingSheet) -> tuple[str, str, str]:
    case, result = sheet.job.case, f4(sheet.at(sheet.endurance.eC))
    if case.contamination_factor is not None:
        return "as given", result, GIVEN
    if case.oil_cleanliness and sheet["lubrication"] != "grease":
        return f"ISO 4406 code {case.oil_cleanliness}, at this κ and dm", result, f"{ISO_281}, annex A"
    level = sheet["cleanliness"].replace("_", " ")
    values = f"middle of the range for '{level}', dm {f4(sheet.bearing.dm)} mm"
    return values, result, f"{SKF}, Selection of bearing size, table 4"


def _write_life_factor(sheet: BearingSheet) -> None:
    modification, at = sheet.endurance.steps[0].modification, sheet.at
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
        sheet.put(formula, kappa, modification.x).replace("·", " × "),
        f4(a_iso),
        f"{ISO_281}, eq. 31 to 42",
        note,
    )
