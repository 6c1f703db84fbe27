"""What docs/architecture.md says of the tree, beyond the import contracts in pyproject.toml."""

import re
from collections import Counter
from pathlib import Path

import wizard

PACKAGE = Path(wizard.__file__).parent
ROOT = Path(__file__).parents[1]
MODULES = [path for path in PACKAGE.rglob("*.py") if path.name != "__init__.py"]


def test_no_folder_holds_more_than_twenty_modules():
    counts = Counter(path.parent for path in MODULES)
    assert {folder: count for folder, count in counts.items() if count > 20} == {}


def test_no_module_is_imported_by_a_string():
    by_string = re.compile(r"import_module|__import__")
    assert [
        path for path in PACKAGE.rglob("*.py") if by_string.search(path.read_text(encoding="utf-8"))
    ] == []


def test_work_waits_for_a_frame_in_one_way():
    direct = [path.name for path in MODULES if "call_after_refresh" in path.read_text(encoding="utf-8")]
    assert direct == ["lane.py"]


def test_each_folder_of_tests_mirrors_one_of_the_package():
    folders = {path.parent.relative_to(ROOT / "tests") for path in (ROOT / "tests").rglob("test_*.py")}
    assert [folder for folder in folders if not (PACKAGE / folder).is_dir()] == []


def test_the_paths_that_the_architecture_names_exist():
    manual = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    paths = re.findall(r"`([a-z_]+/[a-z_/]*(?:\.\w+)?)`", manual)
    homes = (ROOT, PACKAGE, PACKAGE / "kinds" / "rolling")
    assert paths and [path for path in paths if not any((home / path).exists() for home in homes)] == []
