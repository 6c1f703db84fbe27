"""Ask why a conclusion holds, or why something was not chosen."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from wizard.basics.display import Units
from wizard.kinds import registry
from wizard.model.results.common import Rationale, SpecItem
from wizard.model.results.explanation import Explanation
from wizard.model.results.rolling import Candidate, Selection, TypeVerdict
from wizard.model.results.shaft import END_NAMES, ArrangementVerdict, Pair, ShaftSelection
from wizard.tui.dialogs.finder import Entry, Finder
from wizard.tui.dialogs.simple import PageDialog, UnitsChanged
from wizard.tui.lane import Lane
from wizard.tui.pages.candidate import Findings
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


class WhyFinder(Finder):
    """Lists the topics. With `explain_typed`, the user may also type one, such as the `example`."""

    def __init__(
        self,
        topics: Iterable[Topic],
        units: Units,
        example: str,
        explain_typed: Callable[[str], Explanation] | None,
    ) -> None:
        def entry(topic: Topic) -> Entry:
            return Entry(topic.label, topic.aside, lambda: self.app.push_screen(Answer(topic, self._units)))

        super().__init__(
            "Why, and why not",
            f"Search, or type {example}" if explain_typed else "Search",
            list(map(entry, topics)),
            for_typed=explain_typed
            and (lambda typed: entry(Topic(typed, "why, or why not?", partial(explain_typed, typed)))),
        )
        self._units = units

    def on_units_changed(self, event: UnitsChanged) -> None:
        self._units = event.units


def about_bearings(solved: SolvedRolling, bearing: Candidate | None, page: str, units: Units) -> WhyFinder:
    """The topics of a rolling bearing's result, with those of the page in view first."""
    result, about = solved.result, bearing.designation if bearing and solved.is_ranked else None
    ranked, types = (result.candidates, result.types) if isinstance(result, Selection) else ([], [])
    explain = partial(_explained, solved, whose=about)
    groups = {
        "Summary": [(b.designation, aside, b.designation) for b, aside in _ranked(ranked, bearing)],
        "Specification": [(item.label, text, item.key) for item, text in _items(bearing, units)],
        "Types": [(v.name, _STATUS[v.status], v.type) for v in _worst_first(types)],
        ASSUMED: [(a.label, f"assumed: {units.text(a.text)}", a.key) for a in result.assumptions],
    }
    topics = (Topic(label, aside, partial(explain, key)) for label, aside, key in _led_by(page, groups))
    return WhyFinder(topics, units, "any designation, like 6205-2RS", explain)


def about_pairs(solved: SolvedShaft, pair: Pair | None, end: str, units: Units) -> WhyFinder:
    """The topics of a shaft's result, with those of the bearing in view first."""
    result, of_shaft = solved.result, list(_specified(pair, solved.result, units))
    if isinstance(result, ShaftSelection):
        of_shaft[:0] = [
            Topic(choice.designation, aside, partial(traced.standing, choice, result.candidates))
            for choice, aside in _ranked(result.candidates, pair)
        ]
        of_shaft += [
            Topic(v.name, _STATUS[v.status], partial(traced.verdict, v, result.case_trace))
            for verdicts in (_worst_first(result.arrangements), _worst_first(result.types))
            for v in verdicts
        ]
    groups = {"": of_shaft} | {
        name: list(_specified(bearing, result, units, f"{END_NAMES[name]}: "))
        for name, bearing in (pair.bearings if pair else {}).items()
    }
    topics = [*_led_by(end, groups), *_assumed(result, units)]
    return WhyFinder(topics, units, "a pair, like 6208 + NU 208", partial(_checked, solved))


def about_design(solved: SolvedDesign, units: Units) -> WhyFinder:
    result = solved.result
    aside = "why does it pass?" if result.passed else "✗ why not?"
    whole = Topic("The result", aside, partial(traced.outcome, result.headline, result))
    topics = [whole, *_specified(result, result, units), *_assumed(result, units)]
    if registry.kind_of(solved.case).explain:
        return WhyFinder(topics, units, "what to explain", partial(_explained, solved))
    explain_typed = partial(_checked, solved) if solved.catalogue else None
    return WhyFinder(topics, units, "a designation from your tables", explain_typed)


def _led_by(first: str, groups: Mapping[str, Sequence[_Topic]]) -> list[_Topic]:
    return [topic for name in sorted(groups, key=lambda name: name != first) for topic in groups[name]]


def _ranked(ranked: Sequence[_Choice], highlighted: _Choice | None) -> Iterator[tuple[_Choice, str]]:
    for rank, choice in sorted(enumerate(ranked, 1), key=lambda entry: entry[1] is not highlighted):
        yield choice, "why first?" if rank == 1 else f"why not first? ranked {rank}"


def _worst_first(verdicts: Iterable[_Verdict]) -> list[_Verdict]:
    return sorted(verdicts, key=lambda verdict: list(_STATUS).index(verdict.status))


def _items(findings: Findings | None, units: Units) -> Iterator[tuple[SpecItem, str]]:
    """The specification's lines with their texts, and those that a rule decided first."""
    for item in sorted(findings.specification if findings else (), key=lambda item: not item.rule):
        yield item, units.text(item.text)


def _specified(
    findings: Findings | None, result: Rationale, units: Units, whose: str = ""
) -> Iterator[Topic]:
    firings = [*(findings.trace if findings else ()), *result.case_trace]
    for item, text in _items(findings, units):
        yield Topic(whose + item.label, text, partial(traced.conclusion, item, firings))


def _assumed(result: Rationale, units: Units) -> Iterator[Topic]:
    for item in result.assumptions:
        explain = partial(traced.conclusion, item, result.case_trace)
        yield Topic(item.label, f"assumed: {units.text(item.text)}", explain)


def _explained(solved: AnySolved, subject: str, whose: str | None = None) -> Explanation:
    explain = registry.kind_of(solved.case).explain
    assert explain
    return explain(solved.case, subject, solved.catalogue, whose)


def _checked(solved: SolvedShaft | SolvedDesign, typed: str) -> Explanation:
    return traced.outcome(typed, registry.check(solved.case, typed, catalogue=solved.catalogue))
