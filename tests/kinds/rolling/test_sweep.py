"""Seeded sweeps: no specification contradicts itself, and the answer obeys what common sense expects."""

import json
import re
from functools import cache

import pytest
from pytest import approx

import wizard
from tests.kinds.rolling.random_cases import random_case
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.kinds.rolling.check import specify
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.search import assess_field

SEEDS = range(120)
RUBBER_LIMITS = {"NBR": 100, "HNBR": 150, "FKM": 200}
# Textbook table 5.13, grease column.
GREASE_DMN = {"deep_groove_ball": 550_000, "cylindrical_roller": 530_000, "tapered_roller": 280_000}
GREASE_DMN |= {"angular_contact_ball": 730_000, "thrust_ball": 100_000}


@cache
def selected(seed):
    return wizard.select(wizard.parse_case(random_case(seed)), top=3)


def passing(answers):
    job = prepare(wizard.parse_case(answers))
    field = assess_field(job, builtin_catalogue())
    return dict(
        zip(field.bearings.designation[field.passed], field.endurance.L10h[field.passed], strict=True)
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_no_specification_contradicts_itself(seed):
    case, result = random_case(seed), selected(seed)
    json.dumps(result.model_dump(mode="json"), allow_nan=False)
    for bearing in result.candidates:
        spec = {item.key: item.value for item in bearing.specification}
        assert bearing.passed
        assert bearing.temperature_C <= RUBBER_LIMITS.get(spec.get("rubber"), 300)
        assert case["speed"] <= bearing.limiting_speed_rpm
        assert bearing.seal == "open" or bearing.lubrication == "grease"
        assert bearing.seal != "shield" or case.get("moisture") not in ("spray", "immersed")
        if bearing.lubrication == "grease":
            assert case["speed"] * (bearing.d_mm + bearing.D_mm) / 2 <= GREASE_DMN.get(bearing.type, 1e6)
            coldest, hottest = spec["grease_window_C"]
            assert coldest <= case.get("ambient_temperature", 20)
            assert coldest <= bearing.temperature_C <= hottest
            assert not {"oil_change", "oil_level_mm"} & spec.keys()
            assert ("food" in bearing.lubricant.lower()) == case.get("food_contact", False)
        else:
            assert not {"regreasing", "initial_fill_cm3"} & spec.keys()
            assert spec["external_seal"] not in ("felt", "gap", "none")
        assert bearing.required_C_N is None or bearing.required_C_N <= bearing.C_N * (1 + 1e-9)
        assert bearing.required_C0_N <= bearing.C0_N * (1 + 1e-9)
        words = " ".join(f"{s.values} {s.result}" for s in bearing.calculation)
        words += " ".join(line.text for line in (*bearing.specification, *bearing.checks))
        assert not re.search(r"\b(nan|inf|n/a)\b", words)
    assert all(
        suggestion.designation in passing(case | suggestion.changes) for suggestion in result.suggestions
    )


def test_the_sweep_reaches_most_types_and_methods():
    bearings = [bearing for seed in SEEDS for bearing in selected(seed).candidates]
    assert len({bearing.type for bearing in bearings}) >= 15
    assert len({bearing.lubrication for bearing in bearings}) >= 5


@pytest.mark.parametrize("seed", SEEDS[:40])
def test_a_recommended_bearing_checks_with_the_same_figures(seed):
    for bearing in selected(seed).candidates:
        again = specify(wizard.parse_case(random_case(seed)), bearing.ordering_designation)
        assert again.passed
        for field in ("designation", "ordering_designation", "shaft_fit", "housing_fit", "lubricant"):
            assert getattr(again, field) == getattr(bearing, field)
        for field in ("P_N", "L10h", "Lnmh", "s0", "friction_Nmm", "temperature_C"):
            assert getattr(again, field) == approx(getattr(bearing, field))
        # As it is named, it may lack the lubricant or the version that the selection also specified.
        named = wizard.check(wizard.parse_case(random_case(seed)), bearing.ordering_designation)
        assert named.ordering_designation == bearing.ordering_designation
        assert named.passed or re.search("passes only on|it would pass", named.verdict)
        if named.lubricant == bearing.lubricant:
            assert (named.L10h, named.Lnmh) == approx((bearing.L10h, bearing.Lnmh))


@pytest.mark.parametrize("seed", SEEDS[:25])
def test_relaxing_a_limit_never_removes_a_bearing(seed):
    case = random_case(seed) | {"required_life": 10_000}
    before = passing(case).keys()
    for relaxed in ({"required_life": 3000}, {"max_outside_diameter": None}, {"bore": None}):
        assert before <= passing(case | relaxed).keys()


@pytest.mark.parametrize("seed", SEEDS[:25])
def test_more_load_never_lengthens_basic_life(seed):
    case = random_case(seed)
    light = passing(case)
    heavy = passing(case | {key: 1.3 * case[key] for key in ("radial_load", "axial_load")})
    assert all(heavy[name] <= light[name] for name in heavy.keys() & light.keys())


def test_units_and_key_order_do_not_change_the_answer():
    metric = {"radial_load": 4448.2216152605, "speed": 1800, "bore": 50.0, "temperature": 80}
    other = {"temperature": "176 °F", "bore": "5 cm", "speed": "30 Hz", "radial_load": "1000 lbf"}
    first, second = (wizard.select(wizard.parse_case(case)).candidates for case in (metric, other))
    assert first == second
    assert first
