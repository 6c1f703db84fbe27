"""The names of the kinds of case, and the model that reads each. `wizard.kinds.registry` solves them."""

from functools import cache
from typing import Final

from wizard.basics.fields import Reader, readers_of
from wizard.model.cases.answers import AnyCase

ROLLING: Final = "rolling"
_KINDS = (ROLLING, "bush", "hydrostatic", "journal", "linear", "pad", "shaft", "which")


def kinds() -> tuple[str, ...]:
    return _KINDS


def case_model(kind: str, *, complete: bool = True) -> type[AnyCase]:
    """A kind's `Case`, or its `Draft`. Only that kind is imported, so that start-up stays quick."""
    draft, case = _models(kind)
    return case if complete else draft


@cache
def _models(kind: str) -> tuple[type[AnyCase], type[AnyCase]]:
    match kind:
        case "rolling":
            from wizard.model.cases import rolling

            return rolling.Draft, rolling.Case
        case "bush":
            from wizard.model.cases import bush

            return bush.Draft, bush.Case
        case "hydrostatic":
            from wizard.model.cases import hydrostatic

            return hydrostatic.Draft, hydrostatic.Case
        case "journal":
            from wizard.model.cases import journal

            return journal.Draft, journal.Case
        case "linear":
            from wizard.model.cases import linear

            return linear.Draft, linear.Case
        case "pad":
            from wizard.model.cases import pad

            return pad.Draft, pad.Case
        case "shaft":
            from wizard.model.cases import shaft

            return shaft.Draft, shaft.Case
        case "which":
            from wizard.model.cases import which

            return which.Draft, which.Case
    raise KeyError(kind)


@cache
def readers(kind: str) -> dict[str, Reader]:
    return readers_of(case_model(kind, complete=False))
