"""NumPy's numbers, Decimal and Fraction are numbers."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import wizard
from wizard.model.cases.rolling import Case
from wizard.model.files.casefile import case_text
from wizard.model.files.examples import list_examples

NUMBERS = [
    np.float64,
    np.float32,
    np.float16,
    np.longdouble,
    np.int64,
    np.uint16,
    np.array,
    Decimal,
    Fraction,
]


def in_numpy(value):
    if isinstance(value, dict):
        return {np.str_(key): in_numpy(item) for key, item in value.items()}
    if isinstance(value, list):
        return np.array([in_numpy(item) for item in value])
    return np.array(value)[()]


@pytest.mark.parametrize("number", NUMBERS)
def test_a_number_of_any_type(number):
    def answers(n):
        step = {"time_share": n(1), "speed": n(500)}
        return {"format": n(1), "radial_load": n(2000), "duty": [step], "bearing": {"designation": n(608)}}

    case = wizard.parse_case(answers(number) | {"reliability_table": number(2007), "food_contact": number(1)})
    plain = wizard.parse_case(answers(int) | {"reliability_table": "2007", "food_contact": True})
    assert case.given() == plain.given()
    assert "radial_load = 2000" in case_text(case.answers())
    assert Case(radial_load=number(2000), speed=number(500)).speed == 500


def test_every_example_in_numpy_values():
    for example in list_examples():
        case = wizard.load_case(example.path)
        again = wizard.parse_case(in_numpy(case.given()))
        assert again.given() == wizard.parse_case(case.given()).given(), example.name
        assert case_text(again.answers())


def test_a_sweep_gives_the_lives_that_floats_give():
    def life(speed, name):
        return wizard.check(wizard.parse_case({"radial_load": 2000, "speed": speed}), name).L10h

    assert life(np.linspace(500, 6000, 3)[1], np.int64(6308)) == life(3250.0, "6308")


def test_a_float32_keeps_its_short_value():
    assert (
        wizard.parse_case({"radial_load": 1, "speed": 1, "load_factor": np.float32(1.1)}).load_factor == 1.1
    )


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (np.array([1.0, 2.0]), "expected a speed"),
        (np.True_, "expected a speed"),
        (np.complex128(1), "expected a speed"),
        (np.float64("nan"), "finite"),
        (Decimal("sNaN"), "finite"),
        (Fraction(10**400), "finite"),
    ],
)
def test_what_is_not_one_number_is_refused(value, cause):
    with pytest.raises(wizard.InputError, match=f"speed: .*{cause}"):
        wizard.parse_case({"radial_load": 1, "speed": value})


def test_top():
    case = wizard.parse_case({"radial_load": 2000, "speed": 1500, "bore": 30})
    assert len(wizard.select(case, top=np.float64(2)).candidates) == 2
    with pytest.raises(wizard.InputError, match="not a whole number"):
        wizard.select(case, top=np.float64(2.5))
