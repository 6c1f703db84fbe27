"""Load the built-in rule files, and a company's own over them."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from itertools import islice
from pathlib import Path
from typing import Any

from wizard.basics.errors import InputError, did_you_mean, quoted, within
from wizard.basics.files import MAX_TOML_BYTES, file_stamp, read_text, read_toml, visible_files
from wizard.basics.machines import MACHINES_FILE, machine_rules
from wizard.basics.precomputed import precomputed
from wizard.basics.resources import built_in_toml, data_folder, user_folder
from wizard.inference.capacity import require_capacity
from wizard.inference.decision_tables import parse_table, rules_of, unbounded_rows
from wizard.inference.fingerprint import fingerprint
from wizard.inference.rules import STAGES, Fact, Rule, RuleBase, Stage, Table
from wizard.inference.syntax import parse_rule, require_keys
from wizard.inference.vocabulary import as_overlays_name_them, declare_facts, supplied_facts
from wizard.model.cases.kinds import ROLLING, kinds

RULES_FORMAT = 1
OVERLAY_PRIORITY = 1000  # above every built-in rule but those that say what a named part is
_NAMED_BY = {"rule": "id", "table": "title"}


def overlay_files() -> list[Path]:
    """Rule files in the user's own folder, then in the folders or files of BEARING_WIZARD_RULES."""
    places = [Path(place) for place in os.environ.get("BEARING_WIZARD_RULES", "").split(os.pathsep) if place]
    for place in places:
        if not place.exists():
            raise InputError(f"{place}: named in BEARING_WIZARD_RULES, but there is no such file or folder.")
    return [file for place in (user_folder() / "rules", *places) for file in _rule_files(place)]


def rule_base(*extra: Path, kind: str = ROLLING) -> RuleBase:
    """The rules in force for a kind of case. They are read again when an overlay file has changed."""
    files = [*overlay_files(), *(f for place in extra for f in (_rule_files(place) or [place]))]
    resolved = dict.fromkeys(file.resolve() for file in files)
    return _load(kind, tuple((file, file_stamp(file)) for file in resolved))


def built_in_rules(kind: str = ROLLING) -> RuleBase:
    return _load(kind, ())


def _rule_files(place: Path) -> list[Path]:
    if place.is_file():
        return [place]
    return [path for path in visible_files(place, "**/*") if path.suffix.lower() == ".toml"]


@lru_cache(maxsize=32)
def _load(kind: str, overlays: tuple[tuple[Path, tuple[int, ...]], ...]) -> RuleBase:
    if not overlays:
        return precomputed(f"rules.{kind}", lambda: _read_built_in(kind))
    read = {path: read_toml(path) for path, _ in overlays}
    read = {path: content for path, content in read.items() if content.keys() - {"format"} != {"scenario"}}
    files = {str(path): _checked(str(path), path, content) for path, content in read.items()}
    of_kind = {name: content for name, content in files.items() if content.get("kind", ROLLING) == kind}
    rules = _laid_over(built_in_rules(kind), of_kind, overlay=True)
    return replace(rules, fingerprint=fingerprint(files.values()), overlays=tuple(path.name for path in read))


def _laid_over(base: RuleBase, files: Mapping[str, dict[str, Any]], *, overlay: bool) -> RuleBase:
    facts, rules, tables = dict(base.facts), dict(base.rules), list(base.tables)
    for name, content in files.items():
        with within(name):
            declare_facts(content.get("facts", {}), facts, base.kind, name if overlay else "")
    for name, content in files.items():
        with within(name):
            tables += _add_rules(name, content, as_overlays_name_them(facts), rules, overlay=overlay)
    # Equal conditions must be one object, and the base's have come from the start-up cache.
    known = {repr(c): c for c in {c for rule in base.rules.values() for c in rule.when}}
    for rule in (rule for rule in rules.values() if overlay and rule.file in files):
        rules[rule.id] = replace(rule, when=tuple(known.get(repr(c), c) for c in rule.when))
    rules |= {name: replace(rules[name], stated=()) for name in unbounded_rows(tables, rules)}
    stages = {name: _stage(name, [rule for rule in rules.values() if rule.stage == name]) for name in STAGES}
    for stage in stages.values():
        require_capacity(stage)
    return replace(base, facts=facts, rules=rules, stages=stages, tables=tuple(tables))


def _read_built_in(kind: str) -> RuleBase:
    """Read a kind's own rules: those in the folder of its name or, for a rolling bearing, all the rest."""
    files, folder = {}, data_folder("rules")
    for path in _rule_files(folder):
        name, first = path.relative_to(folder.parent).as_posix(), path.relative_to(folder).parts[0]
        if name == MACHINES_FILE:
            files[name] = _checked(name, path, machine_rules(kind))
        elif kind == (first if first in kinds() else ROLLING):
            files[name] = _checked(name, path, built_in_toml(path))
    return _laid_over(RuleBase(kind, supplied_facts(kind), {}, {}, fingerprint([]), ()), files, overlay=False)


