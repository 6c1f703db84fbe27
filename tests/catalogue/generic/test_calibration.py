"""The catalogue against a maker's table."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest

from tools import compare_catalogue, fit_catalogue
from tools.reference_rows import match_reference
from wizard.catalogue.generic.builtin import builtin_catalogue, generic_catalogue
from wizard.catalogue.generic.listing import listing
from wizard.catalogue.generic.parameters import fitted_parameters
from wizard.model.bearing import TYPES


@pytest.fixture(scope="module")
def reference(shared):
    return shared / "reference" / "rolling_bearings.csv"


@pytest.fixture(scope="module")
def matches(reference):
    return match_reference(reference, listing())


def test_boundary_dimensions_agree(matches):
    assert matches.same_designation.sum() > 3000
    assert compare_catalogue.dimension_faults(generic_catalogue(), matches) == []


# The reference has no angular contact pairs.
@pytest.mark.parametrize("bearing_type", [name for name in TYPES if name != "angular_contact_ball_pair"])
@pytest.mark.parametrize(
    "catalogue", [cache(generic_catalogue), builtin_catalogue], ids=["generic", "as_listed"]
)
def test_ratings_and_speeds_are_in_their_bands(matches, catalogue, bearing_type):
    ours = catalogue()
    own = matches.where(ours.type[matches.rows] == bearing_type)
    ratios = compare_catalogue.ratios(ours, own)
    assert len(own.rows) >= 14
    for name, low, high in (("C", 0.75, 1.05), ("C0", 0.75, 1.05), ("limiting_speed", 0.6, 1.1)):
        ratio = ratios[name][~np.isnan(ratios[name])]
        assert np.mean((low <= ratio) & (ratio <= high)) >= 0.9, name
        assert name == "limiting_speed" or np.median(ratio) >= 0.85, name


def test_the_stored_parameters_are_the_fits(matches):
    refitted = fit_catalogue.fit(listing(), matches)
    for bearing_type, rows in fitted_parameters().items():
        for series, stored in rows.items():
            assert refitted[bearing_type][series] == pytest.approx(stored, rel=0.01, abs=0.003), series


def test_the_docs_show_todays_table(reference, capsys):
    assert compare_catalogue.main([str(reference)]) == 0
    docs = (Path(__file__).parents[3] / "docs" / "catalogue.md").read_text(encoding="utf-8")
    for block in capsys.readouterr().out.split("\n\n"):
        assert block in docs


@pytest.mark.parametrize("tool", [compare_catalogue, fit_catalogue])
@pytest.mark.parametrize(("text", "cause"), [(None, "Cannot read"), ("a,b\n1,2\n", "lacks the columns")])
def test_a_bad_reference_is_named(tmp_path, capsys, tool, text, cause):
    path = tmp_path / "table.csv"
    if text:
        path.write_text(text, encoding="utf-8")
    assert tool.main([str(path)]) == 2
    message = capsys.readouterr().err
    assert cause in message
    assert "table.csv" in message
