"""Each rule that calls an answer unused fires where it should, and tells the truth."""

from pathlib import Path

import pytest

import wizard
from tests.kinds.outcomes import is_about_an_input, notes_on_inputs, outcome, solved
from tests.kinds.plain.plain_cases import POCKET, SLEEVE, bush, floated, journal, ring
from wizard.catalogue.linear_store import linear_parts
from wizard.inference.loading import rule_base
from wizard.kinds.registry import answer
from wizard.model.cases.kinds import kinds
from wizard.model.files.examples import list_examples

ONE = {"radial_load": 3000, "speed": 1000, "bore": 40}
THRUST = {"axial_load": 3000, "speed": 300}
OIL = ONE | {"lubrication": "oil_bath"}
STILL = ONE | {"speed": 0}
STEP = {"radial_load": 2000, "axial_load": 300, "speed": 900, "temperature": 60, "kappa": 2}
CYCLE = {"duty": [STEP | {"time_share": 0.5}, STEP | {"time_share": 0.5, "radial_load": 4000}]}
FEW = ONE | {"types": ["deep_groove_ball"]}
CARRIAGE = {"kind": "linear", "load": 2000, "dynamic_rating": 10_000, "static_rating": 20_000}
TABLE = CARRIAGE | {"load": None, "table_load": 4000}
PRESS = journal("200 kN", 60, bore=120, length=150, viscosity_40=220, machine="press_main")
ENDS = {f"bearing_{end}": {"designation": "6208", "radial_load": 2000} for end in "ab"}
SHAFT = {"kind": "shaft", "speed": 1000} | ENDS
GEAR = {"type": "helical_gear", "at": 70, "diameter": 90, "helix_angle": 15}
GEARED = SHAFT | {"span": 200, "power": 5, "load": [GEAR]}
PUSH = {"type": "force", "at": 50}
STEPS = GEARED | {"duty": [{"time_share": 1, "speed": 900, "power": 3, "axial_load": 200, "temperature": 60}]}


def part(designation, **figures):
    return {"bearing": {"designation": designation} | figures}


