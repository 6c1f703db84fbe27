"""Expected meanings: SKF General Catalogue 6000, Designations; machine design textbook, ch. 5."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wizard.basics.errors import InputError
from wizard.catalogue.designations.decode import decode, try_decode
from wizard.cli.main import main

EXAMPLES = [
    ("6308ZZC3", "deep_groove_ball", 40, "shield", "C3", "63 08 ZZ C3"),
    ("7220ADBC3", "angular_contact_ball_pair", 100, "open", "C3", "72 20 A DB C3"),
    ("NU318EM", "cylindrical_roller", 90, "open", "", "NU3 18 E M"),
    ("62/22", "deep_groove_ball", 22, "open", "", "62 /22"),
    ("618/8", "deep_groove_ball", 8, "open", "", "618 /8"),
    ("629", "deep_groove_ball", 9, "open", "", "62 9"),
    ("129", "self_aligning_ball", 9, "open", "", "12 9"),
    ("511/530", "thrust_ball", 530, "open", "", "511 /530"),
    ("6203", "deep_groove_ball", 17, "open", "", "62 03"),
    ("6205-2RSH/C3", "deep_groove_ball", 25, "contact_seal", "C3", "62 05 2RSH C3"),
    ("6205DDU", "deep_groove_ball", 25, "contact_seal", "", "62 05 DDU"),
    ("6205LLU", "deep_groove_ball", 25, "contact_seal", "", "62 05 LLU"),
    ("6205VV", "deep_groove_ball", 25, "low_friction_seal", "", "62 05 VV"),
    ("628/8-2RS1", "deep_groove_ball", 8, "contact_seal", "", "628 /8 2RS1"),
    ("608-2Z", "deep_groove_ball", 8, "shield", "", "60 8 2Z"),
    ("22220 EK/C3", "spherical_roller", 100, "open", "C3", "222 20 E K C3"),
    ("24026-2CS2/VT143", "spherical_roller", 130, "contact_seal", "", "240 26 2CS2 VT143"),
    ("23144 CCK/C3W33", "spherical_roller", 220, "open", "C3", "231 44 CC K C3 W33"),
    ("NU 2212 ECML", "cylindrical_roller", 60, "open", "", "NU22 12 EC ML"),
    ("7212 BECBP", "angular_contact_ball", 60, "open", "", "72 12 BE CB P"),
    ("7208CDB", "angular_contact_ball_pair", 40, "open", "", "72 08 C DB"),
    ("7208AC3", "angular_contact_ball", 40, "open", "C3", "72 08 A C3"),
    ("3208", "angular_contact_ball_double_row", 40, "open", "", "32 08"),
    ("32208", "tapered_roller", 40, "open", "", "322 08"),
    ("6205/P63", "deep_groove_ball", 25, "open", "C3", "62 05 P63"),
    ("HK 0812.2RS", "needle_roller", 8, "contact_seal", "", "HK 0812 2RS"),
    ("UC208", "insert_ball", 40, "contact_seal", "", "UC2 08"),
]


@pytest.mark.parametrize(("text", "kind", "bore", "seal", "clearance", "parts"), EXAMPLES)
def test_each_part_in_any_case_or_spacing(text, kind, bore, seal, clearance, parts):
    run_together = text.replace(" ", "").replace("-", "")
    full_width = "".join(chr(ord(c) + 0xFEE0) for c in run_together)
    for spelling in (text, f" {text.lower()} ", run_together, full_width, parts):
        found = decode(spelling)
        assert (found.type, found.bore, found.seal, found.clearance) == (kind, bore, seal, clearance)
        assert " ".join(part.text.replace(" ", "") for part in found.parts) == parts


@pytest.mark.parametrize(
    ("text", "angle"),
    [
        ("7208", 30),
        ("7208A", 30),
        ("7208A5", 25),
        ("7208AC", 25),
        ("7208B", 40),
        ("7208C", 15),
        ("7208C3", 30),
    ],
)
def test_contact_angle(text, angle):
    assert decode(text).angle == angle


def test_unknown_suffixes_are_named_and_hide_no_clearance():
    assert decode("6205-2RS/XYZ").unknown == ["XYZ"]
    found = decode("6205QQC3")
    assert (found.unknown, found.clearance) == (["QQ"], "C3")


def test_a_run_together_number_names_its_other_reading():
    assert (decode("6252Z").bore, decode("6252Z").other_reading) == (5, "6252")
    assert (decode("6252-Z").bore, decode("6252-Z").one_side) == (260, True)


@pytest.mark.parametrize("text", ["LM 11749/710", "1280/1220", "6461 A/6420"])
def test_cone_and_cup_numbers_are_not_metric_series(text):
    assert decode(text).type == "tapered_roller"


@pytest.mark.parametrize("text", ["", "bearing", "9999", "6" * 61])
def test_refusals(text):
    with pytest.raises(InputError):
        decode(text)


@given(st.sampled_from(["", "6205", "7208", "NU2"]), st.text("0123456789ABCDKPRSZ/-. é", max_size=50))
def test_parts_hold_every_character(start, rest):
    if found := try_decode(start + rest):
        written = "".join(part.text for part in found.parts).upper()
        assert list(filter(str.isalnum, written)) == list(filter(str.isalnum, found.text))


def test_command(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["decode", "6205", "ddu", "c3", "--json"])
    result = json.loads(capsys.readouterr().out)
    assert stop.value.code == 0
    assert (result["type"], result["d_mm"], result["D_mm"]) == ("deep_groove_ball", 25, 52)
    assert (result["seal"], result["clearance"]) == ("contact_seal", "C3")
    assert result["other_spellings"]["NTN"] == "LLU"
