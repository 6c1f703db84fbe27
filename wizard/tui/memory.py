"""What the wizard keeps between runs, in the user's folder. Losing any of it never stops the wizard."""

import contextlib
from pathlib import Path
from typing import Any, NamedTuple

from wizard.basics.errors import InputError
from wizard.basics.files import read_toml, write_atomically
from wizard.basics.resources import user_folder

FORMAT = 1
_PREFERENCES, _RECENT = "preferences.toml", "recent.toml"
_CHOICES = {"theme": ("dark", "light"), "units": ("metric", "inch")}  # the first is the default
MOST_RECENT = 8


def is_newer(data: dict[str, Any]) -> bool:
    return isinstance(data.get("format"), int) and data["format"] > FORMAT


def read_any_format(path: Path) -> dict[str, Any]:
    """A stored file's contents; empty where it is missing or damaged."""
    with contextlib.suppress(InputError, OSError):
        return read_toml(path)
    return {}


def read_stored(path: Path) -> dict[str, Any]:
    data = read_any_format(path)
    return data if data.get("format") == FORMAT else {}


def write_stored(path: Path, data: dict[str, Any]) -> None:
    """Write TOML with its format's number. Where that fails, raise InputError and leave the old file."""
    import tomli_w

    if is_newer(read_any_format(path)):
        raise InputError(f"{path}: left as it is, because a newer Bearing Wizard wrote it.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, tomli_w.dumps({"format": FORMAT} | data))
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
    except UnicodeEncodeError:
        raise InputError(f"{path}: cannot be written: a name is not valid Unicode.") from None


def load_preferences() -> dict[str, str]:
    stored = read_stored(user_folder() / _PREFERENCES)
    return {key: stored[key] if stored.get(key) in known else known[0] for key, known in _CHOICES.items()}


def save_preference(key: str, value: str) -> None:
    """Store the theme or the units. The file is read first: another wizard may have changed the other."""
    write_stored(user_folder() / _PREFERENCES, load_preferences() | {key: value})


class Recent(NamedTuple):
    path: Path
    title: str


def recent_cases() -> list[Recent]:
    """The cases last opened or saved, newest first. A missing one stays: its drive may be unplugged."""
    entries = read_stored(user_folder() / _RECENT).get("case")
    return [
        Recent(Path(entry["path"]), str(entry.get("title", "")))
        for entry in (entries if isinstance(entries, list) else [])
        if isinstance(entry, dict) and isinstance(entry.get("path"), str) and "\0" not in entry["path"]
    ][:MOST_RECENT]


def remember_case(path: Path, title: str) -> None:
    newest = Recent(path.resolve(), title)
    cases = [newest, *(case for case in recent_cases() if case.path != newest.path)][:MOST_RECENT]
    with contextlib.suppress(InputError):
        write_stored(user_folder() / _RECENT, {"case": [{"path": str(p), "title": t} for p, t in cases]})
