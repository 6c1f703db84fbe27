"""A selection or a check as text for a terminal."""

from itertools import groupby

from wizard.basics.numerals import figure
from wizard.cli.output import print_heading, print_table, print_text
from wizard.model.results.common import Note, Rationale, caveats_of
from wizard.model.results.design import DesignResult
from wizard.model.results.rolling import Candidate, CheckResult, Selection

_MARKS = {"pass": "ok", "warn": "WARN", "fail": "FAIL"}


def print_result(result: Selection | CheckResult, *, details: bool) -> None:
    if isinstance(result, Selection):
        _print_selection(result, details=details)
    else:
        _print_check(result, details=details)


def _print_selection(result: Selection, *, details: bool) -> None:
    print_text(result.title or "Bearing selection", bold=True)
    if result.candidates:
        _print_ranking(result)
        first = result.candidates[0]
        print_first_choice(first.ordering_designation, [*first.notes, *result.warnings])
        print_bearing(first, result, details=details)
    else:
        print_heading(result.verdict)
        if result.suggestions:
            print_heading("Each of these changes has been run, and lets a bearing pass")
            print_table(["", ""], [(s.text, s.designation) for s in result.suggestions])
        print_table(["", ""], [("Warning", note.text) for note in result.warnings])
    if result.rejected_types:
        print_heading("Types ruled out")
        print_table(["", ""], [(verdict.name, verdict.reason) for verdict in result.rejected_types])
    print_assumptions(result, details=details)


def print_first_choice(name: str, notes: list[Note]) -> None:
    print_heading(". ".join(filter(None, [f"First choice: {name}", " ".join(caveats_of(notes))])))


def _print_check(result: CheckResult, *, details: bool) -> None:
    if result.title:
        print_text(result.title, bold=True)
    print_heading(result.verdict)
    print_bearing(result, result, details=details)
    print_assumptions(result, details=details)


def _number(value: float | None) -> str:
    return "-" if value is None else figure(value)


def _print_ranking(result: Selection) -> None:
    weights = ", ".join(f"{name} {weight:.0f}" for name, weight in result.weights.items())
    print_heading(
        f"{result.passing} of {result.considered} bearings pass. The best of each type (weights: {weights})"
    )
    by_life = result.candidates[0].required_life_h is not None
    columns = {
        "#": lambda c: str(result.candidates.index(c) + 1),
        "Bearing": lambda c: c.ordering_designation,
        "Type": lambda c: c.type_name,
        "d×D×B mm": lambda c: f"{c.d_mm:g}×{c.D_mm:g}×{c.B_mm:g}",
        "Life h" if by_life else "s0": lambda c: _number(c.life_h if by_life else c.s0),
        "N·mm": lambda c: _number(c.friction_Nmm),
        "Score": lambda c: f"{c.score.total:.0f}",
    }
    if any(c.price is not None or c.stock is not None for c in result.candidates):
        columns["Price"] = lambda c: "-" if c.price is None else f"{c.price:.2f}"
        columns["Stock"] = lambda c: "-" if c.stock is None else f"{c.stock:g}"
    rows = [[cell(candidate) for cell in columns.values()] for candidate in result.candidates]
    print_table(list(columns), rows, right=range(4, len(columns)))


def print_bearing(bearing: Candidate, rationale: Rationale, *, details: bool) -> None:
    figures = {
        "P": f"{_number(bearing.P_N)} N",
        "L10h": f"{_number(bearing.L10h)} h",
        "Lnmh": f"{_number(bearing.Lnmh)} h",
        "s0": _number(bearing.s0),
        "friction": f"{_number(bearing.friction_Nmm)} N·mm ({_number(bearing.power_W)} W)",
    }
    print_text(f"{bearing.type_name}. " + ", ".join(f"{k} {v}" for k, v in figures.items() if v[0] != "-"))
    print_findings(bearing, rationale, details=details)


def print_findings(bearing: Candidate | DesignResult, rationale: Rationale, *, details: bool) -> None:
    notes = [*rationale.warnings, *bearing.notes]
    if warnings := [note.text for note in notes if note.level == "warning"]:
        print_heading("Warnings")
        print_table(["", ""], [("!", text) for text in warnings])
    if bearing.checks:
        print_heading("Checks")
    print_table(["", "", ""], [(_MARKS[check.status], check.label, check.text) for check in bearing.checks])
    if bearing.specification:
        print_heading("Specification")
    print_table(
        ["", "", ""],
        [
            (
                "" if place else topic,
                item.label,
                item.text
                + " (estimate)" * item.estimate
                + (f"\n{item.reason}" if details and item.reason else ""),
            )
            for topic, items in groupby(bearing.specification, lambda item: item.topic)
            for place, item in enumerate(items)
        ],
    )
    if advice := [note.text for note in notes if note.level == "advice"]:
        print_heading("Advice")
        print_table(["", ""], [("-", text) for text in advice])
    if details and bearing.calculation:
        print_heading("Calculation")
        print_table(
            ["", ""],
            [
                (s.label, f"{s.formula}\n= {s.values}\n= {s.result}\n{s.note}".strip())
                for s in bearing.calculation
            ],
        )


def print_assumptions(result: Rationale, *, details: bool) -> None:
    print_heading("Assumed, because the case does not say")
    if details:
        print_table(["", "", ""], [(a.label, a.text, a.reason) for a in result.assumptions])
    else:
        print_text("; ".join(f"{a.label}: {a.text}" for a in result.assumptions))
