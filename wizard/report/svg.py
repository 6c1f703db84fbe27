"""A small SVG canvas. It uses no ids or style sheets, so any number of drawings can share a page."""

import math
import unicodedata
from collections.abc import Iterable
from html import escape

from wizard.basics.statements import parts_of, say, statement

Point = tuple[float, float]

INK = "#1b2430"
MUTED = "#566273"
GRID = "#d5dbe3"
TINT = "#f1f4f8"
ACCENT = "#1f4e79"
TONES = {"plain": ACCENT, "good": "#1c6b3c", "caution": "#b97a10", "bad": "#b02318"}
FONT_SIZE = 12
_FONTS = "Arial, 'Liberation Sans', Helvetica, 'Noto Sans', 'DejaVu Sans', 'Libertinus Serif', sans-serif"


def text_width(text: str) -> float:
    """A label's width, near enough to lay it out."""
    return FONT_SIZE * sum(1 if unicodedata.east_asian_width(c) in "WF" else 0.55 for c in text)


def shortened(text: str, width: float) -> str:
    if text_width(text) <= width:
        return text
    while text and text_width(text + "…") > width:
        text = text[:-1]
    return text.rstrip() + "…"


class Canvas:
    """A drawing, in which y runs downward. Keyword arguments are SVG attributes, with _ for -."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._elements: list[str] = []

    def line(self, *points: Point, stroke: str = INK, **style: str | float) -> None:
        self._add("polyline", points=_path(points), fill="none", stroke=stroke, **style)

    def polygon(self, points: Iterable[Point], fill: str, **style: str | float) -> None:
        self._add("polygon", points=_path(points), fill=fill, **style)

    def rectangle(self, corner: Point, opposite: Point, fill: str, **style: str | float) -> None:
        self.polygon([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, **style)

    def circle(self, centre: Point, radius: float, fill: str, **style: str | float) -> None:
        self._add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, **style)

    def text(
        self,
        at: Point,
        text: str,
        anchor: str = "start",
        *,
        fill: str = INK,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """Write a label, the middle of its letters level with `at`. Upright text reads from the right."""
        move = f"translate({_path([at])}){' rotate(-90)' if upright else ''}"
        weight = "bold" if bold else "normal"
        self._add(
            "text", text, transform=move, y=FONT_SIZE / 3, text_anchor=anchor, fill=fill, font_weight=weight
        )

    def arrow(self, tail: Point, tip: Point, *, both_ends: bool = False) -> None:
        self.line(tail, tip, stroke_width=0.7)
        for (x0, y0), (x, y) in [(tail, tip), (tip, tail)] if both_ends else [(tail, tip)]:
            length = math.hypot(x - x0, y - y0)
            u, v = (x - x0) / length, (y - y0) / length
            barbs = [(x - 9 * u + side * v, y - 9 * v - side * u) for side in (-2.5, 2.5)]
            self.polygon([(x, y), *barbs], INK)

    def svg(self, description: str) -> str:
        """The drawing, as a statement that keeps the quantities in its labels."""
        frame = f'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:g} {self.height:g}"'
        font, drawn = f'font-family="{_FONTS}" font-size="{FONT_SIZE}"', statement(self._elements)
        return say(
            '<svg {} role="img" aria-label="{}" {}>{}</svg>', frame, _escaped(description), font, drawn
        )

    def _add(self, tag: str, content: str = "", /, **attributes: str | float) -> None:
        written = " ".join(
            f'{name.replace("_", "-")}="{_attribute(value)}"' for name, value in attributes.items()
        )
        self._elements += [f"<{tag} {written}>", _escaped(content), f"</{tag}>"]


def _escaped(text: str) -> str:
    # XML refuses control characters, even escaped.
    parts = parts_of(text)
    return statement(
        [
            escape("".join(c if c.isprintable() else " " for c in p)) if isinstance(p, str) else p
            for p in parts
        ]
    )


def _attribute(value: str | float) -> str:
    return escape(value) if isinstance(value, str) else _number(value)


def _number(value: float) -> str:
    return f"{round(value, 1):g}"


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)
