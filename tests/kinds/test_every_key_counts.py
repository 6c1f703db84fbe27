"""Every key of every kind of case changes some result. A new key that nothing reads fails here."""

import math
import random
from functools import cache
from typing import get_args

import pytest

import wizard
from tests.kinds.outcomes import outcome, solved
from tests.kinds.plain.plain_cases import SLIDER, bush, floated, journal, ring
from wizard.basics.fields import Choice, Choices, Quantity, YesNo, readers_of
from wizard.kinds.shaft.job import PER_BEARING
from wizard.model.cases.answers import Answers
from wizard.model.cases.kinds import case_model, kinds
from wizard.model.cases.rolling import READERS
from wizard.model.cases.shaft import NOT_FOR_A_SHAFT

ONE = {"radial_load": 3000, "axial_load": 900, "speed": 1000}
BALL = ONE | {"bearing": {"designation": "6208"}}
SIZED = ONE | {"bearing": {"type": "cylindrical_roller", "bore": 40, "outside_diameter": 80}}
SHAFT = {"kind": "shaft", "speed": 1000, "span": 200, "power": 9}
SHAFT |= {"bearing_a": {"designation": "30208"}, "bearing_b": {"designation": "30208"}}
GEAR = {"type": "helical_gear", "at": 70, "diameter": 90, "helix_angle": 15, "direction": 30}
FORCE = {"type": "force", "at": 150, "force": 2000, "axial_force": 500, "direction": 0}
GEARED = SHAFT | {"rotation": "clockwise", "load": [GEAR | {"role": "driven"}, FORCE]}
DIRECT = {"kind": "shaft", "speed": 1000, "axial_load": 500}
DIRECT |= {f"bearing_{end}": {"designation": "6208", "radial_load": 2000} for end in "ab"}
CARRIAGE = {"kind": "linear", "load": 2000, "dynamic_rating": 10_000, "static_rating": 20_000}
TABLE = CARRIAGE | {
    "load": None,
    "table_load": 900,
    "side_load": 300,
    "offset_along": 40,
    "offset_across": 30,
}
SLEEVE = journal(9000, 1500, bore=100, length=100, viscosity_40=46)

# Cases in which to try the keys, each with how it is run. A key that counts in none of them needs another.
CASES = {
    "rolling": [
        (BALL, "check"),
        (BALL | {"lubrication": "oil_bath", "reliability": 99, "misalignment": 0.05}, "check"),
        (BALL | {"temperature": 100, "required_distance": 9000, "wheel_diameter": 500}, "check"),
        (BALL | {"speed": None, "oscillation_rate": 30, "oscillation_amplitude": 40}, "check"),
        (BALL | {"duty": [{"time_share": 1}, {"time_share": 1, "radial_load": 900}]}, "check"),
        (ONE | {"bearing": {"designation": "30208"}}, "check"),
        (ONE | {"bearing": {"designation": "22208"}}, "check"),
        (SIZED, "check"),
        (ONE | {"bore": 40, "types": ["deep_groove_ball"]}, "select"),
    ],
    "shaft": [
        (GEARED, "check"),
        (DIRECT, "check"),
        (DIRECT | {"bearing_a": {"designation": "22208", "radial_load": 900}, "locating": "a"}, "check"),
        (DIRECT | {"bearing_a": {"designation": "22208", "radial_load": 9000}, "locating": "a"}, "check"),
        (SHAFT | {"load": [FORCE | {"thrust_towards": "a"}]}, "check"),
        (DIRECT | {"bearing_a": SIZED["bearing"] | {"radial_load": 2000}}, "check"),
        (
            GEARED
            | {"power": None, "torque": 90, "duty": [{"time_share": 1}, {"time_share": 1, "speed": 300}]},
            "check",
        ),
        (SHAFT | {"load": [{"type": "v_belt", "at": 260, "diameter": 150}]}, "check"),
        (SHAFT | {"load": [{"type": "unbalance", "at": 90, "mass": 40, "eccentricity": 3}]}, "check"),
        (SHAFT | {"load": [{"type": "moment", "moment": 200}]}, "check"),
        (DIRECT | {"bearing_a": {"radial_load": 2000, "bore": 40}}, "select"),
    ],
    "which": [({"kind": "which", "radial_load": 900, "speed": 3000, "bore": 40}, "select")],
    "bush": [
        (bush(900, 30), "select"),
        (bush(900, 30, bore=20, material="oiled_cast_iron"), "select"),
        (bush(900, None, bore=20, oscillation_rate=9, oscillation_amplitude=30), "select"),
    ],
    "journal": [
        (SLEEVE, "check"),
        (SLEEVE | {"viscosity_40": None, "length": None, "length_ratio": 1}, "check"),
        (SLEEVE | {"bore": None, "length": None, "length_ratio": 1}, "select"),
    ],
    "pad": [(ring(30_000, 1480, 110, pad_length=45), "check"), (SLIDER, "check")],
    "hydrostatic": [
        (floated(9800), "select"),
        (floated(9800, pad_diameter=112, supply_pressure=2, capillary_diameter=0.6), "select"),
    ],
    "linear": [
        (CARRIAGE | {"speed": 0.1, "stroke": 300, "between_rows": True, "ball_rows": 4}, "check"),
        (TABLE | {"carriage_spacing": 200, "rail_spacing": 200}, "check"),
        (TABLE | {"carriages": 1, "roll_rating": 200, "pitch_rating": 200, "yaw_rating": 200}, "check"),
    ],
}
# Values for the keys whose own range does not suggest any.
VALUES = {
    "oil_cleanliness": ["-/19/16"],
    "designation": ["6308", "32208"],
    "series": ["NU 22"],
    "name": ["Start"],
    "contact_angle": [20],
    "radial_clearance": [0.04],
    "diametral_clearance": [0.08],
    "rating_distance": [100],
}
# These say how the case is read, or are tried beside a table in a test of their own.
NOT_ABOUT_THE_JOB = ("format", "kind", "title", "duty_file", "duty_columns", "duty_decimal")
NEED_A_TABLE = {"linear": ("bore", "max_height")}
_DRAWS = 12


