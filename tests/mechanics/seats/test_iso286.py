"""ISO 286 limits, against the SKF fit tables and the standard's own rules."""

import json
import re

import numpy as np
import pytest

from wizard.cli.main import main
from wizard.mechanics.seats import interference, iso286
from wizard.mechanics.seats.tables import column
from wizard.model.bearing_table import BearingTable

SHAFTS = ("e7 f5 f6 g5 g6", "h5 h6 h8 h9 j5", "j6 js5 js6 js7 k4", "k5 k6 m5 m6 n5", "n6 p6 p7 r6 r7")
HOLES = ("F7 G6 G7 H5 H6", "H7 H8 H9 H10 J6", "J7 JS5 JS6 JS7 K5", "K6 K7 M5 M6 M7", "N6 N7 P6 P7")
SKF = "sources/skf-general-catalogue-6000-ja.txt"


def number(cell):
    try:
        return float(cell.replace(" ", "").replace(",", ".").replace("–", "-"))
    except ValueError:
        return np.nan


def intact_rows(shared):
    """Classes, size, ring tolerance and three rows of figures: limits, theoretical and probable fit.

    Each table is printed on two pages. Where the scan ran rows together they are wider than the
    table, and are left out.
    """
    lines = (shared / SKF).read_text(encoding="utf-8").split("\n")[5405:6156]
    pages = [i for i, line in enumerate(lines) if re.match(r"(## )?(軸精度と|ハウジング精度と)", line)]
    assert len(pages) == 2 * len(SHAFTS + HOLES)
    for page, (start, stop) in enumerate(zip(pages, [*pages[1:], len(lines)], strict=True)):
        classes = (SHAFTS + HOLES)[page // 2].split()
        rows = [line.rstrip("\r").split("\t") for line in lines[start:stop]]
        for i, row in enumerate(rows[:-2]):
            three = [each[4:] for each in rows[i : i + 3]]
            if number(row[0]) > 0 and all(len(each) == 2 * len(classes) for each in three):
                figures = np.array([[number(cell) for cell in each] for each in three])
                if rows[i + 1][0] == rows[i + 2][0] == "":
                    yield classes, number(row[1]), -min(map(number, row[2:4])), figures


def test_every_intact_row_of_the_skf_tables(shared):
    compared, misses = 0, []
    for classes, size, ring, figures in intact_rows(shared):
        bearing = BearingTable(
            {"designation": "", "basic_designation": "", "type": "deep_groove_ball"}
            | {"series": "62", "d": [size], "D": size, "B": 1, "C": 1, "C0": 1}
        )
        surface = "bore" if classes[0].islower() else "outside"
        assert interference.ring_tolerance(bearing, surface, np.array(["Normal"])) == ring
        for name, printed in zip(classes, np.split(figures, len(classes), axis=1), strict=True):
            # Over 500 mm SKF prints an older, narrower IT5, and js6 under the name j6.
            if np.isnan(printed).any() or (size > 500 and name.endswith("5")):
                continue
            seat = iso286.limits("js6" if name == "j6" and size > 500 else name, size)
            fit = (interference.on_shaft if name.islower() else interference.in_housing)(seat, ring)
            ours = np.sort([seat, fit.theoretical, fit.probable])
            # SKF drops the half micron of the widest js7 and JS7, and rounds the probable fit.
            half = 0.5 if name.lower() == "js7" else 0
            compared += 1
            if (np.abs(ours - np.sort(printed)) > [[half], [half], [1.0]]).any():
                misses.append((name, size))
    assert compared > 350
    # The scan gives this limit as -158, but the interference printed under it follows from -150.
    assert misses == [("M6", 2000)]


@pytest.mark.parametrize("letter", [*iso286.LETTERS, *map(str.upper, iso286.LETTERS)])
def test_every_band_is_as_wide_as_its_grade(letter):
    sizes = column("iso286_deviations", "up_to")
    held = 0
    for grade in iso286.GRADES:
        upper, lower = iso286.limits(f"{letter}{grade}", sizes)
        known = ~np.isnan(upper)
        assert (upper - lower)[known] == pytest.approx(iso286.standard_tolerance(grade, sizes)[known])
        held += known.sum()
    assert held >= 3 * 24


@pytest.mark.parametrize(
    ("letter", "start", "formula"),
    [
        ("c", 40, lambda D, IT: -(95 + 0.8 * D)),
        ("d", 18, lambda D, IT: -16 * D**0.44),
        ("s", 50, lambda D, IT: IT + 0.4 * D),
        ("t", 30, lambda D, IT: IT + 0.63 * D),
        ("u", 18, lambda D, IT: IT + D),
    ],
)
def test_letters_that_skf_omits_follow_the_standards_formulas(letter, start, formula):
    sizes = column("iso286_deviations", "up_to")
    middle, top = np.sqrt(sizes[1:] * sizes[:-1]), sizes[1:]
    rows = (top > start) & ~np.isnan(column("iso286_deviations", letter)[1:])
    expected = formula(middle, iso286.standard_tolerance(7, top))[rows]
    # d changes only at every second or third size step.
    tolerance = 0.09 if letter == "d" else 0.04
    assert column("iso286_deviations", letter)[1:][rows] == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        (150, "f6", (-43, -68)),
        (30, "k5", (11, 2)),
        (30.01, "k5", (13, 2)),
        (50, "s6", (59, 43)),
        (40, "k8", (39, 0)),
        # From the rows of the SKF tables that the scan ran together.
        (10, "J7", (8, -7)),
        (80, "J7", (18, -12)),
        (80, "j6", (12, -7)),
        (250, "j5", (7, -13)),
        (30, "K7", (6, -15)),
        (400, "M6", (-10, -46)),
        (50, "N7", (-8, -33)),
        (315, "P7", (-36, -88)),
        # A band of IT6 = 36 centred on the lower limit of s6, 190.
        (340, "s6 min ± IT6/2", (208, 172)),
    ],
)
def test_limits(size, name, expected):
    assert iso286.checked_limits(name, size) == expected


