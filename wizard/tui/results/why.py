"""Ask why a conclusion holds, or why something was not chosen."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from textual.widgets import Static

from wizard.kinds import registry as dispatch
from wizard.model.results.common import SpecItem
from wizard.model.results.explanation import Explanation
from wizard.model.results.rolling import Candidate, TypeVerdict
from wizard.model.results.shaft import END_NAMES, Pair
from wizard.tui.lane import Lane
from wizard.tui.pages.candidate import Findings
from wizard.tui.pages.reasons import explanation_page
from wizard.tui.pages.text import MUTED, plain
from wizard.tui.results import traced
from wizard.tui.results.solved import ASSUMED, Solved
from wizard.tui.screens.dialogs import PageDialog
from wizard.tui.screens.finder import Entry, Finder

if TYPE_CHECKING:
    from wizard.tui.app import WizardApp

_STATUS = {
    "rejected": "✗ why not? ruled out",
    "no_size": "– why not? no size passes",
    "no_pair": "– why not? no pair passes",
    "caution": "! has a drawback",
    "suitable": "✓ suitable",
}


class Answer(PageDialog):
    app: "WizardApp"

    def __init__(self, heading: str, explain: Callable[[], Explanation]) -> None:
        super().__init__(heading, plain("Working…", MUTED))
        self._explain = explain

    def on_mount(self) -> None:
        Lane(self).run(self._explain, self._show, self._refuse)

    def _show(self, explanation: Explanation) -> None:
        page = explanation_page(explanation, min(self.app.size.width, 120) - 5, self.app.units)
        self.query_one("VerticalScroll > Static", Static).update(page)

    def _refuse(self, message: str) -> None:
        self.query_one("VerticalScroll > Static", Static).update(plain(f"✗ {message}", "red"))


def _entry(app: "WizardApp", label: str, aside: str, explain: Callable[[], Explanation]) -> Entry:
    return Entry(label, aside, lambda: app.push_screen(Answer(f"Why: {label}", explain)))


def _ask(
    app: "WizardApp",
    entries: Iterable[Entry],
    example: str = "",
    explain_typed: Callable[[str], Explanation] | None = None,
) -> None:
    def for_typed(typed: str) -> Entry:
        assert explain_typed
        return _entry(app, typed, "why, or why not?", partial(explain_typed, typed))

    prompt = f"Search, or type {example}" if explain_typed else "Search"
    app.push_screen(Finder("Why, and why not", prompt, list(entries), for_typed=explain_typed and for_typed))


def _ranked(solved: Solved, highlighted: Any) -> Iterator[tuple[Any, str]]:
    ranked = enumerate(solved.choices if solved.is_ranked else (), 1)
    for rank, choice in sorted(ranked, key=lambda entry: entry[1] is not highlighted):
        yield choice, "why first?" if rank == 1 else f"why not first? ranked {rank}"


def _verdicts(verdicts: Iterable[TypeVerdict]) -> list[TypeVerdict]:
    return sorted(verdicts, key=lambda verdict: list(_STATUS).index(verdict.status))


def _items(app: "WizardApp", findings: Findings | None) -> Iterator[tuple[SpecItem, str]]:
    """Those that a rule decided come first."""
    for item in sorted(findings.specification if findings else (), key=lambda item: not item.rule):
        yield item, item.text if item.key == "ordering_designation" else app.units.text(item.text)


def ask_about_bearings(app: "WizardApp", solved: Solved, bearing: Candidate | None, page: str) -> None:
    """What the page in view shows is listed first."""
    result, about = solved.result, bearing.designation if bearing and solved.is_ranked else None

    def explain(subject: str) -> Explanation:
        from wizard.kinds.rolling.why.explain import explain

        return explain(solved.case, subject, catalogue=solved.catalogue, bearing=about)

    groups = {
        "Summary": [(b.designation, aside, b.designation) for b, aside in _ranked(solved, bearing)],
        "Specification": [(item.label, text, item.key) for item, text in _items(app, bearing)],
        "Types": [(v.name, _STATUS[v.status], v.type) for v in _verdicts(getattr(result, "types", ()))],
        ASSUMED: [(a.label, f"assumed: {app.units.text(a.text)}", a.key) for a in result.assumptions],
    }
    entries = (
        _entry(app, label, aside, partial(explain, subject))
        for name in sorted(groups, key=lambda name: name != page)
        for label, aside, subject in groups[name]
    )
    _ask(app, entries, "any designation, like 6205-2RS", explain)


def _specified(
    app: "WizardApp", solved: Solved, findings: Findings | None, whose: str = ""
) -> Iterator[Entry]:
    firings = [*(findings.trace if findings else ()), *solved.result.case_trace]
    for item, text in _items(app, findings):
        yield _entry(app, whose + item.label, text, partial(traced.conclusion, item, firings))


def _assumed(app: "WizardApp", solved: Solved) -> Iterator[Entry]:
    for item in solved.result.assumptions:
        explain = partial(traced.conclusion, item, solved.result.case_trace)
        yield _entry(app, item.label, f"assumed: {app.units.text(item.text)}", explain)


def _checked(solved: Solved, typed: str) -> Explanation:
    return traced.outcome(typed, dispatch.check(solved.case, typed, catalogue=solved.catalogue))


def ask_about_pairs(app: "WizardApp", solved: Solved, pair: Pair | None, end: str) -> None:
    """The bearing whose pages are in view is listed first."""
    result = solved.result
    of_shaft = [
        _entry(app, choice.designation, aside, partial(traced.standing, choice, solved.choices))
        for choice, aside in _ranked(solved, pair)
    ]
    of_shaft += _specified(app, solved, pair)
    for verdicts in (getattr(result, "arrangements", ()), getattr(result, "types", ())):
        of_shaft += [
            _entry(app, v.name, _STATUS[v.status], partial(traced.verdict, v, result.case_trace))
            for v in _verdicts(verdicts)
        ]
    groups = {"": of_shaft} | {
        name: list(_specified(app, solved, bearing, f"{END_NAMES[name]}: "))
        for name, bearing in (pair.bearings if pair else {}).items()
    }
    entries = [entry for name in sorted(groups, key=lambda name: name != end) for entry in groups[name]]
    _ask(app, [*entries, *_assumed(app, solved)], "a pair, like 6208 + NU 208", partial(_checked, solved))


def ask_about_design(app: "WizardApp", solved: Solved) -> None:
    result = solved.result
    aside = "why does it pass?" if result.passed else "✗ why not?"
    whole = _entry(app, "The result", aside, partial(traced.outcome, result.headline, result))
    entries = [whole, *_specified(app, solved, result), *_assumed(app, solved)]
    _ask(
        app,
        entries,
        "a designation from your tables",
        partial(_checked, solved) if solved.catalogue else None,
    )
