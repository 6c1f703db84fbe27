import errno
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from wizard.basics.errors import InputError
from wizard.tui.app import WizardApp
from wizard.tui.memory import MOST_RECENT, load_preferences, recent_cases, remember_case, save_preference
from wizard.tui.recovery import RecoveryFile, abandoned_files
from wizard.tui.session import Session

FIXTURES = Path(__file__).parent / "fixtures"
DAMAGED = [
    b"",
    b"\xff\x00\xfe",
    b"format = 1\ncase = 3\ntheme = [1]\nanswers = 2",
    b'format = 1\nunits = "in',
]


def install(fixture, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    return Path(shutil.copy(FIXTURES / fixture, path))


def unsaved(**answers):
    session = Session()
    session.change(answers)
    return session


@pytest.fixture
def offering(monkeypatch):
    """As when the wizard is started from the command line."""
    start = WizardApp.__init__

    def start_offering(app, *arguments):
        start(app, *arguments)
        app.offers_recovery = True

    monkeypatch.setattr(WizardApp, "__init__", start_offering)


def test_format_1_preferences_are_read_and_changed_one_at_a_time(user_folder):
    install("preferences-1.toml", user_folder / "preferences.toml")
    app = WizardApp()
    assert app.desk.units.is_inch and not app.current_theme.dark
    save_preference("theme", "dark")
    assert load_preferences() == {"theme": "dark", "units": "inch"}


@pytest.mark.parametrize("content", DAMAGED)
def test_damaged_preferences_and_recents_start_afresh(user_folder, content):
    user_folder.mkdir()
    for name in ("preferences.toml", "recent.toml"):
        (user_folder / name).write_bytes(content)
    assert load_preferences() == {"theme": "dark", "units": "metric"} and recent_cases() == []
    remember_case(Path("a.toml"), "A")
    assert [case.title for case in recent_cases()] == ["A"]


def test_a_newer_versions_files_are_left_alone(user_folder):
    (user_folder / "recovery").mkdir(parents=True)
    paths = [user_folder / name for name in ("preferences.toml", "recent.toml", "recovery/a.toml")]
    for path in paths:
        path.write_text("format = 2\n")
    with pytest.raises(InputError, match="newer"):
        save_preference("theme", "light")
    remember_case(Path("a.toml"), "A")
    assert list(abandoned_files()) == []
    assert {path.read_text() for path in paths} == {"format = 2\n"}


def test_recent_cases_are_newest_first_without_repeats():
    for number in [*range(12), 9]:
        remember_case(Path(f"{number}.toml"), str(number))
    titles = [case.title for case in recent_cases()]
    assert titles[:4] == ["9", "11", "10", "8"] and len(titles) == MOST_RECENT


def test_a_recent_case_opens_and_a_missing_one_is_reported(drive, user_folder, tmp_path):
    install("recent-1.toml", user_folder / "recent.toml")
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases" / "pump.toml").write_text('radial_load = "7 kN"')

    async def script(user):
        told = []
        user.app.desk.tell = lambda message, **_: told.append(message)
        await user.press("r", "down", "enter")
        assert user.sees("給水ポンプ [b]") and "gone.toml: no such file" in told[0]
        await user.press("up", "enter")
        assert user.app.desk.session.answers == {"radial_load": "7 kN"}

    drive(script)


def test_a_killed_wizards_answers_are_offered_only_once_it_is_dead():
    code = (
        "from wizard.tui.recovery import *; file = RecoveryFile();"
        "file.keep(Session.unsaved({'speed': '1 kx'}, None)); print(flush=True); input()"
    )
    with subprocess.Popen(
        [sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        assert list(abandoned_files()) == []
        other.kill()
    [file] = abandoned_files()
    assert list(abandoned_files()) == []
    session = file.session()
    assert session.answers == {"speed": "1 kx"} and session.is_unsaved
    file.discard()


def test_two_wizards_keep_their_own_copies_until_saved(user_folder, tmp_path):
    first, second, saved = RecoveryFile(), RecoveryFile(), unsaved(speed=1)
    first.keep(saved)
    second.keep(unsaved(speed=2, duty=[{"time_share": 1, "name": None}]))
    saved.save(tmp_path / "case.toml")
    first.keep(saved)
    second.release()
    [file] = abandoned_files()
    assert file.session().answers == {"speed": 2, "duty": [{"time_share": 1}]}
    file.discard()
    assert list((user_folder / "recovery").iterdir()) == []


def test_a_full_disk_leaves_the_last_copy_whole(monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    file = RecoveryFile()
    file.keep(unsaved(speed=1))
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(InputError, match="No space left"):
        file.keep(unsaved(speed=2))
    assert file.session().answers == {"speed": 1}
    file.discard()


@pytest.mark.parametrize(
    "content", [*DAMAGED, (FIXTURES / "recovery-1.toml").read_bytes().replace(b"900 N", b"90 N")]
)
def test_a_damaged_copy_is_reported_once_and_kept(user_folder, content):
    install("recovery-1.toml", user_folder / "recovery" / "a.toml").write_bytes(content)
    [file] = abandoned_files()
    with pytest.raises(InputError, match=r"a\.damaged"):
        file.session()
    assert list(abandoned_files()) == []
    assert (user_folder / "recovery" / "a.damaged").read_bytes() == content


def test_a_format_1_copy_is_kept_on_cancel_recovered_and_gone_after_quitting(drive, user_folder, offering):
    path = install("recovery-1.toml", user_folder / "recovery" / "a.toml")

    async def cancel(user):
        await user.press("escape")
        assert user.sees("New case")

    async def recover(user):
        assert user.sees("Lost motor") and user.sees("900 N")
        await user.press("r")
        assert user.sees("First choice") and user.sees("unsaved")
        await user.press("q")
        await user.pilot.press("d")

    drive(cancel)
    assert path.exists()
    drive(recover)
    assert list(path.parent.iterdir()) == []


def test_the_wizard_works_where_its_folder_cannot_be_written(drive, user_folder, offering):
    user_folder.write_text("a file in the folder's place")

    async def script(user):
        told = []
        user.app.desk.tell = lambda message, **_: told.append(message)
        user.app.desk.session.change({"speed": "5"})
        await user.press("f2")
        user.app._keep_for_recovery()
        user.app._keep_for_recovery()
        assert not user.app.current_theme.dark
        assert len(told) == 2 and sum("would not survive a crash" in message for message in told) == 1

    drive(script)
