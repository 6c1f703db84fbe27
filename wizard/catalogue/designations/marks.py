"""What a designation says of the part beyond its size and variant: insulation, material, cage, grease."""

from collections.abc import Mapping

from wizard.catalogue.designations.decode import Decoded, try_decode
from wizard.model.bearing import Bearing, single_type

_MARKS = (
    "insulation",
    "corrosion_protection",
    "cage",
    "cage_guidance",
    "rubber",
    "stabilisation",
    "one_side",
)


def marks_of(designation: str) -> Mapping[str, str]:
    """The marks of a designation, by name: only those that it has, and none if it does not decode.

    insulation: hybrid, insulating_coating. corrosion_protection: stainless, coated. cage: steel,
    machined_brass, pressed_brass, machined_steel, polyamide, phenolic, peek, none. rubber: NBR, HNBR, FKM.
    cage_guidance: ring. stabilisation: S0 to S4. one_side and sleeve: yes.
    grease: the fill's suffix as written.
    """
    decoded = try_decode(designation)
    return marks_in(decoded) if decoded else {}


def marks_in(decoded: Decoded) -> dict[str, str]:
    marks = {name: decoded.sets[name] for name in _MARKS if name in decoded.sets}
    if any(part.group == "sleeve" for part in decoded.asides):
        marks["sleeve"] = "yes"
    if greases := [part.text for part in decoded.parts if part.group == "grease"]:
        marks["grease"] = greases[0]
    return marks


def named_angle(bearing: Bearing) -> float:
    """The contact angle that the bearing's designation stands for; 0 where it is the series' usual one."""
    if single_type(bearing.type) == "angular_contact_ball":
        return float(round(bearing.contact_angle))
    own = try_decode(bearing.designation)
    return own.angle if own and own.basic.type == single_type(bearing.type) else 0.0
