"""List, show and check the rules."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.resources import user_folder
from wizard.cli.output import json_option, print_json, print_table, print_text
from wizard.inference.loading import overlay_files, rule_base
from wizard.inference.review import review
from wizard.inference.rules import Rule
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


@click.group()
def rules() -> None:
    """List, show and check the rules."""


@rules.command("list")
@click.argument("word", default="")
@json_option
def list_(word: str, as_json: bool) -> None:
    """List the rules in force, or those with WORD in their id, topic or reason."""
    found = [r for r in _all_rules().values() if word.lower() in f"{r.id} {r.topic} {r.reason}".lower()]
    if as_json:
        print_json([_fields(rule) for rule in found])
    else:
        print_table(["Rule", "Reason"], [(rule.id, rule.reason) for rule in found])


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
    fields["conditions"] = fields["conditions"] or ["always"]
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
    """List the facts that a rule can test or conclude."""
    known = rule_base(kind=kind).facts.values()
    if as_json:
        print_json([asdict(fact) | {"concluded": fact.concluded} for fact in known])
        return
    rows = [
        (
            f.name,
            f.stage,
            "yes" * f.concluded,
            "\n".join(filter(None, (f.about, ", ".join(f.values)))) or f.kind,
        )
        for f in known
    ]
    print_table(["Fact", "Stage", "Concluded", "Meaning or values"], rows)


@rules.command()
@click.argument("files", nargs=-1, type=click.Path(path_type=Path))
@json_option
def check(files: tuple[Path, ...], as_json: bool) -> int:
    """Check the rules in force, with any FILES or folders laid over them.

    It finds unknown facts, rules that can never fire, and ties that conflict.
    """
    from wizard.kinds.rolling.rating.bearing_facts import facts_of_each_variant

    count = len(_all_rules(*files))
    findings = [
        finding
        for kind in kinds()
        for finding in review(
            rule_base(*files, kind=kind), facts_of_each_variant() if kind == ROLLING else [{}]
        )
    ]
    overlays = [str(path) for path in (*overlay_files(), *files)]
    if as_json:
        print_json({"rules": count, "overlays": overlays, "findings": [asdict(f) for f in findings]})
    else:
        for finding in findings:
            print_text(f"{finding.file}: rule '{finding.rule}': {finding.message}")
        print_text(f"{count} rules checked; {len(findings) or 'no'} fault{'s' * (len(findings) != 1)}.")
        print_text(f"Your own rules: {', '.join(overlays) or 'none in ' + str(user_folder() / 'rules')}")
    return 1 if findings else 0
