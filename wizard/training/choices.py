"""Grade a choice of type or bearing by what the engine found."""

from collections.abc import Sequence

from wizard.basics.numerals import figure
from wizard.model.results.rolling import Candidate, Selection
from wizard.model.type_names import type_name, type_summary
from wizard.training.questions import RIGHT, SECOND_BEST, WRONG, Judgement, Option

# Points of the ranking, out of 100, behind the first choice.
_AS_GOOD = 2
_DEFENSIBLE = 20


def figures_of(bearing: Candidate) -> str:
    life = f"life {figure(bearing.life_h)} h" if bearing.life_h else f"s0 {figure(bearing.s0 or 0)}"
    size = f"{bearing.d_mm:g} × {bearing.D_mm:g} × {bearing.B_mm:g} mm"
    return f"{bearing.designation} ({size}, {life}, friction {figure(bearing.friction_Nmm)} N·mm)"


def _points(bearing: Candidate) -> float:
    return bearing.score.total if bearing.score else 0


def type_option(selection: Selection, bearing_type: str) -> Option:
    return Option(type_name(bearing_type), _type_verdict(selection, bearing_type), bearing_type)


def _type_verdict(selection: Selection, bearing_type: str) -> Judgement:
    first = selection.candidates[0]
    ruling = next(each for each in selection.types if each.type == bearing_type)
    if ruling.status in ("rejected", "no_size"):
        return Judgement(WRONG, f"{ruling.reason} (Rule {ruling.rule})")
    own = next((each for each in selection.candidates if each.type == bearing_type), None)
    if own is first:
        return Judgement(RIGHT, f"{type_summary(bearing_type)} First choice: {figures_of(first)}.")
    if own is None:
        reason = f" {ruling.reason} (Rule {ruling.rule})" if ruling.status == "caution" else ""
        text = f"A size of it passes, but it does not reach the short list.{reason}"
        is_far = _points(first) - _points(selection.candidates[-1]) > _DEFENSIBLE
        return Judgement(WRONG if reason or is_far else SECOND_BEST, text)
    shared = {note.rule for note in first.notes}
    marks = [note for note in own.notes if note.level == "penalty" and note.rule not in shared]
    worst = max(marks, key=lambda note: note.points, default=None)
    reason = f" {worst.text} (Rule {worst.rule})" if worst else ""
    behind = _points(first) - _points(own)
    if behind > _DEFENSIBLE:
        return Judgement(WRONG, f"{figures_of(own)} would run, but another type is far better.{reason}")
    comparison = f"{figures_of(own)} passes. First is the {first.type_name.lower()}: {figures_of(first)}."
    return Judgement(RIGHT if behind <= _AS_GOOD else SECOND_BEST, comparison + reason)


def bearing_options(checked: Sequence[Candidate]) -> list[Option]:
    """Bearings as options, given from the smallest up: the first that passes is the answer."""
    best = next((each for each in checked if each.passed), None)
    options = []
    for bearing in checked:
        if failed := next((check for check in bearing.checks if not check.passed), None):
            text = (
                f"It fails on {failed.label.lower()}: {failed.text.rstrip('.')}. (Rule check.{failed.name})"
            )
            verdict = Judgement(WRONG, text)
        elif best is None or bearing is best:
            verdict = Judgement(RIGHT, f"{figures_of(bearing)} is the smallest that passes every check.")
        else:
            text = f"{figures_of(bearing)} passes, but so does the smaller {figures_of(best)}."
            verdict = Judgement(SECOND_BEST, text)
        options.append(Option(bearing.designation, verdict, bearing.designation))
    return options


def ratings_table(checked: Sequence[Candidate]) -> list[list[str]]:
    return [
        ["Bearing", "d mm", "D mm", "B mm", "C kN", "C0 kN"],
        *(
            [b.designation, *(figure(v, 4) for v in (b.d_mm, b.D_mm, b.B_mm, b.C_N / 1e3, b.C0_N / 1e3))]
            for b in checked
        ),
    ]
