"""What was understood of a table, for any front end to say."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wizard.basics.errors import quoted
from wizard.tables.columns import Column
from wizard.tables.rows import name_lines


@dataclass(frozen=True)
class Understood:
    path: Path
    sheet: str
    other_sheets: tuple[str, ...]
    header_line: int
    columns: list[Column]  # all of them, in the file's order
    passed_over: list[int]  # the lines of headings, notes and totals
    warnings: list[str]

    @property
    def read(self) -> list[Column]:
        return [column for column in self.columns if column.field]

    @property
    def ignored(self) -> list[Column]:
        of_units = {column.units_at for column in self.read}
        return [c for c in self.columns if not c.field and c.header and c.index not in of_units]

    def sentences(self) -> list[str]:
        """What was read and what was left out, without the warnings."""
        place = f"{self.path.name}, sheet {quoted(self.sheet)}" if self.sheet else self.path.name
        read = "; ".join(
            f"{c.title} as {c.field}{c.unit and f' in {c.unit}'}{c.note and f' ({c.note})'}"
            for c in self.read
        )
        found = [f"Read from {place}: {read}."]
        if self.ignored:
            found.append(f"Columns not read: {', '.join(column.title for column in self.ignored)}.")
        if self.other_sheets:
            found.append(f"Sheets not read: {', '.join(map(quoted, self.other_sheets))}.")
        if self.passed_over:
            found.append(f"Passed over as a heading, note or total: l{name_lines(self.passed_over)[1:]}.")
        return found

    def record(self) -> dict[str, Any]:
        """The same for JSON."""
        return {
            "file": str(self.path),
            "sheet": self.sheet or None,
            "other_sheets": list(self.other_sheets),
            "header_line": self.header_line,
            "columns": [
                {"header": c.header, "field": c.field, "unit": c.unit, "note": c.note} for c in self.read
            ],
            "ignored_columns": [column.header for column in self.ignored],
            "passed_over": self.passed_over,
            "warnings": self.warnings,
        }
