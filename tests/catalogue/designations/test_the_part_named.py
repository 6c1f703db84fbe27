"""A designation gives the part that it names, or a refusal; never another part.

Expected values are the standards' dimensions and the makers' meanings of their marks, model-labelled.
"""

import csv
import json
import re
from dataclasses import replace
from math import radians, tan
from pathlib import Path

import pytest

from wizard.basics.errors import InputError
from wizard.catalogue.designations.decode import decode
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing
from wizard.kinds.rolling.select import select
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Case


def find(text, catalogue=None):
    return find_bearing(text, builtin_catalogue() if catalogue is None else catalogue)


def sizes(text):
    bearing = find(text).bearing
    return bearing.d, bearing.D, bearing.B


@pytest.mark.parametrize(
    "text", ["HR30305DJ", "30305D", "4T-30305D", "30305DJR", "E30305DJ", "30305 DU", "NSK HR 30305 DJ"]
)
def test_303_d_is_313(text):
    bearing = find(text).bearing
    assert (bearing.designation, bearing.series, bearing.C) == ("31305", "313", find("31305").bearing.C)
    assert (bearing.e, bearing.Y) == pytest.approx((0.83, 0.73), abs=0.011)  # NSK's table


@pytest.mark.parametrize(
    ("text", "width", "e"),
    [
        ("30320D", 51.5, 0.83),  # narrower than 31320
        ("30304D", 16.25, 0.83),
        ("30306DDB", 41.5, 0.83),
        ("HR30306DJDF", 41.5, 0.83),
        ("30306DB", 41.5, 0.31),  # a pair of the normal bearing
        ("32310 BJ2/QCL7C", 42.25, 1.5 * tan(radians(20))),
        ("32310BA", 42.25, 0.55),
        ("32310CR", 42.25, 0.55),
        ("HR32310CJ", 42.25, 0.55),
        ("32310C3", 42.25, 0.35),
        ("32208 B", 24.75, 0.57),
        ("31310-A-N11CA-A80-120", 58.5, 0.83),
        ("32008T41.5 X/DB", 41.5, 0.38),
        ("3308 DMA", 36.5, 1.34),
        ("3308 DNRCBM", 36.5, 1.14),
        ("3208-B-2Z-TVH", 30.2, 0.68),
        ("3208-BD-2HRS", 30.2, 0.80),
    ],
)
def test_an_angle_letter_sets_e(text, width, e):
    found = find(text)
    assert (found.bearing.B, found.unknown) == (width, ())
    assert found.bearing.e == pytest.approx(e, abs=0.006)


def test_a_steeper_taper_has_its_own_y_and_a_lower_rating():
    steep, normal = find("32310 B").bearing, find("32310").bearing
    assert pytest.approx(0.4 / tan(radians(20)), abs=0.006) == steep.Y
    assert steep.C < normal.C


@pytest.mark.parametrize(
    ("text", "standard", "bore"),
    [
        *((f"6203{tail}", "6203-2RS", 15.875) for tail in ("-2RS-5/8", "-2RS5/8", "-5/8-2RS", ' 2RS 5/8"')),
        *(
            (f"6203{tail}", "6203-2RS", 15.875)
            for tail in ("LLU/15.875", "-2RS-10", "-2RS-.625", "-2RSC3-5/8")
        ),
        ("6202-10-2RS", "6202-2RS", 15.875),
        ("6202-2RS-16", "6202-2RS", 16),
        ("6203-2RS-12", "6203-2RS", 19.05),
        ("6203-2RS/12", "6203-2RS", 12),
        ("6203ZZ1/2", "6203-2Z", 12.7),
        ("6203-10ZZ", "6203-2Z", 15.875),
        ("6203 X 5/8", "6203", 15.875),
        ("6206-2RS-1-1/4", "6206-2RS", 31.75),
        ("6205-2RS-25", "6205-2RS", 25),
        ("6205 2RS 1", "6205-2RS", 25),
        ("6205LLUC3/2AS", "6205-2RS", 25),
        ("6205ZZC3/5C", "6205-2Z", 25),
        ("608ZZ ABEC-7", "608-2Z", 8),
        ("UC204-12", "UC 204", 19.05),
        ("UC205-25", "UC 205", 25),
        ("UC207-20", "UC 207", 31.75),
        ("UC205-100D1", "UC 205", 25.4),
        ("YAR 207-104-2F", "UC 207", 31.75),
        ("YAR 208-2F", "UC 208", 40),
    ],
)
def test_a_special_bore_has_the_standard_ratings_and_its_true_bore(text, standard, bore):
    found, usual = find(text), find(standard).bearing
    bearing = found.bearing
    assert (bearing.d, found.unknown) == (bore, ())
    assert (bearing.D, bearing.B, bearing.C, bearing.seal) == (usual.D, usual.B, usual.C, usual.seal)
    assert bearing.shaft_abutment > bore


