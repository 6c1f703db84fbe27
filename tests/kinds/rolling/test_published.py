"""Published worked examples, through the public interface. The tolerance is 1.5 % but for chart readings."""

from pathlib import Path

import pytest
from pytest import approx

import wizard
from tools import validate

SKF_6309 = {
    "type": "deep_groove_ball",
    "bore": 45,
    "outside_diameter": 100,
    "dynamic_rating": "55.3 kN",
    "static_rating": "31.5 kN",
    "fatigue_limit": "1.34 kN",
}


def check(bearing, **case):
    return wizard.check(wizard.parse_case(case | {"bearing": bearing}))


def spec(result, key):
    return next(item.value for item in result.specification if item.key == key)


@pytest.mark.parametrize("example", validate.EXAMPLES, ids=lambda example: example["name"])
def test_published_example(example):
    comparisons = list(validate.compare(example))
    assert [comparison for comparison in comparisons if not comparison.as_stated] == []
    assert max(comparison.tolerance for comparison in comparisons) <= 0.25
    # The manual's table is this run's.
    manual = (Path(__file__).parents[3] / "docs" / "validation.md").read_text(encoding="utf-8")
    assert validate.table(comparisons).split("\n", 2)[2] in manual


@pytest.mark.parametrize(
    ("computed", "cause", "as_stated", "outcome"),
    [
        (110, "", True, "agrees"),
        (0, "", False, "**Misses.**"),
        (150, "Another chart.", True, "**Misses.** Another chart."),
        (110, "Another chart.", False, "agrees"),
    ],
)
def test_a_miss_is_reported_as_one(computed, cause, as_stated, outcome):
    comparison = validate.Comparison("Example", "life", 100, computed, 0.25, cause)
    assert (comparison.as_stated, comparison.cells()[-1]) == (as_stated, outcome)


def test_skf_life_example_1_recalculated_by_plain_iso_281():
    # ISO 281 eq. 33 at κ 2.45 and x = 0.8 × 1.34/10. SKF prints 8, on its scale for premium bearings.
    a_iso = 0.1 * (1 - (2.5671 - 1.9987 / 2.45**0.071739) ** 0.83 * 0.1072 ** (1 / 3)) ** -9.3
    result = check(SKF_6309, radial_load="10 kN", speed=3000, kappa=2.45, contamination_factor=0.8)
    assert result.a_iso == approx(a_iso)


def test_skf_viscosity():
    bearing = {"type": "deep_groove_ball", "bore": 340, "outside_diameter": 420, "width": 38}
    result = check(bearing, radial_load="10 kN", speed=500, temperature=70, lubrication="oil_bath")
    assert result.viscosity_mm2s / result.kappa == approx(13.3, rel=0.015)
    assert spec(result, "least_grade_vg") == 46


def test_a_bearing_without_its_size_says_what_was_assumed():
    result = check({"type": "deep_groove_ball", "dynamic_rating": 29_100}, radial_load=2500, speed=900)
    assert any("size was not given" in note.text for note in result.notes)


class TestMistakesSeenInOtherTools:
    @pytest.mark.parametrize(
        ("designation", "load", "p"),
        [
            ("6208", "radial_load", 3),
            ("UC 208", "radial_load", 3),
            ("NU 208", "radial_load", 10 / 3),
            ("HK 4020", "radial_load", 10 / 3),
            ("51208", "axial_load", 3),
            ("81208", "axial_load", 10 / 3),
        ],
    )
    def test_exponent(self, designation, load, p):
        result = wizard.check(wizard.parse_case({load: 3000, "speed": 500}), designation)
        assert result.L10h == approx((result.C_N / 3000) ** p * 1e6 / 30_000)

    def test_p0_is_never_under_the_radial_load(self):
        assert check(SKF_6309, radial_load=3000, axial_load=300, speed=100).s0 == approx(31_500 / 3000)

    def test_pure_axial_load_has_a_finite_life(self):
        # f0·Fa/C0 = 2.07 is a row of the ISO table, where Y = 1.31.
        result = check(SKF_6309 | {"f0": 13}, axial_load=2.07 * 31_500 / 13, speed=100, clearance="CN")
        assert approx(1.31 * 2.07 * 31_500 / 13) == result.P_N

    def test_reliability_over_99_percent(self):
        assert check(SKF_6309, radial_load=3000, speed=100, reliability=99.9).a1 == approx(0.093)
        assert check(SKF_6309, radial_load=3000, speed=100, reliability=99, reliability_table=1990).a1 == 0.21
        with pytest.raises(wizard.InputError, match=r"reliability.*99\.95"):
            check(SKF_6309, radial_load=3000, speed=100, reliability=99.99)

    def test_life_factor_in_a_thin_film(self):
        result = check(SKF_6309, radial_load=6700, speed=1000, kappa=0.5, contamination_factor=1)
        assert result.a_iso == approx(0.86, rel=0.015)

    def test_no_drag_at_zero_oil_level(self):
        result = check(SKF_6309, radial_load=3000, speed=3000, lubrication="oil_bath", oil_level=0)
        assert result.friction_by_source_Nmm["drag"] == 0

    def test_an_oil_has_its_grade_at_40_degrees(self):
        result = check(SKF_6309, radial_load=3000, speed=1000, viscosity_40="VG 68", temperature=40)
        assert result.viscosity_mm2s == approx(68)

    def test_the_limiting_speed_binds_when_it_is_the_lower(self):
        bearing = SKF_6309 | {"reference_speed": 15_000, "limiting_speed": 4000}
        result = check(bearing, radial_load=1000, speed=4500, temperature=60)
        assert [c.name for c in result.checks if not c.passed] == ["speed"]

    @pytest.mark.parametrize(("designation", "sizes"), [("608", (8, 22, 7)), ("624", (4, 13, 5))])
    def test_small_widths(self, designation, sizes):
        result = wizard.check(wizard.parse_case({"radial_load": 50, "speed": 100}), designation)
        assert (result.d_mm, result.D_mm, result.B_mm) == sizes
