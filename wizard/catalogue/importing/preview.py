"""What would be imported from a table of rolling or linear bearings, shown before anything is kept."""

from dataclasses import dataclass
from pathlib import Path
from typing import Generic, NamedTuple

from wizard.basics.errors import InputError, quoted
from wizard.catalogue.stored import Bearings, Shelf, default_name
from wizard.tables.reading import Table
from wizard.tables.rows import name_lines
from wizard.tables.schema import Schema
from wizard.tables.understood import Understood

MAX_NAMED_ROWS = 50  # in one message; a preview holds them all
_NAME_IT = ' Name it with --column "HEADER=designation".'


class BadRow(NamedTuple):
    line: int
    designation: str
    cause: str

    def __str__(self) -> str:
        return f"line {self.line}{self.designation and f' ({self.designation})'}: {self.cause}"


@dataclass(frozen=True)
class Preview(Generic[Bearings]):
    """A table as it was read. Nothing changes until it is kept."""

    shelf: Shelf[Bearings]  # where it would be kept
    schema: Schema
    understood: Understood
    problems: list[str]  # of the whole table; with any, nothing can be imported
    bad_rows: list[BadRow]
    given: Bearings  # the good rows
    first: dict[str, float | str]  # the first of them, by field, as it will be used

    @property
    def kind(self) -> str:
        return self.shelf.kind

    @property
    def path(self) -> Path:
        return self.understood.path

    @property
    def name(self) -> str:
        return default_name(self.path)

    @property
    def warnings(self) -> list[str]:
        """What the user should check, with the sheets and the rows that were not read."""
        understood, found = self.understood, list(self.understood.warnings)
        if understood.other_sheets:
            others = ", ".join(map(quoted, understood.other_sheets))
            found.append(f"Only the sheet {quoted(understood.sheet)} is read. For {others}, use --sheet.")
        if understood.passed_over:
            found.append(f"{name_lines(understood.passed_over)}: passed over as a heading, note or total.")
        return found

    def accepted(self, *, skip_bad_rows: bool = False) -> Bearings:
        """The good rows, or an InputError that names every reason why the table cannot be used."""
        if self.problems:
            raise InputError("\n".join(f"{self.path}: {problem}" for problem in self.problems))
        if self.bad_rows and not (skip_bad_rows and len(self.given)):
            count = len(self.bad_rows)
            lines = [f"{self.path}: {count} bad {'rows' if count > 1 else 'row'}, so the table is not used."]
            lines += [f"  {row}" for row in self.bad_rows[:MAX_NAMED_ROWS]]
            if count > MAX_NAMED_ROWS:
                lines.append(
                    f"  and {count - MAX_NAMED_ROWS} more, which 'catalogue import --dry-run' lists."
                )
            if len(self.given):
                lines.append(
                    f"Mend the file, or keep the other {len(self.given)} "
                    "with 'catalogue import --skip-bad-rows'."
                )
            raise InputError("\n".join(lines))
        return self.given

    def keep(self, name: str, *, skip_bad_rows: bool = False) -> None:
        """Store the good rows, in place of any table of that name. A failure changes nothing."""
        source = "".join(c if c.isprintable() else "?" for c in self.path.name)
        self.shelf.write(self.accepted(skip_bad_rows=skip_bad_rows), name, source)


def require_bearings(table: Table) -> None:
    """Add the problem of a table with no designations, or no rows."""
    if "designation" not in table.read:
        titles = ", ".join(column.title for column in table.columns[:20])
        advice = "" if any('=designation"' in text for text in table.problems) else _NAME_IT
        table.problems.insert(
            0, f"no column of designations was found on line {table.header_line}, which has {titles}.{advice}"
        )
    elif not (table.rows or table.problems):
        table.problems.append(f"there are no bearings below the header on line {table.header_line}.")
