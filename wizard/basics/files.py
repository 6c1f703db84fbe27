"""List and read files as people save them, and write or remove them without losing any."""

import codecs
import contextlib
import os
import re
import shutil
import sys
import uuid
from pathlib import Path
from typing import Any, BinaryIO

from wizard.basics.errors import InputError
from wizard.basics.resources import user_folder
from wizard.basics.toml_text import parse_toml

MAX_TOML_BYTES = 1_000_000

_TEMPORARY = ".bearing-wizard-"
# Hidden files, macOS's sidecars (._rules.toml, and __MACOSX in an archive), and editors' lock files.
_HIDDEN = (".", "__MACOSX", "~$")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_JAPANESE = r"[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]"


def read_bytes(path: Path, max_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.") from None
    except OSError as error:
        cause = "it is a folder" if path.is_dir() else error.strerror
        raise InputError(f"{path}: cannot be read: {cause}.") from None
    if len(data) > max_bytes:
        raise InputError(f"{path}: larger than the limit of {max_bytes / 1e6:g} MB.")
    return data


def decode(data: bytes, name: str) -> str:
    """A file's text: UTF-8, UTF-16 or UTF-32 by its mark or its zero bytes; otherwise CP932 or CP1252."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    # One stray zero byte does not make a file UTF-16.
    if encoding is None and data[:400].count(0) > max(1, len(data[:400]) / 20):
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[0:400:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding) if encoding else _decode_unmarked(data, name)
    except UnicodeDecodeError:
        raise InputError(f"{name}: not text in a known encoding. Save it as UTF-8.") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def _decode_unmarked(data: bytes, name: str) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        # Read in a code page, the sound part of such a file would be garbled.
        sound = data.decode("utf-8", "ignore")
        if len(sound) - len(sound.encode("ascii", "ignore")) > len(data) - len(sound.encode()):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                f"{name}, line {line}: a byte that is not UTF-8 like the rest. Type it again."
            ) from None
    with contextlib.suppress(UnicodeDecodeError):
        text = data.decode("cp932")
        # Western accents also decode as CP932, but to lone kanji among Latin letters.
        in_a_run = re.search(rf"(?<![A-Za-z]){_JAPANESE}{{2}}|{_JAPANESE}{{3}}", text)
        if in_a_run or re.search(r"[℃°×μ−′\u3000-\u30ff\uff01-\uff5e]", text):
            return text
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError:
        return data.decode("cp932")
    # No Western word has such a run of accents: it is Cyrillic, Chinese or Korean.
    if garbled := re.search(r"(?=[\xa1-\xff]{0,3}[\xc0-\xd6\xd8-\xff])[\xa1-\xff]{4}", text):
        line = text.count("\n", 0, garbled.start()) + 1
        raise InputError(f"{name}, line {line}: text in a code page that is not read. Save it as UTF-8.")
    return text


def read_text(path: Path, max_bytes: int) -> str:
    return decode(read_bytes(path, max_bytes), str(path))


def read_toml(path: Path) -> dict[str, Any]:
    return parse_toml(read_text(path, MAX_TOML_BYTES), str(path))


def visible_files(folder: Path, pattern: str) -> list[Path]:
    """What matches the glob pattern, in order, less whatever is hidden or in a hidden folder within."""
    return sorted(
        path
        for path in folder.glob(pattern)
        if not any(part.startswith(_HIDDEN) for part in path.relative_to(folder).parts)
    )


def file_stamp(path: Path) -> tuple[int, ...]:
    """A key for a cache, which changes when the file does. Empty if there is none: reading it says why."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino, status.st_dev


def remove_file(path: Path, *, missing_ok: bool = False) -> None:
    try:
        path.unlink(missing_ok=missing_ok)
    except OSError as error:
        raise InputError(f"{path}: cannot be removed: {error.strerror}.") from None


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write beside the target and rename, so that a failure leaves the old file whole."""
    data = content.encode("utf-8") if isinstance(content, str) else content
    target = path.resolve()
    _remove_abandoned(target.parent)
    try:
        try:
            _replace(target, data)
        except FileNotFoundError:  # another writer took ours for abandoned, in its unlocked instant
            _replace(target, data)
    except OSError as error:
        cause = error.strerror if target.parent.is_dir() else "its folder does not exist"
        raise InputError(f"{path}: cannot be written: {cause}.") from None


def _replace(target: Path, data: bytes) -> None:
    temporary = target.parent / f"{_TEMPORARY}{uuid.uuid4().hex}.tmp"
    try:
        with temporary.open("xb") as file:
            with contextlib.suppress(OSError):  # some network drives have no locks
                _lock(file)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, temporary)
            if sys.platform != "win32":  # which cannot rename an open file
                temporary.replace(target)
                return
        temporary.replace(target)
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _remove_abandoned(folder: Path) -> None:
    """Remove what killed writers left. A live writer holds a lock on its temporary file."""
    with contextlib.suppress(OSError):
        # Earlier releases used a bare name, which outside our own folder may be another program's.
        start = "." if folder.is_relative_to(user_folder().resolve()) else _TEMPORARY
        for path in folder.glob(f"{start}*{'[0-9a-f]' * 32}.tmp"):
            with contextlib.suppress(OSError):
                with path.open("r+b") as file:
                    _lock(file)
                path.unlink()


def _lock(file: BinaryIO) -> None:
    """Lock a file, or raise OSError if another has. Windows needs none: it keeps an open file."""
    if sys.platform != "win32":
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
