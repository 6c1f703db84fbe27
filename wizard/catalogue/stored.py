"""Imported tables on disk: one JSON file each, holding what the user gave and none of our estimates."""

import base64
import json
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence, Sized
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError, quoted
from wizard.basics.files import read_bytes, write_atomically
from wizard.basics.resources import user_folder
from wizard.catalogue.given import FIGURES, FLAGS, WORDS, GivenTable
from wizard.model.bearing import DESIGNS, SEALS, TYPES

if TYPE_CHECKING:
    from wizard.model.linear_part import LinearPart

FORMAT = 1
MAX_NAME_LENGTH = 40
_MAX_BYTES = 100_000_000

Bearings = TypeVar("Bearings", bound=Sized)


class TableInfo(NamedTuple):
    name: str
    rows: int
    source: str  # the name of the file that it came from
    imported: str  # when, in ISO 8601
    problem: str = ""  # why it cannot be read


def default_name(path: Path) -> str:
    """A table's name, from that of its file."""
    stem = unicodedata.normalize("NFC", path.stem)
    return re.sub(r"[^\w .-]+", "-", stem)[:MAX_NAME_LENGTH].strip(" .-") or "table"


@dataclass(frozen=True)
class Shelf(Generic[Bearings]):
    """The stored tables for one kind of case."""

    kind: Literal["rolling", "linear"]
    prefix: str  # of the files' names, so that none is one that Windows reserves
    key: str  # under which a file holds its bearings
    pack: Callable[[Bearings], Any]
    unpack: Callable[[str, Any], Bearings]  # given the table's name; raises ValueError or the like if unsound

    def path(self, name: str) -> Path:
        """Where a table of that name is kept. Names differ by more than case, as on Windows they must."""
        name = unicodedata.normalize("NFC", name)
        if not re.fullmatch(rf"\w[\w .-]{{0,{MAX_NAME_LENGTH - 1}}}", name):
            raise InputError(
                f"{quoted(name)} cannot name a table. "
                f"Use up to {MAX_NAME_LENGTH} letters, digits, spaces, dots and hyphens."
            )
        return user_folder() / "catalogues" / f"{self.prefix}{name.lower()}.json"

    def paths(self) -> dict[str, Path]:
        """Every table's file, by its name in lower case."""
        found = sorted((user_folder() / "catalogues").glob(f"{self.prefix}*.json"))
        return {self._name_of(path): path for path in found}

    def _name_of(self, path: Path) -> str:
        return path.stem.removeprefix(self.prefix)

    def existing(self, name: str) -> Path:
        if (path := self.path(name)).exists():
            return path
        if self.kind == "linear":
            raise InputError(f"No imported table of linear bearings is named {quoted(name)}.")
        names = ", ".join(map(quoted, self.paths()))
        others = f"There are: {names}." if names else "None is imported."
        raise InputError(f"No imported table is named {quoted(name)}. {others}")

    def chosen(self, only: Sequence[str] | bool, *, beside_files: bool) -> list[Path]:
        """The tables to use: those that `only` names, or else all, unless it asks for the files alone."""
        if isinstance(only, bool) or not only:
            return [] if only and beside_files else list(self.paths().values())
        return [self.existing(name) for name in ([only] if isinstance(only, str) else only)]

    def latest_first(self, paths: Iterable[Path]) -> list[Bearings]:
        stored = sorted(map(self._read, paths), key=lambda each: each[0].imported, reverse=True)
        return [table for _, table in stored]

    def tables(self) -> list[TableInfo]:
        """What is stored. A damaged table is listed too, with its problem."""
        found = []
        for name, path in self.paths().items():
            try:
                found.append(self._read(path)[0])
            except InputError as error:
                found.append(TableInfo(name, 0, "", "", str(error)))
        return found

    def write(self, table: Bearings, name: str, source: str) -> None:
        path, when = self.path(name), datetime.now(UTC).isoformat(timespec="microseconds")
        head = {"format": FORMAT, "name": name, "source": source, "imported": when}
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{path.parent}: cannot be created: {error.strerror}.") from None
        text = json.dumps(head | {self.key: self.pack(table)}, allow_nan=False, separators=(",", ":"))
        write_atomically(path, text + "\n")

    def _read(self, path: Path) -> tuple[TableInfo, Bearings]:
        data = read_bytes(path, _MAX_BYTES)
        try:
            content = json.loads(data)
            if content["format"] <= FORMAT:
                name, source, when = (content[key] for key in ("name", "source", "imported"))
                if not (name + source + when).isprintable():
                    raise ValueError("its name is not text")
                table = self.unpack(name, content[self.key])
                return TableInfo(name, len(table), source, when), table
            cause = f"a newer Bearing Wizard stored this table (format {content['format']})"
        except (ValueError, TypeError, LookupError, AttributeError, RecursionError, OverflowError):
            cause = "this imported table is damaged"
        removal = f"bearing-wizard catalogue remove {quoted(self._name_of(path))}"
        raise InputError(f"{path}: {cause}. Import the table again, or remove it with: {removal}")


