"""Find rules that can never fire or win, ties that conflict, and gaps and overlaps in decision tables."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations, product

from wizard.basics.errors import quoted
from wizard.basics.fields import Quantity
from wizard.basics.resources import knowledge_csv
from wizard.inference.rules import Between, Condition, Known, OneOf, Rule, RuleBase, Value, spell
from wizard.model.cases.kinds import readers


@dataclass(frozen=True)
class Finding:
    """A fault in a rule, or a warning about it."""

    rule: str
    file: str
    kind: str  # such as "never_fires", "never_wins" or "tie"
    message: str


class _World:
    """The values that each fact can take for one variant. A fact that is not listed can take any."""

    def __init__(self, rules: RuleBase, variant: Mapping[str, Value]) -> None:
        self._keys = readers(rules.kind)
        self._values: dict[str, set[Value | None]] = {name: {value} for name, value in variant.items()}
        settled = {*self._keys, *(name for rule in rules.rules.values() for name in rule.then)}
        self._values |= {n: {None} for n, fact in rules.facts.items() if fact.concluded and n not in settled}
        for stage in rules.stages.values():
            for name in (name for names in stage.rounds for name in names if name not in self._keys):
                self._values[name] = set(self._outcomes(name, stage.concluding[name]))

    def _outcomes(self, name: str, rivals: Sequence[Rule]) -> Iterator[Value | None]:
        for rule in rivals:
            if all(map(self.may_hold, rule.when)):
                yield rule.then[name]
            if all(c.fact in self._values and all(map(c.holds, self._values[c.fact])) for c in rule.when):
                return
        yield None

    def may_hold(self, condition: Condition) -> bool:
        if condition.fact in self._values:
            return any(map(condition.holds, self._values[condition.fact]))
        reader = self._keys.get(condition.fact)
        if isinstance(reader, Quantity) and isinstance(condition, Between):
            return bool(_both(condition, Between(condition.fact, reader.least, reader.most)))
        return True


def review(rules: RuleBase, variants: Sequence[Mapping[str, Value]]) -> list[Finding]:
    """Find the faults. `variants` holds each variant's fixed facts, so that two types never tie."""
    worlds = [_World(rules, variant) for variant in variants]
    fires_for = {
        rule: {world for world in worlds if all(map(world.may_hold, rule.when))}
        for rule in rules.rules.values()
    }
    in_tables = list(table_faults(rules))
    overlapping = {finding.rule for finding in in_tables if finding.kind == "overlap"}
    ties = [tie for tie in _ties(rules, fires_for) if tie.rule not in overlapping]
    return [*in_tables, *_unreachable(fires_for, worlds), *_shadowed(rules), *ties]


def _unreachable(fires_for: Mapping[Rule, set[_World]], worlds: Sequence[_World]) -> Iterator[Finding]:
    chart = knowledge_csv("type_chart.csv")
    for rule, variants in fires_for.items():
        if not any(all(c.holds(row[c.fact]) for c in rule.applies_to) for row in chart):
            yield Finding(rule.id, rule.file, "never_fires", "no row of the type chart meets its applies_to.")
        elif not variants:
            never = [c for c in rule.when if not any(world.may_hold(c) for world in worlds)]
            cause = f"it needs that {never[0]}, which is never so" if never else "no bearing meets it all"
            yield Finding(rule.id, rule.file, "never_fires", f"it can never fire: {cause}.")


def _shadowed(rules: RuleBase) -> Iterator[Finding]:
    """Find rules that always lose to one of their own file. An overlay may overrule ours on purpose."""
    for stage in rules.stages.values():
        for rule in stage.rules:
            stronger = [
                [o for o in stage.concluding[name] if o.file == rule.file and _overrides(o, rule)]
                for name in rule.then
            ]
            if stronger and all(stronger):
                yield Finding(rule.id, rule.file, "never_wins", f"'{stronger[0][0].id}' always overrides it.")


def _ties(rules: RuleBase, fires_for: Mapping[Rule, set[_World]]) -> Iterator[Finding]:
    for stage in rules.stages.values():
        for name, rivals in stage.concluding.items():
            for first, second in combinations(rivals, 2):
                if (
                    first.priority == second.priority
                    and first.then[name] != second.then[name]
                    and fires_for[first] & fires_for[second]
                    and can_both_fire(first, second)
                    and not any(_overrides(other, first, second) for other in rivals)
                ):
                    message = (
                        f"it concludes {name} = {spell(second.then[name])} where '{first.id}' concludes "
                        f"{spell(first.then[name])}, at the same priority. Give one a higher priority."
                    )
                    yield Finding(second.id, second.file, "tie", message)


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


