"""Work that ends later, in a thread or after a frame. No failure of it may cost the user the answers."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from textual.widget import Widget

from wizard.basics.errors import InputError

_Result = TypeVar("_Result")


def fault_message(error: Exception) -> str:
    """A failure, worded for the screen."""
    if isinstance(error, InputError | OSError):
        return str(error)
    return f"This is a fault in Bearing Wizard, not in your input: {error!r}"


def _is_in_use(widget: Widget) -> bool:
    """A screen that has been left runs on for a moment, while Textual takes it apart."""
    return widget.is_running and widget.is_attached and widget.screen in widget.app.screen_stack


def after_next_frame(widget: Widget, work: Callable[[], object]) -> None:
    """Textual leaves such work with the screen on top, which would do it even once the widget is gone."""
    widget.call_after_refresh(lambda: work() if _is_in_use(widget) else None)


class Lane:
    """Runs one job at a time in a thread. Of those asked for meanwhile, only the last runs and reports."""

    def __init__(self, owner: Widget) -> None:
        self._owner = owner
        self._next: Callable[[], Callable[[], object]] | None = None
        self._is_running = False

    def run(
        self, job: Callable[[], _Result], done: Callable[[_Result], object], failed: Callable[[str], object]
    ) -> None:
        """`done` gets the job's outcome, or `failed` the message of its fault."""

        def attempt() -> Callable[[], object]:
            try:
                return partial(done, job())
            except Exception as error:
                return partial(failed, fault_message(error))

        self._next = attempt
        if not self._is_running:
            self._is_running = True
            self._owner.run_worker(self._work())

    def cancel(self) -> None:
        self._next = None

    async def _work(self) -> None:
        while asked := self._next:
            report = await asyncio.to_thread(asked)
            if self._next is asked and _is_in_use(self._owner):
                self._next = None
                report()
            elif self._next is asked:
                break
        self._is_running = False
