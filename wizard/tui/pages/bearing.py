"""A bearing's catalogue data."""

from rich.console import RenderableType
from rich.text import Text

from wizard.basics.display import METRIC, Units
from wizard.basics.statements import joined, quantity, sizes
from wizard.model.results.rolling import BearingRecord, Candidate
from wizard.model.type_names import type_sketch
from wizard.tui.pages.text import MUTED, facts

SKETCH_KEY = "▒ ring  █ rolling element  ─·─ axis"
_RATING_SOURCES = {
    "generic": "Generic estimates, not a maker's",
    "published": "Published",
    "imported": "Your own",
}
_MAIN_FIGURES = {
    "d": "bore",
    "D": "outside diameter",
    "B": "width",
    "C": "C",
    "C0": "C0",
    "Cu": "Cu",
    "reference_speed": "reference speed",
    "limiting_speed": "limiting speed",
}
amount = METRIC.amount  # for a figure that reads the same in inches


def life_text(hours: float | None, unit: str = "") -> str:
    return f">1 000 000{unit}" if hours and hours > 1e6 else amount(hours, unit.strip())


def sketch(bearing_type: str) -> Text:
    drawing = Text(type_sketch(bearing_type), MUTED, no_wrap=True, overflow="crop")
    drawing.highlight_regex("[█▄▀▖▗▘▝■]+", "cyan")
    return drawing


def dimensions(bearing: BearingRecord, units: Units) -> str:
    """d×D×B with its unit. Inches are followed by the millimetres that the bearing is made to."""
    size = sizes(bearing.d_mm, bearing.D_mm, bearing.B_mm, between="×")
    return f"{units.text(size)} ({size})" if units.is_inch else str(size)


def least_rating(newtons: float, units: Units) -> str:
    return units.text(quantity(newtons, "N", limit="least"))


def needed_ratings(bearing: Candidate, units: Units, between: str = ", ") -> str:
    ratings = (("C", bearing.required_C_N), ("C0", bearing.required_C0_N))
    return between.join(f"{symbol} ≥ {least_rating(value, units)}" for symbol, value in ratings if value)


def rating_source_text(bearing: BearingRecord) -> str:
    text = _RATING_SOURCES.get(bearing.rating_source, bearing.rating_source)
    if bearing.origin:
        text += f", from {bearing.origin}"
    if named := [name for field, name in _MAIN_FIGURES.items() if field in bearing.estimated]:
        others = ["lesser figures"] if len(bearing.estimated) > len(named) else []
        text += f". Estimated: {', '.join(named + others)}"
    elif bearing.estimated:
        text += ". Lesser figures are estimated"
    return text


def trade_rows(bearing: BearingRecord) -> list[tuple[str, str]]:
    return [("Price", amount(bearing.price, digits=8)), ("In stock", amount(bearing.stock, digits=8))]


def bearing_data(bearing: BearingRecord, units: Units) -> RenderableType:
    loads = (("C", bearing.C_N), ("C0", bearing.C0_N), ("Cu", bearing.Cu_N))
    speeds = (("reference", bearing.reference_speed_rpm), ("limiting", bearing.limiting_speed_rpm))
    kind = (bearing.type_name, bearing.design.replace("_", " "), bearing.seal.replace("_", " "))
    return facts(
        [
            ("Type", ", ".join(filter(None, kind))),
            ("Size", joined(", ", [dimensions(bearing, units), units.amount(bearing.mass_kg, "kg")])),
            ("Loads", ", ".join(f"{name} {units.amount(value, 'N')}" for name, value in loads if value)),
            ("Speeds", ", ".join(f"{name} {amount(value, 'r/min')}" for name, value in speeds if value)),
            *trade_rows(bearing),
            ("Ratings", rating_source_text(bearing)),
        ],
        9,
    )
