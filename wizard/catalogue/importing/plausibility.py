"""Check an imported table against its own designations and against the generic model."""

from math import nan
from typing import Any

import numpy as np

from wizard.basics.resources import knowledge_toml
from wizard.basics.units import with_unit
from wizard.catalogue.designations.decode import spelling_key
from wizard.catalogue.generic.builtin import builtin_catalogue
from wizard.catalogue.generic.estimate import LOAD_FACTORS, completed_columns
from wizard.catalogue.given import FIGURES, bare_table, builtin_twins
from wizard.catalogue.importing.cells import ReadCells
from wizard.catalogue.importing.columns import ROLLING_TABLE
from wizard.mechanics.arrays import Array, Flags
from wizard.model.bearing import PAIRS, SINGLES
from wizard.tables.units import scale_of

_ROUNDING = 0.06  # mm: an inch table rounds metric sizes
_FIELDS = ROLLING_TABLE.by_key
_SCALES = (("N", "kN"), ("kg", "g"), ("r/min", "1000 r/min"))


def _limits() -> dict[str, Any]:
    return knowledge_toml("import/values.toml")


def check(cells: ReadCells) -> list[int]:
    """Add the faults, problems and warnings to the cells. Returns the rows that only repeat another."""
    _zero_as_unknown(cells)
    _settle_angles(cells)
    _settle_length_unit(cells)
    _fill_bores(cells)
    _check_sizes(cells)
    _check_ranges(cells)
    if cells.sound.any():
        _check_against_generic(cells)
    return _repeats(cells)


def _title(cells: ReadCells, name: str) -> str:
    column = cells.columns.get(name) or cells.columns.get("T" if name == "B" else name)
    return column.title if column else name


def _zero_as_unknown(cells: ReadCells) -> None:
    """Databases write 0 for a figure that they lack."""
    for name in set(FIGURES) - {"d", "D", "B", "C", "C0", "price", "stock"}:
        cells.values[name][cells.values[name] == 0] = nan


def _settle_angles(cells: ReadCells) -> None:
    """The angle's column, else its suffix, else the load factors, else what no suffix means."""
    v = cells.values
    given, named = v["contact_angle"], v["angle"]
    cells.refuse(
        np.abs(given - named) > 1,
        lambda row: (
            f"the designation means a contact angle of {named[row]:g}°, but the row says {given[row]:g}°."
        ),
    )
    no_factors = np.isnan([v[name] for name in LOAD_FACTORS]).all(axis=0)
    named = np.where(np.isnan(named) & no_factors, v["usual_angle"], named)
    v["contact_angle"] = np.where(np.isnan(given), named, given)
    angular = _of_single_type(cells, "angular_contact_ball")
    cells.warn(
        angular & no_factors & np.isnan(v["contact_angle"]),
        "the contact angle is not given, so it is estimated. Add a column 'contact angle'.",
    )


def _settle_length_unit(cells: ReadCells) -> None:
    """Where no unit is stated, the bores that the designations mean show metres or inches."""
    v, unitless = cells.values, cells.table.unitless
    known = unitless.get("d", np.zeros(len(cells.rows), dtype=bool)) & (v["d"] > 0) & (v["bore"] > 0)
    if not known.any():
        return
    ratio = float(np.median(v["bore"][known] / v["d"][known]))
    for unit in ("m", "cm", "in"):
        if abs(ratio / (factor := _factor("d", unit)) - 1) < 0.01:
            for name, rows in unitless.items():
                if _FIELDS[name].dimension is _FIELDS["d"].dimension and rows.any():
                    cells.table.revise(name, unit=unit, note="judged from the designations")
                    if name == "B" and "T" in cells.columns:  # whose figures have taken B's place
                        rows = rows & np.isnan(cells.table.values["T"])
                    values = v["B" if name == "T" else name]
                    values[rows] = np.round(values[rows] * factor, 9)


def _fill_bores(cells: ReadCells) -> None:
    """Makers print a bore once for its group of rows, in the table's first column."""
    if "d" not in cells.columns:
        return
    d = cells.values["d"]
    d[:] = np.where(np.isnan(d), cells.values["bore"], d)
    if cells.columns["d"].index == min(column.index for column in cells.columns.values()):
        above = np.maximum.accumulate(np.where(np.isnan(d), 0, np.arange(len(d))))
        cells.warn(np.isnan(d) & ~np.isnan(d[above]), "the bore is empty, and is taken from the row above.")
        d[:] = d[above]


def _factor(name: str, unit: str) -> float:
    dimension = _FIELDS[name].dimension
    scale = scale_of(unit, dimension) if dimension else None
    return scale.factor if scale else 1.0