def run(capsys, *words):
    with pytest.raises(SystemExit) as stop:
        main(["fit", *words])
    return stop.value.code, *capsys.readouterr()


@pytest.mark.parametrize(
    ("words", "upper", "lower"),
    [
        (["40", "k5"], 13, 2),
        (["80 H7"], 30, 0),
        (["Ø40k5"], 13, 2),
        (["12,5 mm", "js6"], 5.5, -5.5),
        (["1", "1/2", "in", "h6"], 0, -16),
        (["４０", "ｋ５"], 13, 2),
    ],
)
def test_fit_command(capsys, words, upper, lower):
    status, out, _ = run(capsys, *words, "--json")
    assert (status, json.loads(out)["upper_um"], json.loads(out)["lower_um"]) == (0, upper, lower)


def test_fit_command_gives_the_sizes(capsys):
    assert run(capsys, "40", "k5")[1] == "Shaft 40 k5: +13/+2 µm, so 40.002 to 40.013 mm\n"


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("3000 h7", "up to 2500 mm"),
        ("-40 k5", "over 0"),
        ("600 J7", "up to 500 mm"),
        ("20 t6", "over 24"),
        ("40 z6", "letters"),
        ("40 h19", "grades 3 to 12"),
        ("40 j9", "j5, j6"),
        ("40 H7/k6", "one class"),
        ("40 H7 k6", "one class"),
        ("k5 40", "like 40 k5"),
        ("40 kg k5", "not a unit of length"),
        ("1,500 k5", "ambiguous"),
    ],
)
def test_fit_command_refuses(capsys, words, cause):
    status, out, err = run(capsys, *words.split())
    assert (status, out) == (2, "")
    assert cause in err
