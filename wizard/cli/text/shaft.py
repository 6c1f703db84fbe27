"""A shaft's selection or check as text for a terminal."""

from wizard.basics.display import METRIC
from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.cli.output import page_width, print_heading, print_table, print_text
from wizard.cli.text.rolling import print_assumptions, print_bearing, print_first_choice
from wizard.kinds.shaft.drawing import load_text, sketch_lines
from wizard.model.results.shaft import END_NAMES, Pair, ShaftCheck, ShaftRationale, ShaftSelection

_MARKS = {"pass": "ok", "warn": "WARN", "fail": "FAIL"}
_WIDEST_SKETCH = 64


def print_result(result: ShaftSelection | ShaftCheck, *, details: bool) -> None:
    print_text(result.title or "Bearings for a shaft", bold=True)
    if result.loads:
        print_text(
            "\n".join(
                ["", *sketch_lines(result.span_mm, result.loads, min(page_width(), _WIDEST_SKETCH), METRIC)]
            )
        )
        print_table(["", ""], [(str(number), load_text(load)) for number, load in enumerate(result.loads, 1)])
    if isinstance(result, ShaftSelection):
        _print_selection(result, details=details)
    else:
        print_heading(result.verdict)
        _print_pair(result, result, details=details)
    print_assumptions(result, details=details)


def _number(value: float | None) -> str:
    return "-" if value is None else figure(value)


def _print_selection(result: ShaftSelection, *, details: bool) -> None:
    if result.candidates:
        weights = ", ".join(f"{name} {weight:.0f}" for name, weight in result.weights.items())
        print_heading(f"The best pair of each sort (weights: {weights})")
        rows = [
            (
                str(place),
                p.designation,
                p.arrangement_name,
                _number(p.system_life_h),
                _number(p.friction_Nmm),
                f"{p.score.total:.0f}" if p.score else "",
            )
            for place, p in enumerate(result.candidates, 1)
        ]
        print_table(["#", "A + B", "Arrangement", "System life h", "N·mm", "Score"], rows, right=range(3, 6))
        first = result.candidates[0]
        print_first_choice(first.designation, [*first.all_notes, *result.warnings])
        _print_pair(first, result, details=details)
    else:
        print_heading(result.verdict)
        if result.suggestions:
            print_heading("Each of these changes has been run, and lets a pair pass")
            print_table(["", ""], [(s.text, s.designation) for s in result.suggestions])
        print_table(["", ""], [("Warning", note.text) for note in result.warnings])
    if others := [(v.name, v.reason) for v in result.arrangements if v.status != "suitable"]:
        print_heading("Arrangements ruled out")
        print_table(["", ""], others)
    if result.rejected_types and (details or not result.candidates):
        print_heading("Types ruled out")
        print_table(["", ""], [(verdict.name, verdict.reason) for verdict in result.rejected_types])


def _print_pair(pair: Pair, result: ShaftRationale, *, details: bool) -> None:
    life = f" Basic system life (L10h) {figure(pair.system_L10h)} h." if pair.system_L10h else ""
    print_text(f"{pair.arrangement_name}.{life} Friction loss {figure(pair.power_W)} W.")
    rows = [
        (
            END_NAMES[end],
            pair.bearings[end].ordering_designation,
            with_unit(s.Fr_N, "N"),
            with_unit(s.Fa_N, "N"),
            s.text,
        )
        for end, s in pair.supports.items()
    ]
    print_table(["", "Bearing", "Fr", "Fa", "Job"], rows, right=range(2, 4))
    notes = [*result.warnings, *pair.notes]
    if warnings := [("!", note.text) for note in notes if note.level == "warning"]:
        print_heading("Warnings")
        print_table(["", ""], warnings)
    print_heading("Arrangement")
    lines = [
        (
            item.label,
            item.text
            + " (estimate)" * item.estimate
            + (f"\n{item.reason}" if details and item.reason else ""),
        )
        for item in pair.specification
    ]
    lines += [(check.label, f"{_MARKS[check.status]}: {check.text}") for check in pair.checks]
    print_table(["", ""], lines + [("Advice", note.text) for note in notes if note.level == "advice"])
    if details:
        print_heading("Calculation")
        steps = [
            (s.label, f"{s.formula}\n= {s.values}\n= {s.result}\n{s.note}".strip()) for s in pair.calculation
        ]
        print_table(["", ""], steps)
    without_warnings = result.model_copy(update={"warnings": []})
    for end, bearing in pair.bearings.items():
        print_heading(f"{END_NAMES[end]}: {bearing.ordering_designation}")
        print_bearing(bearing, without_warnings, details=details)
