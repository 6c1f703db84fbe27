"""Filling the gaps in users' bearings."""

from math import isnan, nan

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wizard.catalogue.generic.builtin import generic_catalogue
from wizard.catalogue.generic.estimate import FIELDS, complete
from wizard.model.bearing import DESIGNS, SEALS, TYPES, Bearing
from wizard.model.bearing_table import BearingTable


def table(bearing_type, d, D, B, **more):
    fields = {"designation": "X", "basic_designation": "X", "series": "", "C": nan, "C0": nan} | more
    return BearingTable.of([Bearing(type=bearing_type, d=d, D=D, B=B, rating_source="imported", **fields)])


def completed(*arguments, **more):
    return complete(table(*arguments, **more)).row(0)


def test_given_figures_are_kept_and_the_rest_are_named():
    bearing = completed(
        "deep_groove_ball", 45, 100, 25, C=55_300, C0=31_500, mass=0.8, estimated="kr", kr=0.03
    )
    assert (bearing.C, bearing.C0, bearing.mass, bearing.series) == (55_300, 31_500, 0.8, "")
    assert bearing.Cu == pytest.approx(1340, rel=0.02)  # SKF General Catalogue 6000, 6309
    names = set(bearing.estimated.split())
    assert {"kr", "Cu", "f0", "limiting_speed"} <= names
    assert not {"C", "C0", "mass", "e", "element_length"} & names


def test_ratings_of_an_unknown_series_come_from_the_nearest():
    bearing = completed("spherical_roller", 130, 200, 69)
    assert 0.75 < bearing.C / 540_000 < 1.05  # SKF General Catalogue 6000, 24026
    assert 0.75 < bearing.C0 / 815_000 < 1.05


def test_standard_sizes_are_recognised_without_their_series():
    listed = generic_catalogue()
    C = complete(listed.replaced(series="", C=np.nan, C0=np.nan)).C
    assert np.mean(np.abs(C / listed.C - 1) < 0.05) > 0.95


@pytest.mark.parametrize(
    ("bearing_type", "known", "expected"),
    [
        ("tapered_roller", {"e": 0.83}, {"Y": 0.72, "Y0": 0.40, "contact_angle": 28.96}),
        ("tapered_roller", {"Y": 1.6}, {"e": 0.375, "Y0": 0.88, "contact_angle": 14.04}),
        ("tapered_roller", {"contact_angle": 20}, {"e": 0.546, "Y": 1.10}),
        ("tapered_roller_pair", {"Y0": 1.76}, {"e": 0.375, "Y1": 1.8, "Y2": 2.68}),
        ("spherical_roller", {"Y2": 5.81}, {"e": 0.173, "Y1": 3.90, "Y0": 3.82}),
        ("self_aligning_ball", {"e": 0.3}, {"Y1": 2.1, "Y2": 3.25, "Y0": 2.2}),
        ("angular_contact_ball", {"e": 0.68}, {"contact_angle": 25, "Y": 0.87, "Y0": 0.38}),
        ("angular_contact_ball", {"Y": 0.76}, {"contact_angle": 30, "e": 0.8}),
        ("angular_contact_ball", {"e": 0.43}, {"contact_angle": 15, "Y0": 0.46}),
        ("angular_contact_ball_double_row", {"e": 1.34}, {"contact_angle": 45, "Y2": 0.81, "Y0": 0.44}),
    ],
)
def test_load_factors_follow_from_any_one_of_them(bearing_type, known, expected):
    bearing = completed(bearing_type, 40, 80, 23, **known)
    assert {name: getattr(bearing, name) for name in expected} == pytest.approx(expected, abs=0.006)


def test_a_missing_width_is_estimated():
    bearing = completed("deep_groove_ball", 25, 52, nan)
    assert bearing.B == 15
    assert "B" in bearing.estimated.split()


@pytest.mark.parametrize("size", [(50, 40, 10), (0, 40, 10), (20, 40, -1), (nan, 40, 10), (20, np.inf, 10)])
def test_impossible_sizes_get_no_estimates(size):
    bearing = completed("deep_groove_ball", *size)
    assert isnan(bearing.C)
    assert bearing.estimated == ""


def test_an_empty_table_stays_empty():
    assert len(complete(BearingTable.of([]))) == 0


def test_completing_twice_changes_nothing():
    once = complete(generic_catalogue().replaced(Cu=nan, mass=nan))
    twice = complete(once)
    for name in (*FIELDS, "rows", "estimated"):
        np.testing.assert_array_equal(getattr(twice, name), getattr(once, name))


@pytest.mark.parametrize("bearing_type", TYPES)
@settings(max_examples=10)
@given(st.integers(0, 1000))
def test_any_proportions_give_positive_figures(bearing_type, seed):
    random = np.random.default_rng(seed)
    d = 10 ** random.uniform(-0.3, 3.5, 40)
    section = d * 10 ** random.uniform(-2, 0.7, 40)
    bearings = BearingTable(
        {
            "designation": "X",
            "basic_designation": "X",
            "type": bearing_type,
            "series": "",
            "C": nan,
            "C0": nan,
        }
        | {"d": d, "D": d + 2 * section, "B": section * 10 ** random.uniform(-1, 1, 40)}
        | {
            "seal": random.choice(SEALS, 40),
            "design": str(random.choice(["", *DESIGNS.get(bearing_type, ())])),
        }
    )
    result = complete(bearings)
    for name in ("C", "C0", "Cu", "limiting_speed", "mass", "elements", "element_diameter"):
        assert (np.isfinite(getattr(result, name)) & (getattr(result, name) > 0)).all(), name
