"""What a sort of table may hold: its fields, their headers and dimensions, and how strict to be."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from wizard.basics.fields import Quantity, Reader
from wizard.basics.resources import knowledge_toml
from wizard.basics.units import Dimension

Suits = Callable[[Sequence[str]], bool]
_HEADER_LISTS = ("symbols", "names", "vague", "with_unit")


@dataclass(frozen=True, eq=False)
class Field:
    """What one column may hold. knowledge/import/columns.toml explains the headers' lists and options."""

    key: str
    label: str
    dimension: Dimension | None = None  # None for words
    symbols: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    vague: tuple[str, ...] = ()
    with_unit: tuple[str, ...] = ()
    prefixed: str = ""  # another key for it, such as bearing.designation
    strict: bool = False
    unlike: str = ""
    look: str = ""  # which of the `looks` in knowledge/import/words.toml it answers
    suits: Suits | None = None  # whether a column's first cells are values of it
    limits: Quantity | None = None  # a figure outside its range makes a bad row
    signed: bool = False  # the limits are on its size
    loose: bool = False  # a price or a stock: any unit will do, and words are no fault
    whole: bool = False  # it is counted, so that 1,250 is above a thousand
    any_one: bool = False  # of several columns for it, any will do
    stamps: bool = False  # its cells may be dates with times

    @property
    def has_units(self) -> bool:
        return self.dimension is not None and bool(self.dimension.factors)

    @property
    def units(self) -> tuple[str, ...]:
        """The units to offer in a menu or a message, the base unit first."""
        if self.dimension is None or not self.has_units:
            return ()
        return tuple(wordings()["menus"].get(self.dimension.name, [self.dimension.unit]))


@dataclass(frozen=True, eq=False)
class Schema:
    fields: tuple[Field, ...]
    # A maker's table prints more than is used. Of two columns for a field the likelier is read, and an unread
    # column stops the run only while a field that it might be has none. In any other, both stop it.
    makers: bool = False
    own: str = ""  # a pattern for headers that are the user's own, whatever they look like

    @cached_property
    def by_key(self) -> dict[str, Field]:
        return {field.key: field for field in self.fields}


def wordings() -> dict[str, Any]:
    return knowledge_toml("import/words.toml")


def described(key: str, about: Mapping[str, Any], **more: Any) -> Field:
    """A field with the headers of its entry in a knowledge file, and of the field that it is `like`."""
    like = knowledge_toml("import/columns.toml")[about["like"]] if "like" in about else {}
    lists: dict[str, Any] = {name: (*about.get(name, ()), *like.get(name, ())) for name in _HEADER_LISTS}
    both = {**like, **about}
    settings = {
        name: both[name] for name in ("strict", "unlike", "look", "loose", "whole", "any_one") if name in both
    }
    return Field(key, both.get("label", key.replace("_", " ").capitalize()), **lists, **settings | more)


def case_field(key: str, reader: Reader, about: Mapping[str, Any] | None = None, **more: Any) -> Field:
    """A case key as a field, with its reader's range. `about` defaults to its entry in cases.toml."""
    if isinstance(reader, Quantity):
        more = {"dimension": reader.dimension, "limits": reader} | more
    return described(
        key, knowledge_toml("import/cases.toml").get(key, {}) if about is None else about, **more
    )
