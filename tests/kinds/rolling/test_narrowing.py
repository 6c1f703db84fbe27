"""A [bearing] table that describes no one part narrows a selection, in every front end."""

import pytest

import wizard
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.kinds.registry import answer
from wizard.kinds.rolling.why.explain import explain

JOB = {"radial_load": "10 kN", "speed": 1000, "required_revolutions": "100 million"}
BALL = {"type": "deep_groove_ball"}


def case(table, **more):
    return wizard.parse_case(JOB | more | {"bearing": table})


@pytest.mark.parametrize("series", ["60", "6000", "60xx", "6000 series"])
def test_a_series_gives_its_smallest_bearing_that_lasts(series):
    # Roloff/Matek's exercise: C = 10 kN × 100^(1/3) = 46.4 kN, which a maker's 6016 has.
    catalogue = builtin_catalogue()
    smallest = catalogue.d[(catalogue.series == "60") & (catalogue.C >= 46_416)].min()
    listed = wizard.select(case(BALL | {"series": series}), top=3).candidates
    assert [c.series for c in listed] == ["60"] * 3
    assert listed[0].d_mm == smallest and 80 <= smallest <= 90


@pytest.mark.parametrize(
    ("table", "field", "value"),
    [
        ({"type": "spherical_roller"}, "type", "spherical_roller"),
        ({"type": "cylindrical_roller", "design": "NJ"}, "design", "NJ"),
        ({"type": "cylindrical_roller", "series": "nup22"}, "series", "NUP 22"),
        ({"type": "cylindrical_roller", "series": "3", "design": "N"}, "series", "N 3"),
        (BALL | {"series": "69"}, "series", "619"),
        (BALL | {"seal": "contact_seal"}, "seal", "contact_seal"),
        (BALL | {"bore": 70}, "d_mm", 70),
        (BALL | {"width": 31}, "B_mm", 31),
        (BALL | {"outside_diameter": 140}, "D_mm", 140),
    ],
)
def test_each_key_of_the_table_narrows(table, field, value):
    assert {getattr(c, field) for c in wizard.select(case(table), top=2).candidates} == {value}


def test_a_contact_angle_narrows():
    first = wizard.select(case({"type": "angular_contact_ball", "contact_angle": 25}), top=1).candidates[0]
    catalogue = builtin_catalogue()
    assert catalogue.contact_angle[catalogue.designation == first.designation].tolist() == [25]


def test_the_tables_bore_is_the_shafts():
    assert "case.no_bore" not in {
        note.rule for note in wizard.select(case(BALL | {"bore": 70}), top=1).warnings
    }


def test_the_wizard_and_the_report_select_too():
    narrowed = case(BALL | {"series": "60"})
    assert answer(narrowed, top=1) == wizard.select(narrowed, top=1)


@pytest.mark.parametrize(
    "table",
    [
        {"designation": "6016"},
        {"type": "tapered_roller", "c90": "20 kN"},
        BALL | {"dynamic_rating": "49 kN"},
        BALL | {"bore": 80, "outside_diameter": 125},
    ],
)
def test_a_table_that_describes_a_part_is_still_checked(table):
    assert answer(case(table)) == wizard.check(case(table))


def test_a_selection_beside_a_named_part_points_to_check():
    result = wizard.select(case({"designation": "6016"}), top=1)
    assert any("`check`" in note.text and note.caveat for note in result.warnings)


def test_a_series_that_is_too_light_is_the_suggested_change():
    result = wizard.select(case(BALL | {"series": "60"}, bore=50))
    assert not result.candidates
    assert {"bearing": BALL} in [suggestion.changes for suggestion in result.suggestions]


@pytest.mark.parametrize(
    ("table", "more", "message"),
    [
        (BALL | {"series": "222"}, {}, "bearing.series: .* '222'. Its series of that type are: 160, 60, 618"),
        (BALL, {"types": ["needle_roller"]}, "bearing.type"),
        (BALL | {"seal": "shield"}, {"seal": "open"}, "bearing.seal"),
        (BALL | {"bore": 50}, {"bore": 60}, "bearing.bore"),
    ],
)
def test_a_table_that_nothing_could_match_is_refused(table, more, message):
    with pytest.raises(wizard.InputError, match=message):
        wizard.select(case(table, **more))


def test_a_conclusion_is_explained_for_the_narrowed_first_choice():
    narrowed = case(BALL | {"series": "60"})
    assert wizard.select(narrowed, top=1).candidates[0].designation in explain(narrowed, "shaft_fit").headline
