"""The kinds of case. Each layer has a module or package named after the kind (see docs/architecture.md)."""

from functools import cache
from importlib import import_module

from wizard.basics.fields import Reader, readers_of
from wizard.model.cases.answers import AnyCase

ROLLING = "rolling"


@cache
def kinds() -> tuple[str, ...]:
    return (ROLLING, "bush", "hydrostatic", "journal", "linear", "pad", "shaft", "which")


def case_model(kind: str, *, complete: bool = True) -> type[AnyCase]:
    module = import_module(f"wizard.model.cases.{kind}")
    return module.Case if complete else module.Draft


@cache
def readers(kind: str) -> dict[str, Reader]:
    return readers_of(case_model(kind, complete=False))
