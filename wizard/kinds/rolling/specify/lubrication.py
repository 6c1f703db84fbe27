"""The method of lubrication, and the grease or oil."""

import math

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.basics.statements import quantity, say
from wizard.kinds.rolling.rating.lubricants import grade_reaching, greases
from wizard.kinds.rolling.specify.oil_flow import write_oil_flow
from wizard.kinds.rolling.specify.sheet import ISO_281, BearingSheet
from wizard.mechanics.rolling.grease import free_space_cm3, initial_fill
from wizard.mechanics.rolling.viscosity import viscosity_at_40
from wizard.reasoning.sheet import GIVEN, SKF, grade_text

NTN = "NTN Ball and Roller Bearings, ch. 11"
SKF_LUBRICATION = f"{SKF}, Lubrication"
REPLENISHMENT = f"{SKF_LUBRICATION}: replenishment"


def lubricant_name(sheet: BearingSheet) -> str:
    lubricant, at = sheet.running.lubricant, sheet.at
    nu40, oil = at(lubricant.nu40), at(lubricant.oil)
    additives = ", with EP additives" if at(lubricant.ep) else ""
    base = knowledge_toml("lubricants.toml")["oil"][sheet["oil_base"]]["name"] if oil else ""
    if nu40 == at(lubricant.nu100):
        equivalent = grade_text(float(viscosity_at_40(nu40, at(sheet.running.temperature))), 2)
        what = base.capitalize() if oil else "Grease with a base oil"
        return say("{} of {} mm²/s when running (about {}){}", what, figure(nu40), equivalent, additives)
    if oil:
        return f"ISO VG {figure(nu40)} {base}{additives}"
    if sheet["lubricant_given"]:
        return say("Grease with a base oil of {}{}", grade_text(nu40), additives)
    grease = greases()[sheet["grease"]]
    name, base_oil = grease["name"], grease["base_oil"].removesuffix(" oil")
    if grease.get("ep"):
        name, additives = name if additives else "Grease without EP additives", ""
    makeup = say("{}, {} oil of {}", grease["thickener"], base_oil, grade_text(nu40))
    return say("{}: {}, NLGI {}{}", name, makeup, str(sheet["nlgi"] or grease["nlgi"]), additives)


def write_lubrication(sheet: BearingSheet) -> None:
    sheet.topic = "Lubrication"
    lubricant, at = sheet.running.lubricant, sheet.at
    oil, name = at(lubricant.oil), lubricant_name(sheet)
    sheet.decided("lubrication", "Method", knowledge_toml("lubricants.toml")["methods"][sheet["lubrication"]])
    if sheet["lubricant_given"]:
        sheet.computed("lubricant", "Lubricant", name, name, GIVEN)
    else:
        by_oil = "thickest_grade" if at(lubricant.nu40) == sheet["thickest_grade"] else "target_kappa"
        sheet.decided(by_oil if oil else "grease", "Lubricant", name, key="lubricant", value=name)
    if sheet.job["sizing"] == "life":
        _write_film(sheet)
        _write_ep_credit(sheet)
    if oil:
        _write_oil(sheet)
    else:
        _write_grease(sheet)


def _write_film(sheet: BearingSheet) -> None:
    running, at = sheet.running, sheet.at
    temperature, nu1, kappa = at(running.temperature), at(running.nu1), at(running.kappa)
    chosen_oil = at(running.lubricant.oil) and not sheet["lubricant_given"]
    reason = ""
    target, thickest = sheet["target_kappa"] or 0, sheet["thickest_grade"] or math.inf
    if chosen_oil and kappa < target and at(running.lubricant.nu40) < thickest:
        reason = "The grade was chosen on a first estimate of the temperature, and the bearing runs warmer."
    # Rounded to two figures, a film just short of 1 would read as a full one.
    shown = "just under 1" if kappa < 1 and figure(kappa, 2) == "1" else f"= {figure(kappa, 2)}"
    film = say("{} mm²/s at {}", figure(at(running.nu)), quantity(temperature, "°C", ".0f"))
    text = say("κ {}: {}, where {} is needed", shown, film, figure(nu1))
    sheet.computed("kappa", "Oil film", kappa, text, ISO_281, reason)
    if at(running.lubricant.oil):
        grade = float(grade_reaching(nu1, temperature))
        reaches = viscosity_at_40(nu1, temperature) <= grade
        text = f"ISO VG {grade:g}" if reaches else f"None: even ISO VG {grade:g} is too thin"
        source = f"{SKF_LUBRICATION}, diagram 6"
        sheet.computed("least_grade_vg", "Thinnest oil for κ = 1", grade if reaches else None, text, source)