def _check_sizes(cells: ReadCells) -> None:
    v, builtin = cells.values, builtin_catalogue()
    twins = np.where(
        np.isnan(v["bore"]) & ~v["standard"], -1, builtin_twins(bare_table(cells.values), any_variant=True)
    )
    usual = {name: np.where(twins >= 0, getattr(builtin, name)[twins], nan) for name in "dDB"}
    for name in "dDB":
        if name not in cells.columns and not (name == "B" and "T" in cells.columns):
            v[name] = usual[name]
            label = _FIELDS[name].label.lower()
            cause = f"this size is not built in, so the table must give its {label} ({name})."
        else:
            cause = f"{_title(cells, name)} is empty."
        cells.refuse(np.isnan(v[name]), lambda _, cause=cause: cause)  # type: ignore[misc]
        v[name] = np.where(np.abs(v[name] - usual[name]) < _ROUNDING / 2, usual[name], v[name])
    d, D, B = v["d"], v["D"], v["B"]
    cells.refuse(
        d >= D, lambda row: f"the bore ({d[row]:g} mm) is not less than the outside diameter ({D[row]:g} mm)."
    )
    cells.refuse(
        np.abs(d - v["bore"]) > _ROUNDING,
        lambda row: (
            f"the designation means a bore of {v['bore'][row]:g} mm, but the row gives {d[row]:g} mm."
        ),
    )
    pair = np.isin(v["type"], list(SINGLES))
    cells.refuse(
        pair & (0.6 * usual["B"] > B),
        lambda row: f"{B[row]:g} mm is one bearing's width. Give a pair's width and ratings for the set.",
    )
    for name in "DB":
        cells.refuse(
            (v[name] > 4 * usual[name]) | (v[name] < usual[name] / 4),
            lambda row, name=name: (
                f"{name} is {v[name][row]:g} mm, but this size has {usual[name][row]:g} mm."
            ),  # type: ignore[misc]
        )
    differs = (np.abs(D - usual["D"]) > _ROUNDING) | (~pair & (np.abs(B - usual["B"]) > _ROUNDING))
    cells.warn(differs, "D or B differs from the built-in bearing of that designation. Yours is used.")


def _check_ranges(cells: ReadCells) -> None:
    for name in FIGURES:
        values, title = cells.values[name], _title(cells, name)
        if name in _limits()["range"]:
            low, high = _limits()["range"][name]
            wrong, cause = (values < low) | (values > high), f"outside {low:g} to {high:g}"
        elif name in ("C", "C0"):
            wrong, cause = values <= 0, "not above zero"
        else:
            # A steep bearing's pressure centre, and a stock that is owed, can be below zero.
            wrong, cause = (values < 0) & (name not in ("pressure_centre", "stock")), "below zero"
        for row in np.flatnonzero(wrong).tolist():
            cells.faults.setdefault(row, f"{title} is {values[row]:g}, which is {cause}.")
    if "C" in cells.columns:
        cells.refuse(np.isnan(cells.values["C"]), lambda _: f"{_title(cells, 'C')} is empty.")
    d, D = cells.values["d"], cells.values["D"]
    for name in ("shaft_abutment", "housing_abutment"):
        outside = (cells.values[name] < 0.9 * d) | (cells.values[name] > 1.1 * D)
        cells.warn(outside, f"{_title(cells, name)} lies outside the bearing, so it is estimated instead.")
        cells.values[name][outside] = nan


def _check_against_generic(cells: ReadCells) -> None:
    sound = np.flatnonzero(cells.sound)
    compared = tuple(_limits()["believable"])
    unrated = bare_table(cells.values).take(sound).replaced(**dict.fromkeys((*compared, *LOAD_FACTORS), nan))
    generic = completed_columns(unrated)
    for name in LOAD_FACTORS:
        # Makers head a single row's Y as Y1 or Y2, and print factors that the method takes from the load.
        cells.values[name][sound[np.isnan(generic[name])]] = nan
    for name in compared:
        if name in cells.columns:
            expected = np.full(len(cells.rows), nan)
            expected[sound] = generic[name]
            if _settle_unit(cells, name, expected):
                _check_rows(cells, name, expected)


