"""Every type of knowledge/types.toml has its rows. After adding a type, these tests list what is left."""

from itertools import product

import pytest

import wizard
from wizard.basics.errors import InputError
from wizard.basics.resources import data_folder, knowledge_csv
from wizard.catalogue.designations.ordering import has_radial_clearance
from wizard.catalogue.generic.series import construction
from wizard.kinds.rolling.chart import chart_key
from wizard.mechanics.rolling import friction, limits, loads, speed_corrections
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing import (
    DESIGNS,
    SEALS,
    SINGLES,
    TRAITS,
    TYPES,
    Bearing,
    Variant,
    goes_by,
    is_ball,
    is_thrust,
    listed_as,
    single_type,
)
from wizard.model.bearing_table import BearingTable

KNOWLEDGE = data_folder("knowledge")
FACTORS = sorted(f"factors/{path.name}" for path in (KNOWLEDGE / "factors").glob("*.csv"))


def in_generic_model(file, *, for_any_series):
    listed = {row["type"] for row in knowledge_csv(file) if not (for_any_series and row["series"])}
    return lambda variant: listed_as(single_type(variant.type), listed, file)


def in_speed_corrections(variant):
    b = one(variant.type)
    return speed_corrections.speed_correction(b, 1e3, 1e3, 0), speed_corrections.dmn_limit(b, "grease")


# Each table, and a look-up that raises InputError for a variant that has no row in it.
TABLES = {
    "type_chart.csv": chart_key,
    **{file: VariantTable(file).row for file in (*FACTORS, "seats/types.csv")},
    "factors/speed_corrections.toml": in_speed_corrections,
    "catalogue/types.csv": lambda variant: construction(single_type(variant.type), variant.design),
    "catalogue/series.csv": in_generic_model("catalogue/series.csv", for_any_series=False),
    "catalogue/parameters.csv": in_generic_model("catalogue/parameters.csv", for_any_series=True),
    "catalogue/reference_speed.csv": in_generic_model("catalogue/reference_speed.csv", for_any_series=True),
}


def one(bearing_type):
    sizes = {"d": 50, "D": 90, "B": 20, "C": 5e4, "C0": 4e4}
    return BearingTable.of(
        [Bearing(designation="", basic_designation="", type=bearing_type, series="", **sizes)]
    )


def tables_lacking(bearing_type):
    """A bearing of no known series needs a row too, since any can be imported."""
    lacking = {}
    for (file, look_up), design, seal in product(TABLES.items(), DESIGNS.get(bearing_type, [""]), SEALS):
        try:
            look_up(Variant(bearing_type, "", design, seal))
        except InputError:
            lacking.setdefault(file, {})[design] = None
    return {file: " ".join(designs) for file, designs in lacking.items()}


@pytest.fixture
def add_type(monkeypatch):
    def add(name, like=""):
        monkeypatch.setitem(TRAITS, name, TRAITS["cylindrical_roller"]._replace(designs=(), like=like))
        return name

    return add


@pytest.mark.parametrize("bearing_type", TYPES)
def test_each_type_and_design_has_a_row_in_every_table(bearing_type):
    if lacking := tables_lacking(bearing_type):
        files = "".join(f"\n  knowledge/{file} {designs}" for file, designs in lacking.items())
        pytest.fail(
            f"{bearing_type} has no row in:{files}\n"
            'Add one to each. With like = "another_type" in knowledge/types.toml, it takes the rows of that '
            "type in all but type_chart.csv and catalogue/types.csv.",
            pytrace=False,
        )


