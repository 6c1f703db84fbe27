"""Bearing Wizard: select and specify rolling bearings.

The names here, and the result fields in docs/reference.md, are the public interface. Submodules are not.
"""

from typing import TYPE_CHECKING

from wizard.basics.errors import InputError
from wizard.version import __version__

__all__ = [
    "CheckResult",
    "DesignResult",
    "InputError",
    "Selection",
    "ShaftCheck",
    "ShaftSelection",
    "__version__",
    "check",
    "load_case",
    "parse_case",
    "select",
]

if TYPE_CHECKING:
    from wizard.kinds.registry import check, select
    from wizard.model.files.casefile import load_case, parse_case
    from wizard.model.results.design import DesignResult
    from wizard.model.results.rolling import CheckResult, Selection
    from wizard.model.results.shaft import ShaftCheck, ShaftSelection
else:

    def __getattr__(name: str) -> object:
        """Import a public name on first use, so that the command line starts quickly."""
        match name:
            case "load_case" | "parse_case":
                from wizard.model.files import casefile as home
            case "select" | "check":
                from wizard.kinds import registry as home
            case "Selection" | "CheckResult":
                from wizard.model.results import rolling as home
            case "ShaftSelection" | "ShaftCheck":
                from wizard.model.results import shaft as home
            case "DesignResult":
                from wizard.model.results import design as home
            case _:
                raise AttributeError(f"module 'wizard' has no attribute '{name}'")
        return getattr(home, name)
