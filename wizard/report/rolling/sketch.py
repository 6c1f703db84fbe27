"""The shaft seat and housing bore in section, with the dimensions that the specification gives."""

from dataclasses import dataclass

from wizard.basics.statements import Amount, Limit, parts_of, quantity, say, sizes, statement
from wizard.mechanics.seats.iso286 import sizes_text
from wizard.model.bearing import is_thrust
from wizard.model.results.common import SpecItem
from wizard.model.results.rolling import Candidate
from wizard.report.document import Column, Figure, Table, row
from wizard.report.rolling.symbol import draw_section, row_count
from wizard.report.svg import GRID, INK, MUTED, TINT, Canvas

_AXIS, _MIDDLE = 205, 410  # of the shaft; of the bearing along it
_SHAFT_ENDS = (225, 560)
_BORE, _OUTSIDE, _HOUSING = 76, 146, 170  # radii as drawn
_SLEEVE, _GAP = 10, 5


@dataclass(frozen=True)
class Dimension:
    name: str
    size: str
    remark: str = ""  # its limits, or that it is an estimate


@dataclass(frozen=True)
class Seats:
    shaft: Dimension
    housing: Dimension
    width: Dimension
    shaft_shoulder: Dimension | None
    housing_shoulder: Dimension | None
    fillet: Dimension | None
    sleeve: bool
    housing_clear: bool  # of the ring, all round


def seat_sketch(bearing: Candidate) -> Figure:
    seats = read_seats(bearing)
    canvas = Canvas(820, 2 * _AXIS - 24)
    half = 32 if row_count(bearing) == 1 else 58
    left, right = _MIDDLE - half, _MIDDLE + half
    shaft = _BORE - _SLEEVE if seats.sleeve else _BORE
    outside = _OUTSIDE - _GAP if seats.housing_clear else _OUTSIDE
    # A thrust bearing's washers are backed across more than half their faces.
    reach = 46 if is_thrust(bearing.type) else 15
    shaft_shoulder = _BORE + reach if seats.shaft_shoulder else shaft
    housing_shoulder = _OUTSIDE - reach if seats.housing_shoulder else _OUTSIDE
    shoulder_face: float = left
    if bearing.design == "double_direction":
        shoulder_face, shaft_shoulder = left + 0.42 * 2 * half, min(shaft_shoulder, _BORE + 15)
        housing_shoulder = max(housing_shoulder, _OUTSIDE - 28)

    profile = [
        (_SHAFT_ENDS[0], shaft_shoulder),
        (shoulder_face, shaft_shoulder),
        (shoulder_face, shaft),
        (_SHAFT_ENDS[1], shaft),
    ]
    outline = [(x, _AXIS - r) for x, r in profile] + [(x, _AXIS + r) for x, r in reversed(profile)]
    canvas.polygon(outline, TINT, stroke=INK, stroke_width=1.3)
    for side in (-1, 1):
        _draw_housing(canvas, side, left, right, housing_shoulder)
        draw_section(canvas, bearing, (left, _AXIS + side * _BORE), (right, _AXIS + side * outside))
        if seats.sleeve:
            _draw_sleeve(canvas, side, left, right)
    canvas.line(
        (_SHAFT_ENDS[0] - 15, _AXIS),
        (_SHAFT_ENDS[1] + 15, _AXIS),
        stroke=MUTED,
        stroke_width=0.7,
        stroke_dasharray="16 3 2 3",
    )

    _diameter(canvas, seats.housing, 160, _OUTSIDE, extend_from=left - 45)
    _diameter(canvas, seats.shaft, right + 45, shaft)
    if seats.shaft_shoulder:
        _diameter(canvas, seats.shaft_shoulder, 280, shaft_shoulder)
    if seats.housing_shoulder:
        _diameter(canvas, seats.housing_shoulder, 640, housing_shoulder, extend_from=right + 50)
    _width(canvas, seats.width, left, right)
    if seats.fillet:
        _fillet(canvas, seats.fillet, right)
    remark = "The shoulders show the abutment diameters, not how the rings are held axially."
    caption = say("Seat dimensions {}; not to scale. {}", quantity((), "in mm"), remark)
    return Figure(canvas.svg(caption), caption, _as_table(seats))


def read_seats(bearing: Candidate) -> Seats:
    items = {item.key: item for item in bearing.specification}

    def bound(name: str, key: str, template: str, limit: Limit) -> Dimension | None:
        size = items[key].value if key in items else None
        if not isinstance(size, float):
            return None
        text = say(template, quantity(size, "mm", "g", limit, bare=True))
        return Dimension(name, text, "estimate" if items[key].estimate else "")

    sleeve = "shaft_fit" in items and "sleeve" in items["shaft_fit"].text
    return Seats(
        shaft=_seat("Shaft seat", items.get("shaft_fit"), items.get("shaft_limits_um")),
        housing=_seat("Housing bore", items.get("housing_fit"), items.get("housing_limits_um")),
        width=Dimension("Bearing width", sizes(bearing.B_mm, bare=True)),
        # On a sleeve, that diameter is a spacer ring's.
        shaft_shoulder=None if sleeve else bound("Shaft shoulder", "shaft_abutment_mm", "Ø{} min", "least"),
        housing_shoulder=bound("Housing shoulder", "housing_abutment_mm", "Ø{} max", "most"),
        fillet=bound("Fillets", "fillet_mm", "R{} max", "most"),
        sleeve=sleeve,
        housing_clear=bearing.housing_fit == "clearance",
    )


