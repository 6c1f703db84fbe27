"""What a designation says of the part beyond its size and variant: insulation, material, cage, grease."""

from collections.abc import Mapping

from wizard.catalogue.designations.decode import Decoded, try_decode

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
    """Only the keys that the designation says; none if it does not decode.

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