@pytest.mark.parametrize(("bearing_type", "design"), [(t, d) for t in TYPES for d in DESIGNS.get(t, [None])])
def test_each_type_and_design_is_rated_and_gets_its_fits(bearing_type, design):
    if tables_lacking(bearing_type):
        pytest.skip("its rows come first")
    bearing = {"type": bearing_type, "design": design, "bore": 50, "outside_diameter": 90}
    load = "axial_load" if is_thrust(bearing_type) else "radial_load"
    result = wizard.check(wizard.parse_case({load: 2000, "speed": 500, "bearing": bearing}))
    figures = (result.P_N, result.P0_N, result.L10h, result.a_iso, result.friction_Nmm, result.temperature_C)
    assert all(figure and figure > 0 for figure in figures), "A cell that its formulas read is blank."
    assert result.shaft_fit and result.housing_fit, (
        f"{bearing_type} gets no fit: give it a fit_family in rules/fits/conditions.toml. "
        "Then search rules/ for the nearest type's name, and add it to the rules that hold for it too."
    )


def test_no_table_passes_over_a_type_that_it_does_not_know(add_type):
    # The seals' last row serves every type, and marks the result as an estimate.
    assert tables_lacking(add_type("unlisted")).keys() == TABLES.keys() - {"factors/friction_seals.csv"}
    with pytest.raises(InputError, match=r"knowledge/factors/load_limits.csv has no row for .* 'unlisted'"):
        limits.permissible_axial_load(one("unlisted"), 1e3, 1000, oil=False)


def test_a_type_takes_the_rows_of_the_one_it_is_like_and_says_so(add_type):
    name = add_type("borrower", like="toroidal_roller")
    assert tables_lacking(name).keys() == {"type_chart.csv", "catalogue/types.csv"}
    assert limits.permissible_misalignment(one(name), 0) == 0.5  # SKF's 30′ for a toroidal bearing
    assert limits.misalignment_basis(one("toroidal_roller")) == "SKF guide value"
    assert limits.misalignment_basis(one(name)).item().startswith("our judgement")
    assert loads.equivalent_load(one(name), 1e3, 0).P == 1e3
    borrower = add_type("thrust_borrower", like="thrust_ball")
    for bearing_type, estimated in (("thrust_ball", False), (borrower, True)):
        assert friction.friction(one(bearing_type), 0, 1e3, 1000, 20, "grease").estimated == estimated


def test_the_tables_name_only_types_families_and_methods_that_exist():
    for path in KNOWLEDGE.rglob("*.csv"):
        rows = knowledge_csv(path.relative_to(KNOWLEDGE).as_posix())
        assert {name for row in rows for name in row.get("type", "").split("|")} <= {"", *TYPES}, path
    words = {word for row in knowledge_csv("designations/suffixes.csv") for word in row["types"].split()}
    families = {traits.family for traits in TRAITS.values()}
    assert {word for word in words if not word.isdigit()} <= {"miniature", *TYPES, *families}
    # A misspelt one would add nothing to the minimum load, or leave the clearance unknown.
    methods = {row["method"] for row in knowledge_csv("factors/minimum_load.csv")}
    assert methods <= {"rating", "viscous", "centrifugal", "cylindrical", "oil_speed"}
    clearances = {row["table"] for row in knowledge_csv("seats/clearance.csv")}
    assert {row["clearance"] for row in knowledge_csv("seats/types.csv")} <= {"", *clearances}


@pytest.mark.parametrize("bearing_type", TYPES)
def test_a_types_traits_agree_with_its_rows(bearing_type):
    traits, form = TRAITS[bearing_type], construction(single_type(bearing_type), "").form
    assert traits.element in ("ball", "roller")
    assert traits.sketch, "Give it a sketch in types.toml."
    assert {traits.like, traits.pair_of} <= {"", *TYPES}
    assert (is_ball(bearing_type), is_thrust(bearing_type)) == ("ball" in form, "thrust" in form)
    if traits.thrust or bearing_type in SINGLES:
        assert not has_radial_clearance(bearing_type, ""), "Add it to no_radial_clearance in systems.toml."


def test_a_list_may_call_a_type_by_its_familys_plain_name():
    assert goes_by("cylindrical_roller_full_complement", "cylindrical_roller")
    assert not goes_by("cylindrical_roller", "cylindrical_roller_full_complement")
    assert not goes_by("needle_roller", "cylindrical_roller")