def keys_of(kind):
    """Each key, as the table that holds it ("" for the case itself), its name and its reader."""
    model = case_model(kind)
    left_out = (*NOT_ABOUT_THE_JOB, *NEED_A_TABLE.get(kind, ()))
    if kind == "shaft":
        # A shaft hands a bearing's keys on unchanged, and its other two bearings' tables are as A's.
        handed_on = (key for key in READERS if key not in PER_BEARING)
        left_out += (*NOT_FOR_A_SHAFT, *handed_on, "bearing_b", "thrust_bearing")
    for name, field in model.model_fields.items():
        if name in left_out:
            continue
        if name in readers_of(model):
            yield "", name, readers_of(model)[name]
        else:
            yield from ((name, key, reader) for key, reader in readers_of(table_in(field.annotation)).items())


def table_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Answers):
        return annotation
    return next(filter(None, map(table_in, get_args(annotation))), None)


def values_for(key, reader):
    if key in VALUES:
        return VALUES[key]
    if isinstance(reader, Choices):
        return [[value] for value in reader.values[::6]]
    if isinstance(reader, Choice | YesNo):
        return getattr(reader, "values", (True, False))[::-1]
    assert isinstance(reader, Quantity), f"add a value of {key} to VALUES"
    draw, low = random.Random(key), math.log(max(reader.least, reader.most * 1e-7))
    drawn = [float(f"{math.exp(draw.uniform(low, math.log(reader.most))):.2g}") for _ in range(_DRAWS)]
    return [30, 3000, 2, *drawn]


def with_value(case, table, key, value):
    if not table:
        return case | {key: value}
    if isinstance(held := case.get(table), list):
        return case | {table: [held[0] | {key: value}, *held[1:]]}
    return held and case | {table: held | {key: value}}


@cache
def plain_outcome(kind, place):
    return outcome(solved(*CASES[kind][place]))


def counts(kind, table, key, reader):
    for value in values_for(key, reader):
        for place, (case, how) in enumerate(CASES[kind]):
            try:
                if (changed := with_value(case, table, key, value)) and outcome(
                    solved(changed, how)
                ) != plain_outcome(kind, place):
                    return True
            except wizard.InputError:
                continue
    return False


@pytest.mark.parametrize("kind", kinds())
def test_each_key_changes_some_result(kind):
    idle = [
        f"{table}.{key}".strip(".")
        for table, key, reader in keys_of(kind)
        if not counts(kind, table, key, reader)
    ]
    assert idle == []


def test_a_key_that_nothing_reads_is_noticed():
    assert not counts("bush", "", "title", Choice(("A title",)))
