"""The shaft with its loads and bearings. Distances along it are to scale; nothing else is."""

import math
from collections.abc import Callable, Sequence

from wizard.basics.statements import quantity, say, sizes
from wizard.model.results.shaft import AppliedLoad, Pair
from wizard.report.document import Column, Figure, Table, row
from wizard.report.ranking import heading
from wizard.report.rolling.symbol import draw_section
from wizard.report.svg import ACCENT, GRID, INK, MUTED, TINT, Canvas

_WIDTH, _HEIGHT, _MARGIN = 720, 222, 95
_AXIS, _RADIUS, _SECTION, _HALF_WIDTH = 100, 9, 26, 12
_DIMENSION = 160
_WHEELS = ("spur_gear", "helical_gear", "v_belt", "toothed_belt", "flat_belt", "chain")


def shaft_sketch(
    span: float | None, loads: Sequence[AppliedLoad], pair: Pair | None, *, vertical: bool
) -> Figure:
    length = span or 1.0
    places = [length / 2 if load.at_mm is None else load.at_mm for load in loads]
    left, right = min([0.0, *places]), max([length, *places])

    def x_of(at: float) -> float:
        return _MARGIN + (at - left) / (right - left) * (_WIDTH - 2 * _MARGIN)

    canvas = Canvas(_WIDTH, _HEIGHT)
    canvas.rectangle(
        (_MARGIN - 50, _AXIS - _RADIUS), (_WIDTH - _MARGIN + 50, _AXIS + _RADIUS), TINT, stroke=INK
    )
    numbers: dict[int, list[str]] = {}
    for number, (load, at) in enumerate(zip(loads, places, strict=True), 1):
        _draw_load(canvas, load, x_of(at))
        numbers.setdefault(round(x_of(at) / 16), []).append(str(number))
    for together in numbers.values():
        canvas.text((x_of(places[int(together[0]) - 1]), 10), ", ".join(together), "middle", bold=True)
    _draw_supports(canvas, pair, x_of(0), x_of(length))
    canvas.line(
        (_MARGIN - 62, _AXIS),
        (_WIDTH - _MARGIN + 62, _AXIS),
        stroke=MUTED,
        stroke_dasharray="12 3 2 3",
        stroke_width=0.6,
    )
    if pair and pair.thrust_N:
        _draw_thrust(canvas, pair)
    if span:
        _draw_span(canvas, span, x_of)
    caption = (
        "The shaft. Only distances along it are to scale, and loads from all sides are drawn in one plane."
    )
    return Figure(
        canvas.svg("The shaft and its bearings"),
        f"{caption} It stands upright, with A below." if vertical else caption,
        _along_the_shaft(span, loads, pair) if loads or pair else None,
    )


def _along_the_shaft(span: float | None, loads: Sequence[AppliedLoad], pair: Pair | None) -> Table:
    """The sketch in words, for Markdown."""
    parts = [
        (load.at_mm, f"{number} {load.name}", load.radial_N, load.axial_N)
        for number, load in enumerate(loads, 1)
    ]
    if pair:
        for end, at in (("a", 0.0), ("b", span)):
            support = pair.supports[end]
            parts.append((at, f"{end.upper()}: {pair.bearings[end].designation}", support.Fr_N, support.Fa_N))
    rows = [
        row(
            name, "n/a" if at is None else sizes(at, digits=5, bare=True), *(quantity(F, "N") for F in forces)
        )
        for at, name, *forces in sorted(parts, key=lambda part: part[0] or 0)
    ]
    columns = (Column(name, 1, "right") for name in (heading("From A", "mm"), "Radial", "Axial"))
    return Table([Column("Part"), *columns], rows)


