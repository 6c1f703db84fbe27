"""Whole selections: duty cycles, and what is said when nothing fits."""

import json
import re
from pathlib import Path

import pytest

import wizard
from tests.kinds.shaft.shaft_cases import GEARBOX, MACHINES, checked, direct, force, selected, shaft
from wizard.basics.errors import InputError
from wizard.kinds.shaft.drawing import shaft_drawing
from wizard.model.cases import rolling
from wizard.model.cases.shaft import Draft, ShaftLoad, ShaftStep
from wizard.model.files.casefile import parse_draft
from wizard.model.results.shaft import Pair, Support
from wizard.reasoning.suggestions import changed
from wizard.report.export import write_report

HELICAL = {"type": "helical_gear", "at": 60, "diameter": 50, "helix_angle": 15, "thrust_towards": "a"}


def test_each_bearing_agrees_with_a_single_check():
    shared = {"speed": 1450, "shock": "light", "temperature": 70}
    pair = checked("6308 + NU 308", direct(3000, 6000) | shared, axial_load=900)
    alone = {
        "a": ("6308", {"radial_load": 3000, "axial_load": 900, "position": "locating"}),
        "b": ("NU 308", {"radial_load": 6000, "position": "non_locating"}),
    }
    for end, (designation, loads) in alone.items():
        single, ours = wizard.check(wizard.parse_case(shared | loads), designation), pair.bearings[end]
        assert ours.checks == single.checks
        assert ours.specification[1:] == single.specification


def test_a_named_bearing_gets_a_partner():
    case = shaft(direct(5000, 2000), axial_load=1500, axial_towards="a")
    case = changed(case, {"bearing_a.designation": "30208", "bearing_b.bore": 35})
    best = wizard.select(case, top=1).candidates[0]
    assert (best.arrangement, best.a.designation, best.b.type, best.b.d_mm) == (
        "adjusted",
        "30208",
        "tapered_roller",
        35,
    )


def test_a_reversing_drive_loads_each_adjusted_bearing_half_the_time():
    case = {"torque": 100, "speed": 1000, "span": 120, "load": [HELICAL]}
    one_way, both = (checked("30206", case, reversing=reversing) for reversing in (False, True))
    damage = (1 / one_way.a.L10h + 1 / one_way.b.L10h) / 2
    assert [both.a.L10h, both.b.L10h] == pytest.approx([1 / damage] * 2)
    assert [step.name for step in both.a.duty] == ["Forward", "Reverse"]


@pytest.mark.parametrize("way", ["a", "b"])
def test_a_reversing_worm_shares_its_damage_between_both_directions(way):
    def worm(towards, **more):
        mesh = force(130, 3200, direction=180, axial_force=8500, thrust_towards=towards)
        couple = {"type": "moment", "moment": 245, "direction": 0 if towards == "a" else 180}
        return checked("32307", speed=1450, span=260, load=[mesh, couple], **more)

    both, each = worm(way, reversing=True), [worm(towards) for towards in "ab"]
    for end in "ab":
        # Miner's rule, for half of the revolutions each way.
        expected = 1 / sum(0.5 / one.bearings[end].L10h for one in each)
        assert both.bearings[end].L10h == pytest.approx(expected, rel=0.01)


def test_duty_steps_add_their_damage():
    case = {"span": 200, "speed": 1000, "load": [{"type": "spur_gear", "at": 50, "diameter": 80}]}
    steps = [{"time_share": "25 %", "power": 20}, {"time_share": "75 %", "torque": 60, "speed": 2000}]
    high, low = checked("6308", case, power=20), checked("6308", case, torque=60, speed=2000)
    cycle = checked("6308", case, duty=steps)
    assert cycle.a.L10h == pytest.approx(1 / (0.25 / high.a.L10h + 0.75 / low.a.L10h))
    assert pytest.approx(high.a.P0_N) == cycle.a.P0_N
    peaked = checked("6308", case, duty=steps, peak_factor=3)
    assert (peaked.a.P0_N, peaked.a.L10h) == pytest.approx((3 * high.a.P0_N, cycle.a.L10h))


def test_a_belt_stays_tight_when_the_power_drops():
    steps = [{"time_share": 1, "torque": 100}, {"time_share": 9, "torque": 10}]
    result = checked(
        "6308", speed=900, span=200, duty=steps, load=[{"type": "v_belt", "at": 100, "diameter": 200}]
    )
    assert [step.Fr_N for step in result.a.duty] == pytest.approx([1000, 1000])


def test_when_nothing_fits_each_suggestion_works():
    case = shaft(direct(9000, 9000, speed=3000), bore=10)
    result = wizard.select(case)
    assert not result.met
    assert "Bearing A" in result.arrangements[0].reason
    assert result.suggestions
    assert all(wizard.select(changed(case, s.changes), top=1).met for s in result.suggestions)


