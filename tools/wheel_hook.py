"""The build hook that gives the wheel an empty file for each start-up cache.

pip removes only the files that it installed. The first start fills these in, and so they go with the rest.
"""

import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CachePlaces(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        kinds = (path.parent.name for path in Path(self.root, "wizard", "kinds").rglob("api.py"))
        for name in ("catalogue", "fingerprint", *(f"rules.{kind}" for kind in kinds)):
            Path(self._scratch.name, f"{name}.pickle").touch()
        build_data["force_include"][self._scratch.name] = "wizard/precomputed"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
