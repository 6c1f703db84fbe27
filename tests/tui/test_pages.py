import io

import pytest
from rich.console import Console

from wizard.basics.display import INCH
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.check import check
from wizard.kinds.rolling.select import select
from wizard.kinds.rolling.why.load_curve import life_against_load
from wizard.model.bearing import TYPES
from wizard.model.files.casefile import parse_case
from wizard.model.type_names import type_sketch
from wizard.tui.pages.bars import life_by_step
from wizard.tui.pages.curves import LogPlot, Series
from wizard.tui.results.page_sets import Room, rolling_pages
from wizard.tui.results.solved import Solved

BALL = {"radial_load": 2000, "speed": 1500, "bore": 30, "life_basis": "basic", "types": ["deep_groove_ball"]}


def drawn(page, width=78):
    console = Console(file=io.StringIO(), width=width)
    console.print(page)
    return console.file.getvalue()


def test_each_type_has_its_own_sketch_that_fits():
    sketches = [type_sketch(name) for name in TYPES]
    assert len(set(sketches)) == len(TYPES)
    assert all(len(lines) <= 8 and max(map(len, lines)) <= 24 for lines in map(str.splitlines, sketches))


@pytest.mark.parametrize("own", [False, True])
def test_a_ball_bearings_basic_life_falls_with_the_cube_of_the_load(own):
    case = parse_case(BALL | ({"bearing": {"designation": "6306"}} if own else {}))
    bearing = check(case) if own else select(case).candidates[0]
    curve = life_against_load(case, bearing, active_catalogue())
    for point in curve:
        expected = (bearing.C_N / (2000 * point.multiple)) ** 3 * 1e6 / (60 * 1500)
        assert point.life_h == pytest.approx(expected)
    assert curve[0].passes and not curve[-1].passes


def test_the_heavy_step_is_shown_to_use_the_life():
    # Twice the load does 8 times the damage: 0.2 × 8 / (0.2 × 8 + 0.8) is two thirds.
    steps = [{"name": "Run", "time_share": 0.8}, {"name": "[b]Lift", "time_share": 0.2, "radial_load": 4000}]
    lines = drawn(life_by_step(check(parse_case(BALL | {"duty": steps}), "6306"))).splitlines()
    assert lines[1].startswith("[b]Lift") and lines[1].endswith("67% in 20% of time")


def test_a_plot_is_logarithmic_and_the_same_when_drawn_again():
    plot = LogPlot(
        [Series([(value, value)], mark, "cyan") for value, mark in ((1, "A"), (10, "B"), (100, "C"))], 17, ""
    )
    text = drawn(plot)
    places = [
        next((line.index(m), y) for y, line in enumerate(text.splitlines()) if m in line) for m in "ABC"
    ]
    for a, b, c in zip(*places, strict=True):
        assert a != c and abs(2 * b - a - c) <= 1
    assert drawn(plot) == text


@pytest.mark.parametrize(
    "answers",
    [
        {"axial_load": "50 kN", "speed": 0, "bore": 60},
        {"radial_load": "1 N", "speed": 20, "bore": 100},
        BALL | {"radial_load": "900 kN", "bearing": {"designation": "6204"}},
    ],
)
def test_every_page_is_drawn_for_extreme_cases(answers):
    case = parse_case(answers)
    solved = Solved(case, active_catalogue(), check(case) if case.bearing else select(case))
    for width in (78, 138):
        room = Room(width, 20, INCH, lambda name, job: job() if "load" in name else "…")
        made = rolling_pages(solved, solved.result if case.bearing else solved.result.candidates[0], room)
        pages = {name: drawn(page(), width) for name, page in made.items()}
        assert "Margins" in pages["Plots"] and "lbf" in pages["Summary"]
