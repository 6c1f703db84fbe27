"""Find the catalogue's bearing for a designation as a user writes it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from math import nan
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from wizard.catalogue.designations.basic import size_name
from wizard.catalogue.designations.decode import Decoded, refuse_too_long, spelling_key, try_decode, without
from wizard.catalogue.designations.marks import marks_in
from wizard.catalogue.designations.ordering import (
    as_ordered,
    clearance_class,
    has_radial_clearance,
    tolerance_class,
)
from wizard.catalogue.designations.refusals import not_found, refuse_other_sizes, refuse_what_is_not_rated
from wizard.catalogue.designations.remarks import (
    caveats_of,
    imported_relative,
    reading_remarks,
    suffix_remarks,
)
from wizard.catalogue.designations.wording import separate
from wizard.catalogue.generic.variants import (
    angle_gap,
    derive,
    equivalent_of,
    renamed,
    variant_name,
    with_own_sizes,
)
from wizard.model.bearing import Bearing, single_type
from wizard.model.bearing_table import BearingTable

_MAY_NAME_CLEARANCE = re.compile(r"C ?[0-5NM]|P ?[56][2-5]|J[2-5E]|VA|T41|[WF]80|VS", re.IGNORECASE)
_clearances: WeakKeyDictionary[BearingTable, NDArray[Any]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Found:
    """The bearing to rate for a designation, and what else the designation says of the part."""

    bearing: Bearing
    clearance: str | None  # None where no mark names one
    tolerance_class: str | None
    remarks: list[str]
    derived: bool = False  # the variant is not listed
    ordering: str = ""  # the user's designation, tidied, with every prefix and suffix given
    unknown: tuple[str, ...] = ()  # marks that were not understood
    marks: Mapping[str, str] = field(default_factory=dict)  # see marks_of
    caveats: list[str] = field(default_factory=list)  # what makes the rating doubtful, for the verdict


class _Match(NamedTuple):
    wanted: Decoded
    bearing: Bearing
    listed: Bearing  # the row that gave it its figures
    remarks: list[str]
    derived: bool = False


def find_bearing(designation: str, catalogue: BearingTable) -> Found:
    """The listed bearing, or a variant derived from one of the same size. The remarks say what differs."""
    refuse_too_long(designation)
    wanted = try_decode(designation)
    rows = _same_size(wanted, catalogue) if wanted else []
    if exact := _spelt_the_same(designation, wanted, rows, catalogue):
        if not wanted or single_type(wanted.type) != single_type(exact.type):
            return Found(exact, None, None, [], ordering=exact.designation)
        refuse_other_sizes(designation, wanted, exact)
        remarks = suffix_remarks(wanted, exact=True) + imported_relative(exact, rows)
        return _found(wanted, _Match(wanted, exact, exact, remarks))
    if not wanted or (wanted.odd_bore and not wanted.odd_bore.mm > 0):
        raise not_found(designation, wanted, catalogue)
    refuse_what_is_not_rated(designation, wanted)
    if not (match := _best_match(wanted, rows, catalogue)):
        raise not_found(designation, wanted, catalogue)
    refuse_other_sizes(designation, wanted, match.bearing)
    remarks = match.remarks + suffix_remarks(wanted, exact=False) + imported_relative(match.bearing, rows)
    return _found(wanted, match._replace(remarks=remarks))


def fixed_clearances(table: BearingTable) -> NDArray[Any]:
    """The clearance class that each row's own designation names, or "". Only imported rows name one."""
    if table not in _clearances:
        found = np.full(len(table), "", dtype=object)
        rows = np.flatnonzero(table.rating_source == "imported")
        for row, name in zip(rows.tolist(), table.designation[rows].tolist(), strict=True):
            if _MAY_NAME_CLEARANCE.search(name) and (own := try_decode(name)):
                found[row] = clearance_class(own.clearance)
        _clearances[table] = found
    return _clearances[table]


def remember_clearances(table: BearingTable, clearances: NDArray[Any]) -> None:
    """Set a table's `fixed_clearances`, which the store knows without decoding each designation again."""
    _clearances[table] = clearances


def _same_size(wanted: Decoded, catalogue: BearingTable) -> list[Bearing]:
    # Only an import has a bearing with no series, and its table may have named one.
    series = wanted.basic.series
    part = catalogue.take(catalogue.series == series if series else catalogue.rating_source == "imported")
    names = {name for name in set(part.basic_designation.tolist()) if size_name(name) == wanted.basic.name}
    rows = part.take(np.array([name in names for name in part.basic_designation.tolist()], dtype=bool))
    return [bearing for bearing in rows if single_type(bearing.type) == wanted.basic.type]


