"""Write one rated part on the sheet: checks, specification, carriage loads and calculation."""

from wizard.basics.numerals import figure
from wizard.basics.statements import NOMINAL, joined, quantity, say, sizes
from wizard.basics.units import with_unit
from wizard.kinds.linear.rating import Rated
from wizard.mechanics.linear.life import converted_rating, life_exponent, weibull_slope
from wizard.model.cases.labels import answer_text
from wizard.model.linear_part import LinearRatings
from wizard.reasoning.design_sheet import DesignSheet
from wizard.reasoning.sheet import GIVEN, f4, textbook

_ONE, _SET = textbook("eq. 5.48"), textbook("eq. 5.54")  # the life of one carriage, and of the set
_THK = "THK, LM Guide selection: static safety factor"
_OURS = "Statics of a rigid table; adding the loads is our own judgement"
_SIZES = {"size": "rail", "bore": "shaft", "outside_diameter": "outside", "height": "height"}


def part_size(part: LinearRatings) -> str:
    known = {word: size for key, word in _SIZES.items() if (size := getattr(part, key, None))}
    # A rail's size is its name, in millimetres whatever the display.
    parts = (
        f"{word} " + quantity(size, NOMINAL if word == "rail" else "mm", "g", bare=place < len(known))
        for place, (word, size) in enumerate(known.items(), 1)
    )
    return joined(", ", parts)


def hours(rated: Rated, km: float | None) -> float | None:
    speed = rated.job["mean_speed"]
    return km / (3.6 * speed) if km and speed else None


def needs(rated: Rated) -> str:
    C50, C100, C0 = (
        quantity(value, "N", limit="least") if value else ""
        for value in (rated.required_C(50), rated.required_C(100), rated.required_C0)
    )
    dynamic = C50 if C50 == C100 else say("{} (rated for 50 km) or {} (100 km)", C50, C100)
    return say("C ≥ {}, and C0 ≥ {}", dynamic, C0) if C50 else "C0 ≥ " + C0


def write_checks(sheet: DesignSheet, rated: Rated) -> None:
    if (life := rated.life(rated.system_load)) and sheet["required_distance"]:
        sheet.limit("life", "Life of the set", life, "km", _SET, least=sheet["required_distance"])
    if rated.s0:
        sheet.limit("static_safety", "Static safety", rated.s0, "", _THK, least=sheet["static_safety"])
    if C := rated.part.dynamic_rating:
        most = C * rated.P / rated.load_limit_C
        sheet.limit("load_ratio", "Load for the life formula", rated.P, "N", textbook("5.5.1"), most=most)
    if (height := height_of(rated.part)) and sheet["max_height"]:
        sheet.limit("height", "Height", height, "mm", "The case", most=sheet["max_height"])
    if rated.part.bore and (shaft := sheet.job.case.bore) and not fits_shaft(rated.part, shaft):
        text = say("{}; the shaft is {}.", sizes(rated.part.bore), sizes(shaft))
        sheet.fail("bore", "Bore", text, "The case")


def height_of(part: LinearRatings) -> float:
    """A carriage's height or a bushing's outside diameter; 0 where it is not known."""
    return getattr(part, "height", None) or getattr(part, "outside_diameter", None) or 0


def fits_shaft(part: LinearRatings, shaft: float) -> bool:
    return abs((part.bore or 0) - shaft) < 0.011


def write_specification(sheet: DesignSheet, rated: Rated) -> None:
    part = rated.part
    sheet.topic = "Part"
    if C := part.dynamic_rating:
        origin = f"Imported table {table}" if (table := getattr(part, "table", None)) else GIVEN
        if size := part_size(part):
            sheet.computed("size", "Size", size, size, origin)
        other = 150 - rated.distance
        converted = quantity(converted_rating(C, rated.element, rated.distance, other), "N")
        text = say("C {} for {} km", quantity(C, "N", 4), f"{rated.distance:g}")
        text += say(" (as {} for {} km)", converted, f"{other:g}")
        text += ", C0 " + quantity(part.static_rating, "N", 4) if part.static_rating else ""
        sheet.computed("ratings_N", "Ratings used", C, text, origin)
    if rated.moment_load is not None:
        reason = f"For a part that runs on {rated.element}s."
        reason += " Its moment ratings must be as high too." if rated.moment_load else ""
        sheet.computed(
            "required_ratings", "Each part needs", None, needs(rated), textbook("eq. 5.48 to 5.54"), reason
        )
    if any(rated.sharing.moments):
        pairs = zip(("roll", "pitch", "yaw"), rated.sharing.moments, strict=True)
        text = joined(", ", (f"{name} " + quantity(moment, "N·m") for name, moment in pairs if moment))
        sheet.computed("moments_Nm", "Moment on each carriage", list(rated.sharing.moments), text, _OURS)
    sheet.decided("preload", "Preload", answer_text("preload", sheet["preload"], "linear"))
    sheet.topic = "Life"
    lives = [("life_km", "Most loaded carriage", rated.P, _ONE)]
    if len(rated.loads) > 1:
        lives.append(("system_life_km", f"Set of {len(rated.loads)}", rated.system_load, _SET))
    for key, label, load, source in lives:
        if km := rated.life(load):
            travel = f", or {with_unit(h, 'h')} of travel" if (h := hours(rated, km)) else ""
            sheet.computed(key, label, km, with_unit(km, "km") + travel, source, "At 90 % reliability.")


