"""The pages about a shaft and its pair of bearings."""

from typing import Any

from rich.console import RenderableType
from rich.text import Text

from wizard.basics.display import Units
from wizard.kinds.shaft.drawing import shaft_drawing
from wizard.model.results.design import Curve
from wizard.model.results.shaft import END_NAMES, Pair, ShaftRationale, ShaftSelection
from wizard.tui.pages.bearing import amount, dimensions, life_text, needed_ratings, rating_source_text
from wizard.tui.pages.candidate import with_notes
from wizard.tui.pages.design import brief_specification
from wizard.tui.pages.text import (
    TWO_COLUMNS_FROM,
    cited,
    facts,
    grid,
    plain,
    printable,
    section,
    side_by_side,
    spaced,
)
from wizard.tui.pages.types import types_in_full

_SIGNS = {"suitable": ("✓", "green"), "no_pair": ("–", "yellow"), "rejected": ("✗", "red")}
_WIDEST_DRAWING = 76


def summary_page(pair: Pair, result: ShaftRationale, case: Any, width: int, units: Units) -> RenderableType:
    ends = [_end(pair, end, units) for end in pair.supports]
    together = [_together(pair, units), *brief_specification(pair, units)]
    if width >= TWO_COLUMNS_FROM:
        drawing = _drawing(case, min(_WIDEST_DRAWING, width // 2 - 4), units)
        body = [side_by_side(spaced(ends), spaced([drawing, *together]))]
        return with_notes(body, pair, result, units)
    drawing = _drawing(case, min(_WIDEST_DRAWING, width - 4), units)
    return with_notes([*ends, drawing, *together], pair, result, units)


def _drawing(case: Any, width: int, units: Units) -> RenderableType:
    drawing = "\n".join(map(printable, shaft_drawing(case, width, units)))
    return section("The shaft", Text(drawing, no_wrap=True, overflow="crop"))


def _end(pair: Pair, end: str, units: Units) -> RenderableType:
    bearing, support = pair.bearings[end], pair.supports[end]
    loads = f"{units.amount(support.Fr_N, 'N')} radial, {units.amount(support.Fa_N, 'N')} axial"
    rows = [
        ("Type", f"{bearing.type_name}, {dimensions(bearing, units)}"),
        ("Its part", support.text),
        ("Most load", loads),
        ("Life", life_text(bearing.life_h, " h")),
        ("Needs", needed_ratings(bearing, units)),
        ("Ratings used", rating_source_text(bearing)),
        ("Fits", f"shaft {bearing.shaft_fit}, housing {bearing.housing_fit}"),
        ("Lubricant", units.text(bearing.lubricant)),
    ]
    return section(f"{END_NAMES[end]}: {bearing.ordering_designation}", facts(rows, 13))


def _together(pair: Pair, units: Units) -> RenderableType:
    rows = [
        ("Life of the system", life_text(pair.system_life_h, " h")),
        ("Friction", f"{units.amount(pair.friction_Nmm, 'N·mm')}, {amount(pair.power_W, 'W')}"),
    ]
    return section("Together", facts(rows, 19))


def deflection_curves(pair: Pair) -> list[Curve]:
    thrusts = [point.thrust_N / 1000 for point in pair.deflection]
    figures = (
        ("Axial displacement", "µm", [point.displacement_um for point in pair.deflection]),
        ("Axial stiffness", "N/µm", [point.stiffness_N_per_um for point in pair.deflection]),
    )
    return [
        Curve(title=f"{name} (estimate)", x_label="Thrust, kN", y_label=unit, x=thrusts, y=values)
        for name, unit, values in figures
    ]


def options_page(result: ShaftSelection) -> RenderableType:
    """Each arrangement's verdict, and each type's."""
    rows = [
        (plain(*_SIGNS[v.status]), plain(v.name, "bold"), cited(v.reason, v.rule, v.source))
        for v in result.arrangements
    ]
    ranking = section("Ranking", plain(result.ranking_method))
    body = [section("Arrangements", grid(rows, 1, 28)), types_in_full(result.types), ranking]
    return spaced(body) if result.candidates else with_notes(body, None, result)
