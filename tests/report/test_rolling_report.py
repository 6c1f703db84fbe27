"""Whole reports, from real selections and checks."""

import re
from functools import cache
from html import unescape
from xml.etree import ElementTree

import pytest

import wizard
from wizard.basics.display import INCH, METRIC
from wizard.basics.errors import InputError
from wizard.kinds.rolling.why.comparison import why_it_lost
from wizard.model.cases.rolling import Case
from wizard.model.files.casefile import CASE_ELEMENT_ID, load_answers, parse_case, save_answers
from wizard.model.files.examples import find_example
from wizard.model.results.common import Note
from wizard.model.results.rolling import Score
from wizard.report.document import in_units
from wizard.report.export import document_of, write_report
from wizard.report.html import to_html
from wizard.report.rolling.figures import life_against_load
from wizard.report.rolling.report import rolling_report
from wizard.report.rolling.sketch import read_seats, seat_sketch

PUMP = load_answers(find_example("pump").path)
MOTOR = {"radial_load": "2 kN", "speed": "1450 rpm", "bore": 40, "required_life": 5000}


@cache
def pump():
    case = parse_case(PUMP)
    return case, wizard.select(case)


def page_text(html):
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", html, flags=re.DOTALL)).split())


def texts(case, result):
    """The words of the first page, and of the whole report."""
    html = to_html(rolling_report(case, result))
    return page_text(html.partition("<nav>")[0]), page_text(html)


def test_the_first_page_holds_the_decision_and_every_warning():
    case, result = pump()
    about_case, about_bearing = (
        Note(level="warning", topic="t", text=text, rule="", source="s") for text in ("Mind A.", "Mind B.")
    )
    winner = result.candidates[0].model_copy(update={"notes": [about_bearing], "required_C_N": 120_010.0})
    first, _ = texts(case, result.model_copy(update={"warnings": [about_case], "candidates": [winner]}))
    for words in (winner.ordering_designation, f"Ø60 {winner.shaft_fit}", "Oil bath", "Mind A.", "Mind B."):
        assert words in first
    assert "≥ 121 kN" in first  # never rounded down
    assert "subject to the warnings" in first


def test_nothing_of_the_result_is_left_out():
    case, result = pump()
    winner, (_, report) = result.candidates[0], texts(case, result)
    expected = [
        *(entry.text for entry in result.inputs),
        *(line.reason for line in (*result.assumptions, *result.types, *winner.specification)),
        *(line.text for line in (*winner.checks, *winner.notes)),
        *(item.text.removesuffix(")") for item in winner.specification),
        *(
            part
            for step in winner.calculation
            for part in (step.formula, step.values, step.result, step.note)
        ),
        *(line.source for line in (*winner.specification, *winner.calculation, *winner.checks)),
        *(item.rule for item in winner.specification),
        *(note.text for candidate in result.candidates for note in candidate.notes if note.points),
    ]
    assert [words for words in expected if " ".join(words.split()) not in report] == []


def test_every_citation_leads_somewhere_and_nothing_is_fetched():
    html = to_html(rolling_report(*pump()))
    targets, ids = set(re.findall(r'href="([^"]*)"', html)), re.findall(r' id="([^"]*)"', html)
    assert len(ids) == len(set(ids))
    assert {"#ref-R1", "#ref-1"} <= targets <= {f"#{name}" for name in ids}
    assert not re.search(r"<script|<link|src=|url\(|@import", html)


def test_a_failed_check_is_not_dressed_as_a_choice():
    case = parse_case(PUMP)
    first, report = texts(case, wizard.check(case, "6012"))
    assert "Not suitable" in first
    assert re.search(r"Failed checks .*Life:", first)
    assert "Maintenance card" not in report
    assert "Seat dimensions" not in report


def test_an_empty_selection_gives_reasons_and_suggestions(tmp_path):
    case = parse_case(PUMP | {"max_outside_diameter": 80})
    result = wizard.select(case)
    first, report = texts(case, result)
    assert "No bearing fits" in first
    assert result.suggestions
    assert all(suggestion.text in first for suggestion in result.suggestions)
    assert all(verdict.reason in report for verdict in result.rejected_types)
    assert "No single change" in texts(case, result.model_copy(update={"suggestions": []}))[0]
    assert write_report(case, result, tmp_path / "r.pdf") == []


def test_a_bearing_that_stands_still_has_a_report():
    case = parse_case({"radial_load": "5 kN", "speed": 0})
    _, report = texts(case, wizard.check(case, "6208"))
    assert "Static safety" in report
    assert not re.search(r"\b(nan|inf)\b", report)


def test_a_bearing_sized_on_static_safety_is_not_presented_on_life():
    case = parse_case({"axial_load": "50 kN", "speed": 1, "bore": 60})
    first, report = texts(case, wizard.select(case))
    assert "on static safety" in first
    assert "Basic life" not in first
    assert "Life, h" not in report


def test_the_runner_up_is_told_its_largest_loss_first():
    base = pump()[1].candidates[0]
    winner = base.model_copy(update={"score": Score(life=20, friction=35, size=35, penalty=0, total=90)})
    rival = base.model_copy(update={"score": Score(life=30, friction=33, size=20, penalty=0, total=83)})
    assert re.search(
        r"loses 15.0 on size .*; 2.0 on friction .* gains 10.0 on life", why_it_lost(winner, rival)
    )


