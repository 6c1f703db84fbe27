"""The maintenance card: when to regrease or change the oil, and how long sealed-in grease lasts."""

import math

from wizard.basics.numerals import figure
from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import quantity
from wizard.basics.units import with_unit
from wizard.kinds.rolling.specify.lubrication import NTN, REPLENISHMENT, SKF_LUBRICATION
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.mechanics.rolling.grease import replenishment_g
from wizard.reasoning.checks import wording_of
from wizard.reasoning.sheet import f4

_WORDS = {
    "sealed_for_life": "None: greased for life",
    "topped_up": "Greased for life; may be topped up through the unit's nipple",
    "filled_for_life": "None planned",
    "replenish": "Add grease while running",
    "renew": "Clean out and refill",
    "continuous": "Automatic lubricator",
    "side": "From the side",
    "centre": "Through the outer ring",
    "yearly": "Every year",
    "half_yearly": "Every six months",
    "quarterly": "Every three months",
    "by_analysis": "When analysis calls for it",
    "total_loss": "None: the oil is not reused",
}


def write_upkeep(sheet: BearingSheet) -> None:
    sheet.topic = "Maintenance"
    for fact, label in (("oil_change", "Oil change"), ("regreasing", "Regreasing")):
        sheet.decided(fact, label, _WORDS.get(sheet[fact], ""))
    if math.isfinite(life := sheet.at(sheet.grease.life)):
        sheet.estimated(
            "grease_life_h",
            "Grease life",
            life,
            f"about {with_unit(life, 'h', 2)}",
            wording_of("grease_life")["source"],
            "A curve fitted to three published readings, so good to a factor of two at best. "
            f"{_ageing(sheet)}",
        )
    elif sheet["relubrication_interval"] is not None:
        _write_regreasing(sheet)


def _ageing(sheet: BearingSheet) -> str:
    if sheet.job["grease_ageing"] == "ntn":
        return "Heat divides it by 1.5 per 10 K over 80 °C, as NTN has it."
    return "Heat halves it per 15 K over 70 °C, as SKF has it."


def _write_regreasing(sheet: BearingSheet) -> None:
    chart, at, interval = sheet.grease.relubrication, sheet.at, sheet["relubrication_interval"]
    source = f"{SKF_LUBRICATION}, diagram 4, by a curve fit"
    source += f"; {NTN}" if sheet.job["grease_ageing"] == "ntn" else ""
    outside = "" if at(chart.in_range) else " The load or speed is outside the chart."
    factors = _interval_factors(sheet)
    sheet.estimated(
        "relubrication_interval_h",
        "Interval",
        interval,
        f"about every {with_unit(interval, 'h', 2)} of running{_causes(sheet, factors)}",
        source,
        f"Good to about ±50 %: adjust it by the state of the used grease. {_ageing(sheet)}{outside}",
    )
    sheet.calculated(
        "Relubrication interval",
        "·".join(["tf", *(f"({name})" for name in factors)]),
        " × ".join(f4(value) for value in (at(chart.base_hours), *factors.values())),
        with_unit(interval, "h"),
        source,
        f"Estimate: tf is read at n·dm·bf = {figure(at(chart.speed_factor))}, with bf = "
        f"{figure(at(chart.bf))}.",
    )
    _write_quantity(sheet, interval)


def _interval_factors(sheet: BearingSheet) -> dict[str, float]:
    """The factors on the regreasing interval that are not 1, by name."""
    chart, at = sheet.grease.relubrication, sheet.at
    from_chart = {
        "load": at(chart.load_factor),
        "temperature": at(chart.temperature_factor),
        "vertical shaft": at(chart.vertical_factor),
        "size": at(chart.size_factor),
        "type": at(chart.type_factor),
    }
    uncapped = at(chart.base_hours) * math.prod(from_chart.values())
    factors = from_chart | {"30 000 h limit": round(at(chart.hours) / uncapped, 6) if uncapped else 1}
    factors |= {name: sheet[f"{name}_factor"] for name in ("dirt", "vibration", "cage")}
    return {name: factor for name, factor in factors.items() if factor != 1}


def _causes(sheet: BearingSheet, factors: dict[str, float]) -> str:
    """What makes a short interval so, the weightiest first."""
    told = knowledge_toml("lubricants.toml")["short_interval"]
    if sheet["relubrication_interval"] >= told["under_hours"]:
        return ""
    base, radial = (sheet.at(c.base_hours) for c in (sheet.grease.relubrication, sheet.grease.without_thrust))
    slowest = knowledge_toml("factors/grease.toml")["relubrication"]["longest"]
    shares = factors | {"axial load": base / radial if radial else 1, "speed": radial / slowest}
    causes = [name for name in sorted(shares, key=shares.__getitem__) if shares[name] <= told["factor"]]
    return f", shortened by: {', '.join(causes)}" if causes else ""


def _write_quantity(sheet: BearingSheet, interval: float) -> None:
    grams = sheet.at(replenishment_g(sheet.assessment.bearings, sheet["grease_entry"] == "centre"))
    each = quantity(grams, "g", 2) + " each time"
    reason = f"{figure(grams / (sheet.bearing.D * sheet.bearing.B))}·D·B grams an interval."
    if sheet["regreasing"] == "continuous" and interval > 0:
        each = quantity(24 * grams / interval, "g", 2) + " a day of running"
    elif sheet["regreasing"] == "renew":
        each += " by the nipple; after cleaning out, as the first filling"
    sheet.computed("grease_quantity_g", "Quantity", grams, each, REPLENISHMENT, reason)
    sheet.decided("grease_entry", "Feed", _WORDS[sheet["grease_entry"]])
