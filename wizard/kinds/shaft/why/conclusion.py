"""Why a conclusion about a shaft, or about one of its bearings, holds."""

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.fields import as_key
from wizard.kinds.rolling.why.chain import Reasoning
from wizard.kinds.shaft.job import ShaftJob
from wizard.kinds.shaft.pairing import Pairs
from wizard.kinds.shaft.specify.pair import pair_fields
from wizard.kinds.shaft.why.chain import ShaftReasoning
from wizard.model.bearing import TYPES
from wizard.model.cases.kinds import readers
from wizard.model.cases.labels import question_entry
from wizard.model.cases.shaft import ARRANGEMENTS
from wizard.model.results.common import SpecItem, in_sentence
from wizard.model.results.explanation import Explanation, Link
from wizard.model.results.shaft import END_NAMES, Pair


def explain_conclusion(subject: str, end: str | None, job: ShaftJob, pairs: Pairs | None) -> Explanation:
    """`pairs` is the one traced pair that it is about, if any passes."""
    key, known = as_key(subject), set[str]()
    lines: list[str] = []
    chain: list[Link] = []
    if pairs:
        pair = Pair(**pair_fields(pairs, 0))
        sheets: list[tuple[str, list[SpecItem], Reasoning]] = [
            (
                f"{END_NAMES[name]}, {b.designation}",
                b.specification,
                Reasoning.of_bearing(pairs.ends[name], 0),
            )
            for name, b in pair.bearings.items()
            if end in (None, name)
        ]
        for title, items, reasoning in [
            (pair.designation, pair.specification, ShaftReasoning.of_pair(pairs)),
            *sheets,
        ]:
            named = {as_key(name): item for item in items for name in (item.label, item.key)}
            known |= named.keys()
            if item := named.get(key):
                lines.append(f"{title}, {in_sentence(item.label)}: {item.text}.")
                chain += _item_chain(item, reasoning)
    if lines:
        headline = " ".join(lines)
        return Explanation(
            subject=key, about="conclusion", verdict="", headline=headline, chain=chain, checks=[]
        )
    if key not in job.rules.facts:
        hint = did_you_mean(key, [*ARRANGEMENTS, *TYPES, *sorted(known), *job.rules.facts])
        raise InputError(
            f"{quoted(subject)} is not an arrangement, type, designation, conclusion or case key.{hint}"
        )
    chain = list((ShaftReasoning.of_pair(pairs) if pairs else ShaftReasoning.of_shaft(job)).fact_chain(key))
    question = question_entry(key, "shaft") if key in readers("shaft") else {}
    if "question" in question:
        headline = f"{question['question']} {question['help']}"
        return Explanation(
            subject=key, about="question", verdict="", headline=headline, chain=chain, checks=[]
        )
    return Explanation(
        subject=key, about="conclusion", verdict="", headline=chain[0].text, chain=chain, checks=[]
    )


def _item_chain(item: SpecItem, reasoning: Reasoning) -> list[Link]:
    rule = reasoning.job.rules.rules.get(item.rule)
    facts = [name for name in rule.then if reasoning.winner(name) is rule] if rule else []
    if not facts:
        return [Link(depth=0, text=item.reason or item.text, rule=item.rule, source=item.source)]
    return list(reasoning.fact_chain(item.key if item.key in facts else facts[0]))
