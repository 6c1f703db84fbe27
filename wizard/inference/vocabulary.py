"""The facts that rules speak of: the case's keys, computed figures, and declared facts."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from itertools import chain
from typing import Any

from wizard.basics.errors import InputError, quoted
from wizard.basics.fields import Choice, Quantity, YesNo, readers_of
from wizard.basics.files import visible_files
from wizard.basics.resources import data_folder, knowledge_toml
from wizard.inference.rules import STAGES, Fact
from wizard.inference.syntax import require_keys
from wizard.model.bearing import DESIGNS, TYPES
from wizard.model.cases.answers import Answers
from wizard.model.cases.kinds import ROLLING, case_model, readers
from wizard.model.cases.labels import label_of, question_entry

OWN = "own."  # put before the name of an overlay's fact, where a built-in fact has that name too

# `values = "types"` or "designs" stands for those of knowledge/types.toml.
_LISTS = {"types": list(TYPES), "designs": ["standard", *dict.fromkeys(chain(*DESIGNS.values()))]}


@cache
def answer_facts(model: type[Answers]) -> dict[str, Fact]:
    """The keys of a case or its table as facts. Free text is a word with no values: it is known or not."""
    facts = {}
    for name, reader in readers_of(model).items():
        if isinstance(reader, Quantity):
            facts[name] = Fact(name, "number", "case", origin="given", unit=reader.dimension.unit)
        elif isinstance(reader, Choice):
            facts[name] = Fact(name, "word", "case", values=reader.values, origin="given")
        else:
            facts[name] = Fact(name, "flag" if isinstance(reader, YesNo) else "word", "case", origin="given")
    return facts


def supplied_facts(kind: str) -> dict[str, Fact]:
    """The facts that the case gives, less its free text, and those that the formulas compute."""
    facts = {name: f for name, f in answer_facts(case_model(kind)).items() if f.kind != "word" or f.values}
    for key in traps_of(kind)["twins"]:
        stage = "types" if kind == ROLLING else "case"
        facts[f"{key}_given"] = Fact(f"{key}_given", "flag", stage, f"The user gave {key}")
    folder = "facts" if kind == ROLLING else f"facts/{kind}"
    return facts | {
        name: replace(_parse_fact(name, table, "field"), field=table.get("field", ""))
        for path in visible_files(data_folder("knowledge") / folder, "*.toml")
        for name, table in knowledge_toml(f"{folder}/{path.name}").items()
    }


def traps_of(kind: str) -> dict[str, Any]:
    """The case keys that mislead a rule's author, from knowledge/rule_traps.toml."""
    own = knowledge_toml("rule_traps.toml").get(kind, {})
    return own | {"twins": (traps_of(own["like"])["twins"] if "like" in own else {}) | own.get("twins", {})}


def _parse_fact(name: str, table: Any, *more_keys: str) -> Fact:
    require_keys(table, ("stage", "kind", "values", "about", "unit", *more_keys), f"fact {quoted(name)}")
    values, unit = table.get("values", []), table.get("unit", "")
    values = _LISTS.get(str(values), values)
    kind = table.get("kind", "word" if values else "number")
    if not re.fullmatch(r"[A-Za-z]\w{0,39}", name, re.ASCII):
        raise InputError(f"fact {quoted(name)}: a name is up to 40 letters, digits and underscores.")
    if table.get("stage") not in STAGES:
        raise InputError(f"fact {name}: stage must be one of {', '.join(STAGES)}.")
    if kind not in ("number", "flag", "word") or (kind == "word") != bool(values):
        raise InputError(f'fact {name}: give its values, or kind = "number" or "flag".')
    if not isinstance(values, list) or not all(isinstance(v, str) and 0 < len(v) <= 80 for v in values):
        raise InputError(f"fact {name}: values must be a list of short words in quotes.")
    if not isinstance(unit, str) or (unit and kind != "number"):
        raise InputError(f'fact {name}: only a number has a unit, which goes in quotes, like unit = "mm".')
    return Fact(name, kind, table["stage"], str(table.get("about", "")), tuple(values), unit=unit)


def declare_facts(declared: Mapping[str, Any], facts: dict[str, Fact], kind: str, overlay: str) -> None:
    """Add a rule file's [facts], which rules conclude. `overlay` names the file if it is the user's."""
    for name, table in declared.items():
        if not overlay and name in readers(kind) and table.keys() <= {"stage", "about"}:
            # A case key that is settled for each bearing, such as the lubrication.
            facts[name] = replace(facts[name], **table)
            continue
        # A release may add a fact, but the overlay that had its name first must go on working.
        hides = overlay and name in facts and not facts[name].overlay and name not in _reserved(kind)
        own = OWN + name if hides else name
        if own in facts:
            raise InputError(f"the fact {name} is already declared.")
        facts[own] = replace(_parse_fact(name, table), name=own, origin="concluded", overlay=overlay)
        if facts[own].kind == "flag":
            raise InputError(f'fact {name}: a concluded fact may stay unknown. Use values = ["yes", "no"].')


def _reserved(kind: str) -> list[str]:
    return knowledge_toml("reserved_facts.toml").get(kind, "").split()


def as_overlays_name_them(facts: Mapping[str, Fact]) -> dict[str, Fact]:
    """The facts by their names in the user's files, where a name that both declare means the user's."""
    return {**facts, **{name.removeprefix(OWN): fact for name, fact in facts.items() if fact.overlay}}


def meaning(fact: Fact, kind: str) -> str:
    """What the fact is, in sentences. A case key is worded by its question."""
    if fact.origin == "given":
        return f'{label_of(fact.name, kind)}: the answer to "{question_entry(fact.name, kind)["question"]}"'
    about = fact.about and f"{fact.about.removesuffix('.')}."
    return f"{about} It is {fact.field} in the result." if fact.field else about