def test_json_has_the_promised_fields():
    result = json.loads(selected("gearbox").model_dump_json())
    assert {"candidates", "rejected_types", "assumptions", "suggestions"} <= result.keys()
    assert {"a", "b", "system_L10h"} <= result["candidates"][0].keys()
    assert {"designation", "P_N", "L10h", "shaft_fit", "checks"} <= result["candidates"][0]["a"].keys()


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({"speed": 100}, "load: a load is needed"),
        ({"speed": 100, "radial_load": 5}, "radial_load: not a key of a shaft"),
        ({"speed": 100, "load": [force(1, 1)]}, "span: the distance"),
        ({"speed": 100, "span": 99, "load": [HELICAL]}, "power: a gear"),
        ({"speed": 0, "power": 1, "span": 99, "load": [HELICAL]}, "torque: at standstill"),
        ({"speed": 1, "span": 99, "load": [{"type": "chain", "at": 5}]}, "load.1.diameter: missing"),
        ({"load": [force(1, 1, helix_angle=5)]}, "load.1.helix_angle: a load of type force takes only"),
        (direct(1, 1) | {"bearing_a": {"dynamic_rating": 5}}, "bearing_a.dynamic_rating: it belongs"),
        (direct(1, 1) | {"arrangement": "floating", "layout": "face_to_face"}, "layout: only an adjusted"),
        (direct(1, 1) | {"duty": [{"speed": 5}]}, "duty.1.time_share: missing"),
        (direct(1, 1), "bearing_a: no bearing to check"),
        (direct(1, 1) | {"bearing_b": {"designation": "nonsense"}}, "bearing_b: "),
    ],
)
def test_bad_input_names_its_key(answers, message):
    with pytest.raises(InputError, match=message):
        wizard.check(shaft(answers))


@pytest.mark.parametrize("width", [30, 47, 100])
@pytest.mark.parametrize(
    "answers",
    [{}, {"load": [{}, {"type": "weight"}]}, {"span": 5, "load": [HELICAL, force(9e4, 5)]}, GEARBOX],
)
def test_the_drawing_fits_any_draft(answers, width):
    lines = shaft_drawing(parse_draft({"kind": "shaft"} | answers), width)
    assert max(map(len, lines)) <= width
    assert "".join(lines).count("▲") == 2


def test_the_drawing_shows_the_reactions():
    text = "\n".join(shaft_drawing(shaft(speed=1, span=300, load=[force(100, 900)]), 60))
    assert "A radial 600 N" in text
    assert "B radial 300 N" in text


@pytest.mark.parametrize("name", ["gearbox", "turbine"])
def test_the_report_specifies_every_bearing(name, tmp_path):
    case = shaft(MACHINES[name], title="<b>Mine</b>")
    result = selected(name).model_copy(update={"title": case.title})
    write_report(case, result, tmp_path / "shaft.html")
    page = (tmp_path / "shaft.html").read_text(encoding="utf-8")
    assert result.candidates[0].designation in page
    assert "The shaft and its bearings" in page
    assert "Bearing B: specification" in page
    assert "<b>Mine" not in page
    assert wizard.load_case(tmp_path / "shaft.html").given() == case.given()


def test_markdown_lists_the_parts_along_the_shaft(tmp_path):
    write_report(shaft(GEARBOX), selected("gearbox"), tmp_path / "shaft.md")
    places = re.findall(
        r"(?m)^\| (A|B|\d)[: ].*? \| (\d+) \| .*N \|$", (tmp_path / "shaft.md").read_text("utf-8")
    )
    assert places == [("A", "0"), ("1", "60"), ("2", "150"), ("B", "220")]


def test_the_manual_names_every_key_and_field():
    manual = (Path(__file__).parents[3] / "docs" / "shaft.md").read_text(encoding="utf-8")
    names = {name for model in (ShaftLoad, ShaftStep, Pair, Support) for name in model.model_fields}
    names |= Draft.model_fields.keys() - rolling.Draft.model_fields.keys()
    assert [name for name in names if not re.search(rf"`\[*{name}\]*`", manual)] == []


@pytest.mark.parametrize("thrust", [{}, {"axial_load": 5000, "axial_towards": "a"}])
def test_types_that_cannot_locate_alone_are_adjusted_against_each_other(thrust):
    answers = direct(12_000, 25_000, 250) | thrust | {"required_life": 10_400, "load_factor": 1.2}
    best = wizard.select(shaft(answers, types=["tapered_roller"]), top=1).candidates[0]
    assert best.arrangement == "adjusted"
    assert best.b.required_C_N == pytest.approx(1.2 * 25_000 * 156**0.3, rel=0.01)


def test_a_refusal_blames_no_space_that_was_not_given():
    result = wizard.select(shaft(direct(2000, 1000), types=["needle_roller"], axial_load=500))
    reasons = [verdict.reason for verdict in result.arrangements if verdict.status == "no_pair"]
    assert reasons
    assert not any("space" in reason for reason in reasons)
    assert {"arrangement": "separate_thrust"} in [suggestion.changes for suggestion in result.suggestions]


def test_a_series_narrows_one_end_however_it_is_spelt():
    answers = direct(2000, 1000) | {"bearing_a": {"radial_load": 2000, "series": "6300"}}
    assert wizard.select(shaft(answers), top=1).candidates[0].a.series == "63"
