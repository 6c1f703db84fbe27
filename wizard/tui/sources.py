"""The tables that the wizard selects from."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from wizard.tables.corrections import TableFile

if TYPE_CHECKING:
    from wizard.catalogue.given import GivenTable
    from wizard.model.bearing_table import BearingTable
    from wizard.model.cases.answers import AnyCase
    from wizard.model.linear_part import LinearPart
    from wizard.tables.understood import Understood


@dataclass
class Sources:
    once: "list[GivenTable]" = field(default_factory=list)  # used until the wizard closes
    only: "GivenTable | str | bool" = False  # one of those, a kept table's name, or as --only
    linear: "dict[str, list[LinearPart]]" = field(default_factory=dict)  # as `once`, by name
    only_linear: bool = False
    understood: "list[Understood]" = field(default_factory=list)  # of the files that it started with

    @classmethod
    def from_files(cls, files: Sequence[TableFile], *, only: bool) -> "Sources":
        """Read the tables, so that a fault is raised now and not after the questions are answered."""
        if not files and not only:
            return cls()
        from wizard.catalogue.importing.rolling import preview_any

        previews = [preview_any(*file) for file in files]
        linear = {preview.name: preview.accepted() for preview in previews if preview.kind == "linear"}
        once = [preview.accepted() for preview in previews if preview.kind != "linear"]
        sources = cls(once, only and (bool(once) or not linear), linear, only and bool(linear))
        sources.understood = [preview.understood for preview in previews]
        sources.catalogue()
        return sources

    def catalogue(self) -> "BearingTable":
        from wizard.catalogue.store import active_catalogue

        if isinstance(self.only, bool):
            return active_catalogue(self.once, only=self.only)
        if isinstance(self.only, str):
            return active_catalogue(only=[self.only])
        return active_catalogue([self.only], only=True)

    def use_linear(self, name: str, parts: "list[LinearPart]") -> None:
        """Use the parts in place of an earlier table of that name. With none, that table is dropped."""
        self.linear = {key: table for key, table in (self.linear | {name: parts}).items() if table}

    def catalogue_for(self, case: "AnyCase") -> object:
        """What this kind of case chooses from."""
        from wizard.catalogue.designations.decode import spelling_key
        from wizard.catalogue.store import active_catalogue
        from wizard.kinds.registry import catalogue_for, kind_of

        if kind_of(case).catalogue is active_catalogue:
            return self.catalogue()
        if not takes_linear_parts(case):
            return catalogue_for(case)
        # Of parts with one designation, the latest table's wins.
        tables = [[] if self.only_linear else catalogue_for(case), *self.linear.values()]
        return list(
            {spelling_key(part.designation or ""): part for table in tables for part in table}.values()
        )

    @property
    def badge(self) -> str:
        """The tables in use, in a few words. Empty for the usual: the built-in one and the kept tables."""
        names = ", ".join([*(table.name for table in self.once), *self.linear])
        if self.only is False and not self.only_linear:
            return f"with {names}" if names else ""
        if isinstance(self.only, bool):
            return f"only {names or 'kept tables'}"
        return f"only {self.only if isinstance(self.only, str) else self.only.name}"


def takes_linear_parts(case: "AnyCase") -> bool:
    from wizard.catalogue.linear_store import linear_parts
    from wizard.kinds.registry import kind_of

    return kind_of(case).catalogue is linear_parts
