"""How each bearing type is shown to people."""

from wizard.model.bearing import TRAITS


def type_name(bearing_type: str) -> str:
    return TRAITS[bearing_type].name


def type_summary(bearing_type: str) -> str:
    return TRAITS[bearing_type].about


def type_sketch(bearing_type: str) -> str:
    """A half section as text art: ▒ is a ring, █ a rolling element, and the last line the shaft's axis."""
    return TRAITS[bearing_type].sketch
