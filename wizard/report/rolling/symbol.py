"""A bearing's section in outline: rings and rolling elements, not to scale."""

import math
from collections.abc import Iterator

from wizard.catalogue.generic.series import construction
from wizard.model.bearing import SINGLES, family, is_ball, is_thrust
from wizard.model.results.rolling import BearingRecord
from wizard.report.svg import ACCENT, Canvas, Point

_RING = "#c9d9ea"
_NO_INNER_RING = ("machined_no_inner_ring", "drawn_cup")
_SLOPE = 0.22
# A shape's corners: along the shaft from 0 to 1, and from the bore (0) to the outside (1).
_Shape = list[Point]


def row_count(bearing: BearingRecord) -> int:
    if bearing.type in SINGLES or bearing.design == "double_direction":
        return 2
    return int(construction(bearing.type, bearing.design).rows)


def draw_section(canvas: Canvas, bearing: BearingRecord, bore_left: Point, outside_right: Point) -> None:
    """One side of the section, between two opposite corners. The shaft's shoulder is at the left."""
    (left, bore), (right, outside) = bore_left, outside_right

    def place(along: float, out: float) -> Point:
        return left + along * (right - left), bore + out * (outside - bore)

    rings, elements = _thrust(bearing) if is_thrust(bearing.type) else _radial(bearing)
    for ring in rings:
        canvas.polygon([place(*corner) for corner in ring], _RING, stroke=ACCENT)
    for element in elements:
        corners = [place(*corner) for corner in element]
        if is_ball(bearing.type):
            centre = (sum(x for x, _ in corners) / 4, sum(y for _, y in corners) / 4)
            canvas.circle(centre, math.dist(corners[0], corners[2]) / 3, "white", stroke=ACCENT)
        else:
            canvas.polygon(corners, "white", stroke=ACCENT)


def _box(start: float, end: float, low: float, high: float, rise: Point = (0, 0)) -> _Shape:
    """A four-sided part. `rise` tilts the low and the high edge about their middles."""
    return [
        (start, low - rise[0] / 2),
        (end, low + rise[0] / 2),
        (end, high + rise[1] / 2),
        (start, high - rise[1] / 2),
    ]


def _slopes(bearing: BearingRecord) -> Iterator[float]:
    """How each row's raceways rise towards the right. A roller's large end is the further from the axis."""
    tapered = family(bearing.type) == "tapered"
    if family(bearing.type) == "spherical" or (tapered and bearing.design == "face_to_face"):
        yield from (_SLOPE, -_SLOPE)
    elif tapered:
        yield from (-_SLOPE, _SLOPE) if bearing.design == "back_to_back" else [-_SLOPE] * row_count(bearing)
    else:
        yield from [0] * row_count(bearing)


def _radial(bearing: BearingRecord) -> tuple[list[_Shape], list[_Shape]]:
    rows = row_count(bearing)
    low = 0 if bearing.design in _NO_INNER_RING else 0.3
    high = low + 0.4
    rings, elements = [], []
    for index, slope in enumerate(_slopes(bearing)):
        start, end, gap = index / rows, (index + 1) / rows, 0.16 / rows
        rings += [_box(start, end, 0, low, (0, slope)), _box(start, end, high, 1, (slope, 0))]
        elements.append(_box(start + gap, end - gap, low, high, (0.68 * slope, 0.68 * slope)))
    return rings, elements


def _thrust(bearing: BearingRecord) -> tuple[list[_Shape], list[_Shape]]:
    """Draw a thrust bearing. Shaft washers stand clear of the housing, and housing washers of the shaft."""
    if bearing.type == "needle_roller_thrust":  # a roller and cage assembly: its width includes no washers
        return [_box(0.38, 0.62, 0, 0.92)], [_box(0, 1, 0.36, 0.64)]
    if row_count(bearing) == 1:
        return [_box(0, 0.3, 0, 0.92), _box(0.7, 1, 0.08, 1)], [_box(0.3, 0.7, 0.25, 0.75)]
    washers = [_box(0, 0.16, 0.3, 1), _box(0.42, 0.58, 0, 0.92), _box(0.84, 1, 0.3, 1)]
    return washers, [_box(0.16, 0.42, 0.44, 0.84), _box(0.58, 0.84, 0.44, 0.84)]
