"""What a found bearing carries beside its figures: the ordering designation, marks and caveats."""

import json
import random
import re

import pytest

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_csv, knowledge_toml
from wizard.catalogue.decoding import explain_designation
from wizard.catalogue.designations.basic import systems
from wizard.catalogue.designations.decode import decode, try_decode
from wizard.catalogue.designations.marks import marks_of
from wizard.catalogue.designations.ordering import ordering_designation, with_clearance
from wizard.catalogue.designations.suffixes import settings
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing
from wizard.cli.main import main


def find(text):
    return find_bearing(text, builtin_catalogue())


@pytest.mark.parametrize(
    ("text", "ordering"),
    [
        ("NU 319 ECM/C3VL0241", "NU 319 ECM/C3VL0241"),
        ("7mc-6316c3", "7MC-6316C3"),
        ("BEARING 6307 C3", "6307/C3"),
        ("BEARING 22218 EK C3 WITH SLEEVE (H318)", "22218 EK/C3"),
        ("22218K+H318", "22218K"),
        ("6204 2RS KOYO", "6204 2RS"),
        ("SKF6205-2RS/C3-SKF", "6205-2RS/C3"),
        ("Bearing, ball, 6205 ZZ (NSK) 2 pcs", "6205 ZZ"),
        ("Rodamiento 6205", "6205"),
        ("Rillenkugellager DIN 625 6205-2RS", "6205-2RS"),
        ("玉軸受6205ZZ", "6205ZZ"),
        ("Deep groove ball bearing 6205-2RSH/C3 25x52x15mm SKF Explorer", "6205-2RSH/C3"),
        ("P/N: 6205ZZNSK", "6205ZZ"),
        ("25*52*15 6205-2RS", "6205-2RS"),
        ("6205-2RS-25x52x15", "6205-2RS"),
        ("BEARING;6205;2RS;C3", "6205 2RS/C3"),
        ("22212K/H312", "22212K"),
        ("22220 K 100x180x46", "22220 K"),
        ("NU_206_ECP", "NU 206 ECP"),
        ("608ZZ ABEC-7", "608ZZ ABEC-7"),
        ("stainless 6205-2RS sealed", "6205-2RS STAINLESS"),
    ],
)
def test_the_order_keeps_every_mark_and_no_stock_word(text, ordering):
    found = find(text)
    assert (found.ordering, found.unknown) == (ordering, ())


def test_an_unknown_mark_is_named_and_kept():
    found = find("FAG 6205-2RS/XYZ")
    assert (found.ordering, found.unknown, found.clearance) == ("6205-2RS/XYZ", ("XYZ",), None)


@pytest.mark.parametrize(
    ("texts", "marks"),
    [
        (
            "6316/C3VL0241|6316/VL2071|6316-J20AA-C3|7MC-6316|6316 INSOCOAT",
            {"insulation": "insulating_coating"},
        ),
        ("6316/HC5C3|HC6316|HCB7012-E|5S-7008UC|3NC6316|7008 CD/HCP4A", {"insulation": "hybrid"}),
        ("S6001ZZ|W 6205|SS6205-2RS|F-6205|SUC205|S7205 B", {"corrosion_protection": "stainless"}),
        ("S71910 ACD/P4A|W688ZZ|6316/C3|6205-2RS-2|6316 not insulated|no bearing", {}),
        ("NU 319 ECM|7310BL1|22220CAME4", {"cage": "machined_brass"}),
        ("NU 208 ECP|NU208ET|NU205EG15|7208CTYN", {"cage": "polyamide"}),
        ("6205/C3LHT23", {"grease": "LHT23"}),
        ("6205/C3HT", {"grease": "HT"}),
        ("6205-2RS2", {"rubber": "FKM"}),
        ("6205/S1|TS3-6205", {"stabilisation": "S1"}),
        ("6309-Z/GJN", {"one_side": "yes", "grease": "GJN"}),
        ("22218 K + AHX 318|1208 K with adapter sleeve", {"sleeve": "yes"}),
    ],
)
def test_marks(texts, marks):
    for text in texts.split("|"):
        assert marks_of(text) == marks, text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("W 6205", "Stainless"),
        ("C 2208 V", "full complement"),
        ("6205/W64", "solid oil"),
        ("7008 CE/P4A", "small balls"),
        ("30208CR", "differ between makers"),
        ("7209CTYNDULP4", "back-to-back"),
        ("7208", "30°"),
        ("6252Z", "not as 6252"),
        ("6203-2RS-12", "for 12 mm, write /12"),
        ("6205-2RS-1", "for 25 mm"),
        ("S7205 AC", "stainless"),
        ("6203DDUCG16", "special radial clearance"),
        ("tapered roller bearing 7205", "angular contact"),
        ("6205-2RS 25x52x18", "another width"),
        ("22218 with sleeve H318", "tapered bore"),
    ],
)
def test_what_is_doubtful_is_a_caveat(text, words):
    assert words in " ".join(find(text).caveats)


