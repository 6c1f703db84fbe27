"""Select or check a linear bearing."""

import math
from collections.abc import Sequence
from itertools import islice

from wizard.basics.errors import InputError
from wizard.basics.numerals import figure
from wizard.basics.statements import quantity, say
from wizard.basics.units import with_unit
from wizard.catalogue.linear_store import find_part, linear_parts
from wizard.inference.consultation import plain_engine
from wizard.kinds.linear import writing
from wizard.kinds.linear.job import prepare, sharings
from wizard.kinds.linear.rating import Rated, rate
from wizard.kinds.linear.result import CarriageLoad, LinearCandidate, LinearResult, part_record
from wizard.mechanics.linear.life import converted_rating
from wizard.model.cases.linear import Case
from wizard.model.linear_part import MOMENT_RATINGS, LinearPart, LinearRatings
from wizard.model.results.common import Check
from wizard.reasoning.checks import refusals
from wizard.reasoning.design_sheet import DesignSheet, finish
from wizard.reasoning.kind import Kind

Parts = Sequence[LinearPart] | None
_RANKING = "The parts that pass: by rail size or shaft diameter, balls before rollers, then by rating."


def check(case: Case, designation: str | None = None, catalogue: Parts = None) -> LinearResult:
    """The part of that designation or, without one, the case's own ratings."""
    if case.dynamic_rating and not designation:
        job = prepare(case)
        return _result(DesignSheet(job), rate(job, sharings(job), case))
    if not (name := designation or case.designation):
        raise InputError(
            "No part to check: give dynamic_rating in the case, or a designation. "
            "`select` gives the ratings needed."
        )
    part = find_part(name, linear_parts() if catalogue is None else catalogue)
    # A table seldom lists everything, so the case may add what it lacks.
    lacking = {
        key: getattr(case, key) for key in ("static_rating", *MOMENT_RATINGS) if not getattr(part, key)
    }
    part = part.model_copy(update=lacking)
    job = prepare(case, part, named=True)
    return _result(DesignSheet(job), rate(job, sharings(job), part))


def select(case: Case, top: int = 5, catalogue: Parts = None) -> LinearResult:
    """Rank the parts of the tables in use. With no table, give the ratings that a part needs."""
    parts = linear_parts() if catalogue is None else catalogue
    if not parts and case.names_its_bearing:
        return check(case, catalogue=parts)
    job = prepare(case, named=False)
    shared = sharings(job)
    field = [rate(job, shared, part) for part in parts if _wanted(case, part)]
    rateable = [rated for rated in field if rated.moment_load is not None]
    strong = sorted((rated for rated in rateable if rated.utilisation <= 1), key=_smallness)
    passing = list(islice((rated for rated in strong if not _refusals(case, rated)), top))
    if not passing:
        sheet = DesignSheet(job)
        if parts:
            why = _why_none(case, field, rateable)
            sheet.fail("part", "A part from the tables", why, "The tables in use")
        return _result(sheet, rate(job, shared, LinearRatings(guide=job["guide"])))
    best = passing[0].part
    sheet = DesignSheet(prepare(case, best, named=False))
    _write_ranking(sheet, passing)
    return _result(sheet, rate(sheet.job, shared, best), passing)


def _wanted(case: Case, part: LinearPart) -> bool:
    return (
        case.guide in (None, part.guide)
        and (not case.element or part.element in (None, case.element))
        and (not case.bore or writing.fits_shaft(part, case.bore))
        and (not case.max_height or 0 < writing.height_of(part) <= case.max_height)
    )


def _smallness(rated: Rated) -> tuple[float, bool, float]:
    C100 = converted_rating(rated.part.dynamic_rating or 0, rated.element, rated.distance, 100)
    return getattr(rated.part, "size", None) or rated.part.bore or math.inf, rated.element == "roller", C100


def _why_none(case: Case, field: list[Rated], rateable: list[Rated]) -> str:
    if not field:
        return "None is of the kind, element and size that the case asks for."
    if not rateable:
        return "None has the moment ratings that this layout needs."
    nearest = min(rateable, key=lambda rated: rated.utilisation)
    if nearest.utilisation <= 1:
        return f"The rules refuse each that is strong enough. {_refusals(case, nearest)[0].text}"
    times = figure(nearest.utilisation)
    return f"None is strong enough. The nearest, {nearest.part.designation}, needs {times} times its rating."


