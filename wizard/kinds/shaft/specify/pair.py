"""Write out one assessed pair as a result."""

import math
from typing import Any

from wizard.kinds.rolling.specify.candidate import candidate_fields
from wizard.kinds.shaft.job import constants
from wizard.kinds.shaft.loading import ENDS
from wizard.kinds.shaft.pairing import Pairs, weibull_slope
from wizard.kinds.shaft.specify.arrangement import (
    arrangement_name,
    role_text,
    write_arrangement,
    write_stiffness,
)
from wizard.kinds.shaft.specify.loads import write_loads
from wizard.kinds.shaft.specify.sheet import PairSheet
from wizard.model.results.common import Note, SpecItem, in_sentence
from wizard.model.results.rolling import Candidate
from wizard.model.results.shaft import Support
from wizard.reasoning.checks import limit_check, refusals
from wizard.reasoning.notes import note_of, warning_from
from wizard.reasoning.sheet import GIVEN, f4

# Lines that guess at a lone bearing's partner; the pair's own lines replace them.
_SPRING_ITEM, _SETTING_ITEM = "spring_preload_N", "axial_clearance_needed_um"
_ASSUMED_LINES = {"lubrication": "lubrication", "lubricant": "viscosity_40"}  # line -> case key
_SETTING_LINES = ("Axial clearance lost", "Clearance lost to temperature")


def pair_fields(pairs: Pairs, row: int) -> dict[str, Any]:
    """The fields of `Pair`, but for its score. The pairs must be traced."""
    plan, sheet = pairs.plan, PairSheet(pairs, row)
    write_loads(sheet)
    write_arrangement(sheet)
    deflection = write_stiffness(sheet)
    bearings = {end: _bearing(sheet, end) for end in pairs.ends}
    basic, counted = _write_system_life(sheet), sheet.at(pairs.life)
    raised = [rule for rule, rows in pairs.memory.notes if rows[row]]
    checks = refusals(raised)
    if (required := bearings["a"].required_life_h) and math.isfinite(counted):
        checks.append(limit_check("system_life", required, counted))
    return {
        "designation": " + ".join(bearing.ordering_designation for bearing in bearings.values()),
        "arrangement": plan.arrangement,
        "arrangement_name": arrangement_name(plan),
        "layout": plan.layout,
        "locating": plan.locating,
        "passed": all(part.passed for part in [*bearings.values(), *checks]),  # type: ignore[attr-defined]
        **({"thrust": None} | bearings),
        "supports": {end: _support(sheet, end) for end in bearings},
        "system_L10h": basic,
        "system_life_h": counted,
        "friction_Nmm": sum(bearing.friction_Nmm for bearing in bearings.values()),
        "power_W": sum(bearing.power_W for bearing in bearings.values()),
        "thrust_N": plan.job["thrust"],
        "thrust_towards": plan.thrust_towards,
        "thermal_growth_mm": plan.job["thermal_growth"],
        "preload_N": sheet.at(pairs.loads.preload),
        "deflection": deflection,
        "checks": checks,
        "notes": [
            *_against_the_rules(sheet),
            *_assumed_oil(sheet, bearings["a"]),
            *(note_of(rule) for rule in raised if rule.level != "reject"),
        ],
        "specification": sheet.specification,
        "calculation": sheet.calculation,
        "trace": [
            *{f.rule: f for place in plan.places.values() for f in place.consultation.trace()}.values(),
            *(firing for stage in pairs.memory.consultations[row] for firing in stage.trace()),
        ],
    }


def _bearing(sheet: PairSheet, end: str) -> Candidate:
    plan = sheet.plan
    fields = candidate_fields(sheet.pairs.ends[end], sheet.row, plan.job.named.get(end))
    items = [_credited(sheet, item) for item in fields["specification"] if item.key != _SPRING_ITEM]
    lines = fields["calculation"]
    if plan.layout and (plan.job.case.span or plan.sprung):
        items = [item for item in items if item.key != _SETTING_ITEM]
        lines = [line for line in lines if line.label not in _SETTING_LINES]
    role = SpecItem(
        key="role",
        topic="Arrangement",
        label="Job on the shaft",
        value=plan.roles[end],
        text=role_text(plan, end),
        source="The arrangement",
    )
    return Candidate(**fields | {"specification": [role, *items], "calculation": lines})


def _credited(sheet: PairSheet, item: SpecItem) -> SpecItem:
    """Credit a line to the shaft's rule that assumed it, though it reached the bearing as given."""
    rule = sheet.job.consultation.winners.get(_ASSUMED_LINES.get(item.key, ""))
    if item.source != GIVEN or rule is None:
        return item
    return item.model_copy(update={"reason": rule.reason, "rule": rule.id, "source": rule.source})


def _support(sheet: PairSheet, end: str) -> Support:
    plan, loads, case = sheet.plan, sheet.loads, sheet.job.case
    bends = bool(case.load) and end in ENDS
    slopes = sheet.job.slopes(case.shaft_diameter or sheet["larger_bore"])
    return Support(
        role=plan.roles[end],
        text=role_text(plan, end),
        Fr_N=loads.radial[end][:, sheet.row].max(),
        Fa_N=loads.axial[end][:, sheet.row].max(),
        slope_deg=float(slopes[ENDS.index(end)]) if bends else None,
        slope_is_estimate=bends and not case.shaft_diameter,
    )


def _against_the_rules(sheet: PairSheet) -> list[Note]:
    """The case's own arrangement, where the rules would have refused it and not merely passed it over."""
    fact = f"try_{sheet.plan.arrangement}"
    rule = sheet.winner(fact)
    if sheet.job[fact] == "yes" or not (rule and rule.when):
        return []
    return [warning_from(rule, rule.reason, rule.reason)]


def _assumed_oil(sheet: PairSheet, bearing: Candidate) -> list[Note]:
    """Warn that named bearings are rated on an oil which the shaft's rules assumed."""
    assumed = sheet.job.consultation.winners
    rule = assumed.get("lubrication") or assumed.get("viscosity_40")
    if not (rule and sheet.job.named and bearing.lubrication != "grease"):
        return []
    caveat = f"The oil is assumed to be {in_sentence(bearing.lubricant)}."
    if "lubrication" in assumed:
        caveat = f"The bearings are rated on oil ({in_sentence(bearing.lubricant)}), which is assumed."
    return [warning_from(rule, f"{caveat} {rule.reason}", caveat)]


def _write_system_life(sheet: PairSheet) -> float:
    pairs = sheet.pairs
    lives = pairs.of_each(lambda one: one.endurance.L10h)
    basic = sheet.at(pairs.system(lives))
    if math.isfinite(basic):
        slopes = pairs.of_each(lambda one: one.bearings.lookup(weibull_slope))
        terms = [
            sheet.put("(L/{})^{}", life, e)
            for life, e in zip(lives, slopes, strict=True)
            if math.isfinite(sheet.at(life))
        ]
        sheet.topic = "System life"
        sheet.calculated(
            "Basic life of the bearings together",
            "Σ (L/L10h)^e = 1",
            f"{' + '.join(terms)} = 1",
            f"{f4(basic)} h",
            constants("weibull")["source"],
            "e is 10/9 for balls and 9/8 for rollers.",
        )
    return basic
