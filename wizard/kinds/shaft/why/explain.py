"""Why an arrangement, type or pair was or was not chosen for a shaft."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.fields import as_key
from wizard.basics.numerals import figure
from wizard.catalogue.lookup import find_bearing
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.select import with_nearest_miss
from wizard.kinds.rolling.why.explain import bearing_chains, type_chains, type_named
from wizard.kinds.shaft.job import ShaftJob, constants, prepare
from wizard.kinds.shaft.loading import ENDS
from wizard.kinds.shaft.pairing import Pairs, exact_pairs
from wizard.kinds.shaft.plan import plans_for
from wizard.kinds.shaft.ranking import Entry, Ranking
from wizard.kinds.shaft.search import Search
from wizard.kinds.shaft.solve import named_pair, with_designations
from wizard.kinds.shaft.specify.pair import pair_fields
from wizard.kinds.shaft.why.verdicts import arrangement_verdicts, why_no_pair
from wizard.model.bearing import TYPES
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.shaft import ARRANGEMENTS, Case
from wizard.model.results.common import caveats_of, in_sentence
from wizard.model.results.explanation import Explanation, Link
from wizard.model.results.shaft import END_NAMES, Pair
from wizard.model.type_names import type_name
from wizard.reasoning.chain import Chains, items_by_name

_BEST_FIRST = ("chosen", "outranked", "no_size", "rejected")
_AT_AN_END = re.compile(r"(.+?)\s+at\s+(a|b|thrust)", re.IGNORECASE)


def explain(
    case: Case, subject: str, catalogue: BearingTable | None = None, bearing: str | None = None
) -> Explanation:
    """Say why, of an arrangement, a type, a designation or pair, a conclusion or a case key.

    "at A" or "at B" after it keeps it to that end. A conclusion is that for the pair `bearing`; by
    default, the case's own pair or the first choice.
    """
    catalogue = active_catalogue() if catalogue is None else catalogue
    case = with_designations(case, bearing) if bearing else case
    placed = _AT_AN_END.fullmatch(subject.strip())
    subject, end = (placed[1], placed[2].lower()) if placed else (subject.strip(), None)
    inquiry, key = _Inquiry(case, prepare(case, catalogue, strict=True), catalogue), as_key(subject)
    if key == "arrangement":
        return inquiry.arrangements()
    if key in ARRANGEMENTS:
        return inquiry.arrangement(key)
    if name := type_named(key):
        return inquiry.type(name, end)
    if any(letter.isdigit() for letter in subject) and "_" not in subject:
        return inquiry.bearing_at(subject, end) if end else inquiry.pair(subject)
    return _explain_conclusion(subject, end, inquiry.job, inquiry.chosen())


def _explain_conclusion(subject: str, end: str | None, job: ShaftJob, pairs: Pairs | None) -> Explanation:
    """Why a conclusion holds for the one traced pair in `pairs`, or for the case if none passes."""
    key, own = as_key(subject), Chains(job)
    sheets = []
    if pairs:
        pair, own = Pair(**pair_fields(pairs, 0)), Chains(pairs.plan.job, pairs.memory.consultations[0])
        sheets.append((pair.designation, items_by_name(pair.specification), own))
        for at, b in pair.bearings.items():
            if end in (None, at):
                title = f"{END_NAMES[at]}, {b.designation}"
                sheets.append((title, items_by_name(b.specification), bearing_chains(pairs.ends[at])))
    if found := [(title, items[key], chains) for title, items, chains in sheets if key in items]:
        headline = " ".join(f"{title}, {in_sentence(item.label)}: {item.text}." for title, item, _ in found)
        chain = [link for _, item, chains in found for link in chains.item_chain(item)]
        return Explanation(subject=key, about="conclusion", headline=headline, chain=chain)
    if key not in job.rules.facts:
        known = sorted({name for _, items, _ in sheets for name in items})
        hint = did_you_mean(key, [*ARRANGEMENTS, *TYPES, *known, *job.rules.facts])
        raise InputError(
            f"{quoted(subject)} is not an arrangement, type, designation, conclusion or case key.{hint}"
        )
    return own.explain_fact(key)


@dataclass(frozen=True)
class _Inquiry:
    case: Case
    job: ShaftJob
    catalogue: BearingTable

    @cached_property
    def ranking(self) -> Ranking:
        return Ranking.of(plans_for(self.job), self.catalogue)

    def chosen(self) -> Pairs | None:
        if self.case.names_its_bearing:
            return named_pair(self.case, self.catalogue)
        best = self.ranking.passing[:1]
        return exact_pairs(best[0].pairs.plan, best[0].tables, traced=True) if best else None

    def arrangements(self) -> Explanation:
        """Each in turn, the chosen one first."""
        each = sorted(map(self.arrangement, ARRANGEMENTS), key=lambda one: _BEST_FIRST.index(one.verdict))
        chain = each[0].chain.copy()
        for one in each[1:]:
            chain += _headed(one.headline, one.chain if one.verdict == "outranked" else [])
        return each[0].model_copy(update={"chain": chain})

    def arrangement(self, name: str) -> Explanation:
        verdict = next(
            v for v in arrangement_verdicts(self.job, self.ranking.searches) if v.arrangement == name
        )
        fact = "arrangement" if verdict.rule == "case.arrangement" else f"try_{name}"
        chain = list(Chains(self.job).fact_chain(fact))
        best = next((entry for entry in self.ranking.passing if entry.pairs.plan.arrangement == name), None)
        if best:
            outcome, text, links = self._standing(best)
            headline, chain = f"{verdict.name}, at its best: {text}", chain + links
        elif verdict.status == "rejected":
            outcome, headline = "rejected", f"{verdict.name}: not used. {verdict.reason}"
        else:
            outcome, headline = "no_size", f"{verdict.name}: no pair passes. {verdict.reason}"
        return Explanation(subject=name, about="arrangement", verdict=outcome, headline=headline, chain=chain)

    def type(self, name: str, end: str | None) -> Explanation:
        has_thrust = any("thrust" in one.fields for one in self.ranking.searches)
        ends = [end] if end else [*ENDS, "thrust"] if has_thrust else ENDS
        about = [self._at(name, self.catalogue.type == name, place) for place in ends]
        verdict = min((one[0] for one in about), key=_BEST_FIRST.index)
        headline, chain = f"{type_name(name)}.", []
        for place, (_, text, links) in zip(ends, about, strict=True):
            headline += f" {END_NAMES[place]}: {text}"
            if links:
                chain += _headed(END_NAMES[place], links)
        return Explanation(subject=name, about="type", verdict=verdict, headline=headline, chain=chain)

    def bearing_at(self, designation: str, end: str) -> Explanation:
        bearing = find_bearing(designation, self.catalogue).bearing
        verdict, text, chain = self._at(bearing.type, self.catalogue.designation == bearing.designation, end)
        name, verdict = bearing.designation, verdict.replace("no_size", "fails")
        headline = f"{name} as {in_sentence(END_NAMES[end])}: {text}"
        return Explanation(subject=name, about="bearing", verdict=verdict, headline=headline, chain=chain)

    def pair(self, designations: str) -> Explanation:
        pairs = named_pair(with_designations(self.case, designations), self.catalogue)
        pair = Pair(**pair_fields(pairs, 0))
        name, checks = pair.designation, pair.all_checks
        if pair.passed:
            verdict, headline, chain = self._passing(pair)
        else:
            verdict, headline = "fails", f"{name} fails on {pair.failures}."
            failed = (check for check in checks if not check.passed)
            chain = [Link(depth=0, text=f"{c.label}: {c.text}", source=c.source) for c in failed]
        chain += [Link(depth=0, text=caveat) for caveat in caveats_of(pair.all_notes)]
        return Explanation(
            subject=name, about="bearing", verdict=verdict, headline=headline, chain=chain, checks=checks
        )

    def _passing(self, pair: Pair) -> tuple[str, str, list[Link]]:
        """Where a named pair that passes would stand in the selection."""
        only = {end: self.catalogue.designation == b.designation for end, b in pair.bearings.items()}
        plans = [s.plan for s in self.ranking.searches if s.plan.roles.keys() == only.keys()]
        ranked = Ranking.of(plans, self.catalogue, only).passing
        names = tuple(b.designation for b in pair.bearings.values())
        if not ranked or ranked[0].column("designation") != names:
            reason = (
                "The selection leaves out its arrangement, its locating end or this variant of a bearing."
            )
            return "outranked", f"{pair.designation} passes, but is not ranked.", [Link(depth=0, text=reason)]
        verdict, headline, chain = self._standing(ranked[0])
        lead = f"{pair.designation} passes as it is named. With the suffixes that the rules choose: "
        return verdict, headline if ranked[0].designation == pair.designation else lead + headline, chain

    def _at(self, type_: str, rows: Any, end: str) -> tuple[str, str, list[Link]]:
        """The verdict on some rows of the catalogue at one end, over every arrangement that was tried."""
        plans = [one.plan for one in self.ranking.searches if end in one.fields]
        if not plans:
            return "rejected", "this shaft has none.", []
        if named := self.job.named.get(end):
            fate = "chosen" if named.bearing.designation in self.catalogue.designation[rows] else "rejected"
            return fate, f"the case names {named.bearing.designation}.", []
        kept = Ranking.of(plans, self.catalogue, {end: rows})
        if kept.passing:
            return self._standing(kept.passing[0])
        refusals = [_refusal(one, end, type_) for one in kept.searches]
        chain = [link for _, links in refusals for link in links]
        if all(rejected for rejected, _ in refusals):
            return "rejected", "ruled out.", chain
        return "no_size", "no pair with it passes.", chain

    def _standing(self, entry: Entry) -> tuple[str, str, list[Link]]:
        """A passing pair against the first choice or, if it is that, against the next."""
        ranking = self.ranking
        first = ranking.passing[0] if ranking.passing else entry
        alike = entry.pairs.plan.arrangement == first.pairs.plan.arrangement
        if not alike or entry.designation != first.designation:
            ours, winner = ranking.written([entry, first])
            text = f"{ours.designation} passes, but {winner.designation} comes first."
            return "outranked", text, list(compared(winner, ours))
        sizes = entry.column("basic_designation")
        rivals = [other for other in ranking.passing if other.column("basic_designation") != sizes]
        ours, *next_best = ranking.written([entry, *rivals[:1]])
        chain = [link for rival in next_best for link in compared(ours, rival)]
        return "chosen", f"{ours.designation} is the first choice.", chain


def _headed(text: str, links: Sequence[Link]) -> list[Link]:
    return [Link(depth=0, text=text), *(link.model_copy(update={"depth": link.depth + 1}) for link in links)]


def _refusal(search: Search, end: str, type_: str) -> tuple[bool, list[Link]]:
    """Whether the rules refuse the type at that place, and why no pair has it there."""
    field, place = search.fields[end], search.plan.places[end]
    verdict = with_nearest_miss(next(v for v in field.types.verdicts() if v.type == type_), field)
    lead = (
        f"{constants('arrangements')[search.plan.arrangement]}, in the {place.role.replace('_', '-')} place. "
    )
    rule = place.job.rules.rules.get(verdict.rule)
    if verdict.status == "rejected" and rule and rule.reason == verdict.reason:
        return True, list(type_chains(field.types).rule_chain(rule, lead))
    if verdict.status in ("rejected", "no_size"):
        link = Link(depth=0, text=lead + verdict.reason, rule=verdict.rule, source=verdict.source)
        return verdict.status == "rejected", [link]
    return False, [Link(depth=0, text=lead + why_no_pair(search))]


def compared(winner: Pair, rival: Pair) -> Iterator[Link]:
    ours, theirs = winner.score, rival.score
    assert ours is not None
    assert theirs is not None
    totals = f"{theirs.total:.1f} against {ours.total:.1f}"
    yield Link(depth=0, text=f"{rival.designation} scores {totals} for {winner.designation}.")
    lives = " against ".join(figure(pair.system_life_h or 0) for pair in (rival, winner))
    friction = " against ".join(figure(pair.friction_Nmm) for pair in (rival, winner))
    gaps = {
        f"system life ({lives} h)" if winner.a.required_life_h else "static safety": ours.life - theirs.life,
        f"friction ({friction} N·mm, in the bearings themselves)": ours.friction - theirs.friction,
        "size": ours.size - theirs.size,
        "penalties": theirs.penalty - ours.penalty,
    }
    for part, gap in sorted(gaps.items(), key=lambda item: -abs(item[1])):
        if abs(gap) >= 0.05:
            yield Link(depth=1, text=f"It {'loses' if gap > 0 else 'gains'} {abs(gap):.1f} on {part}.")
            if part == "penalties":
                yield from _penalties_apart(winner, rival)


def _penalties_apart(winner: Pair, rival: Pair) -> Iterator[Link]:
    for pair, other in ((rival, winner), (winner, rival)):
        shared = {note.rule for note in other.all_notes}
        for note in pair.all_notes:
            if note.points and note.rule not in shared:
                text = f"{'Against' if note.points > 0 else 'For'} {pair.designation}. {note.text}"
                yield Link(depth=2, text=text, rule=note.rule, source=note.source)
