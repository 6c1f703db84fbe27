"""Find the gaps and overlaps among the rows of each decision table, as it is written."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from wizard.basics.errors import quoted
from wizard.inference.rules import Between, Condition, OneOf, Rule, RuleBase


def table_faults(rules: RuleBase) -> Iterator[tuple[Rule, str, str]]:
    """For each fault, the later row, "gap" or "overlap", and a message."""
    for table in (table for table in rules.tables if not table.exceptions):
        for row in table.rows:
            rivals = [other for other in table.rows if _subject(other) & _subject(row)]
            for kind, faults in (("gap", _gaps), ("overlap", _overlap)):
                for message in dict.fromkeys(faults(row, rivals)):
                    yield row, kind, f"in the table {quoted(table.title)}, {message}."


def _subject(row: Rule) -> set[object]:
    """Two rows answer one question if they conclude the same fact, or raise notes on the same facts."""
    return set(row.then) or {frozenset(condition.fact for condition in row.when)}


def _overlap(row: Rule, rivals: list[Rule]) -> Iterator[str]:
    for earlier in rivals[: rivals.index(row)]:
        both = [*_in_common(earlier.when, row.when), *_in_common(earlier.applies_to, row.applies_to)]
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
                if all([*_in_common(other.when, rest), *_in_common(other.applies_to, row.applies_to)])
                and isinstance(its := {c.fact: c for c in other.when}.get(band.fact, Between("")), Between)
                and its.start < band.start
            ]
            last, lower = max(below, key=lambda pair: pair[0].end, default=(band, row))
            counted = last.low == last.high and band.low == band.high  # 1 rail, 2 rails
            if last.end < band.start and not counted:
                gap = _between(band.fact, last.end, band.start)
                yield f"no row between '{lower.id}' and this one holds where {gap}"


def _in_common(first: Sequence[Condition], second: Sequence[Condition]) -> Iterator[Condition | None]:
    """For each fact, what meets both; None where nothing does."""
    ours, theirs = ({c.fact: c for c in conditions} for conditions in (first, second))
    for fact, b in (ours | theirs).items():
        a = ours.get(fact, b)
        if isinstance(a, Between) and isinstance(b, Between):
            start, end = max(a.start, b.start), min(a.end, b.end)
            yield _between(fact, start, end) if start < end else None
        elif isinstance(a, OneOf) and isinstance(b, OneOf):
            values = tuple(filter(b.holds, a.values))
            yield replace(a, values=values) if values else None
        else:
            yield b if a.holds(None) == b.holds(None) else None


def _between(fact: str, start: tuple[float, bool], end: tuple[float, bool]) -> Between:
    return Between(fact, start[0], end[0], not start[1], end[1])
