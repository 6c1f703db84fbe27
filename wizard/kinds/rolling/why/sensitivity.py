"""How sure a selection is: vary the load, temperature, cleanliness and each assumed answer."""

from collections.abc import Iterator
from typing import Any

from wizard.basics.resources import knowledge_toml
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.search import assess_rows
from wizard.kinds.rolling.trial import run_trial
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text
from wizard.model.cases.rolling import CLEANLINESS_LEVELS, Case
from wizard.model.results.explanation import Sensitivity
from wizard.reasoning.sensitivity import NOTHING_TO_VARY, Change, Rerun, Study

_NOT_THE_NAMED_ONE = (
    "These figures are for the first choice of a selection, not for the case's own [bearing]."
)


def sensitivity(case: Case, catalogue: BearingTable | None = None) -> Sensitivity:
    """How sure a selection's first choice is. Where nothing fits, the result is empty."""
    rows = active_catalogue() if catalogue is None else catalogue
    base = run_trial(case, {}, rows)
    if not base.first_choice:
        return NOTHING_TO_VARY
    job, chosen = base.field.job, base.field.bearings.take(base.order[:1])
    by_life = job["sizing"] == "life"

    def rerun(changes: dict[str, Any]) -> Rerun:
        rated = assess_rows(prepare(case.model_copy(update=changes)), chosen)
        life, s0 = rated.endurance.life.item(), rated.endurance.s0.item()
        return Rerun(life, life if by_life else s0, rated.passed.item())

    def first_choice(changes: dict[str, Any]) -> str:
        return run_trial(case, changes, rows).first_choice

    study = Study(job, base.first_choice, rerun, first_choice, job["load_factor"], by_life)
    found = study.findings(_changes(study, assess_rows(job, chosen)), job.consultation.winners.__contains__)
    caveat = [_NOT_THE_NAMED_ONE] if case.names_its_bearing else []
    return found.model_copy(update={"findings": [*caveat, *found.findings, *study.other_loads()]})


def _changes(study: Study, before: Assessment) -> Iterator[Change]:
    job, table = before.job, knowledge_toml("sensitivity.toml")
    case, assumed = job.case, job.consultation.winners
    if job["temperature"] is None:
        yield from study.usual_changes("ambient_temperature", job["ambient_temperature"])
    else:
        # The highest temperature of a duty cycle cannot be changed on its own.
        own = case.temperature if case.temperature == job["temperature"] else None
        yield from study.usual_changes("temperature", own)
    if case.contamination_factor is not None:
        yield "contamination_factor", case.contamination_factor / 2, "Halved"
    elif not case.oil_cleanliness:
        level = CLEANLINESS_LEVELS.index(before.memory.value("cleanliness", 0))
        for place, other in enumerate(CLEANLINESS_LEVELS):
            if abs(place - level) == 1:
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