def write_carriages(sheet: DesignSheet, rated: Rated) -> None:
    if not sheet["has_table"]:
        return

    def place(value: float, near: str, far: str) -> str:
        return near if value > 0 else far if value < 0 else "middle"

    has_life = bool(rated.part.dynamic_rating)
    rows = [
        [str(number), place(each.x, "near", "far"), place(each.y, "near", "far")]
        + [quantity(force, "N") for force in (each.radial, each.lateral, load)]
        + ([with_unit(rated.life(load) or 0, "km")] if has_life else [])
        for number, (each, load) in enumerate(zip(rated.sharing.carriages, rated.loads, strict=True), 1)
    ]
    headers = ["Carriage", "End", "Rail", "Radial", "Lateral", "Equivalent"] + (["Life"] if has_life else [])
    note = "Near is the side of the offset. A negative radial load lifts the carriage."
    sheet.tabulate("Carriage loads", headers, rows, note)


def write_calculation(sheet: DesignSheet, rated: Rated) -> None:
    p, m = life_exponent(rated.element), weibull_slope(rated.element)
    f, F, D = f4(rated.life_factor), f4(rated.system_load), f"{rated.distance:g}"
    reductions = " × ".join(f4(sheet[f"{name}_factor"]) for name in ("hardness", "temperature", "contact"))

    def line(label: str, formula: str, values: str, value: float | None, unit: str, source: str) -> None:
        if value:
            sheet.calculated(label, formula, values, with_unit(value, unit, 4), source)

    sheet.topic = "Load"
    worst = rated.sharing.carriages[rated.loads.index(rated.P)]
    terms = (abs(worst.radial), abs(worst.lateral), rated.moment_load or 0, sheet["preload_force"] or 0)
    formula = "P = |radial| + |lateral| + C0·Σ(M/M0) + preload"
    line("Most loaded carriage", formula, " + ".join(map(f4, terms)), rated.P, "N", _OURS)
    power = figure(p * m, 4)
    summed = " + ".join(f"{f4(load)}^{power}" for load in rated.loads)
    formula, values = "F = (Σ Pk^(p·m))^(1/(p·m))", f"({summed})^(1/{power})"
    line("Load for the set's life", formula, values, rated.system_load, "N", _SET)
    sheet.topic = "Life"
    factors = f"{f4(rated.fB)} × {reductions} / {f4(sheet['load_factor'])}"
    line("Factors", "f = fB·fH·fT·fC / fW", factors, rated.life_factor, "", textbook("tables 5.25 to 5.29"))
    C, C0 = f4(rated.part.dynamic_rating or 0), f4(rated.part.static_rating or 0)
    for label, symbol, load, equation in (
        ("Life of that carriage", "P", rated.P, _ONE),
        ("Life of the set", "F", rated.system_load, _SET),
    ):
        values = f"{D} × ({f} × {C} / {f4(load)})^{f4(p)}"
        line(label, f"L10 = {D}·(f·C/{symbol})^p", values, rated.life(load), "km", equation)
    required = f4(sheet["required_distance"] or 0)
    if sheet["required_life"]:
        travel = f"3.6 × {f4(sheet['mean_speed'])} × {f4(sheet['required_life'])}"
        line("Travel required", "L = 3.6·v·Lh", travel, sheet["required_distance"], "km", "The case")
    formula, values = f"C = (F/f)·(L/{D})^(1/p)", f"({F} / {f}) × ({required} / {D})^(1/{f4(p)})"
    line("C needed for life", formula, values, rated.life_C(rated.distance), "N", _ONE)
    sheet.topic = "Static safety"
    static, P0 = f"{f4(rated.f0)} × {reductions}", f4(rated.peak)
    line("Static safety", "s0 = f0·fH·fT·fC·C0 / P0", f"{static} × {C0} / {P0}", rated.s0, "", _THK)
    values = f"{f4(sheet['static_safety'])} × {P0} / ({static})"
    line("C0 needed", "C0 = s0·P0 / (f0·fH·fT·fC)", values, rated.required_C0, "N", _THK)