def _spelt_the_same(
    designation: str, wanted: Decoded | None, same_size: list[Bearing], catalogue: BearingTable
) -> Bearing | None:
    """The row that has this very name. An imported one may have any, such as a stock number."""
    wording = separate(designation)
    keys = {spelling_key(designation), spelling_key(wanted.text if wanted else wording.designation)}
    if exact := [bearing for bearing in same_size if spelling_key(bearing.designation) in keys]:
        return exact[0]
    rows = np.flatnonzero(catalogue.rating_source == "imported")
    if wanted and wanted.basic.series and not wanted.special_bore:
        rows = rows[catalogue.basic_designation[rows] == catalogue.designation[rows]]
    names = zip(rows.tolist(), catalogue.designation[rows].tolist(), strict=True)
    return next((catalogue.row(row) for row, name in names if spelling_key(name) in keys), None)


def _best_match(wanted: Decoded, rows: list[Bearing], catalogue: BearingTable) -> _Match | None:
    """From the rows of its own size or, where they lack the variant, from those of an equivalent series."""
    width = nan
    asked = wanted
    has_variant = any(not any(_distance(wanted, bearing)[:4]) for bearing in rows)
    if not has_variant and (other := equivalent_of(wanted)) and (like := _same_size(other.wanted, catalogue)):
        wanted, width, rows = other.wanted, other.width, like
    if not rows:
        return None
    listed = min(rows, key=lambda bearing: _distance(wanted, bearing))
    remarks = []
    if derived := any(_distance(wanted, listed)[:5]):
        bearing, remark = derive(wanted, listed, known_width=width > 0 or "width" in wanted.sets)
        remarks.append(remark)
    else:
        bearing = _as_asked(wanted, listed)
    if wanted is not asked or not (derived or _parts(try_decode(listed.designation)) <= _parts(wanted)):
        remarks = [f"{asked.text} is calculated with the figures of {listed.designation}."]
    bearing, sized = with_own_sizes(asked, bearing, width)
    return _Match(
        wanted, bearing, listed, remarks + sized, derived or (bearing.d, bearing.B) != (listed.d, listed.B)
    )


def _distance(wanted: Decoded, bearing: Bearing) -> tuple[float, ...]:
    """How far a listed row is from the one asked for. The first five are differences of variant."""
    own = try_decode(bearing.designation) or wanted
    asked, has = ({suffix.part.text for suffix in one.suffixes} for one in (wanted, own))
    return (
        angle_gap(wanted, bearing),
        bearing.type != wanted.type,
        bearing.design != wanted.design,
        (own.seal if own.one_side else bearing.seal) != wanted.seal,
        bearing.tapered_bore != wanted.tapered_bore,
        (bearing.seal == "open") != (wanted.seal == "open"),
        own.sets.get("special") not in (None, wanted.sets.get("special")),
        own.sets.get("width") not in (None, wanted.sets.get("width")),
        own.special != wanted.special,
        own.one_side != wanted.one_side,
        marks_in(own).get("insulation") not in (None, wanted.sets.get("insulation")),
        own.clearance not in ("", wanted.clearance),
        bearing.rating_source != "imported",
        -len(asked & has),
        len(has - asked),
    )


def _as_asked(wanted: Decoded, listed: Bearing) -> Bearing:
    """The listed bearing, less anything in its name that the user did not ask for."""
    own = try_decode(listed.designation) or wanted
    unasked = any(
        own.sets.get(mark) not in (None, wanted.sets.get(mark)) for mark in ("insulation", "special")
    )
    if own.one_side != wanted.one_side or unasked:
        return renamed(listed, variant_name(wanted, listed), seal=wanted.seal)
    if own.clearance not in ("", wanted.clearance):
        return renamed(listed, without(own, "clearance", "usual_clearance"))
    return listed


def _found(asked: Decoded, match: _Match) -> Found:
    bearing, remarks = match.bearing, reading_remarks(asked) + match.remarks
    clearance = clearance_class(asked.clearance)
    tolerance = tolerance_class(asked.tolerance_class)
    own = try_decode(bearing.designation) or asked
    for given, taken, has in (
        (asked.clearance, clearance, own.clearance),
        (asked.tolerance_class, tolerance, own.tolerance_class),
    ):
        if given != taken:
            remarks.append(f"{given} is calculated as {taken}, the nearest class here.")
            # The order must still name the class that was asked for.
            if given != has:
                bearing = replace(bearing, designation=f"{bearing.designation}/{given}")
    if asked.stabilisation not in ("", own.stabilisation):
        bearing = replace(bearing, designation=f"{bearing.designation}/{asked.stabilisation}")
    if (
        clearance
        and asked.clearance != own.clearance
        and not has_radial_clearance(bearing.type, bearing.design)
    ):
        remarks.append(
            f"This type has no radial clearance classes here, so {asked.clearance} changes no figure."
        )
    return Found(
        bearing,
        clearance or None,
        tolerance or None,
        remarks,
        match.derived,
        as_ordered(asked),
        tuple(asked.unknown),
        marks_in(asked),
        caveats_of(match.wanted, bearing, match.listed),
    )


def _parts(decoded: Decoded | None) -> set[str]:
    return {part.text for part in decoded.parts} if decoded else set()
