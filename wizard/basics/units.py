"""Quantities with units, converted at the boundary to N, mm, r/min, °C, h, mm²/s, degrees and N·m."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from wizard.basics import oils
from wizard.basics.errors import InputError, quoted
from wizard.basics.numerals import figure, normalise, read_numeral, split_number
from wizard.basics.scalars import builtin_value

MAX_QUANTITY_LENGTH = 80
_KGF = 9.80665
_LBF = 4.4482216152605


@dataclass(frozen=True, eq=False)
class Dimension:
    name: str
    unit: str
    usual: str  # the units that a message suggests
    factors: dict[str, float]
    zeros: dict[str, float] = field(default_factory=dict)  # the reading at 0 °C
    coarse: frozenset[str] = frozenset()  # units never written with three decimals
    grouped: frozenset[str] = frozenset()  # other units, in which a comma always marks thousands
    refusals: dict[str, str] = field(default_factory=dict)
    other_form: Callable[[str], float | None] = lambda text: None  # reads what is no multiple of a unit


def spelt(*groups: tuple[str, float]) -> dict[str, float]:
    """Each spelling's factor. Spellings are written as `unit_key` leaves them."""
    return {spelling: factor for spellings, factor in groups for spelling in spellings.split()}


def _metres(prefix: str) -> str:
    return " ".join(prefix + word for word in ("metre", "metres", "meter", "meters"))


def _degrees_and_minutes(text: str) -> float | None:
    both = re.fullmatch(r"(\d+) ?° ?(\d+) ?'", text)
    return int(both[1]) + int(both[2]) / 60 if both else None


