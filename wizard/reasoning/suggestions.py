"""When nothing passes: changes to the case that would help, each proved by running it."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeVar, cast

from wizard.basics.errors import InputError
from wizard.model.cases.answers import AnyCase
from wizard.model.files.casefile import parse_case
from wizard.model.results.common import Suggestion

if TYPE_CHECKING:
    from wizard.model.results.design import DesignResult

_Case = TypeVar("_Case", bound=AnyCase)
_Design = TypeVar("_Design", bound="DesignResult")
_MOST_FOR_A_DESIGN = 3

Changes = dict[str, Any]  # by case key, or bearing_a.bore within a table; None clears the key
Remedy = tuple[str, Changes]  # in words, and as case keys


def suggestions(
    case: _Case, remedies: Iterable[Iterable[Remedy]], choice: Callable[[_Case], str], most: int
) -> list[Suggestion]:
    """Of each group of remedies, the first that works. `choice` names what passes in a case, or gives ""."""

    def proved(group: Iterable[Remedy]) -> Iterator[Suggestion]:
        for text, changes in group:
            try:
                designation = choice(changed(case, changes))
            except InputError:
                continue  # the change does not go with the rest of the case
            if designation:
                yield Suggestion(text=text, changes=changes, designation=designation)

    return list(islice((found for group in remedies for found in islice(proved(group), 1)), most))


def changed(case: _Case, changes: Changes) -> _Case:
    """The case with these answers, validated afresh."""
    answers = case.given()
    for place, value in changes.items():
        table, _, key = place.rpartition(".")
        (answers[table] if table else answers)[key] = value
    return cast(_Case, parse_case(answers))


def suggesting(
    solve: Callable[[_Case, bool], _Design], remedies: Callable[[_Design], Iterable[Remedy]]
) -> Callable[[_Case, bool], _Design]:
    """A design's `solve`, with suggestions added to a result that fails."""

    def solve_and_suggest(case: _Case, checking: bool) -> _Design:
        def choice(other: _Case) -> str:
            tried = solve(other, checking)
            return tried.headline if tried.passed else ""

        result, given = solve(case, checking), case.given()
        if result.passed:
            return result
        groups = (
            [(text, new)]
            for text, changes in remedies(result)
            if (new := {key: value for key, value in changes.items() if given.get(key) != value})
        )
        return result.model_copy(
            update={"suggestions": suggestions(case, groups, choice, _MOST_FOR_A_DESIGN)}
        )

    return solve_and_suggest
