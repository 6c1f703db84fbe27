"""A result, and what its pages are made from."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rich.console import RenderableType

from wizard.model.results.common import Suggestion

PLOTS, ASSUMED = "Plots", "Assumed"
Pages = dict[str, Callable[[], RenderableType]]  # only the page in view is made


@dataclass(frozen=True)
class Solved:
    """A result with what it was worked out from, which the answers may since have left behind."""

    case: Any
    catalogue: Any
    result: Any

    @property
    def is_ranked(self) -> bool:
        return hasattr(self.result, "ranking_method")

    @property
    def choices(self) -> list[Any]:
        """The ranked bearings or pairs, or the one thing that was checked or designed."""
        return self.result.candidates if self.is_ranked else [self.result]

    @property
    def suggestions(self) -> list[Suggestion]:
        return getattr(self.result, "suggestions", [])


@dataclass(frozen=True)
class Room:
    width: int
    height: int
    # Gives a slow job's outcome by its name or, until there is one, a message.
    on_demand: Callable[[str, Callable[[], Any]], Any]
