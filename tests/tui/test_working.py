import asyncio
import sys
import threading
import types

from textual.screen import ModalScreen

from wizard.kinds.rolling.select import select
from wizard.model.files.casefile import parse_case
from wizard.tui.memory import load_preferences

MOTOR = {"radial_load": "900 N", "speed": "2900 rpm", "bore": "30 mm"}


def ranked(**changes):
    return [b.ordering_designation for b in select(parse_case(MOTOR | changes)).candidates]


def test_the_ranking_follows_an_input_and_a_weight_and_can_be_undone(drive):
    first, heavier = ranked()[0], ranked(radial_load="3 kN")[0]
    assert first != heavier

    async def script(user):
        await user.type("i3 kx")
        assert user.sees("not a unit of force") and not user.sees(first)
        await user.type(["backspace", "N"])
        assert user.sees(f"First choice  {heavier}") and user.sees("unsaved")
        await user.type(["up"] * 5 + ["right"] * 2)
        assert user.app.screen.current.result.weights["size"] == 100 * 45 / (30 + 35 + 45)
        await user.press("escape", "u")
        assert user.sees(f"First choice  {first}") and user.app.desk.session.answers == MOTOR

    drive(script, MOTOR)


def test_keys_act_while_a_result_is_awaited_and_only_the_last_is_shown(drive, monkeypatch):
    started, may_finish, loads = threading.Event(), threading.Event(), []

    def slow(case, **options):
        loads.append(case.radial_load)
        started.set()
        may_finish.wait(30)
        return select(case, **options)

    async def script(user):
        await user.press("i")
        monkeypatch.setattr("wizard.kinds.registry.select", slow)
        await user.pilot.press("1")
        await asyncio.to_thread(started.wait, 30)
        await user.pilot.press("2", "0", "0")
        assert user.sees("1200") and user.app.screen.current is None
        may_finish.set()
        await user.settle()
        assert loads == [1, 1200] and user.app.screen.current.result.candidates[0].P_N == 1200

    drive(script, MOTOR)


def test_marked_and_typed_bearings_are_compared(drive):
    names = ranked()

    async def script(user):
        await user.press("m", "down", "down", "m", "c")
        assert names[0] in user.lines[1] and names[2] in user.lines[1] and names[1] not in user.lines[1]
        await user.type([*"6205", "enter"])
        assert user.sees("25×52×15") and user.sees("✗ Fails: bore")
        await user.type([*"[/x]", "enter"])
        assert user.sees("✗ '[/x]'")

    drive(script, MOTOR)


def test_why_why_not_and_how_sure(drive):
    second = select(parse_case(MOTOR)).candidates[1]

    async def script(user):
        await user.press("down", "y")
        for typed, expected in (
            ("shaft fit", f"{second.designation}, shaft fit: Ø30 {second.shaft_fit}"),
            ("thrust ball", "Thrust ball is ruled out"),
            ("6806", "6806 fails on life"),
            ("[/zz", "✗ '[/zz' is not a type"),
        ):
            await user.type(["ctrl+u", *typed, "enter"])
            assert user.sees(expected), "\n".join(user.lines)
            await user.press("escape")
        await user.press("escape", "6", "z")
        assert user.sees("How sure is the first choice") and user.sees("Worth finding out")

    drive(script, MOTOR)


def test_the_palette_changes_units_and_theme_but_not_the_case(drive):
    async def script(user):
        await user.press("ctrl+p")
        assert user.sees("Compare side by side") and user.sees("Coach mode")
        await user.type([*"inch", "enter"])
        assert user.sees("1.181×") and user.sees("lbf") and not user.sees("unsaved")
        await user.press("f2", "g")
        await user.type("kappa")
        assert user.sees("Viscosity ratio")
        await user.press("escape", "h", "ctrl+p")
        assert user.sees("Theme: change to dark") and not user.sees("Compare side by side")

    assert drive(script, MOTOR).desk.session.answers == MOTOR
    assert load_preferences() == {"theme": "light", "units": "inch"}


def test_the_coach_comes_before_the_result(drive, monkeypatch):
    class Coach(ModalScreen):
        def __init__(self, desk, result):
            super().__init__()
            self.result = result

    monkeypatch.setitem(sys.modules, "wizard.tui.learn.coach", types.SimpleNamespace(CoachScreen=Coach))
    first = ranked()[0]

    async def script(user):
        user.app.desk.coach = True
        user.app.desk.show_results()
        await user.settle()
        assert user.app.screen.result.candidates[0].ordering_designation == first and not user.sees(first)
        user.app.screen.dismiss()
        await user.settle()
        assert user.sees(f"First choice  {first}")

    drive(script, MOTOR)
