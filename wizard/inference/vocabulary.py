"""The facts that exist before any rule runs: the case's keys, computed figures, and the type chart."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from wizard.basics.errors import InputError, quoted
from wizard.basics.fields import Choice, Quantity, YesNo
from wizard.basics.folders import visible_files
from wizard.basics.resources import data_folder, knowledge_csv, knowledge_toml
from wizard.inference.rules import STAGES, Fact
from wizard.inference.syntax import require_keys
from wizard.model.cases.kinds import ROLLING, readers


def case_facts(kind: str = ROLLING) -> dict[str, Fact]:
    """A rule may conclude a case key; its conclusion holds only where the user gave none."""
    facts = {}
    for name, reader in readers(kind).items():
        if isinstance(reader, Quantity):
            unit = reader.dimension.unit
            facts[name] = Fact(name, "number", "case", unit, concluded=True, unit=unit)
        elif isinstance(reader, Choice):
            facts[name] = Fact(name, "word", "case", values=reader.values, concluded=True)
        elif isinstance(reader, YesNo):
            facts[name] = Fact(name, "flag", "case", concluded=True)
    return facts


def computed_facts(kind: str) -> dict[str, Fact]:
    folder = "facts" if kind == ROLLING else f"facts/{kind}"
    return {
        name: parse_fact(name, table, concluded=False)
        for path in visible_files(data_folder("knowledge") / folder, "*.toml")
        for name, table in knowledge_toml(f"{folder}/{path.name}").items()
    }


@cache
def chart_facts() -> dict[str, Fact]:
    rows = knowledge_csv("type_chart.csv")
    return {
        column: Fact(column, "word", "types", values=tuple(dict.fromkeys(row[column] for row in rows)))
        for column in rows[0]
    }


def parse_fact(name: str, table: Any, *, concluded: bool) -> Fact:
    require_keys(table, ("stage", "kind", "values", "about", "unit"), f"fact {quoted(name)}")
    values = table.get("values", [])
    kind = table.get("kind", "word" if values else "number")
    if not re.fullmatch(r"[A-Za-z]\w{0,39}", name, re.ASCII):
        raise InputError(f"fact {quoted(name)}: a name is up to 40 letters, digits and underscores.")
    if table.get("stage") not in STAGES:
        raise InputError(f"fact {name}: stage must be one of {', '.join(STAGES)}.")
    if kind not in ("number", "flag", "word") or (kind == "word") != bool(values):
        raise InputError(f'fact {name}: give its values, or kind = "number" or "flag".')
    if concluded and kind == "flag":
        raise InputError(f'fact {name}: a concluded fact may stay unknown, so use values = ["yes", "no"].')
    if not isinstance(values, list) or not all(isinstance(v, str) and 0 < len(v) <= 80 for v in values):
        raise InputError(f"fact {name}: values must be a list of short words in quotes.")
    unit = table.get("unit", "")
    if not isinstance(unit, str) or (unit and kind != "number"):
        raise InputError(f'fact {name}: only a number has a unit, which goes in quotes, like unit = "mm".')
    return Fact(name, kind, table["stage"], str(table.get("about", "")), tuple(values), concluded, unit)


def declare_facts(declared: Mapping[str, Any], facts: dict[str, Fact], movable: Mapping[str, Fact]) -> None:
    for name, table in declared.items():
        if name not in facts:
            facts[name] = parse_fact(name, table, concluded=True)
        elif name in movable and table.keys() <= {"stage", "about"}:
            # A case key that is settled for each bearing, such as the lubrication.
            facts[name] = replace(facts[name], **table)
        else:
            raise InputError(f"the fact {name} is already declared.")