# The rule, how the case is run, the case, and the answers that change nothing in it.
UNUSED = [
    ("unused.bearing.part", "select", FEW, part("6208", dynamic_rating=30_000)),
    ("unused.types", "NU 208", ONE, {"types": ["deep_groove_ball"]}),
    ("unused.types", "NU 208", ONE, {"bearing": {"type": "needle_roller"}}),
    ("unused.seal.open", "6208-2Z", ONE, {"seal": "open"}),
    *(
        (f"unused.seal.{s}", "6208", ONE, {"seal": s})
        for s in ("shield", "low_friction_seal", "contact_seal")
    ),
    ("unused.weights.check", "6208", ONE, {"life_weight": 80}),
    ("unused.axial_direction", "6208", ONE, {"axial_direction": "both"}),
    ("unused.misalignment_kind", "6208", ONE, {"misalignment_kind": "dynamic"}),
    *((f"unused.duty.{key}", "6208", CYCLE, {key: 70}) for key in STEP),
    ("unused.duty.viscosity", "6208", CYCLE, {"viscosity": 9}),
    ("unused.life.standstill", "6208", STILL, {"required_revolutions": 1e9}),
    ("unused.life_basis", "6208", ONE | {"speed": 5}, {"life_basis": "modified"}),
    ("unused.oil_level", "6208", ONE, {"oil_level": 20}),
    ("unused.existing_grease.oil", "6208", OIL, {"existing_grease": "sodium"}),
    ("unused.existing_grease.capped", "6208-2Z", ONE, {"existing_grease": "sodium"}),
    ("unused.grease_ageing", "6208", OIL, {"grease_ageing": "ntn"}),
    (
        "unused.oil_cleanliness.factor",
        "6208",
        OIL | {"contamination_factor": 0.5},
        {"oil_cleanliness": "-/19/16"},
    ),
    (
        "unused.oil_cleanliness.grease",
        "6208",
        ONE | {"lubrication": "grease"},
        {"oil_cleanliness": "-/19/16"},
    ),
    ("unused.cleanliness.factor", "6208", ONE | {"contamination_factor": 0.5}, {"cleanliness": "severe"}),
    ("unused.cleanliness.code", "6208", OIL | {"oil_cleanliness": "-/15/12"}, {"cleanliness": "severe"}),
    ("unused.ring_temperature_difference", "51208", THRUST, {"ring_temperature_difference": 30}),
    ("unused.shaft_bore_ratio", "UC 208", ONE, {"shaft_bore_ratio": 0.6}),
    ("unused.bearing.set_aside", "6308", ONE, part("6208", dynamic_rating=40_000)),
    ("shaft.unused.rotation", "check", GEARED, {"rotation": "clockwise"}),
    ("shaft.unused.role", "check", GEARED, {"load": [GEAR | {"role": "driven"}]}),
    (
        "shaft.unused.thrust_towards",
        "check",
        GEARED | {"load": [PUSH | {"force": 900}]},
        {"load": [PUSH | {"force": 900, "thrust_towards": "a"}]},
    ),
    ("shaft.unused.axial_towards", "check", GEARED, {"axial_towards": "b"}),
    ("shaft.unused.misalignment_kind", "check", SHAFT, {"misalignment_kind": "dynamic"}),
    ("shaft.unused.shaft_temperature_difference", "check", SHAFT, {"shaft_temperature_difference": 200}),
    ("shaft.unused.induced_load_factor", "check", SHAFT, {"induced_load_factor": 0.6}),
    ("shaft.unused.types", "check", SHAFT, {"types": ["needle_roller"]}),
    ("shaft.unused.duty.speed", "check", STEPS | {"speed": None}, {"speed": 70}),
    ("shaft.unused.duty.drive", "check", STEPS | {"power": None}, {"power": 70}),
    ("shaft.unused.duty.load", "check", STEPS, {"axial_load": 7000}),
    ("shaft.unused.duty.film", "check", STEPS, {"temperature": 90}),
    ("journal.unused.design_factor", "check", PRESS, {"design_factor": 5}),
    ("bush.unused.shock", "select", bush(900, 30, bore=20, load_factor=1.1), {"shock": "light"}),
    ("linear.unused.max_height", "check", CARRIAGE, {"max_height": 5}),
    ("linear.unused.carriage_spacing", "check", CARRIAGE, {"carriage_spacing": 200}),
    ("linear.unused.rail_spacing", "check", CARRIAGE, {"rail_spacing": 200}),
    ("linear.unused.rails", "check", CARRIAGE, {"rails": 2}),
    ("linear.unused.rail_spacing.one_rail", "check", TABLE | {"rails": 1}, {"rail_spacing": 200}),
    ("linear.unused.carriage_spacing.one_each", "check", TABLE | {"carriages": 2}, {"carriage_spacing": 90}),
    ("linear.unused.offset_height", "check", TABLE | {"preload": "none"}, {"offset_height": 300}),
    ("linear.unused.stroke", "check", CARRIAGE, {"stroke": 500}),
    ("linear.unused.hardness", "check", CARRIAGE | {"hardness_factor": 0.9}, {"hardness": 50}),
    ("linear.unused.touching", "check", CARRIAGE | {"contact_factor": 0.9}, {"touching": 3}),
    ("linear.unused.ball_rows", "check", CARRIAGE, {"ball_rows": 4}),
    ("linear.unused.between_rows", "check", CARRIAGE, {"between_rows": True}),
    ("linear.unused.stiffness", "check", CARRIAGE | {"preload": "none"}, {"stiffness": "high"}),
]
# As above, but the answers still count for something else than the figure that is named last.
PARTLY_UNUSED = [
    (
        "shaft.unused.direction",
        "check",
        GEARED | {"load": [PUSH | {"axial_force": 900}]},
        {"load": [PUSH | {"axial_force": 900, "direction": 90}]},
        "a",
    ),
    ("shaft.unused.axial_direction", "check", SHAFT, {"axial_direction": "both"}, "b"),
    ("shaft.unused.shaft_diameter", "check", SHAFT, {"shaft_diameter": 45}, "a"),
    ("shaft.unused.priority", "check", SHAFT, {"priority": "life"}, "checks"),
    ("unused.wheel_diameter", "6208", ONE, {"wheel_diameter": 600}, "checks"),
    ("unused.cooling", "6208", ONE | {"temperature": 70}, {"cooling": "poor"}, "temperature_C"),
    ("unused.reliability.static", "6208", STILL, {"reliability": 99}, "required_C0_N"),
    ("unused.reliability_table", "6208", ONE, {"reliability_table": "1990"}, "life_h"),
    ("unused.priority.check", "6208", ONE, {"priority": "life"}, "checks"),
    ("unused.duty.viscosity_40", "6208", CYCLE, {"viscosity_40": 32}, "Lnmh"),
    ("unused.duty.oscillation", "6208", CYCLE, {"oscillation_rate": 9, "oscillation_amplitude": 40}, "L10h"),
    (
        "unused.priority.weights",
        "select",
        FEW | {"life_weight": 1, "friction_weight": 2, "size_weight": 3},
        {"priority": "life"},
        "weights",
    ),
    ("unused.weights.some", "select", FEW, {"life_weight": 30}, "weights"),
    (
        "unused.bearing.figures",
        "select",
        FEW,
        {"bearing": {"type": "deep_groove_ball", "limiting_speed": 500}},
        "candidates",
    ),
    (
        "hydrostatic.unused.inlet_temperature",
        "select",
        POCKET | {"dynamic_viscosity": 30},
        {"inlet_temperature": 90},
        "flow_L_min",
    ),
    (
        "linear.unused.temperature",
        "check",
        CARRIAGE | {"temperature_factor": 1},
        {"temperature": 180},
        "life_km",
    ),
    ("linear.unused.preload", "check", CARRIAGE, {"preload": "light"}, "life_km"),
]
# With the made-up guides: the rule, the designation to check (None selects), and the unused answers.
BESIDE_A_TABLE = [
    ("linear.unused.part", None, {"dynamic_rating": 900}),
    ("linear.unused.ratings", "G 25", {"dynamic_rating": 900}),
    ("linear.unused.table_figure", None, {"rating_distance": 100}),
    ("linear.unused.bore", "G 25", {"bore": 20}),
]
BUSH = bush(900, 30, bore=20, length=20, material="lined_ptfe")
JOURNAL = SLEEVE | {"feed": "hole", "lining": "tin_white_metal"}
PADS = ring("30 kN", 1480, 110, pads=8, pad_length=45, pad_width=45, inclination=1.3, viscosity_40=46)
FLOATED = floated(
    9800, pad_diameter=112, supply_pressure=2, pocket_ratio=0.7, capillary_diameter=0.6, capillary_length=30
)
# The rule, a bearing that is described in full, and the changes that leave something open.
LEFT_OPEN = [
    ("bush.left_open.bore", BUSH, {"bore": None}),
    ("bush.left_open.length", BUSH, {"length": None}),
    ("bush.left_open.material", BUSH, {"material": None}),
    ("bush.left_open.oiling", BUSH, {"material": "oiled_cast_iron"}),
    ("journal.left_open.size", JOURNAL, {"bore": None}),
    ("journal.left_open.oil", JOURNAL, {"dynamic_viscosity": None}),
    ("journal.left_open.clearance", JOURNAL, {"clearance_ratio": None}),
    ("journal.left_open.lining", JOURNAL, {"lining": None, "radial_load": "280 kN"}),
    ("journal.left_open.feed", JOURNAL, {"feed": None}),
    ("pad.left_open.size", PADS, {"pad_length": None}),
    ("pad.left_open.width", PADS, {"pad_width": None}),
    ("pad.left_open.count", PADS, {"pads": None}),
    ("pad.left_open.inclination", PADS, {"inclination": None}),
    ("pad.left_open.oil", PADS, {"viscosity_40": None}),
    ("hydrostatic.left_open.size", FLOATED, {"pad_diameter": None, "capillary_length": None}),
    ("hydrostatic.left_open.supply", FLOATED, {"supply_pressure": None, "capillary_length": None}),
    ("hydrostatic.left_open.capillary", FLOATED, {"capillary_length": None}),
    ("hydrostatic.left_open.pocket", FLOATED, {"pocket_ratio": None}),
]


