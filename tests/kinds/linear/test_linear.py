"""The parts here are made up. Expected values are the textbook's, or worked from its equations."""

import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wizard
from wizard.catalogue.linear_store import linear_parts
from wizard.inference.loading import rule_base
from wizard.kinds.linear.api import prepare
from wizard.mechanics.linear.life import converted_rating
from wizard.mechanics.linear.table import Layout, share
from wizard.model.files.casefile import case_text, parse_draft

DATA = Path(__file__).parent / "data"
GUIDES = DATA / "guides.csv"
PLAIN = {
    "element": "ball",
    "load": "2 kN",
    "dynamic_rating": "10 kN",
    "rating_distance": "50 km",
    "carriages": 4,
}
TABLE = {
    "table_load": 4000,
    "offset_along": 120,
    "offset_across": 50,
    "carriage_spacing": 300,
    "rail_spacing": 250,
}
ONE_RAIL = {"table_load": 1000, "offset_across": 40, "rails": 1}


def case(answers, **more):
    return wizard.parse_case({"kind": "linear"} | answers | more)


def saved(answers, **more):
    Path("case.toml").write_text(case_text({"kind": "linear"} | answers | more), encoding="utf-8")
    return "case.toml"


def test_textbook_5_55_with_every_factor_assumed_to_be_one(run):
    outcome = run("check", saved(PLAIN), "--json")
    result = outcome.json
    assert outcome.status == 0 and result["life_km"] == pytest.approx(50 * 5**3)
    assert result["system_life_km"] / result["life_km"] == pytest.approx(0.287, abs=5e-4)
    factors = {
        each["key"]: each["value"] for each in result["assumptions"] if each["key"].endswith("_factor")
    }
    assert list(factors.values()) == [1] * 5


def test_rollers_rated_for_100_km():
    result = wizard.check(case(PLAIN, element="roller", rating_distance=100, speed="30 m/min"))
    assert result.life_km == pytest.approx(100 * 5 ** (10 / 3))
    assert result.system_life_km == pytest.approx(result.life_km * 4 ** (-8 / 9))
    assert result.life_h == pytest.approx(result.life_km / 1.8)


def test_textbook_5_52():
    assert [round(converted_rating(1, element, 100, 50), 2) for element in ("ball", "roller")] == [1.26, 1.23]


def test_the_factors_of_the_tables():
    answers = {
        "hardness": "55 HRC",
        "temperature": 140,
        "touching": 2,
        "load_factor": 1.5,
        "static_rating": 20_000,
    }
    result = wizard.check(case(PLAIN | answers, guide="bushing", ball_rows=5, between_rows=True))
    assert result.life_km == pytest.approx(50 * (1.19 * 0.8 * 0.93 * 0.81 / 1.5 * 5) ** 3)
    assert result.s0 == pytest.approx(1.463 * 0.8 * 0.93 * 0.81 * 10)


def test_an_offset_load_on_four_carriages():
    result = wizard.check(case(TABLE, dynamic_rating=10_000))
    # W/4 ± W·x/(2·l) ± W·y/(2·b)
    assert sorted(each.radial_N for each in result.carriages) == [-200, 600, 1400, 2200]
    lives = [50 * (10_000 / load) ** 3 for load in (200, 600, 1400, 2200)]
    assert result.system_life_km == pytest.approx(sum(life ** (-10 / 9) for life in lives) ** -0.9)


def test_a_printer_bed_on_three_bushings():
    bed = {"table_load": 20, "carriages": 3, "carriage_spacing": 70, "rail_spacing": 170}
    result = wizard.select(case(bed, offset_across=17, offset_along=7))
    # Moments about the far rail: 20 × (85 + 17)/170 on the single one. The pair share 8, ± 20 × 7/70.
    assert [each.radial_N for each in result.carriages] == pytest.approx([12, 6, 2])


forces = st.tuples(*[st.floats(-1e4, 1e4)] * 3)


@given(st.integers(1, 2), st.integers(1, 4), forces, st.tuples(*[st.floats(0, 500)] * 3))
def test_the_carriages_balance_the_load(rails, per_rail, force, at):
    (along, side, down), (x, y, z) = force, at
    carriages, (roll, pitch, yaw) = share(Layout(rails, rails * per_rail, 300, 200), force, at)
    own = 1000 * len(carriages)
    found = [
        sum(c.radial for c in carriages),
        sum(c.lateral for c in carriages),
        abs(sum(c.radial * c.y for c in carriages)) + own * roll,
        abs(sum(c.radial * c.x for c in carriages)) + own * pitch,
        abs(sum(c.lateral * c.x for c in carriages)) + own * yaw,
    ]
    moments = (down * y + side * z, down * x + along * z, side * x - along * y)
    assert found == pytest.approx([down, side, *map(abs, moments)], abs=1e-3)


@pytest.mark.parametrize(("element", "distance"), [("ball", 50), ("roller", 100)])
def test_the_required_ratings_just_pass(element, distance):
    answers = TABLE | {
        "element": element,
        "rating_distance": distance,
        "required_distance": 5000,
        "shock": "light",
    }
    needs = wizard.select(case(answers))
    assert needs.met and needs.life_km is None

    def passes(C, C0):
        return wizard.check(
            case(answers, dynamic_rating=C * needs.required_C_N, static_rating=C0 * needs.required_C0_N)
        ).passed

    assert (passes(1, 1), passes(0.99, 1), passes(1, 0.99)) == (True, False, False)


