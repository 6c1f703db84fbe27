"""What an interference does to a ring: NTN Ball and Roller Bearings, 17.4 and 17.5. Units: mm, µm, MPa, N."""

from typing import NamedTuple

import numpy as np

from wizard.mechanics.arrays import Array, Values
from wizard.mechanics.seats.tables import BY_TYPE, constants
from wizard.model.bearing_table import BearingTable


class Response(NamedTuple):
    """A ring's answer to each µm of effective interference."""

    raceway: Array  # mean diameter, mm
    pressure: Array  # MPa
    hoop_stress: Array  # MPa, at the ring's inside
    clearance_loss: Array  # µm


def raceway_diameters(b: BearingTable) -> tuple[Array, Array]:
    """Mean diameters of the inner and the outer raceway (table 17.4.2); NaN for a thrust bearing."""
    inner_factor, inner_share, outer_factor, outer_share = BY_TYPE.numbers(
        b, "inner_factor", "inner_share", "outer_factor", "outer_share"
    )
    inner = inner_factor * (b.d + inner_share * (b.D - b.d))
    outer = outer_factor * (b.D - outer_share * (b.D - b.d))
    # In a very thin section the approximations would cross the pitch circle.
    return np.minimum(inner, b.dm), np.maximum(outer, b.dm)


def effective(interference: Array) -> Array:
    """What is left of an interference once the surfaces' roughness is flattened."""
    return np.maximum(interference - constants("pressure")["smoothing_um"], 0)


def inner_ring(d: Array, Di: Array, ci: float) -> Response:
    """What each µm of interference does to an inner ring on a steel shaft whose bore is ci·d.

    p = E/2 · Δ/d · (1 − (d/Di)²)(1 − ci²) / (1 − (ci·d/Di)²), by table 17.4.1.
    """
    k = d / Di
    yielding = (1 - ci**2) / (1 - (ci * k) ** 2)
    pressure = constants("steel")["modulus"] / 2 * 1e-3 / d * (1 - k**2) * yielding
    return Response(Di, pressure, pressure * (1 + k**2) / (1 - k**2), k * yielding)


def outer_ring(D: Array, Do: Array, bore_ratio: float, modulus: float, poisson: float) -> Response:
    """What each µm does to an outer ring in a housing of outside diameter D/bore_ratio, as two cylinders."""
    steel, h = constants("steel"), Do / D
    housing = ((1 + bore_ratio**2) / (1 - bore_ratio**2) + poisson) / modulus
    ring = ((1 + h**2) / (1 - h**2) - steel["poisson"]) / steel["modulus"]
    pressure = 1e-3 / D / (housing + ring)
    hoop_stress = 2 * pressure / (1 - h**2)
    return Response(Do, pressure, hoop_stress, 1e3 * hoop_stress / steel["modulus"] * Do)


def sliding_force(friction: float, pressure: Values, diameter: Values, width: Values) -> Values:
    """The force to press a ring on or pull it off: K = µ·p·π·d·B."""
    return friction * pressure * np.pi * diameter * width


def heating_temperature(interference: Values, diameter: Values, expansion: float) -> Values:
    """The °C at which the outer part has grown by the interference (SKF 6000) and our assembly gap."""
    heating = constants("heating")
    return heating["workshop"] + (interference * 1e-3 / diameter + heating["assembly_gap"]) / expansion
