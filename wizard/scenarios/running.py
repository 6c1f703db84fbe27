"""Run a scenario, and say where the result is not what it expects."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from wizard.basics.errors import did_you_mean, quoted, shortened, within
from wizard.kinds import registry
from wizard.kinds.rolling.check import specify
from wizard.model.cases import rolling
from wizard.model.results.common import Rationale
from wizard.scenarios.expectations import Expectation, shown
from wizard.scenarios.reading import Scenario

Fields = dict[str, Any]  # a result, or a part of one, as its JSON has it
Records = list[Fields]
_NAMES = ("type", "designation", "ordering_designation", "arrangement", "material", "best")


@dataclass(frozen=True)
class Failure:
    subject: str
    expected: str
    found: str
    rule: str = ""  # that decided it, where one did
    reason: str = ""

    def __str__(self) -> str:
        why = f"Rule '{self.rule}' decided it: {self.reason}" if self.rule else self.reason
        return f"{self.subject}: expected {self.expected}, but found {self.found}. {why}".strip()


def result_of(scenario: Scenario) -> Rationale:
    case, designation = scenario.case, scenario.designation
    with within(f"{scenario.file}: scenario {quoted(scenario.name)}"):
        if scenario.as_selected and isinstance(case, rolling.Case):
            return specify(case, designation)
        return registry.check(case, designation) if designation else registry.answer(case)


def failures(scenario: Scenario, result: Rationale) -> list[Failure]:
    """What does not hold. In a selection, all but `refused` is expected of the first choice."""
    whole = result.model_dump(mode="json")
    chosen: Fields = whole if "checks" in whole else whole | [*whole["candidates"], {"passed": False}][0]
    parts = [chosen, *(chosen[end] for end in chosen.get("supports", ()))]
    trace = [*whole["case_trace"], *(firing for part in parts for firing in part.get("trace", ()))]
    checks = [check for part in parts for check in part.get("checks", ())]
    fired = {firing["rule"]: firing for firing in trace}
    return [
        *_outcome(scenario, chosen, checks, trace),
        *_choice(scenario, chosen),
        *(failure for expected in scenario.expect for failure in _value(expected, expected.path, chosen)),
        *(Failure(rule, "it to fire", "that it did not") for rule in scenario.fires if rule not in fired),
        *(
            Failure(rule, "it not to fire", "that it did", rule, "; ".join(fired[rule]["because"]))
            for rule in scenario.does_not_fire
            if rule in fired
        ),
    ]


def _outcome(scenario: Scenario, chosen: Fields, checks: Records, trace: Records) -> Iterator[Failure]:
    """Judge `passes` and `fails_on`. A rule's refusal goes by its check's name, or by the rule's id."""
    failed = [check for check in checks if not check["passed"]]
    refusers = {firing["reason"]: firing["rule"] for firing in trace if "reject" in firing["conclusion"]}
    names = [{check["name"], refusers.get(check["text"], check["name"])} for check in failed]
    rules = ", ".join(refusers[check["text"]] for check in failed if check["text"] in refusers)
    if scenario.passes not in (None, chosen["passed"]):
        expected, found = (str(passes).lower() for passes in (scenario.passes, chosen["passed"]))
        yield Failure("passes", expected, found, rules, chosen["verdict"])
    wanted = set(scenario.fails_on)
    if wanted and not (wanted <= set().union(*names) and all(wanted & each for each in names)):
        found = shown([refusers.get(check["text"], check["name"]) for check in failed])
        yield Failure("fails_on", shown(scenario.fails_on), found, rules, chosen["verdict"])


def _choice(scenario: Scenario, chosen: Fields) -> Iterator[Failure]:
    """Judge `first` and `refused`. Each option is a type, an arrangement or a kind of bearing."""
    options = {
        option.get("type") or option.get("arrangement") or option["kind"]: option
        for key in ("types", "arrangements", "kinds")
        for option in chosen.get(key, ())
    }
    names = list(dict.fromkeys(chosen[key] for key in _NAMES if chosen.get(key)))
    if scenario.first and not set(scenario.first) & set(names):
        lost, found = options.get(scenario.first[0], {}), ", ".join(names) or "none"
        reason = lost["reason"] if lost.get("rule") else chosen["verdict"]
        yield Failure("first", " or ".join(scenario.first), found, lost.get("rule", ""), reason)
    for name in scenario.refused:
        if not (option := options.get(name)):
            yield Failure(name, "it to be refused", "no such choice", "", did_you_mean(name, options).strip())
        elif not option.get("ruled_out", option.get("status") in ("rejected", "no_size", "no_pair")):
            yield Failure(name, "it to be refused", "that it was not")


def _value(expected: Expectation, path: tuple[str, ...], part: Fields) -> Iterator[Failure]:
    name, subject = path[0], ".".join(expected.path)
    lines = {line["key"]: line for key in ("assumptions", "specification") for line in part.get(key, ())}
    # A line may round a figure, and a field may put a line's key word into plain words.
    figures = {key: value for key, value in part.items() if key not in lines or isinstance(value, float)}
    values = {key: line["value"] for key, line in lines.items()} | figures
    if name not in values or (path[1:] and not isinstance(values[name], dict)):
        near = next((key for key in values if key.rpartition("_")[0] == name), name)  # with its unit
        hint = did_you_mean(near, values).strip() if "checks" in part else part.get("verdict", "")
        yield Failure(subject, expected.text, f"no value named {quoted(name)}", "", hint)
    elif path[1:]:
        yield from _value(expected, path[1:], values[name])
    elif not expected.holds(values[name]):
        line, found = lines.get(name, {}), shortened(shown(values[name]), 200)
        yield Failure(subject, expected.text, found, line.get("rule", ""), line.get("reason", ""))
