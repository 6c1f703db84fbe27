"""The part that was named is the part that is rated, and the verdict says what decides the outcome."""

import json

import pytest
from pytest import approx

import wizard
from wizard.report.export import write_report

SHIGLEY = {"radial_load": "8 kN", "axial_load": "4 kN", "speed": 900, "required_life": 5000}
SHIGLEY_6214 = {"designation": "6214", "dynamic_rating": "61.8 kN", "static_rating": "37.5 kN"}
MOTOR = {"machine": "industrial_motor", "radial_load": 500, "axial_load": 400, "speed": 2900}
INVERTER = {"radial_load": 2500, "axial_load": 500, "speed": 1485, "electric_current": True}
FAN = {"machine": "fan", "radial_load": 1200, "axial_load": 600, "speed": 1480, "surroundings": "dusty"}
LIGHT = {"radial_load": 500, "speed": 600}


def checked(answers, designation=None, **more):
    return wizard.check(wizard.parse_case(answers | more), designation)


def line(result, key):
    return next(item for item in result.specification if item.key == key)


def failed(result):
    return {check.name for check in result.checks if not check.passed}


def texts(result):
    return " ".join(note.text for note in result.notes)


def test_no_clearance_suffix_is_normal_clearance():
    """Shigley's example 11-6 has P = 10.32 kN, and rejects the bearing. Its table stands for f0 = 12.5."""
    result = checked(SHIGLEY, bearing=SHIGLEY_6214 | {"f0": 12.5})
    assert (result.ordering_designation, result.clearance, failed(result)) == ("6214", "CN", {"life"})
    assert approx(10_320, rel=0.005) == result.P_N
    assert result.verdict.startswith("6214: FAILS on life")
    assert line(result, "ordering_designation").label != "Order as"


def test_the_advised_clearance_comes_with_the_figures_of_that_bearing():
    answers = SHIGLEY | {"heat_through_shaft": True, "required_life": 3000}
    result = checked(answers, "6214")
    (advice,) = (note for note in result.notes if note.text.startswith("The job calls for C"))
    advised = checked(answers, advice.text.split("(")[1].split(")")[0])
    assert (result.passed, advised.passed) == (False, True)
    assert (
        f"With {advised.clearance} clearance ({advised.ordering_designation}) it would pass" in result.verdict
    )
    assert f"life {float(f'{advised.life_h:.3g}'):.0f} h" in advice.text


def test_a_company_rule_does_not_change_what_is_in_the_box(user_folder):
    (user_folder / "rules").mkdir(parents=True)
    rule = 'format = 1\n[[rule]]\nid = "c"\nthen = { clearance = "C4" }\nreason = "Ours."\nsource = "Us"\n'
    (user_folder / "rules" / "company.toml").write_text(rule, encoding="utf-8")
    result = checked(LIGHT, "6205")
    assert result.clearance == "CN"
    assert "C4 clearance (6205/C4). Ours." in texts(result)


def test_the_case_may_state_the_clearance_but_a_suffix_wins():
    assert checked(LIGHT, "6205-2RS1", clearance="C3").ordering_designation == "6205-2RS1/C3"
    result = checked(LIGHT, "6205/C4", clearance="C3")
    assert result.clearance == "C4"
    assert "in place of the case's C3" in result.verdict


@pytest.mark.parametrize("designation", ["6205", "6205/C3"])
def test_clearance_that_only_offsets_the_fits_earns_no_life(designation):
    result = checked(MOTOR, designation)
    assert (result.P_N, result.L10h) == approx((960, 17_800), rel=0.01)


