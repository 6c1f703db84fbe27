"""The verdicts on the bearing types."""

from collections.abc import Collection, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from wizard.model.results.rolling import TypeVerdict
from wizard.tui.pages.text import MUTED, cited, grid, plain, section, spaced

_NAME_WIDTH = 30
# The sign, colour and heading of each status.
_STATUSES = {
    "suitable": ("✓", "green", "Suitable"),
    "caution": ("!", "yellow", "Possible, with a drawback"),
    "no_size": ("–", "yellow", "Suitable, but no size passes"),
    "rejected": ("✗", "red", "Ruled out"),
}


def is_in_running(verdict: TypeVerdict) -> bool:
    return verdict.status in ("suitable", "caution")


def _sign(verdict: TypeVerdict) -> Text:
    sign, colour, _ = _STATUSES[verdict.status]
    return plain(sign, colour)


def _name_line(verdict: TypeVerdict) -> Text:
    return Text.assemble(_sign(verdict), " ", verdict.name, overflow="ellipsis", no_wrap=True)


def types_in_brief(verdicts: Sequence[TypeVerdict], left_before: Collection[str] = ()) -> RenderableType:
    left = sorted(filter(is_in_running, verdicts), key=lambda verdict: verdict.status != "suitable")
    out = [verdict for verdict in verdicts if not is_in_running(verdict)]
    return spaced(
        [
            _by_reason("Just dropped out", [verdict for verdict in out if verdict.type in left_before]),
            section("In the running", *map(_name_line, left)) if left else None,
            _by_reason("Dropped out", [verdict for verdict in out if verdict.type not in left_before]),
        ]
    )


def _same_reason(verdicts: Sequence[TypeVerdict]) -> list[list[TypeVerdict]]:
    groups: dict[str, list[TypeVerdict]] = {}
    for verdict in verdicts:
        groups.setdefault(verdict.reason, []).append(verdict)
    return list(groups.values())


def _by_reason(heading: str, verdicts: Sequence[TypeVerdict]) -> RenderableType | None:
    blocks = [
        Group(*map(_name_line, group), grid([("", plain(group[0].reason, MUTED))], 1))
        for group in _same_reason(verdicts)
    ]
    return section(heading, *blocks) if blocks else None


def types_in_full(verdicts: Sequence[TypeVerdict]) -> RenderableType:
    return spaced(
        section(f"{heading} ({len(group)})", grid(_rows(group), _NAME_WIDTH))
        for status, (_, _, heading) in _STATUSES.items()
        if (group := [verdict for verdict in verdicts if verdict.status == status])
    )


def _rows(verdicts: Sequence[TypeVerdict]) -> Iterator[tuple[RenderableType, Text]]:
    """Types with one reason share a row, and the reasons that are particular to few come first."""
    for place, group in enumerate(sorted(_same_reason(verdicts), key=len)):
        if place and len(group) > 1:
            yield Text(), Text()
        names = grid(((_sign(verdict), plain(verdict.name, "bold")) for verdict in group), 1)
        yield names, cited(group[0].reason, group[0].rule, group[0].source)
