"""Send a case to the code for its kind."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from wizard.basics.errors import InputError, quoted
from wizard.basics.scalars import as_text, builtin_value
from wizard.model.cases.answers import AnyCase
from wizard.model.cases.kinds import ROLLING
from wizard.tables.corrections import TableFile


def _function(case: AnyCase, name: str) -> Any:
    return getattr(
        import_module(f"wizard.kinds.rolling.{name}" if case.kind_name == ROLLING else api_of(case)), name
    )


def api_of(case: AnyCase) -> str:
    plain = case.kind_name in ("bush", "journal", "pad", "hydrostatic")
    return f"wizard.kinds.{'plain.' if plain else ''}{case.kind_name}.api"


def catalogue_for(
    case: AnyCase, files: Sequence[Path | TableFile] = (), *, only: Sequence[str] | bool = False
) -> Any:
    """The parts that this kind of case chooses from, with the tables in `files`."""
    if case.kind_name != ROLLING:
        return _function(case, "catalogue")(files, only=only)
    from wizard.catalogue.store import active_catalogue

    return active_catalogue(files, only=only)


def select(case: AnyCase, *, top: int = 5, catalogue: Any = None) -> Any:
    """Rank what suits the case. With nothing, `candidates` is empty and `suggestions` may help."""
    count = builtin_value(top)
    if not isinstance(count, int | float) or count % 1:
        raise InputError(f"top: {quoted(top)} is not a whole number.")
    if count < 1:
        raise InputError("top: ask for at least one bearing.")
    return _function(case, "select")(case, top=int(count), catalogue=catalogue)


def check(case: AnyCase, designation: str | None = None, *, catalogue: Any = None) -> Any:
    """Check the bearing of that designation or, without one, what the case itself describes."""
    name = None if designation is None else as_text(designation)
    return _function(case, "check")(case, name, catalogue=catalogue)


def answer(case: AnyCase, *, top: int = 5, catalogue: Any = None) -> Any:
    """A check where the case names its bearings, and otherwise a selection."""
    if case.names_its_bearing:
        return check(case, catalogue=catalogue)
    return select(case, top=top, catalogue=catalogue)
