"""Every constant of the friction tables, against SKF General Catalogue 6000 (2007), worked separately.

Rows that SKF does not give are held to the row that the tables say they borrow.
"""

import tomllib
from math import exp, radians, sin, sqrt
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from wizard.mechanics.rolling.friction import friction

PRINTED = tomllib.loads(Path(__file__).with_name("skf_friction_constants.toml").read_text(encoding="utf-8"))
dm, C0, Y, n = 70, 23e3, 1.5, 3000  # the fixture's bearing is 50 × 90 × 20


def deep_groove(Fr, Fa, R1, R2, S1, S2):
    sine = sin(radians(24.6 * (Fa / C0) ** 0.24))
    G_sl = S1 * dm**-0.145 * (Fr**5 + S2 * dm**1.5 / sine * Fa**4) ** (1 / 3)
    return R1 * dm**1.96 * (Fr + R2 / sine * Fa) ** 0.54, G_sl


def angular(Fr, Fa, R1, R2, R3, S1, S2, S3):
    G_sl = S1 * dm**0.26 * ((Fr + S3 * dm**4 * n**2) ** (4 / 3) + S2 * Fa ** (4 / 3))
    return R1 * dm**1.97 * (Fr + R3 * dm**4 * n**2 + R2 * Fa) ** 0.54, G_sl


def self_aligning(Fr, Fa, R1, R2, R3, S1, S2, S3):
    G_sl = S1 * dm**-0.12 * ((Fr + S3 * dm**3.5 * n**2) ** (4 / 3) + S2 * Fa ** (4 / 3))
    return R1 * dm**2 * (Fr + R3 * dm**3.5 * n**2 + R2 * Fa) ** 0.54, G_sl


def cylindrical(Fr, Fa, R1, S1, S2):
    return R1 * dm**2.41 * Fr**0.31, S1 * dm**0.9 * Fa + S2 * dm * Fr


def tapered(Fr, Fa, R1, R2, S1, S2):
    return R1 * dm**2.38 * (Fr + R2 * Y * Fa) ** 0.31, S1 * dm**0.82 * (Fr + S2 * Y * Fa)


def spherical(Fr, Fa, R1, R2, R3, R4, S1, S2, S3, S4):
    G_rr = R1 * dm**1.85 * (Fr + R2 * Fa) ** 0.54, R3 * dm**2.3 * (Fr + R4 * Fa) ** 0.31
    G_sl = S1 * dm**0.25 * (Fr**4 + S2 * Fa**4) ** (1 / 3), S3 * dm**0.94 * (Fr**3 + S4 * Fa**3) ** (1 / 3)
    return min(G_rr), min(G_sl)


def toroidal(Fr, Fa, R1, R2, S1, S2):
    light = Fr < (R2**1.85 * dm**0.78 / R1**1.85) ** 2.35
    G_rr = R1 * dm**1.97 * Fr**0.54 if light else R2 * dm**2.37 * Fr**0.31
    light = Fr < (S2 * dm**1.24 / S1) ** 1.5
    return G_rr, S1 * dm**-0.19 * Fr ** (5 / 3) if light else S2 * dm**1.05 * Fr


def thrust_ball(Fr, Fa, R1, S1):
    return R1 * dm**1.83 * Fa**0.54, S1 * dm**0.05 * Fa ** (4 / 3)


def cylindrical_thrust(Fr, Fa, R1, S1):
    return R1 * dm**2.38 * Fa**0.31, S1 * dm**0.62 * Fa


def spherical_thrust(Fr, Fa, R1, R2, R3, R4, S1, S2, S3, S4, S5):
    G_rr = R1 * dm**1.96 * (Fr + R2 * Fa) ** 0.54, R3 * dm**2.39 * (Fr + R4 * Fa) ** 0.31
    G_sr = S1 * dm**-0.35 * (Fr ** (5 / 3) + S2 * Fa ** (5 / 3)), S3 * dm**0.89 * (Fr + Fa)
    G_f = S4 * dm**0.76 * (Fr + S5 * Fa)
    return min(G_rr), min(G_sr) + G_f / exp(1e-6 * (n * NU) ** 1.4 * dm)


