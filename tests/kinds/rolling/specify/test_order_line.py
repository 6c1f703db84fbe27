"""A version that no suffix spells is still named on the line that a buyer copies."""

import pytest

import wizard


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        ({}, []),
        ({"medium": "corrosive"}, ["in stainless steel"]),
        ({"electric_current": True}, ["with ceramic rolling elements"]),
    ],
)
def test_the_order_line_names_the_version(answers, words):
    case = {"radial_load": 1000, "speed": 1500, "bore": 40, "types": ["deep_groove_ball"]} | answers
    result = wizard.select(wizard.parse_case(case), top=1).candidates[0]
    line = next(item for item in result.specification if item.key == "ordering_designation")
    assert line.text.split(", ") == [result.ordering_designation, *words]
