"""Select or check the bearings of a shaft."""

import re

from wizard.basics.errors import InputError
from wizard.basics.fields import Remark
from wizard.catalogue.store import active_catalogue
from wizard.kinds.rolling.ranking import weights
from wizard.kinds.rolling.specify.checks import checks_of
from wizard.kinds.shaft.job import prepare
from wizard.kinds.shaft.pairing import Pairs, exact_pairs
from wizard.kinds.shaft.plan import plans_for
from wizard.kinds.shaft.ranking import Ranking, ranking_method
from wizard.kinds.shaft.search import Search
from wizard.kinds.shaft.specify.pair import pair_fields
from wizard.kinds.shaft.specify.rationale import rationale_fields
from wizard.kinds.shaft.why.suggestions import suggest
from wizard.kinds.shaft.why.verdicts import arrangement_verdicts, type_verdicts
from wizard.model.bearing_table import BearingTable
from wizard.model.cases.shaft import BEARING_TABLES, Case, ShaftBearing
from wizard.model.results.common import Note, failures_of, listed
from wizard.model.results.shaft import END_NAMES, ShaftCheck, ShaftSelection
from wizard.reasoning.notes import note_on

# A sleeve or an angle ring after a plus sign belongs to the bearing before it.
_BETWEEN_BEARINGS = re.compile(r";|\+(?! *(?:A?O?H[AEJSX]?) ?\d)", re.IGNORECASE)
_KEPT_BESIDE_A_DESIGNATION = {"radial_load", "min_bore", "max_bore", "max_outside_diameter", "max_width"}


def select(case: Case, top: int = 5, catalogue: BearingTable | None = None) -> ShaftSelection:
    """Rank pairs of bearings for a shaft, over every arrangement that suits it."""
    catalogue = active_catalogue() if catalogue is None else catalogue
    job = prepare(case, catalogue, strict=True)
    ranking = Ranking.of(plans_for(job), catalogue)
    searches, best = ranking.searches, ranking.short_list(top)
    types = type_verdicts(searches)
    plans = [entry.pairs.plan for entry in best] or [one.plan for one in searches]
    rationale = rationale_fields(job, plans)
    if not best:
        rationale["warnings"] = [*_named_failures(searches), *rationale["warnings"]]
    return ShaftSelection(
        candidates=ranking.written(best),
        arrangements=list(arrangement_verdicts(job, searches)),
        types=types,
        rejected_types=[verdict for verdict in types if verdict.status in ("rejected", "no_size")],
        weights=weights(job.shared),
        ranking_method=ranking_method(job),
        considered=sum(one.considered for one in searches),
        passing=len(ranking.passing),
        suggestions=[] if best else suggest(job, catalogue),
        **rationale,
    )


def _named_failures(searches: list[Search]) -> list[Note]:
    """Where the bearing that the case names is itself why no pair passes."""
    notes = []
    for end, part in searches[0].plan.job.named.items() if searches else ():
        fields = [one.fields[end] for one in searches if end in one.fields]
        if fields and not any(field.passed.any() for field in fields):
            text = f"{END_NAMES[end]}, {part.name}, fails on {failures_of(checks_of(fields[0], 0))}."
            notes.append(note_on(Remark(text, text), "Bearing"))
    return notes


def check(case: Case, designation: str | None = None, catalogue: BearingTable | None = None) -> ShaftCheck:
    """The bearings that the case names or, in their place, those of a designation like "6208 + NU 208"."""
    pairs = named_pair(with_designations(case, designation) if designation else case, catalogue)
    rationale = rationale_fields(pairs.plan.job, [pairs.plan])
    if designation:
        rationale["warnings"] = [*_figures_set_aside(case), *rationale["warnings"]]
    return ShaftCheck(**pair_fields(pairs, 0), **rationale)


def _figures_set_aside(case: Case) -> list[Note]:
    unused = [
        f"[{name}]"
        for name in BEARING_TABLES
        if (table := getattr(case, name))
        and table.model_dump(exclude_none=True).keys() - {*_KEPT_BESIDE_A_DESIGNATION, "designation", "type"}
    ]
    if not unused:
        return []
    caveat = f"They are rated on the catalogue's figures, not on what {listed(unused)} says of them."
    advice = "To rate a part with those figures, put its designation in its table and check the case alone."
    return [note_on(Remark(f"{caveat} {advice}", caveat), "Bearing")]


def named_pair(case: Case, catalogue: BearingTable | None) -> Pairs:
    job = prepare(case, catalogue, strict=True)
    plan = plans_for(job)[0]
    for end, table in zip(plan.roles, BEARING_TABLES, strict=False):
        if end not in job.named:
            raise InputError(
                f"{table}: no bearing to check. Give its designation, or its type and dynamic_rating; "
                'or name both after the case, like "6208 + NU 208"; or let select choose it.'
            )
    tables = {end: BearingTable.of([job.named[end].bearing]) for end in plan.roles}
    return exact_pairs(plan, tables, traced=True)


def with_designations(case: Case, designations: str) -> Case:
    """The case with these bearings named. One serves for both ends; a third is the thrust bearing."""
    names = [name.strip() for name in _BETWEEN_BEARINGS.split(designations)]
    if len(names) > len(BEARING_TABLES) or not all(0 < len(name) <= 60 for name in names):
        raise InputError('Name the bearings like "6208 + NU 208": A, then B, then any thrust bearing.')
    tables = {}
    for table, name in zip(BEARING_TABLES, names * 2 if len(names) == 1 else names, strict=False):
        kept = (getattr(case, table) or ShaftBearing()).model_dump(include=_KEPT_BESIDE_A_DESIGNATION)
        tables[table] = ShaftBearing(**kept, designation=name)
    if "thrust_bearing" in tables and case.arrangement not in (None, "separate_thrust"):
        raise InputError(f"A thrust bearing has no place in the case's {case.arrangement} arrangement.")
    return case.model_copy(update=tables)
