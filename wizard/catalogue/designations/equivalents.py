"""The series whose figures stand for a part that the catalogue has only under another name."""

from math import nan
from typing import NamedTuple

from wizard.basics.resources import knowledge_csv
from wizard.catalogue.designations.basic import read_basic
from wizard.catalogue.designations.decode import Decoded
from wizard.catalogue.generic.listing import basic_designation
from wizard.catalogue.generic.plans import plan_width

_STEEP_FROM = 25  # degrees


class Equivalent(NamedTuple):
    wanted: Decoded  # the same part, as the other series names it
    width: float  # NaN where it is the other series' own


def equivalent_of(wanted: Decoded) -> Equivalent | None:
    """31305 for 30305 D, UC 208 for YAR 208, NNF 5008 for SL04 5008."""
    bore = wanted.basic.bore
    holds = {"": True, "steep": wanted.angle > _STEEP_FROM, "closed": wanted.seal != "open"}
    for row in knowledge_csv("designations/equivalents.csv"):
        low, _, high = (row["bores"] or "0-inf").partition("-")
        if (
            row["series"] != wanted.basic.series
            or not holds[row["when"]]
            or not float(low) <= bore <= float(high)
        ):
            continue
        if basic := read_basic(basic_designation(row["like"], bore).replace(" ", "").replace("-", "")):
            # The steep angle is the other series' standard one.
            implied = ("angle", "special") if row["when"] == "steep" else ()
            sets = {name: value for name, value in wanted.sets.items() if name not in implied}
            doubts = (*wanted.doubts, *row["doubt"].split())
            plan, _, column = row["width"].partition(" ")
            width = plan_width(plan, column, bore) if plan else nan
            return Equivalent(wanted._replace(basic=basic, sets=sets, doubts=doubts), width)
    return None
