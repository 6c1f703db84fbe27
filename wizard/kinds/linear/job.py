"""A linear case with its gaps filled, and the loads on its carriages."""

from typing import Any

from wizard.basics.errors import InputError
from wizard.mechanics.linear.life import factor
from wizard.mechanics.linear.table import Carriage, Layout, Sharing, both_ways
from wizard.model.cases.linear import UNEVEN, Draft
from wizard.model.linear_part import MOMENT_RATINGS, LinearRatings
from wizard.reasoning.job import Job, prepare_job

_RATINGS = ("dynamic_rating", "static_rating", *MOMENT_RATINGS)
_FACTOR_FROM = {
    "hardness_factor": "hardness",
    "temperature_factor": "temperature",
    "contact_factor": "touching",
}


def prepare(draft: Draft, part: LinearRatings | None = None, *, named: bool | None = None) -> Job:
    """The linear job. What a table says of a `part` takes the place of the case's answers."""
    known: dict[str, Any] = {
        "named": draft.names_its_bearing if named is None else named,
        "has_table": draft.has_table,
        "offset": any((draft.offset_along, draft.offset_across, draft.offset_height)),
        "odd_carriages": bool((draft.carriages or 0) % 2),
        "describes_part": any(getattr(draft, key) for key in ("designation", *_RATINGS)),
    }
    mean_speed = draft.speed
    if draft.stroke and draft.stroke_rate:
        mean_speed = 2 * draft.stroke / 1000 * draft.stroke_rate / 60
    known |= {"mean_speed": mean_speed, "top_speed": max(draft.speed or 0, mean_speed or 0) or None}
    if draft.required_life and mean_speed:
        known["required_distance"] = 3.6 * mean_speed * draft.required_life
    for name, key in _FACTOR_FROM.items():
        if getattr(draft, name) is None and getattr(draft, key) is not None:
            known[name] = factor(key, getattr(draft, key))
    if part:
        listed = part.model_dump(include=set(LinearRatings.model_fields) - {"designation"}, exclude_none=True)
        differing = (key for key, value in listed.items() if getattr(draft, key) not in (None, value))
        # Another bore than the shaft's fails a check of its own.
        known |= listed | {"table_differs": any(key != "bore" for key in differing)}
    return prepare_job(draft, known, _layout_facts)


def _layout_facts(job: Job) -> dict[str, Any]:
    return {"carriages_a_rail": job["carriages"] / job["rails"] if job["rails"] else None}


def sharings(job: Job) -> list[Sharing]:
    """The loads on the carriages, for each direction that the table's forces may take."""
    count = int(job["carriages"])
    if not job["has_table"]:
        return [Sharing([Carriage(0, 0, job["load"], 0)] * count, (0, 0, 0))]
    rails = int(job["rails"])
    if count % rails and count != 3:
        raise InputError(f"carriages: {UNEVEN}")
    layout = Layout(rails, count, job["carriage_spacing"] or 1, job["rail_spacing"] or 1)
    along, side, down = (job[f"{way}_load"] or 0.0 for way in ("travel", "side", "table"))
    x, y, z = (job[f"offset_{way}"] or 0.0 for way in ("along", "across", "height"))
    levers = {
        "carriage_spacing": count > rails and (down * x or along * z or side * x or along * y),
        "rail_spacing": rails > 1 and (down * y or side * z),
    }
    for key, needed in levers.items():
        if needed and not job[key]:
            raise InputError(f"{key}: missing. The load is offset, so the carriages' shares depend on it.")
    if not (down or side or along * y or along * z):
        raise InputError(
            "travel_load: in line with the drive, it loads no carriage. Give its offset, or table_load."
        )
    return both_ways(layout, (along, side, down), (x, y, z))
