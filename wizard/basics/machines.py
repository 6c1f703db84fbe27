"""The kinds of machine in rules/machines.toml, and the choices, words and rules that follow from them."""

from functools import cache
from typing import Any

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.resources import built_in_toml, data_folder, knowledge_toml

MACHINES_FILE = "rules/machines.toml"


@cache
def _file() -> dict[str, Any]:
    return built_in_toml(data_folder("rules").parent / MACHINES_FILE)


def machines() -> dict[str, dict[str, Any]]:
    """Each machine's entry, in the order that the wizard lists them."""
    return _file()["machine"]


def machines_in(group: object) -> list[str]:
    if str(group) not in (groups := _file()["groups"]):
        raise InputError(f"no group of machines is called {quoted(group)}.{did_you_mean(str(group), groups)}")
    return [name for name, entry in machines().items() if group in entry.get("groups", ())]


def machine_wordings() -> dict[str, Any]:
    """People's words for each machine, laid out like a table of knowledge/wordings/choices.toml."""
    return {
        "same": {name: [entry["label"], *entry.get("same", ())] for name, entry in machines().items()},
        "taken_as": {name: entry.get("taken_as", ()) for name, entry in machines().items()},
    }


@cache
def rolling_questions() -> dict[str, Any]:
    """knowledge/questions.toml, with the machines as the choices of its question `machine`."""
    file, labels = knowledge_toml("questions.toml"), {name: one["label"] for name, one in machines().items()}
    question = file["questions"]["machine"] | {"choices": labels}
    return file | {"questions": file["questions"] | {"machine": question}}


def machine_rules(kind: str) -> dict[str, Any]:
    """What the entries imply for a kind of case, as the content of an ordinary rule file."""
    file, rules = _file(), []
    for name, entry in machines().items():
        life = {
            "id": f"machine.life.{name}",
            "when": {"speed": {"over": 0}},
            "then": {"required_life": entry["life"]},
            "priority": file["priority"],
            "reason": entry["life_reason"],
            "source": entry.get("life_source", file["life_source"]),
        }
        rules += [r | {"when": {"machine": name} | r.get("when", {})} for r in (life, *entry.get("rule", ()))]
    for shock, rule in file["shock"].items():
        seeing = [name for name, entry in machines().items() if entry.get("shock") == shock]
        usual = {"id": f"machine.shock.{shock}", "when": {"machine": seeing}, "then": {"shock": shock}}
        rules.append(rule | usual | {"priority": file["priority"]})
    of_kind = [rule for rule in rules if rule.pop("kind", "rolling") == kind]
    return {"format": file["format"], "topic": "Assumptions", "rule": of_kind}