NU = 0.2  # thin enough to leave a thrust bearing's flange term in play
LOADS = [(300, 100), (6e5, 2e5)]  # one on each branch of the formulas that have two
FORMULAS = {name: globals()[name.replace("full_complement", "cylindrical")] for name in PRINTED}


def as_printed(type, table, **renamed):
    """Each series of a printed table. `renamed` gives our name where it differs, with _ for a space."""
    return [
        (type, renamed.get(f"_{series}".replace(" ", "_"), series), table, row, False)
        for row in PRINTED[table]
        for series in row.split(", ")
    ]


# Type, our series, the printed table and row, and whether that row is borrowed.
SERIES = [
    *(row for row in as_printed("deep_groove_ball", "deep_groove") if row[3] != "42, 43"),
    ("deep_groove_ball_double_row", "42", "deep_groove", "42, 43", False),
    ("deep_groove_ball", "", "deep_groove", "62, 622", True),
    ("insert_ball", "UC 2", "deep_groove", "62, 622", True),
    ("angular_contact_ball", "72", "angular", "single row", False),
    ("angular_contact_ball_double_row", "32", "angular", "double row", False),
    ("four_point_contact_ball", "QJ 2", "angular", "four-point", False),
    *as_printed("self_aligning_ball", "self_aligning"),
    ("self_aligning_ball", "", "self_aligning", "12", True),
    *as_printed("cylindrical_roller", "cylindrical"),
    ("cylindrical_roller", "NU 30", "cylindrical", "22", True),
    ("cylindrical_roller", "", "cylindrical", "2, 3", True),
    ("cylindrical_roller_full_complement", "NCF 30", "full_complement", "all", False),
    ("needle_roller", "NA 49", "full_complement", "all", True),
    *as_printed("tapered_roller", "tapered", **{"_313_(X)": "313"}),
    ("tapered_roller", "T7FC", "tapered", "other", False),
    *as_printed("spherical_roller", "spherical", _222="222 CC", _223="223 CC"),
    ("spherical_roller", "", "spherical", "213 E, 222 E", True),
    *as_printed("toroidal_roller", "toroidal"),
    ("toroidal_roller", "", "toroidal", "C 22", True),
    ("thrust_ball", "511", "thrust_ball", "all", False),
    ("cylindrical_roller_thrust", "811", "cylindrical_thrust", "all", False),
    ("needle_roller_thrust", "AXK", "cylindrical_thrust", "all", True),
    *as_printed("spherical_roller_thrust", "spherical_thrust", _292="292 M", _293="293 M"),
    ("spherical_roller_thrust", "", "spherical_thrust", "294 E", True),
]


@pytest.mark.parametrize(("type", "series", "table", "row", "borrowed"), SERIES)
def test_variables_of_each_series(one, type, series, table, row, borrowed):
    b = one(type, series, Y=Y, contact_angle=40 if "angular" in type else np.nan)
    for Fr, Fa in LOADS:
        result = friction(b, Fr, Fa, n, NU, "grease")
        worked = FORMULAS[table](Fr, Fa, *PRINTED[table][row])
        assert (result.G_rr[0], result.G_sl[0]) == approx(worked, rel=1e-9)
    steep = series in ("313", "322 B", "323 B", "T7FC")
    assert result.starting_at_most / result.starting == approx(
        8 if table == "spherical_thrust" else 4 if steep else 1
    )
    assert result.estimated[0] == borrowed


def test_a_deep_groove_bearing_under_radial_load_alone(one):
    result = friction(one(series="63"), 2000, 0, n, NU, "grease")
    worked = 3.7e-7 * dm**1.96 * 2000**0.54, 2.84e-3 * dm**-0.26 * 2000 ** (5 / 3)
    assert (result.G_rr[0], result.G_sl[0]) == approx(worked)


def test_angles_under_35_degrees_are_estimates(one):
    bearings = (one("angular_contact_ball", contact_angle=angle) for angle in (34.9, 35))
    assert [friction(b, 1000, 0, n, 20, "grease").estimated[0] for b in bearings] == [True, False]


def starvation(Krs, nu, Kz):
    return exp(-Krs * nu * n * 140 * sqrt(Kz / (2 * 40)))


