"""How load enters the friction: G_rr and G_sl of SKF 6000, Friction, table 2. N, mm and r/min."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from wizard.mechanics.arrays import Array, Rows, Values
from wizard.mechanics.rolling.factors import each, per_table
from wizard.mechanics.rolling.loads import load_factors
from wizard.mechanics.variant_table import VariantTable
from wizard.model.bearing_table import BearingTable

BY_SERIES = VariantTable("factors/friction_series.csv")
BY_TYPE = VariantTable("factors/friction_types.csv")


@dataclass(frozen=True, slots=True)
class _Family:
    """The bearings that share one formula. Each bearing of a pair has its own entry, the second ones last."""

    formula: str
    rows: Rows
    pairs: Rows  # positions within `rows` of the pairs
    entries: Rows
    radial_share: Array
    axial_share: Array
    dm: Array
    C0: Array
    Y: Array
    R: Array  # R1 to R4
    S: Array  # S1 to S5

    def summed(self, G: Array) -> Array:
        total = G[..., : len(self.rows)]
        if len(self.pairs):
            total[..., self.pairs] += G[..., len(self.rows) :]
        return total


Variables = tuple[Array, Array]


def _deep_groove(f: _Family, Fr: Array, Fa: Array) -> Variables:
    angle = np.minimum(24.6 * (Fa / f.C0) ** 0.24, 90)
    axial = Fa / np.maximum(np.sin(np.radians(angle)), 1e-30)
    G_rr = f.R[0] * f.dm**1.96 * (Fr + f.R[1] * axial) ** 0.54
    load = np.cbrt(Fr**5 + f.S[1] * f.dm * np.sqrt(f.dm) * axial * Fa * Fa * Fa)
    return G_rr, f.S[0] * f.dm ** np.where(Fa > 0, -0.145, -0.26) * load


def _cylindrical(f: _Family, Fr: Array, Fa: Array) -> Variables:
    return f.R[0] * f.dm**2.41 * Fr**0.31, f.S[0] * f.dm**0.9 * Fa + f.S[1] * f.dm * Fr


def _tapered(f: _Family, Fr: Array, Fa: Array) -> Variables:
    G_rr = f.R[0] * f.dm**2.38 * (Fr + f.R[1] * f.Y * Fa) ** 0.31
    return G_rr, f.S[0] * f.dm**0.82 * (Fr + f.S[1] * f.Y * Fa)


def _spherical(f: _Family, Fr: Array, Fa: Array) -> Variables:
    rolling_point = f.R[0] * f.dm**1.85 * (Fr + f.R[1] * Fa) ** 0.54
    rolling_line = f.R[2] * f.dm**2.3 * (Fr + f.R[3] * Fa) ** 0.31
    radial, axial = Fr * Fr * Fr, Fa * Fa * Fa
    sliding_point = f.S[0] * f.dm**0.25 * np.cbrt(radial * Fr + f.S[1] * axial * Fa)
    sliding_line = f.S[2] * f.dm**0.94 * np.cbrt(radial + f.S[3] * axial)
    return np.minimum(rolling_point, rolling_line), np.minimum(sliding_point, sliding_line)


def _toroidal(f: _Family, Fr: Array, Fa: Array) -> Variables:
    # The source changes expression at a load near where the two cross; the lower of them avoids a jump there.
    G_rr = np.minimum(f.R[0] * f.dm**1.97 * Fr**0.54, f.R[1] * f.dm**2.37 * Fr**0.31)
    return G_rr, np.minimum(f.S[0] * f.dm**-0.19 * Fr ** (5 / 3), f.S[1] * f.dm**1.05 * Fr)


def _thrust_ball(f: _Family, Fr: Array, Fa: Array) -> Variables:
    return f.R[0] * f.dm**1.83 * Fa**0.54, f.S[0] * f.dm**0.05 * Fa ** (4 / 3)


def _cylindrical_thrust(f: _Family, Fr: Array, Fa: Array) -> Variables:
    return f.R[0] * f.dm**2.38 * Fa**0.31, f.S[0] * f.dm**0.62 * Fa


def _spherical_thrust(f: _Family, Fr: Array, Fa: Array) -> Variables:
    rolling_point = f.R[0] * f.dm**1.96 * (Fr + f.R[1] * Fa) ** 0.54
    rolling_line = f.R[2] * f.dm**2.39 * (Fr + f.R[3] * Fa) ** 0.31
    sliding_point = f.S[0] * f.dm**-0.35 * (Fr ** (5 / 3) + f.S[1] * Fa ** (5 / 3))
    sliding_line = f.S[2] * f.dm**0.89 * (Fr + Fa)
    return np.minimum(rolling_point, rolling_line), np.minimum(sliding_point, sliding_line)


_FORMULAS: dict[str, Callable[[_Family, Array, Array], Variables]] = {
    "deep_groove": _deep_groove,
    "cylindrical": _cylindrical,
    "tapered": _tapered,
    "spherical": _spherical,
    "toroidal": _toroidal,
    "thrust_ball": _thrust_ball,
    "cylindrical_thrust": _cylindrical_thrust,
    "spherical_thrust": _spherical_thrust,
}
# Powers of dm in G_rr, in G_sl and in the balls' centrifugal force, for the formulas that depend on speed.
_CENTRIFUGAL_POWERS = {"angular": (1.97, 0.26, 4.0), "self_aligning": (2.0, -0.12, 3.5)}


class _Centrifugal:
    def __init__(self, f: _Family, Fr: Array, Fa: Array) -> None:
        rolling, sliding, centrifugal = _CENTRIFUGAL_POWERS[f.formula]
        self.family, self._Fr = f, Fr
        self._rolling, self._sliding = f.R[0] * f.dm**rolling, f.S[0] * f.dm**sliding
        self._size = f.dm**centrifugal
        self._rolling_load, self._sliding_load = Fr + f.R[1] * Fa, f.S[1] * Fa ** (4 / 3)

    def rolling(self, n: Array) -> Array:
        f = self.family
        Fg = f.R[2] * self._size * n[..., f.entries] ** 2
        return f.summed(self._rolling * (self._rolling_load + Fg) ** 0.54)

    def sliding(self, n: Array) -> Array:
        f = self.family
        Fg = f.S[2] * self._size * n[..., f.entries] ** 2
        return f.summed(self._sliding * ((self._Fr + Fg) ** (4 / 3) + self._sliding_load))


class LoadVariables:
    """G_rr and G_sl under given loads. For angular contact and tapered bearings Fa is the external load."""

    def __init__(self, b: BearingTable, Fr: Values, Fa: Values) -> None:
        Fr, Fa = each(b, Fr), each(b, Fa)
        # G_flange is the source's G_f: the part of G_sl that fades as a spherical roller thrust bearing's
        # flange builds a film.
        self._G_rr, self.G_sl_at_rest, self.G_flange = np.zeros((3, len(b)))
        self._centrifugal: list[_Centrifugal] = []
        for f in _families(b):
            radial, axial = Fr[f.entries] * f.radial_share, Fa[f.entries] * f.axial_share
            if f.formula in _CENTRIFUGAL_POWERS:
                self._centrifugal.append(part := _Centrifugal(f, radial, axial))
                self.G_sl_at_rest[f.rows] = part.sliding(np.zeros(len(b)))
                continue
            G_rr, G_sl = _FORMULAS[f.formula](f, radial, axial)
            self._G_rr[f.rows], self.G_sl_at_rest[f.rows] = f.summed(G_rr), f.summed(G_sl)
            if f.formula == "spherical_thrust":
                self.G_flange[f.rows] = f.S[3] * f.dm**0.76 * (radial + f.S[4] * axial)

    def at(self, n: Array) -> Variables:
        """The last axis of n runs over the bearings."""
        G_rr, G_sl = np.full(n.shape, self._G_rr), np.full(n.shape, self.G_sl_at_rest)
        for part in self._centrifugal:
            G_rr[..., part.family.rows], G_sl[..., part.family.rows] = part.rolling(n), part.sliding(n)
        return G_rr, G_sl


@per_table
def _families(b: BearingTable) -> list[_Family]:
    (shares,) = BY_TYPE.numbers(b, "axial_share")
    constants = BY_SERIES.numbers(b, "R1", "R2", "R3", "R4", "S1", "S2", "S3", "S4", "S5")
    factors = load_factors(b)
    # The formula wants one tapered bearing's Y = 0.4·cot α; two opposed ones give Y2 = 0.67·cot α.
    single_Y = factors.Y * 0.4 / np.where(factors.X > 0, factors.X, 1)
    families = []
    for formula, rows in BY_SERIES.groups(b, "formula"):
        paired = ~np.isnan(shares[rows])
        pairs = paired.nonzero()[0]
        entries = np.concatenate([rows, rows[pairs]])
        radial = np.concatenate([np.where(paired, 0.5, 1), np.full(len(pairs), 0.5)])
        axial = np.concatenate([np.where(paired, shares[rows], 1), 1 - shares[rows[pairs]]])
        k = constants.take(entries, axis=1)
        sizes = b.dm[entries], b.C0[entries], single_Y[entries]
        families.append(_Family(formula, rows, pairs, entries, radial, axial, *sizes, k[:4], k[4:]))
    return families
