"""Explanations read from a shaft's or a design's own trace, with nothing worked out again."""

from collections.abc import Iterator, Sequence

from wizard.model.results.common import Assumption, Check, Firing, SpecItem
from wizard.model.results.explanation import Explanation, Link
from wizard.model.results.rolling import TypeVerdict
from wizard.model.results.shaft import END_NAMES, ArrangementVerdict, Pair
from wizard.tui.pages.candidate import Findings

_VERDICTS = {"rejected": "rejected", "no_size": "no_size", "no_pair": "no_size"}


def _explanation(
    headline: str, chain: Sequence[Link], verdict: str = "", checks: Sequence[Check] = ()
) -> Explanation:
    return Explanation(
        subject="", about="conclusion", verdict=verdict, headline=headline, chain=chain, checks=checks
    )


def _chain(reason: str, rule: str, source: str, firings: Sequence[Firing]) -> Iterator[Link]:
    """The reason, the conditions that its rule met, and the rules that it overruled."""
    yield Link(depth=0, text=reason, rule=rule, source=source)
    if fired := next((firing for firing in firings if firing.rule == rule), None):
        if fired.reason not in reason:
            yield Link(depth=1, text=fired.reason)
        yield from (Link(depth=1, text=condition.replace("_", " ")) for condition in fired.because)
    for loser in (firing for firing in firings if rule and firing.lost_to == rule):
        text = f"Overruled: {loser.conclusion.replace('_', ' ')}. {loser.reason}"
        yield Link(depth=1, text=text, rule=loser.rule, source=loser.source)


def conclusion(item: SpecItem | Assumption, firings: Sequence[Firing]) -> Explanation:
    reason = item.reason or "No rule decides it: it is given, or worked out on the Calculation page."
    return _explanation(f"{item.label}: {item.text}", list(_chain(reason, item.rule, item.source, firings)))


def verdict(on: TypeVerdict | ArrangementVerdict, firings: Sequence[Firing]) -> Explanation:
    chain = list(_chain(on.reason, on.rule, on.source, firings)) if on.reason else []
    return _explanation(on.name, chain, _VERDICTS.get(on.status, "chosen"))


def _checks(findings: Findings) -> list[Check]:
    bearings = findings.bearings if isinstance(findings, Pair) else {}
    return findings.checks + [
        check.model_copy(update={"label": f"{end.capitalize()}: {check.label}"})
        for end, bearing in bearings.items()
        for check in bearing.checks
    ]


def outcome(name: str, findings: Findings) -> Explanation:
    """Whether a pair, a part or a design passes, and each check with its margin."""
    checks = _checks(findings)
    failed = "; ".join(dict.fromkeys(check.label for check in checks if not check.passed))
    if findings.passed:
        return _explanation(f"{name}: passes every check." if checks else name, [], "chosen", checks)
    return _explanation(f"{name}. Fails: {failed}." if failed else name, [], "fails", checks)


def standing(pair: Pair, ranked: Sequence[Pair]) -> Explanation:
    """A ranked pair's points beside those of the first choice or, for the first, those of the second."""
    place = next(place for place, other in enumerate(ranked) if other is pair)
    rival = ranked[0] if place else next(iter(ranked[1:]), None)
    chain = []
    if rival and pair.score and rival.score:
        ours, theirs = pair.score, rival.score
        name = f"{'the first choice' if place else 'the second'}, {rival.designation}"
        chain.append(Link(depth=0, text=f"It scores {ours.total:.1f} against {theirs.total:.1f} for {name}."))
        for label, mine, other in (
            ("for life", ours.life, theirs.life),
            ("for low friction", ours.friction, theirs.friction),
            ("for small size", ours.size, theirs.size),
            ("taken off", ours.penalty, theirs.penalty),
        ):
            chain.append(Link(depth=1, text=f"Points {label}: {mine:.1f} against {other:.1f}"))
        chain.append(
            Link(depth=1, text="The pair's own points count in full, and the bearings' as their mean.")
        )
    whose = {"": pair} | {f"{END_NAMES[end]}: ": bearing for end, bearing in pair.bearings.items()}
    chain += [
        Link(depth=0, text=f"{name}{-note.points:+g} points. {note.text}", rule=note.rule, source=note.source)
        for name, findings in whose.items()
        for note in findings.notes
        if note.points
    ]
    headline = f"{pair.designation} ({pair.arrangement_name}) passes every check, and ranks {place + 1}."
    return _explanation(headline, chain, "outranked" if place else "chosen", _checks(pair))
