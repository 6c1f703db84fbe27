"""What to order, and the ratings that the part bought must have."""

import math

from wizard.basics.statements import joined, quantity, say, sizes
from wizard.basics.units import with_unit
from wizard.catalogue.designations.ordering import other_spellings
from wizard.kinds.rolling.specify.sheet import BearingSheet

_GENERIC = "ISO 281 and ISO 76, from estimated internal geometry"
_VERSIONS = {
    ("corrosion_protection", "stainless"): "in stainless steel",
    ("corrosion_protection", "coated"): "coated against corrosion",
    ("insulation", "hybrid"): "with ceramic rolling elements",
    ("insulation", "insulating_coating"): "with an insulated ring",
}


def _versions(sheet: BearingSheet) -> list[str]:
    """What the order must say in words, because each maker spells it in another way."""
    return [
        words for (fact, value), words in _VERSIONS.items() if sheet[fact] == value and sheet.winner(fact)
    ]


def write_purchase(sheet: BearingSheet, to_order: str) -> None:
    bearing, endurance = sheet.bearing, sheet.endurance
    sheet.topic = "Bearing"
    spellings = other_spellings(bearing)
    closure = f"Makers spell the closure: {spellings}." if spellings else ""
    label = "Order as" if sheet.passed else "Bearing checked"
    sheet.computed(
        "ordering_designation", label, to_order, ", ".join([to_order, *_versions(sheet)]), "", closure
    )
    dimensions = [bearing.d, bearing.D, bearing.B]
    generic = bearing.rating_source == "generic"
    origin = _GENERIC if generic else bearing.origin
    sheet.computed(
        "dimensions_mm",
        "d × D × B",
        dimensions,
        sizes(*dimensions),
        "ISO 15, 355 and 104 dimension plans" if generic else origin,
        "The width is estimated: makers differ." if "B" in bearing.estimated.split() else "",
    )
    filled = ", ".join(name for name in ("C0", "Cu", "limiting_speed") if name in bearing.estimated.split())
    sheet.computed(
        "ratings_N",
        "Ratings used",
        [bearing.C, bearing.C0],
        say("C {}, C0 {} ({})", quantity(bearing.C, "N"), quantity(bearing.C0, "N"), bearing.rating_source),
        origin,
        f"Estimated by the generic model: {filled.replace('_', ' ')}." if filled and not generic else "",
        estimate=generic,
    )
    C = sheet.at(endurance.required_C)
    C0 = sheet.at(endurance.required_s0) * sheet.at(sheet.loads.static.P0)
    needs = ["C ≥ " + quantity(C, "N", limit="least")] if math.isfinite(C) else []
    needs.append("C0 ≥ " + quantity(C0, "N", limit="least"))
    if sheet.job["sizing"] == "life":
        needs.append(f"limiting speed ≥ {with_unit(sheet.job.n, 'r/min', 6)}")
    relies_on_Cu = sheet.at(endurance.counted_factor) != 1
    sheet.computed(
        "required_ratings_N",
        "The part bought needs",
        [C if math.isfinite(C) else 0.0, C0],
        joined(", ", needs),
        "ISO 281:2007; ISO 76",
        f"The C holds for a fatigue load limit of about {with_unit(bearing.Cu, 'N', 2)} or more."
        if relies_on_Cu
        else "",
    )
