"""Corrupt each constant of the factor tables in turn, and see whether tests/mechanics notices.

python -m tools.mutate_factors [FILE ...] names the constants that no test holds. It changes no file.
It needs fork, so not Windows.
"""

import os
import re
import sys
from collections.abc import Iterator
from typing import Any

import pytest

from wizard.basics.resources import knowledge_csv, knowledge_toml

TABLES = (
    "contamination.toml friction.toml friction_seals.csv friction_series.csv friction_types.csv grease.toml "
    "grease_types.csv speed_corrections.toml speed_friction.csv thermal.toml"
)
# The worked values only, and without the temporary folder that the suite gives every test.
PYTEST = (
    "tests/mechanics/rolling --confcutdir tests/mechanics/rolling "
    "--ignore tests/mechanics/rolling/test_formula_properties.py "
    "-p no:cacheprovider -p no:terminal -p no:hypothesispytest -o addopts=--import-mode=importlib"
)
Place = tuple[str, Any, Any]  # a name to print, the list or dictionary, and the key in it


def constants(name: str, table: Any) -> Iterator[Place]:
    for key, value in enumerate(table) if isinstance(table, list) else table.items():
        if isinstance(value, list | dict):
            yield from constants(f"{name}.{key}", value)
        elif key != "series" and (not isinstance(value, str) or re.fullmatch(r"[\d.]+(e-?\d+)?", value)):
            yield f"{name}.{key}", table, key


def corrupted(key: Any, value: Any) -> Any:
    """A flag is flipped, a whole number under 100 raised by 1, and any other figure by 1 %."""
    number = float(value)
    if isinstance(value, bool) or key == "borrowed":
        return not value if isinstance(value, bool) else str(1 - int(number))
    if isinstance(value, int) and value < 100:
        return value + 1
    changed = 1.01 * number or 0.01
    return str(changed) if isinstance(value, str) else changed


class Mutations:
    def __init__(self, files: list[str]) -> None:
        read = {".toml": knowledge_toml, ".csv": knowledge_csv}
        self.places = [
            place
            for file in files
            for place in constants(file, read[file[file.rindex(".") :]](f"factors/{file}"))
        ]
        self.missed: list[str] = []

    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo) -> pytest.TestReport:
        """Without the traceback, which takes far longer to lay out than a test does to run."""
        outcome = "failed" if call.excinfo else "passed"
        return pytest.TestReport(item.nodeid, item.location, {}, outcome, None, call.when)

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        tests, last = session.items, 0
        assert _first_failure(tests, None) is None, "The tests must pass before anything is corrupted."
        for place in self.places:
            # A constant is most likely caught by a test near the one that caught its neighbour.
            order = sorted(range(len(tests)), key=lambda index: abs(index - last))
            if (failed := _first_failure([tests[index] for index in order], place)) is None:
                self.missed.append(place[0])
            else:
                last = order[failed]
        return True


def _first_failure(tests: list[pytest.Item], place: Place | None) -> int | None:
    """In a child process, whose caches start empty."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        if place:
            _, table, key = place
            table[key] = corrupted(key, table[key])
        for index, test in enumerate(tests):
            test.ihook.pytest_runtest_protocol(
                item=test, nextitem=tests[index + 1] if tests[index + 1 :] else None
            )
            if test.session.testsfailed:
                os.write(writing, str(index).encode())
                break
        os._exit(0)
    os.close(writing)
    os.waitpid(child, 0)
    with os.fdopen(reading) as pipe:
        return int(text) if (text := pipe.read()) else None


if __name__ == "__main__":
    run = Mutations(sys.argv[1:] or TABLES.split())
    status = pytest.main(PYTEST.split(), plugins=[run])
    print(*run.missed, f"{len(run.places) - len(run.missed)} of {len(run.places)} caught.", sep="\n")
    sys.exit(status or bool(run.missed))