# f0·Fa/C0 = 1.38, where X, Y are 0.56, 1.45 (normal), 0.46, 1.34 (C3) and 0.44, 1.19 (C4).
# A 6205's classes are centred on 12.5, 20.5 and 32 µm. A ring 1 K warmer takes 0.012 × 38.5 µm.
@pytest.mark.parametrize(
    ("clearance", "left_um", "X", "Y"),
    [
        ("CN", 12.5, 0.56, 1.45),
        ("C3", 16.5, 0.51, 1.395),
        ("C3", 20.5, 0.46, 1.34),
        ("C4", 26.25, 0.45, 1.265),
    ],
)
def test_x_and_y_are_interpolated_at_the_operating_clearance(clearance, left_um, X, Y):
    answers = {"radial_load": 500, "axial_load": 690, "speed": 600, "clearance": clearance}
    answers["bearing"] = {"designation": "6205", "static_rating": 7000, "f0": 14}
    cold = line(checked(answers, ring_temperature_difference=0), "operating_clearance_um").value
    result = checked(answers, ring_temperature_difference=(sum(cold) / 2 - left_um) / (0.012 * 38.5))
    assert approx(500 * X + 690 * Y, rel=0.008) == result.P_N


def test_a_selection_takes_no_credit_for_clearance_that_is_used_up():
    best = wizard.select(wizard.parse_case(MOTOR | {"types": ["deep_groove_ball"]})).candidates[0]
    assert approx(checked(MOTOR, best.designation).P_N) == best.P_N


@pytest.mark.parametrize("designation", ["6316/C3", "NU 316/C3", "22216 E", "6205-2Z"])
def test_an_uninsulated_bearing_fails_under_shaft_current(designation):
    result = checked(INVERTER, designation, axial_load=0, required_life=100)
    assert failed(result) == {"insulation"}
    assert "not insulated" in result.verdict
    assert "it would pass" in result.verdict


@pytest.mark.parametrize("designation", ["6316/C3VL0241", "6316/HC5C3", "NU 319 ECM/C3VL0241"])
def test_an_insulated_bearing_passes_and_keeps_its_suffixes(designation):
    result = checked(INVERTER, designation, axial_load=0)
    assert (result.passed, result.ordering_designation) == (True, designation)
    assert "Order the insulated" not in texts(result)
    assert line(result, "insulation").source == "The designation"


def test_an_unknown_suffix_is_named_in_the_verdict_and_kept():
    result = checked(LIGHT, "6205-2RS QZX")
    assert "QZX" in result.ordering_designation
    assert "suffix 'QZX' is unknown" in result.verdict


def test_suffixes_count_beside_a_full_description():
    sizes = {"type": "deep_groove_ball", "bore": 25, "outside_diameter": 52, "width": 15}
    result = checked(LIGHT, bearing=sizes | {"designation": "6205-2RS/C3"})
    assert (result.seal, result.clearance, result.ordering_designation) == (
        "contact_seal",
        "C3",
        "6205-2RS/C3",
    )


@pytest.mark.parametrize(
    ("designation", "more", "check", "remedy"),
    [
        ("6205-2RS/C3", {"temperature": 110}, "seal_temperature", "FKM seals"),
        ("6205-2Z/C3", {"temperature": 125}, "temperature", "high-temperature grease"),
        ("6205-2Z", {"ambient_temperature": -40}, "cold_start", "low-temperature grease"),
        ("6205-2RS", {"food_contact": True}, "grease_for_food_contact", "food-grade grease"),
        ("6205 TN9/C3", {"temperature": 130}, "cage", "a steel cage"),
        ("6205/C4", {"temperature": 210}, "heat_stabilisation", "stabilised to S2"),
    ],
)
def test_a_standard_part_is_not_given_special_seals_fill_cage_or_rings(designation, more, check, remedy):
    result = checked(LIGHT | more, designation, required_life=1000)
    assert check in failed(result)
    assert remedy in result.verdict


@pytest.mark.parametrize(
    ("designation", "more"),
    [
        ("6205-2RS2/C3GJN", {"temperature": 110}),
        ("6205-2Z/LT", {"ambient_temperature": -40}),
        ("6205-2RS1/VT378", {"food_contact": True}),
    ],
)
def test_a_part_marked_for_the_job_passes(designation, more):
    assert checked(LIGHT | more, designation, required_life=1000).passed