_NEWTONS, _POUNDS = "n newton newtons", "lbf lb lbs lbsf pound pounds poundforce poundsforce"
FORCE = Dimension(
    "force",
    "N",
    "N, kN, kgf or lbf",
    spelt(
        (_NEWTONS, 1),
        ("dan", 10),
        ("kn kilonewton kilonewtons", 1e3),
        ("MN meganewton meganewtons", 1e6),
        ("kgf kg kgs kp kilogram kilograms", _KGF),
        ("tf t tonne tonnes", 1e3 * _KGF),
        (_POUNDS, _LBF),
        ("kip kips klbf klb", 1e3 * _LBF),
    ),
    coarse=frozenset({"", *f"{_NEWTONS} dan kgf kg kgs kp {_POUNDS}".split()}),
    refusals=dict.fromkeys(("ton", "tons"), "a ton may be metric, long or short: use kN, tf or lbf"),
)
LENGTH = Dimension(
    "length",
    "mm",
    "mm or in",
    spelt(
        (f"mm {_metres('milli')}", 1),
        (f"um μm micron microns {_metres('micro')}", 1e-3),
        (f"cm {_metres('centi')}", 10),
        (f"m {_metres('')}", 1e3),
        ("in ins inch inches \" ''", 25.4),
        ("thou mil mils", 0.0254),
        ("μin uin microinch microinches", 25.4e-6),
        ("ft foot feet", 304.8),
    ),
)
_PER_MINUTE = (
    "rpm r/min rev/min 1/min /min min-1 u/min tr/min rpms revs/min rev/minute revolutions/minute upm"
)
SPEED = Dimension(
    "speed",
    "r/min",
    "rpm, r/min, min^-1 or Hz",
    spelt(
        (_PER_MINUTE, 1),
        ("hz rps r/s rev/s revs/s rev/sec revolutions/second 1/s /s s-1", 60),
        ("rad/s rad/sec", 30 / math.pi),
        ("krpm", 1e3),
    ),
    coarse=frozenset({"", *_PER_MINUTE.split()}),
)
_FAHRENHEIT = "°f f degf degreef degreesf fahrenheit degreesfahrenheit"
_DEGREES = spelt(
    ("°c c degc degreec degreesc celsius degreescelsius centigrade k kelvin", 1), (_FAHRENHEIT, 5 / 9)
)
TEMPERATURE = Dimension(
    "temperature", "°C", "°C or °F", _DEGREES, zeros=spelt((_FAHRENHEIT, 32), ("k kelvin", 273.15))
)
TEMPERATURE_DIFFERENCE = Dimension("temperature difference", "K", "K, °C or °F", _DEGREES)
ANGLE = Dimension(
    "angle",
    "°",
    "deg, arcmin or mrad",
    spelt(
        ("° deg degree degrees", 1),
        ("' arcmin arcminute arcminutes min minutes", 1 / 60),
        ("arcsec arcsecond arcseconds", 1 / 3600),
        ("mrad milliradian milliradians mm/m", 0.18 / math.pi),
        ("rad radian radians mm/mm in/in", 180 / math.pi),
    ),
    other_form=_degrees_and_minutes,
)
_HOURS = "h hr hrs hour hours"
_TURNS = "rev revs revolutions turns"
_MILLION_TURNS = "million mrev mrevs millionrev millionrevs millionrevolutions millionturns"
DURATION = Dimension(
    "time",
    "h",
    "h or years",
    spelt(
        (_HOURS, 1),
        ("kh khr khrs khours", 1e3),
        ("day days", 24),
        ("week weeks", 168),
        ("month months", 730),
        ("y yr yrs year years a", 8760),
    ),
    coarse=frozenset({"", *_HOURS.split()}),
    refusals={
        **dict.fromkeys(("km", "mi", "miles"), "for a life as a distance, give required_distance"),
        **dict.fromkeys(("cycles", "millioncycles"), "for a life in cycles, give required_cycles"),
        **dict.fromkeys(
            f"{_TURNS} {_MILLION_TURNS}".split(), "for a life in revolutions, give required_revolutions"
        ),
    },
)
DISTANCE = Dimension(
    "distance",
    "km",
    "km or miles",
    spelt(
        (f"km {_metres('kilo')}", 1),
        (f"m {_metres('')}", 1e-3),
        ("mi mile miles", 1.609344),
        ("millionkm", 1e6),
    ),
    coarse=frozenset({"", "km", "m", "mi", "miles"}),
)
COUNT = Dimension(
    "count",
    "",
    "a plain number, or million",
    spelt((f"{_TURNS} cycles", 1), (f"{_MILLION_TURNS} millioncycles", 1e6)),
    coarse=frozenset({"", "cycles", *_TURNS.split()}),
)
RATE = Dimension(
    "rate",
    "/min",
    "/min or Hz",
    spelt(
        ("/min /minute cpm cycles/min cycles/minute min-1", 1),
        ("hz /s cycles/s", 60),
        ("/h /hour cycles/h cycles/hour", 1 / 60),
    ),
)
# Shares are scaled to add up to one, so a time serves as well as a fraction.
SHARE = Dimension(
    "share of the time",
    "",
    "%, a fraction or a time",
    spelt(
        ("% percent", 0.01),
        (_HOURS, 1),
        ("min mins minute minutes", 1 / 60),
        ("s sec secs second seconds", 1 / 3600),
    ),
)
VISCOSITY = Dimension(
    "kinematic viscosity",
    "mm²/s",
    "mm²/s or cSt",
    spelt(("mm2/s mm2/sec cst centistoke centistokes", 1), ("st stoke stokes cm2/s", 100), ("m2/s", 1e6)),
    refusals=dict.fromkeys(
        ("mpas", "cp", "cps", "centipoise", "poise", "pas", "ns/m2", "kg/ms", "reyn", "μreyn"),
        "that is a dynamic viscosity. Divide mPa·s by the oil's density in g/cm³ to get mm²/s",
    ),
    other_form=oils.when_running,
)
VISCOSITY_AT_40 = replace(VISCOSITY, other_form=oils.at_40)
_FOOT_POUNDS = "lbfft ftlbf lbft ftlb ftlbs footpounds"
_INCH_POUNDS = "lbfin inlbf lbin inlb inlbs inchpounds"
MOMENT = Dimension(
    "moment",
    "N·m",
    "N·m, kN·m or lbf·ft",
    spelt(
        (f"nm knmm {_metres('newton')}", 1),
        ("nmm", 1e-3),
        ("ncm", 1e-2),
        ("danm", 10),
        ("knm", 1e3),
        ("kgfm kgm", _KGF),
        ("kgfcm kgcm", 1e-2 * _KGF),
        ("kgfmm", 1e-3 * _KGF),
        (_FOOT_POUNDS, 0.3048 * _LBF),
        (_INCH_POUNDS, 0.0254 * _LBF),
        ("kipft ftkip", 304.8 * _LBF),
        ("kipin inkip", 25.4 * _LBF),
    ),
    coarse=frozenset({"nmm"}),
    grouped=frozenset(f"{_FOOT_POUNDS} {_INCH_POUNDS}".split()),
)
PERCENT = Dimension("percentage", "%", "%", spelt(("% percent", 1)))
NUMBER = Dimension("plain number", "", "no unit", {})