@pytest.mark.parametrize(
    ("type", "design", "Kz", "KL", "rows", "mu_ehl"),
    [
        ("deep_groove_ball", "", 3.1, None, 1, 0.05),
        ("deep_groove_ball_double_row", "", 3.1, None, 2, 0.05),
        ("angular_contact_ball", "", 4.4, None, 1, 0.05),
        ("angular_contact_ball_pair", "tandem", 4.4, None, 2, 0.05),
        ("angular_contact_ball_pair", "back_to_back", 4.4, None, 2, 0.05),
        ("self_aligning_ball", "", 4.8, None, 2, 0.05),
        ("cylindrical_roller", "NU", 5.1, 0.65, None, 0.02),
        ("cylindrical_roller_full_complement", "single_row", 6.2, 0.7, None, 0.02),
        ("tapered_roller", "", 6, 0.7, None, 0.002),
        ("tapered_roller_pair", "tandem", 6, 0.7, None, 0.002),
        ("tapered_roller_pair", "back_to_back", 6, 0.7, None, 0.002),
        ("spherical_roller", "", 5.5, 0.8, None, 0.05),
        ("toroidal_roller", "", 5.3, 0.8, None, 0.05),
        ("thrust_ball", "single_direction", 3.8, None, 1, 0.05),
        ("thrust_ball", "double_direction", 3.8, None, 2, 0.05),
        ("cylindrical_roller_thrust", "", 4.4, 0.43, None, 0.05),
        ("spherical_roller_thrust", "", 5.6, 0.58, None, 0.05),
    ],
)
def test_starvation_drag_and_sliding_of_each_type(one, type, design, Kz, KL, rows, mu_ehl):
    b, nu = one(type, design=design, e=0.4), 4
    result = friction(b, 1000, 500, n, nu, "oil_bath", 0.05 * dm)
    K = Kz * 140 / 40 * 1e-12
    drag = 10 * 0.40e-4 * KL * K * 20 * dm**4 * n**2 if KL else 0.18e-4 * rows * K * dm**5 * n**2
    boundary = exp(-2.6e-8 * (n * nu) ** 1.4 * dm)
    assert result.drag == approx(drag)
    assert result.phi_rs == approx(starvation(3e-8, nu, Kz), rel=1e-9)
    assert result.phi_ish == approx(1 / (1 + 1.84e-9 * (n * dm) ** 1.28 * nu**0.64))
    assert result.mu_sl == approx(0.15 * boundary + mu_ehl * (1 - boundary))


def test_ep_additives_ease_boundary_friction(one):
    assert friction(one(), 1000, 0, 0, 20, "grease", ep_additives=True).mu_sl == approx(0.12)


@pytest.mark.parametrize(
    ("method", "Krs", "V_M"),
    [
        ("grease", 6e-8, 0),
        ("oil_air", 6e-8, 0),
        ("oil_mist", 6e-8, 0),
        # A level of 7 mm is 0.1·dm, and 0.4 of the way from the middle of a 10 mm ball to its top.
        ("oil_bath", 0.6 * 3e-8, 0.73e-4),
        ("oil_ring", 0.6 * 3e-8, 0.73e-4),
        ("oil_circulation", 0.6 * 3e-8, 0.73e-4),
        # Twice a bath to the middle of the ball, read between 0.05·dm and 0.075·dm.
        ("oil_jet", 3e-8, 2 * (0.18 + 0.22 * (5 / dm - 0.05) / 0.025) * 1e-4),
    ],
)
def test_each_lubrication_method(one, method, Krs, V_M):
    result = friction(one(), 1000, 0, n, 100, method, 7)
    assert result.phi_rs == approx(starvation(Krs, 100, 3.1))
    assert result.drag == approx(V_M * 3.1 * 140 / 40 * 1e-12 * dm**5 * n**2)


# H/dm, and V_M × 10⁴ for balls and rollers, as read from the chart in SKF PUB 10000/3 (2017).
DRAG_CHART = np.array([
    (0, 0, 0), (0.025, 0.08, 0.17), (0.05, 0.18, 0.40), (0.075, 0.40, 0.73), (0.1, 0.73, 1.16),
    (0.15, 1.57, 2.30), (0.2, 2.47, 3.33), (0.3, 3.8, 4.5), (0.4, 4.8, 5.7), (0.5, 5.7, 6.8), (0.6, 6.4, 7.8),
    (0.7, 7.0, 8.9), (0.8, 7.8, 9.8), (0.9, 8.7, 10.9), (1.0, 9.5, 11.9), (1.1, 10.5, 13.1),
    (1.15, 11.2, 13.9), (1.2, 12.4, 14.3),
])  # fmt: skip


