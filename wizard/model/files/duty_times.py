"""How long each row of a duty file lasts: from its durations or shares, or from a logger's running clock."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError
from wizard.basics.numerals import figure, normalise
from wizard.basics.units import SHARE
from wizard.tables.corrections import IGNORE
from wizard.tables.reading import Table
from wizard.tables.rows import cell_text
from wizard.tables.schema import wordings
from wizard.tables.times import hours_in, is_stamp, stamps_in_hours
from wizard.tables.units import scale_of

# Our own judgement.
_LONG = 12  # rows; nobody's list of durations rises for so long by chance
_EVEN = 5  # rows at one interval
_GAP = 10  # times the usual interval

Hours = NDArray[np.float64]


class Times(NamedTuple):
    hours: Hours  # or shares
    are_shares: bool
    remark: str = ""


def is_a_clock(cells: Sequence[str]) -> bool:
    """Whether the first cells under a header such as 'Time' can only be readings of a clock."""
    texts = [normalise(cell) for cell in cells]
    if any(is_stamp(text) or re.search(r"(?i)\d ?[ap]\.?m\b", text) for text in texts):
        return True
    readings = np.array([_roughly(text) for text in texts])
    gaps = np.diff(readings[~np.isnan(readings)])
    rising = (gaps > 0).sum()
    if not rising or any("%" in text for text in texts):
        return False
    if len(texts) >= _LONG:
        return bool((gaps < 0).sum() <= rising // 10 and rising > 2)
    is_even = len(texts) >= _EVEN and np.allclose(gaps, gaps[0], rtol=0.01, atol=0)
    is_late = len(texts) > 2 and readings[0] > 3 * gaps.sum()  # 08:00, 08:10, 08:30
    return bool((gaps > 0).all() and (readings[0] == 0 or is_even or is_late))


def _roughly(text: str) -> float:
    if (hours := hours_in(text)) is not None:
        return hours
    number = re.match(r"-?\d+(?:\.\d+)?(?:[eE][-+]?\d\d?)?", text.replace(",", ".").replace(" ", ""))
    return float(number[0]) if number else np.nan


def step_times(table: Table) -> Times:
    """How long each row lasts, from whichever column says. Warnings are added to the table's."""
    read = table.read
    days = np.array(stamps_in_hours(table.texts("date"))) if "date" in read else np.array([np.nan])
    if column := read.get("time_share"):
        if column.vague and not column.unit and ":" in table.texts("time_share")[0] and "clock" not in read:
            stamps = table.values["time_share"] + days - days[0]
            if len(stamps) > 1 and (np.diff(stamps) > 0).all():  # 'Time' beside 'Date'
                return _from_clock(table, stamps, "time_share")
        return _durations(table)
    if "end_time" in read:
        return _until_the_end(table)
    if "clock" in read:
        clock = table.values["clock"]
        if any(":" in text and not is_stamp(text) for text in table.texts("clock")[:5]):
            clock = clock + days - days[0] if not np.isnan(days).any() else _past_midnight(clock)
        return _from_clock(table, clock, "clock")
    if not np.isnan(days).any() and (np.diff(days) > 0).all():
        return _from_clock(table, days, "date")
    remark = "No column gives the time, so the rows count equally."
    unread = table.understood.ignored
    for column in unread:
        cells = [cell_text(row.cell(column.index)) for row in table.rows[:200]]
        if not column.chosen and _may_be_times(cells):
            raise table.error(
                f"{column.title} looks like a time or a share of the time, but is not read. "
                f"If it is time_share or clock, say so with {column.correction('FIELD')}. "
                f"Otherwise leave it out with {column.correction(IGNORE)}."
            )
    if unread:
        titles = " or ".join(column.title for column in unread[:5])
        table.warnings.append(f"{remark} If {titles} gives it, head that column 'Duration' or 'Time share'.")
    return Times(np.ones(len(table.rows)), False, "" if unread else remark)


def _may_be_times(cells: Sequence[str]) -> bool:
    """Whether they differ, and are all times such as 1:30, or add up to 100 %."""
    adds_up = np.isclose(sum(map(_roughly, cells)), (1, 100), rtol=0.001).any()
    return len(set(cells)) > 1 and bool(adds_up or all(re.search(r"\d:\d\d", cell) for cell in cells))


def _durations(table: Table) -> Times:
    column, values = table.read["time_share"], table.values["time_share"]
    in_percent = column.unit == "%" or any("%" in text for text in table.texts("time_share")[:5])
    are_shares = in_percent or bool(table.unitless.get("time_share", np.array(False)).any())
    add_up = are_shares and np.isclose(values.sum(), (1, 100), rtol=0.01).any()
    if not add_up:
        _require_plain_durations(table, are_shares)
    # Even under 'Duration', a long run that rises from zero or from a late start is a logger's clock.
    like_a_log = len(values) >= _LONG and not 0 < values[0] <= 3 * np.ptp(values)
    in_doubt = column.vague or (like_a_log and not column.chosen and column.header != "time_share")
    if in_doubt and not (in_percent or add_up) and len(values) > 2 and (np.diff(values) > 0).all():
        raise table.error(
            f"{column.title} rises from row to row, so it may give each step's duration or be a running "
            f"clock. Say which, with {column.correction('time_share')} or {column.correction('clock')}."
        )
    return Times(values, are_shares)


