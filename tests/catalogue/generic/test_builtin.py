"""What the built-in catalogue lists. None of this needs the reference table."""

from collections import Counter

import numpy as np
import pytest

from wizard.catalogue.generic.builtin import builtin_catalogue, generic_catalogue
from wizard.catalogue.generic.plans import made_in, series_rows
from wizard.model.bearing import DESIGNS, TYPES

TABLE = builtin_catalogue()
BY_NAME = {bearing.designation: bearing for bearing in TABLE}


def test_coverage():
    assert set(TABLE.type) == set(TYPES)
    assert len(set(TABLE.basic_designation)) >= 1500
    assert (TABLE.d.min(), TABLE.d.max()) == (3, 500)
    for bearing_type in TYPES:
        assert set(TABLE.design[TABLE.type == bearing_type]) == set(DESIGNS.get(bearing_type, [""]))
    assert set(TABLE.contact_angle[TABLE.type == "angular_contact_ball"]) == {15, 25, 30, 40}
    assert set(TABLE.type[TABLE.tapered_bore]) == {
        "self_aligning_ball",
        "spherical_roller",
        "toroidal_roller",
    }


def test_no_bearing_is_listed_twice():
    assert len(BY_NAME) == len(TABLE)
    sizes = Counter((b.variant, b.d, b.D, b.B, b.contact_angle, b.tapered_bore) for b in TABLE)
    assert max(sizes.values()) == 1
    assert "61905" not in BY_NAME


def test_every_bore_list_starts_and_ends_at_a_size_of_its_plan():
    for row in series_rows():
        for column in ("open", "shield", "low_friction_seal", "contact_seal", "tapered_bore", "pairs"):
            named = {float(n) for word in row[column].split() if word[0].isdigit() for n in word.split("-")}
            assert named <= {size.bore for size in made_in(row, column)}, (row["series"], column)


@pytest.mark.parametrize(
    ("designation", "dimensions"),
    [
        ("608", (8, 22, 7)),
        ("624", (4, 13, 5)),
        ("618/8", (8, 16, 4)),
        ("688-2Z", (8, 16, 5)),
        ("684-2RS", (4, 9, 4)),
        ("62/22", (22, 50, 14)),
        ("6309-2RS", (45, 100, 25)),
        ("7208 B DB", (40, 80, 36)),
        ("3208", (40, 80, 30.2)),
        ("1208 K", (40, 80, 18)),
        ("NU 10/500", (500, 720, 100)),
        ("30208 DF", (40, 80, 39.5)),
        ("22208 K", (40, 80, 23)),
        ("BS2-2208-2RS", (40, 80, 28)),
        ("24026-2CS", (130, 200, 69)),
        ("RNA 4908", (48, 62, 22)),
        ("HK 2016", (20, 26, 16)),
        ("52208", (30, 68, 36)),
        ("AXK 4060", (40, 60, 3)),
        ("29412", (60, 130, 42)),
        ("UC 208", (40, 80, 49.2)),
    ],
)
def test_well_known_sizes(designation, dimensions):
    bearing = BY_NAME[designation]
    assert (bearing.d, bearing.D, bearing.B) == dimensions


@pytest.mark.parametrize(
    ("designation", "C", "C0", "speed"),
    [
        ("6205", 14_000, 7_850, 15_000),
        ("6205-2Z", 14_000, 7_850, 13_000),
        ("6205-2RS", 14_000, 7_850, 9_000),
        ("6905", 7_050, 4_550, 19_000),
        ("6310", 62_000, 38_500, 7_500),
        ("7208 A", 35_500, 25_100, 13_000),
        ("7210 A", 41_500, 31_500, 11_000),
        ("7910 A5", 15_900, 14_200, 15_000),
    ],
)
def test_published_rows_are_the_textbooks(designation, C, C0, speed):
    bearing = BY_NAME[designation]
    assert (bearing.C, bearing.C0, bearing.limiting_speed) == (C, C0, speed)
    assert bearing.rating_source == "published"
    assert "table 5." in bearing.origin
    assert {"Cu", "mass"} <= set(bearing.estimated.split())
    assert not {"C", "C0", "limiting_speed"} & set(bearing.estimated.split())


