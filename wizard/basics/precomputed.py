"""Keep what every start would work out again from the product's own files, as Python keeps bytecode."""

import contextlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import TypeVar

import numpy as np

from wizard.basics.errors import InputError
from wizard.basics.files import write_atomically
from wizard.basics.resources import PACKAGE, data_folder

T = TypeVar("T")

# Whoever can write here can change the code too, so a pickle adds no risk. Users' data never goes in it.
# The wheel brings these files empty (tools/wheel_hook.py), so that pip knows them and uninstalls them.
_FOLDER = PACKAGE / ("precomputed" if (PACKAGE / "precomputed").is_dir() else "__pycache__")


def precomputed(name: str, compute: Callable[[], T]) -> T:
    """`compute()`, from disk until the code or data change. With no place to keep it, it always runs."""
    path = _FOLDER / f"{name}.pickle"
    with contextlib.suppress(OSError):
        header, _, body = path.read_bytes().partition(b"\0")
        if header == _header(body):
            return pickle.loads(body)
    _sources()  # before the files are read, so that an edit meanwhile is seen next time
    value = compute()
    body = pickle.dumps(value)
    with contextlib.suppress(OSError, InputError):
        _FOLDER.mkdir(exist_ok=True)
        write_atomically(path, _header(body) + b"\0" + body)
    return value


def _header(body: bytes) -> bytes:
    versions = f"{sys.implementation.cache_tag} {np.__version__}"
    return f"{zlib.crc32(body)} {versions} {_sources()}".encode("utf-8", "replace")


@cache
def _sources() -> str:
    data = (data_folder("rules"), data_folder("knowledge"))
    folders = {PACKAGE, *(folder for folder in data if folder.parent != PACKAGE)}
    return " ".join(sorted(stamp for folder in folders for stamp in _stamps(folder)))


def _stamps(folder: Path | str) -> Iterator[str]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if not entry.is_dir():
                status = entry.stat()
                yield f"{entry.name}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"
            elif entry.name not in ("__pycache__", _FOLDER.name):
                yield from _stamps(entry.path)