def _candidate(rated: Rated) -> LinearCandidate:
    life, of_set = rated.life(rated.P), rated.life(rated.system_load)
    return LinearCandidate(
        **dict(part_record(rated.part)) | {"element": rated.element, "rating_distance_km": rated.distance},
        life_km=life,
        system_life_km=of_set,
        life_h=writing.hours(rated, life),
        system_life_h=writing.hours(rated, of_set),
        s0=rated.s0,
    )


def _write_ranking(sheet: DesignSheet, passing: list[Rated]) -> None:
    rows = [
        [
            rated.part.designation or "",
            _kind_name(rated),
            writing.part_size(rated.part),
            quantity(rated.part.dynamic_rating or 0, "N", 4) + f" ({rated.distance:g} km)",
            with_unit(rated.life(rated.system_load) or 0, "km"),
            figure(rated.s0 or 0),
        ]
        for rated in passing
    ]
    sheet.tabulate("Ranking", ["Part", "Kind", "Size", "C", "Life of the set", "s0"], rows, _RANKING)


def _kind_name(rated: Rated) -> str:
    return (
        f"{rated.element} {'bushing' if (rated.part.guide or rated.job['guide']) == 'bushing' else 'guide'}"
    )


def _headline(rated: Rated) -> str:
    count = len(rated.loads)
    if rated.moment_load is None:
        return f"Linear {_kind_name(rated)} under a moment"
    if not (life := rated.life(rated.system_load)):
        return say("Linear {}: each carriage needs {}", _kind_name(rated), writing.needs(rated))
    name = rated.part.designation or f"Linear {_kind_name(rated)}"
    return f"{name}: {with_unit(life, 'km')}" + (f" for the set of {count}" if count > 1 else "")


def _refusals(case: Case, rated: Rated) -> list[Check]:
    sheet = DesignSheet(prepare(case, rated.part, named=False), plain_engine)
    _review(sheet, rated)
    return refusals(sheet.raised())


def _review(sheet: DesignSheet, rated: Rated) -> None:
    job, C, candidate = sheet.job, rated.part.dynamic_rating, _candidate(rated)
    sheet.consult(
        "review",
        s0=candidate.s0,
        C=C,
        C0=rated.part.static_rating,
        P=rated.P,
        life_distance=candidate.system_life_km,
        life=candidate.system_life_h,
        has_part=bool(C),
        has_static_rating=bool(rated.part.static_rating),
        distance_assumed="rating_distance" in job.consultation.winners,
        carries_moment=any(rated.sharing.moments),
        moment_rated=rated.moment_load is not None,
        lifts=any(each.radial < 0 or each.lateral for each in rated.sharing.carriages),
        has_height=bool(writing.height_of(rated.part)),
        has_bore=bool(rated.part.bore),
        between_known_rows=rated.rows is not None,
        preload_share=C and job["preload_force"] and job["preload_force"] / C,
    )


def _result(sheet: DesignSheet, rated: Rated, passing: Sequence[Rated] = ()) -> LinearResult:
    _review(sheet, rated)
    # Figures that leave a moment out would flatter the part, so none is given.
    sound = rated.moment_load is not None
    if sound:
        writing.write_checks(sheet, rated)
        writing.write_carriages(sheet, rated)
        writing.write_calculation(sheet, rated)
    writing.write_specification(sheet, rated)
    return finish(
        sheet,
        LinearResult,
        _headline(rated),
        **dict(_candidate(rated)),
        P_N=rated.P,
        required_distance_km=sheet["required_distance"],
        required_C_N=rated.required_C(rated.distance) if sound else None,
        required_C50_N=rated.required_C(50) if sound else None,
        required_C100_N=rated.required_C(100) if sound else None,
        required_C0_N=rated.required_C0 if sound else None,
        carriages=[
            CarriageLoad(radial_N=each.radial, lateral_N=each.lateral, P_N=load, life_km=rated.life(load))
            for each, load in zip(rated.sharing.carriages, rated.loads, strict=True)
        ],
        candidates=[_candidate(each) for each in passing],
    )


KIND: Kind[Case, Sequence[LinearPart], LinearResult, LinearResult] = Kind(
    prepare=prepare, catalogue=linear_parts, select=select, check=check, report_title="Linear bearing report"
)