def _packed_columns(table: GivenTable) -> dict[str, Any]:
    columns = table.columns.items()
    return {
        key: _packed(values) for key, values in columns if key not in FIGURES or not np.isnan(values).all()
    }


def _packed(column: NDArray[Any]) -> dict[str, Any]:
    """Each distinct value once, and each row's place in that list: far quicker to load than a plain list."""
    places: dict[Any, int] = {}
    rows = [places.setdefault(value if value == value else None, len(places)) for value in column.tolist()]
    packed = np.array(rows, dtype=_place_type(len(places))).tobytes()
    return {"values": list(places), "rows": base64.b64encode(packed).decode()}


def _place_type(values: int) -> str:
    return "u1" if values <= 2**8 else "<u2" if values <= 2**16 else "<u4"


def _unpacked_columns(name: str, stored: dict[str, dict[str, Any]]) -> GivenTable:
    def column(key: str, dtype: type) -> NDArray[Any]:
        values = stored[key]["values"]
        places = np.frombuffer(base64.b64decode(stored[key]["rows"], validate=True), _place_type(len(values)))
        return np.array(values, dtype=dtype)[places]

    columns = {key: column(key, object) for key in WORDS} | {key: column(key, bool) for key in FLAGS}
    count = len(columns["designation"])
    columns |= {key: column(key, float) if key in stored else np.full(count, np.nan) for key in FIGURES}
    variants = set(zip(*(columns[key].tolist() for key in ("type", "design", "seal")), strict=True))
    sound = (
        all(values.shape == (count,) for values in columns.values())
        and all("".join(stored[key]["values"]).isprintable() for key in WORDS)
        and all(
            t in TYPES and design in DESIGNS.get(t, ("",)) and seal in SEALS for t, design, seal in variants
        )
        and not any(np.isinf(columns[key]).any() for key in FIGURES)
        and ((columns["d"] > 0) & (columns["d"] < columns["D"]) & (columns["B"] > 0)).all()
        and not ((columns["C"] <= 0) | (columns["C0"] <= 0)).any()
    )
    if not sound:
        raise ValueError("not a table of bearings")
    return GivenTable(name, columns)


def _packed_parts(parts: "list[LinearPart]") -> list[dict[str, Any]]:
    return [part.model_dump(exclude_none=True, exclude={"table"}) for part in parts]


def _unpacked_parts(name: str, stored: list[dict[str, Any]]) -> "list[LinearPart]":
    from wizard.model.linear_part import LinearPart

    parts = [LinearPart(**part, table=name) for part in stored]
    if not all(part.designation and part.dynamic_rating and part.static_rating for part in parts):
        raise ValueError("not a table of parts")
    return parts


ROLLING_SHELF = Shelf("rolling", "table-", "columns", _packed_columns, _unpacked_columns)
LINEAR_SHELF = Shelf("linear", "linear-", "parts", _packed_parts, _unpacked_parts)
