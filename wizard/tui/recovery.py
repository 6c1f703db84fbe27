"""A copy of the unsaved answers, which outlives a crash or a closed terminal.

Each wizard has its own file, and holds a lock beside it. The system frees the lock however the process
ends, so a file whose lock can be taken has no wizard.
"""

import contextlib
import json
import sys
import uuid
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, BinaryIO

from wizard.basics.errors import InputError
from wizard.basics.files import visible_files
from wizard.basics.resources import user_folder
from wizard.tui.memory import FORMAT, is_newer, read_any_format, write_stored
from wizard.tui.session import Session


class RecoveryFile:
    def __init__(self, path: Path | None = None) -> None:
        self.path = path or user_folder() / "recovery" / f"{uuid.uuid4().hex}.toml"
        self._lock: BinaryIO | None = None
        self._kept: dict[str, Any] | None = None

    def claim(self) -> bool:
        """Take the lock: False while another wizard has it. Raises OSError in a read-only folder."""
        if self._lock is None:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            file = self.path.with_suffix(".lock").open("ab")
            if _try_lock(file):
                self._lock = file
            else:
                file.close()
        return self._lock is not None

    def keep(self, session: Session) -> None:
        """Bring the file into step with the session. Raises InputError where it cannot be written."""
        if not (session.is_unsaved and session.answers):
            if self._lock:
                self.discard()
            return
        answers = _storable(session.answers)
        state = {"case_file": str(session.path.absolute()) if session.path else "", "answers": answers}
        if state == self._kept:
            return
        try:
            self.claim()
        except OSError as error:
            raise InputError(f"{self.path.parent}: cannot be written: {error.strerror}.") from None
        write_stored(self.path, {"checksum": _checksum(answers)} | state)
        self._kept = state

    def holds(self, session: Session) -> bool:
        return self._kept is not None and self._kept["answers"] == _storable(session.answers)

    def session(self) -> Session:
        """The case that it holds. A damaged file raises InputError, once, since it is then renamed."""
        data = read_any_format(self.path)
        answers, case_file = data.get("answers"), data.get("case_file")
        is_whole = isinstance(answers, dict) and data.get("checksum") == _checksum(answers)
        if data.get("format") == FORMAT and is_whole and isinstance(case_file, str):
            return Session.unsaved(data["answers"], Path(case_file) if case_file else None)
        kept_as = self.path
        with contextlib.suppress(OSError):
            kept_as = self.path.replace(self.path.with_suffix(".damaged"))
        self.release()
        raise InputError(f"An unsaved case could not be recovered: its file is damaged. See {kept_as}")

    def discard(self) -> None:
        with contextlib.suppress(OSError):
            self.path.unlink(missing_ok=True)
        self._kept = None
        self.release()

    def release(self) -> None:
        """Leave the file, if there is one, for the next wizard."""
        if self._lock:
            self._lock.close()
            self._lock = None
            with contextlib.suppress(OSError):
                if not self.path.exists():
                    self.path.with_suffix(".lock").unlink()


def abandoned_files() -> Iterator[RecoveryFile]:
    """Those with no wizard, newest first. Each is claimed when reached, so that no two wizards offer it."""
    dated = []
    with contextlib.suppress(OSError):
        for path in visible_files(user_folder() / "recovery", "*.toml"):
            with contextlib.suppress(OSError):
                dated.append((path.stat().st_mtime, path))
    for _, path in sorted(dated, reverse=True):
        file = RecoveryFile(path)
        with contextlib.suppress(OSError):  # a read-only folder's answers can still be offered
            if not file.claim():
                continue
        if path.exists() and not is_newer(read_any_format(path)):
            yield file
        else:
            file.release()


def _storable(value: Any) -> Any:
    """A deep copy without the None that TOML lacks."""
    if isinstance(value, dict):
        return {key: _storable(item) for key, item in value.items() if item is not None}
    return [_storable(item) for item in value] if isinstance(value, list | tuple) else value


def _checksum(answers: dict[str, Any]) -> str:
    """Finds damage: a changed digit would otherwise come back as a plausible load."""
    return f"{zlib.crc32(json.dumps(answers, sort_keys=True, default=str).encode()):08x}"


def _try_lock(file: BinaryIO) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:
        pass  # a drive without locks: a copy offered twice is better than none
    return True
