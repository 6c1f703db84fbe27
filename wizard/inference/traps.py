"""Warn of a company's rules that are valid, but will not do what their author most likely meant."""

from collections.abc import Iterator
from math import inf

from wizard.basics.fields import Quantity
from wizard.inference.loading import built_in_rules
from wizard.inference.review import Finding, can_both_fire
from wizard.inference.rules import STAGES, Between, Condition, Known, OneOf, Rule, RuleBase, Value
from wizard.inference.vocabulary import OWN, traps_of
from wizard.model.cases.kinds import ROLLING, readers

_LIKE = "Add a like rule for {} = {{ known = false }}"
_NO_CHART = (
    "applies_to names rolling bearing types, so here it holds for every case. Take out the file's `kind`."
)


def traps(rules: RuleBase) -> Iterator[Finding]:
    """Warnings on a company's rules. Ours mean what they say, as does what a replacement keeps."""
    built_in = built_in_rules(rules.kind).rules
    for rule in rules.rules.values():
        ours = built_in.get(rule.id)
        kept = {c.fact for c in (*ours.when, *ours.stated)} | ours.then.keys() if ours else set()
        conditions = [c for c in rule.when if c.fact not in kept and not isinstance(c, Known)]
        found = [
            *(("given_not_computed", _mistaken_for_its_twin(c, rule, rules)) for c in conditions),
            *(("stays_unknown", _misses_a_key_left_out(c, rule, rules)) for c in conditions),
            *(("exact_figure", _needs_an_exact_figure(c, rules)) for c in conditions),
            *(("no_effect", _unread(name, rules)) for name in rule.then if name not in kept),
            *(("out_of_range", _out_of_range(name, value, rules)) for name, value in rule.then.items()),
            ("no_effect", _NO_CHART if rule.applies_to and rules.kind not in (ROLLING, "shaft") else ""),
        ]
        yield from (Finding(rule.id, rule.file, kind, message) for kind, message in found if message)
    for rule in withdrawn(rules):
        if message := _leaves_a_gap(rule, rules) if rule.when else _leaves_no_default(rule, rules):
            yield Finding(rule.id, rules.rules.get(rule.id, rule).file, "no_default", message)
    for fact in rules.facts.values():
        if (name := fact.name.removeprefix(OWN)) != fact.name:
            message = (
                f"in your files, {name} is your own fact. Rename it if you want to test the built-in {name}."
            )
            yield Finding("", fact.overlay, "hides_a_fact", message)


def withdrawn(rules: RuleBase) -> list[Rule]:
    """The built-in rules that conclude a fact, and that a company has disabled or given other conditions."""
    return [
        ours
        for ours in built_in_rules(rules.kind).rules.values()
        if ours.then
        and not (
            (now := rules.rules.get(ours.id)) and (now.when, now.then.keys()) == (ours.when, ours.then.keys())
        )
    ]


def _leaves_no_default(gone: Rule, rules: RuleBase) -> str:
    lost = [name for name in gone.then if not _has_a_default(name, rules, gone.stage)]
    harm = "a case that needs one cannot be worked out"
    return f"without it, {lost[0]} has no default, and {harm}." if lost else ""


def _leaves_a_gap(gone: Rule, rules: RuleBase) -> str:
    """A table's row has gone, and neither a weaker rule nor one of the company's steps in."""
    if not any(row.id == gone.id for table in rules.tables for row in table.rows):
        return ""
    ours = {rule.file for rule in built_in_rules(rules.kind).rules.values()}
    for name in gone.then:
        rivals = (r for r in rules.stages[gone.stage].concluding.get(name, ()) if can_both_fire(r, gone))
        if not any(rival.priority < gone.priority or rival.file not in ours for rival in rivals):
            where = ", and ".join(map(str, gone.stated or gone.when))
            return f"without it, its table gives no {name} where {where}. Add a rule in its place."
    return ""


def _out_of_range(name: str, value: Value, rules: RuleBase) -> str:
    reader = readers(rules.kind).get(name)
    if isinstance(reader, Quantity) and isinstance(value, float) and not reader.least <= value <= reader.most:
        limits = f"{reader.show(reader.least)} to {reader.show(reader.most)}"
        return f"it concludes {name} = {reader.show(value)}, where a case may give only {limits}."
    return ""


