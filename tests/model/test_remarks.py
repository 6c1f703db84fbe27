"""An answer that may have been meant otherwise is remarked on."""

import pytest

import wizard
from wizard.model.files.casefile import load_answers, parse_draft, save_answers


def caveats(tmp_path, text):
    (tmp_path / "case.toml").write_text(text, encoding="utf-8")
    return [remark.caveat for remark in parse_draft(load_answers(tmp_path / "case.toml")).remarks]


@pytest.mark.parametrize(
    ("text", "caveat"),
    [
        ("speed = 1.500", "speed = 1.500 is read as 1.5 r/min; write 1500 if that is meant."),
        ("speed = 1.485", "write 1485"),
        ("radial_load = 2.500", "is read as 2.5 N; write 2500"),
        ("required_life = 20.000", "is read as 20 h; write 20000"),
        ("[[duty]]\ntime_share = 1\n[[duty]]\ntime_share = 1\nFr = 3.200", "duty.2.radial_load = 3.200"),
        ('[bearing]\ntype = "thrust_ball"\ndynamic_rating = 14.800', "bearing.dynamic_rating = 14.800"),
        ('kind = "journal"\nspeed = 3.000', "write 3000"),
        ('kind = "linear"\nrequired_distance = 5.000', "write 5000"),
        ('kind = "shaft"\ntorque = 1.200', "write 1200"),
        ('kind = "shaft"\n[[load]]\npower_share = 0.5', 'read as 0.5 %; write "50 %"'),
        ('lubrication = "Oil"', "is taken as oil bath"),
        ('seal = "sealed"', "is taken as contact seal"),
        ('viscosity = "VG 68"', "a grade belongs in viscosity_40"),
    ],
)
def test_a_doubtful_answer_has_a_caveat(tmp_path, text, caveat):
    [found] = caveats(tmp_path, text)
    assert caveat in found


def test_a_plain_answer_has_none(tmp_path):
    text = """
        speed = 1.5
        radial_load = "2.500 kN"
        axial_load = 0.500
        bore = 15.875
        max_width = 8.000
        load_factor = 1.250
        reliability = 99.900
        lubrication = "oil bath"
        viscosity_40 = "VG 68"  # 1.500
    """
    assert caveats(tmp_path, text) == []


def test_the_doubt_survives_saving_and_ends_with_a_change(tmp_path):
    caveats(tmp_path, "radial_load = 5000\nspeed = 1.500")
    save_answers(tmp_path / "saved.toml", wizard.load_case(tmp_path / "case.toml").answers())
    case = wizard.load_case(tmp_path / "saved.toml")
    assert (case.speed, type(case.speed), len(case.remarks)) == (1.5, float, 1)
    assert case.model_copy(update={"speed": 1500.0}).remarks == []


def test_an_sae_grade_says_what_it_is_taken_as():
    case = parse_draft({"kind": "journal", "viscosity_40": "SAE 40"})
    assert case.viscosity_40 == 150
    assert case.remarks[0].text.startswith("SAE 40 is taken as ISO VG 150")


def test_a_fraction_is_a_percentage_only_where_it_can_be_nothing_else():
    assert parse_draft({"reliability": "0,9995"}).reliability == 99.95
    assert parse_draft({"kind": "hydrostatic", "pump_efficiency": 0.8}).pump_efficiency == 80
    with pytest.raises(wizard.InputError, match=r"0\.99 % is outside"):
        parse_draft({"reliability": "0.99 %"})
