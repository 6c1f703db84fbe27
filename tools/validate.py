"""Print published worked examples beside what the public interface computes: python -m tools.validate."""

import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import wizard
from tools import markdown_table
from wizard.basics.numerals import figure

USUAL_TOLERANCE = 0.015
EXAMPLES = tomllib.loads(Path(__file__).with_name("validation.toml").read_text(encoding="utf-8"))["example"]


class Comparison(NamedTuple):
    example: str
    name: str
    published: Any
    computed: Any
    tolerance: float
    cause: str = ""  # of a known miss

    @property
    def agrees(self) -> bool:
        if isinstance(self.published, str):
            return self.published == self.computed
        return abs(self.computed / self.published - 1) <= self.tolerance

    @property
    def as_stated(self) -> bool:
        """It agrees, or it misses and says why. A cause left beside a figure that agrees is out of date."""
        return self.agrees != bool(self.cause)

    def cells(self) -> tuple[str, ...]:
        outcome = "agrees" if self.agrees else f"**Misses.** {self.cause}".strip()
        if isinstance(self.published, str):
            return self.example, self.name, self.published, self.computed, "", "exact", outcome
        difference = f"{round(100 * (self.computed / self.published - 1), 1) + 0.0:+.1f} %"
        figures = figure(self.published, 6), figure(self.computed, 4)
        return self.example, self.name, *figures, difference, f"{100 * self.tolerance:g} %", outcome


def _field(result: Any, path: str) -> Any:
    """Each part of the path is a field, a place in a list, or the key of a specification line."""
    for part in path.split("."):
        if part.isdigit():
            result = result[int(part)]
        elif hasattr(result, part):
            result = getattr(result, part)
        else:
            result = next(item.value for item in result.specification if item.key == part)
    return result


def compare(example: dict[str, Any]) -> Iterator[Comparison]:
    case = wizard.parse_case(example["case"])
    result = wizard.select(case) if example.get("select") else wizard.check(case, example.get("designation"))
    for path, published in example["published"].items():
        value, tolerance = published if isinstance(published, list) else (published, USUAL_TOLERANCE)
        name = f"`{path.removeprefix('candidates.0.')}`"
        cause = example.get("misses", {}).get(path, "")
        yield Comparison(example["name"], name, value, _field(result, path), tolerance, cause)


def table(comparisons: list[Comparison]) -> str:
    header = ("Example", "Figure", "Published", "Computed", "Difference", "Allowed", "Outcome")
    return markdown_table(header, (comparison.cells() for comparison in comparisons))


if __name__ == "__main__":
    found = [comparison for example in EXAMPLES for comparison in compare(example)]
    print(table(found))
    print(f"\n{sum(comparison.agrees for comparison in found)} of {len(found)} figures agree.")
    sys.exit(0 if all(comparison.as_stated for comparison in found) else 1)