def rules_of(rows):
    return [row[0] for row in rows]


@pytest.mark.parametrize(("rule", "how", "case", "unused"), UNUSED, ids=rules_of(UNUSED))
def test_an_answer_that_changes_nothing_is_named(rule, how, case, unused):
    without, beside = solved(case, how), solved(case | unused, how)
    assert rule in notes_on_inputs(beside) and rule not in notes_on_inputs(without)
    assert outcome(beside) == outcome(without)


@pytest.mark.parametrize(
    ("rule", "how", "case", "unused", "figure"), PARTLY_UNUSED, ids=rules_of(PARTLY_UNUSED)
)
def test_an_answer_that_does_less_than_it_seems_to_is_named(rule, how, case, unused, figure):
    without, beside = solved(case, how), solved(case | unused, how)
    assert rule in notes_on_inputs(beside) and rule not in notes_on_inputs(without)
    assert outcome(beside)[figure] == outcome(without)[figure]


@pytest.fixture
def guides(tmp_path):
    path = Path(tmp_path, "guides.csv")
    path.write_text("Model,Size,C (kN),C0 (kN),Rating distance (km)\nG 25,25,30,50,50\n", encoding="utf-8")
    return linear_parts([path])


@pytest.mark.parametrize(("rule", "designation", "unused"), BESIDE_A_TABLE, ids=rules_of(BESIDE_A_TABLE))
def test_an_answer_that_a_linear_table_displaces_is_named(rule, designation, unused, guides):
    def run(more):
        case = wizard.parse_case({"kind": "linear", "load": 2000} | more)
        return (
            wizard.check(case, designation, catalogue=guides)
            if designation
            else wizard.select(case, catalogue=guides)
        )

    assert list(notes_on_inputs(run(unused))) == [rule] and not notes_on_inputs(run({}))
    assert run(unused).life_km == pytest.approx(50 * (30 / 2) ** 3)


