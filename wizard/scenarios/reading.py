"""Read a file of scenarios, naming any fault. docs/rules.md describes the format."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wizard.basics.errors import InputError, did_you_mean, quoted, shortened, within
from wizard.basics.files import read_toml
from wizard.inference.loading import built_in_rules, rule_base
from wizard.inference.rules import Fact
from wizard.inference.syntax import require_keys
from wizard.model.cases.answers import AnyCase
from wizard.model.cases.kinds import ROLLING
from wizard.model.files.casefile import load_case, parse_case
from wizard.scenarios.expectations import Expectation, expectation

SCENARIO_FORMAT = 1
_LISTS = ("fails_on", "first", "refused", "fires", "does_not_fire")
_ALSO_CALLED = {"notes": "fires", "not_notes": "does_not_fire"}
_PARTS = ("a", "b", "thrust", "supports", "score", "friction_by_source_Nmm")  # tables within a result
_TYPES: dict[str, tuple[Any, str]] = {
    "name": (str, "text in quotes"),
    "case": (dict | str, "a table of case keys, or the name of a case file"),
    "designation": (str | int, "text in quotes"),
    "expect": (dict, 'a table, like { clearance = "C3" }'),
    **dict.fromkeys(("as_selected", "passes"), (bool, "true or false")),
    **dict.fromkeys((*_LISTS, *_ALSO_CALLED), (list | str, "a list of names")),
}


@dataclass(frozen=True)
class Scenario:
    name: str
    file: str
    case: AnyCase
    designation: str | None
    as_selected: bool  # the rules specify that size, in place of rating the part as it is named
    passes: bool | None
    expect: list[Expectation]
    fails_on: list[str]
    first: list[str]
    refused: list[str]
    fires: list[str]
    does_not_fire: list[str]


def read_scenarios(path: Path) -> list[Scenario]:
    content = read_toml(path)
    rule_base()  # a bad overlay is no fault of this file
    scenarios: dict[str, Scenario] = {}
    with within(str(path)):
        require_keys(content, ("format", "scenario"), "a file of scenarios")
        if content.get("format", SCENARIO_FORMAT) != SCENARIO_FORMAT:
            raise InputError(f"this release reads scenarios of format = {SCENARIO_FORMAT}.")
        if not content.get("scenario") or not isinstance(content["scenario"], list):
            raise InputError("head each scenario with [[scenario]], in double brackets.")
        for number, table in enumerate(content["scenario"], 1):
            name = table.get("name") if isinstance(table, dict) else None
            with within(f"scenario {quoted(name) if name else number}"):
                scenario = _scenario(table, path)
                if scenarios.setdefault(scenario.name, scenario) is not scenario:
                    raise InputError("an earlier scenario has the same name.")
    return list(scenarios.values())


def _scenario(table: Any, path: Path) -> Scenario:
    require_keys(table, tuple(_TYPES), "a scenario")
    for key in ("name", "case", *table):
        if not isinstance(table.get(key), _TYPES[key][0]):
            raise InputError(f"{key} must be {_TYPES[key][1]}." if key in table else f"{key} is missing.")
    case, designation = _case(table["case"], path.parent), str(table.get("designation", "")) or None
    lists: dict[str, list[str]] = {key: [] for key in _LISTS}
    for key in (*_LISTS, *_ALSO_CALLED):
        names = table.get(key, [])
        lists[_ALSO_CALLED.get(key, key)] += [names] if isinstance(names, str) else map(str, names)
    # A rule that an overlay has disabled may still be named, to show that it no longer fires.
    bases = [base(kind=kind) for kind in (ROLLING, case.kind_name) for base in (built_in_rules, rule_base)]
    for rule in (*lists["fires"], *lists["does_not_fire"]):
        if not any(rule in base.rules for base in bases):
            hint = did_you_mean(rule, {name for base in bases for name in base.rules})
            raise InputError(f"no rule {quoted(rule)} is in force for a {case.kind_name} case.{hint}")
    expect = list(_expectations(table.get("expect", {}), bases[-1].facts, ()))
    if not (expect or "passes" in table or any(lists.values())):
        raise InputError(
            f"it expects nothing. Give passes, expect, {', '.join(_LISTS[:-1])} or {_LISTS[-1]}."
        )
    as_selected = table.get("as_selected", False)
    if as_selected and (case.kind_name != ROLLING or not (designation or case.names_its_bearing)):
        raise InputError("as_selected needs one rolling bearing: a designation, or the case's [bearing].")
    name = " ".join(shortened(table["name"], 200).split())
    return Scenario(name, str(path), case, designation, as_selected, table.get("passes"), expect, **lists)


def _case(case: str | dict[str, Any], folder: Path) -> AnyCase:
    """A scenario's case. A file that it names lies beside it, wherever the command is run from."""
    if isinstance(case, str):
        return load_case(folder / case.replace("\\", "/"))
    return parse_case({key: str(folder / str(v)) if key == "duty_file" else v for key, v in case.items()})


def _expectations(
    table: dict[str, Any], facts: Mapping[str, Fact], path: tuple[str, ...]
) -> Iterator[Expectation]:
    for name, wanted in table.items():
        if name in _PARTS and isinstance(wanted, dict):
            yield from _expectations(wanted, built_in_rules().facts, (*path, name))
        else:
            with within(f"expect {quoted(name)}"):
                yield expectation(path, name, wanted, facts)
