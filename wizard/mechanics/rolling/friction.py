"""The frictional moment by SKF General Catalogue 6000 (2007), Friction. Units: N, mm, r/min, mm²/s, N·mm."""

from dataclasses import dataclass
from math import inf, pi
from typing import Any

import numpy as np

from wizard.mechanics.arrays import Array, Flags, Names, Switch, Values, filled
from wizard.mechanics.rolling.factors import by_name, constants, per_table
from wizard.mechanics.rolling.friction_variables import BY_SERIES, BY_TYPE, LoadVariables
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing import single_type
from wizard.model.bearing_table import BearingTable

WATTS = pi / 30_000  # per N·mm and r/min
_SEALS = VariantTable("factors/friction_seals.csv")


@dataclass(frozen=True, slots=True)
class Friction:
    """total = rolling + sliding + seal + drag. A pair's figures are the sum of its two bearings'."""

    G_rr: Array
    G_sl: Array
    phi_ish: Array  # inlet shear heating
    phi_rs: Array  # starvation
    phi_bl: Array  # the share of boundary lubrication
    mu_sl: Array
    rolling: Array  # phi_ish·phi_rs·G_rr·(ν·n)^0.6
    sliding: Array  # mu_sl·G_sl
    seal: Array
    drag: Array
    total: Array
    starting: Array
    power_W: Array
    estimated: Flags  # where the constants are borrowed from another type, series or size
    starting_at_most: Array  # steep tapered and spherical roller thrust bearings can start much harder
    seal_diameter: Array  # of the counterface; always an estimate
    V_M: Array


def friction(
    b: BearingTable,
    Fr: Values,
    Fa: Values,
    n: Values,
    nu: Values,
    lubrication: Names,
    oil_level: Values = 0.0,
    ep_additives: Switch = False,
) -> Friction:
    """The frictional moment in N·mm, by its sources, with the starting torque and the power loss.

    SKF 6000, Friction, for mineral oil, normal clearance, a steady load above the minimum and run-in grease.
    nu is the (base) oil's when running; oil_level is in mm above the outer raceway's lowest point.
    """
    return FrictionModel(b, Fr, Fa, lubrication, oil_level, ep_additives).at_speed(n).friction(nu)


def extra_moments(
    b: BearingTable, Fa: Values, lubrication: Names, oil_level: Values
) -> tuple[Array, Array, Array]:
    """The losses that the thermal speed adds to those of ISO 15312's reference conditions, in N·mm.

    They are the moments of the seals and of a cylindrical bearing's flanges on a full film, and the drag per
    n² of oil above the middle of the lowest element.
    """
    g = _geometry(b)
    flange = np.where(
        BY_SERIES.words(b, "formula") == "cylindrical", BY_SERIES.numbers(b, "S1")[0] * b.dm**0.9, 0
    )
    drag = _oil_supply(g, lubrication, oil_level)[2] - _oil_supply(g, "oil_bath", g.element / 2)[2]
    return g.seal, g.mu_ehl * flange * Fa, np.maximum(drag, 0)


class FrictionModel:
    """Bearings under a load, for many speeds and viscosities: `model.at_speed(n).friction(nu)`.

    A speed or viscosity may have leading axes, such as one per trial temperature; bearings come last.
    """

    def __init__(
        self,
        b: BearingTable,
        Fr: Values,
        Fa: Values,
        lubrication: Names,
        oil_level: Values = 0.0,
        ep_additives: Switch = False,
    ) -> None:
        table = constants("friction")
        self.geometry = g = _geometry(b)
        self.variables = LoadVariables(b, Fr, Fa)
        self.mu_bl = np.where(
            ep_additives, table["boundary_coefficient_with_ep"], table["boundary_coefficient"]
        )
        self.starvation, self.V_M, self.drag = _oil_supply(g, lubrication, oil_level)

    def at_speed(self, n: Values) -> "RunningFriction":
        return RunningFriction(self, n + np.zeros(len(self.drag)))


class RunningFriction:
    """Bearings under a load at a speed, for many viscosities."""

    def __init__(self, model: FrictionModel, n: Array) -> None:
        self._model, self._n = model, n
        self._G_rr, self._G_sl = model.variables.at(n)
        self._shear = 1.84e-9 * (n * model.geometry.dm) ** 1.28
        self._starvation = model.starvation * n
        self._drag = model.drag * n * n

    def friction(self, nu: Values) -> Friction:
        model, g = self._model, self._model.geometry
        phi_ish, phi_rs, rolling = self._rolling(nu)
        phi_bl, mu_sl, G_sl = self._sliding(nu)
        sliding = mu_sl * G_sl
        total = rolling + sliding + g.seal + self._drag
        at_rest = model.variables.G_sl_at_rest + model.variables.G_flange
        breakaway = constants("friction")["boundary_coefficient"] * at_rest
        return Friction(
            G_rr=self._G_rr,
            G_sl=G_sl,
            phi_ish=phi_ish,
            phi_rs=phi_rs,
            phi_bl=phi_bl,
            mu_sl=mu_sl,
            rolling=rolling,
            sliding=sliding,
            seal=g.seal.copy(),
            drag=self._drag,
            total=total,
            starting=breakaway + g.seal,
            power_W=WATTS * total * self._n,
            estimated=g.borrowed.copy(),
            starting_at_most=g.start * breakaway + g.seal,
            seal_diameter=g.seal_diameter.copy(),
            V_M=model.V_M,
        )

    def power_W(self, nu: Values, rolling_nu: Values) -> Array:
        """The power loss alone, with the rolling term at a viscosity of its own."""
        _, mu_sl, G_sl = self._sliding(nu)
        total = self._rolling(rolling_nu)[2] + mu_sl * G_sl + self._model.geometry.seal + self._drag
        return WATTS * total * self._n

    def peak_viscosity(self) -> Array:
        """Where rolling friction peaks. In thicker oil the model has it fall, because the contacts starve."""
        shear, starvation = np.maximum(self._shear, 1e-30), np.maximum(self._starvation, 1e-30)
        # Newton's method on the slope of log(moment) against log(ν), from the lower effect's own peak.
        nu = np.minimum(0.6 / starvation, (15 / shear) ** (1 / 0.64))
        for _ in range(3):
            phi_ish = 1 / (1 + shear * nu**0.64)
            slope = 0.6 - starvation * nu - 0.64 * (1 - phi_ish)
            nu = nu * np.exp(slope / (starvation * nu + 0.64**2 * phi_ish * (1 - phi_ish)))
        return nu

    def _rolling(self, nu: Values) -> tuple[Array, Array, Array]:
        phi_ish = 1 / (1 + self._shear * nu**0.64)
        phi_rs = _decay(self._starvation * nu)
        return phi_ish, phi_rs, phi_ish * phi_rs * self._G_rr * (nu * self._n) ** 0.6

    def _sliding(self, nu: Values) -> tuple[Array, Array, Array]:
        model, g = self._model, self._model.geometry
        film = (nu * self._n) ** 1.4 * g.dm
        phi_bl = _decay(2.6e-8 * film)
        G_sl = self._G_sl + model.variables.G_flange * _decay(1e-6 * film)
        return phi_bl, g.mu_ehl + phi_bl * (model.mu_bl - g.mu_ehl), G_sl