def _mistaken_for_its_twin(condition: Condition, rule: Rule, rules: RuleBase) -> str:
    key, twin = condition.fact, traps_of(rules.kind)["twins"].get(condition.fact)
    if not twin or _is_meant(key, rule, rules, *twin["use"]):
        return ""
    if bound := twin.get("bound"):
        one_sided = isinstance(condition, Between) and (condition.low == -inf, condition.high == inf)
        if rule.then or rule.applies_to or one_sided != (bound == "upper", bound == "lower"):
            return ""
    elif _has_a_default(key, rules) and not _unread(key, rules):
        return ""
    last = rules.facts.get(twin["use"][-1])
    if not last or last.origin != "computed":
        advice = f"Test {twin['use'][-1]} in a file without `kind`, whose rules hold for each bearing"
    elif rule.applies_to:
        advice = f"Test {last.name}, and name the type in `when` in place of applies_to"
    else:
        now = STAGES.index(rule.stage if rule.then else STAGES[-1])
        known = [name for name in twin["use"] if STAGES.index(rules.facts[name].stage) <= now]
        advice = f"Test {known[-1]}" if known else f"{_LIKE.format(key)}: {last.name} comes too late"
    what = "what the case asks for" if bound else "known only where the case gives it"
    meant = f" If you do mean the case's, add {key}_given = true." if rule.stage != "case" else ""
    return f"{key} is {what}, and is not the bearing's own figure. {advice}.{meant}"


def _is_meant(key: str, rule: Rule, rules: RuleBase, *twins: str) -> bool:
    """Whether the author knows: the rule tests a twin too, or a like rule serves where the key is unknown."""
    return any(c.fact != key and c.fact in (f"{key}_given", *twins) for c in rule.when) or any(
        other.then.keys() == rule.then.keys() if rule.then else other.reason == rule.reason and not twins
        for other in rules.rules.values()
        if other.file == rule.file and any(c.fact == key and c.holds(None) for c in other.when)
    )


def _misses_a_key_left_out(condition: Condition, rule: Rule, rules: RuleBase) -> str:
    key, words = condition.fact, rules.facts[condition.fact].values
    if key not in traps_of(rules.kind).get("optional", ()) or _has_a_default(key, rules):
        return ""
    all_but_a_few = isinstance(condition, OneOf) and len(condition.values) > 0.7 * len(words) > 0
    # To a flag, 0 is false.
    takes_in_nothing = condition.holds("none" if words else 0.0) or (all_but_a_few and "none" not in words)
    if not takes_in_nothing or _is_meant(key, rule, rules):
        return ""
    return f"where the case leaves {key} out, it is unknown and this rule does not fire. {_LIKE.format(key)}."


def _has_a_default(key: str, rules: RuleBase, stage: str = "case") -> bool:
    return any(not rule.when for rule in rules.stages[stage].concluding.get(key, ()))


def _needs_an_exact_figure(condition: Condition, rules: RuleBase) -> str:
    fact = rules.facts[condition.fact]
    worked_out = fact.origin == "computed" and fact.field and fact.stage in ("running", "review")
    if worked_out and isinstance(condition, Between) and condition.low == condition.high:
        return f"it needs exactly {condition}, which a computed figure hardly ever is. Use `under` or `over`."
    return ""


def _unread(name: str, rules: RuleBase) -> str:
    trapped = traps_of(rules.kind)
    if name in (*trapped.get("unread", ()), *trapped.get("descriptive", ())):
        twin = trapped["twins"].get(name, {}).get("use", [""])[-1]
        advice = f" To hold bearings to a limit, reject on {twin}." if twin else ""
        if "like" in trapped:
            advice = " A rule for each bearing goes in a file without `kind`."
        return f"no formula reads a concluded {name}, so concluding it changes no figure.{advice}"
    if rules.facts[name].overlay and not any(name in stage.tested for stage in rules.stages.values()):
        return f"no rule tests {name}, so concluding it only adds a line to the trace."
    return ""
