"""What must hold for every kind of bearing, whatever the load and speed."""

from dataclasses import astuple, is_dataclass

import numpy as np
from hypothesis import example, given
from hypothesis import strategies as st
from pytest import approx

from wizard.mechanics.rolling import grease, life, limits, thermal
from wizard.mechanics.rolling.friction import friction
from wizard.mechanics.rolling.loads import equivalent_load, static_load
from wizard.mechanics.rolling.speed_corrections import dmn_limit, speed_correction
from wizard.mechanics.rolling.viscosity import reference_viscosity, viscosity_at, viscosity_at_40

amounts = st.one_of(st.just(0.0), st.floats(0, 1e12), st.floats(0, 1e4))
temperatures = st.floats(-273, 1000)
methods = st.sampled_from(
    ["grease", "oil_bath", "oil_ring", "oil_circulation", "oil_jet", "oil_air", "oil_mist"]
)


def results(b, Fr, Fa, n, nu, T, method):
    """Those that must be finite, then those that may be infinite."""
    P, P0 = equivalent_load(b, Fr, Fa).P, static_load(b, Fr, Fa).P0
    finite = [
        P,
        P0,
        life.life_modification(b, P, nu / reference_viscosity(n, b.dm), 0.5, True),
        friction(b, Fr, Fa, n, nu, method, 5),
        limits.minimum_load(b, Fr, n, nu, method != "grease"),
        limits.permissible_misalignment(b, P0),
        thermal.heat_balance(b, Fr, Fa, n, nu, method, T).temperature - T,
        thermal.thermal_speed(b, Fr, Fa, nu, method, T, oil_level=20),
        grease.relubrication_interval(b, P, Fr, Fa, n, T),
        grease.grease_life(b, P, n, T),
        grease.free_space_cm3(b),
        speed_correction(b, P, Fr, Fa),
        viscosity_at(nu, T),
        viscosity_at_40(nu, T),
    ]
    unbounded = [
        life.hours(life.basic_life(b.C, P, life.life_exponent(b)), n),
        limits.permissible_axial_load(b, Fr, n, True),
        limits.permissible_radial_load(b, Fa),
        dmn_limit(b, method),
    ]
    return [np.array(astuple(r) if is_dataclass(r) else r, dtype=float) for r in finite], unbounded


@given(amounts, amounts, amounts, amounts, temperatures, methods)
@example(0, 0, 0, 0, 20, "grease")
@example(0, 1000, 1500, 20, 70, "oil_bath")
@example(5e-324, 1e12, 5e-324, 1e12, 70, "oil_jet")
@example(1e12, 5e-324, 1e12, 5e-324, -273, "oil_bath")
def test_no_result_is_nan_or_negative(every_variant, Fr, Fa, n, nu, T, method):
    finite, unbounded = results(every_variant, Fr, Fa, n, nu, T, method)
    assert all(np.isfinite(values).all() for values in finite)
    assert all((values >= -1e-9).all() for values in finite + unbounded)


def test_an_empty_table_gives_empty_results(every_variant):
    finite, unbounded = results(every_variant.take([]), 1000, 100, 1500, 20, 70, "grease")
    assert all(values.size == 0 for values in finite[:-2] + unbounded)


@given(amounts, amounts)
def test_loads_match_their_factors_and_are_never_under_fr(every_variant, Fr, Fa):
    dynamic, static = equivalent_load(every_variant, Fr, Fa), static_load(every_variant, Fr, Fa)
    assert np.allclose(dynamic.P, dynamic.X * Fr + dynamic.Y * Fa)
    assert np.allclose(static.P0, static.X0 * Fr + static.Y0 * Fa)
    radial = ["thrust" not in type for type in every_variant.type]
    assert min(dynamic.P[radial].min(), static.P0[radial].min()) >= Fr


@given(st.floats(0, 1e5), st.floats(1, 1e5), st.floats(1.05, 3))
def test_more_axial_load_never_lowers_load_or_friction(every_variant, Fr, Fa, gain):
    def figures(axial):
        moment = friction(every_variant, Fr, axial, 1000, 20, "grease").total
        return np.array([equivalent_load(every_variant, Fr, axial).P, moment])

    assert (figures(gain * Fa) >= figures(Fa)).all()


@given(st.floats(0.01, 5), st.floats(0, 0.9), st.floats(1, 1e6))
def test_a_better_film_or_cleaner_oil_never_shortens_life(every_variant, kappa, eC, P):
    usual = life.life_modification(every_variant, P, kappa, eC, True).a_iso
    for better in ((1.2 * kappa, eC), (kappa, eC + 0.1)):
        assert (life.life_modification(every_variant, P, *better, True).a_iso >= usual).all()


def test_a_row_of_a_mixed_table_equals_the_bearing_alone(every_variant):
    together, _ = results(every_variant, 3000, 1000, 1500, 20, 70, "oil_bath")
    for row in range(0, len(every_variant), 7):
        alone, _ = results(every_variant.take([row]), 3000, 1000, 1500, 20, 70, "oil_bath")
        for whole, part in zip(together[:-2], alone[:-2], strict=True):
            assert whole[..., row] == approx(part[..., 0])
