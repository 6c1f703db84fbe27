"""Read a maker's reference table in place, and pair its rows with the built-in catalogue's."""

import csv
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wizard.basics.errors import InputError
from wizard.mechanics.arrays import Array
from wizard.model.bearing import SINGLES
from wizard.model.bearing_table import BearingTable

DEFAULT_REFERENCE = Path(__file__).resolve().parents[2] / "shared" / "reference" / "rolling_bearings.csv"

# Our field: the reference's column, and the factor to our unit.
COLUMNS = {
    "d": ("d_mm", 1),
    "D": ("D_mm", 1),
    "B": ("B_mm", 1),
    "C": ("C_base_kN", 1000),
    "C0": ("C0_kN", 1000),
    "Cu": ("Pu_kN", 1000),
    "reference_speed": ("n_ref_rpm", 1),
    "limiting_speed": ("n_lim_rpm", 1),
    "mass": ("mass_kg", 1),
    "pressure_centre": ("a_mm", 1),
    "chamfer": ("r_min_mm", 1),
    "shaft_abutment": ("da_min_mm", 1),
    "housing_abutment": ("Da_max_mm", 1),
} | {name: (name, 1) for name in ("f0", "kr", "A", "e")}
_WORDS = ("designation", "type", "design", "sealing")
_ANGLES = {0.68: 25.0, 1.14: 40.0}  # by e


class Matches(NamedTuple):
    rows: NDArray[np.intp]  # in our catalogue, one for each matched reference row
    designations: NDArray[np.str_]
    same_designation: NDArray[np.bool_]  # so the boundary dimensions must agree
    figures: dict[str, Array]

    def where(self, mask: NDArray[np.bool_]) -> "Matches":
        figures = {name: values[mask] for name, values in self.figures.items()}
        return Matches(self.rows[mask], self.designations[mask], self.same_designation[mask], figures)


def match_reference(path: Path, ours: BearingTable) -> Matches:
    """Every reference row that has our type, basic designation, closure, contact angle and pairing."""
    index = {
        _key(b.type, b.basic_designation, b.seal, b.design, b.contact_angle): number
        for number, b in enumerate(ours)
        if not b.tapered_bore
    }
    found = []
    for line, row in enumerate(_read(path), start=2):
        try:
            figures = [float(row[column] or "nan") * scale for column, scale in COLUMNS.values()]
        except (TypeError, ValueError) as error:
            raise InputError(f"{path}, line {line}: a figure is missing or is not a number.") from error
        name, renamed = _basic_designation(row)
        seal = row["sealing"].replace("non_contact_seal", "low_friction_seal")
        key = _key(row["type"], name, seal, row["design"], _ANGLES.get(float(row["e"] or 0), 0))
        # We list toroidal bearings only with a cage.
        if key in index and row["design"] != "full_complement":
            found.append((index[key], row["designation"], not renamed, figures))
    if not found:
        raise InputError(f"{path} has no bearing in common with the built-in catalogue.")
    rows, names, same, numbers = (np.array(column) for column in zip(*found, strict=True))
    return Matches(rows, names, same, dict(zip(COLUMNS, numbers.T, strict=True)))


def _read(path: Path) -> list[dict[str, str]]:
    try:
        with path.open(encoding="utf-8", newline="") as file:
            reader = csv.DictReader(file)
            needed = {*_WORDS, *(column for column, _ in COLUMNS.values())}
            if missing := needed - set(reader.fieldnames or ()):
                raise InputError(f"{path} lacks the columns {', '.join(sorted(missing))}.")
            return list(reader)
    except (OSError, UnicodeError, csv.Error) as error:
        raise InputError(f"Cannot read the reference table {path}: {error}") from error


def _key(bearing_type: str, name: str, seal: str, design: str, angle: float) -> tuple[object, ...]:
    pairing = design if bearing_type in SINGLES else ""
    return bearing_type, name, seal, pairing, angle if bearing_type == "angular_contact_ball" else 0


def _basic_designation(row: dict[str, str]) -> tuple[str, bool]:
    """Also whether it is another maker's name: the YAR 2 insert stands in for UC 2 from 20 mm bore."""
    if insert := re.fullmatch(r"YAR (20[4-9]|21\d)-2F", row["designation"]):
        return f"UC {insert[1]}", True
    basic = re.match(r"(?:BS2-|[A-Z]+ )?\d+(?:/\d+)?", row["designation"])
    return (basic[0] if basic else ""), False
