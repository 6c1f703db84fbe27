"""Published worked examples, through the public interface."""

import pytest

import wizard
from tests.kinds.shaft.shaft_cases import checked, item, shaft


def near(value):
    return pytest.approx(value, rel=0.015)


def tapered(C, Y, e, Fr):
    return {"type": "tapered_roller", "dynamic_rating": C, "y": Y, "e": e, "radial_load": Fr}


SPUR_GEAR = {
    "power": "10 kW",
    "speed": 3600,
    "span": 300,
    "load": [{"type": "spur_gear", "at": 100, "diameter": 100}],
    "load_factor": 1.2,
    "required_life": 60000,
    "life_basis": "basic",
    "types": ["deep_groove_ball"],
    "priority": "compact",
}
PUMP = {
    "speed": 3000,
    "lubrication": "oil_bath",
    "viscosity_40": 68,
    "axial_load": "11.5 kN",
    "axial_towards": "a",
    "required_life": 10000,
    "bearing_a": {"bore": 60, "radial_load": 1450},
    "bearing_b": {"bore": 55, "radial_load": 3290},
}


# The book asks for the smallest shaft as well as the smallest outside diameter.
@pytest.mark.parametrize(
    "space", [{"min_bore": 25}, {"bore": 25}, {"min_bore": 25, "max_outside_diameter": 54}]
)
def test_textbook_5_1(space):
    best = wizard.select(shaft(SPUR_GEAR | space), top=1).candidates[0]
    assert [best.supports[end].Fr_N for end in "ab"] == [near(376), near(188)]
    assert [best.a.required_C_N, best.b.required_C_N] == [near(10600), near(5300)]
    assert [best.a.designation.split("-")[0], best.b.designation.split("-")[0]] == ["6205", "6905"]


ANGULAR = {"type": "angular_contact_ball"}


@pytest.mark.parametrize(
    ("a", "b", "more"),
    [
        ({"designation": "7210A"}, {"designation": "7208A"}, {}),
        *(
            (
                ANGULAR | known | {"dynamic_rating": "41.5 kN"},
                ANGULAR | known | {"dynamic_rating": "35.5 kN"},
                more,
            )
            for known, more in [
                ({"e": 0.8, "y": 0.76}, {"arrangement": "adjusted"}),
                ({"contact_angle": 30}, {"layout": "back_to_back"}),
            ]
        ),
    ],
)
def test_textbook_5_3(a, b, more):
    result = wizard.check(
        shaft(
            more,
            speed=2000,
            axial_load=1000,
            axial_towards="a",
            induced_load_factor=0.6,
            bearing_a=a | {"radial_load": 1800},
            bearing_b=b | {"radial_load": 2500},
        )
    )
    assert result.arrangement == "adjusted"
    assert [near(2962), near(2500)] == [result.a.P_N, result.b.P_N]
    assert [result.a.L10h, result.b.L10h] == [near(22896), near(23836)]
    assert not [note for note in [*result.warnings, *result.all_notes] if "partner" in note.rule + note.text]
    assert item(result.a, "role").text.startswith("Adjusted against B")


def test_nsk_tapered_pair():
    result = wizard.check(
        shaft(
            arrangement="adjusted",
            speed=600,
            axial_load=2000,
            axial_towards="b",
            induced_load_factor=0.6,
            bearing_a=tapered("43 kN", 1.6, 0.38, 3931),
            bearing_b=tapered("38 kN", 0.73, 0.83, 1569),
        )
    )
    assert [near(3931), near(3164)] == [result.a.P_N, result.b.P_N]
    assert [result.a.L10h, result.b.L10h] == [near(80400), near(109750)]


def test_ntn_tapered_pair():
    result = wizard.check(
        shaft(
            arrangement="adjusted",
            speed=2000,
            bearing_a=tapered("30.5 kN", 2.06, 0.29, 5980),
            bearing_b=tapered("36 kN", 2.07, 0.29, 4180),
        )
    )
    assert [near(5980), near(4670)] == [result.a.P_N, result.b.P_N]
    assert [result.a.L10h, result.b.L10h, result.system_L10h] == [near(1900), near(7550), near(1600)]
    assert {a.key: a.value for a in result.assumptions}["induced_load_factor"] == 0.5


def test_skf_pump_check():
    pair = {"type": "angular_contact_ball_pair", "contact_angle": 40, "dynamic_rating": 1.62 * 104_000}
    result = wizard.check(
        shaft(
            PUMP,
            bearing_a=PUMP["bearing_a"] | pair,
            bearing_b={"designation": "NU 311", "radial_load": 3290},
        )
    )
    assert (result.arrangement, result.locating) == ("locating_non_locating", "a")
    assert [result.a.P_N, result.a.L10h] == [near(11520), near(17400)]
    assert "review.oversized" in [note.rule for note in result.b.notes]
    smaller = checked("7312 B DB + NU 211", PUMP)
    assert smaller.b.passed
    assert smaller.b.L10h < result.b.L10h


def test_skf_pump_selection():
    best = wizard.select(shaft(PUMP, machine="pump"), top=1).candidates[0]
    assert (best.a.type, best.a.design, best.a.d_mm) == ("angular_contact_ball_pair", "back_to_back", 60)
    assert best.b.designation == "NU 211"
