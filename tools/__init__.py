"""Commands for developers; not part of the installed package."""

from collections.abc import Iterable, Sequence


def markdown_table(heads: Sequence[str], body: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (heads, ["---"] * len(heads), *body))