def _checked(name: str, path: Path, content: dict[str, Any]) -> dict[str, Any]:
    with within(name):
        _check_layout(content)
    if _NAMED_BY.keys() <= content.keys():
        # The earlier rule wins a tie, and TOML does not keep how rules and tables are interleaved.
        content["order"] = re.findall(r"\n[ \t]*\[\[ *(rule|table) *\]\]", read_text(path, MAX_TOML_BYTES))
    return content


def _check_layout(content: dict[str, Any]) -> None:
    require_keys(content, ("format", "kind", "topic", "disable", "facts", "rule", "table"), "the file")
    if content.get("format") != RULES_FORMAT:
        raise InputError(f"it must start with format = {RULES_FORMAT}, the rule format of this release.")
    if content.get("kind", ROLLING) not in kinds():
        raise InputError(f"kind must be one of {', '.join(kinds())}.")
    for heading in _NAMED_BY:
        if not isinstance(content.get(heading, []), list):
            raise InputError(f"head each {heading} with [[{heading}]], in double brackets.")
    if not isinstance(content.get("facts", {}), dict) or not isinstance(content.get("disable", []), list):
        raise InputError("facts must be a table, and disable a list of rule ids.")


def _add_rules(
    file: str, content: dict[str, Any], facts: Mapping[str, Fact], rules: dict[str, Rule], *, overlay: bool
) -> list[Table]:
    """Lay one file over the rules in force, and return its tables."""
    for disabled in content.get("disable", []):
        if str(disabled) not in rules:
            raise InputError(f"disable: no rule {quoted(disabled)}.{did_you_mean(str(disabled), rules)}")
        del rules[disabled]
    tables, topic = [], content.get("topic", "General")
    for heading, label, entry in _entries(content):
        with within(f"{heading} {label}"):
            if heading == "table":
                tables.append(parse_table(entry, file, topic, facts))
                made = rules_of(tables[-1])
            else:
                made = [parse_rule(entry, file, topic, facts)]
            for rule in made:
                earlier = rules.get(rule.id)
                if earlier and (not overlay or earlier.file == file):
                    raise InputError(f"the id '{rule.id}' is already used in {earlier.file}.")
                if overlay and "priority" not in entry:
                    rule = replace(rule, priority=earlier.priority if earlier else OVERLAY_PRIORITY)
                rules[rule.id] = rule
    for table in (table for table in tables if table.continued_by):
        if table.continued_by not in rules or rules[table.continued_by].priority <= table.rows[-1].priority:
            raise InputError(f"table {quoted(table.title)}: continued_by must name a rule that outranks it.")
    return tables


def _entries(content: dict[str, Any]) -> Iterator[tuple[str, str | int, Any]]:
    """Each rule and table in the file's order, with its id, title or number for a message."""
    waiting = {heading: enumerate(content.get(heading, []), 1) for heading in _NAMED_BY}
    in_order = [(heading, 1) for heading in content.get("order", ())]
    for heading, count in (*in_order, ("rule", None), ("table", None)):
        for number, entry in islice(waiting[heading], count):
            name = entry.get(_NAMED_BY[heading]) if isinstance(entry, dict) else None
            yield heading, number if name is None else quoted(name), entry


def _stage(name: str, rules: list[Rule]) -> Stage:
    concluding: dict[str, list[Rule]] = {}
    for rule in sorted(rules, key=lambda rule: -rule.priority):
        for fact in rule.then:
            concluding.setdefault(fact, []).append(rule)
    order = TopologicalSorter(
        {
            fact: {c.fact for rule in its_rules for c in rule.when if c.fact in concluding}
            for fact, its_rules in concluding.items()
        }
    )
    try:
        order.prepare()
    except CycleError as error:
        circle = error.args[1]
        culprits = [
            rule
            for fact in circle
            for rule in concluding[fact]
            if any(condition.fact in circle for condition in rule.when)
        ]
        last = max(culprits, key=rules.index)
        raise InputError(
            f"{last.file}: rule {quoted(last.id)}: facts depend on each other in a circle: "
            f"{' -> '.join(circle)}."
        ) from None
    rounds = []
    while order.is_active():
        rounds.append(tuple(sorted(order.get_ready())))
        order.done(*rounds[-1])
    tested = sorted({condition.fact for rule in rules for condition in rule.when})
    return Stage(name, tuple(rules), tuple(rounds), concluding, tuple(tested))
