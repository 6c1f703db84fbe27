"""Keep a previewed table, of either kind, among the user's imported tables."""

from typing import Any

from wizard.catalogue.importing.preview import Preview
from wizard.catalogue.linear.store import linear_path, save_linear
from wizard.catalogue.stored import stored_path, write_stored


def is_kept(preview: Preview[Any], name: str) -> bool:
    """Whether keeping it under that name would replace a table."""
    return (linear_path if preview.kind == "linear" else stored_path)(name).exists()


def keep(preview: Preview[Any], name: str, *, skip_bad_rows: bool = False) -> None:
    """A failure changes nothing."""
    good = preview.accepted(skip_bad_rows=skip_bad_rows)
    source = "".join(c if c.isprintable() else "?" for c in preview.path.name)
    (save_linear if preview.kind == "linear" else write_stored)(good, name, source)
