"""The answer for one position: the figures of `select`'s first choice, or of `check`."""

import math
from collections.abc import Iterable
from typing import Any, cast

import numpy as np

from wizard.basics.errors import InputError
from wizard.batch.positions import Position
from wizard.kinds.rolling.check import check
from wizard.kinds.rolling.ranking import short_list
from wizard.kinds.rolling.rating.assessment import Assessment
from wizard.kinds.rolling.search import nearest_miss
from wizard.kinds.rolling.specify.candidate import candidate_figures, order_name
from wizard.kinds.rolling.specify.checks import checks_of, notes_of
from wizard.kinds.rolling.specify.rationale import rationale_fields
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.kinds.rolling.trial import run_trial
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.kinds import ROLLING
from wizard.model.cases.rolling import Case
from wizard.model.files.casefile import CaseError, parse_case
from wizard.model.results.common import Assumption, Check, Note, caveats_of, verdict_text

STATUSES = ("selected", "passes", "fails", "nothing_fits", "error")
MET = STATUSES[:2]
# Named as in the JSON of `check`.
FIGURES = (
    *("designation", "ordering_designation", "type", "d_mm", "D_mm", "B_mm", "C_N", "C0_N", "rating_source"),
    *("required_C_N", "required_C0_N", "P_N", "L10h", "Lnmh", "life_h", "required_life_h"),
    *("kappa", "a_iso", "s0", "friction_Nmm", "power_W", "temperature_C"),
    *("shaft_fit", "housing_fit", "clearance", "seal", "lubrication", "lubricant"),
)
FIELDS = ("status", "problem", *FIGURES, "runner_up", "warnings", "assumptions", "verdict")
Outcome = dict[str, Any]


def outcome_of(position: Position, catalogue: BearingTable) -> Outcome:
    """Select or audit one position. The outcome has every one of FIELDS, None where it does not apply."""
    try:
        case = _case(position)
        found = _audit(case, catalogue) if case.names_its_bearing else _select(case, catalogue)
        found["warnings"] = [*position.warnings, *found["warnings"]]
    except CaseError as error:
        faults = (f"{key}: {cause}" for key, cause in error.faults.items())
        found = {"status": "error", "problem": " ".join(faults)}
    except InputError as error:
        found = {"status": "error", "problem": " ".join(str(error).split())}
    values = ((name, found.get(name)) for name in FIELDS)
    return {name: None if isinstance(v, float) and not math.isfinite(v) else v for name, v in values}


def _case(position: Position) -> Case:
    if position.fault:
        raise InputError(position.fault)
    if str(position.answers.get("kind", ROLLING)).lower() != ROLLING:
        raise InputError("kind: a list holds single rolling bearings only. Use a case file for this row.")
    return cast(Case, parse_case(position.answers))


def _audit(case: Case, catalogue: BearingTable) -> Outcome:
    result = check(case, catalogue=catalogue)
    misses = _misses(result.checks, "fail")
    return (
        {name: getattr(result, name) for name in FIGURES}
        | _remarks([*result.warnings, *result.notes], result.checks, result.assumptions)
        | {
            "status": "passes" if result.passed else "fails",
            "problem": " ".join([*misses, *caveats_of(result.notes)]) if misses else None,
            "verdict": result.verdict,
        }
    )


def _select(case: Case, catalogue: BearingTable) -> Outcome:
    """As `select` answers, but without the trace and the written specification that take most of its time."""
    trial = run_trial(case, {}, catalogue)
    field, rows = trial.field, short_list(trial.field, trial.ranking, 2)
    rationale = rationale_fields(field.types)
    if not rows:
        remarks = _remarks(rationale["warnings"], [], rationale["assumptions"])
        return remarks | {"status": "nothing_fits", "problem": _why_nothing(field)}
    notes = [*rationale["warnings"], *notes_of(field, rows[0])]
    sheet = BearingSheet(field, rows[0])
    figures = candidate_figures(sheet) | {"ordering_designation": order_name(sheet)}
    return (
        figures
        | {"verdict": verdict_text(figures["ordering_designation"], notes)}
        | _remarks(notes, checks_of(field, rows[0]), rationale["assumptions"])
        | {"status": "selected", "runner_up": field.bearings.designation[rows[1]] if rows[1:] else None}
    )


def _remarks(notes: Iterable[Note], checks: list[Check], assumptions: list[Assumption]) -> Outcome:
    return {
        "warnings": [*_misses(checks, "warn"), *(note.text for note in notes if note.level == "warning")],
        # As plain strings: a statement keeps its parts, which a long list would hold by the thousand.
        "assumptions": {assumption.key: str(assumption.text) for assumption in assumptions},
    }


def _misses(checks: list[Check], status: str) -> list[str]:
    return [f"{each.label}: {each.text.rstrip('.')}." for each in checks if each.status == status]


def _why_nothing(field: Assessment) -> str:
    advice = "Run `select` on this case for the changes that would make one fit."
    if not len(field.bearings):
        return f"No bearing of a suitable type fits the space. {advice}"
    row = nearest_miss(field, np.arange(len(field.bearings)))
    misses = " ".join(_misses(checks_of(field, row), "fail"))
    return f"The nearest, {field.bearings.designation[row]}, fails. {misses} {advice}"
