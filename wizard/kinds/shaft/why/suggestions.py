"""When no pair fits: changes to the case that let one pass, each proved by running it."""

from collections.abc import Iterator

from wizard.basics.statements import say
from wizard.kinds.shaft.job import ShaftJob, constants, prepare
from wizard.kinds.shaft.plan import plans_for
from wizard.kinds.shaft.ranking import Ranking
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.shaft import BEARING_TABLES, Draft
from wizard.model.results.common import Suggestion
from wizard.model.results.shaft import END_NAMES
from wizard.reasoning.suggestions import Remedy, suggestions

_MOST = 4


def suggest(job: ShaftJob, catalogue: BearingTable) -> list[Suggestion]:
    def best_pair(case: Draft) -> str:
        plans = plans_for(prepare(case, catalogue, strict=True))
        return next(filter(None, (Ranking.of([plan], catalogue).first_choice for plan in plans)), "")

    return suggestions(job.case, _options(job), best_pair, _MOST)


def _options(job: ShaftJob) -> Iterator[list[Remedy]]:
    """For each key, its changes with the mildest first."""
    case, table = job.case, constants("suggestions")
    for key, values in table["other"].items():
        if getattr(case, key) is None:
            start = f"{label_of(key, 'shaft')}: "
            yield [(start + answer_text(key, v, "shaft"), {key: v}) for v in values if v != job[key]]
    for key in table["open"]:
        label = label_of(key, "shaft").lower()
        if getattr(case, key, None) is not None:
            now = answer_text(key, getattr(case, key), "shaft")
            yield [(say("Leave the {} open (now: {})", label, now), {key: None})]
        holders = {
            name: title
            for name, title in zip(BEARING_TABLES, END_NAMES.values(), strict=True)
            if getattr(getattr(case, name), key, None)
        }
        options = [
            (f"{title}: leave its {label} open", {f"{name}.{key}": None}) for name, title in holders.items()
        ]
        if len(holders) > 1:
            options.append(
                (f"Leave each bearing's {label} open", {f"{name}.{key}": None for name in holders})
            )
        yield options
    for key, factors in table["scaled"].items():
        if old := job[key]:
            label = label_of(key, "shaft").lower()
            start = say("Change the {} from {} to ", label, answer_text(key, old, "shaft"))
            values = [float(f"{factor * old:.2g}") for factor in factors]
            yield [(start + answer_text(key, new, "shaft"), {key: new}) for new in values]