@pytest.mark.parametrize(
    ("seal", "texts"),
    [
        ("contact_seal", "6205EEC3|6205 2RD|5205SCLLD|6205PP|205PP|SL04 5008 PP|6205 sealed|6205-2RSJEM"),
        ("low_friction_seal", "S71910 ACD/P4A|S7008 CD|B7012C.2RSD.T.P4S.UL|6205-2NKE|6205 2NKE9|HSS7012C"),
        ("shield", "6205ZZE|6206.2ZR.C3|shielded bearing 6205|W688AZZ|6205 KDD"),
        ("open", "S6205|S7205 B|22220RZK|6205 STEEL|6205 FREE|6205 no seals|6205 NKE"),
    ],
)
def test_closures(seal, texts):
    assert {text: find(text).bearing.seal for text in texts.split("|")} == dict.fromkeys(
        texts.split("|"), seal
    )


@pytest.mark.parametrize(
    ("text", "tapered_bore", "clearance"),
    [
        ("22220RZK", True, None),
        ("23024CDKE4C3", True, "C3"),
        ("22220KEJW33C3", True, "C3"),
        ("22320EXW33K", True, None),
        ("22320XYKE4C3", True, "C3"),  # after letters that are not known
        ("1205SK", True, None),
        ("205K", False, None),
        ("22320 EJA/VA405", False, "C4"),
        ("22320 EJA/C3VA405", False, "C3"),
        ("22320-E1-T41A", False, "C4"),
        ("NU205EG15J30", False, "C3"),
        ("6205-2RS JEM", False, "C3"),
        ("6316J20", False, "C2"),
        ("6316-J20C", False, None),
        ("6316MC3", False, "C3"),
        ("608 M/C3", False, "C3"),
        ("608ZZMC3", False, "CN"),
        ("6205 С3", False, "C3"),  # a Cyrillic letter
    ],
)
def test_bore_form_and_clearance_inside_a_run_of_letters(text, tapered_bore, clearance):
    found = find(text)
    assert (found.bearing.tapered_bore, found.clearance) == (tapered_bore, clearance)


@pytest.mark.parametrize(
    ("text", "angle", "design"),
    [
        ("7220CTYDBC7P5", 15, "back_to_back"),
        ("7209CTYNDULP4", 15, "back_to_back"),
        ("7316AWDT", 30, "tandem"),
        ("7208CDT", 15, "tandem"),
        ("7208CDF", 15, "face_to_face"),
        ("7208ADF", 30, "face_to_face"),
        ("7208ACDT", 25, "tandem"),
        ("7008UADDB/GNP4", 25, "back_to_back"),
        ("7208BXYZDB", 40, "back_to_back"),
        ("7208 B face to face", 40, "face_to_face"),
        ("7907CTYSULP4", 15, ""),
        ("7210 ACDGA/P4A", 25, ""),
        ("71910 CDGB/P4A", 15, ""),
        ("7008 CD/P4ADGA", 15, "back_to_back"),
        ("7008 CB/P4A", 15, ""),
        ("7208 BECBP", 40, ""),
        ("B7012-E-T-P4S-UL", 25, ""),
        ("7210HG1UJ84", 25, ""),
    ],
)
def test_angle_and_pair_inside_a_run_of_letters(text, angle, design):
    bearing = find(text).bearing
    assert (bearing.contact_angle, bearing.design) == (angle, design)


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ("688ZZ|688-2RS|688Z|688VV|618/8-2Z|628/8|628/8-2RS1", (8, 16, 5)),
        ("688|618/8|688-2ZW4", (8, 16, 4)),
        ("638/8-2Z|688W6", (8, 16, 6)),
        ("684ZZ|638/4-2Z", (4, 9, 4)),
        ("685ZZ", (5, 11, 5)),
        ("628/5-2Z", (5, 11, 4)),
        ("686ZZ", (6, 13, 5)),
        ("687ZZ", (7, 14, 5)),
        ("689-2RS", (9, 17, 5)),
        ("628ZZ", (8, 24, 8)),
        ("698ZZ", (8, 19, 6)),
        ("22208-2RS|WS22208-E1-2RSR", (40, 80, 28)),
        ("5200", (10, 30, 14.3)),
    ],
)
def test_widths(texts, expected):
    assert {sizes(text) for text in texts.split("|")} == {expected}


