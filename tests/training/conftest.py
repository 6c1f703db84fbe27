import pytest

from tests.training.samples import BELTS
from tests.tui.conftest import drive

__all__ = ["drive"]


@pytest.fixture
def lesson_file(tmp_path):
    """Writes the sample lesson, with some of its text replaced, in a folder of its own."""

    def write(*replacements, folder=tmp_path / "lessons"):
        text = BELTS.read_text(encoding="utf-8")
        for old, new in zip(replacements[::2], replacements[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "belts.toml").write_text(text, encoding="utf-8")
        return folder / "belts.toml"

    return write