def _draw_load(canvas: Canvas, load: AppliedLoad, x: float) -> None:
    reach = _RADIUS
    if load.type in _WHEELS:
        reach = 38
        canvas.rectangle((x - 8, _AXIS - reach), (x + 8, _AXIS + reach), GRID, stroke=INK)
    elif load.type in ("weight", "unbalance"):
        reach = 17
        y, radius = (_AXIS - 10, 7) if load.type == "unbalance" else (_AXIS, reach)
        canvas.circle((x, y), radius, GRID, stroke=INK)
    if load.moment_Nm:
        turn = [(x + 22 * math.sin(step / 6), _AXIS - 22 * math.cos(step / 6)) for step in range(-8, 8)]
        canvas.line(*turn)
        canvas.arrow(turn[-1], (turn[-1][0] + 3, turn[-1][1] + 10))
    if load.radial_N:
        ends = [(x, 22.0), (x, _AXIS - reach - 2.0)]
        upward = math.cos(math.radians(load.direction_deg or 0)) < -1e-6
        canvas.arrow(*(ends[::-1] if upward else ends), both_ends=load.type == "unbalance")
    if load.axial_N:
        y = _AXIS + reach + 9
        ends = [(x - 18, y), (x + 18, y)]
        canvas.arrow(*(ends[::-1] if load.thrust_towards == "a" else ends), both_ends=not load.thrust_towards)


def _draw_thrust(canvas: Canvas, pair: Pair) -> None:
    ends = [(4.0, _AXIS - 24.0), (46.0, _AXIS - 24.0)]
    canvas.arrow(*(ends[::-1] if pair.thrust_towards == "a" else ends), both_ends=not pair.thrust_towards)
    canvas.text((2, _AXIS - 54), "Net thrust", "start", fill=MUTED)
    canvas.text((2, _AXIS - 39), quantity(pair.thrust_N, "N"), "start")


def _draw_supports(canvas: Canvas, pair: Pair | None, at_a: float, at_b: float) -> None:
    # Labels turn away from each other where the bearings stand close together.
    close = at_b - at_a < 200
    for end, x, inward in (("a", at_a, 1), ("b", at_b, -1)):
        anchor = "middle" if not close or min(x, _WIDTH - x) < 150 else {"a": "end", "b": "start"}[end]
        x_text = x if anchor == "middle" else x - inward * max(0, 110 - (at_b - at_a))
        if pair is None:
            foot = _AXIS + _RADIUS
            canvas.polygon([(x, foot), (x - 10, foot + 18), (x + 10, foot + 18)], ACCENT)
            canvas.text((x, 180), end.upper(), "middle", bold=True)
            continue
        _draw_bearing(canvas, pair, end, x, inward)
        support, role = pair.supports[end], pair.supports[end].role.replace("_", "-")
        loads = say("Fr {}, Fa {}", quantity(support.Fr_N, "N"), quantity(support.Fa_N, "N"))
        canvas.text((x_text, 180), f"{end.upper()}: {pair.bearings[end].designation}", anchor, bold=True)
        canvas.text((x_text, 196), role, anchor, fill=MUTED)
        canvas.text((x_text, 212), loads, anchor)
    if pair and pair.thrust:
        beside_a = pair.supports["thrust"].text.endswith("A")
        x = at_a - 32 if beside_a else at_b + 32
        _draw_bearing(canvas, pair, "thrust", x, 1 if beside_a else -1)
        canvas.text((x, _AXIS - _RADIUS - _SECTION - 12), pair.thrust.designation, "middle", bold=True)


def _draw_bearing(canvas: Canvas, pair: Pair, end: str, x: float, inward: int) -> None:
    """Draw one bearing, with the shaft's shoulder on its inner side, but for a back-to-back pair."""
    shoulder = -inward if pair.layout == "back_to_back" else inward
    for side in (-1, 1):
        bore, outside = _AXIS + side * _RADIUS, _AXIS + side * (_RADIUS + _SECTION)
        draw_section(
            canvas,
            pair.bearings[end],
            (x + shoulder * _HALF_WIDTH, bore),
            (x - shoulder * _HALF_WIDTH, outside),
        )
        if pair.layout:
            line = (x - shoulder * 10, outside + side * 3), (x + shoulder * 15, _AXIS)
            canvas.line(*line, stroke=ACCENT, stroke_dasharray="3 2")


def _draw_span(canvas: Canvas, span: float, x_of: Callable[[float], float]) -> None:
    for x in (x_of(0), x_of(span)):
        canvas.line((x, _AXIS + _RADIUS + _SECTION + 4), (x, _DIMENSION + 5), stroke=MUTED, stroke_width=0.6)
    canvas.arrow((x_of(0), _DIMENSION), (x_of(span), _DIMENSION), both_ends=True)
    canvas.text((x_of(span / 2), _DIMENSION + 12), sizes(span, digits=5), "middle")
