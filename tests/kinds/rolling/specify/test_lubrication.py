"""The lubrication figures, and that what is said of them agrees with them."""

import itertools

import pytest
from pytest import approx

import wizard

GEAR_OIL = {"radial_load": 15000, "speed": 95, "lubrication": "oil_bath", "viscosity_40": 220}


def check(designation, **case):
    result = wizard.check(wizard.parse_case(case), designation)
    return result, {line.key: line for line in result.specification}


@pytest.mark.parametrize(("temperature", "eC"), list(itertools.product([60, 79.9, 80, 90, 105], [0.1, 0.5])))
def test_what_is_said_of_ep_additives_is_what_the_life_does(temperature, eC):
    case = GEAR_OIL | {"temperature": temperature, "contamination_factor": eC}
    (plain, _), (doped, spec) = (check("32015", **case, ep_additives=ep) for ep in (False, True))
    credited = temperature < 80 and eC >= 0.2
    assert (doped.Lnmh > plain.Lnmh, spec["ep_credit"].value) == (credited, credited)
    said = " ".join(item.text for item in (*doped.notes, *doped.specification))
    assert ("rests on the EP" in said) == credited
    assert ("takes no credit" in said) == (temperature >= 80)
    assert any("lubricant with EP" in note.text for note in plain.notes) == (temperature < 80)


@pytest.mark.parametrize(("speed", "regreasing"), [(1500, "renew"), (3000, "replenish")])
def test_an_open_greased_bearing_gets_its_grams(speed, regreasing):
    _, spec = check("6317/C3", radial_load=5000, speed=speed, temperature=70, lubrication="grease")
    assert spec["regreasing"].value == regreasing
    assert spec["grease_quantity_g"].value == approx(0.005 * 180 * 41)
    assert spec["grease_quantity_g"].text.startswith("37 g")


def test_a_full_housing_has_a_full_bearing():
    case = {"radial_load": 40000, "speed": 400, "temperature": 80}
    by_hand, fed = (check("22216", **case, surroundings=air)[1] for air in ("clean", "dirty"))
    assert fed["housing_fill_percent"].value == 100
    assert fed["initial_fill_cm3"].value == approx([by_hand["initial_fill_cm3"].value[1] / 0.4] * 2)


def test_a_short_interval_names_its_weightiest_cause():
    case = {"radial_load": 1200, "speed": 1480, "surroundings": "dusty", "lubrication": "grease"}
    thrust, none = (check("22216", **case, axial_load=Fa)[1]["relubrication_interval_h"] for Fa in (600, 0))
    assert "shortened by: axial load" in thrust.text
    assert "shortened" not in none.text


def test_no_grade_is_said_to_give_a_film_that_it_does_not():
    result, spec = check("22216", radial_load=20000, speed=20, temperature=90, lubrication="oil_bath")
    assert result.kappa * 1500 / 680 < 1
    assert spec["least_grade_vg"].value is None
    assert "κ = 2" not in spec["lubricant"].reason


def test_nothing_is_made_up_about_the_users_own_grease():
    result, _ = check("6208/C3", radial_load=1500, speed=1450, temperature=105, viscosity_40=20)
    assert result.lubricant == "Grease with a base oil of 20 mm²/s at 40 °C"


@pytest.mark.parametrize(
    ("machine", "words"), [("gearbox", "sump"), ("industrial_motor", "motor's own heat")]
)
@pytest.mark.parametrize("temperature", [{}, {"temperature": 80}])
def test_heat_that_is_left_out_qualifies_the_verdict_of_a_shaft_too(machine, words, temperature):
    case = {"kind": "shaft", "machine": machine, "speed": 335, "bearing_a": {"radial_load": 3000}}
    result = wizard.check(
        wizard.parse_case(case | temperature | {"bearing_b": {"radial_load": 2000}}), "6209"
    )
    assert sum(words in note.caveat for note in result.warnings) == (0 if temperature else 1)