def _decay(exponent: Array) -> Array:
    """exp(−exponent), kept clear of underflow, which is slow."""
    return np.exp(-np.minimum(exponent, 100))


@dataclass(frozen=True, slots=True)
class _Geometry:
    dm: Array
    ball: Flags
    element: Array
    mu_ehl: Array
    starvation: Array  # the exponent of phi_rs, per Krs·ν·n
    drag: Array  # per V_M·n²
    seal: Array
    seal_diameter: Array
    start: Array
    borrowed: Flags


@per_table
def _geometry(b: BearingTable) -> _Geometry:
    table = constants("friction")
    Kz, KL, ball_rows, mu_ehl = BY_TYPE.numbers(b, "Kz", "KL", "ball_rows", "mu_ehl")
    start, other_series = BY_SERIES.numbers(b, "start", "borrowed")
    girth, section, ball = b.d + b.D, b.D - b.d, np.isnan(KL)
    seal, seal_diameter, other_seal = _seals(b)
    other_angle = b.of_type(_single_row_angular) & (b.contact_angle < table["least_contact_angle"])
    width = np.where(ball, ball_rows * b.dm, 10 * KL * b.B)
    return _Geometry(
        dm=b.dm,
        ball=ball,
        element=filled(b.element_diameter, table["element_share"] * section),
        mu_ehl=mu_ehl,
        starvation=girth * np.sqrt(Kz / (2 * section)),
        drag=1e-12 * Kz * girth / section * width * (b.dm * b.dm) ** 2,
        seal=seal,
        seal_diameter=seal_diameter,
        start=start,
        borrowed=(other_series > 0) | b.lookup(BY_SERIES.borrows) | other_seal | other_angle,
    )


def _oil_supply(g: _Geometry, lubrication: Names, oil_level: Values) -> tuple[Array, Array, Array]:
    """The exponent of phi_rs per ν·n, V_M, and the drag per n²."""
    table = constants("friction")
    methods = {name: (m["Krs"], m["bath"], m["jet"]) for name, m in table["lubrication"].items()}
    Krs, bath, jet = by_name(methods, lubrication, "lubrication method")
    depth = np.where(bath > 0, oil_level, 0.0)
    if not (depth.any() or jet.any()):
        return Krs * g.starvation, np.zeros(len(g.dm)), np.zeros(len(g.dm))
    level, chart = np.where(jet > 0, g.element / 2, depth) / g.dm, table["drag"]
    ball, roller = (np.interp(level, chart["level"], chart[curve]) for curve in ("ball", "roller"))
    V_M = 1e-4 * np.where(g.ball, ball, roller)
    # Only a bath below the middle of the lowest element starves. We fade that out by its top.
    low_bath = np.clip(2 - 2 * depth / g.element, 0, 1)
    return Krs * g.starvation * low_bath, V_M, V_M * g.drag * np.maximum(jet, 1)


def _single_row_angular(bearing_type: str) -> bool:
    return single_type(bearing_type) == "angular_contact_ball"


def shaft_seal_moment(b: BearingTable) -> Array:
    """The moment of rubbing seals in the housing: our estimate, as a sealed ball bearing of the same size."""
    return _seal_moment(constants("friction")["seals"]["deep_groove"], b.d, b.D)[0]


def _seal_moment(k: dict[str, Any], d: Array, D: Array) -> tuple[Array, Array]:
    """The moment of two seals, and their counterface diameter."""
    band, ds = np.searchsorted(k["steps"], D), d + k["counterface"] * (D - d)
    return np.take(k["KS1"], band) * ds ** k["beta"] + np.take(k["KS2"], band), ds


def _seals(b: BearingTable) -> tuple[Array, Array, Flags]:
    moment, diameter = np.zeros((2, len(b)))
    borrowed = _SEALS.numbers(b, "borrowed")[0] > 0
    for entry, rows in _SEALS.groups(b, "entry"):
        if not entry:
            continue
        k, D = constants("friction")["seals"][entry], b.D[rows]
        moment[rows], diameter[rows] = _seal_moment(k, b.d[rows], D)
        borrowed[rows] |= (k.get("smallest_D", 0) > D) | (k.get("largest_D", inf) < D)
    return moment, diameter, borrowed
