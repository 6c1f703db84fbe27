"""The short list's columns, for single bearings and for pairs."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from wizard.model.results.rolling import Candidate
from wizard.tui.pages.bearing import amount, life_text
from wizard.tui.pages.units import Units
from wizard.tui.widgets.fitted_table import Column

_SCORE = Column("Score", lambda choice: f"{choice.score.total:.0f}" if choice.score else "", is_number=True)


def moves_column(now: Sequence[Any], before: Sequence[Any]) -> Column:
    """How each choice has moved since the ranking `before`."""
    places = [_identity(choice) for choice in now]
    earlier = [_identity(choice) for choice in before]

    def move(choice: Any) -> str:
        if (name := _identity(choice)) not in earlier:
            return "new" if earlier else ""
        rise = earlier.index(name) - places.index(name)
        return f"{'▲' if rise > 0 else '▼'}{abs(rise)}" if rise else ""

    return Column("±", move, style="bold")


def _identity(choice: Any) -> Hashable:
    return choice.designation, getattr(choice, "arrangement_name", "")


def _loss(spare: int) -> Column:
    return Column("Loss W", lambda c: amount(round(c.power_W, 1), digits=2), is_number=True, spare=spare)


def _warned(bearings: Callable[[Any], Sequence[Candidate]]) -> Column:
    def is_warned(bearing: Candidate) -> bool:
        doubts = (check.status != "pass" for check in bearing.checks)
        return any(doubts) or any(note.level == "warning" for note in bearing.notes)

    return Column("!", lambda choice: "!" * any(map(is_warned, bearings(choice))), style="bold yellow")


def bearing_columns(units: Units, marked: Sequence[str], *, is_crowded: bool) -> tuple[Column, ...]:
    """`marked` holds the designations to compare."""
    return (
        Column("m", lambda b: "●" if b.designation in marked else ""),
        Column("Bearing", lambda b: b.ordering_designation, shrinks=True, style="bold"),
        Column("Type", lambda b: b.type_name, shrinks=True),
        Column(f"d×D×B {units.name('mm')}", lambda b: units.size(b.d_mm, b.D_mm, b.B_mm, decimals=3)),
        Column(
            f"C {units.name('kN')}",
            lambda b: amount(units.value(b.C_N / 1000, "kN")),
            is_number=True,
            spare=5,
        ),
        Column("Life h", lambda b: life_text(b.life_h), is_number=True),
        Column("s0", lambda b: amount(b.s0, digits=2), is_number=True, spare=4),
        _loss(spare=int(is_crowded or units.is_inch)),
        _SCORE,
        Column("Ratings", lambda b: b.rating_source, spare=6),
        Column("Price", lambda b: amount(b.price, digits=8), is_number=True, spare=2),
        Column("Stock", lambda b: amount(b.stock, digits=8), is_number=True, spare=2),
        _warned(lambda bearing: [bearing]),
    )


def pair_columns(units: Units) -> tuple[Column, ...]:
    def bores(pair: Any) -> str:
        return " / ".join(units.size(bearing.d_mm, decimals=3) for bearing in pair.bearings.values())

    return (
        Column("Bearing A", lambda pair: pair.a.ordering_designation, shrinks=True, style="bold"),
        Column("Bearing B", lambda pair: pair.b.ordering_designation, shrinks=True, style="bold"),
        Column("Thrust", lambda pair: pair.thrust.ordering_designation if pair.thrust else "", style="bold"),
        Column(
            "Types", lambda p: " + ".join(dict.fromkeys(b.type_name for b in p.bearings.values())), spare=3
        ),
        Column("Arrangement", lambda pair: pair.arrangement_name, shrinks=True),
        Column(f"Bores {units.name('mm')}", bores, spare=2),
        Column("System h", lambda pair: life_text(pair.system_life_h), is_number=True),
        _loss(spare=1),
        _SCORE,
        _warned(lambda pair: list(pair.bearings.values())),
    )
