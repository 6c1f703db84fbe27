"""The calculation for loads and speeds that vary."""

from wizard.basics.numerals import figure
from wizard.basics.units import with_unit
from wizard.kinds.rolling.specify.sheet import ISO_281, BearingSheet
from wizard.mechanics.arrays import ratio
from wizard.mechanics.rolling.varying import mean_of_ramp, revolutions_in
from wizard.model.results.rolling import DutyShare
from wizard.reasoning.sheet import SKF, f4

_SKF = f"{SKF}, Selection of bearing size"
_MOST_TERMS = 8


def duty_shares(sheet: BearingSheet) -> list[DutyShare]:
    """Each step's share of the fatigue damage, on the life that counts."""
    if not sheet.job.duty:
        return []
    endurance, at = sheet.endurance, sheet.at
    modified = at(endurance.counted_factor) != 1
    lives = [at(s.L10h) * (at(s.modification.a_iso) if modified else 1) for s in endurance.steps]
    damage = [float(ratio(s.loads.step.share, life)) for s, life in zip(endurance.steps, lives, strict=True)]
    return [
        DutyShare(
            name=step.loads.step.name,
            time_share=step.loads.step.share,
            speed_rpm=step.loads.step.n,
            Fr_N=at(step.loads.Fr),
            Fa_N=at(step.loads.Fa),
            P_N=at(step.load.P),
            L10h=at(step.L10h),
            kappa=at(step.kappa) if step.loads.step.n else None,
            a_iso=at(step.modification.a_iso) if step.loads.step.n else None,
            Lnmh=endurance.a1 * at(step.modification.a_iso) * at(step.L10h),
            damage_share=harm / (sum(damage) or 1),
        )
        for step, harm in zip(endurance.steps, damage, strict=True)
    ]


def write_steady_equivalents(sheet: BearingSheet) -> None:
    job, case = sheet.job, sheet.job.case
    steady = case.radial_load or 0
    if case.min_radial_load is not None:
        values = sheet.put("({} + 2 × {}) / 3", case.min_radial_load, steady)
        steady = mean_of_ramp(case.min_radial_load, steady)
        sheet.calculated(
            "Mean of the varying load", "Fm = (Fmin + 2·Fmax)/3", values, f"{f4(steady)} N", _SKF
        )
    if case.rotating_load:
        fm = job["radial_load"] / (steady + case.rotating_load)
        sheet.calculated(
            "Mean with the rotating load",
            "Fm = fm·(F1 + F2)",
            sheet.put("{} × ({} + {})", fm, steady, case.rotating_load),
            f"{f4(job['radial_load'])} N",
            _SKF,
            "fm is the cubic mean of the resultant over one turn, computed in place of SKF's chart.",
        )
    if case.oscillation_amplitude and case.oscillation_rate:
        values = sheet.put("{} × 4 × {} / 360", case.oscillation_rate, case.oscillation_amplitude)
        speed = f"{f4(job.n)} r/min"
        sheet.calculated("Speed of the oscillation", "n = rate·4γ/360°", values, speed, f"{_SKF}, table 2")


def write_duty(sheet: BearingSheet) -> None:
    """Each step's equivalent load and their mean, in place of the single equivalent load."""
    duty, shares = sheet.job.duty, duty_shares(sheet)
    assert duty is not None
    for share, step in zip(shares, sheet.endurance.steps, strict=True):
        lives = "It stands still, so it counts only for static safety."
        if share.L10h and share.a_iso and share.kappa:
            lives = (
                f"L10h {with_unit(share.L10h, 'h', 4)}, κ {figure(share.kappa)}, a_ISO {figure(share.a_iso)}"
            )
            lives += f"; it uses {share.damage_share:.0%} of the life."
        sheet.calculated(
            f"{share.name}: {100 * share.time_share:.3g} % of the time at {f4(share.speed_rpm)} r/min",
            "P = X·Fr + Y·Fa",
            sheet.put("{} × {} + {} × {}", step.load.X, share.Fr_N, step.load.Y, share.Fa_N),
            f"{f4(share.P_N)} N",
            ISO_281,
            lives if share.P_N else "",
        )
    if not duty.mean_speed:
        return
    turning = [share for share in shares if share.speed_rpm and share.time_share]
    grouped = f"The {duty.rows} rows are grouped by load, speed and temperature."
    note = grouped if duty.rows > len(shares) else ""
    terms = [f"{f4(s.time_share)} × {f4(s.speed_rpm)}" for s in turning]
    sheet.calculated("Mean speed", "n = Σ U·n", _sum(terms), f"{f4(duty.mean_speed)} r/min", _SKF, note)
    p = exponent_text(sheet.at(sheet.endurance.p))
    sheet.calculated(
        "Mean equivalent load",
        "P = (Σ U·n·P^p / Σ U·n)^(1/p)",
        f"(({_sum([f'{t} × {f4(s.P_N)}^{p}' for t, s in zip(terms, turning, strict=True)])}) "
        f"/ {f4(duty.mean_speed)})^(1/{p})",
        sheet.put("{} N", sheet.endurance.P),
        _SKF,
        "Steps are weighted by revolutions. Friction, heat and lubricant are for the mean loads at the top "
        "speed.",
    )
    worst = max(shares, key=lambda share: share.damage_share)
    text = f"{worst.name}: {worst.damage_share:.0%} of the fatigue in {worst.time_share:.0%} of the time"
    topic, sheet.topic = sheet.topic, "Bearing"
    sheet.computed("worst_step", "What uses up the life", worst.name, text, _SKF)
    sheet.topic = topic


def write_combined_life(sheet: BearingSheet) -> None:
    endurance, at = sheet.endurance, sheet.at
    terms = [f"{f4(s.time_share)}/{f4(s.Lnmh)}" for s in duty_shares(sheet) if s.Lnmh]
    sheet.calculated(
        "Modified life of the cycle",
        "Lnmh = 1/Σ(U/Lnmh of the step)",
        f"1 / ({_sum(terms)})",
        with_unit(at(endurance.Lnmh), "h"),
        _SKF,
        f"Each step's Lnmh is a1·a_ISO·L10h. Over the cycle, a_ISO comes to {figure(at(endurance.a_iso))}.",
    )


def write_life_in_other_units(sheet: BearingSheet) -> None:
    job, case, hours = sheet.job, sheet.job.case, sheet.at(sheet.endurance.life)
    revolutions, source = 60 * job.mean_speed * hours, f"{_SKF}, table 2"
    sheet.topic = "Bearing"
    if case.required_revolutions:
        sheet.computed(
            "life_revolutions", "Life", revolutions, f"{figure(revolutions / 1e6)} million turns", source
        )
    if case.wheel_diameter:
        distance = revolutions / revolutions_in(1, case.wheel_diameter)
        sheet.computed("life_km", "Life", distance, with_unit(distance, "km"), source)
    if case.oscillation_rate:
        cycles = 60 * case.oscillation_rate * hours
        sheet.computed("life_cycles", "Life", cycles, f"{figure(cycles / 1e6)} million cycles", source)


def exponent_text(p: float) -> str:
    return "3" if p == 3 else "(10/3)"


def _sum(terms: list[str]) -> str:
    return " + ".join(terms if len(terms) <= _MOST_TERMS else [*terms[:3], "…"])
