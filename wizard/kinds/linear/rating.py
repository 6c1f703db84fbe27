"""One part in the job: its equivalent loads, life and static safety, and the ratings that it would need."""

from dataclasses import dataclass
from math import prod

from wizard.mechanics.linear.life import constants, factor, life_exponent, rating_life, system_load
from wizard.mechanics.linear.table import Sharing
from wizard.model.linear_part import MOMENT_RATINGS, LinearRatings
from wizard.reasoning.job import Job


@dataclass(frozen=True)
class Rated:
    job: Job
    part: LinearRatings  # may have no ratings: the needs are then all that is known
    element: str
    distance: float  # that C is rated for, km
    sharing: Sharing  # the worst direction
    moment_load: float | None  # None where a moment cannot be rated
    loads: list[float]  # equivalent, on each carriage
    peak: float
    rows: float | None  # of balls, where the load falls between two of them
    fB: float
    f0: float

    @property
    def reduction(self) -> float:
        return prod(self.job[f"{name}_factor"] for name in ("hardness", "temperature", "contact"))

    @property
    def life_factor(self) -> float:
        return self.fB * self.reduction / self.job["load_factor"]

    @property
    def P(self) -> float:
        return max(self.loads)

    @property
    def system_load(self) -> float:
        return system_load(self.loads, self.element)

    def life(self, load: float) -> float | None:
        if not (C := self.part.dynamic_rating) or self.moment_load is None:
            return None
        return rating_life(self.life_factor * C, load, self.element, self.distance)

    @property
    def s0(self) -> float | None:
        C0 = self.part.static_rating
        return self.f0 * self.reduction * C0 / self.peak if C0 and self.moment_load is not None else None

    @property
    def load_limit_C(self) -> float:
        """The least C for which the life formula holds."""
        return self.P / constants()["highest_load_ratio"]

    def life_C(self, distance: float) -> float | None:
        """The C, rated for this distance, with which the whole set lasts as required."""
        if not (required := self.job["required_distance"]):
            return None
        return (
            self.system_load / self.life_factor * (required / distance) ** (1 / life_exponent(self.element))
        )

    def required_C(self, distance: float) -> float | None:
        for_life = self.life_C(distance)
        return for_life and max(for_life, self.load_limit_C)

    @property
    def required_C0(self) -> float:
        return self.job["static_safety"] * self.peak / (self.f0 * self.reduction)

    @property
    def utilisation(self) -> float:
        """The largest share of a rating that the job needs; over 1, the part fails."""
        needs = (
            (self.required_C(self.distance) or self.load_limit_C, self.part.dynamic_rating),
            (self.required_C0, self.part.static_rating),
        )
        return max((need / rating for need, rating in needs if rating), default=0)


def rate(job: Job, sharings: list[Sharing], part: LinearRatings) -> Rated:
    element = part.element or job["element"]

    def loads(sharing: Sharing) -> list[float]:
        extra = (_moment_load(sharing, part) or 0) + (job["preload_force"] or 0)
        return [abs(each.radial) + abs(each.lateral) + extra for each in sharing.carriages]

    worst = max(sharings, key=lambda sharing: system_load(loads(sharing), element))
    given_peak = (job["peak_load"] or 0) + (job["preload_force"] or 0)
    rows = (part.ball_rows or job["ball_rows"]) if job["between_rows"] and part.guide != "rail" else None
    return Rated(
        job=job,
        part=part,
        element=element,
        distance=part.rating_distance or job["rating_distance"],
        sharing=worst,
        moment_load=_moment_load(worst, part),
        loads=loads(worst),
        peak=max(given_peak, *(max(loads(sharing)) for sharing in sharings)),
        rows=rows,
        fB=job["ball_row_factor"] or (factor("ball_rows", rows) if rows else 1.0),
        f0=factor("ball_rows_static", rows) if rows else 1.0,
    )


def _moment_load(sharing: Sharing, part: LinearRatings) -> float | None:
    """The load in N that stands for the moments: C0 times their shares of the moment ratings."""
    total = 0.0
    for moment, key in zip(sharing.moments, MOMENT_RATINGS, strict=True):
        if moment:
            if not (part.static_rating and (rating := getattr(part, key))):
                return None
            total += part.static_rating * moment / rating
    return total
