"""A case's keys as people write them: what is read as a key, and what is said of a word that is none."""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from wizard.basics.errors import did_you_mean
from wizard.basics.fields import Quantity, as_key, is_unanswered, readers_of
from wizard.basics.numerals import normalise
from wizard.basics.resources import knowledge_toml
from wizard.basics.units import unit_key
from wizard.model.cases.answers import tables_of
from wizard.model.cases.kinds import ROLLING, case_model, kinds

Model = type[BaseModel]

_MOST_KEYS_LISTED = 30
_FEWEST_KEYS_LISTED = 3  # one or two would read as a hint
_LONGEST_KEY = 80
_COMMON_WORDS = {"factor", "max", "min", "ratio", "required", "need", "a", "b"}
_UNIT_START = re.compile(r"[ _(\[]+")
_UNIT_KEYS = {"rpm": "speed"}  # a unit that is also used as its quantity's name


class Key(NamedTuple):
    name: str
    unit: str = ""  # where the key as written ends in one, as radial_load_kN does

    def with_unit(self, value: Any) -> Any:
        is_bare = isinstance(value, int | float | str) and re.fullmatch(r"[\d\s.,/eE+-]+", str(value))
        return f"{value} {self.unit}" if self.unit and is_bare and not is_unanswered(value) else value


def table_model(model: Model | None, key: str) -> Model | None:
    """The model of the table, or tables, that a case holds under this key."""
    return tables_of(model)[key][0] if model and key in tables_of(model) else None


@lru_cache(maxsize=1024)
def read_key(written: str, model: Model | None) -> Key:
    """The model's key that is surely meant; failing that, the written key in plain form."""
    if model is None or len(written) > _LONGEST_KEY:
        return Key(as_key(written))
    text = normalise(written)
    if name := _name_of(text, model.model_fields):
        return Key(name)
    readers = readers_of(model)
    for stem, unit in _stems_and_units(text):
        name = _name_of(stem, model.model_fields) or ""
        if isinstance(reader := readers.get(name), Quantity):
            dimension = reader.dimension
            # At the end of a key, min is the minimum, and a is a shaft's end.
            if unit_key(unit, dimension) in dimension.factors.keys() - {"min", "a"}:
                return Key(name, unit)
    return Key(as_key(written))


def _stems_and_units(text: str) -> Iterator[tuple[str, str]]:
    if text.lower() in _UNIT_KEYS:
        yield _UNIT_KEYS[text.lower()], text
    for gap in reversed(list(_UNIT_START.finditer(text))):
        yield text[: gap.start()], text[gap.end() :].rstrip(")]").replace("_", " ")


def _wordings() -> dict[str, Any]:
    return knowledge_toml("wordings/keys.toml")


def _respelt(key: str) -> str:
    return "_".join(_wordings()["spellings"].get(word, word) for word in key.split("_"))


def _listed(part: str, word: str, valid: Collection[str]) -> str | None:
    return next((key for key, words in _wordings()[part].items() if key in valid and word in words), None)


def _name_of(text: str, valid: Collection[str]) -> str | None:
    if as_key(text) in valid:
        return as_key(text)
    key = _respelt(as_key(text))
    if key in valid:
        return key
    return (
        _listed("symbols", text, valid) or _listed("same", as_key(text), valid) or _listed("same", key, valid)
    )


def about_unknown_key(written: str, case: Model, table: str = "", rows: Any = None) -> str:
    """What follows "unknown key." `rows` is what the case gives for the `table` that holds it."""
    model = table_model(case, table) or case
    key, valid = _respelt(as_key(written)), _keys_of(model)
    for entry in _wordings()["explained"]:
        if key in entry["words"] and entry["where"] in valid:
            return f" {entry['text']}"
    if near := _listed("near", key, valid):
        return f" Did you mean '{near}'?"
    is_plain_case = model in (case_model(ROLLING), case_model(ROLLING, complete=False))
    return (
        (_as_the_cases_own(written, case, table, rows) if table else _in_a_table(written, case))
        or did_you_mean(key, valid)
        or (_of_another_kind(key) if is_plain_case else "")
        or _keys_to_choose_from(key, valid)
    )


def _keys_of(model: Model) -> list[str]:
    refused = ("format", *getattr(model, "keys_not_taken", ()))
    return [key for key in model.model_fields if key not in refused]


def _as_the_cases_own(written: str, case: Model, table: str, rows: Any) -> str:
    name = read_key(written, case).name
    if name not in case.model_fields:
        return ""
    if not isinstance(rows, list):
        return f" It belongs to the case: move it above [{table}]."
    # In TOML, a key that is added at the end of a file falls into the last table.
    if not any(as_key(written) in row for row in rows[:-1] if isinstance(row, Mapping)):
        return f" If it holds for the whole case, move it above the first [[{table}]]."
    instead = " Multiply each one's loads by its own factor." if name == "load_factor" else ""
    return f" The case has one {name}, which cannot differ from one [[{table}]] to the next.{instead}"


def _in_a_table(written: str, case: Model) -> str:
    homes: dict[str, list[str]] = {}
    for table, (model, single) in tables_of(case).items():
        name = read_key(written, model).name
        if table in _keys_of(case) and name in model.model_fields:
            homes.setdefault(name, []).append(f"[{table}]" if single else f"[[{table}]]")
    if "type" in homes:
        return f" To choose among some types of bearing, give types. A type goes under {homes['type'][0]}."
    return "".join(f" Give it as {name}, under {' or '.join(tables)}." for name, tables in homes.items())


def _of_another_kind(key: str) -> str:
    others = [f'"{kind}"' for kind in kinds() if key in case_model(kind).model_fields]
    return f" It is a key of a case with kind = {' or '.join(others)}." if others else ""


def _keys_to_choose_from(key: str, valid: list[str]) -> str:
    if len(valid) <= _MOST_KEYS_LISTED:
        return f" The keys here are {', '.join(valid)}."
    for word in reversed(key.split("_")):
        alike = [name for name in valid if word in name.split("_")]
        if word not in _COMMON_WORDS and len(alike) >= _FEWEST_KEYS_LISTED:
            return f" The keys with '{word}' in them are {', '.join(alike)}."
    return " The manual's reference page lists the keys."