def test_published_and_generic_ratings_agree():
    """A slip in a scanned row would show here. The deep groove rows took no part in the fit."""
    generic, published = generic_catalogue(), TABLE.rating_source == "published"
    assert len({(b.basic_designation, b.contact_angle) for b in TABLE.take(published)}) == 93
    for name in ("C", "C0"):
        ratio = getattr(generic, name)[published] / getattr(TABLE, name)[published]
        assert 0.7 < ratio.min() < np.median(ratio) < 1 < ratio.max() < 1.07


def test_every_figure_that_applies_is_there():
    for name in ("C", "C0", "Cu", "limiting_speed", "mass", "chamfer", "elements", "element_diameter"):
        assert (getattr(TABLE, name) > 0).all(), name
    assert (np.isnan(TABLE.reference_speed) == (TABLE.seal == "contact_seal")).all()
    assert ((TABLE.element_length > 0) == np.array(["roller" in name for name in TABLE.type])).all()
    assert ((TABLE.d < TABLE.housing_abutment) & (TABLE.housing_abutment < TABLE.D)).all()
    assert not ((TABLE.shaft_abutment <= TABLE.d) | (TABLE.shaft_abutment >= TABLE.D)).any()
    assert not TABLE.premium.any()


def test_rolling_elements_fit_inside():
    assert (TABLE.element_diameter <= np.maximum((TABLE.D - TABLE.d) / 2, TABLE.B)).all()
    assert (TABLE.elements * TABLE.element_diameter < np.pi * TABLE.D).all()
    assert TABLE.elements.min() >= 5


def test_estimated_geometry_is_lifelike():
    bearing = BY_NAME["6205"]
    assert (bearing.elements, bearing.element_diameter) == pytest.approx((9, 7.938), rel=0.1)


@pytest.mark.parametrize(("single", "factor"), [("7212 B", 1.62), ("7208 A", 1.62), ("30208", 1.71)])
def test_a_pair_is_two_bearings(single, factor):
    one = BY_NAME[single]
    for suffix in (" DB", " DF", " DT"):
        pair = BY_NAME[single + suffix]
        expected = (2 * one.B, factor * one.C, 2 * one.C0, 2 * one.Cu, 2 * one.mass)
        assert (pair.B, pair.C, pair.C0, pair.Cu, pair.mass) == pytest.approx(expected, rel=0.015)
        assert pair.limiting_speed == pytest.approx(0.8 * one.limiting_speed, rel=0.05)
        assert pytest.approx(one.Y0 * (1 if suffix == " DT" else 2), abs=0.011) == pair.Y0


def test_load_factors_are_the_standards():
    single, pair, four_point = BY_NAME["7212 B"], BY_NAME["7212 AC DB"], BY_NAME["QJ 208"]
    assert (single.e, single.Y, single.Y0) == (1.14, 0.57, 0.26)
    assert (pair.e, pair.Y1, pair.Y2, pair.Y0) == (0.68, 0.92, 1.41, 0.76)
    assert (four_point.e, four_point.Y1, four_point.Y2, four_point.Y0) == (0.95, 0.66, 1.07, 0.58)
    assert np.isnan(BY_NAME["7212 C"].e)


@pytest.mark.parametrize(
    ("one", "twin"),
    [
        ("52208", "51208"),
        ("RNA 4908", "NA 4908"),
        ("NJ 208", "NU 208"),
        ("BS2-2208-2RS", "22208"),
        ("UC 201", "UC 204"),
    ],
)
def test_bearings_with_the_same_elements_have_the_same_rating(one, twin):
    assert pytest.approx(BY_NAME[twin].C, rel=0.02) == BY_NAME[one].C


def test_contact_seals_lower_the_limiting_speed():
    unsealed = {(b.basic_designation, b.type): b.limiting_speed for b in TABLE if b.seal == "open"}
    for b in TABLE.take(TABLE.seal == "contact_seal"):
        assert b.limiting_speed < unsealed.get((b.basic_designation, b.type), np.inf), b.designation