@pytest.mark.parametrize(("type", "column"), [("deep_groove_ball", 1), ("tapered_roller", 2)])
def test_the_drag_chart_between_its_readings(one, type, column):
    halfway = (DRAG_CHART[1:] + DRAG_CHART[:-1]) / 2
    result = friction(one(type, Y=Y).take([0] * len(halfway)), 1000, 0, n, 20, "oil_bath", halfway[:, 0] * dm)
    assert approx(1e-4 * halfway[:, column]) == result.V_M


# Table 4: the least and greatest D of the row, β, KS1 and KS2; then our share of D − d up to the counterface.
@pytest.mark.parametrize(
    ("type", "seal", "sizes", "beta", "KS1", "KS2", "share", "borrowed"),
    [
        ("deep_groove_ball", "shield", (10, 500), 0, 0, 0, 0, False),
        ("deep_groove_ball", "low_friction_seal", (10, 25), 0, 0, 0, 0, False),
        ("deep_groove_ball", "low_friction_seal", (25.1, 52), 2.25, 0.0018, 0, 0.25, False),
        ("deep_groove_ball", "low_friction_seal", (52.1, 175), 0, 0, 0, 0, False),
        ("deep_groove_ball", "low_friction_seal", (175.1, 500), 0, 0, 0, 0, True),
        ("self_aligning_ball", "low_friction_seal", (25.1, 52), 2.25, 0.0018, 0, 0.25, True),
        ("deep_groove_ball", "contact_seal", (10, 52), 2.25, 0.028, 2, 0.25, False),
        ("deep_groove_ball", "contact_seal", (52.1, 62), 2.25, 0.023, 2, 0.25, False),
        ("deep_groove_ball", "contact_seal", (62.1, 80), 2.25, 0.018, 20, 0.25, False),
        ("deep_groove_ball", "contact_seal", (80.1, 100), 2.25, 0.018, 15, 0.25, False),
        ("deep_groove_ball", "contact_seal", (100.1, 500), 2.25, 0.018, 0, 0.25, False),
        ("deep_groove_ball_double_row", "contact_seal", (10, 52), 2.25, 0.028, 2, 0.25, True),
        ("angular_contact_ball_double_row", "contact_seal", (30, 120), 2, 0.014, 10, 0.25, False),
        ("angular_contact_ball_double_row", "contact_seal", (29.9, 120.1), 2, 0.014, 10, 0.25, True),
        ("self_aligning_ball", "contact_seal", (30, 125), 2, 0.014, 10, 0.25, False),
        ("self_aligning_ball", "contact_seal", (29.9, 125.1), 2, 0.014, 10, 0.25, True),
        ("cylindrical_roller", "contact_seal", (42, 360), 2, 0.032, 50, 0.75, False),
        ("cylindrical_roller", "contact_seal", (41.9, 360.1), 2, 0.032, 50, 0.75, True),
        ("spherical_roller", "contact_seal", (62, 300), 2, 0.057, 50, 0.2, False),
        ("spherical_roller", "contact_seal", (61.9, 300.1), 2, 0.057, 50, 0.2, True),
        ("toroidal_roller", "contact_seal", (42, 340), 2, 0.057, 50, 0.2, False),
        ("toroidal_roller", "contact_seal", (41.9, 340.1), 2, 0.057, 50, 0.2, True),
        ("tapered_roller", "contact_seal", (30, 120), 2, 0.014, 10, 0.25, True),
    ],
)
def test_seal_friction(one, type, seal, sizes, beta, KS1, KS2, share, borrowed):
    for D in sizes:
        b = one(
            type,
            "62" if type == "deep_groove_ball" else "222" if "spherical" in type else "22",
            D / 2,
            D,
            seal=seal,
            Y=Y,
        )
        result = friction(b, 1000, 0, n, 20, "grease")
        assert result.seal == approx(KS1 * (D / 2 + share * D / 2) ** beta + KS2)
        assert result.estimated[0] == borrowed
