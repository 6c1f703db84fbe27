"""[[table]] in rule files: its rows as rules, its gaps and overlaps, and overlays that name its rows."""

import itertools
import json
from math import inf, nextafter

import pytest

import wizard
from wizard.inference.consultation import consult, engine_in_use, plain_engine
from wizard.inference.loading import rule_base
from wizard.inference.review import table_faults
from wizard.inference.rules import Between, OneOf
from wizard.model.cases.kinds import kinds

HEAD = """
[[table]]
title = "Our fits"
when = { type = "deep_groove_ball" }
gives = "shaft_fit"
reason = "A bearing {d} bore takes {shaft_fit}."
source = "Company standard 7"
"""
SMALL = '{ id = "our.j6", d = { up_to = "1 in" }, shaft_fit = "j6" }'
MIDDLE = '{ id = "our.k6", d = { over = "1 in", up_to = "6 cm" }, shaft_fit = "k6" }'
LARGE = '{ id = "our.m6", d = { over = 60 }, shaft_fit = "m6", source = "Drawing 12" }'
LADDER = HEAD + "priority = 2000\nladder = true\n"
BALL = {"type": "deep_groove_ball"}
# SKF General Catalogue 6000, table 2: k6 up to 30 mm, m5 to 50, n5 to 65, n6 to 100.
ROLLER = {"fit_family": "cylindrical", "shaft_duty": "normal"}
OURS = 'reason = "r"\nsource = "s"\n'


@pytest.fixture
def overlay(tmp_path):
    numbers = itertools.count()

    def write(text, *rows):
        path = tmp_path / str(next(numbers)) / "ours.toml"
        path.parent.mkdir()
        listed = f"rows = [{', '.join(rows)}]\n" if rows else ""
        path.write_text(f"format = 1\n{text}{listed}", encoding="utf-8")
        return path

    return write


def fits(path, facts, *bores, engine=None):
    stage = rule_base(path).stages["setup"]
    return [consult(stage, facts | {"d": float(d)}, engine).facts.get("shaft_fit") for d in bores]


def faults(path):
    return [(fault.rule, fault.kind, fault.message) for fault in table_faults(rule_base(path))]


@pytest.mark.parametrize("engine", [plain_engine, engine_in_use()], ids=["plain", "in use"])
@pytest.mark.parametrize("head", [HEAD, LADDER], ids=["bands", "ladder"])
def test_each_row_holds_between_its_bounds(overlay, head, engine):
    path = overlay(head, SMALL, MIDDLE, LARGE)
    assert fits(path, BALL, 5, 25.4, 25.41, 60, 60.01, engine=engine) == ["j6", "j6", "k6", "k6", "m6"]
    assert faults(path) == []


def test_a_row_is_an_ordinary_rule_with_the_tables_reason_and_source(overlay, monkeypatch):
    monkeypatch.setenv("BEARING_WIZARD_RULES", str(overlay(HEAD, SMALL, MIDDLE, LARGE)))
    result = wizard.check(wizard.parse_case({"radial_load": 2500, "speed": 1000}), "6208")
    line = next(line for line in result.specification if line.key == "shaft_fit")
    assert (line.value, line.rule, line.source) == ("k6", "our.k6", "Company standard 7")
    assert line.reason == "A bearing over 25.4 and up to 60 mm bore takes k6."
    assert (rule_base().rules["our.m6"].source, rule_base().rules["our.m6"].priority) == ("Drawing 12", 1000)


@pytest.mark.parametrize("table_first", [True, False])
def test_of_a_rule_and_a_row_that_tie_the_earlier_in_the_file_wins(overlay, table_first):
    parts = [f'[[rule]]\nid = "x"\nthen = {{ shaft_fit = "h6" }}\n{OURS}', f"{HEAD}rows = [{SMALL}]\n"]
    path = overlay("".join(reversed(parts) if table_first else parts))
    assert fits(path, BALL, 10) == ["j6" if table_first else "h6"]


def test_among_exceptions_the_last_row_that_holds_wins(overlay):
    head = HEAD.replace("{d} bore ", "") + "priority = 2000\nexceptions = true\n"
    path = overlay(head, '{ id = "our.h6", shaft_fit = "h6" }', LARGE)
    assert (fits(path, BALL, 10, 70), faults(path)) == (["h6", "m6"], [])


@pytest.mark.parametrize("kind", kinds())
def test_the_built_in_tables_have_no_gap_or_overlap(kind):
    assert list(table_faults(rule_base(kind=kind))) == []


