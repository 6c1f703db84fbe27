"""Nothing in a [bearing] table is ignored in silence."""

import pytest

import wizard
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.lookup import find_bearing
from wizard.kinds.rolling.named.given_bearing import described_bearing, designation_of, with_given_figures
from wizard.kinds.rolling.named.given_remarks import remarks_on_given
from wizard.model.cases.rolling import Case, GivenBearing

INCH_SIZE = {
    "type": "tapered_roller",
    "bore": "1 1/8 in",
    "outside_diameter": "2.328 in",
    "width": "0.625 in",
}


def read(**table):
    given = GivenBearing(**table)
    if given.type:
        bearing, listed = described_bearing(Case(radial_load=1, speed=1), given)[0], None
    else:
        listed = find_bearing(designation_of(given), builtin_catalogue()).bearing
        bearing = with_given_figures(listed, given)
    return bearing, [remark.caveat for remark in remarks_on_given(given, bearing, listed) if remark.caveat]


def test_a_c90_gives_the_life_of_timkens_own_formula():
    table = INCH_SIZE | {"C90": "2130 lbf", "static_rating": "10000 lbf"}
    case = wizard.parse_case({"radial_load": "800 lbf", "speed": 500, "bearing": table})
    assert wizard.check(case).L10h == pytest.approx((2130 / 800) ** (10 / 3) * 90e6 / (60 * 500), rel=1e-6)


def test_a_c90_beside_a_designation_and_on_a_shaft():
    assert pytest.approx(61_716, abs=1) == read(designation="30208", c90="16 kN")[0].C
    ends = {"bearing_a": {"type": "tapered_roller", "c90": "16 kN", "radial_load": "2 kN"}}
    assert wizard.parse_case({"kind": "shaft", "speed": 100} | ends).bearing_a.is_named


def test_the_k_factor_gives_e_and_y():
    bearing, caveats = read(**INCH_SIZE, c90="2130 lbf", k_factor=1.42)
    assert (bearing.e, bearing.Y, caveats) == (pytest.approx(0.41, abs=0.005), 1.46, [])


@pytest.mark.parametrize(
    ("table", "caveat"),
    [
        (INCH_SIZE | {"dynamic_rating": "2130 lbf", "static_rating": "10000 lbf"}, "looks like a C90"),
        (INCH_SIZE | {"dynamic_rating": "2130 lbf"}, "looks like a C90"),
        (
            {"type": "tapered_roller", "dynamic_rating": "2130 lbf", "static_rating": "10000 lbf"},
            "like a C90",
        ),
        ({"designation": "30208", "dynamic_rating": "16 kN"}, "looks like a C90"),
        (INCH_SIZE | {"c90": "8200 lbf"}, "looks like a C1"),
        ({"designation": "6205", "dynamic_rating": "14000 lbf"}, "unusual for this size"),
        ({"designation": "6205-2Z", "seal": "contact_seal"}, 'seal = "contact_seal" is not used'),
        ({"designation": "NU 208", "seal": "shield"}, 'seal = "shield" is not used'),
        ({"designation": "NU 208", "design": "NJ"}, 'design = "NJ" is not used'),
        ({"designation": "6205", "series": "63"}, 'series = "63" is not used'),
        ({"designation": "6205", "bore": "1 in"}, "taken as 25.4 mm, although 6205 has 25 mm"),
        ({"designation": "6205", "y": 1.5}, "y = 1.5 is not used"),
        ({"designation": "6205", "contact_angle": 15}, "contact_angle = 15 is not used"),
        ({"designation": "6205", "k_factor": 1.5}, "k_factor = 1.5 is not used"),
        ({"designation": "NU 208", "f0": 14}, "f0 = 14 is not used"),
        ({"designation": "7208 B", "contact_angle": 40, "y": 0.9}, "y = 0.9 is not used"),
        (INCH_SIZE | {"designation": "6205"}, "although 6205 means deep_groove_ball"),
    ],
)
def test_what_is_doubtful_or_unused_has_a_caveat(table, caveat):
    [found] = read(**table)[1]
    assert caveat in found


@pytest.mark.parametrize(
    "table",
    [
        INCH_SIZE | {"dynamic_rating": "8200 lbf", "static_rating": "10000 lbf", "e": 0.41, "y": 1.46},
        {"designation": "6205-2RS", "seal": "contact_seal", "series": "62", "bore": "0.9843 in", "f0": 14},
        {"designation": "NU 2208", "design": "NU", "series": "22"},
        {"designation": "7208 B", "e": 1.14, "y": 0.57, "y0": 0.26},
    ],
)
def test_a_table_that_agrees_with_itself_has_none(table):
    assert read(**table)[1] == []


def test_a_seal_or_a_pairs_design_beside_a_designation_names_that_variant():
    sealed, pair = read(designation="6205/C3", seal="sealed"), read(designation="7208 B", design="DB")
    assert (sealed[0].seal, sealed[1]) == ("contact_seal", [])
    assert (pair[0].type, pair[0].design, pair[1]) == ("angular_contact_ball_pair", "back_to_back", [])


def test_a_factor_that_the_type_lacks_changes_nothing():
    bearing, caveats = read(designation="22210", y=4.2)
    assert bearing.Y2 == read(designation="22210")[0].Y2
    assert caveats == ["The bearing's y = 4.2 is not used."]


def test_kilonewtons_without_their_unit_are_refused_beside_a_designation():
    with pytest.raises(wizard.InputError, match="A bare number is in newtons"):
        read(designation="6205", dynamic_rating=14.8)
