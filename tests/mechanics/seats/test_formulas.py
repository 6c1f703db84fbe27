"""Seat formulas, against published figures and hand calculation."""

import numpy as np
import pytest

from wizard.basics.resources import knowledge_csv
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.mechanics.seats import clearance, interference, iso286, pressure
from wizard.mechanics.seats.interference import Range


def bearing(designation):
    catalogue = builtin_catalogue()
    return catalogue.take(catalogue.designation == designation)


def test_probable_interference_of_the_hollow_shaft_example():
    fit = interference.on_shaft(iso286.limits("k5", 40.0), 12)
    assert fit.theoretical == (2, 25)
    assert np.round(fit.probable).tolist() == [5, 22]
    ce = interference.inner_ring_ratio(bearing("6208"))
    assert ce == pytest.approx(0.77, abs=0.005)
    assert interference.hollow_shaft_factor(0.8, ce) == pytest.approx(1.7, abs=0.05)


@pytest.mark.parametrize(
    ("designation", "tolerance_class", "bore", "outside"),
    [
        ("6205", "Normal", 10, 13),
        ("6205", "P6", 8, 11),
        ("6205", "P5", 6, 9),
        ("30205", "Normal", 12, 16),
        ("30205", "P5", 8, 11),
        ("51105", "P5", 10, 16),
    ],
)
def test_ring_tolerances(designation, tolerance_class, bore, outside):
    b, classes = bearing(designation), np.array([tolerance_class])
    assert interference.ring_tolerance(b, "bore", classes) == bore
    assert interference.ring_tolerance(b, "outside", classes) == outside


def test_share_of_interference_that_reaches_the_raceways_is_skfs():
    """SKF Rolling bearings (2018), p. 184: about 0.78 and 0.86 at d/D = 0.46."""
    b = bearing("6311")
    inner, outer = pressure.raceway_diameters(b)
    assert pressure.inner_ring(b.d, inner, 0).clearance_loss == pytest.approx(0.78, abs=0.015)
    assert pressure.outer_ring(b.D, outer, 0, 208000, 0.3).clearance_loss == pytest.approx(0.86, abs=0.015)


def test_ntn_pressure_stress_and_force_by_hand():
    """6208: Di = 1.05 × 240/5 = 50.4, so (d/Di)² = 0.6299; 20 µm gives 104 000 × 0.0005 × 0.3701."""
    inner, outer = pressure.raceway_diameters(bearing("6208"))
    assert (inner, outer) == pytest.approx((50.4, 68.4))
    ring = pressure.inner_ring(np.array([40.0]), inner, 0)
    assert 20 * ring.pressure == pytest.approx(19.25, rel=1e-3)
    assert 20 * ring.hoop_stress == pytest.approx(19.25 * 1.6299 / 0.3701, rel=1e-3)
    assert pressure.sliding_force(0.12, 19.25, 40, 18) == pytest.approx(5225, rel=1e-3)


def test_two_cylinder_formula_gives_ntns_steel_housing_row():
    D, Do, Dh = 80, 68.4, 100
    expected = 104 / D * (1 - (Do / D) ** 2) * (1 - (D / Dh) ** 2) / (1 - (Do / Dh) ** 2)
    assert pressure.outer_ring(D, Do, D / Dh, 208000, 0.3).pressure == pytest.approx(expected)


def test_heating_by_hand():
    """60 µm on 100 mm is 50 K, and the 30 µm gap another 25 K."""
    assert pressure.heating_temperature(60, 100, 12e-6) == pytest.approx(95)


@pytest.mark.parametrize(
    ("designation", "normal"),
    [
        ("6206", (5, 20)),
        ("6207", (6, 20)),
        ("NU 208", (25, 50)),
        ("22220", (60, 100)),
        ("22220 K", (80, 110)),
    ],
)
def test_initial_clearance(designation, normal):
    initial = clearance.initial_clearance(bearing(designation))
    assert (initial.least[1, 0], initial.most[1, 0]) == normal


def test_clearance_classes_rise_and_bore_bands_leave_no_gap():
    rows = knowledge_csv("seats/clearance.csv")
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        for end in ("_min", "_max"):
            values = [float(value) for name, value in row.items() if name.endswith(end) and value]
            assert values == sorted(set(values))
        if following and following["table"] == row["table"]:
            assert following["over"] == row["up_to"]


def test_operating_range_by_hand():
    """The mean is 26 − 5 − 0 − 3; the half range is √(12² + 5²)/2."""
    operating = clearance.operating_range(Range(20, 32), Range(2.5, 7.5), Range(0, 0), 3)
    assert operating == pytest.approx((11.5, 24.5))
    assert clearance.thermal_loss(10, 100) == pytest.approx(12)
    assert clearance.preload_share(Range(np.array([-5, 1, -9]), np.array([15, 9, -1]))).tolist() == [
        0.25,
        0,
        1,
    ]


def test_axial_play_agrees_with_the_contact_angle_that_it_opens():
    """Grooves 500 µm apart with 20 µm of clearance meet the ball at cos α = 1 − 20/1000."""
    assert clearance.axial_play_in_grooves(20, 10) == pytest.approx(1000 * np.sin(np.arccos(0.98)))
    assert clearance.axial_play_at_angle(50, 45) == pytest.approx(50)
