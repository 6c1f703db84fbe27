from functools import cache

import pytest

import wizard
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing
from wizard.inference.loading import rule_base
from wizard.kinds.plain.common import table_rows
from wizard.kinds.which.api import prepare
from wizard.model.files.casefile import parse_draft
from wizard.report.export import write_report


def job(load, speed, bore, **more):
    return {"kind": "which", "radial_load": load, "speed": speed, "bore": bore} | more


# The kind that such machines use in practice.
JOBS = {
    "motor": (job(1500, 1450, 35), "rolling"),
    "conveyor": (job(20_000, 100, 80, motion="start_stop"), "rolling"),
    "small roller": (job(1500, 1450, 25), "rolling"),
    "hinge pin": (job(10_000, 5, 30, motion="oscillating"), "bush"),
    "kiln damper": (job(2000, 10, 40, temperature=350), "bush"),
    "turbine": (job(40_000, 3600, 160, required_life=150_000, need_damping="high"), "hydrodynamic"),
    "engine": (job(30_000, 5000, 50, need_damping="high", need_long_life="high"), "hydrodynamic"),
    "telescope": (job(0, 0.01, 500, axial_load="500 kN", need_accuracy="essential"), "hydrostatic"),
    "wafer spindle": (
        job(50, 3000, 40, need_accuracy="essential", need_cleanliness="essential"),
        "gas_static",
    ),
    "air cycle machine": (job(30, 150_000, 25, liquid_allowed=False, supply_allowed=False), "gas_dynamic"),
    "vacuum pump": (job(1000, 80_000, 45, liquid_allowed=False), "magnetic"),
    "turbocharger": (job(50, 150_000, 8, temperature=150, need_low_price="high"), "hydrodynamic"),
    "odd shaft": (job(1500, 1450, 33), "rolling"),
    "too much": (job(1e6, 100_000, 40, temperature=300), None),
    "hot and heavy": (job(40_000, 28, 30, temperature=300, required_life=100), "rolling"),
}
NOTHING_FITS = [
    ({"radial_load": "20 kN", "speed": 10, "bore": 40, "max_outside_diameter": 46}, ["bush"]),
    ({"radial_load": "30 kN", "speed": 6000, "bore": 120}, ["journal"]),
    ({"axial_load": "40 kN", "speed": 6000, "bore": 120}, ["pad", "hydrostatic"]),
    ({"radial_load": "900 kN", "speed": 3000, "bore": 20}, []),
    ({"radial_load": "900 kN", "speed": 30_000}, []),
]


@cache
def answered(name):
    return wizard.select(wizard.parse_case(JOBS[name][0]))


@cache
def _pointers(answers):
    result = wizard.select(wizard.parse_case(dict(answers)))
    assert not result.candidates
    return [note for note in result.warnings if note.rule.startswith("which.")]


def pointers(answers):
    return _pointers(tuple(answers.items()))


@pytest.mark.parametrize("name", JOBS)
def test_the_usual_kind_comes_first(name):
    assert answered(name).best == JOBS[name][1]
    assert answered(name).met == (JOBS[name][1] is not None)


def trial_bearing(answers):
    result = wizard.select(wizard.parse_case(answers))
    name = next(line.value for line in result.specification if line.key == "rolling_choice")
    return name and find_bearing(name, builtin_catalogue()).bearing


@pytest.mark.parametrize(("load", "speed", "bore"), [(150_000, 100, 500), (1500, 1450, 50), (900, 900, 100)])
def test_the_trial_bearing_fits_the_shaft(load, speed, bore):
    assert trial_bearing(job(load, speed, bore, required_life=100_000)).d == bore


def test_a_trial_bearing_on_a_larger_seat_says_so():
    assert trial_bearing(JOBS["odd shaft"][0]).d == 35
    assert any("larger seat" in note.caveat for note in answered("odd shaft").notes)


def test_the_trial_bearing_uses_no_oil_where_none_is_allowed():
    fast = job(12_000, 5200, 80, temperature=70)
    assert trial_bearing(fast) and not trial_bearing(fast | {"liquid_allowed": False})


def test_a_magnetic_bearing_is_not_offered_ahead_of_cheaper_kinds_unless_price_is_no_matter():
    def order(need):
        result = wizard.select(wizard.parse_case(JOBS["turbocharger"][0] | {"need_low_price": need}))
        return [kind.kind for kind in result.kinds if kind.kind in ("magnetic", "hydrodynamic")]

    assert order("essential")[0] == "hydrodynamic" and order("none")[0] == "magnetic"


def test_the_score_follows_the_table():
    # Hydrodynamic: load +1, stiffness -1, heat -2, power -1, making -1, life +2, and price -1 at weight 4.
    assert {kind.kind: kind.score for kind in answered("motor").kinds}["hydrodynamic"] == -6


@pytest.mark.parametrize("name", ["wafer spindle", "air cycle machine", "vacuum pump"])
def test_gas_and_magnetic_are_advice_only(name):
    result = answered(name)
    assert "advice only" in result.headline and result.kinds[0].case_kind is None
    assert "which.advice_only" in {note.rule for note in result.notes}


@pytest.mark.parametrize(("answers", "kinds"), NOTHING_FITS)
def test_nothing_fits_points_only_to_kinds_that_could_serve(answers, kinds):
    assert [note.rule for note in pointers(answers)] == [
        f"which.point.{kind}" for kind in (*kinds, "general")
    ]


def test_every_rule_fires():
    fired = {f.rule for name in JOBS for f in (*answered(name).case_trace, *answered(name).trace)}
    fired |= {note.rule for answers, _ in NOTHING_FITS for note in pointers(answers)}
    assert set(rule_base(kind="which").rules) - fired == set()


@pytest.mark.parametrize("column", ["speed", "pv", "pressure"])
def test_a_bush_is_ruled_out_only_past_its_best_material(column):
    best = max(row[column] for row in table_rows("bush_materials").values())
    assert f"over {best:g} " in rule_base(kind="which").rules[f"which.bush.{column}"].reason


def test_an_empty_draft_has_its_assumptions():
    assert prepare(parse_draft({"kind": "which"}))["need_low_price"] == "high"


def test_the_report_gives_each_kinds_reason(tmp_path):
    write_report(wizard.parse_case(JOBS["turbine"][0]), answered("turbine"), tmp_path / "which.md")
    text = (tmp_path / "which.md").read_text(encoding="utf-8")
    assert "Hydrodynamic bearing" in text and "No bush material takes over" in text


def test_an_ordinary_rolling_result_points_nowhere_else():
    result = wizard.select(wizard.parse_case({"radial_load": 1500, "speed": 1450, "bore": 35}), top=1)
    notes = [*result.warnings, *result.candidates[0].notes]
    assert not [note for note in notes if note.rule.startswith(("which.", "other."))]
