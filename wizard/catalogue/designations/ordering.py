"""The full designation to order, and the other makers' spelling of its closure."""

from wizard.catalogue.designations.basic import systems
from wizard.catalogue.designations.decode import Decoded, try_decode, without
from wizard.model.bearing import Bearing, is_ball

_AFTER_CLEARANCE = ("stabilisation", "lubrication holes", "grease", "coating", "variant")


def has_radial_clearance(bearing_type: str, design: str) -> bool:
    """Whether the bearing is ordered in clearance classes."""
    rules = systems()
    return (
        bearing_type not in rules["no_radial_clearance"]
        and design not in rules["no_radial_clearance_designs"]
    )


def clearance_class(suffix: str) -> str:
    """The class that a clearance is calculated as: itself, or the nearest one here."""
    return str(systems()["nearest_clearance"].get(suffix, suffix))


def tolerance_class(suffix: str) -> str:
    return str(systems()["nearest_tolerance"].get(suffix, suffix))


def as_ordered(decoded: Decoded) -> str:
    """The user's designation, with a slash for the space before a clearance: 6307/C3."""
    text = decoded.text
    for suffix in decoded.suffixes:
        at = decoded.tail + suffix.start
        plain = suffix.part.text == suffix.sets.get("clearance")
        if plain and text[at - 1] == " " and text[at - 2].isalnum() and "/" not in text[decoded.tail :]:
            return f"{text[: at - 1]}/{text[at:]}"
    return text


def with_clearance(ordering: str, clearance: str) -> str:
    """A designation respelt in another clearance class, with its other suffixes kept. CN is not written."""
    own = try_decode(ordering)
    if not own:
        return ordering if clearance == "CN" else f"{ordering}/{clearance}"
    if clearance == (clearance_class(own.clearance) or "CN"):
        return own.text
    # A variant that has its own clearance needs even CN spelt out.
    mark = "" if clearance == own.sets.get("usual_clearance", "CN") else clearance
    respelt = _in_its_place(own, mark)
    if mark and (check := try_decode(respelt)) and check.clearance != mark:
        return f"{without(own, 'clearance')}/{mark}"  # it ran together with its neighbours
    return respelt


def _in_its_place(own: Decoded, mark: str) -> str:
    """The mark in the place of the present clearance, or else where makers write one."""
    text, slashed = own.text, "/" in own.text[own.tail :]
    for suffix in own.suffixes:
        if "clearance" in suffix.sets:
            before, after = text[: own.tail + suffix.start], text[own.tail + suffix.end :]
            if (tolerance := suffix.sets.get("tolerance")) is not None:
                mark = tolerance + (mark[1:] if mark[1:].isdigit() else mark)
            if before.endswith(" ") and not slashed:
                before = before.rstrip() + "/"
            return before + mark + after if mark else without(own, "clearance")
    for suffix in own.suffixes:
        at = own.tail + suffix.start
        if suffix.part.text in ("P6", "P5") and mark[1:].isdigit():
            return text[: own.tail + suffix.end] + mark[1:] + text[own.tail + suffix.end :]
        if suffix.part.group in _AFTER_CLEARANCE and "/" in text[own.tail : at]:
            return text[:at] + mark + text[at:]
    follows_on = slashed and own.suffixes and own.suffixes[-1].part.group in ("material", "tolerance")
    return text + mark if follows_on else f"{text}/{mark}"


def ordering_designation(
    bearing: Bearing, clearance: str, tolerance_class: str = "Normal", stabilisation: str = ""
) -> str:
    """What to order: 6205-2RS/C3, 22220 K/P63S1. Normal clearance and tolerances are not written."""
    name = bearing.designation
    graded = has_radial_clearance(bearing.type, bearing.design)
    clearance = clearance if graded and clearance in ("C2", "CN", "C3", "C4", "C5") else ""
    tolerance = tolerance_class if tolerance_class.startswith("P") and tolerance_class[1:].isdigit() else ""
    if own := try_decode(name):
        if own.tolerance_class and own.tolerance_class <= (tolerance or "P9"):  # P5 is finer than P6
            tolerance = ""
        if own.stabilisation >= stabilisation:
            stabilisation = ""
        if clearance == clearance_class(own.clearance):
            clearance = ""
        if (
            (clearance and own.clearance)
            or (tolerance and own.tolerance_class)
            or (stabilisation and own.stabilisation)
        ):
            name = without(own, "clearance", "tolerance", "stabilisation")
            clearance, tolerance = clearance or own.clearance, tolerance or own.tolerance_class
            stabilisation = stabilisation or own.stabilisation
    clearance = "" if clearance == "CN" else clearance
    merge = tolerance in ("P6", "P5") and clearance[1:].isdigit()
    suffix = tolerance + (clearance[1:] if merge else clearance) + stabilisation
    if not suffix:
        return name
    # Accuracy and clearance stand before stabilisation, lubricant and variant: 24026-2CS2/C3VT143.
    head, slash, rest = name.rpartition("/")
    if slash and rest[:1] in ("S", "V", "W", "G"):
        return f"{head}/{suffix}{rest}"
    return f"{name}/{suffix}"


def closure_spellings(bearing_type: str, seal: str) -> dict[str, str]:
    """Maker -> suffix, for a closure on both sides."""
    if seal == "open" or bearing_type in systems()["always_sealed"]:
        return {}
    if is_ball(bearing_type):
        return dict(systems()["spellings"][seal])
    return dict(systems()["roller_spellings"].get(bearing_type, {})) if seal == "contact_seal" else {}


def other_spellings(bearing: Bearing) -> str:
    """How makers write its closure: '2Z (SKF, FAG); ZZ (NSK, NTN, Koyo)'. Empty for an open bearing."""
    own = try_decode(bearing.designation)
    return "" if own and own.one_side else spellings_text(closure_spellings(bearing.type, bearing.seal))


def spellings_text(spellings: dict[str, str]) -> str:
    makers: dict[str, list[str]] = {}
    for maker, suffix in spellings.items():
        makers.setdefault(suffix, []).append(maker)
    return "; ".join(f"{suffix} ({', '.join(names)})" for suffix, names in makers.items())
