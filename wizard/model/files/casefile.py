"""Read and write case files, and word their faults."""

import html
import os
import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from wizard.basics.errors import InputError, key_path, quoted, shortened
from wizard.basics.fields import Choice, as_key, is_unanswered
from wizard.basics.files import MAX_TOML_BYTES, read_text, write_atomically
from wizard.basics.numerals import float_as_written
from wizard.basics.scalars import as_text, builtin_value
from wizard.basics.toml_text import BACKSLASH_IN_PATH, parse_toml
from wizard.model.cases.answers import CASE_FORMAT, AnyCase, KeyedError
from wizard.model.cases.kinds import ROLLING, case_model, kinds
from wizard.model.files.keys import about_unknown_key, read_key, table_model

_MOST_FAULTS_SHOWN = 8
CASE_ELEMENT_ID = "bearing-wizard-case"  # of the element that holds the case in an HTML report
MAX_REPORT_BYTES = 10_000_000


class CaseError(InputError):
    """A case's faults: each key at fault (`bearing.bore` within a table) with its cause."""

    def __init__(
        self, faults: dict[str, str], name: str, text: str = "", written: Mapping[str, str] | None = None
    ) -> None:
        lines = [
            f"{name}{_line_of(key, text, written or {})}: {key}: {cause}"
            for key, cause in list(faults.items())[:_MOST_FAULTS_SHOWN]
        ]
        if len(faults) > len(lines):
            lines.append(f"{name}: and {len(faults) - len(lines)} more faults.")
        super().__init__("\n".join(lines))
        self.faults = faults


def load_case(path: str | os.PathLike[str]) -> AnyCase:
    """Read a TOML case file, or an HTML report's case. Raises InputError, naming the file, line and cause."""
    return _load(Path(path), complete=True)


def load_answers(path: Path) -> dict[str, Any]:
    """A file's answers as they were typed, for editing. The case need not be complete."""
    return _load(path, complete=False)._typed


def is_report(path: Path) -> bool:
    return path.suffix.lower() in {".html", ".htm"}


def parse_case(answers: Mapping[str, Any], name: str = "case") -> AnyCase:
    """A case of the kind that the answers name, from the keys and values of a case file."""
    return _validate(answers, name, complete=True)


def parse_draft(answers: Mapping[str, Any]) -> Any:
    """As `parse_case`, for answers that need not be complete yet."""
    return _validate(answers, "case", complete=False)


def case_text(answers: Mapping[str, Any]) -> str:
    """TOML for the answers as they were typed, in the order of the case's keys."""
    import tomli_w

    order = {key: place for place, key in enumerate(case_model(answers.get("kind") or ROLLING).model_fields)}
    kept = {key: value for key, value in answers.items() if not is_unanswered(value)}
    return tomli_w.dumps(
        dict(sorted((kept | {"format": CASE_FORMAT}).items(), key=lambda item: order.get(item[0], 999)))
    )


def save_answers(path: Path, answers: Mapping[str, Any]) -> None:
    folder = path.absolute().parent
    answers = {
        key: Path(value).absolute().relative_to(folder).as_posix()
        if key.endswith("_file") and value and Path(value).absolute().is_relative_to(folder)
        else value
        for key, value in answers.items()
    }
    if is_report(path):
        raise InputError(f"{path}: that name is for a report. End a case file's name with .toml.")
    write_atomically(path, case_text(answers))


def _load(path: Path, *, complete: bool) -> AnyCase:
    if is_report(path):
        name, text = f"{path}, embedded case", _case_in_report(path)
    else:
        name, text = str(path), read_text(path, MAX_TOML_BYTES)
    answers = parse_toml(text, name, float_as_written)
    for key, value in answers.items():
        # A file that a case names lies beside the case, wherever the command is run from.
        if as_key(key).endswith("_file") and isinstance(value, str) and not is_unanswered(value):
            if re.search(r"[\b\t\n\f\r]", value.strip(" ")):
                raise CaseError({as_key(key): BACKSLASH_IN_PATH + "."}, name, text)
            answers[key] = str(_beside(path, value))
    return _validate(answers, name, text, complete=complete)


def _beside(case: Path, name: str) -> Path:
    """The file that a case names, though it was written on Windows with backslashes."""
    folder = case.absolute().parent
    with_slashes = folder / name.replace("\\", "/")
    return with_slashes if os.path.isfile(with_slashes) else folder / name  # noqa: PTH113 (it never raises)


