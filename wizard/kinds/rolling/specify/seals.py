"""The integral and external seals."""

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import quantity, say
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.reasoning.sheet import SKF


def write_seals(sheet: BearingSheet) -> None:
    sheet.topic = "Seals"
    table = knowledge_toml("seals.toml")
    sheet.decided("closure", "Integral seals", table["integral"][sheet.bearing.seal], key="seal")
    external = table["external"][sheet["external_seal"]]
    sheet.decided("external_seal", "External seal", say(external["name"]))
    if "counterface" in external:
        surface = say(external["counterface"])
        speed = f"The shaft surface runs at {figure(sheet['shaft_surface_speed'], 2)} m/s."
        sheet.computed("counterface", "Counterface", surface, surface, table["source"], speed)
    if moment := sheet.at(sheet.running.housing_seal_moment):
        sheet.estimated(
            "external_seal_friction_Nmm",
            "Its friction",
            moment,
            "about " + quantity(moment, "N·mm", 2),
            f"Our estimate, from the seal term of {SKF}, Friction",
            "Counted in the ranking, but not in the bearing's own friction or temperature.",
        )
    if rubber := table["rubber"].get(sheet["rubber"]):
        window = quantity((rubber["coldest"], rubber["hottest"]), "°C", "g", "within")
        sheet.decided("rubber", "Seal rubber", say("{}, {}", rubber["name"], window))
    case = sheet.job.case
    by_oil_code = case.oil_cleanliness and sheet["lubrication"] != "grease"
    if sheet.job["sizing"] == "life" and case.contamination_factor is None and not by_oil_code:
        level, eC = sheet["cleanliness"].replace("_", " "), sheet.at(sheet.endurance.eC)
        contamination = "cleanliness" if level in ("extreme", "high", "normal") else "contamination"
        sheet.decided(
            "cleanliness", "Inside the bearing", f"{level.capitalize()} {contamination}, eC = {figure(eC)}"
        )
