"""Why a designation gives no bearing, and the nearest ones that would."""

import re
from difflib import get_close_matches

import numpy as np

from wizard.basics.errors import InputError, quoted
from wizard.catalogue.designations.basic import systems
from wizard.catalogue.designations.decode import Decoded, not_listed, spelling_key
from wizard.catalogue.designations.wording import separate, stated_sizes
from wizard.model.bearing import Bearing
from wizard.model.bearing_table import BearingTable

_DIAMETER_ROUNDING = 0.3  # mm
# After the basic designation: a second bearing's number standing apart, or a word that takes a mark back.
_ANOTHER_PART = re.compile(
    r"(?:[ +(,&]|(?<!\d)/)(?:[1-7]\d{3,4}|N[UJ]P? ?\d{3,4})(?![\d.])|\b(?:OR|NOT|WAS)\b"
)
_ADVICE = " Import a table that has it, or give its figures under [bearing] in the case."


def not_found(designation: str, wanted: Decoded | None, catalogue: BearingTable) -> InputError:
    if not wanted and (what := not_listed(designation)):
        return InputError(f"{quoted(designation)} {what}.")
    cause = "is not in the catalogue"
    if wanted and wanted.special_bore:
        cause = f"has a special bore ({wanted.special_bore}) and is not in the catalogue"
    nearest = _nearest(designation, wanted, catalogue)
    hint = f" Nearest: {', '.join(nearest)}." if nearest else ""
    return InputError(f"{quoted(designation)} {cause}.{hint}{_ADVICE}")


def refuse_what_is_not_rated(designation: str, wanted: Decoded) -> None:
    if _ANOTHER_PART.search(wanted.text[wanted.tail :]):
        raise InputError(f"{quoted(designation)} seems to name more than one part. Give one designation.")
    if reason := wanted.sets.get("refuse"):
        raise InputError(f"{quoted(designation)} {systems()['refusals'][reason]}.")
    if wanted.type == wanted.basic.type and "pair" in wanted.sets:
        raise InputError(
            f"{quoted(designation)} is a matched pair of a type that is listed only singly. "
            f"Check {wanted.basic.written} with its share of the load."
        )


def refuse_other_sizes(designation: str, wanted: Decoded, bearing: Bearing) -> None:
    """Diameters written beside the designation must be the bearing's."""
    sizes = stated_sizes(wanted.asides)
    if sizes and any(
        min(abs(size - own) for size in sizes) > _DIAMETER_ROUNDING for own in (bearing.d, bearing.D)
    ):
        raise InputError(
            f"{quoted(designation)} gives other sizes than those of {wanted.text}, which is "
            f"{bearing.d:g} × {bearing.D:g} × {bearing.B:g} mm. Correct the number or the sizes."
        )


def _nearest(designation: str, wanted: Decoded | None, catalogue: BearingTable) -> list[str]:
    if wanted and wanted.basic.bore > 0:
        part = catalogue.take(catalogue.type == wanted.type)
        other_variant = (part.seal != wanted.seal) | (part.tapered_bore != wanted.tapered_bore)
        order = np.lexsort(
            (other_variant, np.abs(part.d - wanted.basic.bore), part.series != wanted.basic.series)
        )
        sizes: dict[str, str] = {}
        for row in order[:200]:
            sizes.setdefault(part.basic_designation[row], part.designation[row])
        if sizes:
            return list(sizes.values())[:3]
    if wanted:
        return []  # an inch number says nothing of the size, so a like number is no like bearing
    names = {name.replace(" ", "").upper(): name for name in set(catalogue.basic_designation.tolist())}
    typed = spelling_key(separate(designation).designation)
    key = re.sub(r"(?<=\d)O", "0", typed)  # a letter typed for a zero
    start = re.match(r"[A-Z]*\d+", key)
    near = get_close_matches(key, names, n=3, cutoff=0.7)
    return [names[name] for name in near or get_close_matches(start[0] if start else key, names, n=3)]
