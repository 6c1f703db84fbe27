"""Worked with a calculator from 1 in = 25.4 mm, 1 lbf = 4.448222 N, 1 lb = 453.592 g, °F = 1.8·°C + 32."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wizard.basics.display import INCH, METRIC
from wizard.basics.statements import NOMINAL, quantity, roughness, say, sizes
from wizard.mechanics.seats.iso286 import deviations_text, sizes_text
from wizard.reasoning.checks import limit_check


@pytest.mark.parametrize(
    ("made", "metric", "inch"),
    [
        (sizes(25, 52, 15), "25 × 52 × 15 mm", "0.9843 × 2.0472 × 0.5906 in"),
        (sizes(4.7, bare=True), "4.7", "0.1850"),
        (quantity(6.5, "mm", 2), "6.5 mm", "0.26 in"),
        (quantity(0.504, "µm"), "0.504 µm", "0.0000198 in"),
        (quantity((), "µm"), "µm", "in"),
        (quantity((4.6, 5.4), "µm", "z.0f"), "5 µm", "0.00018 to 0.00021 in"),
        (quantity(60, NOMINAL, "g", bare=True), "60", "60 mm"),
        (roughness(0.4, 1.6), "Ra 0.4 to 1.6 µm", "Ra 16 to 63 µin"),
        (say("{Ra 3.2 µm}, {-40 to 100 °C}"), "Ra 3.2 µm, -40 to 100 °C", "Ra 126 µin, -40 to 212 °F"),
        (quantity(10, "°C"), "10 °C", "50 °F"),
        (quantity(10, "K"), "10 K", "18 °F"),
        (quantity(-15, "K", "+g"), "-15 K", "-27 °F"),
        (quantity(12_000, "N"), "12 kN", "2700 lbf"),
        (quantity(2000, "N", 6), "2 kN", "449.6 lbf"),
        (quantity(0, "N"), "0 N", "0 lbf"),
        (quantity(1130, "N·mm"), "1130 N·mm", "10 lbf·in"),
        (quantity(100, "N·m"), "100 N·m", "73.8 lbf·ft"),
        (quantity(100, "N/µm"), "100 N/µm", "571 000 lbf/in"),
        (
            quantity(10, "N for each mm of width"),
            "10 N for each mm of width",
            "57.1 lbf for each inch of width",
        ),
        (quantity(3, "MPa"), "3 MPa", "435 psi"),
        (quantity(2, "m/s"), "2 m/s", "394 ft/min"),
        (quantity(1.75, "MPa·m/s"), "1.75 MPa·m/s", "50 000 psi·ft/min"),
        (quantity(10, "kg"), "10 kg", "22 lb"),
        (quantity(100, "g"), "100 g", "3.53 oz"),
        (quantity(100, "cm³"), "100 cm³", "6.1 in³"),
        (quantity(25_000, "h"), "25 000 h", "25 000 h"),
        (quantity(math.inf, "N"), "unlimited", "unlimited"),
        # 1124.04 lbf, 7.91339 in and 1.25984 in: a limit is rounded to its safe side.
        (quantity(5000, "N", limit="least"), "5 kN", "1130 lbf"),
        (quantity(5001, "N", limit="least"), "5.01 kN", "1130 lbf"),
        (quantity(201, "mm", "g", "most"), "201 mm", "7.9133 in"),
        (quantity(32, "mm", "g", "least"), "32 mm", "1.2599 in"),
        (quantity(25.4, "mm", "g", "least"), "25.4 mm", "1.0000 in"),
        # 60 k5 is 2.362283 to 2.362795 in: limits are rounded inwards.
        (sizes_text(60, 15, 2), "60.002 to 60.015 mm", "2.36229 to 2.36279 in"),
        (deviations_text(15, 2), "+15/+2 µm", "+0.00059/+0.00008 in"),
        (deviations_text(0, -19), "0/-19 µm", "0/-0.00074 in"),
    ],
)
def test_a_quantity_is_shown_in_metric_or_inch(made, metric, inch):
    assert (METRIC.text(made), INCH.text(made)) == (metric, inch)


@pytest.mark.parametrize("words", ["6205 N", "22220 K", "A rise of 15 °C"])
def test_plain_words_are_never_converted(words):
    assert INCH.text(words) == words


def test_an_answer_is_read_back_in_both():
    assert INCH.both(quantity(25.4, "mm", 6)) == "25.4 mm = 1.0000 in"
    assert INCH.both(quantity(1450, "r/min", 6)) == METRIC.both(quantity(1450, "r/min", 6)) == "1450 r/min"


@given(st.floats(1, 4e4), st.sampled_from([-0.02, -0.003, -1e-5, 0, 1e-5, 0.003, 0.02]))
def test_a_check_in_inches_reads_the_same_way_round_as_its_figures(limit, excess):
    text = INCH.text(limit_check("axial_load", limit * (1 + excess), limit).text)
    load, most = map(float, text.removesuffix(" lbf").split(" lbf; it may take "))
    assert (load > most, load < most) == (excess > 0, excess < 0)
    assert not excess or most <= limit / 4.448221