def test_a_check_does_not_switch_to_oil_to_carry_the_load():
    result = checked(FAN, "22216 EK")
    assert (result.lubrication, failed(result)) == ("grease", {"lubricant_speed"})
    assert "passes only on oil" in result.verdict
    assert checked(FAN, "22216 EK", lubrication="oil_ring").passed


@pytest.mark.parametrize("lubrication", ["grease", "oil_ring"])
def test_thrust_that_unloads_a_row_is_in_the_verdict(lubrication):
    answers = FAN | {"lubrication": lubrication, "bearing": {"designation": "22216 EK", "e": 0.22}}
    assert "unloads one row of rollers: Fa/Fr = 0.5 is over e = 0.22" in checked(answers).verdict
    assert "unloads" not in checked(answers, axial_load=240).verdict


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"temperature": 125}, "passes only on high-"),
        ({"ambient_temperature": -45}, "passes only on low-temperature grease"),
        ({"speed": 12_000, "radial_load": 200}, "passes only on oil (an oil bath"),
        ({"lubrication": "oil_bath"}, "The oil is assumed to be ISO VG"),
    ],
)
def test_a_lubricant_other_than_ordinary_grease_is_in_the_verdict(more, words):
    result = checked(LIGHT | more, "6206/C3", required_life=1000)
    assert result.passed
    assert words in result.verdict


def test_an_ordinary_check_has_a_plain_verdict():
    assert checked(LIGHT, "6205").verdict == "6205: passes"
    assert checked(LIGHT, "6205", lubrication="oil_bath", viscosity_40=68).verdict == "6205: passes"


def test_a_stiff_grease_does_not_ask_for_a_load_that_cannot_be_given():
    cold = {"radial_load": 354, "speed": 1450, "bore": 12, "ambient_temperature": -20, "misalignment": 0.05}
    stiff = checked(cold, "1201")
    for bearing in (*wizard.select(wizard.parse_case(cold)).candidates, stiff):
        assert all(
            check.required < 0.1 * bearing.C_N for check in bearing.checks if check.name == "minimum_load"
        )
    # Frm = kr·(ν·n/1000)^(2/3)·(dm/100)² kN, with kr = 0.04, solved for ν.
    (limit,) = (check for check in stiff.checks if check.name == "skid_viscosity")
    assert limit.required == approx((0.354 / (0.04 * 0.22**2)) ** 1.5 / 1.45, rel=0.01)
    assert "low-temperature grease" in texts(stiff)


SHAFT = {
    "kind": "shaft",
    "speed": 1485,
    "bearing_a": {"radial_load": 2500},
    "bearing_b": {"radial_load": 1500},
}


def test_a_shaft_rates_each_bearing_as_it_is():
    result = checked(SHAFT, "6316 + 6316/C3VL0241", electric_current=True)
    assert [(b.clearance, b.passed) for b in result.bearings.values()] == [("CN", False), ("C3", True)]
    assert result.verdict.startswith("6316 + 6316/C3VL0241: FAILS on insulation (Bearing A)")


def test_a_gearbox_check_says_that_its_oil_is_assumed():
    assert "rated on oil (ISO VG 220" in checked(SHAFT, "6316 + 6316", machine="gearbox").verdict


@pytest.mark.parametrize("answers", [FAN, SHAFT | {"axial_load": 1500, "locating": "a"}])
def test_the_caveats_are_in_the_json_and_open_the_report(answers, tmp_path):
    case = wizard.parse_case(answers)
    result = wizard.check(case, "22216 EK")
    assert "unloads one row of rollers: Fa/Fr" in json.loads(result.model_dump_json())["verdict"]
    write_report(case, result, tmp_path / "report.md")
    opening = (tmp_path / "report.md").read_text(encoding="utf-8").split("Warnings")[0]
    assert "unloads one row of rollers" in opening


