"""A duty cycle, and other varying loads, as steps for the life and peaks for the static safety."""

from dataclasses import dataclass, field, replace
from math import nan

import numpy as np

from wizard.basics.errors import InputError
from wizard.mechanics.arrays import Array
from wizard.mechanics.rolling import varying
from wizard.model.cases.rolling import Draft
from wizard.model.results.common import Note

MOST_STEPS = 48  # a longer cycle is grouped into this many
_QUANTITIES = ("radial_load", "axial_load", "speed", "temperature", "kappa")
_DIRECTIONS = np.radians(np.linspace(0, 90, 7))


@dataclass(frozen=True)
class Step:
    """One step of a duty, without the load factor. NaN marks a temperature or κ that is not given."""

    Fr: float
    Fa: float
    n: float
    share: float = 1.0
    temperature: float = nan
    kappa: float = nan
    name: str = ""
    number: int | None = None  # its index in the case's duty; None for a group, a peak or the design point


@dataclass(frozen=True)
class Duty:
    steps: list[Step]  # their shares add up to 1
    extremes: list[Step]  # the rows that may load a bearing most
    rows: int
    total_share: float  # as given; 1 where a file gives times, or none
    design: Step  # mean loads, at the highest speed and temperature
    coolest: float
    notes: list[Note] = field(default_factory=list)  # on how its file was read
    reverses: bool = False  # its file has axial loads of both signs

    @property
    def mean_speed(self) -> float:
        return sum(step.share * step.n for step in self.steps)


def steady_speed(case: Draft) -> float | None:
    if case.oscillation_amplitude and case.oscillation_rate:
        return varying.speed_of_oscillation(case.oscillation_amplitude, case.oscillation_rate)
    return case.speed


def mean_radial_load(case: Draft) -> float | None:
    """The steady load that does the damage of one that ramps, or has an unbalance added."""
    load = case.radial_load
    if load is not None and case.min_radial_load is not None:
        load = varying.mean_of_ramp(case.min_radial_load, load)
    return varying.mean_with_rotating_load(load or 0, case.rotating_load) if case.rotating_load else load


def duty_of(case: Draft) -> Duty | None:
    """The case's duty cycle, if it has one. A quantity that a step leaves out is the case's own."""
    file = None
    if case.duty_file:
        from wizard.model.files.duty_file import duty_file_of

        file = duty_file_of(case)
        columns, names = dict(file.columns), None
        place = f"{case.duty_file}, line"
    elif case.duty:
        keys = ("time_share", *_QUANTITIES)
        columns = {key: np.array([getattr(step, key) for step in case.duty], dtype=float) for key in keys}
        columns["line"], place = np.arange(1.0, len(case.duty) + 1), "duty step"
        names = [step.name or f"Step {number}" for number, step in enumerate(case.duty, 1)]
    else:
        return None
    count = len(columns["line"])
    if case.duty_file and case.radial_load is None and "radial_load" in columns:
        # A gap in a log is more likely a lost reading than no load.
        blank = np.isnan(columns["radial_load"]) & (columns.get("speed", np.ones(count)) != 0)
        if blank.any():
            raise InputError(
                f"{place} {columns['line'][blank][0]:.0f}: radial_load is blank. Write 0 for none."
            )
    fallbacks = {"time_share": nan if "time_share" in columns else 1.0, "speed": steady_speed(case)}
    fallbacks |= {"radial_load": case.radial_load or 0.0, "axial_load": case.axial_load or 0.0}
    fallbacks |= {"temperature": case.temperature, "kappa": case.kappa}
    for key, fallback in fallbacks.items():
        given = columns.get(key, np.full(count, nan))
        columns[key] = np.where(np.isnan(given), nan if fallback is None else fallback, given)
    for key in ("time_share", "speed"):
        if (missing := np.isnan(columns[key])).any():
            raise InputError(f"{place} {columns['line'][missing][0]:.0f}: {key} is missing.")
    where = case.duty_file or "duty"
    if not columns["time_share"].any():
        raise InputError(f"{where}: every time_share is zero.")
    if not (columns["radial_load"].any() or columns["axial_load"].any()):
        raise InputError(f"{where}: no step has a load.")
    if names is None and count <= MOST_STEPS:
        names = [f"Line {line:.0f}" for line in columns["line"]]
    duty = condense(*(columns[key] for key in ("time_share", *_QUANTITIES)), names=names)
    if file is None:
        return duty
    total = duty.total_share if file.has_shares else 1.0
    return replace(duty, total_share=total, notes=file.notes(case), reverses=file.reverses)


def condense(
    time: Array, Fr: Array, Fa: Array, n: Array, T: Array, kappa: Array, *, names: list[str] | None = None
) -> Duty:
    """Reduce a long cycle to at most MOST_STEPS steps. Peaks are never averaged away."""
    share = time / time.sum()

    def row(at: int) -> Step:
        figures = (float(column[at]) for column in (Fr, Fa, n, share, T, kappa))
        return Step(*figures, name=names[at] if names else "", number=at)  # type: ignore[misc, arg-type]

    def mean(rows: np.ndarray, name: str) -> Step:
        times, turns = share[rows], share[rows] * n[rows]
        weights = turns if turns.any() else times + 1e-30
        harm = weights * np.hypot(Fr[rows], Fa[rows]) ** 3 + 1e-30
        return Step(
            Fr=varying.power_mean(Fr[rows], weights),
            Fa=varying.power_mean(Fa[rows], weights),
            n=float(turns.sum() / (times.sum() or 1)),
            share=float(times.sum()),
            temperature=_known_mean(T[rows], harm),
            kappa=_known_mean(kappa[rows], harm),
            name=name,
        )

    if len(share) <= MOST_STEPS:
        steps = extremes = [row(at) for at in range(len(share))]
    else:
        groups = varying.like_steps(share, Fr, Fa, n, T, MOST_STEPS)
        steps = [mean(rows, f"Group {k} ({len(rows)} rows)") for k, rows in enumerate(groups, 1)]
        worst = [np.cos(angle) * Fr + np.sin(angle) * Fa for angle in _DIRECTIONS] + [Fa * n, Fa - 0.5 * Fr]
        extremes = [row(at) for at in sorted({int(measure.argmax()) for measure in worst})]
    whole, known = mean(np.arange(len(share)), ""), T[~np.isnan(T)]
    design = Step(
        # A load that acts only at standstill must still rule out the types that cannot take it.
        Fr=whole.Fr or 0.01 * float(Fr.max()),
        Fa=whole.Fa or 0.01 * float(Fa.max()),
        n=float(n.max()),
        temperature=float(known.max()) if len(known) else nan,
        kappa=float(kappa[n.argmax()]),
    )
    return Duty(steps, extremes, len(share), float(time.sum()), design, float(known.min(initial=np.inf)))


def _known_mean(values: Array, weights: Array) -> float:
    known = ~np.isnan(values)
    return float(np.average(values[known], weights=weights[known])) if known.any() else nan
