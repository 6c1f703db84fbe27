"""The ways in which the wizard can be stopped from outside, or by a fault of its own."""

import asyncio
import contextlib
import signal
import traceback
from collections.abc import Callable

from wizard.basics.errors import InputError
from wizard.basics.files import write_atomically
from wizard.basics.resources import user_folder
from wizard.version import __version__

SIGNALLED = 128  # a shell adds the signal's number to this
ANSWERS_KEPT = "Your unsaved answers are kept, and the next start offers them."


def watch_signals(keep_answers: Callable[[], object], leave: Callable[[int], object]) -> None:
    """Keep the answers when a signal stops the wizard. On Windows, the copy made twice a second must do."""

    def hung_up() -> None:
        # There is no terminal left to restore, and writing to it could block.
        keep_answers()
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        signal.raise_signal(signal.SIGHUP)

    loop = asyncio.get_running_loop()
    with contextlib.suppress(NotImplementedError):
        for number in (signal.SIGINT, signal.SIGTERM):
            loop.add_signal_handler(number, leave, SIGNALLED + number)
        loop.add_signal_handler(signal.SIGHUP, hung_up)


def crash_message(error: BaseException | None, *, answers_are_kept: bool) -> str:
    """What to tell the user of a crash. The traceback goes to a file, for a bug report."""
    lines = [f"Bearing Wizard stopped on a fault of its own, not in your input: {error!r}"]
    if answers_are_kept:
        lines.append(ANSWERS_KEPT)
    path = user_folder() / "last-fault.txt"
    with contextlib.suppress(InputError, OSError, UnicodeError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, f"Bearing Wizard {__version__}\n{''.join(traceback.format_exception(error))}")
        lines.append(f"The details are in {path}")
    return "\n".join(lines)