def test_a_built_in_ladder_decides_nothing_outside_the_bounds_that_its_rows_state():
    rules = rule_base()
    ladders = [table for table in rules.tables if table.ladder]
    assert ladders
    for table in ladders:
        *shared, band = table.rows[0].when
        assert all(isinstance(condition, OneOf) for condition in shared)
        bounds = {end for row in table.rows for end in (row.when[-1].low, row.when[-1].high)} - {inf, -inf}
        numbers = [1.0, 2000.0, *(nextafter(end, to) for end in bounds for to in (-inf, end, inf))]
        for words, number in itertools.product(itertools.product(*(c.values for c in shared)), numbers):
            facts = dict(zip((c.fact for c in shared), words, strict=True)) | {band.fact: number}
            winner = consult(rules.stages["setup"], facts, plain_engine).winners.get("shaft_fit")
            stated = [row.id for row in table.rows if row.holds(facts)]
            if winner and (stated or winner.id in [row.id for row in table.rows]):
                assert stated == [winner.id] or winner.priority > table.rows[-1].priority, facts


@pytest.mark.parametrize("head", [HEAD, LADDER], ids=["bands", "ladder"])
def test_a_gap_is_named_and_no_row_fills_it(overlay, head):
    path = overlay(head, SMALL, LARGE)
    text = "in the table 'Our fits', no row between 'our.j6' and this one holds where d > 25.4 and ≤ 60."
    assert faults(path) == [("our.m6", "gap", text)]
    assert fits(path, BALL, 40) == [None]


def test_a_ladder_stops_at_its_last_bound(overlay):
    assert fits(overlay(LADDER, SMALL, MIDDLE), BALL, 60, 61) == ["k6", None]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("d = { under = 40 }", "d = { over = 40 }", ("gap", "d = 40.")),
        ("d = { up_to = 40 }", "d = { from = 40 }", ("overlap", "d = 40.")),
        ("d = { over = 30 }", "d = { under = 50 }", ("overlap", "d > 30 and < 50.")),
        ("d = { over = 50 }", "d = { up_to = 30 }", ("gap", "d > 30 and ≤ 50.")),
        ("d = { under = 40 }", "d = { from = 40 }", None),
        ("d = 20", "d = 25", None),
        (
            'd = 5, shock = ["none", "light"]',
            'd = 5, shock = { not = "none" }',
            ("overlap", "shock is light."),
        ),
        ('d = { up_to = 30 }, shock = "none"', 'd = { over = 50 }, shock = "heavy"', None),
        ("d = { known = false }", "d = { over = 50 }", None),
        ("d = { known = true }", "d = { over = 50 }", ("overlap", "d > 50.")),
    ],
)
def test_two_rows(overlay, first, second, expected):
    rows = (f'{{ id = "r{n}", {cells}, shaft_fit = "k6" }}' for n, cells in enumerate((first, second)))
    found = faults(overlay(HEAD, *rows))
    assert [kind for _, kind, _ in found] == ([expected[0]] if expected else [])
    assert all(message.endswith(expected[1]) for *_, message in found)


@pytest.mark.parametrize("missing", [None, 0, 1, 2, 3])
def test_a_corner_that_is_missing_from_a_grid_is_found(overlay, missing):
    cells = list(itertools.product(("up_to", "over"), repeat=2))
    rows = [
        f'{{ id = "r{n}", d = {{ {d} = 18 }}, load_ratio = {{ {load} = 0.05 }}, shaft_fit = "k6" }}'
        for n, (d, load) in enumerate(cells)
        if n != missing
    ]
    found = [message.partition("where ")[2] for *_, message in faults(overlay(HEAD, *rows))]
    signs = [] if missing is None else [[{"up_to": "≤", "over": ">"}[side] for side in cells[missing]]]
    assert found == [f"d {d} 18 and load_ratio {load} 0.05." for d, load in signs]


def test_a_gap_for_one_word_of_a_list_is_found(overlay):
    both, one = ', shock = ["none", "light"] }', ', shock = "none" }'
    path = overlay(HEAD, SMALL[:-2] + both, MIDDLE[:-2] + one, LARGE[:-2] + both)
    assert [(row, kind) for row, kind, _ in faults(path)] == [("our.m6", "gap")]


def test_rules_check_names_the_file_table_rows_and_range(overlay, run):
    outcome = run("rules", "check", "--json", str(overlay(HEAD, SMALL, MIDDLE, LARGE.replace("60", "50"))))
    (found,) = json.loads(outcome.out)["findings"]
    assert (outcome.status, found["rule"], found["kind"]) == (1, "our.m6", "overlap")
    assert found["file"].endswith("ours.toml")
    assert all(part in found["message"] for part in ("'Our fits'", "'our.k6'", "d > 50 and ≤ 60"))


