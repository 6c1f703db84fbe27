"""How sure a selection is: run it again with one answer changed at a time, and say what matters."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from wizard.basics.resources import knowledge_toml
from wizard.basics.statements import quantity
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.results.explanation import Sensitivity, Variation
from wizard.reasoning.job import Job

Change = tuple[str, Any, str]  # the case key, its new value, and the change in words
NOTHING_TO_VARY = Sensitivity(designation="", variations=[], findings=[], worth_finding_out=[])
_WIDEST = 8  # thresholds are sought up to this multiple of the load, and down to its inverse
_HALVINGS = 8


class Rerun(NamedTuple):
    """How the first choice fares."""

    life_h: float
    margin: float  # its life, or its static safety where that sizes it
    passes: bool


@dataclass(frozen=True)
class Study:
    """A selection's first choice, and how its kind runs the case again with some answers changed."""

    job: Job
    designation: str
    rerun: Callable[[dict[str, Any]], Rerun]
    first_choice: Callable[[dict[str, Any]], str]  # "" where nothing fits
    load_factor: float  # it reaches every load, those of a duty cycle too
    sized_by_life: bool

    def usual_changes(self, key: str, temperature: float | None) -> Iterator[Change]:
        """More and less load, and a higher and a lower temperature under that key."""
        table = knowledge_toml("sensitivity.toml")
        for multiple in table["load_multiples"]:
            yield "load_factor", multiple * self.load_factor, f"{100 * multiple - 100:+.0f} %"
        if temperature is not None:
            yield from (
                (key, temperature + step, quantity(step, "K", "+g")) for step in table["temperature_steps"]
            )

    def findings(self, changes: Iterable[Change], assumed: Callable[[str], bool]) -> Sensitivity:
        """Run each change, and say what matters. `assumed` tells the keys that were not given."""
        before = self.rerun({}).margin
        variations = [self._vary(*change, before, assumed) for change in changes]
        variations.sort(
            key=lambda v: (-round(abs(math.log(v.life_ratio or 1)), 2), v.still_passes, not v.choice_changes)
        )
        return Sensitivity(
            designation=self.designation,
            variations=variations,
            findings=[*self._what_moves_most(variations), *self._load_in_hand()],
            worth_finding_out=list(self._worth_finding_out(variations)),
        )

    def other_loads(self) -> Iterator[str]:
        """How much more, and how much less, load changes the first choice."""

        def at(multiple: float) -> str:
            return self.first_choice({"load_factor": multiple * self.load_factor})

        for limit, side in ((_WIDEST, "more"), (1 / _WIDEST, "less")):
            if edge := _edge_of(lambda multiple: at(multiple) == self.designation, limit):
                percent = math.ceil(100 * abs(edge[1] - 1))
                yield f"With about {percent} % {side} load, {_outcome(at(edge[1]))}."

    def _vary(
        self, key: str, value: Any, words: str, before: float, assumed: Callable[[str], bool]
    ) -> Variation:
        after, first = self.rerun({key: value}), self.first_choice({key: value})
        return Variation(
            key=key,
            label="All loads" if key == "load_factor" else label_of(key, self.job.rules.kind),
            assumed=key != "load_factor" and assumed(key),
            change=words,
            value=value,
            life_h=after.life_h,
            life_ratio=after.margin / before,
            still_passes=after.passes,
            first_choice=first,
            choice_changes=first != self.designation,
        )

    def _what_moves_most(self, variations: list[Variation]) -> Iterator[str]:
        if worst := next((v for v in variations if v.life_ratio is not None and v.life_ratio < 0.99), None):
            margin, left = "life" if self.sized_by_life else "static safety", 100 * (worst.life_ratio or 0)
            yield f"{worst.label} ({worst.change}) cuts the {margin} most: to {left:.0f} % of its value."

    def _load_in_hand(self) -> Iterator[str]:
        if edge := _edge_of(lambda k: self.rerun({"load_factor": k * self.load_factor}).passes, _WIDEST):
            yield f"{self.designation} has about {math.floor(100 * edge[0]) - 100} % in hand on the load."

    def _worth_finding_out(self, variations: list[Variation]) -> Iterator[str]:
        """For each answer that was not given, its mildest change that matters; failures come first."""
        told = set(knowledge_toml("sensitivity.toml")["other"]["preferences"])
        for v in sorted(variations, key=lambda v: (v.still_passes, -(v.life_ratio or 0))):
            if v.assumed and v.key not in told and (v.choice_changes or not v.still_passes):
                told.add(v.key)
                value = self.job[v.key]
                now = (
                    "not given"
                    if value is None
                    else f"assumed: {answer_text(v.key, value, self.job.rules.kind)}"
                )
                fate = "still passes but" if v.still_passes else "fails and"
                outcome = _outcome(v.first_choice)
                yield f'{v.label} ({now}). If "{v.change}", {self.designation} {fate} {outcome}.'


def _outcome(first_choice: str) -> str:
    return f"{first_choice} comes first" if first_choice else "nothing fits"


def _edge_of(holds: Callable[[float], bool], limit: float) -> tuple[float, float] | None:
    """The multiples just inside and just outside the range, from 1 towards `limit`, in which it holds."""
    if holds(limit):
        return None
    inside, outside = 1.0, limit
    for _ in range(_HALVINGS):
        middle = math.sqrt(inside * outside)
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside, outside
