"""The sheet on which a design is worked: its facts, rules fired, specification, calculation and checks."""

from dataclasses import dataclass, field
from typing import Any

from wizard.basics.fields import as_key
from wizard.basics.units import with_unit
from wizard.inference.consultation import Consultation, Engine, consult
from wizard.inference.rules import STAGES, Rule, Value
from wizard.model.results.common import Check, Suggestion
from wizard.model.results.design import Curve, ResultTable
from wizard.reasoning.job import DesignJob, as_facts
from wizard.reasoning.sheet import Lines


@dataclass
class DesignSheet(Lines):
    job: DesignJob
    engine: Engine | None = None  # a trial that is thrown away can use the quicker plain one
    facts: dict[str, Value] = field(default_factory=dict)
    consultations: dict[str, Consultation] = field(default_factory=dict)  # by stage
    checks: list[Check] = field(default_factory=list)
    tables: list[ResultTable] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    suggestions: list[Suggestion] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.facts = self.job.facts | self.facts
        self.consultations["case"] = self.job.consultation

    def __getitem__(self, fact: str) -> Any:
        return self.facts.get(fact)

    def winner(self, fact: str) -> Rule | None:
        return next((c.winners[fact] for c in self.consultations.values() if fact in c.winners), None)

    def tell(self, **facts: Any) -> None:
        """Add computed facts, for the stages that have not run yet."""
        self.facts |= as_facts(facts)

    def consult(self, stage: str, **facts: Any) -> None:
        """Add the facts, then run each stage up to this one that has not run yet."""
        self.tell(**facts)
        for name in STAGES[: STAGES.index(stage) + 1]:
            if name not in self.consultations and self.job.rules.stages[name].rules:
                self.consultations[name] = consult(self.job.rules.stages[name], self.facts, self.engine)
                self.facts |= self.consultations[name].facts

    def raised(self) -> list[Rule]:
        return [rule for c in self.consultations.values() for rule in c.fired if rule.level]

    def all_checks(self) -> list[Check]:
        """After the last stage has run. A rule of level "reject" is a failed check."""
        self.consult("review")
        return [
            Check(name=as_key(r.topic), label=r.topic, status="fail", text=r.reason, source=r.source)
            for r in self.raised()
            if r.level == "reject"
        ] + self.checks

    def limit(
        self,
        name: str,
        label: str,
        provided: float,
        unit: str,
        source: str,
        *,
        most: float | None = None,
        least: float | None = None,
        binding: bool = True,
        remark: str = "",
    ) -> bool:
        """Check a figure against `most` or `least`, and say if it is met. Unless binding, a miss warns."""
        required = least if most is None else most
        if required is None:
            raise ValueError("give most or least")
        smaller, larger = (required, provided) if most is None else (provided, required)
        met = smaller <= larger + 1e-9 * abs(larger)
        # Enough figures that a near miss does not read as a tie.
        digits = 3 if met else next((n for n in (3, 4, 5) if f"{smaller:.{n}g}" != f"{larger:.{n}g}"), 3)
        bound = "at least {} is needed" if most is None else "at most {} is allowed"
        if not binding:
            bound = "the aim is at least {}" if most is None else "the aim is at most {}"
        text = f"{with_unit(provided, unit, digits)}; {bound.format(with_unit(required, unit, digits))}."
        self.checks.append(
            Check(
                name=name,
                label=label,
                status="pass" if met else "fail" if binding else "warn",
                provided=provided,
                required=required,
                unit=unit,
                utilisation=None if unit == "°C" or larger <= 0 else smaller / larger,
                text=f"{text} {remark}".strip(),
                source=source,
            )
        )
        return met

    def aim(
        self, name: str, label: str, provided: float, unit: str, *, most: str = "", least: str = ""
    ) -> None:
        """Warn, with the rule's reason, where a figure misses the fact that `most` or `least` names."""
        rule, bound = self.winner(most or least), self[most or least]
        if rule and (provided > bound if most else provided < bound):
            bounds = {"most" if most else "least": bound}
            self.limit(name, label, provided, unit, rule.source, binding=False, remark=rule.reason, **bounds)

    def verdict(
        self, name: str, label: str, met: bool, text: str, source: str, *, binding: bool = True
    ) -> None:
        """A check that has no figure."""
        status: Any = "pass" if met else "fail" if binding else "warn"
        self.checks.append(Check(name=name, label=label, status=status, text=text, source=source))
