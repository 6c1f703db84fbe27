"""Find the rule base, the knowledge base and the user's own folder."""

import csv
import os
from functools import cache
from pathlib import Path
from typing import Any, Literal

try:
    # Ten times faster than tomllib, which would take a sixth of a whole `select` over our own files.
    from rtoml import loads as _parse_toml
except ImportError:
    from tomllib import loads as _parse_toml  # type: ignore[assignment]

PACKAGE = Path(__file__).resolve().parent.parent


def data_folder(name: Literal["rules", "knowledge"]) -> Path:
    """Where the rules or the knowledge are: inside an installed package, or beside a checkout's."""
    installed = PACKAGE / name
    return installed if installed.is_dir() else PACKAGE.parent / name


def user_folder() -> Path:
    """Where imported catalogues and rule overlays are kept. BEARING_WIZARD_HOME overrides it."""
    if home := os.environ.get("BEARING_WIZARD_HOME"):
        return Path(home)
    from platformdirs import user_data_path

    return user_data_path("bearing-wizard", appauthor=False)


def built_in_toml(path: Path) -> dict[str, Any]:
    """A file of the product's own. Users' files go through `files.read_toml`, which explains their faults."""
    return _parse_toml(path.read_text(encoding="utf-8"))


@cache
def knowledge_toml(name: str) -> dict[str, Any]:
    """A TOML file under knowledge/. The result is shared: do not change it."""
    return built_in_toml(data_folder("knowledge") / name)


@cache
def knowledge_csv(name: str) -> list[dict[str, str]]:
    """A CSV file under knowledge/. Lines that start with # hold its source and notes."""
    lines = (data_folder("knowledge") / name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
