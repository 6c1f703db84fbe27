"""The course as a learner meets it: by keys, reading only the screen."""

import re

from tests.training.samples import figures
from wizard.training.progress import MarkBook


def line_with(user, text):
    return next(line for line in user.lines if text in line)


async def choose(user, label):
    await user.type([line_with(user, label).split()[0], "enter"])


def test_a_lesson_is_taken_left_resumed_and_reviewed(drive, lesson_file, user_folder):
    lesson_file("A belt slips", "[red]A belt slips", folder=user_folder / "lessons")

    async def first_sitting(user):
        await user.press("l")
        await user.type(["end", "enter"])
        assert user.sees("A tight belt is a heavy load")
        await user.type(["right", "right"])
        assert user.sees("2 times the pull: 0.12 of the life")
        await user.type(["enter", "enter"])
        assert user.sees("They pull the same way") and not user.sees("F = 1200 N")
        await user.press("enter", "enter")
        tight, slack = figures(line_with(user, "The tight run"))
        await user.type([*f"{tight - slack:g}", "enter"])
        assert user.sees("The shaft feels the sum")
        await user.press("f4")
        assert user.sees("Which way does each run pull?") and not user.sees("Add them")
        await user.type([*f"{tight:g}+{slack:g}", "enter"])
        assert user.sees(f"= {tight + slack:g}. Enter answers")
        await user.press("enter")
        assert user.sees("Right.") and user.sees("Score 55 %, saved.") and user.sees("Enter Go on")

    async def second_sitting(user):
        await user.press("l")
        assert re.search(r"1 of 2 +55 % +1 to review", line_with(user, "Belt drives"))
        await user.press("enter")
        assert user.sees("Exercise 2 of 2") and user.sees("[red]A belt slips")
        await user.press("enter")
        assert not user.sees("Score") and not user.sees("✗")
        await choose(user, "Start it more softly")
        assert user.sees("Defensible.") and user.sees("The best answer: Set it with a gauge")
        await user.press("enter")
        assert user.sees("Lesson finished with 62 %.")
        await user.press("r")
        await user.type([*f"{sum(figures(line_with(user, 'The tight run'))) / 1000:g} kN", "enter"])
        await user.press("enter", "r")
        assert user.sees("Nothing to review")

    drive(first_sitting)
    drive(second_sitting)
    assert sorted(mark.score for mark in MarkBook().marks) == [0.55, 0.7, 1]


def test_the_coach_hides_the_result_until_the_predictions_are_made(drive):
    async def script(user):
        user.app.desk.session.answers.update(radial_load=2200, speed=1450, bore=40, required_life=15000)
        user.app.desk.coach = True
        user.app.desk.show_results()
        await user.settle()
        assert user.sees("Which type will come first?") and not user.sees("6208")
        await user.click("Deep groove ball  ")
        assert user.sees("Right.")
        await user.press("enter", "enter")
        assert user.sees("Prediction 2") and not user.sees("You said")
        await choose(user, "Barely tight")
        assert user.sees("You said: Barely tight") and user.sees("The answer: Tight (k or m)")
        await user.press("enter")
        await choose(user, "Grease")
        assert user.sees("2 of 3 right")
        await user.press("enter")
        assert user.sees("6208") and not user.sees("Prediction")

    drive(script)
