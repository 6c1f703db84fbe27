"""How sure a selection is: vary the load, temperature, cleanliness and each assumed answer."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.job import RollingJob, prepare
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.search import assess_rows
from wizard.kinds.rolling.trial import Trial, run_trial
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.rolling import CLEANLINESS_LEVELS, Case
from wizard.model.results.explanation import Sensitivity, Variation

Change = tuple[str, Any, str]  # the case key, its new value, and the change in words
WIDEST = 8  # thresholds are sought up to this multiple of the load, and down to its inverse
_HALVINGS = 8
_NOT_THE_NAMED_ONE = (
    "These figures are for the first choice of a selection, not for the case's own [bearing]."
)


def sensitivity(case: Case, *, catalogue: BearingTable | None = None) -> Sensitivity:
    """With nothing that fits, there is nothing to vary and the result is empty."""
    catalogue = active_catalogue() if catalogue is None else catalogue
    base = run_trial(case, {}, catalogue)
    if not base.first_choice:
        return Sensitivity(designation="", variations=[], findings=[], worth_finding_out=[])
    chosen = base.field.bearings.take(base.order[:1])
    before = _alone(case, {}, chosen)
    variations = []
    for key, value, words in _changes(before):
        after, trial = _alone(case, {key: value}, chosen), run_trial(case, {key: value}, catalogue)
        variations.append(
            Variation(
                key=key,
                label="All loads" if key == "load_factor" else label_of(key),
                assumed=key != "load_factor" and key in before.job.consultation.winners,
                change=words,
                value=value,
                life_h=after.endurance.life.item(),
                life_ratio=_margin(after) / _margin(before),
                still_passes=bool(after.passed.item()),
                first_choice=trial.first_choice,
                choice_changes=trial.first_choice != base.first_choice,
            )
        )
    variations.sort(
        key=lambda v: (-round(abs(math.log(v.life_ratio or 1)), 2), v.still_passes, not v.choice_changes)
    )
    return Sensitivity(
        designation=base.first_choice,
        variations=variations,
        findings=[
            *([_NOT_THE_NAMED_ONE] if case.names_its_bearing else []),
            *what_moves_most(variations, before.job),
            *_load_thresholds(case, base, chosen, catalogue),
        ],
        worth_finding_out=list(_worth_finding_out(variations, before.job, base.first_choice)),
    )


def _alone(case: Case, changes: dict[str, Any], bearing: BearingTable) -> Assessment:
    job = prepare(case.model_copy(update=changes))
    return assess_rows(job, bearing)


def _margin(assessment: Assessment) -> float:
    endurance = assessment.endurance
    return (endurance.life if assessment.job["sizing"] == "life" else endurance.s0).item()


def _changes(before: Assessment) -> Iterator[Change]:
    job, table = before.job, knowledge_toml("sensitivity.toml")
    case, assumed = job.case, job.consultation.winners
    for multiple in table["load_multiples"]:
        # The load factor reaches every load, those of a duty cycle too.
        yield "load_factor", multiple * job["load_factor"], f"{multiple - 1:+.0%}".replace("%", " %")
    key = "ambient_temperature" if job["temperature"] is None else "temperature"
    if key == "ambient_temperature" or case.temperature == job[key]:
        yield from ((key, job[key] + step, f"{step:+} K") for step in table["temperature_steps"])
    if case.contamination_factor is not None:
        yield "contamination_factor", case.contamination_factor / 2, "Halved"
    elif not case.oil_cleanliness:
        level = CLEANLINESS_LEVELS.index(before.memory.value("cleanliness", 0))
        for other in (
            CLEANLINESS_LEVELS[max(level - 1, 0) : level] + CLEANLINESS_LEVELS[level + 1 : level + 2]
        ):
            yield "cleanliness", other, answer_text("cleanliness", other)
    others = dict(table["assumed"])
    for key, entry in table["assumed_multiples"].items():
        others[key] = [times * (job[entry["of"]] or 0) for times in entry["times"]]
    for key, values in others.items():
        if key in assumed:
            numbers_as_floats = (value if isinstance(value, str) else float(value) for value in values)
            yield from (
                (key, value, answer_text(key, value)) for value in numbers_as_floats if value != job[key]
            )


def what_moves_most(variations: list[Variation], job: RollingJob) -> Iterator[str]:
    harmful = [v for v in variations if v.life_ratio is not None and v.life_ratio < 0.99]
    if harmful:
        worst, margin = harmful[0], "life" if job["sizing"] == "life" else "static safety"
        left = 100 * (worst.life_ratio or 0)
        yield f"{worst.label} ({worst.change}) cuts the {margin} most: to {left:.0f} % of its value."


def _load_thresholds(case: Case, base: Trial, chosen: BearingTable, catalogue: BearingTable) -> Iterator[str]:
    name, fw = base.first_choice, base.field.job["load_factor"]

    def at(multiple: float) -> str:
        return run_trial(case, {"load_factor": multiple * fw}, catalogue).first_choice

    if edge := edge_of(lambda k: bool(_alone(case, {"load_factor": k * fw}, chosen).passed.item()), WIDEST):
        yield f"{name} has about {math.floor(100 * edge[0]) - 100} % in hand on the load."
    for limit, side in ((WIDEST, "more"), (1 / WIDEST, "less")):
        if edge := edge_of(lambda k: at(k) == name, limit):
            other = at(edge[1])
            outcome = f"{other} comes first" if other else "nothing fits"
            yield f"With about {math.ceil(100 * abs(edge[1] - 1))} % {side} load, {outcome}."


def edge_of(holds: Callable[[float], bool], limit: float) -> tuple[float, float] | None:
    """The multiples just inside and just outside the range, from 1 towards `limit`, in which it holds."""
    if holds(limit):
        return None
    inside, outside = 1.0, limit
    for _ in range(_HALVINGS):
        middle = math.sqrt(inside * outside)
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside, outside


def _worth_finding_out(variations: list[Variation], job: RollingJob, name: str) -> Iterator[str]:
    """An assumption under which the first choice would fail comes before one that only changes the order."""
    preferences = knowledge_toml("sensitivity.toml")["other"]["preferences"]
    telling = [
        v
        for v in variations
        if v.assumed and v.key not in preferences and (v.choice_changes or not v.still_passes)
    ]
    by_key: dict[str, Variation] = {}
    # Of several values that matter, the mildest is the likeliest.
    for variation in sorted(telling, key=lambda v: (v.still_passes, -(v.life_ratio or 0))):
        by_key.setdefault(variation.key, variation)
    for v in by_key.values():
        fate = f"{name} still passes but" if v.still_passes else f"{name} fails and"
        outcome = f"{v.first_choice} comes first" if v.first_choice else "nothing fits"
        yield f'{v.label} (assumed: {answer_text(v.key, job[v.key])}). If "{v.change}", {fate} {outcome}.'
