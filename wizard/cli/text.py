"""A result as text for a terminal."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from wizard.basics.display import METRIC, Units
from wizard.basics.numerals import figure
from wizard.basics.statements import joined, quantity
from wizard.cli.output import page_width, print_heading, print_table, print_text
from wizard.model.results.common import (
    CalculationLine,
    Findings,
    Note,
    Rationale,
    SpecItem,
    under_topics,
    with_caveats,
)
from wizard.model.results.design import DesignResult
from wizard.model.results.rolling import Candidate, CheckResult, Selection
from wizard.model.results.shaft import END_NAMES, Pair, ShaftCheck, ShaftRationale, ShaftSelection

_MARKS = {"pass": "ok", "warn": "WARN", "fail": "FAIL"}
_WIDEST_SKETCH = 64


def print_result(result: Rationale, *, details: bool, units: Units = METRIC) -> None:
    """With `details`, the reasons and the calculation are printed too."""
    out, is_shaft = _Printer(units, details), isinstance(result, ShaftRationale)
    usual = (
        "Bearings for a shaft" if is_shaft else "Bearing selection" if isinstance(result, Selection) else ""
    )
    if title := result.title or usual:
        print_text(title, bold=True)
    if isinstance(result, ShaftRationale) and result.loads:
        out.shaft(result)
    match result:
        case Selection() | ShaftSelection():
            out.selection(result)
        case CheckResult():
            print_heading(result.verdict)
            out.bearing(result, result.warnings)
        case ShaftCheck():
            print_heading(result.verdict)
            out.pair(result, result.warnings)
        case DesignResult():
            out.design(result)
    out.assumptions(result)


class _Printer(NamedTuple):
    units: Units
    details: bool

    def table(
        self,
        heading: str,
        rows: Iterable[Sequence[str]],
        headers: Sequence[str] = (),
        right: Sequence[int] = (),
    ) -> None:
        """Nothing is printed where there are no rows."""
        if shown := [list(map(self.units.text, row)) for row in rows]:
            if heading:
                print_heading(heading)
            print_table(list(map(self.units.text, headers)), shown, right=right)

    def number(self, value: float | None, unit: str = "") -> str:
        return "-" if value is None else figure(self.units.value(value, unit))

    def selection(self, result: Selection | ShaftSelection) -> None:
        weights = ", ".join(f"{name} {weight:.0f}" for name, weight in result.weights.items())
        if not result.candidates:
            what = "bearing" if isinstance(result, Selection) else "pair"
            print_heading(result.verdict)
            changes = ((s.text, s.designation) for s in result.suggestions)
            self.table(f"Each of these changes has been run, and lets a {what} pass", changes)
            self.table("", (("Warning", note.text) for note in result.warnings))
        elif isinstance(result, Selection):
            count = f"{result.passing} of {result.considered} bearings pass"
            self.ranking(f"{count}. The best of each type (weights: {weights})", result.candidates)
            first = result.candidates[0]
            notes = [*first.notes, *result.warnings]
            print_heading(with_caveats(f"First choice: {first.ordering_designation}", notes))
            self.bearing(first, result.warnings)
        else:
            self.ranking_of_pairs(f"The best pair of each sort (weights: {weights})", result.candidates)
            pair = result.candidates[0]
            print_heading(
                with_caveats(f"First choice: {pair.designation}", [*pair.all_notes, *result.warnings])
            )
            self.pair(pair, result.warnings)
        if isinstance(result, ShaftSelection):
            others = ((v.name, v.reason) for v in result.arrangements if v.status != "suitable")
            self.table("Arrangements ruled out", others)
        if isinstance(result, Selection) or self.details or not result.candidates:
            self.table("Types ruled out", ((v.name, v.reason) for v in result.rejected_types))

    def ranking(self, heading: str, bearings: list[Candidate]) -> None:
        units, by_life = self.units, bearings[0].required_life_h is not None
        columns = {
            "#": lambda b: str(bearings.index(b) + 1),
            "Bearing": lambda b: b.ordering_designation,
            "Type": lambda b: b.type_name,
            f"d×D×B {units.name('mm')}": lambda b: units.size(b.d_mm, b.D_mm, b.B_mm),
            "Life h" if by_life else "s0": lambda b: self.number(b.life_h if by_life else b.s0),
            units.name("N·mm"): lambda b: self.number(b.friction_Nmm, "N·mm"),
            "Score": lambda b: f"{b.score.total:.0f}",
        }
        if any(b.price is not None or b.stock is not None for b in bearings):
            columns["Price"] = lambda b: "-" if b.price is None else f"{b.price:.2f}"
            columns["Stock"] = lambda b: "-" if b.stock is None else f"{b.stock:g}"
        rows = ([cell(bearing) for cell in columns.values()] for bearing in bearings)
        self.table(heading, rows, list(columns), range(4, len(columns)))

    def ranking_of_pairs(self, heading: str, pairs: list[Pair]) -> None:
        rows = []
        for place, pair in enumerate(pairs, 1):
            figures = self.number(pair.system_life_h), self.number(pair.friction_Nmm, "N·mm")
            score = f"{pair.score.total:.0f}" if pair.score else ""
            rows.append((str(place), pair.designation, pair.arrangement_name, *figures, score))
        headers = ["#", "A + B", "Arrangement", "System life h", self.units.name("N·mm"), "Score"]
        self.table(heading, rows, headers, range(3, 6))

    def bearing(self, bearing: Candidate, warnings: list[Note]) -> None:
        name, friction = self.units.name, self.number(bearing.friction_Nmm, "N·mm")
        figures = {
            "P": f"{self.number(bearing.P_N, 'N')} {name('N')}",
            "L10h": f"{self.number(bearing.L10h)} h",
            "Lnmh": f"{self.number(bearing.Lnmh)} h",
            "s0": self.number(bearing.s0),
            "friction": f"{friction} {name('N·mm')} ({figure(bearing.power_W)} W)",
        }
        print_text(
            f"{bearing.type_name}. " + ", ".join(f"{k} {v}" for k, v in figures.items() if v[0] != "-")
        )
        self.findings(bearing, [*warnings, *bearing.notes])

    def shaft(self, result: ShaftRationale) -> None:
        from wizard.kinds.shaft.drawing import load_text, sketch_lines

        sketch = sketch_lines(result.span_mm, result.loads, min(page_width(), _WIDEST_SKETCH), self.units)
        print_text("\n".join(["", *sketch]))
        self.table("", ((str(number), load_text(load)) for number, load in enumerate(result.loads, 1)))

    def pair(self, pair: Pair, warnings: list[Note]) -> None:
        notes, supports = [*warnings, *pair.notes], []
        print_text(pair.summary)
        for end, support in pair.supports.items():
            loads = quantity(support.Fr_N, "N"), quantity(support.Fa_N, "N")
            supports.append((END_NAMES[end], pair.bearings[end].ordering_designation, *loads, support.text))
        self.table("", supports, ["", "Bearing", "Fr", "Fa", "Job"], range(2, 4))
        self.table("Warnings", _marked(notes, "warning", "!"))
        lines = [(item.label, self.item(item)) for item in pair.specification]
        lines += [(check.label, f"{_MARKS[check.status]}: " + check.text) for check in pair.checks]
        self.table("Arrangement", lines + _marked(notes, "advice", "Advice"))
        self.calculation(pair.calculation)
        for end, bearing in pair.bearings.items():
            print_heading(f"{END_NAMES[end]}: {bearing.ordering_designation}")
            self.bearing(bearing, [])

    def design(self, result: DesignResult) -> None:
        print_heading(self.units.text(result.verdict))
        changes = ((s.text, s.designation) for s in result.suggestions)
        self.table("Each of these changes has been run, and passes", changes)
        for table in result.tables:
            self.table(table.title, table.rows, table.headers)
            if table.note:
                print_text(self.units.text(table.note))
        self.findings(result, [*result.warnings, *result.notes])

    def findings(self, found: Findings, notes: list[Note]) -> None:
        self.table("Warnings", _marked(notes, "warning", "!"))
        self.table("Checks", ((_MARKS[check.status], check.label, check.text) for check in found.checks))
        items = under_topics(found.specification)
        self.table("Specification", ((topic, item.label, self.item(item)) for topic, item in items))
        self.table("Advice", _marked(notes, "advice", "-"))
        self.calculation(found.calculation)

    def item(self, item: SpecItem) -> str:
        text = item.text + " (estimate)" if item.estimate else item.text
        return joined("\n", [text, item.reason]) if self.details else text

    def calculation(self, lines: list[CalculationLine]) -> None:
        if self.details:
            rows = ((s.label, f"{s.formula}\n= {s.values}\n= {s.result}\n{s.note}".strip()) for s in lines)
            self.table("Calculation", rows)

    def assumptions(self, result: Rationale) -> None:
        heading = "Assumed, because the case does not say"
        if self.details:
            self.table(heading, ((a.label, a.text, a.reason) for a in result.assumptions))
        elif result.assumptions:
            print_heading(heading)
            print_text("; ".join(f"{a.label}: {self.units.text(a.text)}" for a in result.assumptions))


def _marked(notes: list[Note], level: str, mark: str) -> list[tuple[str, str]]:
    return [(mark, note.text) for note in notes if note.level == level]
