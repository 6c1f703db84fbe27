"""Where to look when no rolling bearing fits."""

from wizard.inference.consultation import consult
from wizard.kinds.rolling import job as rolling_job
from wizard.kinds.which.comparison import compare, prepare
from wizard.model.cases.rolling import Case
from wizard.model.cases.which import Draft
from wizard.model.results.common import Note
from wizard.reasoning.notes import note_of

_MOST = 2


def when_nothing_fits(case: Case) -> list[Note]:
    """The best other kinds that the rules allow at this load, speed and bore, then a general pointer."""
    job = rolling_job.prepare(case)
    draft = Draft(
        kind="which",
        radial_load=min(job.Fr, 1e9),
        axial_load=min(job.Fa, 1e9),
        speed=min(job.n, 1e6),
        bore=case.bore or case.max_bore or case.min_bore,
        motion="oscillating" if case.oscillation_rate else None,
        temperature=job["temperature"] if job["temperature"] is not None else case.ambient_temperature,
        supply_allowed=False if job["maintenance"] == "none" else None,
    )
    which = prepare(draft)
    # With no bore, the pressure is not known, and so neither is whether another kind would do.
    standings = compare(which, rolling_fits=False) if draft.bore else []
    questions = [
        each.consultation.facts | {"pointing": "to_candidate"} for each in standings if not each.refusals
    ]

    def pointers(facts: dict) -> list[Note]:
        fired = consult(which.rules.stages["review"], facts).fired
        return [note_of(rule) for rule in fired if any(c.fact == "pointing" for c in rule.when)]

    return [note for facts in questions for note in pointers(facts)][:_MOST] + pointers(
        {"pointing": "in_general"}
    )
