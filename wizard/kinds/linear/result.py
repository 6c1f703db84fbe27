"""The result of a linear case."""

from wizard.model.linear_part import LinearRatings
from wizard.model.results.common import Figure, Record
from wizard.model.results.design import DesignResult


class PartRecord(Record):
    designation: str | None
    guide: str | None
    element: str | None
    C_N: Figure
    C0_N: Figure
    rating_distance_km: Figure


class LinearCandidate(PartRecord):
    life_km: Figure  # of the most loaded carriage
    system_life_km: Figure
    life_h: Figure
    system_life_h: Figure
    s0: Figure


class CarriageLoad(Record):
    radial_N: float
    lateral_N: float
    P_N: float
    life_km: Figure


class LinearResult(DesignResult, LinearCandidate):
    """A linear bearing's result. With no part, lives are null and the required ratings are the answer."""

    P_N: float
    required_distance_km: Figure
    required_C_N: Figure  # for `rating_distance_km`
    required_C50_N: Figure
    required_C100_N: Figure
    required_C0_N: Figure
    carriages: list[CarriageLoad]
    candidates: list[LinearCandidate]  # of the tables in use, best first


def part_record(part: LinearRatings) -> PartRecord:
    return PartRecord(
        designation=part.designation,
        guide=part.guide,
        element=part.element,
        C_N=part.dynamic_rating,
        C0_N=part.static_rating,
        rating_distance_km=part.rating_distance,
    )
