import math

import pytest

from wizard import load_case
from wizard.model.cases.kinds import kinds
from wizard.model.cases.labels import questions_file

OTHER_KINDS = [kind for kind in kinds() if kind not in ("rolling", "shaft")]
# Whichever of these Ctrl+R asks for.
ANSWERS = {
    **dict.fromkeys(("radial_load", "axial_load", "load"), "5 kN"),
    **dict.fromkeys(("bore", "inner_diameter"), "60 mm"),
    "speed": "300 rpm",
}


def entered(*answers):
    return [key for answer in answers for key in (*answer, "enter")]


def test_a_gearbox_shaft_goes_from_kilowatts_to_a_report_that_opens_again(drive, tmp_path):
    # 11 kW at 1450 r/min on a spur gear of 100 mm and 20°, a third of the way from A.
    force = 11_000 / (1450 * math.pi / 30) / 0.05 / math.cos(math.radians(20))

    async def script(user):
        await user.press("s")
        await user.type(
            [*entered("gear", "1450", "11 kW", "300"), "ctrl+n", "enter", *entered("s", "100"), *"100"]
        )
        assert user.sees("300 mm ─") and user.sees(f"A radial {force * 2 / 3000:.2f} kN")
        await user.type(["enter", "ctrl+n", *"30", "ctrl+r"])
        pair = user.app.screen.current.result.candidates[0]
        assert pair.supports["b"].Fr_N == pytest.approx(force / 3, rel=0.02)
        assert user.sees(f"A: {pair.a.ordering_designation}") and user.sees(
            f"B: {pair.b.ordering_designation}"
        )
        await user.type(["tab", "tab", "3"])
        assert user.sees("[Bearing B]") and user.sees("[Specification]")
        await user.click("Whole shaft")
        assert user.sees("[Whole shaft]") and user.sees("[Specification]")
        await user.press("x", "enter")
        report = (tmp_path / "bearing-case.html").read_text(encoding="utf-8")
        assert pair.a.designation in report and pair.b.designation in report

        await user.press("h", "o", "d")
        assert user.sees("bearing-case.html")
        await user.type(entered("bearing-case.html"))
        assert user.sees("First choice")
        await user.press("s", "enter")

    drive(script)
    assert load_case(tmp_path / "bearing-case.toml").load[0].diameter == 100


def test_the_shaft_beside_the_questions_follows_the_units(drive):
    async def script(user):
        await user.press("s")
        await user.type(entered("gear", "1450", "11 kW", "254"))
        assert user.sees("254 mm ─")
        await user.press("ctrl+p")
        await user.type(entered("inch"))
        assert user.sees("10.0000 in ─")

    drive(script)


def test_a_suggestion_changes_one_bearings_table_and_can_be_undone(drive):
    ends = {
        "bearing_a": {"radial_load": "8 kN", "max_outside_diameter": "30 mm"},
        "bearing_b": {"radial_load": 500},
    }

    async def script(user):
        assert user.sees("✗ No pair of bearings fits")
        await user.press("enter")
        assert (
            user.sees("First choice") and user.app.desk.session.answers["bearing_a"]["radial_load"] == "8 kN"
        )
        await user.press("u")

    answers = {"kind": "shaft", "speed": "1450", "required_life": "20000 h", **ends}
    assert drive(script, answers).desk.session.answers == answers


@pytest.mark.parametrize("kind", OTHER_KINDS)
def test_each_other_kind_goes_from_the_opening_screen_to_a_report(drive, tmp_path, kind):
    async def script(user):
        await user.press("k")
        assert user.sees(questions_file(kind)["title"])
        await user.type(["down"] * OTHER_KINDS.index(kind) + ["enter"])
        await user.press("ctrl+r")
        while missing := user.app.desk.session.progress.missing:
            key, message = next(iter(missing.items()))
            await user.pilot.pause()  # the message follows a refresh, which a busy machine delays
            assert user.sees(f"✗ {message[:30]}")
            await user.type([*ANSWERS[key], "ctrl+r"])
        screen = user.app.screen
        assert screen.current.result.kind == kind and user.sees(screen.current.result.headline[:40])
        await user.type(["right"] * len(screen.pages.names))
        assert user.sees("[Summary]")
        await user.press("x", "enter")

    drive(script)
    assert load_case(tmp_path / "bearing-case.html").kind == kind


def test_the_advice_on_which_kind_goes_on_to_size_one(drive):
    async def script(user):
        await user.press("e")
        await user.click("types left")
        assert user.sees("─ Bearing types ─")
        await user.press("escape", "ctrl+r", "k", "ctrl+r")
        assert user.sees("This sizes nothing")
        await user.press("k", "enter", "d")
        assert user.sees("5 kN") and user.sees("» Results")

    answers = {"radial_load": "5 kN", "speed": 1500, "bore": 40}
    assert drive(script, answers).desk.session.answers == answers
