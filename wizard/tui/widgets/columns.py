"""The columns of the catalogue's list, and of the rankings of bearings and of pairs."""

from collections.abc import Callable, Hashable, Sequence

from wizard.basics.display import Units
from wizard.model.results.common import Findings
from wizard.model.results.rolling import BearingRecord, Candidate
from wizard.model.results.shaft import Pair
from wizard.tui.pages.bearing import amount, life_text
from wizard.tui.widgets.fitted_table import Column

_Ranked = Candidate | Pair
_SCORE = Column[_Ranked]("Score", lambda c: f"{c.score.total:.0f}" if c.score else "", is_number=True)
_SUPPLY: tuple[Column[BearingRecord], ...] = (
    Column("Ratings", lambda b: b.rating_source, spare=6),
    Column("Price", lambda b: amount(b.price, digits=8), is_number=True, spare=2),
    Column("Stock", lambda b: amount(b.stock, digits=8), is_number=True, spare=2),
)


def moves_column(now: Sequence[Findings], before: Sequence[Findings]) -> Column[Findings]:
    """How each choice has moved since the ranking `before`."""
    places = [_identity(choice) for choice in now]
    earlier = [_identity(choice) for choice in before]

    def move(choice: Findings) -> str:
        if (name := _identity(choice)) not in earlier:
            return "new" if earlier else ""
        rise = earlier.index(name) - places.index(name)
        return f"{'▲' if rise > 0 else '▼'}{abs(rise)}" if rise else ""

    return Column("±", move, style="bold")


def _identity(choice: Findings) -> Hashable:
    if isinstance(choice, Pair):
        return choice.designation, choice.arrangement_name
    return choice.designation if isinstance(choice, Candidate) else None


def _loss(spare: int) -> Column[_Ranked]:
    return Column("Loss W", lambda c: amount(round(c.power_W, 1), digits=2), is_number=True, spare=spare)


def _warning(choice: _Ranked) -> str:
    bearings = choice.bearings.values() if isinstance(choice, Pair) else [choice]
    has_doubt = any(check.status != "pass" for bearing in bearings for check in bearing.checks)
    return "!" if has_doubt or any(note.level == "warning" for b in bearings for note in b.notes) else ""


def _type_and_size(units: Units) -> tuple[Column[BearingRecord], ...]:
    return (
        Column("Type", lambda b: b.type_name, shrinks=True),
        Column(f"d×D×B {units.name('mm')}", lambda b: units.size(b.d_mm, b.D_mm, b.B_mm, decimals=3)),
    )


def _rating(
    symbol: str, newtons: Callable[[BearingRecord], float], units: Units, spare: int = 0
) -> Column[BearingRecord]:
    title = f"{symbol} {units.name('kN')}"
    return Column(title, lambda b: amount(units.value(newtons(b) / 1000, "kN")), is_number=True, spare=spare)


def catalogue_columns(units: Units) -> tuple[Column[BearingRecord], ...]:
    return (
        Column("Bearing", lambda b: b.designation, shrinks=True, style="bold"),
        *_type_and_size(units),
        _rating("C", lambda b: b.C_N, units),
        _rating("C0", lambda b: b.C0_N, units),
        Column("Limit r/min", lambda b: amount(b.limiting_speed_rpm), is_number=True, spare=3),
        *_SUPPLY,
    )


def bearing_columns(
    units: Units, marked: Sequence[str], *, is_crowded: bool
) -> tuple[Column[Candidate], ...]:
    """The ranking of single bearings. `marked` holds the designations to compare."""
    return (
        Column("m", lambda b: "●" if b.designation in marked else ""),
        Column("Bearing", lambda b: b.ordering_designation, shrinks=True, style="bold"),
        *_type_and_size(units),
        _rating("C", lambda b: b.C_N, units, spare=5),
        Column("Life h", lambda b: life_text(b.life_h), is_number=True),
        Column("s0", lambda b: amount(b.s0, digits=2), is_number=True, spare=4),
        _loss(spare=1 if is_crowded or units.is_inch else 0),
        _SCORE,
        *_SUPPLY,
        Column("!", _warning, style="bold yellow"),
    )


def pair_columns(units: Units) -> tuple[Column[Pair], ...]:
    def bores(pair: Pair) -> str:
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
        Column("!", _warning, style="bold yellow"),
    )
