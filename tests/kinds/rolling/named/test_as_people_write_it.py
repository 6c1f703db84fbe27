"""Named parts as lists and drawings give them, and advice that works when it is followed."""

import re
import tomllib

import pytest
from pytest import approx

import wizard
from tests.kinds.rolling.named.test_rated_as_it_is import SHAFT, checked, failed, texts
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.why.explain import explain

JOB = {"radial_load": 2000, "speed": 1480}


@pytest.mark.parametrize(("designation", "peak"), [("NJ 310", 40_000), ("6310", 30_000), ("NU 310", 5000)])
def test_a_peak_thrust_is_held_against_the_axial_limit(designation, peak):
    result = checked(JOB, designation, radial_load=8000, peak_axial_load=peak, required_life=100)
    (limit,) = (check for check in result.checks if check.name == "axial_load")
    assert (limit.status, limit.required) == ("fail", peak)


def test_an_oil_that_must_be_synthetic_is_in_the_verdict():
    hot = JOB | {"lubrication": "oil_bath", "viscosity_40": 460, "temperature": 170, "required_life": 1000}
    assert "assumed to be a synthetic oil" in checked(hot, "6310/C4S1").verdict


def test_an_open_bearing_on_ordinary_grease_fails_for_food_contact():
    assert failed(checked(JOB, "6310/C3", food_contact=True, grease="general")) == {"grease_for_food_contact"}


@pytest.mark.parametrize(
    ("answers", "designation"),
    [
        ({"radial_load": 24_960, "axial_load": 7488, "speed": 980, "life_basis": "modified"}, "23024"),
        ({"radial_load": 1200, "axial_load": 600, "speed": 1480}, "22216 EK"),
        ({"radial_load": 60_000, "speed": 40, "temperature": 60, "required_life": 100_000}, "22220/C3"),
    ],
)
def test_advice_on_the_lubricant_passes_when_it_is_followed(answers, designation):
    result = checked(answers, designation)
    keys = re.search(r"To rate it so, set (.*?)\.(?: |$)", texts(result))[1]
    assert not result.passed
    assert checked(answers | tomllib.loads(re.sub(", | and ", "\n", keys)), designation).passed


def test_no_case_key_is_offered_against_a_fill_that_the_designation_marks():
    result = checked(JOB, "6310-2Z/C3MT33", temperature=125, required_life=2000)
    assert "passes only on high-temperature grease" in result.verdict
    assert "To rate it so" not in texts(result)
    assert "still fails" not in texts(result)


@pytest.mark.parametrize(
    "text",
    ["6309 / 6209", "6309/6209", "NU 316 + 6316", "6309 (was 6309-2RS)", "6310 (not C3)", "6309-2Z or 2RS"],
)
def test_two_parts_in_one_text_are_refused(text):
    with pytest.raises(wizard.InputError):
        checked(JOB, text)


def test_words_mark_the_part_as_suffixes_do():
    assert "cage" in failed(checked(JOB, "6310 C3 nylon cage", temperature=140))
    assert checked(JOB, "6310-2RS food grade", food_contact=True, required_life=5000).passed
    assert "High-temperature" in checked(JOB, "6310-2Z high temp").lubricant
    disputed = checked(JOB, "6310-2RS1 Viton")
    assert "VITON" in disputed.ordering_designation
    assert "another rubber" in disputed.verdict


def test_an_nj_with_an_angle_ring_locates_both_ways():
    both_ways = JOB | {"radial_load": 8000, "axial_load": 500, "axial_direction": "both"}
    assert not checked(both_ways, "NJ 310 ECP/C3").passed
    result = checked(both_ways, "NJ 310 ECP/C3 + HJ 310 EC")
    assert (result.passed, result.design) == (True, "NUP")
    assert "HJ 310" in result.ordering_designation


def test_a_bearing_on_a_sleeve_fits_the_shaft_under_the_sleeve():
    assert checked(JOB, "22216 EK + H 316", radial_load=10_000, bore=70).passed
    assert failed(checked(JOB, "22216 EK + H 316", radial_load=10_000, bore=75)) == {"bore"}
    assert checked(SHAFT, "22216 EK + H 316 + 22216 EK + H 316").thrust is None


def test_the_makers_ratings_hold_for_another_clearance_of_the_same_bearing():
    answers = JOB | {"bearing": {"designation": "6312-2Z", "dynamic_rating": "40 kN"}}
    assert checked(answers, "6312-2Z/C3").C_N == 40_000
    assert "not those in [bearing]" in checked(answers, "6313-2Z").verdict


def test_explain_speaks_of_the_part_that_check_rates():
    answers = JOB | {"radial_load": 5000, "bearing": {"designation": "6312-2Z/C4", "dynamic_rating": "40 kN"}}
    assert explain(wizard.parse_case(answers), "6312-2Z/C4").headline.startswith("6312-2Z/C4 fails on life")


def test_a_contact_angle_against_the_designation_is_in_the_verdict():
    assert (
        "although 7310 B has 40°"
        in checked(JOB, bearing={"designation": "7310 B", "contact_angle": 25}).verdict
    )


def test_a_shaft_says_when_its_named_end_is_why_nothing_passes():
    answers = SHAFT | {"electric_current": True, "bearing_a": {"radial_load": 2500, "designation": "6316/C3"}}
    assert "Bearing A, 6316/C3, fails on insulation" in wizard.select(wizard.parse_case(answers)).verdict


def test_an_adjusted_pair_on_a_long_warm_shaft_is_in_the_verdict():
    assert "The shaft grows" in checked(SHAFT, "32210", span=1500, shaft_temperature_difference=40).verdict


@pytest.fixture
def stock(tmp_path):
    path = tmp_path / "stock.csv"
    rows = ["6206 ETN9/C3,30,62,16,23.4,12.9", "6312/C3,60,130,31,80,50", "6312/C3VL0241,60,130,31,80,50"]
    path.write_text("\n".join(["Designation,d,D,B,C (kN),C0 (kN)", *rows]), encoding="utf-8")
    return active_catalogue([path], only=True)


def test_a_selection_reads_the_marks_of_imported_rows(stock):
    def selected(**more):
        return wizard.select(wizard.parse_case(JOB | more), catalogue=stock)

    assert selected(radial_load=500, bore=30, temperature=90).candidates
    assert not selected(radial_load=500, bore=30, temperature=135).candidates
    assert selected(bore=60, electric_current=True).verdict == "6312/C3VL0241: passes"


def test_a_plain_part_rated_as_an_imported_reinforced_one_says_so(stock):
    result = wizard.check(wizard.parse_case(JOB | {"radial_load": 500}), "6206", catalogue=stock)
    assert approx(23_400) == result.C_N
    assert "whose E design may carry more" in result.verdict


@pytest.mark.parametrize("number", ["X30332", "X31304", "R12", "1641"])
def test_a_stock_number_that_spells_a_designation_by_chance_is_the_rows_own_bearing(number, tmp_path):
    path = tmp_path / "stock.csv"
    path.write_text(
        f"Part,Type,d,D,B,C (kN),C0 (kN)\n{number},deep groove,40,80,18,30,18\n", encoding="utf-8"
    )
    result = wizard.check(wizard.parse_case(JOB), number, catalogue=active_catalogue([path], only=True))
    assert (result.type, result.d_mm, result.C_N) == ("deep_groove_ball", 40, 30_000)
