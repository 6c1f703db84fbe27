"""Apply the type rules to the chart: which designs stay in the running, and what counts against them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from wizard.inference.consultation import Consultation, consult
from wizard.inference.rules import Rule
from wizard.kinds.rolling.chart import ChartKey, chart, chart_index, chart_key
from wizard.kinds.rolling.job import RollingJob, prepare
from wizard.kinds.rolling.narrowing import asked_types
from wizard.mechanics.arrays import Array, Flags
from wizard.model.bearing import TYPES, Variant
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.rolling import Draft
from wizard.model.results.rolling import TypeVerdict
from wizard.model.type_names import type_name, type_summary

_CAUTION_POINTS = 10  # a mark of this size from the job itself is worth showing beside the type


@cache
def _chart_rows(rule: Rule) -> tuple[ChartKey, ...]:
    return tuple(key for key, row in chart().items() if all(c.holds(row[c.fact]) for c in rule.applies_to))


def by_chart_row(rules: Iterable[Rule]) -> dict[ChartKey, list[Rule]]:
    """For each row of the chart, those of the rules that apply to it."""
    against: dict[ChartKey, list[Rule]] = {key: [] for key in chart()}
    for rule in rules:
        for key in _chart_rows(rule) if rule.applies_to else ():
            against[key].append(rule)
    return against


@dataclass(frozen=True)
class TypeScreen:
    job: RollingJob
    consultation: Consultation
    against: dict[ChartKey, list[Rule]]

    def rules_for(self, variant: Variant) -> list[Rule]:
        return self.against[chart_key(variant)]

    def rejects(self, bearings: BearingTable) -> Flags:
        rejected = [any(rule.level == "reject" for rule in rules) for rules in self.against.values()]
        return np.array(rejected)[bearings.lookup(chart_index)]

    def points(self, bearings: BearingTable) -> Array:
        points = [sum(rule.points for rule in rules) for rules in self.against.values()]
        return np.array(points, dtype=float)[bearings.lookup(chart_index)]

    def verdicts(self) -> list[TypeVerdict]:
        return [self._verdict(name) for name in TYPES]

    def _verdict(self, name: str) -> TypeVerdict:
        designs = {key: rules for key, rules in self.against.items() if key[0] == name}
        marks = {k: v for k, v in chart()[next(iter(designs))].items() if k not in ("type", "design")}

        def verdict(status: str, reason: str, rule: str, source: str) -> TypeVerdict:
            fields = {"status": status, "reason": reason, "rule": rule, "source": source, "chart": marks}
            return TypeVerdict.model_validate({"type": name, "name": type_name(name)} | fields)

        if name not in (asked_types(self.job.case) or TYPES):
            return verdict("rejected", "The case asks for other types.", "case.types", "The case")
        refusals = {
            key: next((r for r in rules if r.level == "reject"), None) for key, rules in designs.items()
        }
        if all(refusals.values()):
            by_rule: dict[Rule, list[str]] = {}
            for key, rule in refusals.items():
                if rule:
                    by_rule.setdefault(rule, []).append(key[1].replace("_", " "))
            first = next(iter(by_rule))
            each = " ".join(f"{', '.join(names)}: {rule.reason}" for rule, names in by_rule.items())
            return verdict("rejected", first.reason if len(by_rule) == 1 else each, first.id, first.source)
        best = min(
            (designs[key] for key in designs if not refusals[key]), key=lambda rs: sum(r.points for r in rs)
        )
        worst = max((rule for rule in best if rule.when), key=lambda rule: rule.points, default=None)
        if worst and worst.points >= _CAUTION_POINTS:
            return verdict("caution", worst.reason, worst.id, worst.source)
        return verdict("suitable", type_summary(name), "", "")


def screen(job: RollingJob) -> TypeScreen:
    """Run the type rules. The screen's `job` also holds the facts that they conclude."""
    consultation = consult(job.rules.stages["types"], job.facts)
    job = replace(job, facts={**job.facts, **consultation.facts})
    against = by_chart_row(consultation.fired)
    if job["named"] and (asked := asked_types(job.case)):
        # A check may be given any type, so the rules are told of those that the case excludes.
        for_those = consult(job.rules.stages["types"], {**job.facts, "asked_for": False})
        for key in (key for key in against if key[0] not in asked):
            against[key] += [rule for rule in for_those.fired if rule not in consultation.fired]
    return TypeScreen(job, consultation, against)


def screen_types(draft: Draft) -> list[TypeVerdict]:
    """Where each type stands on the answers so far."""
    return screen(prepare(draft)).verdicts()
