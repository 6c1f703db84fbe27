"""The facts that exist before any rule runs: the case's keys, computed figures, and the type chart."""

from functools import cache

from wizard.basics.fields import Choice, Quantity, YesNo
from wizard.basics.folders import visible_files
from wizard.basics.resources import data_folder, knowledge_csv, knowledge_toml
from wizard.inference.rules import Fact
from wizard.inference.syntax import parse_fact
from wizard.model.cases.kinds import ROLLING, readers


def case_facts(kind: str = ROLLING) -> dict[str, Fact]:
    """A rule may conclude a case key; its conclusion holds only where the user gave none."""
    facts = {}
    for name, reader in readers(kind).items():
        if isinstance(reader, Quantity):
            facts[name] = Fact(name, "number", "case", reader.dimension.unit, concluded=True)
        elif isinstance(reader, Choice):
            facts[name] = Fact(name, "word", "case", values=reader.values, concluded=True)
        elif isinstance(reader, YesNo):
            facts[name] = Fact(name, "flag", "case", concluded=True)
    return facts


def computed_facts(kind: str) -> dict[str, Fact]:
    folder = "facts" if kind == ROLLING else f"facts/{kind}"
    return {
        name: parse_fact(name, table, concluded=False)
        for path in visible_files(data_folder("knowledge") / folder, "*.toml")
        for name, table in knowledge_toml(f"{folder}/{path.name}").items()
    }


@cache
def chart_facts() -> dict[str, Fact]:
    rows = knowledge_csv("type_chart.csv")
    return {
        column: Fact(column, "word", "types", values=tuple(dict.fromkeys(row[column] for row in rows)))
        for column in rows[0]
    }
