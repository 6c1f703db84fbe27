"""List, show, check and test the rules."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.resources import user_folder
from wizard.cli.output import counted, json_option, print_json, print_table, print_text
from wizard.inference.loading import built_in_rules, overlay_files, rule_base
from wizard.inference.review import review
from wizard.inference.rules import Between, Rule, fact_hint
from wizard.inference.traps import traps
from wizard.inference.vocabulary import OWN, meaning
from wizard.model.cases.kinds import ROLLING, kinds


def _all_rules(*extra: Path) -> dict[str, Rule]:
    return {name: rule for kind in kinds() for name, rule in rule_base(*extra, kind=kind).rules.items()}


def _fields(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "topic": rule.topic,
        "stage": rule.stage,
        "conditions": [str(condition) for condition in rule.stated or rule.when],
        "applies_to": [str(condition) for condition in rule.applies_to],
        "conclusion": rule.conclusion,
        "priority": rule.priority,
        "reason": rule.reason,
        "source": rule.source,
        "file": rule.file,
    }


def _conditions(rule: Rule) -> str:
    """A rule's conditions, one to a line, with the unit of each number."""
    facts = next(base.facts for kind in kinds() if (base := rule_base(kind=kind)).rules.get(rule.id) is rule)
    lines = (
        f"{c} {facts[c.fact].unit}" if isinstance(c, Between) else str(c) for c in rule.stated or rule.when
    )
    return "\n".join(map(str.strip, lines)) or "always"


@click.group()
def rules() -> None:
    """List, show, check and test the rules."""


@rules.command("list")
@click.argument("word", default="")
@click.option("--concludes", metavar="FACT", help="Only the rules that conclude FACT, strongest first.")
@json_option
def list_(word: str, concludes: str | None, as_json: bool) -> None:
    """List the rules in force, or those with WORD in their id, topic or reason."""
    listed = _all_rules().values() if concludes is None else _concluding(concludes)
    found = [r for r in listed if word.lower() in f"{r.id} {r.topic} {r.reason}".lower()]
    if as_json:
        print_json([_fields(rule) for rule in found])
    elif concludes is None:
        print_table(["Rule", "Reason"], [(rule.id, rule.reason) for rule in found])
    elif found:
        rows = [(rule.id, str(rule.priority), _conditions(rule), rule.conclusion) for rule in found]
        print_table(["Rule", "Priority", "When", "Then"], rows, right=[1])
    else:
        print_text(f"No {'such ' if word else ''}rule concludes {concludes}.")


def _concluding(name: str) -> list[Rule]:
    """In order of precedence, for one kind of case after another."""
    bases = [rule_base(kind=kind) for kind in kinds()]
    known = {name: fact for base in reversed(bases) for name, fact in base.facts.items()}
    if name not in known:
        raise InputError(f"--concludes: no fact {quoted(name)}.{fact_hint(name, known)}")
    stages = [stage for base in bases for stage in base.stages.values()]
    return [rule for s in stages for each in (OWN + name, name) for rule in s.concluding.get(each, ())]


@rules.command()
@click.argument("rule_id", metavar="ID")
@json_option
def show(rule_id: str, as_json: bool) -> None:
    """Show one rule, with its conditions and source."""
    known = _all_rules()
    if rule_id not in known:
        raise InputError(f"No rule {quoted(rule_id)}.{did_you_mean(rule_id, known)}")
    fields = _fields(known[rule_id])
    if as_json:
        print_json(fields)
        return
    fields |= {"conditions": _conditions(known[rule_id]), "caveat": known[rule_id].caveat}
    print_table(
        ["", ""],
        [
            (key.replace("_", " "), "\n".join(v) if isinstance(v, list) else str(v))
            for key, v in fields.items()
            if v
        ],
    )


@rules.command()
@click.argument("kind", default=ROLLING, type=click.Choice(kinds()))
@json_option
def facts(kind: str, as_json: bool) -> None:
    """List the facts that a rule can test: given by the case, computed, or concluded by rules."""
    try:
        known = rule_base(kind=kind).facts.values()
    except InputError as error:
        click.echo(f"Only the built-in facts are listed, since your rules do not load.\n{error}", err=True)
        known = built_in_rules(kind).facts.values()
    if as_json:
        print_json([asdict(f) | {"about": meaning(f, kind), "concluded": f.concluded} for f in known])
        return
    values = {f: ", ".join(f.values) or ("true, false" if f.kind == "flag" else "") for f in known}
    rows = [(f.name, f.origin, f.stage, f.unit, f"{meaning(f, kind)}\n{values[f]}".strip()) for f in known]
    print_table(["Fact", "Origin", "Stage", "Unit", "Meaning and values"], rows)


@rules.command()
@click.argument("files", nargs=-1, type=click.Path(path_type=Path))
@json_option
def check(files: tuple[Path, ...], as_json: bool) -> int:
    """Check the rules in force, with any FILES or folders laid over them.

    Faults are unknown facts, rules that can never fire, ties that conflict, and gaps in tables. It also
    warns of a rule that will not do what it seems to, which leaves the exit status as it is.
    """
    from wizard.kinds.rolling.rating.bearing_facts import facts_of_each_variant

    count, bases = len(_all_rules(*files)), [rule_base(*files, kind=kind) for kind in kinds()]
    findings = [f for b in bases for f in review(b, facts_of_each_variant() if b.kind == ROLLING else [{}])]
    warnings = [warning for base in bases for warning in traps(base)]
    places = (*overlay_files(), *files)  # among which a file of scenarios is no overlay
    overlays = [str(path) for path in places if path.is_dir() or path.resolve().name in bases[0].overlays]
    if as_json:
        found = {"findings": list(map(asdict, findings)), "warnings": list(map(asdict, warnings))}
        print_json({"rules": count, "overlays": overlays} | found)
    else:
        for lead, each in (*(("", f) for f in findings), *(("warning: ", w) for w in warnings)):
            place = f"{each.file}: rule '{each.rule}'" if each.rule else each.file
            print_text(f"{place}: {lead}{each.message}")
        faults = counted(len(findings), "fault") if findings else "no faults"
        warned = f", and {counted(len(warnings), 'warning')}" if warnings else ""
        print_text(f"{count} rules checked; {faults}{warned}.")
        for path in (user_folder() / "rules").glob("*.toml.txt"):
            print_text(f"{path}: not read, since its name does not end in .toml.")
        print_text(f"Your own rules: {', '.join(overlays) or 'none in ' + str(user_folder() / 'rules')}")
    return 1 if findings else 0


@rules.command()
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
@json_option
def test(files: tuple[Path, ...], as_json: bool) -> int:
    """Run the scenarios in FILES against the rules in force, and say which do not hold."""
    from wizard.scenarios.reading import read_scenarios
    from wizard.scenarios.running import failures, result_of

    scenarios = [scenario for file in files for scenario in read_scenarios(file)]
    runs = [(scenario, failures(scenario, result_of(scenario))) for scenario in scenarios]
    held = sum(not found for _, found in runs)
    if as_json:
        rows = [
            {"name": s.name, "file": s.file, "holds": not f, "failures": list(map(asdict, f))}
            for s, f in runs
        ]
        print_json({"held": held, "failed": len(runs) - held, "scenarios": rows})
    else:
        for scenario, found in (run for run in runs if run[1]):
            print_text(f"{scenario.file}: scenario '{scenario.name}' fails.", bold=True)
            for failure in found:
                print_text(str(failure), indent=2)
        print_text(f"{counted(len(runs), 'scenario')} run; {held} held, {len(runs) - held} failed.")
    return 0 if held == len(runs) else 1