NEVER_A_RATIO = (SPEED, FORCE, TEMPERATURE, DURATION)  # 1480/2960 is two speeds
_EVERYDAY_FRACTIONS = ("1/2", "1/3", "2/3", "1/4", "3/4", "1/8", "1/10")


def parse_quantity(value: object, dimension: Dimension) -> float:
    """Read an answer as a number in the dimension's own unit, which a bare number is already in."""
    value = builtin_value(value)
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise InputError(f"expected a {dimension.name} ({dimension.usual}), not {quoted(value)}.")
    try:
        number = _parse_text(value, dimension) if isinstance(value, str) else float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise InputError("not a finite number.")
    # Rounding keeps 1 1/2 in equal to 38.1 mm.
    return float(f"{number:.12g}") + 0.0


def _parse_text(text: str, dimension: Dimension) -> float:
    if len(text) > MAX_QUANTITY_LENGTH:
        raise InputError(f"{quoted(text, 20)} is longer than {MAX_QUANTITY_LENGTH} characters.")
    text = normalise(text)
    if dimension is VISCOSITY_AT_40:
        text = re.sub(r"(?i) ?(@|at) ?(40 ?°? ?C|104 ?°? ?F)$", "", text)
    if dimension is LENGTH:
        text = text.lstrip("Øø⌀φΦ ")
    if (number := dimension.other_form(text)) is not None:
        return number
    powered = re.sub(r"(?<=\d) ?[x×*·] ?10(?:\^|(?=-))(-?\d+)", r"e\1", text)
    slash = dimension in NEVER_A_RATIO and re.match(r"([\d.,]+) ?/ ?([\d.,]+)", text)
    if slash and "/".join(slash.groups()) not in _EVERYDAY_FRACTIONS:
        raise InputError(f"{quoted(text)} gives two figures. Give the one value to design for.")
    # The 1 of 1/min belongs to the unit.
    numeral, written = split_number(re.sub(r" 1/(?=[A-Za-z])", " /", powered))
    unit = unit_key(written, dimension)
    if unit in dimension.refusals:
        raise InputError(f"{quoted(text)}: {dimension.refusals[unit]}.")
    if unit and unit not in dimension.factors:
        if re.search(r"(^|\s)(-|~|to |±|\+/-) ?\d", written):
            raise InputError(f"{quoted(text)} is a range. Give the one value to design for.")
        if re.search(r"(@|\bat) ?\d", written):
            raise InputError(
                f"{quoted(text)}: a value for another condition cannot be converted. Give it alone."
            )
        # No hint: units that are spelt alike, as poise and centipoise are, differ most in size.
        raise InputError(
            f"{quoted(written)} in {quoted(text)} is not a unit of {dimension.name}: use {dimension.usual}."
        )
    number = read_numeral(
        numeral, coarse=unit in dimension.coarse or (unit in dimension.grouped and "," in numeral)
    )
    return (number - dimension.zeros.get(unit, 0)) * dimension.factors.get(unit, 1)


def unit_key(written: str, dimension: Dimension) -> str:
    """A unit as `factors` spells it. Letter case counts only where it must, as in MN."""
    unit = re.sub(r"[ .·⋅*^()]|-(?=\D)", "", re.sub(r"(?i)\bper (?!cent)", "/", written))
    return unit if unit in dimension.factors else unit.lower()


def with_unit(value: float, unit: str, digits: int = 3) -> str:
    """A figure and its unit for a message or a formula: always metric, unlike a `quantity`."""
    if unit == "N" and abs(value) >= 1000:
        value, unit = value / 1000, "kN"
    text = figure(value, digits)
    if not math.isfinite(value):
        return text
    if unit == "°":
        return f"{text}° ({figure(value * 60)}′)" if 0 < value < 0.5 else f"{text}°"
    return f"{text} {unit}".strip()