def table_faults(rules: RuleBase) -> Iterator[Finding]:
    """The gaps and overlaps among the rows of each table as it is written, each under the later row."""
    for table in (table for table in rules.tables if not table.exceptions):
        for row in table.rows:
            rivals = [other for other in table.rows if _subject(other) & _subject(row)]
            for kind, faults in (("gap", _gaps), ("gap", _missing_corners), ("overlap", _overlap)):
                for message in dict.fromkeys(faults(row, rivals)):
                    yield Finding(row.id, row.file, kind, f"in the table {quoted(table.title)}, {message}.")


def _subject(row: Rule) -> set[object]:
    """The questions that a row answers: the facts that it concludes, or those that its note is on."""
    return set(row.then) or {frozenset(condition.fact for condition in row.when)}


def _overlap(row: Rule, rivals: list[Rule]) -> Iterator[str]:
    for earlier in rivals[: rivals.index(row)]:
        both = _in_common(earlier.when, row.when) + _in_common(earlier.applies_to, row.applies_to)
        if all(both):
            where = ", and ".join(map(str, both)) or "either holds"
            yield f"it overlaps the row '{earlier.id}' where {where}"
            return


def _gaps(row: Rule, rivals: list[Rule]) -> Iterator[str]:
    """Numbers between this row and a lower one that no row holds. Past its ends a table is merely silent."""
    each_word = [[OneOf(c.fact, (value,))] for c in row.when if isinstance(c, OneOf) for value in c.values]
    for band in (c for c in row.when if isinstance(c, Between)):
        for word in each_word or [[]]:
            rest = [*(c for c in row.when if c is not band), *word]
            below = [
                (its, other)
                for other in rivals
                if all(_in_common(other.when, rest) + _in_common(other.applies_to, row.applies_to))
                and isinstance(its := {c.fact: c for c in other.when}.get(band.fact, Between("")), Between)
                and its.start < band.start
            ]
            last, lower = max(below, key=lambda pair: pair[0].end, default=(band, row))
            counted = last.low == last.high and band.low == band.high  # 1 rail, 2 rails
            if last.end < band.start and not counted:
                gap = _between(band.fact, last.end, band.start)
                yield f"no row between '{lower.id}' and this one holds where {gap}"


def _missing_corners(row: Rule, rivals: list[Rule]) -> Iterator[str]:
    """Cells that a full grid of two numbers would have, at its edge, where no row lies beyond them."""
    columns = [{c for other in rivals for c in other.when if c.fact == own.fact} for own in row.when]
    grid = [column for column in columns if len(column) > 1]
    if row is not rivals[-1] or len(grid) != 2 or any(any(_gaps(other, rivals)) for other in rivals):
        return
    if all(isinstance(a, Between) and not _both(a, b) for column in grid for a, b in permutations(column, 2)):
        for cell in product(*(sorted(column, key=str) for column in grid)):
            if not any(all(_in_common(other.when, cell)) for other in rivals):
                yield f"no row holds where {' and '.join(map(str, cell))}"


def can_both_fire(first: Rule, second: Rule) -> bool:
    return all(_in_common(first.when, second.when))


def _in_common(first: Sequence[Condition], second: Sequence[Condition]) -> list[Condition | None]:
    """For each fact that either tests, what meets both."""
    ours, theirs = ({c.fact: c for c in conditions} for conditions in (first, second))
    return [_both(ours.get(fact, condition), condition) for fact, condition in (ours | theirs).items()]


def _both(a: Condition, b: Condition) -> Condition | None:
    """What meets two conditions on one fact; None where nothing does."""
    if isinstance(a, Between) and isinstance(b, Between):
        start, end = max(a.start, b.start), min(a.end, b.end)
        return _between(a.fact, start, end) if start < end else None
    if isinstance(a, OneOf) and isinstance(b, OneOf):
        values = tuple(filter(b.holds, a.values))
        return OneOf(a.fact, values) if values else None
    return b if a.holds(None) == b.holds(None) else None


def _between(fact: str, start: tuple[float, bool], end: tuple[float, bool]) -> Between:
    return Between(fact, start[0], end[0], not start[1], end[1])
