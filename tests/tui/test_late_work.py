"""On a busy machine a frame or a result comes late, and what waited for it may be gone by then."""

import asyncio
import inspect
import threading
from functools import partial

from textual.message_pump import MessagePump

from wizard.kinds import registry
from wizard.tui.palette import _of_keys

MOTOR = {"radial_load": "900 N", "speed": "2900 rpm", "bore": "30 mm"}


def test_work_left_for_the_next_frame_is_dropped_with_its_widget(drive, monkeypatch):
    waiting, in_time = [], MessagePump.call_after_refresh

    def hold(widget, work, *arguments, **options):
        if inspect.iscoroutinefunction(work):  # Textual's own
            return in_time(widget, work, *arguments, **options)
        waiting.append(partial(work, *arguments, **options))
        return True

    async def script(user):
        with monkeypatch.context() as slow:
            slow.setattr(MessagePump, "call_after_refresh", hold)
            await user.press("i", "escape", "e", "down", "x", "backspace", "ctrl+r")
        assert waiting
        for work in waiting:
            work()
        await user.settle()
        assert user.sees("First choice")

    drive(script, MOTOR)


def test_a_result_is_dropped_if_its_screen_is_being_taken_apart(drive, monkeypatch):
    may_finish, answer = threading.Event(), registry.answer

    def slow(case, **options):
        may_finish.wait(30)
        return answer(case, **options)

    async def script(user):
        screen = user.app.screen
        monkeypatch.setattr(registry, "answer", slow)
        screen.work_out()
        (worker,) = user.app.workers

        async def be_busy_until_the_result_comes():
            while screen.display:
                await asyncio.sleep(0.01)
            may_finish.set()
            await worker.wait()

        screen.call_later(be_busy_until_the_result_comes)
        user.app.desk.show_questions("")
        await worker.wait()
        await user.settle()
        assert screen.current is None and user.sees("» Results")

    drive(script, MOTOR)


def test_a_dialog_that_is_overtaken_does_not_close_the_one_over_it(drive):
    async def script(user):
        await user.press("ctrl+p")
        palette = user.app.screen
        await user.press("f1")
        palette.dismiss()
        await user.settle()
        assert user.sees("A word or a symbol")

    drive(script, MOTOR)


def test_a_command_of_the_palette_is_dropped_once_its_screen_is_left(drive):
    async def script(user):
        (home,) = (entry for entry in _of_keys(user.app) if entry.label.startswith("Home"))
        await user.press("h")
        await home.act()
        assert user.sees("Or try an example")

    drive(script, MOTOR)


def test_a_list_that_is_not_drawn_yet_takes_a_page_key(drive):
    async def script(user):
        await user.app.screen.query_one("#kinds").run_action("page_down")
        await user.type(["k", "pageup"])
        assert user.sees("Other kinds of bearing")

    drive(script)