def _seat(name: str, fit: SpecItem | None, limits: SpecItem | None) -> Dimension:
    """A seat's fit and limits, on the fit's own diameter: under a sleeve, that is not the bearing's bore."""
    diameter = next((part for part in parts_of(fit.text if fit else "") if isinstance(part, Amount)), None)
    if fit is None or diameter is None:
        return Dimension(name, "", fit.text if fit else "See the specification")
    toleranced = statement(["Ø", diameter, " ", str(fit.value).split()[0]])
    if limits is None or not isinstance(limits.value, list):
        return Dimension(name, toleranced)
    upper, lower = (float(deviation) for deviation in limits.value)
    return Dimension(name, toleranced, sizes_text(diameter.values[0], upper, lower, bare=True))


def _as_table(seats: Seats) -> Table:
    rows = [row(d.name, d.size, d.remark) for d in vars(seats).values() if isinstance(d, Dimension)]
    return Table([Column("Feature"), Column("Size"), Column("Remark")], rows)


def _draw_housing(canvas: Canvas, side: int, left: float, right: float, shoulder: float) -> None:
    start, end = left - 45, right + 50
    profile = [
        (start, _OUTSIDE),
        (right, _OUTSIDE),
        (right, shoulder),
        (end, shoulder),
        (end, _HOUSING),
        (start, _HOUSING),
    ]
    canvas.polygon([(x, _AXIS + side * r) for x, r in profile], GRID, stroke=INK, stroke_width=1.3)


def _draw_sleeve(canvas: Canvas, side: int, left: float, right: float) -> None:
    """A tapered sleeve under the inner ring, drawn in by a nut at its thin end."""
    shaft = _BORE - _SLEEVE
    sleeve = [
        (left, shaft),
        (left, _BORE + 4),
        (right, _BORE - 4),
        (right + 22, _BORE - 4),
        (right + 22, shaft),
    ]
    nut = [(right, _BORE - 4), (right, _BORE + 14), (right + 16, _BORE + 14), (right + 16, _BORE - 4)]
    canvas.polygon(
        [(x, _AXIS + side * r) for x, r in [(left, _BORE + 1), (right, _BORE + 1), *nut[:1]]], "#c9d9ea"
    )
    for part in (sleeve, nut):
        canvas.polygon([(x, _AXIS + side * r) for x, r in part], "white", stroke=INK)
    if side > 0:
        canvas.arrow((left - 50, _AXIS + _BORE + 30), (left, _AXIS + _BORE - 2))
        canvas.text((left - 54, _AXIS + _BORE + 32), "Sleeve", "end")


def _diameter(
    canvas: Canvas, dimension: Dimension, x: float, radius: float, extend_from: float | None = None
) -> None:
    if extend_from is not None:
        for y in (_AXIS - radius, _AXIS + radius):
            canvas.line((extend_from, y), (x + (6 if x > extend_from else -6), y), stroke_width=0.5)
    else:
        # The centre line breaks for the figures.
        canvas.rectangle((x - 34, _AXIS - 2), (x + 20, _AXIS + 2), TINT)
    canvas.arrow((x, _AXIS - radius), (x, _AXIS + radius), both_ends=True)
    canvas.text((x - 25, _AXIS), dimension.name, "middle", fill=MUTED, upright=True)
    canvas.text((x - 10, _AXIS), dimension.size, "middle", bold=True, upright=True)
    canvas.text((x + 11, _AXIS), dimension.remark, "middle", upright=True)


def _width(canvas: Canvas, dimension: Dimension, left: float, right: float) -> None:
    y = _AXIS - _HOUSING - 14
    for x in (left, right):
        canvas.line((x, _AXIS - _OUTSIDE), (x, y - 6), stroke_width=0.5)
    canvas.arrow((left, y), (right, y), both_ends=True)
    canvas.text((_MIDDLE, y - 9), dimension.size, "middle", bold=True)


def _fillet(canvas: Canvas, dimension: Dimension, right: float) -> None:
    y = _AXIS - _HOUSING - 14
    canvas.arrow((right + 66, y), (right, _AXIS - _OUTSIDE))
    canvas.text((right + 70, y - 2), dimension.size + ", shaft and housing fillets", bold=True)
    canvas.text((right + 70, y + 12), dimension.remark)
