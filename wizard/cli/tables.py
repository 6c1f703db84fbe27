"""The tables that a command reads: hand each its corrections, and say what was understood of it."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, cast

import wizard
from wizard.basics.errors import InputError, quoted
from wizard.cli.options import TableOptions
from wizard.cli.output import print_aside, print_json, print_text
from wizard.tables.corrections import IGNORE, Corrections, TableFile, column_corrections

if TYPE_CHECKING:
    from wizard.model.cases.answers import AnyCase
    from wizard.model.results.common import Record
    from wizard.tables.schema import Schema
    from wizard.tables.understood import Understood


class Loaded(NamedTuple):
    """A case as a command runs it, with what was understood of its tables."""

    case: "AnyCase"
    catalogue: Any
    understood: "list[Understood]"  # of the duty file and the --catalogue files
    remarks: list[str]  # the same in sentences

    def print_json(self, result: "Record") -> None:
        records = [table.record() for table in self.understood]
        print_json(result.model_dump(mode="json") | {"tables": records} if records else result)

    def print_remarks(self, result: object = None) -> None:
        """Say what was understood of the tables, less what the result's own warnings hold."""
        told = {note.text for note in getattr(result, "warnings", ())}
        if remarks := [text for text in self.remarks if text not in told]:
            print_text("\n".join(remarks))


def load(case_file: Path, given: TableOptions) -> Loaded:
    """The case, with any corrections to its duty file, and the catalogue for it."""
    from wizard.kinds.registry import catalogue_for
    from wizard.model.cases.rolling import Case

    case = wizard.load_case(case_file)
    linear = case.kind_name == "linear"
    if not (isinstance(case, Case) and case.duty_file):
        files = corrected_files(given, linear=linear)
        catalogue = catalogue_for(case, files, only=given.only)
        understood = understood_of(files, linear=linear)
        return Loaded(case, catalogue, understood, sentences(understood))
    from wizard.model.files.duty_file import DUTY_TABLE, duty_file_of

    (_, corrections), *files = corrected_files(given, (Path(case.duty_file), DUTY_TABLE))
    if corrections.columns or corrections.decimal:
        # They become part of the case, so that its report can be opened again.
        columns = [*(case.duty_columns or ()), *map("=".join, corrections.columns)]
        answers = {"duty_columns": columns, "duty_decimal": corrections.decimal or case.duty_decimal}
        case = cast(Case, wizard.parse_case(case.answers() | answers, str(case_file)))
    duty, catalogue = duty_file_of(case), catalogue_for(case, files, only=given.only)
    understood = understood_of(files)
    remarks = [*(note.text for note in duty.notes(case)), *sentences(understood)]
    return Loaded(case, catalogue, [duty.understood, *understood], remarks)


def corrected_files(
    given: TableOptions,
    main: "tuple[Path, Schema] | None" = None,
    *,
    sheet: str | None = None,
    linear: bool = False,
) -> list[TableFile]:
    """The command's own table, if it has one, and then the --catalogue files. `sheet` is of the first."""
    paths = [*([main[0]] if main else []), *given.files]
    if not paths and (given.columns or given.decimal):
        option = "--column" if given.columns else "--decimal"
        raise InputError(f"{option} is for a duty file or a --catalogue file, and none is being read.")
    sheets = [sheet, *[None] * len(paths)]
    columns: list[list[tuple[str, str]]] = [[] for _ in paths]
    for header, choice in column_corrections(given.columns):
        name, colon, rest = header.partition(":")
        places = [at for at, path in enumerate(paths) if colon and name in (path.name, str(path))]
        if places:
            header = rest
        elif len(paths) == 1:
            places = [0]
        else:
            schemas = [*([main[1]] if main else []), *[_catalogue_schema(linear)] * len(given.files)]
            places = _tables_meant(header, choice, list(zip(paths, schemas, sheets, strict=False)))
        for at in places:
            columns[at].append((header, choice))
    return [
        TableFile(path, Corrections(tuple(columns[at]), sheets[at], given.decimal))
        for at, path in enumerate(paths)
    ]


def _catalogue_schema(linear: bool) -> "Schema":
    from wizard.catalogue.importing.columns import ROLLING_TABLE
    from wizard.catalogue.importing.linear import LINEAR_TABLE

    return LINEAR_TABLE if linear else ROLLING_TABLE


def _tables_meant(header: str, choice: str, tables: "list[tuple[Path, Schema, str | None]]") -> list[int]:
    """Of several tables, the one that has this column and this field."""
    from wizard.tables.columns import columns_headed, field_named
    from wizard.tables.reading import survey

    name = choice.partition(":")[0].strip()
    having = [at for at, table in enumerate(tables) if columns_headed(header, *survey(*table))]
    if not having:
        names = ", ".join(path.name for path, *_ in tables)
        raise InputError(f"--column: no column of {names} is headed {quoted(header)}.")
    by_key = [at for at in having if name in tables[at][1].by_key]
    meant = by_key or [at for at in having if name.lower() == IGNORE or field_named(name, tables[at][1])]
    if len(meant) > 1:
        raise InputError(
            f"--column: several tables have a column {quoted(header)}. Put the file's name first, as in "
            f'--column "{tables[meant[0]][0].name}:{header}={choice}".'
        )
    return meant or having[:1]


def understood_of(files: Sequence[TableFile], *, linear: bool = False) -> "list[Understood]":
    """What was understood of each --catalogue file."""
    if not files:
        return []
    from wizard.catalogue.importing.linear import preview_linear
    from wizard.catalogue.store import previewed

    return [preview_linear(*file).understood if linear else previewed(file).understood for file in files]


def sentences(tables: "Sequence[Understood]") -> list[str]:
    return [text for table in tables for text in (" ".join(table.sentences()), *table.warnings)]


def tell_aside(files: Sequence[TableFile], *, linear: bool = False) -> None:
    """Say what was understood on standard error, where the output is a list of bearings and no more."""
    print_aside(sentences(understood_of(files, linear=linear)))
