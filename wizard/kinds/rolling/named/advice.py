"""What the job wants changed in a named part or its lubricant, each change with its own figures."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isfinite

from wizard.basics.resources import knowledge_toml
from wizard.basics.units import with_unit
from wizard.catalogue.designations.ordering import has_radial_clearance, with_clearance
from wizard.inference.rules import Rule
from wizard.kinds.rolling.named.assumed_lubricant import without_assumed_lubricant
from wizard.kinds.rolling.rating.assessment import assess
from wizard.kinds.rolling.rating.lubricants import greases
from wizard.kinds.rolling.specify.checks import checks_of
from wizard.kinds.rolling.specify.lubrication import lubricant_name
from wizard.kinds.rolling.specify.sheet import BearingSheet
from wizard.model.results.common import Note, failures_of, in_sentence, listed
from wizard.reasoning.notes import warning_from

_AS_IT_IS = "rules/named_part.toml"


@dataclass(frozen=True)
class Change:
    fact: str
    value: str
    rule: Rule  # which wanted it, and lost to the part as it is
    words: str  # empty for a lubricant, which the trial names
    decides: bool  # whether the verdict names it even where the part passes


def part_advice(sheet: BearingSheet, name: str) -> list[Note]:
    """Notes on what the job wants changed in the part `name`. Its assessment must be traced."""
    groups = [changes for changes in (list(_part_changes(sheet)), list(_lubricant_change(sheet))) if changes]

    def tried(changes: list[Change]) -> BearingSheet:
        return _with({change.fact: change.value for change in changes}, sheet)

    trials = [(changes, tried(changes)) for changes in groups]
    if len(groups) > 1 and not sheet.passed:
        # A change that does not cure the bearing by itself is rated together with the one that does.
        both = [change for changes in groups for change in changes]
        cures = [(changes, trial) for changes, trial in trials if trial.passed]
        trials = [*cures, (both, tried(both))] if len(cures) < len(groups) else cures
    advice = [
        _advice(changes, sheet, trial, name)
        for changes, trial in trials
        if trial.passed or not sheet.passed or any(change.decides for change in changes)
    ]
    if not sheet.passed:  # one way to pass is enough for the verdict
        advice[1:] = [note.model_copy(update={"caveat": ""}) for note in advice[1:]]
    return [*_assumed_lubricant(sheet), *advice]


def _wanted(sheet: BearingSheet, fact: str) -> Rule | None:
    """The rule that would have decided the fact for a bearing that is being selected."""
    rivals = [
        rule
        for consultation in sheet.memory.consultations[sheet.row]
        for rule in consultation.fired
        if fact in rule.then and rule.file != _AS_IT_IS
    ]
    return max(rivals, key=lambda rule: rule.priority, default=None)


def _part_changes(sheet: BearingSheet) -> Iterator[Change]:
    for fact, feature in knowledge_toml("named_part.toml")["feature"].items():
        rule, has = _wanted(sheet, fact), sheet[fact]
        if rule is None or has is None:
            continue
        wanted, rising = str(rule.then[fact]), feature.get("rising", [])
        serving = [wanted, *feature.get("serves", {}).get(wanted, [])]
        serving += rising[rising.index(wanted) :] if wanted in rising else []
        if has in serving or wanted in feature.get("unconditional", []):
            continue
        if fact == "clearance" and not has_radial_clearance(sheet.bearing.type, sheet.bearing.design):
            continue
        words = feature["words"]
        words = words.format(wanted) if isinstance(words, str) else words.get(wanted, wanted)
        yield Change(fact, wanted, rule, words, feature["decides"] or has == sheet["marked_cage"])


def _lubricant_change(sheet: BearingSheet) -> Iterator[Change]:
    """A better lubricant in place of an assumed one or a capped bearing's fill; never the user's own."""
    for fact in ("lubrication", "grease"):
        rule, assumed = _wanted(sheet, fact), sheet.winner(fact) is not None
        if rule is None or (wanted := str(rule.then[fact])) == sheet[fact]:
            continue
        if fact == "lubrication" and assumed:
            yield Change(fact, wanted, rule, "", decides=True)
            return
        own = sheet["lubricant_given"] or sheet["grease_given"]
        if fact == "grease" and not own and (assumed or wanted != "general"):
            yield Change(fact, wanted, rule, "", decides=assumed and sheet["capped"])


def _with(facts: dict[str, str], sheet: BearingSheet) -> BearingSheet:
    """The same bearing in the same job, but for these facts."""
    job, rated = sheet.job, sheet.assessment
    if "grease" in facts:
        facts = facts | {"lubrication": "grease"}
    if "lubrication" in facts:
        job = without_assumed_lubricant(job)
    trial = assess(job.with_facts(**facts), rated.types, rated.bearings, traced=False, forces=rated.forces)
    return BearingSheet(trial, sheet.row)


def _advice(changes: list[Change], rated: BearingSheet, changed: BearingSheet, name: str) -> Note:
    respelt = any(change.fact in ("stabilisation", "tolerance_class", "rubber") for change in changes)
    what = listed(_words(change, "" if respelt else name, changed) for change in changes)
    failures = failures_of(checks_of(changed.assessment, rated.row))
    outcome = f"{'fails' if rated.passed else 'still fails'} on {failures}" if failures else "passes"
    caveat = f"The job calls for {what}." if any(change.decides for change in changes) else ""
    if not rated.passed and not failures:
        caveat = f"With {what} it would pass."
        if not any(change.words for change in changes):
            instead = ", not on ordinary grease" if rated["grease"] == "general" else ""
            caveat = f"It passes only on {what}{instead}."
    reasons = " ".join(dict.fromkeys(change.rule.reason for change in changes))
    figures = _figures(changed, changes)
    if how := _how_to_rate(changes, rated, changed):
        figures += f". To rate it so, set {how}"
    return Note(
        level="warning" if caveat or any(change.words for change in changes) else "advice",
        topic=changes[0].rule.topic,
        text=f"The job calls for {what}. {reasons} So changed, it {outcome}: {figures}.",
        rule=changes[0].rule.id,
        source=changes[0].rule.source,
        caveat=caveat,
    )


def _how_to_rate(changes: list[Change], rated: BearingSheet, changed: BearingSheet) -> str:
    """The case keys that give the trial's lubricant. None can replace a fill that the designation marks."""
    if all(change.words for change in changes):
        return ""
    if changed["lubrication"] == "grease":
        return f'grease = "{changed["grease"]}"' if rated.winner("grease") else ""
    keys = [f'lubrication = "{changed["lubrication"]}"']
    if not changed["lubricant_given"]:
        keys.append(f"viscosity_40 = {changed.at(changed.running.lubricant.nu40):g}")
        keys += ["ep_additives = true"] if changed.at(changed.running.lubricant.ep) else []
    return listed(keys)


