"""The linear bearings in use: the stored imports and any one-off tables. None is built in."""

from collections.abc import Sequence
from pathlib import Path

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.catalogue.designations.decode import spelling_key
from wizard.catalogue.stored import LINEAR_SHELF
from wizard.model.linear_part import LinearPart
from wizard.tables.corrections import TableFile


def linear_parts(
    files: Sequence[Path | TableFile] = (), *, only: Sequence[str] | bool = False
) -> list[LinearPart]:
    """The parts to choose from, with `files` and `only` as for `active_catalogue`."""
    from wizard.catalogue.importing.linear import looks_linear, preview_linear

    paths = LINEAR_SHELF.chosen(only, beside_files=bool(files))
    if only and not (paths or files):
        raise InputError("No table of linear bearings is imported. Import one, or give --catalogue FILE.")
    once = [file if isinstance(file, TableFile) else TableFile(Path(file)) for file in files]
    if other := next((file.path for file in once if not looks_linear(*file)), None):
        raise InputError(
            f"{other}: no header shows that these are linear bearings. "
            "Add a rating_distance column, or use `catalogue import --linear`."
        )
    tables = [preview_linear(*file).accepted() for file in once] + LINEAR_SHELF.latest_first(paths)
    parts: dict[str, LinearPart] = {}  # of those with one designation, a file's wins, then the latest
    for part in (part for table in tables for part in table):
        parts.setdefault(spelling_key(part.designation or ""), part)
    return list(parts.values())


def find_part(designation: str, parts: Sequence[LinearPart]) -> LinearPart:
    by_key = {spelling_key(part.designation or ""): part for part in parts}
    if found := by_key.get(spelling_key(designation)):
        return found
    hint = did_you_mean(designation, ((part.designation or "").lower() for part in parts))
    raise InputError(
        f"{quoted(designation)} is in no table of linear bearings, and none is built in.{hint} "
        "Import the maker's table, or give dynamic_rating and static_rating in the case."
    )
