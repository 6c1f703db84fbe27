import os
import subprocess
import sys

import pytest

import wizard
from wizard.basics.files import visible_files, write_atomically
from wizard.inference.loading import overlay_files

SIDECAR = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X        "
KILLED_WRITER = """
import os, pathlib, sys
from wizard.basics.files import write_atomically
os.fsync = lambda descriptor: os._exit(9)
write_atomically(pathlib.Path(sys.argv[1]), "new")
"""


def test_hidden_files_are_passed_over_even_within_a_hidden_home(tmp_path, monkeypatch):
    rules = tmp_path / ".local" / "rules"
    for name in ("own.toml", "more/own.toml", "._own.toml", ".git/a.toml", "__MACOSX/own.toml", "~$own.toml"):
        (rules / name).parent.mkdir(parents=True, exist_ok=True)
        (rules / name).write_bytes(b"format = 1" if name in ("own.toml", "more/own.toml") else SIDECAR)
    monkeypatch.setenv("BEARING_WIZARD_HOME", str(rules.parent))
    assert list(overlay_files()) == [rules / "more" / "own.toml", rules / "own.toml"]
    assert visible_files(rules, "*.toml") == [rules / "own.toml"]
    assert wizard.check(wizard.parse_case({"radial_load": 1000, "speed": 500}), "6205").L10h > 0


def test_what_a_killed_writer_left_is_removed_by_the_next(tmp_path):
    path, foreign = tmp_path / "table.json", tmp_path / f".{'a' * 32}.tmp"
    path.write_text("old", encoding="utf-8")
    foreign.touch()
    assert subprocess.run([sys.executable, "-c", KILLED_WRITER, path], check=False).returncode == 9
    assert (path.read_text(encoding="utf-8"), len(list(tmp_path.iterdir()))) == ("old", 3)
    write_atomically(path, "new")
    assert set(tmp_path.iterdir()) == {path, foreign}


def test_an_earlier_releases_leavings_are_removed_from_our_own_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_WIZARD_HOME", str(tmp_path))
    (tmp_path / f".{'a' * 32}.tmp").touch()
    write_atomically(tmp_path / "table.json", "new")
    assert [path.name for path in tmp_path.iterdir()] == ["table.json"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows protects an open file itself")
def test_a_live_writers_file_is_left_alone(tmp_path, monkeypatch):
    seen = []

    def another_writes(descriptor):
        monkeypatch.undo()
        write_atomically(tmp_path / "other", "other")
        seen.extend(path.suffix for path in tmp_path.iterdir())

    monkeypatch.setattr(os, "fsync", another_writes)
    write_atomically(tmp_path / "first", "first")
    assert sorted(seen) == ["", ".tmp"]
    assert (tmp_path / "first").read_text(encoding="utf-8") == "first"
