"""Imported tables on disk: one JSON file each, holding what the user gave and none of our estimates."""

import base64
import json
import re
import unicodedata
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError, quoted
from wizard.basics.files import read_bytes, write_atomically
from wizard.basics.resources import user_folder
from wizard.catalogue.importing.given import FIGURES, FLAGS, WORDS, Columns, GivenTable
from wizard.model.bearing import DESIGNS, SEALS, TYPES

FORMAT = 1
MAX_NAME_LENGTH = 40
_MAX_BYTES = 100_000_000
_PREFIX = "table-"  # so that no name is one that Windows reserves


class Stored(NamedTuple):
    table: GivenTable
    source: str  # the name of the file that it came from
    imported: str  # when, in ISO 8601


def default_name(path: Path) -> str:
    stem = unicodedata.normalize("NFC", path.stem)
    return re.sub(r"[^\w .-]+", "-", stem)[:MAX_NAME_LENGTH].strip(" .-") or "table"


def stored_path(name: str, prefix: str = _PREFIX) -> Path:
    """Names differ by more than case, as file names must on Windows."""
    name = unicodedata.normalize("NFC", name)
    if not re.fullmatch(rf"\w[\w .-]{{0,{MAX_NAME_LENGTH - 1}}}", name):
        raise InputError(
            f"{quoted(name)} cannot name a table. "
            f"Use up to {MAX_NAME_LENGTH} letters, digits, spaces, dots and hyphens."
        )
    return user_folder() / "catalogues" / f"{prefix}{name.lower()}.json"


def stored_paths() -> list[Path]:
    return sorted((user_folder() / "catalogues").glob(f"{_PREFIX}*.json"))


def name_of(path: Path) -> str:
    return path.stem.removeprefix(_PREFIX)


def existing_path(name: str) -> Path:
    if (path := stored_path(name)).exists():
        return path
    names = ", ".join(quoted(name_of(path)) for path in stored_paths())
    raise InputError(
        f"No imported table is named {quoted(name)}. "
        + (f"There are: {names}." if names else "None is imported.")
    )


def write_stored(table: GivenTable, name: str, source: str) -> bool:
    """True if it replaced a table of the same name."""
    path = stored_path(name)
    columns = {
        key: _packed(values)
        for key, values in table.columns.items()
        if key not in FIGURES or not np.isnan(values).all()
    }
    when = datetime.now(UTC).isoformat(timespec="microseconds")
    content = {"format": FORMAT, "name": name, "source": source, "imported": when, "columns": columns}
    replaces = path.exists()
    write_new(path, content)
    return replaces


def write_new(path: Path, content: dict[str, Any]) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{path.parent}: cannot be created: {error.strerror}.") from None
    write_atomically(path, json.dumps(content, allow_nan=False, separators=(",", ":")) + "\n")


def _packed(column: NDArray[Any]) -> dict[str, Any]:
    """Each distinct value once, and each row's place in that list: far quicker to load than a plain list."""
    places: dict[Any, int] = {}
    rows = [places.setdefault(value if value == value else None, len(places)) for value in column.tolist()]
    packed = np.array(rows, dtype=_place_type(len(places))).tobytes()
    return {"values": list(places), "rows": base64.b64encode(packed).decode()}


def _place_type(values: int) -> str:
    return "u1" if values <= 2**8 else "<u2" if values <= 2**16 else "<u4"


def read_stored(path: Path) -> Stored:
    remedy = (
        f"Import the table again, or remove it with: bearing-wizard catalogue remove {quoted(name_of(path))}"
    )
    data = read_bytes(path, _MAX_BYTES)
    try:
        content = json.loads(data)
        newer = content["format"] > FORMAT
        if not newer:
            name, source, when = (content[key] for key in ("name", "source", "imported"))
            if not (name + source + when).isprintable():
                raise ValueError("its name is not text")
            return Stored(GivenTable(name, _unpacked(content["columns"])), source, when)
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError, OverflowError):
        raise InputError(f"{path}: this imported table is damaged. {remedy}") from None
    raise InputError(
        f"{path}: a newer Bearing Wizard stored this table (format {content['format']}). {remedy}"
    )


def _unpacked(stored: dict[str, dict[str, Any]]) -> Columns:
    def column(key: str, dtype: type) -> NDArray[Any]:
        values = stored[key]["values"]
        places = np.frombuffer(base64.b64decode(stored[key]["rows"], validate=True), _place_type(len(values)))
        return np.array(values, dtype=dtype)[places]

    columns = {key: column(key, object) for key in WORDS} | {key: column(key, bool) for key in FLAGS}
    count = len(columns["designation"])
    columns |= {key: column(key, float) if key in stored else np.full(count, np.nan) for key in FIGURES}
    kinds = set(zip(*(columns[key].tolist() for key in ("type", "design", "seal")), strict=True))
    sound = (
        all(values.shape == (count,) for values in columns.values())
        and all("".join(stored[key]["values"]).isprintable() for key in WORDS)
        and all(
            kind in TYPES and design in DESIGNS.get(kind, ("",)) and seal in SEALS
            for kind, design, seal in kinds
        )
        and not any(np.isinf(columns[key]).any() for key in FIGURES)
        and ((columns["d"] > 0) & (columns["d"] < columns["D"]) & (columns["B"] > 0)).all()
        and not ((columns["C"] <= 0) | (columns["C0"] <= 0)).any()
    )
    if not sound:
        raise ValueError("not a table of bearings")
    return columns
