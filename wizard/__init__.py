"""Bearing Wizard: select and specify rolling bearings.

The names here, and the result fields in docs/reference.md, are the public interface. Submodules are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from wizard.version import __version__

if TYPE_CHECKING:
    from wizard.basics.errors import InputError
    from wizard.kinds.registry import check, select
    from wizard.model.files.casefile import load_case, parse_case

__all__ = ["InputError", "__version__", "check", "load_case", "parse_case", "select"]

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "InputError": "basics.errors",
    "load_case": "model.files.casefile",
    "parse_case": "model.files.casefile",
    "check": "kinds.registry",
    "select": "kinds.registry",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'wizard' has no attribute '{name}'")
    return getattr(import_module(f"wizard.{_HOMES[name]}"), name)