def test_the_case_adds_the_moment_rating_that_a_table_lacks(guides):
    case = {"kind": "linear", "table_load": 1000, "rails": 1, "carriages": 1, "offset_across": 50}
    result = wizard.check(wizard.parse_case(case | {"roll_rating": 500}), "G 25", catalogue=guides)
    # 1 kN, and 50 N·m of the 500 N·m, which counts as a tenth of C0.
    assert pytest.approx(1000 + 5000) == result.P_N


@pytest.mark.parametrize(("rule", "case", "changes"), LEFT_OPEN, ids=rules_of(LEFT_OPEN))
def test_a_check_says_in_its_verdict_what_it_chose_itself(rule, case, changes):
    assert not notes_on_inputs(solved(case))
    assert notes_on_inputs(solved(case | changes))[rule]["caveat"]


def test_a_design_is_not_told_that_it_was_designed():
    assert not notes_on_inputs(solved(BUSH | {"length": None, "material": None}, "select"))


def test_a_load_that_one_step_falls_back_on_is_not_called_unused():
    case = {
        "radial_load": 900,
        "speed": 900,
        "duty": [{"time_share": 1}, {"time_share": 1, "radial_load": 2000}],
    }
    assert not notes_on_inputs(solved(case, "6208"))


def test_a_duty_file_replaces_the_cases_load_too(tmp_path):
    (tmp_path / "duty.csv").write_text("time_share,radial_load\n60,2000\n40,3000\n", encoding="utf-8")
    result = solved(ONE | {"duty_file": str(tmp_path / "duty.csv")}, "6208")
    assert list(notes_on_inputs(result)) == ["unused.duty.radial_load"]


@pytest.mark.parametrize("example", list_examples(), ids=lambda example: example.name)
def test_every_answer_of_an_example_counts(example):
    assert not notes_on_inputs(answer(wizard.load_case(example.path), top=1))


def test_every_such_rule_is_tried():
    tried = rules_of([*UNUSED, *PARTLY_UNUSED, *BESIDE_A_TABLE, *LEFT_OPEN])
    written = (rule for kind in kinds() for rule in rule_base(kind=kind).rules)
    assert set(tried) == set(filter(is_about_an_input, written))
