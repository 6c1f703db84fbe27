"""The pages about one bearing in its job."""

from collections.abc import Callable, Iterable

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from wizard.basics.display import METRIC, Units
from wizard.basics.statements import quantity
from wizard.model.results.common import Check, Findings, Firing, Line, Rationale, at_level, by_topic
from wizard.model.results.rolling import Candidate, Selection
from wizard.model.results.shaft import END_NAMES, Pair
from wizard.tui.pages.bearing import amount, dimensions, least_rating, rating_source_text, sketch, trade_rows
from wizard.tui.pages.text import (
    MUTED,
    TWO_COLUMNS_FROM,
    bullets,
    cited,
    facts,
    grid,
    lines,
    listing,
    plain,
    section,
    side_by_side,
    spaced,
)

_CHECK_STATUS = {"pass": ("✓ pass", "green"), "warn": ("! warn", "yellow"), "fail": ("✗ FAIL", "bold red")}
_SUMMARY_LABELS = {
    "shaft_fit": "Shaft fit",
    "housing_fit": "Housing fit",
    "clearance": "Clearance",
    "seal": "Integral seals",
    "external_seal": "External seal",
    "lubrication": "Lubrication",
    "lubricant": "Lubricant",
}
_LABEL_WIDTH = 14
_SKETCH_WIDTH = 24
_BAR_CELLS = 10


def warnings_of(findings: Findings | None, result: Rationale) -> list[str]:
    """Failed checks first, then all else that the user must read before ordering.

    A pair's are followed by its bearings'. One that holds for several bearings is given once.
    """
    checks, notes = (findings.checks, findings.notes) if findings else ([], [])
    texts = [f"{c.label}: " + c.text for status in ("fail", "warn") for c in checks if c.status == status]
    texts += [note.text for note in (*result.warnings, *at_level("warning", notes))]
    ends: dict[str, list[str]] = {}
    for end, bearing in findings.bearings.items() if isinstance(findings, Pair) else ():
        for text in warnings_of(bearing, result):
            if text not in texts:
                ends.setdefault(text, []).append(END_NAMES[end])
    return [*dict.fromkeys(texts), *(f"{', '.join(names)}: " + text for text, names in ends.items())]


def with_notes(
    body: Iterable[RenderableType | None], findings: Findings | None, result: Rationale, units: Units = METRIC
) -> RenderableType:
    """A page that starts with the warnings and ends with the advice."""
    texts = map(units.text, warnings_of(findings, result))
    rows = ((plain("!", "bold yellow"), plain(text, "yellow")) for text in texts)
    advice = (note.text for note in at_level("advice", findings.notes if findings else []))
    return spaced([listing("Warnings", rows, 1, style="bold yellow"), *body, bullets("Advice", advice)])


def summary_page(bearing: Candidate, result: Rationale, width: int, units: Units = METRIC) -> RenderableType:
    texts = {item.key: units.text(item.qualified) for item in bearing.specification}
    rows = [(label, texts.get(key, "")) for key, label in _SUMMARY_LABELS.items()]
    specification = section("Specification", facts(rows, _LABEL_WIDTH))
    drawing = section("Typical half section", sketch(bearing.type))
    purchase, running, score = _purchase(bearing, units), _running(bearing, units), _score(bearing, result)
    if width >= TWO_COLUMNS_FROM:
        columns = side_by_side(spaced([specification, purchase]), spaced([running, score]))
        body: list[RenderableType | None] = [_beside(columns, drawing)]
    else:
        body = [_beside(specification, drawing), purchase, running, score]
    return with_notes(body, bearing, result, units)


def _beside(main: RenderableType, drawing: RenderableType) -> Table:
    table = Table.grid(expand=True, padding=(0, 2))
    table.add_column(ratio=1)
    table.add_column(width=_SKETCH_WIDTH)
    table.add_row(main, drawing)
    return table


def _purchase(bearing: Candidate, units: Units) -> RenderableType:
    def rating(used: float, required: float | None) -> str:
        needed = f"at least {least_rating(required, units)}" if required else "any"
        return f"{needed} (this one: {units.amount(used, 'N')})"

    rows = [
        ("Size d×D×B", dimensions(bearing, units)),
        ("Dynamic C", rating(bearing.C_N, bearing.required_C_N)),
        ("Static C0", rating(bearing.C0_N, bearing.required_C0_N)),
        ("Ratings used", rating_source_text(bearing)),
    ]
    return section("The part to buy", facts([*rows, *trade_rows(bearing)], _LABEL_WIDTH))


