"""Expand a rule file's [[table]] into ordinary rules."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf
from typing import Any

from wizard.basics.errors import InputError, quoted, within
from wizard.basics.numerals import figure
from wizard.inference.rules import Between, Condition, Fact, Known, OneOf, Rule, Table, Value, spell
from wizard.inference.syntax import from_here_up, parse_rule, require_keys

MAX_ROWS = 250
_OF_A_RULE = ("applies_to", "level", "points", "topic", "reason", "caveat", "source")
_OF_A_TABLE = ("title", "when", "gives", "priority", "ladder", "continued_by", "exceptions", "rows")


def parse_table(table: Any, file: str, topic: str, facts: Mapping[str, Fact]) -> Table:
    """The table as it is written, each row a rule with both its bounds."""
    require_keys(table, _OF_A_TABLE + _OF_A_RULE, "a table")
    rows, rules = table.get("rows"), []
    if not isinstance(table.get("title"), str) or not isinstance(table.get("when", {}), dict):
        raise InputError("it needs a title in quotes, and `when` is a table like { speed = { over = 10 } }.")
    if not isinstance(rows, list) or not 0 < len(rows) <= MAX_ROWS or not all(type(r) is dict for r in rows):
        raise InputError(f'rows must be a list of 1 to {MAX_ROWS} rows, each like {{ id = "ours.1", ... }}.')
    gives = named if isinstance(named := table.get("gives", []), list) else [named]
    if absent := [name for name in gives if not any(str(name) in row for row in rows)]:
        raise InputError(f"it gives {quoted(absent[0])}, but no row has such a cell.")
    for number, (row, priority) in enumerate(zip(rows, _priorities(table), strict=True), 1):
        with within(f"row {quoted(row['id']) if 'id' in row else number}"):
            written = _as_rule(table, row, gives) | {"priority": priority}
            rule = parse_rule(written, file, topic, facts)
            rules.append(replace(rule, reason=_filled_in(rule, facts)))
    ladder, exceptions = table.get("ladder", False), table.get("exceptions", False)
    return Table(table["title"], tuple(rules), ladder, str(table.get("continued_by", "")), exceptions)


def _priorities(table: dict[str, Any]) -> list[int]:
    """A priority for each row. Those of a ladder or of exceptions rise from row to row."""
    given, count = table.get("priority", 0), len(table["rows"])
    flags = [table.get(key, False) for key in ("ladder", "exceptions")]
    if not all(isinstance(flag, bool) for flag in flags) or (any(flags) and "priority" not in table):
        raise InputError("ladder and exceptions are true or false, and either needs a priority to rise from.")
    if type(given) is int:
        return [given + number if any(flags) else given for number in range(count)]
    if not isinstance(given, list) or list(map(type, given)) != [int] * count:
        raise InputError(f"priority is a whole number, or a list with one for each of the {count} rows.")
    if any(flags) and given != sorted(given):
        raise InputError("a later row outranks an earlier one here, so the priorities may not fall.")
    return given


def _as_rule(table: dict[str, Any], row: dict[str, Any], gives: list[Any]) -> dict[str, Any]:
    """A row, written as a [[rule]]. Its cells are conditions, but for those that the table `gives`."""
    own = {key: value for key, value in row.items() if key in ("id", *_OF_A_RULE)}
    then = {key: value for key, value in row.items() if key in gives}
    cells = {key: value for key, value in row.items() if key not in own | then}
    if twice := sorted(cells.keys() & table.get("when", {}).keys()):
        raise InputError(f"{quoted(twice[0])} is tested both by the table and by the row.")
    if type(cells.get("priority")) is int:
        raise InputError("a row has no priority of its own. Give it for the table.")
    shared = {key: table[key] for key in _OF_A_RULE if key in table}
    if not then and not {"level", "points"} & (shared | own).keys():
        raise InputError('it needs a cell that the table gives, like gives = "cage", or a level or points.')
    return shared | own | {"when": table.get("when", {}) | cells, "then": then}


def _filled_in(row: Rule, facts: Mapping[str, Fact]) -> str:
    """The reason, with each {fact} replaced by what the row tests or concludes of it."""
    cells: dict[str, Condition | Value] = {**{c.fact: c for c in row.when}, **row.then}

    def words(blank: re.Match[str]) -> str:
        fact = facts.get(blank[1])
        if not fact or fact.name not in cells:
            raise InputError(f"the reason has {quoted(blank[0])}, but the row has no such cell.")
        return _in_words(cells[fact.name], fact.unit)

    return re.sub(r"\{(\w+)\}", words, row.reason)


def _in_words(cell: Condition | Value, unit: str) -> str:
    if isinstance(cell, Known):
        return "known" if cell.known else "not known"
    if not isinstance(cell, Between | float):
        return " or ".join(map(spell, cell.values if isinstance(cell, OneOf) else [cell])).replace("_", " ")
    band = cell if isinstance(cell, Between) else Between("", cell, cell)
    low, high = figure(band.low, 6), figure(band.high, 6)
    ends = [f"{'from' if band.low_included else 'over'} {low}"] if band.low > -inf else []
    ends += [f"{'up to' if band.high_included else 'under'} {high}"] if band.high < inf else []
    if len(ends) == 2 and band.low_included and band.high_included:
        ends = [low if low == high else f"of {low} to {high}"]
    return " and ".join(ends) + (unit if unit in ("", "°") else f" {unit}")


def rules_of(table: Table) -> Sequence[Rule]:
    """The rules that the engine runs. A ladder's rows test only their lower bounds, and the highest wins.

    That spares the engine's 60 tests of one fact, and lets a row stand in for the next if that is disabled.
    """
    rows = table.rows
    bands = [row.when[-1] for row in rows if row.when and isinstance(row.when[-1], Between)]
    if not (table.ladder and len(bands) == len(rows) and (bands[-1].high == inf or table.continued_by)):
        return rows
    columns = {(row.when[:-1], row.when[-1].fact, frozenset(row.then)) for row in rows}
    rising = all(a.priority < b.priority for a, b in pairwise(rows))
    unbroken = all(a.end == b.start for a, b in pairwise(bands))
    if not (len(columns) == 1 and rows[0].then and rising and unbroken):
        return rows
    return [
        replace(row, when=row.when[:-1] + from_here_up(band), stated=row.when)
        for row, band in zip(rows, bands, strict=True)
    ]


def unbounded_rows(tables: Sequence[Table], rules: Mapping[str, Rule]) -> Iterator[str]:
    """The ladders' rows that run on past their upper bound, since an overlay has taken out the next."""
    for table in tables:
        for row, following in pairwise([*(row.id for row in table.rows), table.continued_by]):
            if row in rules and following and getattr(rules.get(following), "file", "") != rules[row].file:
                yield row
