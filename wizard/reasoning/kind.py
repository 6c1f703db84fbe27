"""What a kind of case offers. Each kind's `api.py` declares one, and `kinds/registry.py` lists them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, Protocol, TypeVar

from wizard.basics.errors import InputError, quoted

if TYPE_CHECKING:
    from wizard.model.cases.answers import AnyCase
    from wizard.model.results.common import Rationale
    from wizard.model.results.design import DesignResult
    from wizard.model.results.explanation import Explanation, Sensitivity
    from wizard.reasoning.job import Job
    from wizard.tables.corrections import TableFile

_Case = TypeVar("_Case", bound="AnyCase")
_Parts = TypeVar("_Parts")
_Listed = TypeVar("_Listed", covariant=True)
_Selected = TypeVar("_Selected", bound="Rationale", covariant=True)
_Checked = TypeVar("_Checked", bound="Rationale", covariant=True)
_Design = TypeVar("_Design", bound="DesignResult")


class Catalogue(Protocol[_Listed]):
    """The parts in use, with the tables in `files`; `only` leaves the built-in ones out."""

    def __call__(self, files: Sequence[Path | TableFile], *, only: Sequence[str] | bool) -> _Listed: ...


@dataclass(frozen=True)
class Why(Generic[_Case, _Parts]):
    """How a kind says why, and how sure it is."""

    explain: Callable[[_Case, str, _Parts | None, str | None], Explanation]  # case, subject, catalogue, whose
    sensitivity: Callable[[_Case, _Parts | None], Sensitivity]


@dataclass(frozen=True, kw_only=True)
class Kind(Generic[_Case, _Parts, _Selected, _Checked]):
    """One kind of case. `_Parts` is the catalogue that it chooses from, or None if it has none."""

    prepare: Callable[[Any], Job]  # of a draft, for the wizard to show the assumptions so far
    catalogue: Catalogue[_Parts]
    select: Callable[[_Case, int, _Parts | None], _Selected]  # case, top, catalogue
    check: Callable[[_Case, str | None, _Parts | None], _Checked]  # case, designation, catalogue
    why: Callable[[], Why[_Case, _Parts]] | None = None  # a call, so that it is imported only when asked
    report_title: str = ""  # for a `DesignResult`; the other results have reports of their own


def designed_kind(
    report_title: str, prepare: Callable[[Any], Job], solve: Callable[[_Case, bool], _Design]
) -> Kind[_Case, None, _Design, _Design]:
    """A kind that has no catalogue and no designations. `solve` is told whether it is a check."""

    def check(case: _Case, designation: str | None, catalogue: None) -> _Design:
        if designation:
            raise InputError(
                f"{quoted(designation)}: a {case.kind_name} case takes no designation. "
                "Give the sizes in the case, and check the case alone."
            )
        return solve(case, True)

    return Kind(
        report_title=report_title,
        prepare=prepare,
        catalogue=_no_catalogue,
        select=lambda case, top, catalogue: solve(case, False),
        check=check,
    )


def _no_catalogue(files: Sequence[Path | TableFile], *, only: Sequence[str] | bool) -> None:
    if files or only:
        place = f"{files[0]}: " if files else ""
        raise InputError(f"{place}this kind of case uses no catalogue. Leave out --catalogue and --only.")
