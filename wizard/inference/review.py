"""Find rules that can never fire, and ties that conflict."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from wizard.basics.fields import Quantity
from wizard.basics.resources import knowledge_csv
from wizard.inference.rules import Between, Condition, Known, OneOf, Rule, RuleBase, Value, spell
from wizard.inference.table_faults import table_faults
from wizard.model.cases.kinds import readers


class Possible(dict[str, set[Value | None]]):
    """The values that each fact can take for a kind of case. A fact that is not listed can take any."""

    kind: str


@dataclass(frozen=True)
class Finding:
    """A fault in a rule, or a warning about it."""

    rule: str
    file: str
    kind: str  # such as "never_fires", "never_wins" or "tie"
    message: str


def review(rules: RuleBase, variants: Sequence[Mapping[str, Value]]) -> list[Finding]:
    """Find the faults. `variants` holds each variant's fixed facts, so that two types never tie."""
    worlds = [_possible_values(rules, variant) for variant in variants]
    fires_for = {
        rule: {number for number, world in enumerate(worlds) if _may_fire(rule, world)}
        for rule in rules.rules.values()
    }
    in_tables = [Finding(row.id, row.file, kind, text) for row, kind, text in table_faults(rules)]
    overlapping = {finding.rule for finding in in_tables if finding.kind == "overlap"}
    ties = [tie for tie in _ties(rules, fires_for) if tie.rule not in overlapping]
    return [*in_tables, *_unreachable(fires_for, worlds), *_shadowed(rules), *ties]


def _may_hold(condition: Condition, world: Possible) -> bool:
    if condition.fact in world:
        return any(map(condition.holds, world[condition.fact]))
    reader = readers(world.kind).get(condition.fact)
    if isinstance(reader, Quantity) and isinstance(condition, Between):
        return _compatible(condition, Between(condition.fact, reader.least, reader.most))
    return True


def _may_fire(rule: Rule, world: Possible) -> bool:
    return all(_may_hold(condition, world) for condition in rule.when)


def _possible_values(rules: RuleBase, variant: Mapping[str, Value]) -> Possible:
    world = Possible({name: {value} for name, value in variant.items()})
    world.kind, case_keys = rules.kind, readers(rules.kind)
    concluded = {name for rule in rules.rules.values() for name in rule.then}
    world |= {n: {None} for n, f in rules.facts.items() if f.concluded and n not in (*concluded, *case_keys)}
    for stage in rules.stages.values():
        for name in (name for names in stage.rounds for name in names if name not in case_keys):
            values: set[Value | None] = set()
            for rule in stage.concluding[name]:
                if _may_fire(rule, world):
                    values.add(rule.then[name])
                if all(c.fact in world and all(map(c.holds, world[c.fact])) for c in rule.when):
                    break
            else:
                values.add(None)
            world[name] = values
    return world


def _unreachable(fires_for: Mapping[Rule, set[int]], worlds: Sequence[Possible]) -> Iterator[Finding]:
    chart = knowledge_csv("type_chart.csv")
    for rule, variants in fires_for.items():
        if not any(all(c.holds(row[c.fact]) for c in rule.applies_to) for row in chart):
            yield Finding(rule.id, rule.file, "never_fires", "no row of the type chart meets its applies_to.")
        elif not variants:
            never = [c for c in rule.when if not any(_may_hold(c, world) for world in worlds)]
            cause = f"it needs that {never[0]}, which is never so" if never else "no bearing meets it all"
            yield Finding(rule.id, rule.file, "never_fires", f"it can never fire: {cause}.")


def _shadowed(rules: RuleBase) -> Iterator[Finding]:
    """A rule that loses wherever it fires. An overlay may do that to a built-in rule on purpose."""
    for stage in rules.stages.values():
        for rule in stage.rules:
            stronger = [
                [o for o in stage.concluding[name] if o.file == rule.file and _overrides(o, rule)]
                for name in rule.then
            ]
            if stronger and all(stronger):
                yield Finding(rule.id, rule.file, "never_wins", f"'{stronger[0][0].id}' always overrides it.")


def _ties(rules: RuleBase, fires_for: Mapping[Rule, set[int]]) -> Iterator[Finding]:
    for stage in rules.stages.values():
        for name, rivals in stage.concluding.items():
            for first, second in combinations(rivals, 2):
                if (
                    first.priority == second.priority
                    and first.then[name] != second.then[name]
                    and fires_for[first] & fires_for[second]
                    and all(_compatible(a, b) for a in first.when for b in second.when if a.fact == b.fact)
                    and not any(_overrides(other, first, second) for other in rivals)
                ):
                    message = (
                        f"it concludes {name} = {spell(second.then[name])} where '{first.id}' concludes "
                        f"{spell(first.then[name])}, at the same priority. Give one a higher priority."
                    )
                    yield Finding(second.id, second.file, "tie", message)


def _compatible(a: Condition, b: Condition) -> bool:
    if isinstance(a, OneOf) and isinstance(b, OneOf):
        return not set(a.values).isdisjoint(b.values)
    if isinstance(a, Between) and isinstance(b, Between):
        return max(a.start, b.start) < min(a.end, b.end)
    return a.holds(None) == b.holds(None)


def _overrides(strong: Rule, *together: Rule) -> bool:
    """Whether `strong` fires, and wins, whenever all of these rules fire."""
    holding = [condition for rule in together for condition in rule.when]
    return strong.priority > together[0].priority and all(
        any(held.fact == needed.fact and _implies(held, needed) for held in holding) for needed in strong.when
    )


def _implies(a: Condition, b: Condition) -> bool:
    if isinstance(a, OneOf) and isinstance(b, OneOf):
        return set(a.values) <= set(b.values)
    if isinstance(a, Between) and isinstance(b, Between):
        return a.start >= b.start and a.end <= b.end
    return isinstance(b, Known) and a.holds(None) == b.holds(None)