def test_a_moment_is_counted_or_no_life_is_given():
    unrated = wizard.check(case(ONE_RAIL, dynamic_rating=10_000))
    assert (unrated.passed, unrated.life_km, unrated.required_C0_N) == (False, None, None)
    rated = wizard.check(case(ONE_RAIL), "test15", catalogue=linear_parts([GUIDES]))
    assert pytest.approx(500 + 20_000 * 20 / 100) == rated.P_N


def test_ranking_is_by_size_and_agrees_with_check():
    job, parts = case({"load": 2000, "required_distance": 20_000}), linear_parts([GUIDES])
    ranked = wizard.select(job, catalogue=parts).candidates
    assert [each.designation for each in ranked] == ["TEST 20", "TEST 20R", "TEST 30"]
    for each in ranked:
        checked = wizard.check(job, each.designation, catalogue=parts)
        assert checked.passed and checked.system_life_km == each.system_life_km
    assert not wizard.check(job, "TEST 15", catalogue=parts).passed


@pytest.mark.parametrize(
    "more", [{"load": "90 kN"}, {"load": 100, "max_height": 20}, {"load": 100, "guide": "bushing"}]
)
def test_when_no_part_passes_the_needs_are_still_given(run, more):
    outcome = run("select", saved(more), "--catalogue", GUIDES, "--json")
    assert (outcome.status, outcome.json["candidates"]) == (1, []) and outcome.json["required_C_N"] > 0


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ({}, "a load is needed"),
        (PLAIN | {"rating_distance": 70}, "50 km or for 100 km"),
        (PLAIN | {"required_life": 1000}, "hours need a speed"),
        (PLAIN | {"speed": "1450 rpm"}, "not a unit of travel speed"),
        (PLAIN | {"offset_along": 50}, "goes with table_load"),
        (PLAIN | {"static_rating": 20}, "one in N"),
        ({"table_load": 100, "offset_along": 50}, "carriage_spacing: missing"),
        ({"table_load": 100, "carriages": 5, "rail_spacing": 100}, "an even number"),
        ({"travel_load": 100}, "loads no carriage"),
    ],
)
def test_bad_cases(answers, cause):
    with pytest.raises(wizard.InputError, match=cause):
        wizard.select(case(answers))


def test_a_table_is_kept_listed_used_and_removed(run, user_folder):
    assert run("catalogue", "import", GUIDES).status == 0
    assert [(t["name"], t["rows"], t["kind"]) for t in run("catalogue", "tables", "--json").json] == [
        ("guides", 4, "linear")
    ]
    assert json.loads((user_folder / "catalogues" / "linear-guides.json").read_bytes())["format"] == 1
    assert run("select", saved({"load": 500}), "--json").json["designation"] == "TEST 15"
    assert run("report", "case.toml", "-o", "report.html").status == 0
    assert run("catalogue", "remove", "guides").status == 0
    assert run("catalogue", "list", "--linear").status == 1


def test_the_first_stored_format_is_read_and_damage_is_named(run, user_folder):
    (user_folder / "catalogues").mkdir(parents=True)
    stored = Path(shutil.copy(DATA / "linear-guides.json", user_folder / "catalogues"))
    assert linear_parts() == linear_parts([GUIDES], only=True)
    stored.write_bytes(stored.read_bytes()[:200])
    assert "damaged" in run("select", saved({"load": 500})).err


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("model,C,C0,rating_distance\nA,10,20,50", "'C' has no unit"),
        ("model,C kN,C0 kN,rating_distance\nA,10,20,50\nA,11,20,50", "line 3: 'A' is listed twice"),
        ("model,C kN,rating_distance\nA,10,50", "no column gives static_rating"),
    ],
)
def test_a_bad_table_is_not_kept(run, text, cause):
    Path("bad.csv").write_text(text, encoding="utf-8")
    outcome = run("catalogue", "import", "bad.csv")
    assert outcome.status == 2 and cause in outcome.err and linear_parts() == []


@pytest.mark.parametrize("name", ["linear_guides.csv", "linear_ball_bushings.csv"])
def test_the_makers_tables_import_whole(run, shared, name):
    path = shared / "reference" / name
    once = run("select", saved({"load": 100}), "--catalogue", path, "--json").json["candidates"]
    assert run("catalogue", "import", path, "--json").json["rows"] == len(path.read_bytes().splitlines()) - 1
    assert once and once == run("select", "case.toml", "--json").json["candidates"]


def test_every_rule_fires():
    ratings = {"dynamic_rating": 10_000, "static_rating": 20_000}
    scenarios = [
        TABLE | {"speed": 0.5, "shock": "none", "temperature": 90, "stroke": 10},
        TABLE | {"speed": 0.2, "shock": "none"},
        TABLE | {"speed": 1.5, "shock": "light", "stiffness": "high"},
        PLAIN | {"speed": 4, "shock": "heavy", "preload_force": 1500},
        {"load": 100, "bore": 20, "speed": 1},
        ONE_RAIL,
        ONE_RAIL | ratings | {"roll_rating": 100},
        {"table_load": 1000, "carriages": 3},
        {"table_load": 1000, "carriages": 3, "rail_spacing": 170},
    ]
    results = [wizard.select(case(answers)) for answers in scenarios]
    fired = {firing.rule for result in results for firing in (*result.case_trace, *result.trace)}
    # tests/kinds holds the others.
    assert {rule for rule in rule_base(kind="linear").rules if ".unused." not in rule} - fired == set()


def test_an_empty_draft_has_its_assumptions():
    assert prepare(parse_draft({"kind": "linear"}))["load_factor"] == 1
