"""The linear parts in use: stored imports, one JSON file each, and any one-off tables."""

import json
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.files import read_bytes
from wizard.basics.resources import user_folder
from wizard.catalogue.designations.decode import spelling_key
from wizard.catalogue.store import TableInfo
from wizard.catalogue.stored import stored_path, write_new
from wizard.model.linear_part import LinearPart
from wizard.tables.corrections import TableFile

FORMAT = 1
_PREFIX = "linear-"
_MAX_BYTES = 100_000_000


class _Stored(NamedTuple):
    info: TableInfo
    parts: list[LinearPart]


def linear_path(name: str) -> Path:
    return stored_path(name, _PREFIX)


def _paths() -> list[Path]:
    return sorted((user_folder() / "catalogues").glob(f"{_PREFIX}*.json"))


def save_linear(parts: Sequence[LinearPart], name: str, source: str) -> None:
    content = {
        "format": FORMAT,
        "name": name,
        "source": source,
        "imported": datetime.now(UTC).isoformat(timespec="microseconds"),
        "parts": [part.model_dump(exclude_none=True, exclude={"table"}) for part in parts],
    }
    write_new(linear_path(name), content)


def _read(path: Path) -> _Stored:
    name = quoted(path.stem.removeprefix(_PREFIX))
    remedy = f"Import the table again, or remove it with: bearing-wizard catalogue remove {name}"
    data = read_bytes(path, _MAX_BYTES)
    try:
        content = json.loads(data)
        if content["format"] <= FORMAT:
            parts = [LinearPart(**part, table=content["name"]) for part in content["parts"]]
            whole = all(part.designation and part.dynamic_rating and part.static_rating for part in parts)
            if not (whole and (content["name"] + content["source"] + content["imported"]).isprintable()):
                raise ValueError("not a table of parts")
            return _Stored(
                TableInfo(content["name"], len(parts), content["source"], content["imported"]), parts
            )
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        raise InputError(f"{path}: this imported table is damaged. {remedy}") from None
    raise InputError(f"{path}: a newer Bearing Wizard stored this table. {remedy}")


def linear_tables() -> list[TableInfo]:
    """A damaged table is listed too, with its problem."""
    found = []
    for path in _paths():
        try:
            found.append(_read(path).info)
        except InputError as error:
            found.append(TableInfo(path.stem.removeprefix(_PREFIX), 0, "", "", str(error)))
    return found


def linear_parts(
    files: Sequence[Path | TableFile] = (), *, only: Sequence[str] | bool = False
) -> list[LinearPart]:
    """`only` is as for `active_catalogue`. Of parts with one designation, a file's wins, then the latest."""
    from wizard.catalogue.linear.importing import looks_linear, preview_linear

    if isinstance(only, bool) or not only:
        paths = [] if only and files else _paths()
    else:
        paths = [linear_path(name) for name in only]
        if missing := [name for name, path in zip(only, paths, strict=True) if not path.exists()]:
            raise InputError(f"No imported table of linear bearings is named {quoted(missing[0])}.")
    if only and not (paths or files):
        raise InputError("No table of linear bearings is imported. Import one, or give --catalogue FILE.")
    once = [file if isinstance(file, TableFile) else TableFile(Path(file)) for file in files]
    if other := next((file.path for file in once if not looks_linear(*file)), None):
        raise InputError(
            f"{other}: no header shows that these are linear bearings. "
            "Add a rating_distance column, or use `catalogue import --linear`."
        )
    tables = [preview_linear(*file).accepted() for file in once]
    tables += [s.parts for s in sorted(map(_read, paths), key=lambda s: s.info.imported, reverse=True)]
    parts: dict[str, LinearPart] = {}
    for part in (part for table in tables for part in table):
        parts.setdefault(spelling_key(part.designation or ""), part)
    return list(parts.values())


def find_part(designation: str, parts: Sequence[LinearPart]) -> LinearPart:
    by_key = {spelling_key(part.designation or ""): part for part in parts}
    if found := by_key.get(spelling_key(designation)):
        return found
    hint = did_you_mean(designation, ((part.designation or "").lower() for part in parts))
    raise InputError(
        f"{quoted(designation)} is in no table of linear bearings, and none is built in.{hint} "
        "Import the maker's table, or give dynamic_rating and static_rating in the case."
    )