def test_a_shaft_says_when_designations_set_its_own_ratings_aside():
    own = {"radial_load": 2500, "designation": "6316", "dynamic_rating": "50 kN"}
    assert "not on what [bearing_a] says" in checked(SHAFT, "6316", bearing_a=own).verdict
    assert "not on what" not in checked(SHAFT, "6316").verdict


def test_a_rating_that_looks_like_a_c90_is_in_the_verdict_and_a_c90_is_converted():
    """Timken's LM67043: (2130/800)^(10/3) × 90e6/(60 × 500) = 78 500 h."""
    job = {"radial_load": "800 lbf", "speed": 500, "required_life": 3000}
    size = {"type": "tapered_roller", "bore": "1 1/8 in", "outside_diameter": "2.328 in", "width": "0.625 in"}
    assert "looks like a C90" in checked(job, bearing=size | {"dynamic_rating": "2130 lbf"}).verdict
    assert checked(job, bearing=size | {"c90": "2130 lbf"}).L10h == approx(78_500, rel=0.002)


@pytest.mark.parametrize(
    "rest",
    [
        "bore = 40",
        'kind = "shaft"\n[bearing_a]\nradial_load = 500\n[bearing_b]\nradial_load = 500',
        'kind = "bush"\nbore = 40',
    ],
)
def test_a_bare_thousands_point_is_in_the_verdict_of_every_kind(rest, tmp_path):
    load = "" if "shaft" in rest else 'radial_load = "5 kN"\n'
    (tmp_path / "case.toml").write_text(f"{load}speed = 1.500\n{rest}\n", encoding="utf-8")
    assert "1500" in wizard.select(wizard.load_case(tmp_path / "case.toml"), top=1).verdict


def test_a_ring_guided_brass_cage_is_limited_in_grease():
    """An NU 216 has dm = 110 mm, so n·dm reaches 250 000 at 2273 r/min."""
    job = {"radial_load": 5000, "lubrication": "grease"}
    assert failed(checked(job, "NU 216 ECML/C3", speed=2500)) == {"cage"}
    assert checked(job, "NU 216 ECML/C3", speed=2200).passed
    assert checked(job, "NU 216 ECM/C3", speed=2500).passed
    shaken = job | {
        "speed": 2500,
        "shock": "heavy",
        "load_factor": 1,
        "bore": 80,
        "types": ["cylindrical_roller"],
    }
    assert "must be roller-guided" in wizard.select(wizard.parse_case(shaken), top=1).verdict


def test_a_bearing_closed_on_one_side_says_so_in_the_verdict():
    assert "closed on one side only" in checked(LIGHT, "6205-Z").verdict


def test_a_better_grease_is_advice_until_the_case_names_it():
    slow = {"radial_load": "60 kN", "speed": 40, "temperature": 60, "required_life": 100_000}
    ordinary = checked(slow, "22220/C3")
    assert failed(ordinary) == {"life"}
    assert "not on ordinary grease" in ordinary.verdict
    kind = texts(ordinary).partition('set grease = "')[2].partition('"')[0]
    named = checked(slow, "22220/C3", grease=kind)
    assert named.verdict == "22220/C3: passes"
    assert (named.L10h, named.kappa > 2 * ordinary.kappa) == (ordinary.L10h, True)


def test_the_case_may_name_the_fill_of_a_sealed_bearing_but_no_grease_beside_an_oil():
    assert checked(LIGHT, "6205-2RS", food_contact=True, grease="food grade").passed
    with pytest.raises(wizard.InputError, match="grease: the lubrication is oil_bath"):
        checked(LIGHT, "6205", grease="food", lubrication="oil_bath")


def test_sealed_bearings_in_a_gearbox_are_not_failed_on_an_assumed_oil():
    assert checked(SHAFT, "6310-2RS", machine="gearbox").passed
