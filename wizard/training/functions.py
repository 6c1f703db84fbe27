"""What a lesson's expressions may call: arithmetic, the mechanics, and readers of a result."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from wizard.basics.errors import InputError, quoted
from wizard.catalogue.decoding import Decoding, explain_designation
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.mechanics.plain import journal, oil
from wizard.mechanics.rolling import life, varying, viscosity
from wizard.mechanics.seats import clearance, iso286
from wizard.model.results.design import DesignResult
from wizard.model.results.rolling import Candidate
from wizard.model.type_names import type_name, type_summary
from wizard.training.expressions import number


def _scalar(formula: Callable[..., Any]) -> Callable[..., float]:
    def call(*values: Any) -> float:
        with np.errstate(all="raise", under="ignore"):
            arguments = ([*map(number, v)] if isinstance(v, list) else number(v) for v in values)
            return number(float(formula(*arguments)))

    return call


def _find(items: Any, field: str, wanted: str) -> Any:
    found = next((item for item in items if getattr(item, field) == wanted), None)
    if found is None:
        known = ", ".join(getattr(item, field) for item in items)
        raise InputError(f"the result has no {quoted(wanted)}. It has: {known}.")
    return found


def _flaw(result: Candidate | DesignResult) -> str:
    """The one check that fails; "none" if all pass, and "several" if more than one fails."""
    failed = [check.name for check in result.checks if not check.passed]
    return "several" if len(failed) > 1 else next(iter(failed), "none")


def _failures(result: Candidate | DesignResult) -> str:
    failed = (check for check in result.checks if not check.passed)
    return " ".join(f"{check.label}: {check.text.rstrip('.')}." for check in failed)


def _eccentricity(sommerfeld: float, length_ratio: float) -> float:
    film = journal.film_for(sommerfeld, journal.Land(length_ratio)) if 0.25 <= length_ratio <= 2 else None
    if film is None:
        raise InputError("there is no film for these values. L/D may be 0.25 to 2.")
    return film.eccentricity


def _decode(designation: str) -> Decoding:
    return explain_designation(designation, builtin_catalogue())


def _rounded(value: float, digits: float = 3) -> float:
    return float(f"{value:.{min(max(int(digits), 1), 12)}g}")


ARITHMETIC: dict[str, Callable[..., Any]] = {
    "sqrt": _scalar(math.sqrt),
    "ln": _scalar(math.log),
    "log10": _scalar(math.log10),
    "exp": _scalar(math.exp),
    "abs": _scalar(abs),
    "min": _scalar(min),
    "max": _scalar(max),
    "ceil": _scalar(math.ceil),
    "rounded": _scalar(_rounded),
    "sin": _scalar(lambda degrees: math.sin(math.radians(degrees))),
    "cos": _scalar(lambda degrees: math.cos(math.radians(degrees))),
    "tan": _scalar(lambda degrees: math.tan(math.radians(degrees))),
}
FUNCTIONS: dict[str, Callable[..., Any]] = ARITHMETIC | {
    "basic_life": _scalar(life.basic_life),
    "hours": _scalar(life.hours),
    "required_rating": _scalar(life.required_rating),
    "reliability_factor": _scalar(life.reliability_factor),
    "mean_load": _scalar(life.mean_load),
    "mean_of_ramp": _scalar(varying.mean_of_ramp),
    "viscosity_at": _scalar(viscosity.viscosity_at),
    "reference_viscosity": _scalar(viscosity.reference_viscosity),
    "thermal_loss": _scalar(clearance.thermal_loss),
    "eccentricity": _scalar(_eccentricity),
    "oil_warming": _scalar(oil.temperature_rise),
    "limits": lambda name, diameter: list(iso286.checked_limits(name, number(diameter))),
    "decode": _decode,
    "type_name": type_name,
    "type_summary": type_summary,
    "spec": lambda result, key: _find(result.specification, "key", key),
    "limit": lambda result, name: _find(result.checks, "name", name),
    "verdict": lambda selection, bearing_type: _find(selection.types, "type", bearing_type),
    "kind": lambda result, name: _find(result.kinds, "kind", name),
    "reasons": lambda result, name: " ".join(_find(result.kinds, "kind", name).reasons),
    "flaw": _flaw,
    "failures": _failures,
}