def _write_ep_credit(sheet: BearingSheet) -> None:
    """Whether the modified life counts the additives, read from the calculation itself."""
    at, limits = sheet.at, knowledge_toml("factors/life.toml")["ep_additives"]
    turning = [step for step in sheet.endurance.steps if step.loads.step.n > 0]
    thin = [step for step in turning if at(step.kappa) < limits["kappa"]]
    if not (thin and at(sheet.running.lubricant.ep)):
        return
    credited = [at(step.modification.ep_credit) for step in thin]
    hottest = knowledge_toml("lubricants.toml")["ageing"]["ep_credit_below"]
    if any(credited):
        text = "The modified life rests on the EP additives" + ("" if all(credited) else " in some steps")
    elif not any(at(step.modification.applies) for step in thin):
        text = "None: the film is too thin for the method"
    elif all(at(step.eC) < limits["least_contamination_factor"] for step in thin):
        text = "None: the lubricant is too contaminated"
    elif at(sheet.running.temperature) >= hottest:
        text = "None: the bearing is too hot"
    else:
        text = "None: the life factor gains nothing from it"
    sheet.computed(
        "ep_credit",
        "EP credit",
        any(credited),
        text,
        f"{limits['source']}; SKF Rolling bearings PUB 17000/1 (2018), p. 102",
        f"Under {hottest} °C and with eC of {limits['least_contamination_factor']} or more, a thin "
        f"film counts as κ = {limits['kappa']}, up to a life factor of {limits['greatest_factor']}.",
    )


def _write_oil(sheet: BearingSheet) -> None:
    running, at = sheet.running, sheet.at
    sheet.decided("oil_base", "Base oil")
    if sheet.job.case.ep_additives is None and not sheet["lubricant_given"]:
        sheet.decided("oil_additives", "EP additives", "yes" if sheet["oil_additives"] == "ep" else "")
    if sheet["lubrication"] == "oil_bath":
        level = at(running.lubricant.oil_level)
        text = quantity(level, "mm", 2) + " above the lowest point of the outer raceway"
        if sheet.job.case.oil_level is not None:
            sheet.computed("oil_level_mm", "Oil level", level, text, GIVEN)
        elif sheet.job.vertical or sheet["thrust"]:
            text = f"{sheet['bath_depth']:.0%} of the height of the rolling elements"
            sheet.decided("bath_depth", "Oil level", text, key="oil_level_mm", value=level)
        else:
            sheet.decided("bath_depth", "Oil level", "about " + text, key="oil_level_mm", value=level)
    if sheet["oil_rise"]:
        write_oil_flow(sheet)


def _write_grease(sheet: BearingSheet) -> None:
    lubricant, at = sheet.running.lubricant, sheet.at
    sheet.decided("nlgi", "Consistency", f"NLGI {sheet['nlgi']}")
    window, grease = [at(lubricant.coldest), at(lubricant.hottest)], greases()[sheet["grease"]]
    assumed = (
        f"Only the viscosity was given. The window and the grease's life are those of a "
        f"{grease['thickener']} grease, which suits this job: confirm yours on its data sheet."
    )
    source = f"{SKF_LUBRICATION}, table 2; {NTN}, table 11.6"
    text, reason = quantity(window, "°C", "g", "within"), assumed if sheet["lubricant_given"] else ""
    sheet.computed("grease_window_C", "Temperature window", window, text, source, reason)
    as_listed = not sheet["lubricant_given"] and at(lubricant.ep) == grease.get("ep", False)
    if as_listed and (products := _matching_products(sheet, at(sheet.running.temperature))):
        reason = "The match is our own judgement; ranges change, so confirm it on the data sheet."
        sheet.computed("grease_products", "Matching products", products, ", ".join(products), source, reason)
    if not sheet["capped"]:
        _write_fillings(sheet)


def _write_fillings(sheet: BearingSheet) -> None:
    housing = "lubricator_fill" if sheet["lubricator_fill"] else "housing_fill"
    if sheet[housing] == 100:
        volumes = [sheet.at(free_space_cm3(sheet.assessment.bearings))] * 2
        source, reason = REPLENISHMENT, "In a full housing the bearing is filled completely too."
    else:
        fill = initial_fill(sheet.assessment.bearings)
        volumes = [sheet.at(fill.least_cm3), sheet.at(fill.most_cm3)]
        source = f"{NTN}, section 11.3.2"
        reason = (
            "That is 30 to 40 % of its free space. SKF fills the bearing completely and runs it in slowly."
        )
    density = greases()[sheet["grease"]].get(
        "g_per_cm3", knowledge_toml("factors/grease.toml")["fill"]["g_per_cm3"]
    )
    grams = [density * volume for volume in volumes]
    text = say("{} ({}) in the bearing", quantity(volumes, "cm³", 2), quantity(grams, "g", 2))
    sheet.estimated("initial_fill_cm3", "First filling", volumes, text, source, reason)
    text = f"{sheet[housing]:g} % of the free space"
    sheet.decided(housing, "Housing filling", text, key="housing_fill_percent")


def _matching_products(sheet: BearingSheet, temperature: float) -> list[str]:
    return [
        f"{row['product']} ({row['listed_by']}{' list' if row['listed_by'] == 'NTN' else ''})"
        for row in knowledge_csv("greases.csv")
        if sheet["grease"] in row["serves"].split(";")
        and float(row["coldest"]) <= sheet["coldest"]
        and temperature <= float(row["hottest"])
        and (sheet["nlgi"] or "") in row["nlgi"]
    ]
