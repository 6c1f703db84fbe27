"""The sheet of a kind of case that works out one design, and closes it as a `DesignResult`."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from wizard.inference.consultation import Consultation, Engine, consult
from wizard.inference.rules import STAGES, Rule, Value
from wizard.model.results.common import Check
from wizard.model.results.design import Curve, DesignResult, ResultTable
from wizard.reasoning.checks import limit_check, refusals, wording_of
from wizard.reasoning.job import as_facts
from wizard.reasoning.notes import note_of
from wizard.reasoning.rationale import rationale_of, telling_trace
from wizard.reasoning.sheet import Sheet

_Result = TypeVar("_Result", bound=DesignResult)
Axis = tuple[str, Iterable[float]]  # its label, with the unit, and its values


@dataclass
class DesignSheet(Sheet):
    """A sheet that runs the rules itself, a stage at a time, and holds its own checks."""

    engine: Engine | None = None  # a trial that is thrown away can use the quicker plain one
    facts: dict[str, Value] = field(default_factory=dict)
    consultations: dict[str, Consultation] = field(default_factory=dict)  # by stage
    checks: list[Check] = field(default_factory=list)
    tables: list[ResultTable] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.facts = {**self.job.facts, **self.facts}
        self.consultations["case"] = self.job.consultation

    def __getitem__(self, fact: str) -> Any:
        self.job.require_declared(fact)
        return self.facts.get(fact)

    def winner(self, fact: str) -> Rule | None:
        self.job.require_declared(fact)
        return next((c.winners[fact] for c in self.consultations.values() if fact in c.winners), None)

    def tell(self, **facts: Any) -> None:
        """Add computed facts, for the stages that have not run yet."""
        for fact in facts:
            self.job.require_declared(fact)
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
        """Run the last stages, and give the rules' refusals and then the sheet's own checks."""
        self.consult("review")
        return refusals(self.raised()) + self.checks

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
        if most is not None:
            side, sides = "at_most", (provided, most)
        elif least is not None:
            side, sides = "at_least", (least, provided)
        else:
            raise ValueError("give most or least")
        own = {"label": label, "unit": unit, "source": source, "remark": remark}
        self.checks.append(limit_check(name, *sides, wording_of(side if binding else f"aim_{side}") | own))
        return self.checks[-1].status == "pass"

    def aim(
        self, name: str, label: str, provided: float, unit: str, *, most: str = "", least: str = ""
    ) -> None:
        """Warn, with the rule's reason, where a figure misses the fact that `most` or `least` names."""
        rule, bound = self.winner(most or least), self[most or least]
        if rule and (provided > bound if most else provided < bound):
            bounds = {"most" if most else "least": bound}
            self.limit(name, label, provided, unit, rule.source, binding=False, remark=rule.reason, **bounds)

    def fail(self, name: str, label: str, text: str, source: str) -> None:
        """Add a failed check that has no figure."""
        self.checks.append(Check(name=name, label=label, status="fail", text=text, source=source))

    def tabulate(self, title: str, headers: list[str], rows: list[list[str]], note: str) -> None:
        self.tables.append(ResultTable(title=title, headers=headers, rows=rows, note=note))

    def plot(self, title: str, x: Axis, y: Axis, point: tuple[float, float] | None = None) -> None:
        xs, ys = ([float(f"{value:.5g}") for value in values] for _, values in (x, y))
        self.curves.append(Curve(title=title, x_label=x[0], y_label=y[0], x=xs, y=ys, point=point))


def finish(sheet: DesignSheet, result_type: type[_Result], headline: str, **figures: Any) -> _Result:
    """Close a sheet as a result. A field not among the `figures` takes the specified value of that key."""
    checks, job = sheet.all_checks(), sheet.job
    specified = {item.key: item.value for item in sheet.specification if item.key in result_type.model_fields}
    noted = sorted((r for r in sheet.raised() if r.level != "reject"), key=lambda r: r.level != "warning")
    early = [c for stage, c in sheet.consultations.items() if stage in ("case", "types")]
    late = [c for stage, c in sheet.consultations.items() if stage not in ("case", "types")]
    warnings = [note_of(rule) for rule in noted if rule.stage == "types"]
    common = rationale_of(job, warnings, telling_trace(job, early)) | {
        "kind": job.case.kind_name,
        "headline": headline,
        "passed": all(check.passed for check in checks),
        "notes": [note_of(rule) for rule in noted if rule.stage != "types"],
        "trace": telling_trace(job, late),
        "checks": checks,
        "specification": sheet.specification,
        "calculation": sheet.calculation,
        "tables": sheet.tables,
        "curves": sheet.curves,
        "suggestions": [],
    }
    return result_type(**common | specified | figures)
