import contextlib
import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wizard.basics import units
from wizard.basics.dimensions import DYNAMIC_VISCOSITY
from wizard.basics.errors import InputError
from wizard.basics.numerals import figure
from wizard.basics.units import parse_quantity

READINGS = {
    units.FORCE: {
        "1,5 kN": 1500,
        "1 500 N": 1500,
        "1\u202f500,5 N": 1500.5,
        "1'500 N": 1500,
        "1,234.5 N": 1234.5,
        "1.234,5 N": 1234.5,
        "1,234,567": 1_234_567,
        "0,500 kN": 500,
        "1.125 kN": 1125,
        "１２ｋＮ": 12_000,
        "2KN": 2000,
        "1.5e3": 1500,
        "100 kgf": 980.665,
        "1000 lbf": 4448.2216,
        "2 t": 19_613.3,
        "1.2 MN": 1.2e6,
        "1,650 lbf": 7339.5657,
        "2,800 N": 2800,
        "2,800": 2800,
        "500 pounds": 2224.1108,
        "2.5 x 10^3 N": 2500,
        "2.5×10³ N": 2500,
    },
    units.LENGTH: {
        "1 1/2 in": 38.1,
        '1-1/2"': 38.1,
        "1½″": 38.1,
        "3/4 inch": 19.05,
        "Ø40": 40,
        "1.250 in": 31.75,
        "1.5 thou": 0.0381,
        "2 mils": 0.0508,
        "40 microns": 0.04,
        "40 millimetres": 40,
    },
    units.SPEED: {
        "1500 min^-1": 1500,
        "1500 min⁻¹": 1500,
        "1500 1/min": 1500,
        "1 450 r/min": 1450,
        "1450 R.P.M.": 1450,
        "25 Hz": 1500,
        "1,500 rpm": 1500,
        "480 revolutions per minute": 480,
        "30 rev/sec": 1800,
        "10 rad/s": 95.49297,
    },
    units.TEMPERATURE: {"70 °C": 70, "70℃": 70, "70 ºC": 70, "−40 °F": -40, "212F": 100, "300 K": 26.85},
    units.TEMPERATURE_DIFFERENCE: {"10 K": 10, "18 °F": 10},
    units.ANGLE: {"0.5 deg": 0.5, "30'": 0.5, "6′": 0.1, "6 arc min": 0.1, "1°30'": 1.5, "1 mrad": 0.0572958},
    units.DURATION: {"20 000 h": 20_000, "2 years": 17_520, "50 kh": 50_000, "20,000 h": 20_000},
    units.VISCOSITY: {"68 mm²/s": 68, "68 cSt": 68, "ISO VG 68": 68, "68 centistokes": 68, "0.68 St": 68},
    units.VISCOSITY_AT_40: {
        "SAE 40": 150,
        "sae30": 100,
        "80W-90": 100,
        "AGMA 5 EP": 220,
        "ISO 46": 46,
        "68 cSt @ 40°C": 68,
    },
    # 1 reyn is 1 lbf·s/in², or 6894.757 Pa·s.
    DYNAMIC_VISCOSITY: {
        "17 centipoise": 17,
        "17 poise": 1700,
        "0.017 kg/m-s": 17,
        "0.017 kg/(m·s)": 17,
        "0.017 N·s/m²": 17,
        "4 µreyn": 27.57903,
        "4e-6 reyn": 27.57903,
        "4×10⁻⁶ lbf·s/in²": 27.57903,
    },
    units.MOMENT: {
        "2 kN·m": 2000,
        "10 lbf-ft": 13.55818,
        "1,200 in-lbs": 135.58179,
        "1.250 lbf ft": 1.6947724,
    },
}


