"""On a busy machine the next frame comes late, and the widget that waited for it may be gone by then."""

import inspect
from functools import partial

from textual.message_pump import MessagePump

MOTOR = {"radial_load": "900 N", "speed": "2900 rpm", "bore": "30 mm"}


def test_work_left_for_the_next_frame_is_dropped_with_its_widget(drive, monkeypatch):
    waiting = []

    def hold(widget, work, *arguments, **options):
        waiting.append(partial(work, *arguments, **options))
        return True

    async def script(user):
        with monkeypatch.context() as slow:
            slow.setattr(MessagePump, "call_after_refresh", hold)
            await user.press("i", "escape", "e", "down", "x", "backspace", "ctrl+r")
        assert waiting
        for work in waiting:
            if inspect.isawaitable(begun := work()):
                await begun
        await user.settle()
        assert user.sees("First choice")

    drive(script, MOTOR)