def _settle_unit(cells: ReadCells, name: str, expected: Array) -> bool:
    """Find a unit that is not stated, and doubt one that is. False if the whole column is in doubt."""
    column, values = cells.columns[name], cells.values[name]
    unitless = cells.table.unitless.get(column.field)
    known = ~np.isnan(values / expected) & (True if unitless is None else unitless)
    if not known.any():
        return True
    ratios = np.sort(values[known] / expected[known])
    base = _FIELDS[name].units[0]
    scales = next(pair for pair in _SCALES if pair[0] == base)
    in_unit = {unit: ratios * _factor(name, unit) / _factor(name, column.unit) for unit in scales}
    low, high = _limits()["believable"][name]
    unit = max(scales, key=lambda unit: ((in_unit[unit] >= low) & (in_unit[unit] <= high)).sum())
    middle = in_unit[unit][len(ratios) // 2]

    def fix(unit: str) -> str:
        return column.correction(f"{column.field}:{unit}")

    if unitless is not None:
        # Ratings in kgf or lbf would pass for poor ones in N.
        if middle < _limits()["usual"].get(name, [low])[0] or middle > high:
            choices = ", ".join(_FIELDS[name].units)
            cells.table.problems.append(
                f"{column.title} has no unit, and its figures do not show one. "
                f"Give it with {fix('UNIT')} ({choices})."
            )
            return False
        values[unitless] = np.round(values[unitless] * _factor(name, unit), 9)
        cells.table.revise(column.field, unit=unit, note="judged from the figures")
    elif low <= middle <= high and not ((ratios >= low) & (ratios <= high)).any():
        example = np.flatnonzero(known)[0]
        cells.table.problems.append(
            f"{column.title} is read in {column.unit}, but its figures look like {unit}: "
            f"line {cells.rows[example].line} gives {with_unit(values[example], base)} "
            f"where about {with_unit(expected[example], base)} is usual. "
            f"Mend the header, or use {fix(unit)}."
        )
        return False
    return True


def _check_rows(cells: ReadCells, name: str, expected: Array) -> None:
    values, title, base = cells.values[name], _title(cells, name), _FIELDS[name].units[0]
    ratio = values / expected
    low, high = _limits()["believable"][name]
    hint = " Are kN and N mixed up?" if _FIELDS[name].look == "load" else " Check its unit."
    cells.refuse(
        (ratio < low) | (ratio > high),
        lambda row: (
            f"{title} is {with_unit(values[row], base)}, "
            f"but about {with_unit(expected[row], base)} is usual for this size."
            + (hint if not 0.01 < ratio[row] < 100 else "")
        ),
    )
    if name == "C" and cells.columns[name].field == "C":
        # 90^0.3 is 3.857, so a C90 lies near a quarter of the generic rating.
        cells.warn(
            (ratio < _limits()["c90"]["under"]) & _of_single_type(cells, "tapered_roller"),
            f"{title} is about a quarter of the usual rating. If it is Timken's C90, for 90 million "
            f"revolutions, have it converted with {cells.columns[name].correction('C90')}.",
        )
    if name in _limits()["usual"]:
        low, high = _limits()["usual"][name]
        cells.warn(
            (ratio < low) | (ratio > high),
            f"{title} is outside {low:g} to {high:g} times the generic rating. Check it.",
        )


def _repeats(cells: ReadCells) -> list[int]:
    """A row given twice is kept once, with the stocks added and the higher price."""
    v = cells.values
    first: dict[tuple[Any, ...], int] = {}
    repeats, differing = [], np.zeros(len(cells.rows), dtype=bool)
    for row in np.flatnonzero(cells.sound).tolist():
        key = (spelling_key(v["designation"][row]), v["seal"][row], v["design"][row], v["type"][row])
        if (earlier := first.setdefault(key, row)) == row:
            continue
        pairs = ((name, v[name][row], v[name][earlier]) for name in FIGURES if name not in ("price", "stock"))
        unequal = [name for name, a, b in pairs if a != b and (a == a or b == b)]
        differing[row] = bool(unequal)
        if other := [name for name in unequal if name in _limits()["repeats"]["must_agree"]]:
            cells.faults[row] = (
                f"line {cells.rows[earlier].line} has the same designation, with another {other[0]}."
            )
            continue
        repeats.append(row)
        v["price"][earlier] = np.fmax(v["price"][earlier], v["price"][row])
        if not np.isnan(v["stock"][row]):
            v["stock"][earlier] = np.nan_to_num(v["stock"][earlier]) + v["stock"][row]
    text = "repeats an earlier designation. It is kept once, with any stocks added and the higher price."
    cells.warn(np.isin(np.arange(len(cells.rows)), repeats), text)
    cells.warn(differing, "a minor figure differs from the earlier row's. The earlier one is used.")
    return repeats


def _of_single_type(cells: ReadCells, single: str) -> Flags:
    return np.isin(cells.values["type"], (single, PAIRS[single]))
