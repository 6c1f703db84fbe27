"""Explanations read from a shaft's or a design's own trace, with nothing worked out again."""

from collections.abc import Sequence

from wizard.model.results.common import Assumption, Check, Findings, Firing, SpecItem
from wizard.model.results.explanation import Explanation, Link
from wizard.model.results.shaft import Pair


def _explanation(
    headline: str, chain: Sequence[Link], verdict: str = "", checks: Sequence[Check] = ()
) -> Explanation:
    return Explanation(
        subject="", about="conclusion", verdict=verdict, headline=headline, chain=chain, checks=checks
    )


def conclusion(item: SpecItem | Assumption, firings: Sequence[Firing]) -> Explanation:
    """Its reason, the conditions that its rule met, and the rules that it overruled."""
    reason = item.reason or "No rule decides it: it is given, or worked out on the Calculation page."
    chain = [Link(depth=0, text=reason, rule=item.rule, source=item.source)]
    if fired := next((firing for firing in firings if firing.rule == item.rule), None):
        if fired.reason not in reason:
            chain.append(Link(depth=1, text=fired.reason))
        chain += [Link(depth=1, text=condition.replace("_", " ")) for condition in fired.because]
    for loser in (firing for firing in firings if item.rule and firing.lost_to == item.rule):
        text = f"Overruled: {loser.conclusion.replace('_', ' ')}. {loser.reason}"
        chain.append(Link(depth=1, text=text, rule=loser.rule, source=loser.source))
    return _explanation(f"{item.label}: {item.text}", chain)


def outcome(name: str, findings: Findings) -> Explanation:
    """Whether a pair, a part or a design passes, and each check with its margin."""
    checks = findings.all_checks if isinstance(findings, Pair) else findings.checks
    failed = "; ".join(dict.fromkeys(check.label for check in checks if not check.passed))
    if findings.passed:
        return _explanation(f"{name}: passes every check." if checks else name, [], "chosen", checks)
    return _explanation(f"{name}. Fails: {failed}." if failed else name, [], "fails", checks)


def standing(pair: Pair, ranked: Sequence[Pair]) -> Explanation:
    """A ranked pair against the first choice or, if it is that, against the second."""
    from wizard.kinds.shaft.why.explain import compared

    place = ranked.index(pair)
    chain = list(compared(ranked[0], pair if place else ranked[1])) if len(ranked) > 1 else []
    headline = f"{pair.designation} ({pair.arrangement_name}) passes every check, and ranks {place + 1}."
    return _explanation(headline, chain, "outranked" if place else "chosen", pair.all_checks)
