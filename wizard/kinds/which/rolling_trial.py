"""A trial selection, which shows whether a standard rolling bearing could do the job."""

from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.kinds.rolling.rating.limits import BORE_MATCH
from wizard.kinds.rolling.trial import run_trial
from wizard.kinds.which.comparison import knowledge
from wizard.model.bearing import Bearing
from wizard.model.cases.rolling import Case
from wizard.reasoning.job import Job


def rolling_choice(job: Job) -> Bearing | None:
    """The best built-in bearing that passes on the shaft's own diameter, or else on the next that serves."""
    case = Case(
        **{key: job[key] for key in ("radial_load", "axial_load", "speed", "required_life")},
        # An assumed temperature would hide the heat that a fast rolling bearing makes.
        temperature=job.case.temperature,
        min_bore=max(job["bore"] - BORE_MATCH, 0.5),
        max_bore=min(knowledge()["rolling_trial"]["max_bore"] * job["bore"], 10_000),
    )
    passing: list[Bearing] = []
    for method in _lubrication_methods(job):
        tried = run_trial(case, {"lubrication": method}, builtin_catalogue())
        passing += tried.field.bearings.take(tried.order)
    return min(passing, key=lambda bearing: bearing.d, default=None)


def _lubrication_methods(job: Job) -> list[str | None]:
    """The methods that the job allows. None leaves the choice to the rules."""
    trial = knowledge()["rolling_trial"]
    if not job["liquid_allowed"]:
        return trial["without_liquid"]
    return [None] if job["supply_allowed"] else trial["without_supply"]


def fits_shaft(bearing: Bearing, job: Job) -> bool:
    return abs(bearing.d - job["bore"]) <= BORE_MATCH