def _words(change: Change, name: str, changed: BearingSheet) -> str:
    if change.fact == "clearance" and name and (renamed := with_clearance(name, change.value)) != name:
        return f"{change.words} ({renamed})"
    return change.words or _lubricant_words(changed)


def _lubricant_words(sheet: BearingSheet) -> str:
    if sheet["lubrication"] == "grease":
        return in_sentence(greases()[sheet["grease"]]["name"])
    method = knowledge_toml("named_part.toml")["method"][sheet["lubrication"]]
    return f"oil ({method}, {in_sentence(lubricant_name(sheet))})"


def _figures(sheet: BearingSheet, changes: list[Change]) -> str:
    """The figures that the changes bear on, in words."""
    facts, at = {change.fact for change in changes}, sheet.at
    figures = [("P", at(sheet.endurance.P), "N"), ("life", at(sheet.endurance.life), "h")]
    if sheet.job["sizing"] == "static":
        figures = [("static safety", at(sheet.endurance.s0), "")]
    if "clearance" in facts and sheet["operating_clearance"] is not None:
        figures.append(("mean operating clearance", round(sheet["operating_clearance"]), "µm"))
    if facts & {"lubrication", "grease"}:
        figures += [
            ("κ", at(sheet.running.kappa) if sheet.job["sizing"] == "life" else float("nan"), ""),
            ("temperature", round(at(sheet.running.temperature)), "°C"),
            ("relubrication interval", at(sheet.grease.interval), "h"),
            ("grease life", at(sheet.grease.life), "h"),
        ]
    return ", ".join(f"{label} {with_unit(value, unit)}" for label, value, unit in figures if isfinite(value))


def _assumed_lubricant(sheet: BearingSheet) -> Iterator[Note]:
    """A warning where the figures rest on a lubricant that is neither the user's nor ordinary grease."""
    greased = sheet["lubrication"] == "grease"
    rule = sheet.winner("grease" if greased else "lubrication")
    if rule and rule.file != _AS_IT_IS and sheet["grease"] != "general":
        what = _lubricant_words(sheet)
        needed = sheet.passed and not _with({"grease": "general"}, sheet).passed
        caveat = f"It {'passes only' if needed else 'is rated'} on {what}, not on ordinary grease."
        text = f"{caveat} {rule.reason} The case does not name this lubricant, so it is assumed."
        yield warning_from(rule, text, caveat)
    elif not greased and not sheet["lubricant_given"] and (rule := sheet.winner("target_kappa")):
        caveat = f"The oil is assumed to be {lubricant_name(sheet)}."
        yield warning_from(rule, f"{caveat} Give viscosity_40 to rate the oil in use.", caveat)
    elif not greased and sheet["oil_base"] != "mineral" and (rule := sheet.winner("oil_base")):
        base = knowledge_toml("lubricants.toml")["oil"][sheet["oil_base"]]["name"]
        caveat = f"The oil is assumed to be a {base}."
        yield warning_from(rule, f"{caveat} {rule.reason}", caveat)
