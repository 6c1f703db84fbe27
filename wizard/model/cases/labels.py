"""Case keys and their values, in the words that the wizard uses."""

from typing import Any

from wizard.basics.machines import rolling_questions
from wizard.basics.resources import knowledge_toml
from wizard.model.cases.kinds import ROLLING, readers
from wizard.model.type_names import type_name


def questions_file(kind: str) -> dict[str, Any]:
    return rolling_questions() if kind == ROLLING else knowledge_toml(f"questions/{kind}.toml")


def question_entry(key: str, kind: str) -> dict[str, Any]:
    """A key's question: the kind's own wording, over that of the rolling bearing's."""
    return questions_file(ROLLING)["questions"].get(key, {}) | questions_file(kind)["questions"].get(key, {})


def label_of(key: str, kind: str = ROLLING) -> str:
    """A short noun phrase, such as "Radial load". A key with no question is spelt out."""
    return question_entry(key, kind).get("label") or key.replace("_", " ").capitalize()


def answer_text(key: str, value: Any, kind: str = ROLLING) -> str:
    """A value in base units, as understood: "2.5 kN", "Both ways"."""
    if value is None:
        return "not given"
    if key == "types":
        return ", ".join(type_name(name) for name in value)
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, str) and value in question_entry(key, kind).get("choices", {}):
        return question_entry(key, kind)["choices"][value]
    return readers(kind)[key].show(value) if key in readers(kind) else str(value)
