"""Say which kind of bearing suits a job."""

from wizard.basics.statements import quantity, say, sizes
from wizard.kinds.which.comparison import Standing, compare, knowledge, prepare
from wizard.kinds.which.rolling_trial import fits_shaft, rolling_choice
from wizard.model.bearing import Bearing
from wizard.model.cases.labels import answer_text, label_of
from wizard.model.cases.which import Case
from wizard.model.results.common import Firing, Record
from wizard.model.results.design import DesignResult
from wizard.reasoning.design_sheet import DesignSheet, finish
from wizard.reasoning.job import Job
from wizard.reasoning.kind import designed_kind
from wizard.reasoning.sheet import f4, textbook

_TABLE = textbook("table 5.2")
_SCORING = (
    "The score is against a rolling bearing: each mark less 3, times the weight of that need, plus the "
    "rules' points. The weights and points are our own judgement. This first screening sizes nothing."
)


class KindStanding(Record):
    kind: str
    name: str
    score: float
    ruled_out: bool
    case_kind: str | None  # that designs it; null where there is only advice
    reasons: list[str]


class WhichResult(DesignResult):
    best: str | None
    kinds: list[KindStanding]  # best first

    @property
    def cited(self) -> list[Firing]:
        return self.trace


def solve(case: Case, checking: bool) -> WhichResult:
    """Rank every kind of bearing. A check is the same as a selection."""
    job = prepare(case)
    rolling = rolling_choice(job)
    job = job.with_facts(larger_seat=bool(rolling and not fits_shaft(rolling, job)))
    standings = compare(job, rolling_fits=bool(rolling))
    kinds = [_record(job, standing) for standing in standings]
    best = None if kinds[0].ruled_out else kinds[0]
    sheet = DesignSheet(job)
    sheet.consult("running", rolling_fits=bool(rolling))
    _write_ranking(sheet, kinds)
    _write_marks(sheet)
    _write_figures(sheet, rolling)
    if best:
        sheet.tell(candidate=best.kind)
        sheet.computed("case_kind", "Next", best.case_kind, _next_step(best), _TABLE)
    else:
        sheet.fail(
            "kind", "A kind that suits", "Each is ruled out. Ease the load, speed or temperature.", _TABLE
        )
    headline = (
        f"{best.name}{'' if best.case_kind else ' (advice only)'}" if best else "No kind of bearing suits"
    )
    result = finish(sheet, WhichResult, headline, best=best and best.kind, kinds=kinds)
    others = [firing for each in standings[1 if best else 0 :] for firing in each.consultation.trace()]
    return result.model_copy(update={"trace": result.trace + others})


def _record(job: Job, standing: Standing) -> KindStanding:
    rules = standing.refusals or [rule for rule in standing.consultation.fired if rule.points]
    reasons = [rule.reason + (f" ({-rule.points:+g})" if rule.points else "") for rule in rules]
    if not standing.refusals:
        weightiest = sorted(standing.points, key=lambda name: -abs(standing.points[name]))
        for word, sign in (("Better", 1), ("Worse", -1)):
            if names := [name for name in weightiest if sign * standing.points[name] > 0]:
                reasons.append(f"{word} on {', '.join(_label(name).lower() for name in names[:3])}.")
    return KindStanding(
        kind=standing.kind,
        name=standing.entry["name"],
        score=standing.score,
        ruled_out=bool(standing.refusals),
        case_kind=standing.entry.get("thrust_case" if job["thrust"] else "case"),
        reasons=reasons,
    )


def _label(criterion: str) -> str:
    return label_of(f"need_{criterion}", "which")


def _next_step(kind: KindStanding) -> str:
    if kind.case_kind:
        return f'Size it in a case with kind = "{kind.case_kind}".'
    return "Advice only: Bearing Wizard does not size this kind for this load. Ask a specialist maker."


def _write_ranking(sheet: DesignSheet, kinds: list[KindStanding]) -> None:
    rows = [
        [
            kind.name,
            "ruled out" if kind.ruled_out else f"{kind.score:+g}" if kind.score else "0",
            kind.case_kind or "advice only",
            " ".join(kind.reasons),
        ]
        for kind in kinds
    ]
    sheet.tabulate("Ranking", ["Kind", "Score", "Case kind", "Why"], rows, _SCORING)


def _write_marks(sheet: DesignSheet) -> None:
    table = knowledge()
    others = {kind: entry for kind, entry in table["kinds"].items() if kind != "rolling"}
    rows = []
    for place, name in enumerate(table["criteria"]):
        need = sheet[f"need_{name}"]
        weight = f"{answer_text(f'need_{name}', need, 'which')} (×{table['weights'][need]})"
        rows.append([_label(name), weight, *(str(entry["marks"][place]) for entry in others.values())])
    headers = ["Need", "Weight", *(kind.replace("_", " ").capitalize() for kind in others)]
    note = f"5 is better than a rolling bearing, 3 alike and 1 worse. From {_TABLE}."
    sheet.tabulate("Marks", headers, rows, note)


def _write_figures(sheet: DesignSheet, rolling: Bearing | None) -> None:
    sheet.topic = "The job"
    source, d = "Our own judgement: a bearing as long as its diameter", f4(sheet["bore"])
    p, V = quantity(sheet["pressure"], "MPa"), quantity(sheet["surface_speed"], "m/s")
    sheet.calculated(
        "Pressure", "p = F / d²", f"{f4(sheet['pressure'] * sheet['bore'] ** 2)} / {d}²", p, source
    )
    sheet.calculated(
        "Surface speed", "V = π·d·n / 60 000", f"π × {d} × {f4(sheet['speed'])} / 60 000", V, source
    )
    text = say("p {}, V {}, pV {}", p, V, quantity(sheet["pv"], "MPa·m/s"))
    sheet.estimated("pv_MPa_m_s", "As a plain bearing", sheet["pv"], text, source)
    found = f"{rolling.designation} passes" if rolling else "None of this bore, or a little larger, passes"
    if rolling and sheet["larger_seat"]:
        found += say(", on a seat of {}. None of {} does", sizes(rolling.d), sizes(sheet["bore"]))
    source = "A trial selection from the built-in catalogue"
    sheet.computed("rolling_choice", "As a rolling bearing", rolling and rolling.designation, found, source)


KIND = designed_kind("Choice of bearing kind", prepare, solve)