def _running(bearing: Candidate, units: Units) -> RenderableType:
    rows = [
        ("Required life", amount(bearing.required_life_h, "h")),
        ("Basic life L10h", amount(bearing.L10h, "h")),
        ("Modified life Lnmh", amount(bearing.Lnmh, "h")),
        ("Static safety s0", amount(bearing.s0)),
        ("Viscosity ratio κ", amount(bearing.kappa)),
        ("Friction", f"{units.amount(bearing.friction_Nmm, 'N·mm')}, {amount(bearing.power_W, 'W')}"),
        ("Temperature", units.text(quantity(bearing.temperature_C, "°C", "z.0f"))),
    ]
    return section("In service", facts(rows))


def _score(bearing: Candidate, result: Rationale) -> RenderableType | None:
    if not bearing.score or not isinstance(result, Selection):
        return None
    parts = [
        (name.capitalize(), f"{getattr(bearing.score, name):.0f} of {weight:.0f}")
        for name, weight in result.weights.items()
    ]
    marks = [
        (f"{-note.points:+g} points", "See the warning." if note.level == "warning" else note.text)
        for note in bearing.notes
        if note.points
    ]
    return section(f"Score {bearing.score.total:.0f}", facts([*parts, *marks]))


def finding_pages(findings: Findings, width: int, units: Units) -> dict[str, Callable[[], RenderableType]]:
    """The pages of checks, specification and calculation that have anything to show, by name."""
    pages = (
        ("Checks", findings.checks, lambda: checks_table(findings.checks, width, units)),
        ("Specification", findings.specification, lambda: specification_page(findings, units)),
        ("Calculation", findings.calculation, lambda: calculation_page(findings)),
    )
    return {name: page for name, content, page in pages if content}


def checks_table(checks: Iterable[Check], width: int, units: Units = METRIC) -> RenderableType:
    rows = [
        (plain(*_CHECK_STATUS[check.status]), plain(check.label, "bold"), _bar(check), units.text(check.text))
        for check in checks
    ]
    header = [plain(title, MUTED) for title in ("", "Check", "Share of limit", "")]
    return grid([header, *rows], 6, None if width >= TWO_COLUMNS_FROM else 16, _BAR_CELLS + 6)


def _bar(check: Check) -> Text:
    if check.utilisation is None:
        return Text()
    filled = max(0, min(_BAR_CELLS, round(check.utilisation * _BAR_CELLS)))
    share = f"{check.utilisation:5.0%}" if check.utilisation < 10 else ">999%"
    colour = _CHECK_STATUS[check.status][1]
    return Text.assemble(("━" * filled, colour), ("┄" * (_BAR_CELLS - filled), MUTED), share)


def _by_topic(items: Iterable[Line], row: Callable[[Line], Text]) -> RenderableType:
    return spaced(
        section(topic, grid(((item.label, row(item)) for item in group), 22))
        for topic, group in by_topic(items).items()
    )


def specification_page(findings: Findings, units: Units = METRIC) -> RenderableType:
    return _by_topic(
        findings.specification,
        lambda item: cited(item.reason, item.rule, item.source, lead=(units.text(item.qualified), "bold")),
    )


def calculation_page(findings: Findings) -> RenderableType:
    return _by_topic(
        findings.calculation,
        lambda line: lines(
            (line.formula, ""),
            (line.values, ""),
            (f"→ {line.result}", "bold"),
            (line.note and f"Note: {line.note}", "cyan"),
            (line.source, MUTED),
        ),
    )


def rules_page(findings: Findings | None, result: Rationale) -> RenderableType:
    groups = [
        ("Rules about this bearing", findings.trace if findings else []),
        ("Rules about the case", result.case_trace),
    ]
    return spaced(
        section(f"{heading} ({len(trace)})", spaced(map(_firing, trace)))
        for heading, trace in groups
        if trace
    )


def _firing(firing: Firing) -> RenderableType:
    winner = "your answer" if firing.lost_to == "case" else firing.lost_to
    rows: list[tuple[str, str | Text]] = [
        ("  if", "; ".join(firing.because)),
        ("  then", firing.conclusion + (f" (overruled by {winner})" if winner else "")),
        ("  why", cited(firing.reason, "", firing.source)),
    ]
    return section(firing.rule, facts(rows, 6), style=MUTED if winner else "bold")