@pytest.mark.parametrize(
    "text", ["6205-2RSH/C3", "HR30305DJ", "6203-2RS-5/8", "6082RS", "NU 319 ECM/C3VL0241"]
)
def test_a_sure_reading_has_no_caveat(text):
    assert find(text).caveats == []


def test_every_doubt_in_the_tables_has_its_sentence():
    rows = [
        settings(row)
        for name in ("suffixes", "prefixes")
        for row in knowledge_csv(f"designations/{name}.csv")
    ]
    rows += [row["sets"] for row in knowledge_toml("designations/wording.toml")["described"]]
    named = {sets[key] for sets in rows for key in ("special", "doubt") if key in sets}
    assert named - systems()["caveats"].keys() == {"angle"}  # which is rated with its own figures


@pytest.mark.parametrize(
    ("ordering", "clearance", "expected"),
    [
        ("6214", "C3", "6214/C3"),
        ("6214/C3", "CN", "6214"),
        ("6205ZZC3", "C4", "6205ZZC4"),
        ("6205DDUCM", "CN", "6205DDUCM"),
        ("6205/P63", "CN", "6205/P6"),
        ("6205/P6", "C4", "6205/P64"),
        ("6316/VL0241", "C3", "6316/C3VL0241"),
        ("6316/HC5", "C3", "6316/HC5C3"),
        ("NU 319 ECM/C3VL0241", "C4", "NU 319 ECM/C4VL0241"),
        ("22320 EJA/VA405", "C3", "22320 EJA/C3VA405"),
        ("22320 EJA/VA405", "CN", "22320 EJA/CNVA405"),
        ("6203-2RS-5/8", "C3", "6203-2RS-5/8/C3"),
        ("6205-2RS JEM", "C4", "6205-2RS/C4"),
        ("NU205EG15J30", "C4", "NU205EG15C4"),
        ("608ZZMC3", "C3", "608ZZC3"),
        ("STOCK-17", "C3", "STOCK-17/C3"),
    ],
)
def test_with_clearance(ordering, clearance, expected):
    assert with_clearance(ordering, clearance) == expected


@pytest.mark.parametrize("text", ["628/8", "636 0", "NU 208 0", "6305 7", "6205\udcff", "6205 \x1b[2J"])
def test_decode_json_is_always_text(capsys, text):
    with pytest.raises(SystemExit) as stop:
        main(["decode", text, "--json"])
    assert stop.value.code == 0
    assert json.loads(capsys.readouterr().out)["designation"].isprintable()


STARTS = "6205|628/8|636|688|NU 208|7208|30305|32310|22220|UC205|YAR 2|R4|MR1|F6|K 25x|HK|S7|3308|2 x 7208|W|"
MARKS = (
    "2RS ZZ C3 K DB DT T41.5 T00 W0 W6 5/8 1/0 0/8 15.875 0X0X0 SKF BEARING SEALED PAIR H318 MM P63 JEM "
    "VA405 TANDEM D B C E J20 ABEC /0 -0 000"
)
PIECES = [*'0123456789-/.,+()" ×%é㎜ß½٣²\udc80\x00\u202e', *MARKS.split(), " BACK\ud800TO BACK"]


def test_no_text_crashes_and_what_is_ordered_is_what_was_rated():
    rng, rated = random.Random(12), 0
    for _ in range(700):
        text = rng.choice(STARTS.split("|")) + "".join(rng.choices(PIECES, k=rng.randrange(5)))
        marks_of(text)
        try:
            explain_designation(text, builtin_catalogue()).model_dump_json()
            found = find(text)
        except InputError as error:
            assert str(error).isprintable()
            continue
        rated += 1
        bearing, again = found.bearing, find(found.ordering)
        assert 0 < bearing.d < bearing.D and bearing.B > 0 and bearing.C > 0, text
        assert (again.bearing.d, again.bearing.variant, again.clearance) == (
            bearing.d,
            bearing.variant,
            found.clearance,
        ), text
        assert try_decode(ordering_designation(bearing, "C4", "P6", "S1")), text
        respelt = with_clearance(found.ordering, "C4")
        assert found.unknown or decode(respelt).clearance == "C4", text
        assert re.sub(r"\W", "", found.ordering) == re.sub(r"\W", "", decode(text).text), text
    assert rated > 200
