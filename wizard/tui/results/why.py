"""Ask why a conclusion holds, or why something was not chosen."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from wizard.basics.display import Units
from wizard.kinds import registry
from wizard.model.results.common import Findings, Rationale, SpecItem
from wizard.model.results.explanation import Explanation
from wizard.model.results.rolling import Candidate, Selection, TypeVerdict
from wizard.model.results.shaft import END_NAMES, ArrangementVerdict, Pair, ShaftSelection
from wizard.tui.desk import Desk
from wizard.tui.dialogs.finder import Entry, Finder
from wizard.tui.dialogs.simple import PageDialog
from wizard.tui.lane import Lane
from wizard.tui.pages.reasons import explanation_page
from wizard.tui.pages.text import MUTED, plain
from wizard.tui.results import traced
from wizard.tui.results.page_sets import ASSUMED
from wizard.tui.results.solved import AnySolved, SolvedDesign, SolvedRolling, SolvedShaft

_STATUS = {
    "rejected": "✗ why not? ruled out",
    "no_size": "– why not? no size passes",
    "no_pair": "– why not? no pair passes",
    "caution": "! has a drawback",
    "suitable": "✓ suitable",
}
_Choice = TypeVar("_Choice", Candidate, Pair)
_Topic = TypeVar("_Topic")
_Verdict = TypeVar("_Verdict", bound=TypeVerdict | ArrangementVerdict)


class Topic(NamedTuple):
    label: str
    aside: str
    explain: Callable[[], Explanation]


class Answer(PageDialog):
    """One topic's explanation, which is worked out while the dialog is open."""

    def __init__(self, topic: Topic, units: Units) -> None:
        super().__init__(f"Why: {topic.label}", plain("Working…", MUTED))
        self._topic, self._units = topic, units

    def on_mount(self) -> None:
        Lane(self).run(
            self._topic.explain,
            lambda found: self.page.update(explanation_page(found, self.page_width, self._units)),
            lambda message: self.page.update(plain(f"✗ {message}", "red")),
        )


def _finder(
    desk: Desk, topics: Iterable[Topic], example: str, explain_typed: Callable[[str], Explanation] | None
) -> Finder:
    """Lists the topics. With `explain_typed`, the user may also type one, such as the `example`."""

    def entry(topic: Topic) -> Entry:
        return Entry(topic.label, topic.aside, lambda: desk.app.push_screen(Answer(topic, desk.units)))

    return Finder(
        "Why, and why not",
        f"Search, or type {example}" if explain_typed else "Search",
        list(map(entry, topics)),
        for_typed=explain_typed
        and (lambda typed: entry(Topic(typed, "why, or why not?", partial(explain_typed, typed)))),
    )


def about_bearings(desk: Desk, solved: SolvedRolling, bearing: Candidate | None, page: str) -> Finder:
    """The topics of a rolling bearing's result, with those of the page in view first."""
    result, units = solved.result, desk.units
    explain = partial(_explained, solved, whose=bearing.designation if bearing and solved.is_ranked else None)
    ranked, types = (result.candidates, result.types) if isinstance(result, Selection) else ([], [])
    groups = {
        "Summary": [(b.designation, aside, b.designation) for b, aside in _ranked(ranked, bearing)],
        "Specification": [(item.label, units.text(item.text), item.key) for item in _items(bearing)],
        "Types": [(v.name, _STATUS[v.status], v.type) for v in _worst_first(types)],
        ASSUMED: [(a.label, f"assumed: {units.text(a.text)}", a.key) for a in result.assumptions],
    }
    topics = (Topic(label, aside, partial(explain, key)) for label, aside, key in _led_by(page, groups))
    return _finder(desk, topics, "any designation, like 6205-2RS", explain)


def about_pairs(desk: Desk, solved: SolvedShaft, pair: Pair | None, end: str) -> Finder:
    """The topics of a shaft's result, with those of the bearing in view first.

    A listed pair is explained from its own trace. Asked for by its designation, it would be checked as
    bought, without the grease or insulation that its specification adds, and could then fail.
    """
    result, units = solved.result, desk.units
    ranked = result.candidates if isinstance(result, ShaftSelection) else []
    explain = partial(_explained if solved.is_ranked else _checked, solved)
    of_shaft = [
        Topic(choice.designation, aside, partial(traced.standing, choice, ranked))
        for choice, aside in _ranked(ranked, pair)
    ]
    of_shaft += _specified(pair, result, units)
    if isinstance(result, ShaftSelection):
        for one in _worst_first(result.arrangements):
            of_shaft.append(Topic(one.name, _STATUS[one.status], partial(explain, one.arrangement)))
        for each in _worst_first(result.types):
            of_shaft.append(Topic(each.name, _STATUS[each.status], partial(explain, each.type)))
    groups = {"": of_shaft} | {
        name: list(_specified(bearing, result, units, f"{END_NAMES[name]}: "))
        for name, bearing in (pair.bearings if pair else {}).items()
    }
    topics = [*_led_by(end, groups), *_assumed(result, units)]
    return _finder(desk, topics, "a pair, like 6208 + NU 208", explain)


def about_design(desk: Desk, solved: SolvedDesign) -> Finder:
    result, units = solved.result, desk.units
    aside = "why does it pass?" if result.passed else "✗ why not?"
    whole = Topic("The result", aside, partial(traced.outcome, result.headline, result))
    topics = [whole, *_specified(result, result, units), *_assumed(result, units)]
    if registry.kind_of(solved.case).why:
        return _finder(desk, topics, "what to explain", partial(_explained, solved))
    explain_typed = partial(_checked, solved) if solved.catalogue else None
    return _finder(desk, topics, "a designation from your tables", explain_typed)


def _led_by(first: str, groups: Mapping[str, Sequence[_Topic]]) -> list[_Topic]:
    return [topic for name in sorted(groups, key=lambda name: name != first) for topic in groups[name]]


def _ranked(ranked: Sequence[_Choice], highlighted: _Choice | None) -> Iterator[tuple[_Choice, str]]:
    for rank, choice in sorted(enumerate(ranked, 1), key=lambda entry: entry[1] is not highlighted):
        yield choice, "why first?" if rank == 1 else f"why not first? ranked {rank}"


def _worst_first(verdicts: Iterable[_Verdict]) -> list[_Verdict]:
    return sorted(verdicts, key=lambda verdict: list(_STATUS).index(verdict.status))


def _items(findings: Findings | None) -> list[SpecItem]:
    """The specification's lines, with those that a rule decided first."""
    return sorted(findings.specification if findings else (), key=lambda item: not item.rule)


def _specified(
    findings: Findings | None, result: Rationale, units: Units, whose: str = ""
) -> Iterator[Topic]:
    firings = [*(findings.trace if findings else ()), *result.case_trace]
    for item in _items(findings):
        yield Topic(whose + item.label, units.text(item.text), partial(traced.conclusion, item, firings))


def _assumed(result: Rationale, units: Units) -> Iterator[Topic]:
    for item in result.assumptions:
        explain = partial(traced.conclusion, item, result.case_trace)
        yield Topic(item.label, f"assumed: {units.text(item.text)}", explain)


def _explained(solved: AnySolved, subject: str, whose: str | None = None) -> Explanation:
    why = registry.kind_of(solved.case).why
    assert why
    return why().explain(solved.case, subject, solved.catalogue, whose)


def _checked(solved: SolvedShaft | SolvedDesign, typed: str) -> Explanation:
    return traced.outcome(typed, registry.check(solved.case, typed, catalogue=solved.catalogue))