@pytest.mark.parametrize(
    ("dimension", "text", "value"), [(d, t, v) for d, rows in READINGS.items() for t, v in rows.items()]
)
def test_reading(dimension, text, value):
    assert parse_quantity(text, dimension) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("dimension", "text", "cause"),
    [
        (units.FORCE, "1,500 kN", "'1,500' is ambiguous: write 1500 or 1.5"),
        (units.SPEED, "1.450 rpm", "ambiguous"),
        (units.DURATION, "20.000", "ambiguous"),
        (units.FORCE, "12 34 N", "groups of three"),
        (units.FORCE, "5 mm", "not a unit of force"),
        (units.FORCE, "5 mN", "not a unit of force"),
        (units.FORCE, "2 tons", "metric, long or short"),
        (units.FORCE, "heavy", "does not start with a number"),
        (units.FORCE, "10³ N", "not a unit"),
        (units.FORCE, "1e999", "finite"),
        (units.FORCE, math.nan, "finite"),
        (units.FORCE, True, "expected a force"),
        (units.LENGTH, "11/2 in", "proper fraction"),
        (units.LENGTH, "1/0", "proper fraction"),
        (units.VISCOSITY, "8 mPa·s", "dynamic viscosity"),
        (units.VISCOSITY, "8 centipoise", "dynamic viscosity"),
        (units.VISCOSITY, "SAE 30", "Give it as viscosity_40"),
        (units.VISCOSITY, "20 SUS", "starts at 32"),
        (units.VISCOSITY_AT_40, "10W-30", "data sheet"),
        (units.VISCOSITY_AT_40, "11 cSt at 100 °C", "another condition"),
        (DYNAMIC_VISCOSITY, "VG 68", "Give it as viscosity_40"),
        (DYNAMIC_VISCOSITY, "17 centistokes", "kinematic viscosity"),
        (units.SPEED, "1000-1500 rpm", "is a range"),
        (units.SPEED, "1000 rpm to 1500 rpm", "is a range"),
        (units.DURATION, "90 million revolutions", "required_revolutions"),
    ],
)
def test_refusal(dimension, text, cause):
    with pytest.raises(InputError, match=cause):
        parse_quantity(text, dimension)


@pytest.mark.parametrize(
    ("dimension", "text"),
    [
        (DYNAMIC_VISCOSITY, "17 millipoise"),
        (units.FORCE, "5 millinewtons"),
        (units.LENGTH, "5 decimetres"),
        (units.ANGLE, "5 µrad"),
    ],
)
def test_an_unknown_unit_is_never_pointed_to_one_of_another_size(dimension, text):
    with pytest.raises(InputError, match=rf"use {re.escape(dimension.usual)}\.$"):
        parse_quantity(text, dimension)


def test_saybolt_seconds():
    # ASTM D2161, 5.2: a thick oil has 4.632 seconds for each mm²/s.
    assert parse_quantity("4,632 SUS", units.VISCOSITY) == pytest.approx(1000, rel=1e-3)
    # A thin one has more. By hand from API 11A1.1: 46.324 + 132 640 / 10 600.2 seconds at 10 mm²/s.
    assert parse_quantity("58.8370 SSU", units.VISCOSITY) == pytest.approx(10, rel=1e-4)


@given(
    st.text("0123456789 .,/'-+eE½²°kNin", max_size=14) | st.text(max_size=8), st.sampled_from(list(READINGS))
)
def test_any_text_gives_a_finite_number_or_a_message(text, dimension):
    with contextlib.suppress(InputError):
        assert math.isfinite(parse_quantity(text, dimension))


@pytest.mark.parametrize(
    ("value", "text"), [(1234.5, "1230"), (58_460, "58 500"), (0.012345, "0.0123"), (0, "0")]
)
def test_figures(value, text):
    assert figure(value) == text


@pytest.mark.parametrize(("text", "dimension"), [("1480/2960", units.SPEED), ("4/8 kN", units.FORCE)])
def test_two_figures_with_a_slash_are_no_fraction(text, dimension):
    with pytest.raises(InputError, match="two figures"):
        units.parse_quantity(text, dimension)
    assert units.parse_quantity("1/2", dimension) == 0.5
