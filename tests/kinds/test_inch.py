"""Every kind of result keeps its figures as quantities."""

import json
import pickle
import re
from functools import cache
from pathlib import Path

import pytest

import wizard
from wizard.basics.display import INCH
from wizard.kinds.registry import answer
from wizard.model.files.examples import find_example, list_examples
from wizard.model.results.common import Assumption, Check, Input, Record, SpecItem, Suggestion
from wizard.model.results.design import DesignResult, ResultTable
from wizard.scenarios.reading import read_scenarios
from wizard.scenarios.running import result_of

# An ISO fit and a rail are named by their millimetres.
METRIC_FIGURE = re.compile(
    r"(?<!rail )(?<![\w.])[\d.]+ (k?N|mm(?! [a-zA-Z]{1,2}\d)|µm|°C|K|MPa|m/s|k?g|cm³)(?![\w²])"
)
SCENARIOS = [Path(__file__).parents[1] / "scenarios" / name for name in ("seats.toml", "specification.toml")]
JOURNAL = {"kind": "journal", "radial_load": "5 kN", "speed": 900, "bore": 60}
OTHER_CASES = [
    {"radial_load": "20 kN", "speed": 1500, "bore": 20, "max_outside_diameter": 46},
    {"radial_load": 2000, "speed": 1500, "duty": [{"time_share": 1, "temperature": 70}]},
    JOURNAL | {"feed": "ring"},
    JOURNAL | {"feed": "groove", "dynamic_viscosity": 20},
    JOURNAL | {"radial_load": "900 kN", "length": 30},
    {"kind": "pad", "pad_length": 100, "film_thickness": "30 um", "sliding_speed": 5},
    {"kind": "hydrostatic", "axial_load": "90 kN", "pad_diameter": 60, "supply_pressure": 2},
    {"kind": "bush", "radial_load": "900 kN", "speed": 900, "bore": 20},
    {"kind": "which", "radial_load": 2000, "speed": 1500, "bore": 33},
    {"kind": "linear", "load": 900, "required_distance": 5000, "dynamic_rating": "9 kN"},
]


@cache
def example(name):
    return answer(wizard.load_case(find_example(name).path), top=2)


def statements_in(thing):
    match thing:
        case (
            SpecItem(key="ordering_designation")
            | Input(key="title" | "grease_ageing")
            | Assumption(key="grease_ageing")
        ):
            return
        case Check() if thing.required is None and thing.name != "lift":
            return  # a rule's refusal is its reason
        case SpecItem() | Check() | Input() | Assumption():
            yield thing.text
        case Suggestion():
            yield from (thing.text, thing.designation)
        case ResultTable() if "Why" not in thing.headers:
            yield from (cell for row in (thing.headers, *thing.rows) for cell in row)
        case Record():
            yield from [thing.headline] if isinstance(thing, DesignResult) else []
            yield from statements_in([value for _, value in thing])
        case list():
            yield from (text for each in thing for text in statements_in(each))


def test_no_figure_stays_metric_beside_inch_ones():
    results = [
        *(example(each.name) for each in list_examples()),
        *(result_of(scenario) for path in SCENARIOS for scenario in read_scenarios(path)),
        *(answer(wizard.parse_case(case), top=1) for case in OTHER_CASES),
    ]
    convertible = {text: INCH.text(text) for text in statements_in(results) if METRIC_FIGURE.search(text)}
    assert len(convertible) > 2000
    assert [inch for inch in convertible.values() if METRIC_FIGURE.search(inch)] == []


def test_a_seat_is_specified_in_inches():
    # 40 k5 is +13/+2 µm (ISO 286): 1.574882 to 1.575315 in. The bearing is 40 × 80 × 18 mm.
    case = wizard.parse_case({"radial_load": "3 kN", "speed": 1500, "temperature": 60})
    lines = {item.key: INCH.text(item.text) for item in wizard.check(case, "6208").specification}
    assert lines["dimensions_mm"] == "1.5748 × 3.1496 × 0.7087 in"
    assert lines["shaft_fit"] == "Ø40 mm k5"
    assert lines["shaft_limits_um"] == "+0.00051/+0.00008 in (1.57489 to 1.57531 in)"
    assert lines["temperature_C"] == "140 °F"


@pytest.mark.parametrize("name", ["motor", "turbine_journal"])
def test_a_result_is_copied_with_its_quantities_and_dumped_without(name):
    result = example(name)
    inch = list(map(INCH.text, statements_in(result)))
    for copied in (pickle.loads(pickle.dumps(result)), result.model_copy(deep=True)):
        assert copied == result and list(map(INCH.text, statements_in(copied))) == inch
    assert b"Statement" not in pickle.dumps(result.model_dump())
    assert json.loads(result.model_dump_json()) == result.model_dump(mode="json")
    assert "lbf" not in result.model_dump_json()
