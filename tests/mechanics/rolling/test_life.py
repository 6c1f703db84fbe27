import numpy as np
import pytest
from pytest import approx

from wizard.basics.errors import InputError
from wizard.mechanics.rolling.contamination import (
    contamination_factor,
    level_for_iso4406,
    table_contamination_factor,
)
from wizard.mechanics.rolling.life import (
    basic_life,
    combined_life,
    hours,
    life_exponent,
    life_modification,
    mean_load,
    reliability_factor,
    required_rating,
)
from wizard.mechanics.rolling.viscosity import ISO_GRADES, reference_viscosity, viscosity_at, viscosity_at_40

PUBLISHED = 0.015


def test_skf_life_example_1(one):
    L10 = basic_life(55300, 10000, 3)
    assert (L10, hours(L10, 3000)) == approx((169, 940), rel=PUBLISHED)
    assert life_modification(one(Cu=1340), 10000, 2.45, 0.8).a_iso == approx(5.52, rel=PUBLISHED)


@pytest.mark.parametrize(("eC", "factor"), [(0.8, 8), (0.5, 3.5), (0.2, 1.2)])
def test_skf_life_examples_1_3_and_4_on_the_premium_scale(one, eC, factor):
    assert life_modification(one(Cu=1340, premium=True), 10000, 2.45, eC).a_iso == approx(factor, rel=0.1)


def test_skf_life_example_5(one):
    b = one("spherical_roller", "240", C=540e3, Cu=81.5e3, premium=True).take([0] * 4)
    P, n = np.array([200e3, 125e3, 75e3, 50e3]), np.array([50, 300, 400, 200])
    L10h = hours(basic_life(b.C, P, life_exponent(b)), n)
    assert L10h == approx([9136, 7295, 30030, 232040], rel=PUBLISHED)
    a_iso = life_modification(b, P, np.array([1, 2.3, 3, 2]), 0.8).a_iso
    assert combined_life([0.05, 0.4, 0.45, 0.1], a_iso * L10h) == approx(84300, rel=0.12)


def test_ntn_example_3():
    assert required_rating(200e3, 450, 20000, 10 / 3) == approx(1313e3, rel=PUBLISHED)


@pytest.mark.parametrize(
    ("type", "load_ratio", "factor"),
    [("thrust_ball", 0.586, 13.8), ("cylindrical_roller_thrust", 0.944, 1.94)],
)
def test_skf_2018_thrust_charts(one, type, load_ratio, factor):
    assert life_modification(one(type, Cu=1000 * load_ratio), 1000, 2, 1).a_iso == approx(factor, rel=0.05)


def test_the_exponent_follows_the_rolling_element(every_variant):
    assert life_exponent(every_variant) == approx(
        [10 / 3 if "roller" in t else 3 for t in every_variant.type]
    )


def test_reliability_factors():
    assert [reliability_factor(r) for r in (90, 95, 99, 99.9)] == approx([1, 0.64, 0.25, 0.093])
    assert reliability_factor(92.5) == approx(0.05 + 0.95 * (0.07796 / 0.10536) ** (2 / 3), rel=0.005)
    assert reliability_factor(99, "1990") == approx(0.21)


@pytest.mark.parametrize("arguments", [(99.96,), (89,), (float("nan"),), (99.5, "1990"), (95, "1977")])
def test_reliability_outside_the_table_is_refused(arguments):
    with pytest.raises(InputError, match="ISO 281"):
        reliability_factor(*arguments)


@pytest.mark.parametrize("kappa", [0.4, 1])
def test_a_iso_is_continuous_between_its_bands(every_variant, kappa):
    under, over = (
        life_modification(every_variant, 5 * every_variant.Cu, k, 1) for k in (kappa - 1e-9, kappa)
    )
    assert under.a_iso == approx(over.a_iso, rel=0.003)


def test_a_iso_and_its_limits(one):
    result = life_modification(one(Cu=200).take([0] * 4), 1000, np.array([0.5, 0.05, 4, 9]), 1)
    assert result.a_iso[:2] == approx([0.86, 0.1], rel=PUBLISHED)
    assert result.applies.tolist() == [True, False, True, True]
    assert result.kappa_used[3] == 4
    assert life_modification(one(Cu=200), 0, 2, 1).a_iso == 50


def test_ep_additives_lift_the_factor_to_at_most_3_and_never_lower_it(one):
    def factor(P, kappa, eC, ep):
        return life_modification(one(Cu=200), P, kappa, eC, ep).a_iso[0]

    assert factor(2000, 0.5, 0.5, True) == factor(2000, 1, 0.5, False) < 3
    assert factor(1000, 0.5, 1, True) == 3
    assert factor(200, 0.9, 1, True) == factor(200, 0.9, 1, False) > 3
    assert factor(1000, 0.5, 0.19, True) == factor(1000, 0.5, 0.19, False)


def test_duty_cycles_take_one_column_per_bearing():
    assert combined_life([1, 1, 0], [[100, 10], [300, np.inf], [0, 0]]) == approx([150, 20])
    assert mean_load([1, 2], [3, 1], np.array([3, 1])) == approx([2.75 ** (1 / 3), 1.25])


def test_skf_viscosity_example():
    nu1 = reference_viscosity(500, 380)
    assert nu1 == approx(13.3, rel=PUBLISHED)
    assert min(grade for grade in ISO_GRADES if grade >= viscosity_at_40(nu1, 70)) == 46
    assert viscosity_at(32, 70) == approx(11, rel=0.05)


def test_an_oil_returns_its_given_viscosities():
    assert viscosity_at(200, np.array([40, 100]), 16) == approx([200, 16])
    assert viscosity_at(68, 40) == approx(68)


def test_skf_life_example_5_viscosities_read_from_the_chart():
    assert viscosity_at(200, np.array([50, 60, 65]), 16) == approx([120, 75, 60], rel=0.1)


@pytest.mark.parametrize("T", [-20, 20, 70, 150, 250])
def test_viscosity_at_40_is_the_inverse(T):
    grades = np.array(ISO_GRADES, dtype=float)
    assert viscosity_at_40(viscosity_at(grades, T), T) == approx(grades, rel=1e-3)


def test_contamination_factor_by_formula():
    # 0.0432·0.5^0.68·64^0.55 = 0.2656, times 1 − 1.141/4; the second has a full film: 1 − 0.5663/4.
    levels = np.array(["grease_normal", "oil_filtered_13_10", "grease_very_severe"], dtype=object)
    assert contamination_factor(levels, np.array([0.5, 4, 1]), 64) == approx([0.1898, 0.8584, 0], rel=1e-3)
    assert contamination_factor("grease_typical", 4, 512) == approx(1 - 1.677 / 8)
    with pytest.raises(InputError, match="grease_high"):
        contamination_factor("clean", 1, 64)


def test_contamination_factor_by_table():
    assert table_contamination_factor("normal", np.array([99, 100])) == approx([0.55, 0.7])


@pytest.mark.parametrize(
    ("code", "filtered", "level"),
    [
        ("-/15/12", True, "oil_filtered_15_12"),
        ("22/18/13", True, "oil_filtered_19_16"),
        ("１６/１３", False, "oil_17_14"),
        ("−/20/17", True, "oil_21_18"),
        ("25/24/22", False, "oil_very_severe"),
    ],
)
def test_iso_4406_codes(code, filtered, level):
    assert level_for_iso4406(code, filtered) == level


@pytest.mark.parametrize("code", ["", "15", "12/15", "40/30", "NAS 7"])
def test_other_text_is_not_a_code(code):
    with pytest.raises(InputError, match="ISO 4406"):
        level_for_iso4406(code, True)