def test_rules_show_gives_both_bounds_for_as_long_as_they_hold(overlay, run, monkeypatch):
    def bounds():
        return json.loads(run("rules", "show", "--json", "fit.shaft.cylindrical.normal.m5").out)[
            "conditions"
        ][-1]

    assert bounds() == "d > 30 and ≤ 50"
    monkeypatch.setenv(
        "BEARING_WIZARD_RULES", str(overlay('disable = ["fit.shaft.cylindrical.normal.n5"]\n'))
    )
    assert bounds() == "d > 30"


def rule(name, *lines):
    return "\n".join(["[[rule]]", f'id = "{name}"', 'then = { shaft_fit = "p7" }', *lines, OURS])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('disable = ["fit.shaft.cylindrical.normal.n5"]\n', "k6 m5 m5 m5 n6"),
        (rule("fit.shaft.cylindrical.normal.n5", "when = { d = { over = 55 } }"), "k6 m5 m5 p7 n6"),
        (rule("fit.shaft.cylindrical.normal.m5"), "p7 p7 n5 n5 n6"),
        (rule("ours", "priority = 102"), "p7 p7 n5 n5 n6"),
        (rule("ours", "priority = 103"), "p7 p7 p7 p7 n6"),
    ],
    ids=["disabled", "narrowed", "widened", "priority 102", "priority 103"],
)
def test_an_overlay_from_before_the_tables_keeps_its_meaning(overlay, text, expected):
    """The rows were released as rules from 0, 30, 50 and 65 mm up, with priorities 100 to 103."""
    path = overlay(text)
    assert (fits(path, ROLLER, 20, 40, 52, 60, 80), faults(path)) == (expected.split(), [])


def test_overlays_keep_their_released_room_for_tests_of_the_bore(overlay):
    """The release had 37, and a test that an overlay shares with it is not counted twice."""
    path = overlay(rule("ours", 'when = { d = { over = "5 cm" } }'))
    conditions = {c for rule in rule_base(path).stages["setup"].rules for c in rule.when}
    assert len([c for c in conditions if isinstance(c, Between) and c.fact == "d"]) <= 37


@pytest.mark.parametrize(
    ("text", "rows", "message"),
    [
        (HEAD, ['{ id = "a", dd = 5, shaft_fit = "k6" }'], "row 'a': unknown fact 'dd'"),
        (HEAD, ['{ d = 5, shaft_fit = "k6" }'], "row 1: id is missing"),
        (HEAD, ['{ id = "a", d = 5, shaft_fit = "k66" }'], "row 'a': shaft_fit is never 'k66'"),
        (HEAD, [SMALL, '{ id = "a", d = 5 }'], "row 'a': it needs a cell that the table gives"),
        (HEAD, ['{ id = "a", shaft_fit = "k6" }'], "row 'a': the reason has '{d}'"),
        (
            HEAD,
            ['{ id = "a", type = "needle_roller", shaft_fit = "k6" }'],
            "both by the table and by the row",
        ),
        (HEAD, ['{ id = "a", d = 5, shaft_fit = "k6", priority = 5 }'], "no priority of its own"),
        (HEAD, [SMALL, SMALL], "the id 'our.j6' is already used"),
        (HEAD, [SMALL] * 251, "1 to 250 rows"),
        (HEAD, ["5"], "1 to 250 rows"),
        (HEAD, [], "1 to 250 rows"),
        (HEAD + "ladder = true\n", [SMALL], "needs a priority"),
        (HEAD + "priority = [1, 2]\n", [SMALL], "one for each of the 1 rows"),
        (HEAD + "priority = [2, 1]\nexceptions = true\n", [SMALL, LARGE], "may not fall"),
        (LADDER + 'continued_by = "fit.shaft.ball.normal.p7"\n', [SMALL], "a rule that outranks it"),
        (HEAD.replace('"shaft_fit"', '["shaft_fit", "cag"]'), [SMALL], "it gives 'cag', but no row"),
        (HEAD + "give = 1\n", [SMALL], "Did you mean 'gives'"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_faults_name_the_file_and_table(overlay, text, rows, message):
    with pytest.raises(wizard.InputError, match=r"ours\.toml: table 'Our fits': ") as error:
        rule_base(overlay(text, *rows))
    assert message in str(error.value)
