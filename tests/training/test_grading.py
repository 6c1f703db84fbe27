import pytest

from tests.training.samples import drawn, figures
from wizard.basics.errors import InputError
from wizard.kinds import registry as dispatch
from wizard.model.files.casefile import parse_case
from wizard.training.attempt import Attempt
from wizard.training.calculator import Calculator, is_a_sum
from wizard.training.coach import predictions
from wizard.training.questions import RIGHT, SECOND_BEST, WRONG, DrawnQuestion, grade

FORCE = DrawnQuestion("How much?", answer=2500, unit="N")


@pytest.mark.parametrize("reply", ["2500", "2.5 kN", "2,5kN", "2 540 N", "562 lbf", "255 kgf", "２５００"])
def test_an_answer_may_have_any_unit_and_some_rounding(reply):
    assert grade(FORCE, reply).credit == RIGHT


@pytest.mark.parametrize(
    ("reply", "told"),
    [
        ("2.5", "kN for N"),
        ("2600", "a little high"),
        ("-2500", "sign"),
        ("150000", "60 times"),
        ("9", "too low"),
    ],
)
def test_a_wrong_number_is_diagnosed(reply, told):
    verdict = grade(FORCE, reply)
    assert verdict.credit == WRONG and told in verdict.text


def test_the_usual_slips_on_life_are_named():
    problem = drawn("basic-life", "ball")
    _, C, P, n = figures(problem.story)
    ratio, hours = C * 1e3 / P, 1e6 / 60 / n
    for value, told in [
        (ratio ** (10 / 3) * hours, "roller exponent"),
        (ratio**3 * 1e6, "in revolutions"),
        ((C / P) ** 3 * hours, "kN by N"),
    ]:
        assert told in grade(problem.questions[0], f"{value:.4e}").text


def test_weighting_by_time_is_named():
    problem = drawn("loads", "duty")
    steps = [figures(" ".join(row)) for row in problem.table[1:]]
    by_time = sum(share / 100 * P**3 for share, P, _ in steps) ** (1 / 3)
    assert "weighted by time" in grade(problem.questions[0], f"{by_time:.2f}").text


def test_a_larger_bearing_is_defensible_and_a_smaller_one_breaks_a_rule():
    problem = drawn("basic-life", "size", seed=3)
    needed, question = problem.questions[0].answer, problem.questions[1]
    enough = [float(row[4]) >= needed for row in question.table[1:]]
    least = enough.index(True)
    verdicts = [option.verdict for option in question.options]
    assert [v.credit for v in verdicts] == [WRONG] * least + [RIGHT] + [SECOND_BEST] * (3 - least)
    assert "Rule check.life" in verdicts[0].text
    assert f"the smaller {question.options[least].label}" in verdicts[-1].text


def test_a_second_best_type_is_compared_with_the_first():
    verdicts = {o.key: o.verdict for o in drawn("types", "heavy-radial").questions[0].options}
    assert verdicts["spherical_roller"].credit == SECOND_BEST
    assert "First is the cylindrical roller" in verdicts["spherical_roller"].text
    assert verdicts["tapered_roller"].credit == WRONG and "Rule type." in verdicts["tapered_roller"].text


def test_hints_and_wrong_tries_cost_marks_but_unreadable_replies_do_not():
    attempt = Attempt(drawn("belts", "pull"))
    with pytest.raises(InputError, match="not a unit of force"):
        attempt.answer("3 rpm")
    attempt.hint()
    attempt.answer("1")
    attempt.answer("1")
    attempt.answer(str(sum(figures(attempt.drawn.story))))
    assert attempt.score == 0.55


def test_the_solution_follows_the_last_hint_and_earns_nothing():
    attempt = Attempt(drawn("belts", "pull"))
    for _ in attempt.question.hints:
        attempt.hint()
    assert not attempt.is_settled
    attempt.hint()
    assert attempt.is_finished and attempt.score == 0


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("(19.5/1.5)^3", "2197"),
        ("13³ × 10^6 / (60 x 1450)", "25 253"),
        ("20 000/8", "2500"),
        ("4500/√(1500·72.5)", "13.646"),
        ("2*pi*cos(60)", "3.1416"),
        ("=7", "7"),
    ],
)
def test_the_calculator_reads_sums_as_the_lessons_print_them(text, shown):
    assert is_a_sum(text) and Calculator().work_out(text) == shown


def test_the_calculator_keeps_its_last_result_and_refuses_what_it_cannot_do():
    calculator = Calculator()
    calculator.work_out("1/3")
    assert is_a_sum("ans*3") and calculator.work_out("ans*3") == "1"
    for text in ("1/0", "9^9^9", "1,5*2", "(2+"):
        with pytest.raises(InputError):
            calculator.work_out(text)
    assert not any(map(is_a_sum, ["3 m/s", "25 r/min", "12 N/mm", "lots"]))


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({}, ["Deep groove ball", "Tight (k or m)", "Grease"]),
        ({"rotating": "outer_ring", "lubrication": "grease"}, ["Deep groove ball", "Loose (f, g or h)"]),
        ({"radial_load": "900 kN"}, []),
    ],
)
def test_the_coach_asks_for_what_the_user_has_not_decided(answers, expected):
    case = parse_case({"radial_load": 2200, "speed": 1450, "bore": 40, "required_life": 15000} | answers)
    questions = predictions(dispatch.select(case))
    for question, label in zip(questions, expected, strict=True):
        assert {option.label: option.verdict.credit for option in question.options}[label] == RIGHT
