from dataclasses import replace

import pytest

from wizard.basics.errors import InputError
from wizard.catalogue.designations.ordering import ordering_designation, other_spellings
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing


def find(text):
    return find_bearing(text, builtin_catalogue())


@pytest.mark.parametrize(
    ("text", "listed", "clearance"),
    [
        ("6308ZZC3", "6308-2Z", "C3"),
        ("7220ADBC3", "7220 A DB", "C3"),
        ("nu318em", "NU 318", None),
        ("62/22", "62/22", None),
        ("688", "618/8", None),
        ("6205-2RSH/C3", "6205-2RS", "C3"),
        ("6205LLU", "6205-2RS", None),
        ("22220 EK/C3", "22220 K", "C3"),
        ("24026-2CS2/VT143", "24026-2CS", None),
        ("61905", "6905", None),
        ("6900", "61900", None),
        ("71908 AC", "7908 A5", None),
        ("7210", "7210 A", None),
        ("5208", "3208", None),
        ("2 × 7208 B, back-to-back", "7208 B DB", None),
    ],
)
def test_finds_the_listed_bearing(text, listed, clearance):
    found = find(text)
    assert (found.bearing.designation, found.clearance, found.derived) == (listed, clearance, False)


def test_built_in_designations_find_themselves():
    for name in builtin_catalogue().designation[::9]:
        found = find(name)
        assert (found.bearing.designation, found.remarks) == (name, [])


def test_a_derived_pair_follows_iso_281():
    single, found = find("7308 C").bearing, find("7308 C DB")
    assert found.derived
    assert "not listed" in found.remarks[0]
    assert (found.bearing.contact_angle, found.bearing.B) == (15, 46)
    assert pytest.approx(2**0.7 * single.C, rel=0.01) == found.bearing.C
    assert pytest.approx(2 * single.C0, rel=0.01) == found.bearing.C0


def test_a_derived_seal_keeps_published_ratings_and_lowers_the_speed():
    sealed = find("16005-2RS").bearing
    assert (sealed.seal, sealed.C, sealed.rating_source) == ("contact_seal", 8850, "published")  # table 5.9
    assert sealed.limiting_speed < 0.7 * find("16005").bearing.limiting_speed


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("6205 XYZ", "'XYZ'"),
        ("7208", "30°"),
        ("7220ADBC3", "C3 changes no figure"),
        ("6205-RS", "one side"),
        ("22208-2RS", "the figures of BS2-2208-2RS"),
        ("6203-2RS-5/8", "special bore of 15.875 mm"),
    ],
)
def test_what_differs_is_said(text, words):
    assert words in " ".join(find(text).remarks)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("6223", "Nearest: 6222, 6224"),
        ("NU 2O8", "NU 208"),
        ("6202/31.75", "special bore"),
        ("30205/26", "special bore"),
        ("UCP205-16", "housed unit.*UC 205"),
        ("SAF 22520", "housing"),
        ("F6205", "not in the catalogue"),
        ("693ZZ", "not in the catalogue"),
        ("YAR 213-2F", "not in the catalogue"),
        ("7205А", "not in the catalogue"),  # GOST: a tapered roller bearing
        ("7008 CD/P4ATBTA", "three or more"),
        ("7008CTYNDBDLP4", "three or more"),
        ("6205-2RS 25x47x12", "25 × 52 × 15 mm"),
        ("6205 DB", "matched pair"),
        ("30208-2RS", "nearest is 30208"),
    ],
)
def test_never_gives_another_bearing(text, words):
    with pytest.raises(InputError, match=words):
        find(text)


@pytest.mark.parametrize(
    ("name", "specification", "order"),
    [
        ("6205-2RS", ("C3",), "6205-2RS/C3"),
        ("6205", ("CN",), "6205"),
        ("6205", ("C3", "P6"), "6205/P63"),
        ("6205", ("CN", "P5", "S1"), "6205/P5S1"),
        ("22220 K", ("C4", "Normal", "S1"), "22220 K/C4S1"),
        ("30208", ("C3",), "30208"),
        ("51108", ("C3",), "51108"),
        ("HK 2016", ("C3",), "HK 2016"),
        ("7208 B DB", ("C3", "P5"), "7208 B DB/P5"),
        ("6205-2RS/C3", ("C3",), "6205-2RS/C3"),
        ("6205ZZC3", ("C3", "P6"), "6205ZZC3/P6"),
        ("6205-2RS/C3", ("C4",), "6205-2RS/C4"),
        ("6205/P5", ("CN", "P6"), "6205/P5"),
        ("24026-2CS5/VT143", ("C3",), "24026-2CS5/C3VT143"),
    ],
)
def test_ordering_designation(name, specification, order):
    bearing = replace(find(name).bearing, designation=name)
    assert ordering_designation(bearing, *specification) == order


def test_a_class_that_is_calculated_as_another_stays_in_the_order():
    found = find("7208CDBP4")
    assert ordering_designation(found.bearing, "CN", found.tolerance_class) == "7208 C DB/P4"


def test_stabilisation_stays_in_the_order():
    found = find("6205 P63 S1")
    assert ordering_designation(found.bearing, found.clearance, found.tolerance_class) == "6205/P63S1"


def test_other_spellings():
    assert other_spellings(find("6205").bearing) == ""
    assert "DDU (NSK); LLU (NTN)" in other_spellings(find("6205-2RS").bearing)
