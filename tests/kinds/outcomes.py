"""Run a case, and reduce its result to what a user would act on."""

import wizard

# These repeat the answers whether or not anything used them.
_ECHOES = ("title", "inputs", "estimated", "assumptions", "case_trace", "trace", "verdict")


def solved(answers, how="check"):
    """`how` is "select", "check", or a designation to check. None leaves a key out."""
    case = wizard.parse_case({key: value for key, value in answers.items() if value is not None})
    if how == "select":
        return wizard.select(case, top=1)
    return wizard.check(case, None if how == "check" else how)


def is_about_an_input(rule):
    return not {"unused", "left_open"}.isdisjoint(rule.split(".")[:2])


def outcome(result):
    """All of the result, but for its echoes of the case and its notes on unused answers."""
    return _pruned(result.model_dump(mode="json"))


def _pruned(value):
    if isinstance(value, dict):
        return {key: _pruned(item) for key, item in value.items() if key not in _ECHOES}
    if isinstance(value, list):
        return [_pruned(item) for item in value if not is_about_an_input(_rule_of(item))]
    return value


def _rule_of(item):
    return item.get("rule", "") if isinstance(item, dict) else ""


def notes_on_inputs(result):
    """By rule id, wherever in the result they stand."""
    found, waiting = {}, [result.model_dump(mode="json")]
    while waiting:
        value = waiting.pop()
        if isinstance(value, dict) and "level" in value and is_about_an_input(value["rule"]):
            found[value["rule"]] = value
        elif isinstance(value, dict | list):
            waiting += value.values() if isinstance(value, dict) else value
    return found
