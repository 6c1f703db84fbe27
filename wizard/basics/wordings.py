"""People's own words for a case's choices, from knowledge/wordings/choices.toml."""

import re
from functools import cache
from typing import NamedTuple

from wizard.basics.machines import machine_wordings
from wizard.basics.numerals import normalise
from wizard.basics.resources import knowledge_toml


class Wordings(NamedTuple):
    """Other words for a choice's values, by `phrase_key`: a value for each, or what the user is told."""

    same: dict[str, str]
    taken_as: dict[str, str]
    explained: dict[str, str]


def phrase_key(text: str) -> str:
    """One form for "Oil-bath", "oil bath" and "oilbath"."""
    return re.sub(r"[\s_()/-]+", "", normalise(text).lower())


@cache
def choice_wordings(name: str, values: tuple[str, ...]) -> Wordings:
    table = (knowledge_toml("wordings/choices.toml") | {"machine": machine_wordings()})[name] if name else {}

    def meanings(part: str) -> dict[str, str]:
        rows = table.get(part, {})
        return {phrase_key(word): value for value in values for word in rows.get(value, ())}

    same = {phrase_key(value): value for value in values} | meanings("same")
    endings = [phrase_key(ending) for ending in table.get("endings", ())]
    explained = {phrase_key(word): row["text"] for row in table.get("explained", ()) for word in row["words"]}
    parts = (same, meanings("taken_as"), explained)
    return Wordings(
        *({key + end: to for key, to in part.items() for end in endings} | part for part in parts)
    )