def _case_in_report(path: Path) -> str:
    _, _, rest = read_text(path, MAX_REPORT_BYTES).partition(f'<pre id="{CASE_ELEMENT_ID}">')
    text, closed, _ = rest.partition("</pre>")
    if not closed:
        raise InputError(
            f"{path}: holds no case. Open a .toml case, or a whole HTML report from Bearing Wizard."
        )
    if len(text) > MAX_TOML_BYTES:
        raise InputError(f"{path}: its case is larger than the limit of {MAX_TOML_BYTES / 1e6:g} MB.")
    try:
        return html.unescape(text)
    except ValueError:  # a character reference of thousands of digits
        raise InputError(f"{path}: its case is damaged.") from None


def _validate(answers: Mapping[str, Any], name: str, text: str = "", *, complete: bool) -> AnyCase:
    kind = _kind_of(answers, name, text)
    model = case_model(kind, complete=complete)
    reading = _Reading()
    typed = reading.plain(answers, model, "")
    typed.pop("format", None)
    if not is_unanswered(typed.pop("kind", None)):
        typed["kind"] = kind
    try:
        case = model.model_validate(typed)
    except ValidationError as error:
        for fault in error.errors():
            place, cause = _describe(fault)
            # A hint takes a search, so only the faults that are shown get one.
            if fault["type"] == "extra_forbidden" and len(reading.faults) < _MOST_FAULTS_SHOWN:
                table = str(fault["loc"][0]) if len(fault["loc"]) > 1 else ""
                key = reading.written.get(place, str(fault["loc"][-1]))
                cause += about_unknown_key(key, model, table, typed.get(table))
            reading.faults[place] = cause
    if reading.faults:
        raise CaseError(reading.faults, name, text, reading.written)
    case._typed = typed
    return case


def _kind_of(answers: Mapping[str, Any], name: str, text: str) -> str:
    """The kind that the answers name. The format is looked at first: a later release may have more."""
    head = {as_key(str(key)): value for key, value in answers.items()}
    if as_text(version := head.get("format", CASE_FORMAT)) != str(CASE_FORMAT):
        cause = f"{quoted(version)} is not a format that this release reads ({CASE_FORMAT})."
        raise CaseError({"format": f"{cause} A newer Bearing Wizard may have saved it."}, name, text)
    try:
        return ROLLING if is_unanswered(head.get("kind")) else Choice(kinds(), "kind").read(head["kind"])
    except InputError as error:
        raise CaseError({"kind": str(error)}, name, text) from None


class _Reading:
    """Puts answers under the model's own keys, as Python's own values. `written` has each key as it came."""

    def __init__(self) -> None:
        self.faults: dict[str, str] = {}
        self.written: dict[str, str] = {}

    def plain(self, value: Any, model: type[BaseModel] | None, place: str) -> Any:
        value = builtin_value(value)
        if isinstance(value, list | tuple):
            return [self.plain(item, model, f"{place}{number}.") for number, item in enumerate(value, 1)]
        if not isinstance(value, Mapping):
            return value
        table: dict[str, Any] = {}
        for written, item in value.items():
            key = read_key(str(written), model)
            here = place + key.name
            if key.name in table:
                self.faults[here] = f"given twice, as {quoted(self.written[here])} and {quoted(written)}."
            self.written[here] = str(written)
            table[key.name] = key.with_unit(self.plain(item, table_model(model, key.name), f"{here}."))
        return table


def _describe(fault: Mapping[str, Any]) -> tuple[str, str]:
    """The key at fault and the cause, from one of pydantic's errors."""
    place, table = key_path(fault["loc"]), key_path(fault["loc"][:1])
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, KeyedError):
        place = f"{place}.{cause.key}" if fault["loc"] else cause.key
    if fault["type"] == "extra_forbidden":
        cause = "unknown key."
    elif fault["type"] == "model_type":
        cause = f"expected a table, headed [{table}]."
        if isinstance(fault["input"], str | int) and len(fault["loc"]) == 1:
            cause += f' Under it, write designation = "{shortened(fault["input"])}".'
    elif fault["type"] in ("tuple_type", "list_type"):
        cause = f"expected tables, each headed [[{table}]] in double brackets."
    return place, str(cause or fault["msg"])


def _line_of(place: str, text: str, written: Mapping[str, str]) -> str:
    table, _, key = place.rpartition(".")
    key = as_key(written.get(place, key))
    current, seen = "", Counter[str]()
    for number, line in enumerate(text.split("\n"), 1):
        if header := re.match(r"\s*(\[+)([^\]]*)\]", line):
            current = as_key(header[2])
            if header[1] == "[[":
                seen[current] += 1
                current += f".{seen[current]}"
            if current == place:
                return f", line {number}"
        elif current == table and as_key(re.split("[=＝]", line)[0].strip(" \t\"'")) == key:
            return f", line {number}"
    return ""