@pytest.mark.parametrize(
    ("text", "bore"),
    [
        *(("MR105", 5), ("MR63-2RS", 3), ("MF 128 ZZ", 8), ("682", 2), ("692X", 2.5), ("F695-2RS", 5)),
        *(("R4", 6.35), ("R12RS", 19.05), ("R188ZZ", 6.35), ("R 1-4-2Z", 1.984), ("1641-2RS", 25.4)),
    ],
)
def test_families_that_only_an_import_has_still_give_type_and_bore(text, bore):
    assert (decode(text).type, decode(text).bore) == ("deep_groove_ball", bore)


def imported(*rows):
    """The built-in catalogue and rows like (name, built-in bearing, changed fields)."""
    extra = [
        replace(find(like).bearing, designation=name, rating_source="imported", estimated="", **changes)
        for name, like, changes in rows
    ]
    return BearingTable.joined([builtin_catalogue(), BearingTable.of(extra)])


def test_an_imported_special_design_does_not_stand_in_for_the_standard_one():
    table = imported(("32310 B", "32310 B", {"C": 1e5}), ("6316/C3VL0241", "6316", {"price": 900}))
    assert find("32310", table).bearing.e == 0.35
    assert find("32310BA", table).bearing.C == 1e5
    assert find("6316/C3", table).bearing.designation == "6316"
    assert find("6316/C3", table).marks == {}


def test_a_bare_double_row_number_takes_the_imported_makers_design():
    bearing = find("5208", imported(("3208-B-TVH", "3208-B", {"C": 5e4}))).bearing
    assert (bearing.C, bearing.e) == (5e4, 0.68)


def test_a_selection_offers_the_closed_miniature_at_its_true_width():
    case = {"radial_load": 30, "speed": 300, "bore": 8, "max_outside_diameter": 16, "seal": "shield"}
    first = select(Case(**case)).candidates[0]
    assert (first.designation, first.B_mm) == ("688-2Z", 5)


def test_an_imported_row_of_that_name_has_its_marks_and_needs_no_caveat():
    found = find("SKF 6316/HC5C3 XYZ", imported(("6316/HC5C3 XYZ", "6316", {"C": 1e5})))
    assert (found.bearing.C, found.ordering, found.unknown) == (1e5, "6316/HC5C3 XYZ", ("XYZ",))
    assert (found.marks, found.caveats) == ({"insulation": "hybrid"}, [])


def test_a_closed_miniature_does_not_take_an_open_ones_width():
    table = imported(("MR105", "605", {"basic_designation": "MR105", "series": "", "D": 10, "B": 3}))
    assert find("MR 105", table).bearing.B == 3
    with pytest.raises(InputError, match="may differ in width"):
        find("MR105ZZ", table)


def found_or_none(text):
    try:
        return find(text)
    except InputError:
        return None


def test_designations_as_people_write_them():
    cases = json.loads(Path(__file__).with_name("as_written.json").read_text(encoding="utf-8"))
    rated = [(case, found) for case in cases if (found := found_or_none(case["text"]))]
    assert len(rated) >= 137
    for case, found in rated:
        bearing = found.bearing
        ours = {
            "bore_mm": bearing.d,
            "type": bearing.type,
            "closure": bearing.seal,
            "clearance": decode(case["text"]).clearance,
            "tapered_bore": bearing.tapered_bore,
            "contact_angle": bearing.contact_angle,
            "width_mm": bearing.B,
            "e_about": bearing.e,
        }
        assert {key: ours[key] for key in case["expect"]} == case["expect"], case["text"]
        assert ("clearance" in case["expect"]) == bool(found.clearance), case["text"]


# A misprint (T228 is 288 wide there), and a size that JTEKT makes wider than ISO 15 under the ISO number.
KNOWN_DIFFERENCES = {"32240T228/DB", "3200"}


@pytest.mark.parametrize("name", ["rolling_bearings", "other_makers", "small_and_inch_ball"])
def test_makers_tables(shared, name):
    """One row for each series and way of writing its suffixes."""
    with (shared / "reference" / f"{name}.csv").open(encoding="utf-8") as file:
        every = [row for row in csv.DictReader(file) if re.match(r"[^FMRLB]|B[^C]|RN", row["designation"])]
    rows = {re.sub(r"(?<=\d\d)\d\d(?!\d)", "", row["designation"]): row for row in every}.values()
    rated = [(row, found) for row in rows if (found := found_or_none(row["designation"]))]
    assert len(rated) > 150
    for row, found in rated:
        bearing, text = found.bearing, row["designation"]
        if text in KNOWN_DIFFERENCES or found.unknown:
            continue
        assert (bearing.d, bearing.D, bearing.B) == pytest.approx(
            [float(row[f"{x}_mm"]) for x in "dDB"], abs=0.06
        ), text
        assert bearing.type == row.get("type", "deep_groove_ball"), text
        if row.get("e") and bearing.type.startswith(("tapered", "angular")):
            assert bearing.e == pytest.approx(float(row["e"]), rel=0.12), text
