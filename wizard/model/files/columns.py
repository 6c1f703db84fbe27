"""Case keys as the fields of a table."""

from collections.abc import Mapping
from typing import Any

from wizard.basics.fields import Quantity, Reader
from wizard.basics.resources import knowledge_toml
from wizard.tables.schema import Field, described


def case_field(key: str, reader: Reader, about: Mapping[str, Any] | None = None, **more: Any) -> Field:
    """With the dimension and the range of the key's reader. `about` defaults to its entry in cases.toml."""
    if isinstance(reader, Quantity):
        more = {"dimension": reader.dimension, "limits": reader} | more
    return described(
        key, knowledge_toml("import/cases.toml").get(key, {}) if about is None else about, **more
    )