def _require_plain_durations(table: Table, are_shares: bool) -> None:
    """Refuse 30 beside 50 % or 90 min, and a duration that is to be repeated."""
    column = table.read["time_share"]
    bare = table.unitless.get("time_share", False) & (table.values["time_share"] > 0)
    if bare.any() and any(
        re.search(r"(?i)%|\d ?(?:m|s(?!t)|分|秒)", text) for text in table.texts("time_share")
    ):
        raise table.error(
            f"some cells of {column.title} have a unit, and others none. "
            f"Give it in the header, or with {column.correction('time_share:UNIT')}."
        )
    for other in () if are_shares else table.understood.ignored:
        if not other.chosen and re.search(wordings()["repeats"], other.header, re.IGNORECASE):
            raise table.error(
                f"{other.title} may say how often each step runs. Give each step's whole time under "
                f"{column.title}, and then use {other.correction(IGNORE)}."
            )


def _until_the_end(table: Table) -> Times:
    """Times from a column of ends: since each row's start or, with none, the end of the row before."""
    title, texts = table.read["end_time"].title, table.texts("end_time")
    is_dated, is_time_of_day = is_stamp(texts[0]), ":" in texts[0] and not is_stamp(texts[0])
    ends = table.values["end_time"]
    if "clock" not in table.read:
        if is_dated or is_time_of_day:
            raise InputError(f"{table.path}: {title} gives the steps' ends. Add a column for their starts.")
        hours, start = np.diff(ends, prepend=0), "the end of the row before, or zero,"
    elif is_dated:  # read together, so that both count from one origin
        both = np.array(stamps_in_hours([*table.texts("clock"), *texts])).reshape(2, -1)
        hours, start = both[1] - both[0], table.read["clock"].title
    else:
        pair = [table.values[key] * _shared_unit(table, key) for key in ("clock", "end_time")]
        hours, start = pair[1] - pair[0], table.read["clock"].title
        hours[is_time_of_day & (hours < 0) & (ends <= 24)] += 24  # past midnight
    for row in np.flatnonzero(~(hours >= 0)):
        raise table.error(f"{title} is blank, or before the start.", int(row))
    return Times(hours, False, f"Each row lasts from {start} until {title}.")


def _shared_unit(table: Table, key: str) -> float:
    """The factor that puts bare figures under 'To' into the unit of 'From (s)', or the other way about."""
    other = table.read["clock" if key == "end_time" else "end_time"]
    scale = scale_of(other.unit, SHARE)
    return scale.factor if scale and key in table.unitless and table.unitless[key].any() else 1.0


def _past_midnight(clock: Hours) -> Hours:
    """Times of day as a running clock: they fall by most of a day at midnight."""
    if np.nanmax(clock) > 24:
        return clock
    return clock + 24 * np.cumsum(np.diff(clock, prepend=clock[0]) < -12)


def _from_clock(table: Table, clock: Hours, key: str) -> Times:
    """Times from a clock: a row lasts until the next reading, and rows with one reading share it."""
    title, lines = table.read[key].title, np.array([row.line for row in table.rows])
    if np.isnan(clock).any():
        raise table.error(f"{title} is blank.", int(np.isnan(clock).argmax()))
    gaps = np.diff(clock)
    newest_first = (gaps <= 0).all()
    if not newest_first and (gaps < 0).any():
        cause = f"the clock, {title}, runs backwards. Sort the rows, or give each its duration."
        raise table.error(cause, int((gaps < 0).argmax()) + 1)
    readings, which, counts = np.unique(clock, return_inverse=True, return_counts=True)
    if len(readings) < 2:
        return Times(np.ones(len(clock)), False, f"{title} has one reading, so the rows count equally.")
    intervals = np.diff(readings)
    usual = float(np.median(intervals))
    remark = (
        f"{title} is a running clock: each row lasts until the next reading, "
        f"and the last for the usual interval of {_shown(usual)}."
    )
    if (longest := intervals.max()) > _GAP * usual:
        table.warnings.append(
            f"In the duty file, line {lines[which == intervals.argmax()][0]} is taken to last "
            f"{_shown(longest)}, until the next reading, though the usual interval is {_shown(usual)}. "
            "If the logger was off, add a row for that time."
        )
    return Times((np.append(intervals, usual) / counts)[which], False, remark)


def _shown(hours: float) -> str:
    unit, factor = ("h", 1) if hours >= 1 else ("min", 60) if hours >= 1 / 60 else ("s", 3600)
    return f"{figure(hours * factor)} {unit}"
