import numpy as np
import pytest
from pytest import approx

from wizard.basics.errors import InputError
from wizard.mechanics.rolling.friction import FrictionModel, friction


@pytest.mark.parametrize("series", ["222", "222 E"])
def test_skf_friction_example(one, series):
    result = friction(one("spherical_roller", series, 40, 80, 23), 2990, 100, 3500, 68, "oil_bath", 2.5)
    terms = np.concatenate([result.G_rr, result.G_sl, result.phi_ish, result.phi_rs, result.total])
    assert terms == approx([0.26, 434, 0.85, 0.80, 334], rel=0.015)
    assert result.drag * 0.3e-4 / result.V_M == approx(14.5, rel=0.015)
    assert result.power_W == approx(1.05e-4 * 334 * 3500, rel=0.015)
    assert result.starting == approx(0.15 * 434, rel=0.015)
    assert not result.estimated


@pytest.mark.parametrize("type", ["angular_contact_ball", "tapered_roller"])
@pytest.mark.parametrize(("design", "shares"), [("back_to_back", [1, 0]), ("tandem", [0.5, 0.5])])
def test_a_pair_is_the_sum_of_its_bearings(one, type, design, shares):
    pair = friction(one(f"{type}_pair", design=design, B=40, e=0.4), 4000, 1000, 3000, 20, "oil_bath", 4)
    singles = friction(one(type, e=0.4).take([0, 0]), 2000, 1000 * np.array(shares), 3000, 20, "oil_bath", 4)
    assert (pair.total[0], pair.starting[0]) == approx((singles.total.sum(), singles.starting.sum()))


def test_drag_needs_a_bath_or_a_jet(one):
    b = one(element_diameter=12).take([0] * 4)
    methods = np.array(["oil_bath", "grease", "oil_bath", "oil_jet"])
    drag = friction(b, 1000, 0, 3000, 20, methods, np.array([0, 6, 6, 0])).drag
    assert drag[2] > 0
    assert drag == approx([0, 0, drag[2], 2 * drag[2]])


def test_borrowed_constants_are_flagged(one):
    kinds = [("needle_roller", "NA 49"), ("insert_ball", "UC 2"), ("deep_groove_ball", "")]
    assert all(friction(one(*kind), 1000, 0, 1000, 20, "grease").estimated for kind in kinds)


def test_one_model_serves_many_speeds(every_variant):
    speeds = np.array([[100.0], [3000.0]])
    totals = FrictionModel(every_variant, 2000, 500, "grease").at_speed(speeds).friction(20).total
    assert totals[1] == approx(friction(every_variant, 2000, 500, 3000, 20, "grease").total)


def test_an_unknown_lubrication_is_refused(one):
    with pytest.raises(InputError, match="oil_bath"):
        friction(one(), 1000, 0, 1000, 20, "oil")
