"""A short hash that tells which rules and knowledge made a result."""

import hashlib
from collections.abc import Iterable
from functools import cache
from typing import Any

from wizard.basics.files import MAX_TOML_BYTES, read_text, visible_files
from wizard.basics.precomputed import precomputed
from wizard.basics.resources import data_folder


def fingerprint(overlays: Iterable[dict[str, Any]]) -> str:
    """The hash of the built-in files and the overlays as loaded, whatever their folder and line endings."""
    return hashlib.sha256(repr([_built_in(), *overlays]).encode()).hexdigest()[:12]


@cache
def _built_in() -> str:
    return precomputed("fingerprint", built_in_digest)


def built_in_digest() -> str:
    files = sorted(
        (path.relative_to(folder.parent).as_posix(), path)
        for folder in (data_folder("rules"), data_folder("knowledge"))
        for path in visible_files(folder, "**/*")
        if path.suffix in {".toml", ".csv"}
    )
    digest = hashlib.sha256()
    for name, path in files:
        text = read_text(path, MAX_TOML_BYTES)
        digest.update(f"{name}\0{len(text)}\0{text}".encode())
    return digest.hexdigest()
