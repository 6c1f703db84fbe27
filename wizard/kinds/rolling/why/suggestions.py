"""When nothing fits: the smallest single changes that let a bearing pass, each proved by running it."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from wizard.basics.errors import InputError
from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import capitalised, joined, say
from wizard.kinds.rolling.job import prepare
from wizard.kinds.rolling.narrowing import NARROWING_KEYS, narrowing_of
from wizard.kinds.rolling.trial import run_trial
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.rolling import Case
from wizard.model.results.common import Suggestion
from wizard.reasoning.suggestions import Changes, Remedy, changed, suggestions

_MOST = 6
_HALVINGS = 7

# The catalogue column that each limit on space bounds, and whether it bounds it from above.
_SPACE = {
    "max_outside_diameter": ("D", True),
    "max_width": ("B", True),
    "max_bore": ("d", True),
    "min_bore": ("d", False),
}


class _Trials:
    def __init__(self, case: Case, catalogue: BearingTable) -> None:
        self.case, self._catalogue = case, catalogue
        self.job = prepare(case)

    def passing(self, changes: Changes) -> BearingTable | None:
        """The bearings that pass after the change, best first."""
        try:
            trial = run_trial(changed(self.case, changes), {}, self._catalogue)
        except InputError:
            return None
        return trial.field.bearings.take(trial.order) if trial.first_choice else None

    def keeps_its_checks(self, changes: Changes) -> bool:
        """Whether the same checks still apply: slowing under 10 r/min only switches the life check off."""
        return prepare(self.case.model_copy(update=changes))["sizing"] == self.job["sizing"]

    def worded(self, group: Iterable[Changes]) -> Iterator[Remedy]:
        for changes in group:
            parts = (self._describe(key, value) for key, value in changes.items())
            yield capitalised(joined(" and ", parts)), changes

    def _describe(self, key: str, value: Any) -> str:
        if key == "bearing":
            dropped = [name for name in self.case.given()[key] if name not in (value or ())]
            return f"leave {' and '.join(dropped)} out of the [bearing] table"
        label, old = label_of(key).lower(), answer_text(key, getattr(self.case, key) or self.job[key])
        if value is None:
            return say("leave the {} unspecified (now: {})", label, old)
        return say("change the {} from {} to {}", label, old, answer_text(key, value))


def suggest(case: Case, catalogue: BearingTable) -> list[Suggestion]:
    trials = _Trials(case, catalogue)

    def proved(groups: Iterable[Iterable[Changes]]) -> list[Suggestion]:
        remedies = map(trials.worded, groups)
        return suggestions(case, remedies, lambda other: run_trial(other, {}, catalogue).first_choice, _MOST)

    return proved(_single_changes(trials)) or proved([_more_room(trials)])


def _single_changes(trials: _Trials) -> Iterator[Iterable[Changes]]:
    """For each key, its changes with the mildest first."""
    case, table = trials.case, knowledge_toml("suggestions.toml")
    if case.bore and (bearings := trials.passing({"bore": None})):
        bores = np.unique(bearings.d)
        yield from (
            [{"bore": d}]
            for d in (*bores[bores > case.bore][:1].tolist(), *bores[bores < case.bore][-1:].tolist())
        )
    for key, (column, upper) in _SPACE.items():
        if getattr(case, key) and (bearings := trials.passing({key: None})):
            sizes = getattr(bearings, column)
            yield [{key: float(sizes.min() if upper else sizes.max())}]
    yield _widened(trials)
    for key, alternatives in table["instead"].items():
        if getattr(case, key) is not None:
            yield [{key: value or None} for value in alternatives if value != getattr(case, key)]
    for key, floor in table["lower"].items():
        # A figure that follows from a duty cycle, or from another key, cannot be changed on its own.
        if (trials.job[key] or 0) > 0 and _is_own_answer(trials, key):
            yield _lowered(trials, key, floor)
    milder = table["milder"]
    for key in milder["keys"]:
        now = getattr(case, key)
        if now is not None and (now < 0 or key not in table["lower"]):
            low, high = sorted((now, milder["mild"]))
            steps = sorted((T for T in milder["steps"] if low < T < high), key=lambda T: abs(T - now))
            yield [{key: float(T)} for T in steps]


def _widened(trials: _Trials) -> Iterator[Changes]:
    """Less narrowing by the [bearing] table: without one key, or else without the table."""
    if narrowing_of(trials.case):
        table = trials.case.given()["bearing"]
        fewer = [{k: v for k, v in table.items() if k != key} for key in NARROWING_KEYS if key in table]
        yield from ({"bearing": rest} for rest in (*fewer, None))


def _is_own_answer(trials: _Trials, key: str) -> bool:
    assumed = key in trials.job.consultation.winners
    return assumed or getattr(trials.case, key) == trials.job[key]


def _lowered(trials: _Trials, key: str, floor: float) -> Iterator[Changes]:
    """The highest value, to two figures, at which something passes."""

    def passes(value: float) -> bool:
        return trials.passing({key: value}) is not None and trials.keeps_its_checks({key: value})

    low, high = floor * trials.job[key], trials.job[key]
    if not passes(low):
        return
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if passes(middle) else (low, middle)
    step = 10.0 ** (math.floor(math.log10(low)) - 1)
    yield {key: float(f"{math.floor(low / step) * step:.2g}")}


def _more_room(trials: _Trials) -> Iterator[Changes]:
    """The space that the best bearing for the job would need, where no single change is enough."""
    limits = [key for key in ("bore", *_SPACE) if getattr(trials.case, key)]
    smallest = trials.case.bore or trials.case.min_bore
    if limits and (bearings := trials.passing(dict.fromkeys(limits) | {"min_bore": smallest})):
        best = bearings.row(0)
        needed = {"bore": best.d, "max_bore": best.d, "max_outside_diameter": best.D, "max_width": best.B}
        yield {
            key: size for key, size in needed.items() if key in limits and size > getattr(trials.case, key)
        }
