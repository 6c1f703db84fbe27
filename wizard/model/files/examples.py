"""The built-in example cases."""

from dataclasses import dataclass
from pathlib import Path

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.fields import as_key
from wizard.basics.files import visible_files
from wizard.basics.resources import data_folder, knowledge_toml


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    about: str  # the comment that opens its file
    path: Path


def list_examples() -> list[Example]:
    return [
        Example(
            name=path.stem,
            title=knowledge_toml(f"examples/{path.name}")["title"],
            about=path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# "),
            path=path,
        )
        for path in visible_files(data_folder("knowledge") / "examples", "*.toml")
    ]


def find_example(name: str) -> Example:
    examples = {example.name: example for example in list_examples()}
    if as_key(name) not in examples:
        hint = did_you_mean(name, examples)
        raise InputError(f"No example {quoted(name)}. The examples are {', '.join(examples)}.{hint}")
    return examples[as_key(name)]
