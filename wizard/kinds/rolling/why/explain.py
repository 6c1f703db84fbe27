"""Why a type or bearing was or was not chosen, why a conclusion holds, and why a question is asked."""

import numpy as np

from wizard.basics.errors import InputError, did_you_mean, quoted
from wizard.basics.fields import as_key
from wizard.catalogue.store import active_catalogue
from wizard.inference.vocabulary import OWN
from wizard.kinds.rolling.check import assess_named
from wizard.kinds.rolling.named.part import named_part
from wizard.kinds.rolling.rating.assessment import Assessment, assess
from wizard.kinds.rolling.search import nearest_miss
from wizard.kinds.rolling.specify.candidate import candidate_fields
from wizard.kinds.rolling.specify.checks import rules_raised
from wizard.kinds.rolling.specify.rationale import rationale_fields
from wizard.kinds.rolling.trial import Trial, run_trial
from wizard.kinds.rolling.type_screen import TypeScreen
from wizard.kinds.rolling.why.comparison import why_it_lost
from wizard.model.bearing import TYPES
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.labels import label_of
from wizard.model.cases.rolling import READERS, Case
from wizard.model.results.common import Check, failures_of, in_sentence
from wizard.model.results.explanation import Explanation, Link
from wizard.model.results.rolling import Candidate
from wizard.model.type_names import type_name
from wizard.reasoning.chain import Chains, items_by_name


def explain(
    case: Case, subject: str, catalogue: BearingTable | None = None, bearing: str | None = None
) -> Explanation:
    """Say why, of a type, a designation, a specification line's key, a fact or a case key.

    A conclusion is that for `bearing`; by default, the case's own bearing or the first choice.
    """
    catalogue = active_catalogue() if catalogue is None else catalogue
    trial, key = run_trial(case, {}, catalogue), as_key(subject)
    if name := type_named(key):
        return _explain_type(name, trial)
    if any(character.isdigit() for character in subject) and key not in trial.field.job.rules.facts:
        try:
            return _explain_designation(case, subject, trial, catalogue)
        except InputError:
            if "_" not in subject:
                raise
    assessment = None
    if bearing or case.names_its_bearing:
        assessment = assess_named(case, named_part(case, bearing, catalogue))
    elif trial.first_choice:
        assessment = _traced(trial, int(trial.order[0]))
    return _explain_conclusion(subject.strip(), trial, assessment)


def type_named(key: str) -> str | None:
    """The type that a subject names, by its key or in words."""
    types = {as_key(type_name(name)): name for name in TYPES} | {name: name for name in TYPES}
    return types.get(key.removesuffix("_bearing"))


def type_chains(types: TypeScreen) -> Chains:
    return Chains(types.job, [types.consultation])


def bearing_chains(assessment: Assessment) -> Chains:
    """The rules behind the first row of a traced assessment."""
    return Chains(assessment.job, [assessment.types.consultation, *assessment.memory.consultations[0]])


def _traced(trial: Trial, row: int) -> Assessment:
    return assess(trial.field.job, trial.field.types, trial.field.bearings.take([row]), traced=True)


def _written(trial: Trial, row: int) -> tuple[Assessment, Candidate]:
    assessment = _traced(trial, row)
    score = trial.ranking.score(row) if row in trial.order else None
    return assessment, Candidate(**candidate_fields(assessment, 0), score=score)


def _explain_type(name: str, trial: Trial) -> Explanation:
    field, shown = trial.field, type_name(name)
    verdict = next(verdict for verdict in field.types.verdicts() if verdict.type == name)
    rows = np.flatnonzero(field.bearings.type == name)
    if verdict.status == "rejected":
        against = (rule for key, rules in field.types.against.items() if key[0] == name for rule in rules)
        refusals = dict.fromkeys(rule for rule in against if rule.level == "reject")
        chain = [link for rule in refusals for link in type_chains(field.types).rule_chain(rule)]
        headline = f"{shown} is ruled out. {verdict.reason}"
        return Explanation(subject=name, about="type", verdict="rejected", headline=headline, chain=chain)
    if not len(rows):
        headline = f"{shown} is ruled out. No size in the catalogue fits the space and closure asked for."
        return Explanation(subject=name, about="type", verdict="no_size", headline=headline, chain=[])
    passing = trial.order[np.isin(trial.order, rows)]
    row = int(passing[0]) if len(passing) else nearest_miss(field, rows)
    about = _explain_bearing(trial, *_written(trial, row))
    lead = f"{shown}, at its best: " if len(passing) else f"No {shown.lower()} bearing passes. The nearest: "
    verdict_of_type = about.verdict if len(passing) else "no_size"
    update = {"subject": name, "about": "type", "verdict": verdict_of_type, "headline": lead + about.headline}
    return about.model_copy(update=update)


