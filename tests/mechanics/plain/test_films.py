"""The Reynolds solver, against a reference table, closed forms and a second, simpler solver."""

import math

import numpy as np
import pytest

from tests.kinds.plain.plain_cases import SLEEVE, SLIDER, answered
from tools.film_convergence import GRIDS, ROWS, solved, worst_errors
from wizard.mechanics.plain import journal, pad


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row[0]}-{row[1]}")
def test_a_check_is_within_3_percent_of_the_reference(row):
    ratio, e, S, attitude, friction, inflow, side, peak = row
    length = 0.2 * ratio
    load = 1000**2 * 0.01 * 25 * length * 0.2 / S
    result = answered(SLEEVE, length=1000 * length, radial_load=load, min_film="1 um", max_temperature=250)
    expected = {
        "sommerfeld": S,
        "eccentricity": e,
        "attitude_deg": attitude,
        "min_film_um": 100 * (1 - e),
        "power_W": friction / 1000 * load * math.pi * 0.2 * 25,
        "side_flow_L_min": side * inflow * 0.1 * 1e-4 * 25 * length * 6e4,
        "peak_pressure_MPa": load / (length * 0.2) / peak / 1e6,
    }
    assert {name: getattr(result, name) for name in expected} == pytest.approx(expected, rel=0.03)
    assert max(result.curves[0].y) == pytest.approx(expected["peak_pressure_MPa"], rel=0.03)


def relaxed(film, length, width):
    """∇·(H³∇P) = dH/dx with P ≥ 0, by projected over-relaxation on an even grid. Returns x and P's mean."""
    x, cells = np.linspace(0, length, 181), 40
    dx, dz = x[1], width / cells
    behind, ahead = film(x[1:-1, None] - dx / 2), film(x[1:-1, None] + dx / 2)
    west, east, side = behind**3 / dx**2, ahead**3 / dx**2, film(x[1:-1, None]) ** 3 / dz**2
    P = np.zeros((len(x), cells + 1))
    inner = P[1:-1, 1:-1]
    red = np.indices(inner.shape).sum(axis=0) % 2 == 0
    for colour in (red, ~red) * 400:
        near = west * P[:-2, 1:-1] + east * P[2:, 1:-1] + side * (P[1:-1, :-2] + P[1:-1, 2:])
        aim = (near - (ahead - behind) / dx) / (west + east + 2 * side)
        np.copyto(inner, np.maximum(inner + 1.93 * (aim - inner), 0), where=colour)
    return x, P.sum(axis=1) / cells


@pytest.mark.parametrize(
    ("ratio", "e", "gumbel"), [(2, 0.3, False), (2, 0.9, False), (1.5, 0.6, False), (1, 0.5, True)]
)
def test_long_journals_agree_with_a_second_solver(ratio, e, gumbel):
    theta, P = relaxed(lambda x: 1 + e * np.cos(x), np.pi * (1 if gumbel else 1.5), 2 * ratio)
    along, across = (-P * np.cos(theta)).sum() * theta[1], (P * np.sin(theta)).sum() * theta[1]
    film = journal.film_for(1 / (6 * np.pi * math.hypot(along, across)), journal.Land(ratio, gumbel))
    expected = (1 - e, math.degrees(math.atan2(across, along)))
    assert (1 - film.eccentricity, film.attitude) == pytest.approx(expected, rel=0.01)


def test_a_very_short_journal_follows_ocvirk():
    e, ratio = 0.4, 0.05
    S = (1 - e**2) ** 2 / (math.pi * e * ratio**2 * math.sqrt(math.pi**2 * (1 - e**2) + 16 * e**2))
    assert journal.films_at(np.array([e]), journal.Land(ratio))[0].sommerfeld == pytest.approx(S, rel=0.01)


def test_halving_the_cells_quarters_the_error():
    coarse, middle, used = (solved([0.5], grid) for grid in GRIDS[:3])
    assert worst_errors(coarse, middle)[0] / worst_errors(middle, used)[0] == pytest.approx(4, rel=0.2)


def test_a_square_pad_agrees_with_a_second_solver():
    x, P = relaxed(lambda x: 3 - 2 * x, 1, 1)
    result = answered(SLIDER, pad_width=100)
    assert result.load_N == pytest.approx(P.sum() * x[1] * 6 * 0.01 * 2 * 0.1 / 30e-6**2 * 0.01, rel=0.01)
    assert result.pivot_position_mm == pytest.approx(100 * (P * x).sum() / P.sum(), rel=0.01)


def test_a_wide_pad_follows_the_closed_forms():
    result = answered(SLIDER)
    # With K = h1/h0 = 3: w = 6ηUb²/h0² · (ln K − 2(K − 1)/(K + 1))/(K − 1)², per width
    load = 6 * 0.01 * 2 * 0.1**2 / 30e-6**2 * (math.log(3) - 1) / 4
    friction = 0.01 * 2 * 0.1 / 30e-6 * (4 * math.log(3) / 2 - 6 / 4)
    assert (result.load_per_width_N_mm, result.friction_coefficient) == pytest.approx(
        (load / 1000, friction / load), rel=1e-3
    )
    assert pad.best_inclination(math.inf) == pytest.approx(1.19, abs=0.01)


def test_a_pad_gives_back_its_film_from_its_load_and_taper():
    load = answered(SLIDER, pad_width=80).load_N
    result = answered(
        SLIDER, pad_width=80, axial_load=load, taper="60 um", film_thickness=None, inclination=None
    )
    assert (result.min_film_um, result.inclination) == pytest.approx((30, 2), rel=0.002)
