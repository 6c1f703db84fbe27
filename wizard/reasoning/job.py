"""A case of any kind, with its gaps filled by the rules of that kind."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wizard.basics.errors import InputError, quoted
from wizard.inference.consultation import Consultation, consult
from wizard.inference.loading import rule_base
from wizard.inference.rules import RuleBase, Value
from wizard.model.cases.answers import AnyCase

Facts = Mapping[str, Any]


@dataclass(frozen=True)
class DesignJob:
    case: Any
    rules: RuleBase
    facts: dict[str, Value]
    consultation: Consultation  # of the case stage: its winners are the assumptions

    def __getitem__(self, fact: str) -> Any:
        """A case key as given or assumed, or a fact concluded from the case; None if it is neither."""
        return self.facts.get(fact)


def as_facts(found: Facts) -> dict[str, Value]:
    """Rules test plain floats, and what is None or NaN stays unknown."""
    return {
        name: value if isinstance(value, bool | str) else float(value)
        for name, value in found.items()
        if value is not None and value == value
    }


def prepare_design(
    draft: AnyCase,
    known: Facts | None = None,
    computed: Callable[[DesignJob], Facts] | None = None,
    *,
    checking: bool = False,
) -> DesignJob:
    """`known` adds facts before the case stage runs, and `computed` after it. The draft may be incomplete."""
    rules = rule_base(kind=draft.kind_name)
    given = {key: getattr(draft, key) for key in rules.facts if key in type(draft).model_fields}
    given |= given_flags(draft, rules) | {"named": checking or draft.names_its_bearing}
    consultation = consult(rules.stages["case"], as_facts(given) | as_facts(known or {}))
    job = DesignJob(draft, rules, dict(consultation.facts), consultation)
    if computed:
        job.facts.update(as_facts(computed(job)))
    return job


def no_catalogue(files: Sequence[Path] = (), *, only: Sequence[str] | bool = False) -> None:
    """The `catalogue` of a kind that is designed, and not picked from a table."""
    if files or only:
        place = f"{files[0]}: " if files else ""
        raise InputError(f"{place}this kind of case uses no catalogue. Leave out --catalogue and --only.")


def refuse_designation(case: AnyCase, designation: str | None) -> None:
    if designation:
        raise InputError(
            f"{quoted(designation)}: a {case.kind_name} case takes no designation. "
            "Give the sizes in the case, and check the case alone."
        )


def given_flags(case: AnyCase, rules: RuleBase) -> dict[str, Value]:
    """Each declared fact KEY_given, which tells the user's answer from an assumed one."""
    keys = (key for key in type(case).model_fields if f"{key}_given" in rules.facts)
    return {f"{key}_given": getattr(case, key) is not None for key in keys}
