"""The contamination factor eC of ISO 281:2007, by formula and from SKF's guide table."""

import re
import unicodedata

import numpy as np

from wizard.basics.errors import InputError
from wizard.mechanics.arrays import Array, Names, Values
from wizard.mechanics.rolling.factors import by_name, constants

_ISO_4406 = re.compile(r"(?:(?:-+|\d{1,2})?/)?(\d{1,2})/(\d{1,2})")


def contamination_factor(level: Names, kappa: Values, dm: Values) -> Array:
    """eC, from 0 to 1, for a level of cleanliness, the film κ and dm in mm (ISO 281:2007 annex A).

    It is floored at 0, since the formula goes negative for small bearings in dirty lubricant.
    """
    table = constants("contamination")
    levels = {
        name: (k["c1"], c := k.get("c2", 0), k.get("c2_large", c)) for name, k in table["levels"].items()
    }
    c1, c2, c2_large = by_name(levels, level, "contamination level")
    film = np.minimum(c1 * np.power(kappa, 0.68) * np.power(dm, 0.55), 1)
    return film * np.maximum(1 - np.where(dm < table["large_dm"], c2, c2_large) / np.cbrt(dm), 0)


def level_for_iso4406(code: str, filtered: bool) -> str:
    """The cleanest level that is no cleaner than a code such as '-/15/12' or '22/18/13'.

    `filtered` means an in-line filter. Oil too dirty for those levels counts as unfiltered.
    """
    text = re.sub(r"\s", "", unicodedata.normalize("NFKC", code)).replace("−", "-").replace("–", "-")
    if match := _ISO_4406.fullmatch(text):
        fine, coarse = map(int, match.groups())
        for name, level in constants("contamination")["levels"].items():
            offered = "code" in level and (filtered or not level.get("filtered"))
            if offered and coarse <= fine <= level["code"][0] and coarse <= level["code"][-1]:
                return name
    raise InputError(
        f"{code!r} is not an ISO 4406 code. Write it as -/15/12 or 18/16/13, with falling numbers up to 28."
    )


def table_contamination_factor(cleanliness: Names, dm: Values) -> Array:
    """eC where only a word describes the cleanliness: the middle of the range in SKF 6000, table 4."""
    guide = constants("contamination")["guide"]
    middles = {name: (sum(r["small"]) / 2, sum(r["large"]) / 2) for name, r in guide["ranges"].items()}
    small, large = by_name(middles, cleanliness, "cleanliness")
    return np.where(dm < guide["large_dm"], small, large)
