"""The one list of the kinds of case that can be solved, and the calls that send a case to its kind."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

from wizard.basics.errors import InputError, quoted, shortened
from wizard.basics.scalars import as_text, builtin_value
from wizard.model.cases import rolling
from wizard.model.results.rolling import CheckResult, Selection

if TYPE_CHECKING:
    from wizard.model.cases import shaft
    from wizard.model.cases.answers import AnyCase
    from wizard.model.results.design import DesignResult
    from wizard.model.results.shaft import ShaftCheck, ShaftSelection
    from wizard.reasoning.kind import Kind
    from wizard.tables.corrections import TableFile

    Selected = Selection | ShaftSelection | DesignResult
    Checked = CheckResult | ShaftCheck | DesignResult


def kind_of(case: AnyCase) -> Kind[Any, Any, Selected, Checked]:
    """The solver for a case. Only that kind is imported, so that start-up stays quick."""
    match case.kind_name:
        case "rolling":
            from wizard.kinds.rolling.api import KIND as ROLLING

            return ROLLING
        case "bush":
            from wizard.kinds.plain.bush.api import KIND as BUSH

            return BUSH
        case "hydrostatic":
            from wizard.kinds.plain.hydrostatic.api import KIND as HYDROSTATIC

            return HYDROSTATIC
        case "journal":
            from wizard.kinds.plain.journal.api import KIND as JOURNAL

            return JOURNAL
        case "linear":
            from wizard.kinds.linear.api import KIND as LINEAR

            return LINEAR
        case "pad":
            from wizard.kinds.plain.pad.api import KIND as PAD

            return PAD
        case "shaft":
            from wizard.kinds.shaft.api import KIND as SHAFT

            return SHAFT
        case "which":
            from wizard.kinds.which.api import KIND as WHICH

            return WHICH
    raise KeyError(case.kind_name)


def catalogue_for(
    case: AnyCase, files: Sequence[Path | TableFile] = (), *, only: Sequence[str] | bool = False
) -> Any:
    """The parts that this kind of case chooses from, with the tables in `files`."""
    return kind_of(case).catalogue(files, only=only)


@overload
def select(case: rolling.Case, *, top: int = 5, catalogue: Any = None) -> Selection: ...
@overload
def select(case: shaft.Case, *, top: int = 5, catalogue: Any = None) -> ShaftSelection: ...
@overload
def select(case: AnyCase, *, top: int = 5, catalogue: Any = None) -> Selected: ...
def select(case: AnyCase, *, top: int = 5, catalogue: Any = None) -> Selected:
    """Rank what suits the case. With nothing, `candidates` is empty and `suggestions` may help."""
    count = builtin_value(top)
    if not isinstance(count, int | float) or count % 1:
        raise InputError(f"top: {quoted(top)} is not a whole number.")
    if count < 1:
        raise InputError("top: ask for at least one bearing.")
    with _company_rules_named(case):
        result = kind_of(case).select(case, int(count), catalogue)
    if isinstance(case, rolling.Case) and not result.met:
        from wizard.kinds.which.pointers import when_nothing_fits

        return result.model_copy(update={"warnings": result.warnings + when_nothing_fits(case)})
    return result


@overload
def check(case: rolling.Case, designation: str | None = None, *, catalogue: Any = None) -> CheckResult: ...
@overload
def check(case: shaft.Case, designation: str | None = None, *, catalogue: Any = None) -> ShaftCheck: ...
@overload
def check(case: AnyCase, designation: str | None = None, *, catalogue: Any = None) -> Checked: ...
def check(case: AnyCase, designation: str | None = None, *, catalogue: Any = None) -> Checked:
    """Check the bearing of that designation or, without one, what the case itself describes."""
    with _company_rules_named(case):
        return kind_of(case).check(case, None if designation is None else as_text(designation), catalogue)


def answer(case: AnyCase, *, top: int = 5, catalogue: Any = None) -> Selected | Checked:
    """A check where the case names its bearings, and otherwise a selection."""
    if case.names_its_bearing:
        return check(case, catalogue=catalogue)
    return select(case, top=top, catalogue=catalogue)


@contextmanager
def _company_rules_named(case: AnyCase) -> Iterator[None]:
    """A formula that lacks a fact fails where it stands. Name the rules whose loss is the likely cause."""
    try:
        yield
    except (TypeError, LookupError, ValueError, AttributeError) as error:
        from wizard.inference.loading import rule_base
        from wizard.inference.traps import withdrawn

        if isinstance(error, InputError):
            raise
        bases = [rule_base(kind=kind) for kind in dict.fromkeys((case.kind_name, "rolling"))]
        if not (lost := [f"'{r.id}' ({', '.join(r.then)})" for base in bases for r in withdrawn(base)]):
            raise
        raise InputError(
            f"{', '.join(bases[0].overlays)}: this case could not be worked out, probably because "
            "no rule concludes a fact that it needs. "
            f"Your rules disable or narrow {shortened(', '.join(lost), 400)}. "
            "To overrule a built-in rule in some cases only, give your own rule a new id."
        ) from error