def _explain_designation(case: Case, designation: str, trial: Trial, catalogue: BearingTable) -> Explanation:
    part = named_part(case, designation, catalogue)
    assessment = assess_named(case, part)
    candidate = Candidate(**candidate_fields(assessment, 0, part))
    notes = [*candidate.notes, *rationale_fields(assessment.types)["warnings"]]
    remarks = [note.text for note in notes if note in part.notes or note.caveat]
    name, row = candidate.ordering_designation, trial.row_of(candidate.designation)
    # The case's own ratings make it another bearing than the catalogue's.
    if row is not None and row in trial.order and trial.field.bearings.C[row] == candidate.C_N:
        ranked = _written(trial, row)
        if ranked[1].clearance != candidate.clearance:
            remarks.append(
                f"It is ranked as {ranked[1].ordering_designation}, the clearance that the rules choose."
            )
        if candidate.passed:
            assessment, candidate = ranked
    about = _explain_bearing(trial, assessment, candidate)
    headline = name + about.headline.removeprefix(candidate.designation)
    chain = [*about.chain, *(Link(depth=0, text=text) for text in remarks)]
    return about.model_copy(update={"headline": headline, "chain": chain})


def _explain_bearing(trial: Trial, assessment: Assessment, bearing: Candidate) -> Explanation:
    name, raised = bearing.designation, rules_raised(assessment, 0)
    chains, chain = bearing_chains(assessment), list[Link]()
    if not bearing.passed:
        failed = [check for check in bearing.checks if not check.passed]
        verdict = "fails"
        headline = f"{name} fails on {failures_of(failed)}."
        chain += [link for rule in raised if rule.level == "reject" for link in chains.rule_chain(rule)]
        chain += [
            Link(depth=0, text=_miss(c), source=c.source) for c in failed if c.name in assessment.limits
        ]
    elif bearing.score is None:
        verdict = "outranked"
        headline = (
            f"{name} passes, but is not ranked: the catalogue or the case's closure leaves this variant out."
        )
    else:
        place = trial.order.tolist().index(trial.row_of(name)) + 1 if name != trial.first_choice else 1
        verdict = "chosen" if place == 1 else "outranked"
        headline = f"{name} passes every check, and ranks {place} of {len(trial.order)}."
        sizes = trial.field.bearings.basic_designation[trial.order]
        rivals = trial.order[sizes != sizes[0]] if place == 1 else trial.order
        if len(rivals):
            rival = _written(trial, int(rivals[0]))[1]
            lost = why_it_lost(bearing, rival) if place == 1 else why_it_lost(rival, bearing)
            lead = "The next size or type: " if place == 1 else f"The first choice is {rival.designation}. "
            chain.append(Link(depth=0, text=lead + lost))
        for rule in sorted((rule for rule in raised if rule.points), key=lambda rule: -rule.points):
            chain += chains.rule_chain(rule, f"{-rule.points:+g} points. ")
    return Explanation(
        subject=name, about="bearing", verdict=verdict, headline=headline, chain=chain, checks=bearing.checks
    )


def _miss(check: Check) -> str:
    text = f"{check.label}: {check.text}."
    if check.provided is None or check.required is None:
        return text
    if check.unit in ("mm", "°C"):
        return (
            f"{text} It misses by {abs(check.provided - check.required):.3g} {check.unit.replace('°C', 'K')}."
        )
    if not check.utilisation:
        return text
    if check.utilisation >= 2:
        return f"{text} The job asks {check.utilisation:.3g} times what it can give."
    return f"{text} The job asks {100 * check.utilisation - 100:.1f} % more than it can give."


def _explain_conclusion(subject: str, trial: Trial, assessment: Assessment | None) -> Explanation:
    chains = bearing_chains(assessment) if assessment else type_chains(trial.field.types)
    bearing = Candidate(**candidate_fields(assessment, 0)) if assessment else None
    key, items = as_key(subject), items_by_name(bearing.specification if bearing else ())
    if bearing and (item := items.get(key)):
        headline = f"{bearing.designation}, {in_sentence(item.label)}: {item.text}"
        return Explanation(
            subject=item.key, about="conclusion", headline=headline, chain=chains.item_chain(item)
        )
    facts = {name.removeprefix(OWN).lower(): name for name in chains.job.rules.facts} | {
        name: name for name in READERS
    }
    facts |= {as_key(label_of(name)): name for name in READERS if as_key(label_of(name)) not in facts}
    if key not in facts:
        hint = did_you_mean(key, [*TYPES, *items, *facts])
        raise InputError(f"{quoted(subject)} is not a type, a designation, a conclusion or a case key.{hint}")
    return chains.explain_fact(facts[key])
