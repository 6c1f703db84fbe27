"""Read the steps of a duty cycle from a CSV or xlsx file."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError
from wizard.basics.fields import Quantity, Text, readers_of
from wizard.basics.files import file_stamp
from wizard.basics.units import SHARE
from wizard.model.cases.rolling import Draft, DutyStep
from wizard.model.files.duty_times import is_a_clock, step_times
from wizard.model.results.common import Note
from wizard.tables.corrections import Corrections, column_corrections
from wizard.tables.reading import Table, read_table
from wizard.tables.schema import Schema, case_field
from wizard.tables.understood import Understood

_SIGNED = {"radial_load": "radial load", "axial_load": "axial load", "speed": "speed"}
_READERS = {key: reader for key, reader in readers_of(DutyStep).items() if isinstance(reader, Quantity)}
_TIME = replace(SHARE, usual="h, min or s", factors={u: f for u, f in SHARE.factors.items() if f != 0.01})
DUTY_TABLE = Schema(
    (
        *(case_field(key, reader, signed=key in _SIGNED) for key, reader in _READERS.items()),
        case_field("clock", Quantity(_TIME, -1e15, 1e15), suits=is_a_clock, stamps=True),
        case_field("end_time", Quantity(SHARE, -1e15, 1e15), stamps=True),
        case_field("date", Text(40)),
    )
)
_SOURCE = "The duty file"


@dataclass(frozen=True)
class DutyFile:
    columns: dict[str, NDArray[np.float64]]  # in base units, without signs; NaN for an empty cell; and `line`
    understood: Understood  # its warnings are those on the times
    has_shares: bool  # which should add up to 100 %, as times need not
    timing: str  # how the rows were weighted, where no column says
    signed: dict[str, bool]  # each key with negative figures, and whether it has positive ones too

    @property
    def reverses(self) -> bool:
        return self.signed.get("axial_load", False)

    def notes(self, case: Draft) -> list[Note]:
        """What was understood, and what a reader of the result should know."""
        found = [_note("advice", "read", " ".join(filter(None, [*self.understood.sentences(), self.timing])))]
        found += [_note("warning", "times", text) for text in self.understood.warnings]
        for key, changes in self.signed.items():
            sign = "changes sign" if changes else "is negative"
            text = f"The {_SIGNED[key]} {sign} in the duty file. Its size is used for the life."
            if key == "axial_load" and changes and case.axial_direction != "both":
                caveat = "The axial load reverses, so the bearing must take it in both directions."
                found.append(_note("warning", "reverses", f"{text} {caveat}", caveat))
            else:
                found.append(_note("warning" if changes else "advice", "signs", text))
        return found


def _note(level: Literal["warning", "advice"], name: str, text: str, caveat: str = "") -> Note:
    return Note(level=level, topic="Life", text=text, caveat=caveat, rule=f"duty_file.{name}", source=_SOURCE)


def duty_file_of(case: Draft) -> DutyFile:
    """The case's duty file, with its corrections. It is not read again until it changes."""
    path = Path(case.duty_file or "")
    corrections = Corrections(column_corrections(case.duty_columns or ()), decimal=case.duty_decimal)
    try:
        return _read(path, corrections, file_stamp(path))
    except InputError as error:
        if not re.search("--column|--decimal", str(error)):
            raise
        keys = "duty_columns" if "--column" in str(error) else "duty_decimal"
        raise InputError(f"{error} In the case or the wizard, give it as {keys}.") from None


@lru_cache(maxsize=2)
def _read(path: Path, corrections: Corrections, stamp: object) -> DutyFile:
    table = read_table(path, DUTY_TABLE, corrections)
    if not table.read.keys() & _SIGNED.keys():
        table.problems.append(f"no column is a load or a speed. Name them from: {', '.join(_READERS)}.")
    table.require_no_problem()
    if not table.rows:
        raise InputError(f"{path}: there are no steps under the header.")
    _require_no_bad_row(table)
    _drop_a_total(table)
    columns = {key: values for key, values in table.values.items() if key in _READERS}
    signed = {
        key: bool((columns[key] > 0).any()) for key in _SIGNED if key in columns and (columns[key] < 0).any()
    }
    columns |= {key: np.abs(columns[key]) for key in signed}
    times = step_times(table)
    columns |= {"line": np.array([row.line for row in table.rows], dtype=float), "time_share": times.hours}
    return DutyFile(columns, table.understood, times.are_shares, times.remark, signed)


def _drop_a_total(table: Table) -> None:
    """Pass over the sum of the shares, where it stands alone under them with no label."""
    shares = table.values.get("time_share", np.array([]))
    is_alone = len(shares) > 2 and table.rows[-1].is_one_cell
    if is_alone and shares[-1] in (1, 100) and np.isclose(np.sum(shares[:-1]), shares[-1]):
        table.passed_over.append(table.rows.pop().line)
        table.values = {key: values[:-1] for key, values in table.values.items()}


def _require_no_bad_row(table: Table) -> None:
    """Raise the first fault. A clock beside a column of durations is not used, and so has none."""
    unused = ("clock", "end_time", "date") if "time_share" in table.read else ()
    for row, faults in sorted(table.faults.items()):
        for fault in faults:
            if fault.field not in unused:
                raise table.error(str(fault), row)