def test_twice_the_load_gives_a_ball_bearing_an_eighth_of_the_life():
    bearing = pump()[1].candidates[0].model_copy(update={"P_N": 1000.0, "L10h": 8000.0, "life_exponent": 3.0})
    assert [cell.text for cell in life_against_load(bearing).data.rows[-1].cells] == ["2", "1000"]


def test_the_sketch_gives_the_limits_of_iso_286():
    bearing = wizard.check(parse_case(MOTOR), "6208")
    assert (bearing.shaft_fit, bearing.housing_fit) == ("k5", "H7")
    labels = {element.text for element in ElementTree.fromstring(seat_sketch(bearing).svg)}
    assert {"Ø40 k5", "40.002 to 40.013", "Ø80 H7", "80.000 to 80.030", "18"} <= labels


def test_a_report_in_inches_keeps_its_calculation_and_its_case_metric(tmp_path):
    # 40 k5 is 1.574882 to 1.575315 in, and 3 kN is 674.4 lbf.
    case = parse_case({"title": "A 10 N <fan>", "radial_load": "3 kN", "speed": 300, "temperature": 60})
    result = wizard.check(case, "6208")
    for suffix in ("html", "md"):
        write_report(case, result, tmp_path / f"r.{suffix}", INCH)
        text = page_text((tmp_path / f"r.{suffix}").read_text(encoding="utf-8"))
        for figure in (
            "radial load 674.4 lbf",
            "Ø40 mm k5",
            "(1.57489 to 1.57531 in)",
            "140 °F; the lubricant",
        ):
            assert figure in text
        assert "A 10 N" in text and "3000 N" in text and "40.002" not in text
    document = document_of(case, result, INCH)
    sketch = next(s for s in document.sections if s.title == "Specification").blocks[0]
    assert "1.57489 to 1.57531" in {element.text for element in ElementTree.fromstring(sketch.svg)}
    assert sketch.caption.startswith("Seat dimensions in inches")
    calculation = [
        next(s for s in d.sections if s.title == "Calculation") for d in (document, document_of(case, result))
    ]
    assert calculation[0] == in_units(calculation[1], METRIC)
    assert wizard.load_case(tmp_path / "r.html") == case


def test_the_sketch_gives_the_shaft_under_a_sleeve_not_the_bore():
    # An H 316 sleeve takes a 70 mm shaft.
    seats = read_seats(wizard.check(parse_case({"radial_load": "20 kN", "speed": 300}), "22216 K"))
    assert seats.sleeve
    assert seats.shaft.size.startswith("Ø70 h")


def test_the_sketch_invents_no_dimension():
    seats = read_seats(pump()[1].candidates[0].model_copy(update={"specification": []}))
    assert (seats.shaft.size, seats.housing.size, seats.shaft_shoulder, seats.fillet) == ("", "", None, None)


@pytest.mark.parametrize("suffix", ["html", "md", "pdf"])
def test_the_same_case_gives_the_same_bytes(tmp_path, monkeypatch, suffix):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    case = parse_case(MOTOR)
    for name in "ab":
        write_report(case, wizard.check(case, "6208"), tmp_path / f"{name}.{suffix}")
    written = (tmp_path / f"a.{suffix}").read_bytes()
    assert written == (tmp_path / f"b.{suffix}").read_bytes()
    assert b"2001-09-09" in written


def test_an_html_report_reopens_as_typed(tmp_path):
    title = f'送水ポンプ </pre> <pre id="{CASE_ELEMENT_ID}"> &amp; "x" \\n'
    answers = MOTOR | {"title": title, "bore": "1 1/2 in", "bearing": {"designation": "6208"}}
    report = tmp_path / "report.HTML"
    write_report(parse_case(answers), pump()[1].model_copy(update={"title": title}), report)
    report.write_bytes(report.read_bytes().replace(b"\n", b"\r\n"))
    assert load_answers(report) == answers
    assert wizard.load_case(report).bore == 38.1


@pytest.mark.parametrize(
    "case",
    [
        Case(radial_load=1500, speed=100, types=("deep_groove_ball",), food_contact=False),
        parse_case(MOTOR).model_copy(update={"speed": 100.0}),
    ],
    ids=["built", "changed"],
)
def test_a_case_from_python_reopens_with_its_own_values(tmp_path, case):
    write_report(case, pump()[1], tmp_path / "report.html")
    assert wizard.load_case(tmp_path / "report.html").given() == case.given()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("<html>Another page</html>", "holds no case"),
        (f'<pre id="{CASE_ELEMENT_ID}">speed = 1', "holds no case"),
        (f'<pre id="{CASE_ELEMENT_ID}">\nsped = 1</pre>', "embedded case, line 2: sped"),
        (f'<pre id="{CASE_ELEMENT_ID}">{"#" * 1_000_001}</pre>', "limit of 1 MB"),
        (" " * 10_000_001, "limit of 10 MB"),
    ],
    ids=["other page", "cut short", "misspelt", "large case", "large file"],
)
def test_a_page_without_a_sound_case_is_refused(tmp_path, content, cause):
    (tmp_path / "page.html").write_text(content, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        wizard.load_case(tmp_path / "page.html")


def test_saving_a_case_never_overwrites_a_report(tmp_path):
    (tmp_path / "report.html").write_text("report", encoding="utf-8")
    with pytest.raises(InputError, match=r"\.toml"):
        save_answers(tmp_path / "report.html", MOTOR)
    assert (tmp_path / "report.html").read_text(encoding="utf-8") == "report"
